import { language } from "./i18n";

const pad = (value: number) => String(value).padStart(2, "0");

export const isoDay = (date: Date) =>
  `${date.getFullYear()}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;

/** A stored day, or day and time, written day first. Anything else is shown as it is. */
export function showDay(stored: string | null | undefined) {
  const parts = /^(\d{4})-(\d{2})-(\d{2})(?:T(\d{2}:\d{2})(?::00|(:\d{2}))?)?$/.exec(stored ?? "");
  if (!parts) return stored ?? "";
  const [, year, month, day, time, seconds] = parts;
  return `${day}/${month}/${year}${time ? ` ${time}${seconds ?? ""}` : ""}`;
}

/** An instant, in this computer's time zone. */
export function showInstant(instant: string | null | undefined, withSeconds = false) {
  const date = new Date(instant ?? "");
  if (Number.isNaN(date.getTime())) return instant ?? "";
  const seconds = withSeconds ? `:${pad(date.getSeconds())}` : "";
  return `${showDay(isoDay(date))} ${pad(date.getHours())}:${pad(date.getMinutes())}${seconds}`;
}

export function showMonth(yearAndMonth: string, style: "short" | "long") {
  const year = style === "long" ? "numeric" : undefined;
  return new Date(`${yearAndMonth}-15T12:00`).toLocaleString(language(), { month: style, year });
}
