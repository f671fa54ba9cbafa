import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { TONE_ICONS, type Tone } from "./Badge";

interface VerdictProps {
  tone: Tone;
  icon?: LucideIcon;
  title: string;
  text: string;
  children?: ReactNode;
}

/** The answer that a page opens with. */
export function Verdict({ tone, icon, title, text, children }: VerdictProps) {
  const Icon = icon ?? TONE_ICONS[tone];
  return (
    <div className={`verdict tone-${tone}`}>
      <Icon />
      <div className="grow stack tight">
        <h2>{title}</h2>
        <p>{text}</p>
        {children}
      </div>
    </div>
  );
}
