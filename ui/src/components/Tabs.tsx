import * as Radix from "@radix-ui/react-tabs";
import type { ReactNode } from "react";

export interface Tab<Id extends string> {
  id: Id;
  label: string;
  badge?: ReactNode;
}

interface TabsProps<Id extends string> {
  label: string;
  tabs: Tab<Id>[];
  current: Id;
  onChange: (id: Id) => void;
  /** The panel of the current tab. */
  children: ReactNode;
}

export function Tabs<Id extends string>({ label, tabs, current, onChange, children }: TabsProps<Id>) {
  return (
    <Radix.Root className="fill" value={current} onValueChange={(id) => onChange(id as Id)}>
      <Radix.List className="tab-list" aria-label={label}>
        {tabs.map((tab) => (
          <Radix.Trigger key={tab.id} className="tab" value={tab.id}>
            <span>{tab.label}</span>
            {tab.badge}
          </Radix.Trigger>
        ))}
      </Radix.List>
      <Radix.Content key={current} className="tab-panel fill" value={current} tabIndex={-1}>
        {children}
      </Radix.Content>
    </Radix.Root>
  );
}
