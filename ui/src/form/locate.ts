import type { Field } from "../api/generated";
import { asList, isWithin, join, valueAt } from "../lib/paths";

export function applies({ when }: Field, enclosing: unknown) {
  if (!when) return true;
  const actual = valueAt(enclosing, when.key);
  return when.values.includes(typeof actual === "string" ? actual.trim() : String(actual === true));
}

/** The path of the field that shows `path`: that very field, else the nearest above, else the first below. */
export function fieldFor(path: string, fields: Field[], root: unknown, at: string): string | undefined {
  const found = fields
    .filter((field) => applies(field, valueAt(root, at)))
    .flatMap((field) => inField(path, field, root, join(at, field.key), field.key === "") ?? []);
  return found.find((each) => each === path) ?? found[0];
}

function inField(
  path: string,
  { control }: Field,
  root: unknown,
  at: string,
  isHeading: boolean,
): string | undefined {
  if (isHeading && control.type === "group") return fieldFor(path, control.fields, root, at);
  if (!isWithin(path, at)) return isWithin(at, path) ? at : undefined;
  if (path === at) return at;
  if (control.type === "group") return fieldFor(path, control.fields, root, at) ?? at;
  if (control.type !== "list") return at;
  const index = Number(path.slice(at.length + 1).split("/")[0]);
  return index < asList(valueAt(root, at)).length
    ? inField(path, control.item, root, join(at, index), false)
    : at;
}
