import assert from "node:assert/strict";
import { deskTest } from "./support/desk.js";
import { pdf, writeFiles } from "./support/files.js";
import { inspector } from "./support/inspect.js";
import { run } from "./support/processes.js";
import { cell, expectColumn, goTo, selectAllUnits } from "./support/steps.js";

const DIALOG = "[role=dialog]";
const NAMES = ["Alfa.pdf", "Beta.pdf", "Gamma.pdf", "Delta.pdf"];

const type = (text) => run("xdotool", ["type", "--delay", 25, text.replaceAll("\n", "\r")]);

/** A demo archive with a fascicolo of these files, open in the worksheet. */
async function openWorksheet(desk, files) {
  const folder = await desk.folder("Pratica");
  await writeFiles(folder, files);
  const window = await desk.openDemo();
  await desk.cli("import", "--folders", "fascicoli", folder);
  await goTo(window, "Fascicoli");
  await window.click("Pratica", "[role=grid]");
  await window.click("Foglio di lavoro", ".page-header");
  await window.find({ css: ".cell-input input:focus" });
  return window;
}

const numbered = Object.fromEntries(NAMES.map((name, index) => [`${"abcd"[index]} ${name}`, pdf(name)]));
const FILES = Object.keys(numbered);

deskTest("cells are typed, filled down, cleared, undone and redone by keyboard", async (desk) => {
  const window = await openWorksheet(desk, numbered);
  await expectColumn(window, "oggetto", FILES);
  await window.find({ css: ".row-preview canvas[data-page='1']" });
  await inspector(window, "worksheet").look("first");

  await window.press("Right", "Right", "Right");
  await type("3/4/25\tPrima\n");
  await type("Seconda\n");
  await expectColumn(window, "oggetto", ["Prima", "Seconda", ...FILES.slice(2)]);
  await window.see(FILES[2], ".row-preview");
  await type("Mai");
  await window.press("Escape", "F2");
  await type(" bis\n");
  await expectColumn(window, "oggetto", ["Prima", "Seconda", `${FILES[2]} bis`, FILES[3]]);

  await window.press("ctrl+Up", "Left", "shift+Down", "shift+Down", "shift+Down", "ctrl+d");
  const filled = Array(4).fill("03/04/2025");
  await expectColumn(window, "data", filled);
  await window.press("Delete");
  await window.see("4 celle svuotate", ".toasts");
  await window.press("ctrl+z");
  await window.see("Annullato: 4 celle svuotate", ".toasts");
  await expectColumn(window, "data", filled);
  await window.press("ctrl+z");
  await window.see("Annullato: 3 celle riempite", ".toasts");
  await window.press("ctrl+shift+z");
  await window.see("Ripetuto: 3 celle riempite", ".toasts");
  await expectColumn(window, "data", filled);

  await window.press("Escape");
  await type("31/2/2025\n");
  await window.clickOn({ css: '.sheet-cell[data-path="data"][data-finding=error]' });
  await window.see("31/2/2025", ".cell-notes .finding");
  await inspector(window, "worksheet").look("finding");

  // A cell that is still being typed in is saved with the rest.
  await window.press("Right");
  await type("Lasciata");
  await window.close();
  const saved = (await desk.cli("list")).filter(({ kind }) => kind === "unita");
  assert.deepEqual(saved.map(({ oggetto }) => oggetto).sort(), [
    "Lasciata",
    "Seconda",
    `${FILES[2]} bis`,
    FILES[3],
  ]);
  assert.equal(saved.filter(({ data }) => data === "2025-04-03").length, 3);
});

deskTest("a spreadsheet's block is pasted, and rows are sorted, copied and confirmed", async (desk) => {
  const window = await openWorksheet(desk, numbered);
  await desk.copy('5/1/2025\t"Con ""virgolette""\te tab"\r\n2/1/2025\t<b>Zeta</b>\r\n');
  await window.clickOn(cell("data", 3));
  await window.press("ctrl+v");
  await window.see("Il blocco non ci sta", ".toasts");
  await window.clickOn(cell("data", 0));
  await window.press("ctrl+v");
  await window.see("4 celle incollate", ".toasts");
  await window.gone(".toasts [role=alert]");
  const pasted = ['Con "virgolette"\te tab', "<b>Zeta</b>"];
  await expectColumn(window, "oggetto", [...pasted, ...FILES.slice(2)]);

  await window.choose("Data", ["Ordine crescente"], ".sheet-head");
  await expectColumn(window, "oggetto", [...pasted.toReversed(), ...FILES.slice(2)]);
  // It does not run away from under the cursor.
  await window.clickOn(cell("data", 0));
  await type("9/1/2025\n");
  await window.find({ css: ".save-state[data-state=saved]" });
  await window.press("Up", "shift+Down", "shift+Right", "ctrl+c");
  await window.see("4 celle copiate", ".toasts");
  await window.press("Down", "Down", "ctrl+v");
  await expectColumn(window, "data", ["09/01/2025", "05/01/2025", "09/01/2025", "05/01/2025"]);
  await expectColumn(window, "oggetto", [...pasted.toReversed(), ...pasted.toReversed()]);

  const guessed = async (path) =>
    (await desk.cli("list")).filter((row) => row.kind === "unita" && row.guessed.includes(path)).length;
  await window.clickOn(cell("chiave/numero", 0));
  await window.click("Conferma: Numero", ".cell-notes");
  await window.see("1 proposta confermata", ".toasts");
  assert.equal(await guessed("chiave/numero"), 3);
  await window.choose("Numero", ["Conferma tutta la colonna"], ".sheet-head");
  await window.see("3 proposte confermate", ".toasts");
  assert.equal(await guessed("chiave/numero"), 0);

  await window.click("Colonne…");
  await window.click("Oggetto", DIALOG);
  await window.click("Mostra", DIALOG);
  await window.gone('.sheet-cell[data-path="oggetto"]');

  // A list is narrowed by typing, and a shortcut to another screen keeps what was typed.
  await window.find({ css: ".cell-input input:focus" });
  await window.press("Right", "Right");
  await type("fattura att");
  await window.see("Fattura attiva", ".cell-input [role=option]");
  await inspector(window, "worksheet").look("options");
  await window.press("ctrl+3");
  await window.see("Fattura attiva", ".table-row");
});

deskTest("units go into a new registro of Faldone's, and into a sottofascicolo", async (desk) => {
  const window = await openWorksheet(desk, numbered);
  await window.press("shift+Down", "space");
  await window.see("2 unità selezionate");
  await window.choose("Altre azioni", ["Metti in un sottofascicolo…"]);
  await window.fill("Nome del sottofascicolo", "Pareri/Esterni");
  await window.click("Salva");
  await window.click("Non protocollate…");
  await window.click("In un registro di Faldone");
  await window.fill("Registro numerato da Faldone", "Un nuovo registro…");
  await window.see("Anche il conservatore deve conoscere questo registro", DIALOG);
  await window.fill("Descrizione del registro", "Documenti non protocollati");
  await window.fill("Codice del registro", "PG");
  await window.click("Sposta 2 unità");
  await window.see("ha già un registro PG", DIALOG);
  await inspector(window, "worksheet").look("registro");
  await window.fill("Codice del registro", "NP");
  await window.click("Sposta 2 unità");
  await expectColumn(window, "chiave/registro", ["NP", "NP", "PG", "PG"]);

  await window.click("Fatto");
  await window.see("Esterni", ".tree-row.sottofascicolo");
  await window.clickOn({ css: ".tree-row.sottofascicolo", name: "Pareri" });
  await window.click("Rinomina…");
  await window.fill("Nome del sottofascicolo", "Istruttoria");
  await window.click("Salva");
  await window.clickOn({ css: ".tree-row.sottofascicolo", name: "Istruttoria" });
  await inspector(window, "worksheet").look("sottofascicolo");
  await window.click("Sciogli il sottofascicolo");
  await window.see("Sciolto", ".toasts");
  assert.deepEqual(await window.texts(".tree-row.sottofascicolo .name"), ["Esterni"]);
});

deskTest("a worksheet of 5,000 units draws only the rows in view", async (desk) => {
  const folder = await desk.folder("molti");
  await writeFiles(
    folder,
    Object.fromEntries(
      Array.from({ length: 5000 }, (_, index) => [`Nota ${index + 1}.txt`, `Nota ${index}`]),
    ),
  );
  const window = await desk.openDemo();
  await desk.cli("import", folder);
  await selectAllUnits(window, "5.000");
  await window.click("Foglio di lavoro");
  await window.find({ css: ".cell-input input:focus" });
  await window.press("ctrl+Down", "Right", "Right", "Right", "Right");
  await window.see(".txt", '[data-row="4999"]');
  await type("Ultima\n");
  await window.see("Ultima", '[data-row="4999"] [data-path="oggetto"]');
  await window.find({ css: ".save-state[data-state=saved]" });
  assert.ok((await window.texts(".sheet-row")).length < 40);
  assert.equal((await desk.cli("list")).filter(({ oggetto }) => oggetto === "Ultima").length, 1);
});
