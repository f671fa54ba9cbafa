import assert from "node:assert/strict";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { deskTest } from "./support/desk.js";
import { pdf, writeFiles } from "./support/files.js";
import { inspector } from "./support/inspect.js";
import { run } from "./support/processes.js";
import {
  dropAndImport,
  expectTree,
  goTo,
  newFascicolo,
  documentMenu,
  select,
  TREE,
} from "./support/steps.js";
import { until } from "./support/wait.js";

const filesNamed = (...names) => Object.fromEntries(names.map((name) => [name, pdf(name)]));

deskTest("closing the window in the middle of typing loses nothing", async (desk) => {
  let window = await desk.openDemo();
  await newFascicolo(window, { dataApertura: "3 apr" });
  await window.fillPath("oggetto", "Una frase ");
  // One command, so that the request to close follows the last key before any timer can save.
  await run("xdotool", ["key", "--delay", 1, ..."lasciata", "alt+F4"]);
  await window.ended();

  window = await desk.openDemo();
  await goTo(window, "Fascicoli");
  await window.click("Una frase lasciata", "[role=grid]");
  assert.equal(await window.value("oggetto"), "Una frase lasciata");
  assert.equal(await window.value("dataApertura"), "3 apr");
});

deskTest("what is shown as saved survives a crash", async (desk) => {
  const window = await desk.openDemo();
  await newFascicolo(window, { oggetto: "Prima del guasto" });
  await window.see("Prima del guasto", "h1");
  await window.find({ css: ".save-state[data-state=saved]" });
  await window.kill();
  assert.deepEqual(
    (await desk.cli("list")).map(({ oggetto }) => oggetto),
    ["Prima del guasto"],
  );
});

deskTest(
  "a large fascicolo keeps its units and their findings while its own fields are typed",
  async (desk) => {
    const folder = await desk.folder("Pratica grande");
    await writeFiles(
      folder,
      filesNamed(...Array.from({ length: 120 }, (_, index) => `Atto ${index + 1}.pdf`)),
    );
    const window = await desk.openDemo();
    await desk.cli("import", "--folders", "fascicoli", folder);
    await goTo(window, "Fascicoli");
    await window.click("Pratica grande", "[role=grid]");
    await select(window, "unita", "Atto 2.pdf");
    await window.fillPath("data", "31/2/2025");
    await window.see("31/2/2025", ".finding");

    await select(window, "fascicolo", "Pratica grande");
    await window.fillPath("dataChiusura", "mai");
    await window.see("mai", ".finding");
    await window.fillPaths({ dataChiusura: "1/1/2020", oggetto: "Pratica più grande" });
    await window.see("Pratica più grande", "h1");
    await window.see("31/2/2025", ".finding");
    await window.see("Atto 3.pdf", ".tree-row");
    await window.find({ css: ".save-state[data-state=saved]" });
    const saved = (await desk.cli("list")).find(({ kind }) => kind === "fascicolo");
    assert.deepEqual([saved.oggetto, saved.items], ["Pratica più grande", 120]);
  },
);

deskTest("content is reordered and removed by keyboard, and each step can be undone", async (desk) => {
  const paths = await writeFiles(await desk.folder("files"), filesNamed("Alfa.pdf", "Beta.pdf"));
  const window = await desk.openDemo();
  await newFascicolo(window, { oggetto: "Ordine" });
  await dropAndImport(window, paths, TREE);
  await select(window, "unita", "Alfa.pdf");
  await window.press("alt+Down");
  await expectTree(window, [["Beta.pdf"], ["Alfa.pdf"]]);
  await window.press("Delete");
  await expectTree(window, [["Beta.pdf"]]);
  await window.press("ctrl+z");
  await expectTree(window, [["Beta.pdf"], ["Alfa.pdf"]]);
  await window.press("ctrl+z");
  await expectTree(window, [["Alfa.pdf"], ["Beta.pdf"]]);

  await documentMenu(window, "Beta.pdf", ["Sposta", "In un’altra unità…"]);
  await window.click("Alfa.pdf", "[role=listbox]");
  await expectTree(window, [["Alfa.pdf", "Beta.pdf"]]);
  await window.click("Annulla", ".toasts");
  await expectTree(window, [["Alfa.pdf"], ["Beta.pdf"]]);
});

deskTest("many units are found, edited together, deleted and brought back", async (desk) => {
  const folder = await desk.folder("files");
  const verbali = Array.from({ length: 150 }, (_, index) => `Verbale ${index + 1}.pdf`);
  await writeFiles(folder, filesNamed("Ordinanza.pdf", ...verbali));
  const window = await desk.openDemo();
  await goTo(window, "Unità documentarie");
  await window.choose("Importa", ["Aggiungi una cartella…"]);
  await window.pick("Scegli una cartella", folder);
  await window.see("151 file", "[role=dialog]");
  await window.click("Importa", "[role=dialog]");
  await window.see("151 unità", ".footer");

  await window.fill("Cerca per oggetto o chiave", "VERBALE");
  await window.see("150 unità", ".footer");
  await window.click("Seleziona tutto");
  await window.click("Modifica insieme…");
  await window.fillPath("data", "03-04-25");
  await window.click("Applica 1 campo");
  await window.see("150 unità modificate", ".toasts");
  const edited = (await desk.cli("list")).filter(({ data }) => data === "2025-04-03");
  assert.deepEqual(edited.map(({ oggetto }) => oggetto).sort(), verbali.toSorted());

  await window.click("Elimina");
  await window.see("Nessun risultato");
  assert.deepEqual(
    (await desk.cli("list")).map(({ oggetto }) => oggetto),
    ["Ordinanza.pdf"],
  );
  await window.click("Annulla", ".toasts");
  await until("the units to be back", async () => (await desk.cli("list")).length === 151);
});

const EDIT_WHEN_TOLD = `
import os, sqlite3, sys, time
database = sqlite3.connect(os.path.join(sys.argv[1], "faldone.sqlite"), timeout=30, isolation_level=None)
database.execute("BEGIN IMMEDIATE")
database.execute("UPDATE records SET revision = revision + 1, oggetto = ?1, body = json_set(body, '$.oggetto', ?1)", sys.argv[2:])
print("holding", flush=True)
while not os.path.exists(os.path.join(sys.argv[1], "go-on")):
    time.sleep(0.05)
database.execute("COMMIT")
`;

deskTest("typing that clashes with another program's change shows both values", async (desk) => {
  const window = await desk.openDemo();
  await newFascicolo(window, { oggetto: "Prima stesura" });
  await window.find({ css: ".save-state[data-state=saved]" });
  // The other program holds the database, so the window's save comes after its change.
  const other = desk.start("python3", ["-c", EDIT_WHEN_TOLD, desk.archive, "Altra stesura"]);
  await until("the other program", () => other.output().includes("holding"));
  await window.fillPath("oggetto", "Mia stesura");
  await writeFile(join(desk.archive, "go-on"), "");

  await window.see("La tua: «Mia stesura». Quella salvata: «Altra stesura».");
  await inspector(window, "drafts").look("clash");
  assert.equal((await desk.cli("list"))[0].oggetto, "Altra stesura");
  await window.click("Tieni la mia");
  await window.find({ css: ".save-state[data-state=saved]" });
  assert.equal((await desk.cli("list"))[0].oggetto, "Mia stesura");
});
