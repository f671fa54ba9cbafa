export const join = (parent: string, child: string | number) =>
  [parent, child].filter((part) => part !== "").join("/");

export const isWithin = (path: string, ancestor: string) =>
  ancestor === "" || path === ancestor || path.startsWith(`${ancestor}/`);

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

export const asText = (value: unknown) => (typeof value === "string" ? value : "");
export const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

export function valueAt(root: unknown, path: string): unknown {
  const steps = path.split("/").filter(Boolean);
  return steps.reduce(
    (value, step) => (isObject(value) && Object.hasOwn(value, step) ? value[step] : undefined),
    root,
  );
}

/** A copy of `root` with one value set, and whatever lies above it created. */
export function withValue(root: unknown, path: string, value: unknown): unknown {
  if (path === "") return value;
  const [step = "", ...rest] = path.split("/");
  const inner = withValue(valueAt(root, step), rest.join("/"), value);
  if (/^\d+$/.test(step)) return Object.assign([...asList(root)], { [step]: inner });
  return { ...(isObject(root) ? root : {}), [step]: inner };
}

export function isBlank(value: unknown): boolean {
  if (isObject(value)) return Object.values(value).every(isBlank);
  return typeof value === "string" ? value.trim() === "" : !value;
}
