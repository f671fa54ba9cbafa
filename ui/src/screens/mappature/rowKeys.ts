import type { KeyboardEvent } from "react";

/** Up, Down, Home and End move among the rows of a list, of which only one is a tab stop. */
export function moveAmongRows(event: KeyboardEvent<HTMLElement>) {
  const rows = [...event.currentTarget.querySelectorAll<HTMLElement>("[data-row]")];
  const at = rows.indexOf(event.target as HTMLElement);
  const moves: Record<string, number> = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: rows.length - 1 };
  const next = at < 0 ? undefined : rows[moves[event.key] ?? -1];
  if (!next) return;
  event.preventDefault();
  next.focus();
}
