/** Steps of the archivist's job that several tests share. */
import assert from "node:assert/strict";
import { pdf, writeFiles } from "./files.js";
import { configure } from "./practice.js";
import { freePort } from "./processes.js";
import { until } from "./wait.js";

export const UNDERSTOOD = "Ho capito: ciò che viene annullato non è più conservato, e non si torna indietro";

export const TREE = { css: "[role=tree]" };
export const unitRow = (name) => ({ css: ".tree-row.unita", name });

export const goTo = (window, screen) => window.click(screen, ".sidebar");
export const openTab = (window, name) => window.click(name, ".form-pane .tab-list");
export const select = (window, kind, name) => window.clickOn({ css: `.tree-row.${kind}`, name });

export async function newFascicolo(window, values) {
  await goTo(window, "Fascicoli");
  await window.click("Nuovo fascicolo");
  await window.fillPaths(values);
}

/** Runs in the page: the names of the documents in the content tree, a list for each unit. */
function documentsByUnit() {
  const units = [];
  for (const row of document.querySelectorAll(".tree-row")) {
    if (row.matches(".unita")) units.push([]);
    if (row.matches(".documento")) units.at(-1).push(row.querySelector(".name").textContent);
  }
  return units;
}

export function expectTree(window, units) {
  return until("the content tree", async () => {
    assert.deepEqual(await window.driver.evaluate(documentsByUnit), units);
    return true;
  });
}

export async function documentMenu(window, name, entries) {
  await select(window, "documento", name);
  await window.choose(`Azioni su ${name}`, entries, ".documento[aria-selected=true]");
}

export async function send(window) {
  await window.click("Invia");
  await window.click("Invia", "[role=dialog]");
  await window.see("Versamenti", "h1");
}

/** Waits until the monitor lists exactly these states, newest first. */
export function expectStates(window, states) {
  const read = () => window.texts(".table-row .badge");
  return until(`the states ${states}`, async () => String(await read()) === String(states));
}

/** A demo archive with a draft unit for each name, numbered in that order, and a practice ParER of its own. */
export async function withDrafts(desk, names) {
  const port = await freePort();
  const server = await desk.startSandbox(port);
  await configure(server, ({ checks }) => (checks.builds_aip = true));
  const window = await desk.openDemo("--parer-url", `http://127.0.0.1:${port}`);
  const files = Object.fromEntries(names.map((name) => [name, pdf(name)]));
  if (names.length > 0) await desk.cli("import", ...(await writeFiles(await desk.folder("files"), files)));
  return { window, server, files };
}

export async function withAccepted(desk, names) {
  const scene = await withDrafts(desk, names);
  await desk.cli("submit", "--all", "--wait");
  return scene;
}

export async function selectAllUnits(window, count) {
  await goTo(window, "Unità documentarie");
  await window.see(`${count} unità`, ".footer");
  await window.click("Seleziona tutto");
}

/** Our state of each record by its number, as the command line reads it. */
export async function statesOf(desk) {
  const rows = (await desk.cli("list")).sort((a, b) => a.numero - b.numero);
  return rows.map(({ state }) => state);
}

/** A cell of the worksheet, by the path of its column. */
export const cell = (path, row) => ({ css: `[data-row="${row}"] [data-path="${path}"]` });

export function expectColumn(window, path, values) {
  const read = (css) => [...document.querySelectorAll(css)].map((each) => each.textContent);
  return until(`the column ${path}`, async () => {
    assert.deepEqual(await window.driver.evaluate(read, `.sheet-cell[data-path="${path}"]`), values);
    return true;
  });
}

/** Drops several files, or a folder, and accepts the grouping that is proposed. */
export async function dropAndImport(window, paths, target) {
  await window.dropFiles(paths, target);
  await window.click("Importa", "[role=dialog]");
}

/** Makes a draft Fattura attiva, which the demo archive sends to Aruba, and gives its id. */
export async function importInvoice(desk, path, number) {
  const values = {
    oggetto: "Noleggio della sala <civica>",
    data: "21/1/2015",
    NumeroFattura: number,
    DataFattura: "20/1/2015",
    ImportoTotale: "1.220,50",
    Denominazione: "Immaginaria & C.",
    PartitaIva: "99999999990",
  };
  const flags = Object.entries(values).flatMap(([name, value]) => ["--set", `${name}=${value}`]);
  return (await desk.cli("import", path, "--tipologia", "Fattura attiva", ...flags))[0].id;
}
