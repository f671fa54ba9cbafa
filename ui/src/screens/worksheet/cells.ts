import type { Choice, ContentUnit, Finding, WorksheetColumn } from "../../api/generated";
import { showDay } from "../../lib/dates";
import { say, t } from "../../lib/i18n";
import { asText, isWithin, valueAt } from "../../lib/paths";

export type Column = WorksheetColumn;

/** With the group around the field, unless the field is plainly the unit's own. */
export function nameOf({ path, label, group }: Column) {
  const isPlain = !group || /^(chiave|datiSpecifici)\/[^/]+$/.test(path);
  return isPlain ? say(label) : `${say(label)} (${say(group)})`;
}

export interface Option {
  value: string;
  label: string;
}

const optionOf = ({ value, label }: Choice) => ({ value, label: say(label) });

/** What a cell offers while it is typed in. */
export function optionsOf({ control }: Column): Option[] {
  switch (control.type) {
    case "flag":
      return [
        { value: "true", label: t("ui-cell-yes") },
        { value: "false", label: t("ui-cell-no") },
      ];
    case "choice":
      return control.options.map(optionOf);
    case "text":
      return control.suggestions.map(optionOf);
    default:
      return [];
  }
}

export const isChoice = ({ control }: Column) => control.type === "choice" || control.type === "flag";

/** A registro is known by its code, which also fits a narrow column. */
const isCoded = ({ path }: Column) => path === "chiave/registro";

/** A value as it is shown, copied and edited. */
export function showCell(column: Column, value: string) {
  const { type } = column.control;
  if (type === "flag") return t(value === "true" ? "ui-cell-yes" : "ui-cell-no");
  if (type === "date" || type === "dateTime") return showDay(value);
  const isLabelled = type === "choice" && !isCoded(column);
  return (isLabelled && optionsOf(column).find((each) => each.value === value)?.label) || value;
}

/** The option that a text names in full, by its value or its label. */
export function optionNamed(column: Column, text: string) {
  const isIt = (name: string) => name.toLowerCase() === text.trim().toLowerCase();
  return isChoice(column)
    ? optionsOf(column).find(({ value, label }) => isIt(value) || isIt(label))
    : undefined;
}

/** The value for a typed or pasted text. One that suits no option is kept, and gets a finding. */
export const readCell = (column: Column, text: string) => optionNamed(column, text)?.value ?? text.trim();

export function cellValue({ unita }: ContentUnit, { path }: Column) {
  const value = valueAt(unita, path);
  return value === true ? "true" : asText(value);
}

/** A finding on a group, such as the whole key, is shown on each of its cells. */
export const isOnCell = ({ path }: Finding, column: Column) => path !== "" && isWithin(column.path, path);

const KNOWN_WIDTHS: Partial<Record<string, number>> = {
  "chiave/registro": 84,
  "chiave/anno": 72,
  // Seven digits or a date, with an origin and a finding beside them.
  "chiave/numero": 112,
  data: 130,
  oggetto: 280,
};

export function widthOf({ path, control }: Column) {
  const isShort = ["date", "flag", "integer", "decimal"].includes(control.type);
  return KNOWN_WIDTHS[path] ?? (isShort ? 112 : 180);
}
