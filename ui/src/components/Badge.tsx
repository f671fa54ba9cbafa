import { CircleCheck, CircleMinus, CircleX, Info, TriangleAlert, type LucideIcon } from "lucide-react";
import type { Severity } from "../api/generated";

export type Tone = "neutral" | "info" | "good" | "warn" | "bad";

export const TONE_ICONS: Record<Tone, LucideIcon> = {
  neutral: CircleMinus,
  info: Info,
  good: CircleCheck,
  warn: TriangleAlert,
  bad: CircleX,
};

export const toneOf = ({ severity }: { severity: Severity }) => (severity === "error" ? "bad" : "warn");

/** A state, told by word and icon as well as colour. */
export function Badge({ tone, icon, children }: { tone: Tone; icon?: LucideIcon; children: string }) {
  const Icon = icon ?? TONE_ICONS[tone];
  return (
    <span className={`badge tone-${tone}`}>
      <Icon />
      {children}
    </span>
  );
}

export function Count({ tone, value, label }: { tone: Tone; value: number; label?: string }) {
  if (value === 0) return null;
  return (
    <span className={`count tone-${tone}`} title={label}>
      {value > 999 ? "999+" : value}
    </span>
  );
}
