import assert from "node:assert/strict";
import { deskTest } from "./support/desk.js";
import { pdf, writeFiles } from "./support/files.js";
import { inspector } from "./support/inspect.js";
import { stamped } from "./support/pratica.js";
import {
  dropAndImport,
  expectTree,
  goTo,
  newFascicolo,
  select,
  selectAllUnits,
  TREE,
  unitRow,
  withDrafts,
} from "./support/steps.js";
import { until } from "./support/wait.js";

const DIALOG = "[role=dialog]";
const OTHER_TYPE = "Fascicolo del Libro Unico del Lavoro";
const filesNamed = async (desk, ...names) =>
  writeFiles(await desk.folder("files"), Object.fromEntries(names.map((name) => [name, pdf(name)])));
const expectValue = (window, path, value) =>
  until(`${path} to be "${value}"`, async () => (await window.value(path)) === value);
const countUnits = async (desk) => (await desk.cli("list")).filter(({ kind }) => kind === "unita").length;

deskTest("undo acts on what is in view, says what it undid, and can be redone", async (desk) => {
  const window = await desk.openDemo();
  await newFascicolo(window, { oggetto: "Primo" });
  await dropAndImport(window, await filesNamed(desk, "Alfa.pdf", "Beta.pdf", "Gamma.pdf"), TREE);
  await window.see("3 file aggiunti", ".toasts");

  await newFascicolo(window, { oggetto: "Secondo" });
  const first = await window.value("tipo");
  await window.fillPath("tipo", OTHER_TYPE);
  // WebDriver picks an option without giving its list the keyboard, as a click would.
  await window.driver.evaluate(() => document.querySelector("[data-path=tipo] select").focus());
  await window.press("ctrl+z");
  await window.see("Annullato: Modifica di «", ".toasts");
  await expectValue(window, "tipo", first);
  await window.press("ctrl+z");
  await window.see("Qui non c’è nulla da annullare", ".toasts");
  assert.equal(await countUnits(desk), 3);
  await window.press("ctrl+y");
  await expectValue(window, "tipo", OTHER_TYPE);

  // Typing elsewhere does not stand in the way of an undo.
  await goTo(window, "Fascicoli");
  await window.click("Primo", "[role=grid]");
  await select(window, "unita", "Beta.pdf");
  await window.press("Delete");
  await expectTree(window, [["Alfa.pdf"], ["Gamma.pdf"]]);
  await window.fillPath("note", "x");
  await select(window, "unita", "Alfa.pdf");
  await window.press("ctrl+z");
  await window.see("Annullato: «Beta.pdf» è fuori dal fascicolo", ".toasts");
  await expectTree(window, [["Alfa.pdf"], ["Beta.pdf"], ["Gamma.pdf"]]);
  await window.click("Ripeti", ".toasts");
  await expectTree(window, [["Alfa.pdf"], ["Gamma.pdf"]]);
});

deskTest("files that the archive holds are held back, and merging a shared unit asks first", async (desk) => {
  const paths = await filesNamed(desk, "Alfa.pdf", "Beta.pdf");
  const window = await desk.openDemo();
  await newFascicolo(window, { oggetto: "Primo" });
  await dropAndImport(window, paths, TREE);
  await window.see("2 file aggiunti", ".toasts");
  await newFascicolo(window, { oggetto: "Secondo" });
  await window.dropFiles(paths, TREE);
  await window.see("2 file sono già in archivio", DIALOG);
  await window.click("Importa", DIALOG);
  await window.click("Inseriscile tutte nel fascicolo");
  await window.see("2 unità inserite", ".toasts");
  await inspector(window, "composing").look("held");
  const isCovered = () => {
    const [toasts, buttons] = [".toasts", "[role=dialog] .footer button"].map((css) =>
      document.querySelector(css).getBoundingClientRect(),
    );
    return toasts.right > buttons.left;
  };
  assert.equal(await window.driver.evaluate(isCovered), false);
  await window.click("Chiudi", `${DIALOG} .footer`);

  await window.drag(unitRow("Beta.pdf"), unitRow("Alfa.pdf"));
  await window.see("Primo", DIALOG);
  assert.equal(await countUnits(desk), 2);
  await window.click("Allega comunque");
  await expectTree(window, [["Alfa.pdf", "Beta.pdf"]]);
});

deskTest("a new form is calm, and retention and the titolario are told in words", async (desk) => {
  const window = await desk.openDemo();
  const { look } = inspector(window, "composing");
  await goTo(window, "Fascicoli");
  await window.click("Nuovo fascicolo");
  await window.find({ css: "[data-path=oggetto] :focus" });
  assert.deepEqual(
    await window.texts(".form-pane :is(.field-finding, .limit, [aria-invalid=true], .tone-bad)"),
    [],
  );
  await look("untouched");
  await window.press("Tab");
  await window.find({ css: "[data-path=oggetto] .field-finding" });
  assert.equal((await window.texts(".field-finding")).length, 1);
  await window.fillPath("chiave/numero", "1".repeat(95));
  await window.see("95/100", ".limit");

  await window.click("Titolario");
  await window.fill("Cerca", "edilizia privata");
  await window.see("Permanente", `${DIALOG} [role=treeitem][aria-level="2"]`);
  await look("titolario");
  await window.press("Return");
  await expectValue(window, "tempoConservazione", "Permanente");
  await window.see("Ricavato", "[data-path=tempoConservazione]");

  await window.click("Invia");
  await window.find({ css: "[data-path=dataChiusura] .field-finding" });
});

deskTest("a guess shows its evidence, and a disagreement offers both sides", async (desk) => {
  const stamp = { numero: 456, data: "04/05/2025", oggetto: "Parere" };
  const paths = await writeFiles(await desk.folder("files"), { "PG_2025_0000123.pdf": stamped(stamp) });
  const window = await desk.openDemo();
  await goTo(window, "Unità documentarie");
  await window.dropFiles(paths, { css: ".drop-area" });
  await window.click("Parere", "[role=grid]");
  await window.click("Proposta", "[data-path=oggetto]");
  await window.find({ css: "canvas[data-page='1']" });
  await window.click("Chiudi", `${DIALOG} .footer`);
  await window.click("Conferma: Oggetto");
  await window.gone("[data-path=oggetto] .origin");

  await inspector(window, "composing").look("doubt");
  const candidates = await window.texts(".candidate");
  assert.ok(["123", "456"].every((numero) => candidates.some((text) => text.includes(numero))));
  await window.clickOn({ css: ".candidate", index: candidates.findIndex((text) => text.includes("456")) });
  await expectValue(window, "chiave/numero", "456");
  await window.gone(".candidate");
});

deskTest("a bulk edit refuses a day that does not exist, on its field", async (desk) => {
  const { window } = await withDrafts(desk, ["Alfa.pdf", "Beta.pdf"]);
  await selectAllUnits(window, 2);
  await inspector(window, "composing").look("selection");
  await window.click("Modifica insieme…");
  await window.fillPath("data", "31/02/2025");
  await window.see("31/02/2025", "[data-path=data] .field-finding");
  await window.find({ css: "[type=submit]:disabled" });
});

deskTest("the window asks once who numbers a registro that nobody has answered for", async (desk) => {
  let window = await desk.openDemo();
  // As in an archive made before the question existed.
  const forget = () =>
    globalThis.__TAURI_INTERNALS__.invoke("call", {
      name: "stateNumbering",
      params: { answers: [{ codice: "PG", numerazione: "" }] },
    });
  await window.driver.evaluate(forget);
  await window.close();

  window = await desk.open({ FALDONE_ARCHIVE: desk.archive }, { keepsLanguage: true });
  await window.see("Chi assegna i numeri", DIALOG);
  assert.deepEqual(await window.texts(`${DIALOG} input:checked`), []);
  await inspector(window, "composing").look("numbering");
  await window.click("Un altro sistema");
  await window.click("Salva");
  await window.gone(DIALOG);
  await window.close();

  window = await desk.openDemo();
  await desk.cli("import", ...(await filesNamed(desk, "Alfa.pdf")));
  await goTo(window, "Unità documentarie");
  await window.see("senza numero", "[role=grid]");
  assert.deepEqual(await window.texts(DIALOG), []);
});
