import { asList, join, valueAt } from "../lib/paths";

const isPosition = (step: string) => /^\d+$/.test(step);

/** A fascicolo's entry has the id of its unit. */
function idOf(item: unknown) {
  const id = valueAt(item, "id") ?? valueAt(item, "unita");
  return typeof id === "string" && /^[^/]+$/.test(id) ? id : undefined;
}

/** The path with `@` and an id in place of each position whose item has an id, so that it outlives a reordering. */
export function byId(root: unknown, path: string) {
  const steps = path.split("/");
  const anchored = steps
    .map((step, at) => {
      const id = isPosition(step) && idOf(valueAt(root, steps.slice(0, at + 1).join("/")));
      return id ? `@${id}` : step;
    })
    .join("/");
  // An id that two items share would name the first.
  return byPosition(root, anchored) === path ? anchored : path;
}

/** The reverse of `byId`. Gives nothing if one of the items is gone. */
export function byPosition(root: unknown, path: string) {
  let found = "";
  for (const step of path.split("/")) {
    const list = valueAt(root, found);
    const isAnchor = step.startsWith("@") && Array.isArray(list);
    const position = isAnchor ? asList(list).findIndex((item) => `@${idOf(item)}` === step) : step;
    if (position === -1) return undefined;
    found = join(found, position);
  }
  return found;
}

/** What must not have changed for an edit to be safe: its value, or the whole list where it goes by position. */
export function scopeOf(root: unknown, path: string) {
  const steps = path.split("/");
  const end = steps.findIndex(isPosition);
  const scope = byPosition(root, steps.slice(0, end < 0 ? undefined : end).join("/"));
  return scope === undefined ? undefined : valueAt(root, scope);
}
