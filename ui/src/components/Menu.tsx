import * as Dropdown from "@radix-ui/react-dropdown-menu";
import { ChevronDown, ChevronRight, Ellipsis, type LucideIcon } from "lucide-react";
import type { ComponentProps, ReactElement } from "react";
import { t } from "../lib/i18n";
import { Button, IconButton } from "./Button";
import { attempt } from "./toasts";

export interface MenuAction {
  label: string;
  icon?: LucideIcon;
  shortcut?: string;
  disabled?: boolean;
  danger?: boolean;
  run?: () => unknown;
  submenu?: MenuEntry[];
}

/** `false` stands for an entry that does not apply, so that lists can be written with `&&`. */
export type MenuEntry = MenuAction | "separator" | false;

interface MenuProps {
  /** A function, so that long menus are only worked out when opened. */
  entries: () => MenuEntry[];
  children: ReactElement;
  open?: boolean;
  onOpenChange?: (open: boolean) => void;
  onCloseAutoFocus?: (event: Event) => void;
}

export function Menu({ entries, children, onCloseAutoFocus, ...state }: MenuProps) {
  return (
    <Dropdown.Root modal={false} {...state}>
      <Dropdown.Trigger asChild>{children}</Dropdown.Trigger>
      <Dropdown.Portal>
        <Dropdown.Content
          className="popup"
          align="start"
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={onCloseAutoFocus}
        >
          <Entries entries={entries} />
        </Dropdown.Content>
      </Dropdown.Portal>
    </Dropdown.Root>
  );
}

/** A labelled button that opens a menu. */
export function MenuButton({
  entries,
  onCloseAutoFocus,
  children,
  ...button
}: Pick<MenuProps, "entries" | "onCloseAutoFocus"> & ComponentProps<typeof Button>) {
  return (
    <Menu entries={entries} onCloseAutoFocus={onCloseAutoFocus}>
      <Button {...button}>
        {children}
        <ChevronDown />
      </Button>
    </Menu>
  );
}

/** The rarer actions of a header, behind three dots. */
export function MoreMenu({ entries }: Pick<MenuProps, "entries">) {
  return (
    <Menu entries={entries}>
      <IconButton icon={Ellipsis} label={t("ui-more-actions")} />
    </Menu>
  );
}

function Entries({ entries }: Pick<MenuProps, "entries">) {
  const shown = entries().filter((entry) => entry !== false);
  return shown.map((entry, index) => {
    if (entry !== "separator") return <Entry key={index} {...entry} />;
    const parts = index > 0 && typeof shown[index + 1] === "object";
    return parts && <Dropdown.Separator key={index} className="popup-separator" />;
  });
}

function Entry({ label, icon: Icon, shortcut, disabled, danger, run, submenu }: MenuAction) {
  const content = (
    <>
      {Icon && <Icon />}
      <span className="grow clip">{label}</span>
      {shortcut && <kbd>{shortcut}</kbd>}
    </>
  );
  if (!submenu) {
    return (
      <Dropdown.Item
        className={`popup-item ${danger ? "danger" : ""}`}
        disabled={disabled}
        onSelect={() => run && attempt(run)}
      >
        {content}
      </Dropdown.Item>
    );
  }
  return (
    <Dropdown.Sub>
      <Dropdown.SubTrigger className="popup-item" disabled={disabled || !submenu.some(Boolean)}>
        {content}
        <ChevronRight />
      </Dropdown.SubTrigger>
      <Dropdown.Portal>
        <Dropdown.SubContent className="popup" collisionPadding={8}>
          <Entries entries={() => submenu} />
        </Dropdown.SubContent>
      </Dropdown.Portal>
    </Dropdown.Sub>
  );
}
