import assert from "node:assert/strict";
import { copyFile, mkdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { getDocument } from "pdfjs-dist/legacy/build/pdf.mjs";
import { deskTest, PICTURES } from "./support/desk.js";
import { pdf, sha256, writeFiles } from "./support/files.js";
import { inspector } from "./support/inspect.js";
import { configure, received } from "./support/practice.js";
import {
  expectStates,
  goTo,
  newFascicolo,
  selectAllUnits,
  send,
  TREE,
  withAccepted,
  withDrafts,
} from "./support/steps.js";
import { until } from "./support/wait.js";

deskTest("a refused unit is explained, corrected at the field that is named, and accepted", async (desk) => {
  const { window, server } = await withDrafts(desk, ["Decreto.pdf"]);
  await configure(server, ({ registri }) => {
    registri.find(({ code }) => code === "PG").number_pattern = "[0-9]{4}";
  });
  await goTo(window, "Unità documentarie");
  await window.click("Decreto.pdf", "[role=grid]");
  await send(window);
  await expectStates(window, ["Rifiutato"]);
  assert.deepEqual(await received(server, "unita"), []);

  await window.click("Leggi il rapporto");
  await window.see("Correggi e reinvia", ".verdict");
  await window.see("UD-007-001", ".notice");
  await window.click("Vai al campo");
  await window.find({ css: '[data-path="chiave/numero"] input:focus' });
  await window.see("UD-007-001", ".finding");
  await window.fillPath("chiave/numero", "0001");
  await send(window);
  await expectStates(window, ["Accettato", "Rifiutato"]);
  assert.deepEqual(
    (await received(server, "unita")).map(({ numero }) => numero),
    ["0001"],
  );

  await goTo(window, "Rapporti");
  await window.click("Rifiutato", "[role=grid]");
  await window.see("il rapporto resta agli atti", ".verdict");
  assert.doesNotMatch((await window.texts("article")).join(), /Correggi e reinvia|Vai al campo/);
});

deskTest(
  "a rapporto is reviewed with a note, listed in a CSV, saved and read again as a file",
  async (desk) => {
    const { window } = await withAccepted(desk, ["Decreto.pdf", "Verbale.pdf"]);
    const note = "Visto <b>oggi</b>; è a posto";
    await goTo(window, "Rapporti");
    await window.clickOn({ css: ".table-row", name: "Decreto.pdf" });
    await window.see("Decreto.pdf", "article h2");
    await window.click("Segna come esaminato…");
    await window.fill("Nota", note);
    await window.click("Segna come esaminato");
    await window.see(note, ".review");

    const csv = join(desk.home, "elenco.csv");
    await window.choose("Altre azioni", ["Esporta questo elenco in CSV…"]);
    await window.pick("Salva con nome", csv);
    await window.see("2 rapporti esportati", ".toasts");
    const lines = (await readFile(csv, "utf8")).split("\n");
    assert.ok(lines.find((line) => line.includes("Decreto.pdf")).includes(note));

    await window.click("Da esaminare");
    await expectStates(window, ["Accettato"]);
    await window.see("Verbale.pdf", "article h2");

    const original = join(desk.home, "rapporto.xml");
    await window.click("Salva l’originale…");
    await window.pick("Salva con nome", original);
    await window.see(original, ".toasts");
    await window.choose("Altre azioni", ["Leggi una risposta ricevuta altrove…"]);
    await window.pick("Scegli un file", original);
    await window.see("Non è confrontato con alcun invio", "[role=dialog]");
    await window.see(":RdV", "[role=dialog]");
    assert.doesNotMatch((await window.texts("[role=dialog]")).join(), /Accettato/);
  },
);

async function textOf(path) {
  const document = await getDocument({ data: new Uint8Array(await readFile(path)), verbosity: 0 }).promise;
  const pages = Array.from({ length: document.numPages }, async (_, index) => {
    const { items } = await (await document.getPage(index + 1)).getTextContent();
    return items.map(({ str }) => str).join("");
  });
  return (await Promise.all(pages)).join("").normalize("NFKC").replace(/\s/g, "");
}

deskTest(
  "a printed rapporto has every hash, says that it has no legal value, and is not the window",
  async (desk) => {
    const printed = await desk.installPrinter();
    const { window, files } = await withAccepted(desk, ["Decreto.pdf"]);
    await window.prefer("Scuro");
    await goTo(window, "Rapporti");
    await window.see("Accettato e verificato", ".verdict");
    await window.press("ctrl+p");
    await window.confirmPrinting();

    const text = await until("the printed file", () => textOf(printed));
    await mkdir(PICTURES, { recursive: true });
    await copyFile(printed, join(PICTURES, "rapporto.pdf"));
    for (const words of [
      "Comune di Esempio",
      "Accettato e verificato",
      "non ha valore legale",
      ":RdV",
      "Stampato da",
    ])
      assert.ok(text.includes(words.replaceAll(" ", "")), `"${words}" is printed`);
    assert.equal(text.toLowerCase().split(sha256(files["Decreto.pdf"])).length - 1, 2, "our hash and theirs");
    assert.doesNotMatch(text, /Panoramica|Recupera…/);
  },
);

deskTest("what a correction or an annulment does to a unit's fascicolo is said", async (desk) => {
  const { window, server } = await withDrafts(desk, []);
  await configure(server, ({ registri }) => {
    registri.find(({ code }) => code === "PG").number_pattern = "[0-9]{4}";
  });
  const dates = { dataApertura: "1/2/2025", dataChiusura: "1/3/2025" };
  const key = { "chiave/anno": "2025", "chiave/numero": "7" };
  await newFascicolo(window, { oggetto: "Pratica", classificazione: "6.3", ...key, ...dates });
  await window.dropFiles(await writeFiles(desk.home, { "Decreto.pdf": pdf("Decreto") }), TREE);
  await window.see("Decreto.pdf", ".tree-row");
  await send(window);
  await expectStates(window, ["In coda", "Rifiutato"]);
  await goTo(window, "Rapporti");
  await window.click("Vai al campo");
  await window.see("Anche il fascicolo 2025-7 è tornato in bozza", ".toasts");
  await window.fillPath("chiave/numero", "0001");
  await window.click("Invia");
  await window.see("Il fascicolo 2025-7 non parte con questa unità", "[role=dialog]");
  await window.click("Annulla");
  await window.click("2025-7", ".page-header");
  await window.see("Pratica", "h1");
  await send(window);
  await expectStates(window, ["Accettato", "Accettato", "Ritirato", "Rifiutato"]);

  await selectAllUnits(window, 1);
  await window.choose("Altre azioni", ["Annulla i versamenti (1)…"]);
  await window.see("È elencata nel fascicolo conservato 2025-7", ".candidates");
  await inspector(window, "listed").look("annul");
});
