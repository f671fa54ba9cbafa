import { language } from "./i18n";

const UNITS = ["B", "kB", "MB", "GB", "TB"];

export const showNumber = (value: number) => value.toLocaleString(language(), { maximumFractionDigits: 1 });

export function showSize(bytes: number) {
  const power = Math.min(UNITS.length - 1, Math.floor(Math.log10(Math.max(bytes, 1)) / 3));
  return `${showNumber(bytes / 1000 ** power)} ${UNITS[power] ?? ""}`;
}
