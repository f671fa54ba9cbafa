/** Steps of the archivist's job that several tests share. */
import { until } from "./wait.js";

export const TREE = { css: "[role=tree]" };
export const treeRow = (name) => ({ css: "[role=treeitem]", name });

export const goTo = (window, screen) => window.click(screen, ".sidebar");
export const openTab = (window, name) => window.click(name, ".form-pane .tab-list");
export const select = (window, name) => window.click(name, "[role=tree]");

export async function newFascicolo(window, values) {
  await goTo(window, "Fascicoli");
  await window.click("Nuovo fascicolo");
  await window.fillPaths(values);
}

/** Waits until the content tree reads exactly so, below its first row. */
export async function expectTree(window, names) {
  let seen;
  const isExpected = async () => {
    seen = (await window.texts(".tree-row .name")).slice(1);
    return JSON.stringify(seen) === JSON.stringify(names);
  };
  await until("the tree", isExpected).catch(() => {
    throw new Error(`The tree reads ${JSON.stringify(seen)} instead of ${JSON.stringify(names)}`);
  });
}

export async function rowMenu(window, name, entries) {
  await select(window, name);
  await window.choose(`Azioni su ${name}`, entries, "[aria-selected=true]");
}

export async function send(window) {
  await window.click("Invia");
  await window.click("Invia", "[role=dialog]");
  await window.see("Versamenti", "h1");
}

/** Waits until the monitor lists exactly these states, newest first. */
export function expectStates(window, states) {
  const read = () => window.texts(".table-row .badge");
  return until(`the states ${states}`, async () => String(await read()) === String(states), 90);
}
