import { createStore } from "./store";

/** A choice that belongs to this computer, not to the archive. */
export function createPreference<Value extends string>(name: string, values: readonly [Value, ...Value[]]) {
  const store = createStore(values.find((value) => value === localStorage.getItem(name)) ?? values[0]);
  store.subscribe(() => localStorage.setItem(name, store.get()));
  return store;
}

export const theme = createPreference("theme", ["system", "light", "dark"]);

export function followTheme() {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const apply = () => {
    const isDark = theme.get() === "system" ? system.matches : theme.get() === "dark";
    document.documentElement.dataset.theme = isDark ? "dark" : "light";
  };
  system.addEventListener("change", apply);
  theme.subscribe(apply);
  apply();
}
