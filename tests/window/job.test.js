import assert from "node:assert/strict";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { deskTest } from "./support/desk.js";
import { pdf, sha256, writeFiles } from "./support/files.js";
import { received } from "./support/practice.js";
import {
  dropAndImport,
  expectStates,
  expectTree,
  newFascicolo,
  documentMenu,
  select,
  send,
  TREE,
  unitRow,
} from "./support/steps.js";

const OGGETTO = "Perché l’area è vincolata: <b>€ 5.000</b> & altro";
const DETERMINA = "Det. n°5 + all. #1 (100%) & c.pdf";
const FILES = {
  [DETERMINA]: pdf("Comune di Esempio", "Determinazione n. 5"),
  "Istanza.pdf": pdf("Istanza di prova"),
  "Planimetria.pdf": pdf("Planimetria di prova"),
};
const LATER = { "Perché sì.txt": "Una nota arrivata più tardi.\n" };

deskTest("a fascicolo is composed from dropped files, accepted, verified and retrieved", async (desk) => {
  const folder = await desk.folder("Scrivania");
  const paths = await writeFiles(folder, { ...FILES, "Thumbs.db": "cache" });
  const window = await desk.openDemo();
  await window.see("Nulla di ciò che viene inviato ha valore legale", ".practice-strip");

  await newFascicolo(window, {
    oggetto: OGGETTO,
    "chiave/anno": "2025",
    "chiave/numero": "77",
    dataApertura: "3 aprile 2025",
  });
  await window.see(OGGETTO, "h1");
  await window.click("Titolario");
  await window.fill("Cerca", "edilizia privata");
  await window.press("Return");
  await window.see("Edilizia privata", ".chosen-voce");
  const classificazione = await window.value("classificazione");

  await dropAndImport(window, paths, TREE);
  await window.see("Thumbs.db", "[role=dialog]");
  await window.click("Chiudi", "[role=dialog] .footer");
  await window.drag(unitRow("Planimetria.pdf"), unitRow(DETERMINA));
  await expectTree(window, [[DETERMINA, "Planimetria.pdf"], ["Istanza.pdf"]]);
  await window.dropFiles(await writeFiles(folder, LATER), unitRow(DETERMINA));
  await documentMenu(window, "Perché sì.txt", ["Cambia ruolo", "Annesso"]);
  await window.see("annesso", ".tree-row");
  await window.drag(unitRow("Istanza.pdf"), unitRow(DETERMINA), 0.1);
  await expectTree(window, [["Istanza.pdf"], [DETERMINA, "Planimetria.pdf", "Perché sì.txt"]]);

  await select(window, "documento", DETERMINA);
  await window.click("Anteprima");
  await window.find({ css: "canvas[data-page='1']" });

  // With an error left, Invia leads to it and sends nothing.
  await window.click("Invia");
  await window.see("FAS_PF_GEN-003-002", ".finding");
  await window.find({ css: "[data-path=dataChiusura] input:focus" });
  assert.deepEqual(await received(desk.archive, "unita"), []);
  await window.fillPath("dataChiusura", "30/6/25");
  await window.see("Pronto per l’invio");
  await send(window);
  await expectStates(window, ["Accettato", "Accettato", "Accettato"]);

  const units = await received(desk.archive, "unita");
  const withAllegati = units.find((unit) => unit.files.length === 3);
  const istanza = units.find((unit) => unit.files.length === 1);
  const originals = { ...FILES, ...LATER };
  assert.equal(units.length, 2);
  assert.deepEqual(await withAllegati.values("DocumentoPrincipale//NomeComponente"), [DETERMINA]);
  assert.deepEqual(await withAllegati.values("Allegato//NomeComponente"), ["Planimetria.pdf"]);
  assert.deepEqual(await withAllegati.values("Annesso//NomeComponente"), ["Perché sì.txt"]);
  for (const unit of units) {
    for (const file of unit.files) assert.equal(await unit.bytesOf(file), originals[file.name]);
  }
  const [fascicolo, ...others] = await received(desk.archive, "fascicoli");
  assert.deepEqual([fascicolo.anno, fascicolo.numero, others], [2025, "77", []]);
  assert.deepEqual(await fascicolo.values("ProfiloGeneraleFascicolo/Oggetto"), [OGGETTO]);
  assert.deepEqual(await fascicolo.values("ProfiloGeneraleFascicolo/DataApertura"), ["2025-04-03"]);
  assert.deepEqual(await fascicolo.values("ProfiloGeneraleFascicolo/DataChiusura"), ["2025-06-30"]);
  assert.deepEqual(await fascicolo.values("ProfiloArchivistico//IndiceClassificazione"), [classificazione]);
  assert.deepEqual(await fascicolo.values("UnitaDocumentaria/Numero"), [istanza.numero, withAllegati.numero]);

  await window.click(DETERMINA, "[role=grid]");
  await window.see(DETERMINA, "article");
  await window.click("Leggi il rapporto");
  await window.see("Accettato e verificato", ".verdict");
  const hashes = await window.texts("[data-hash=true][data-agrees=true] code");
  for (const { name } of withAllegati.files) {
    assert.equal(
      hashes.filter((hash) => hash.toLowerCase() === sha256(originals[name])).length,
      2,
      `both hashes of ${name}`,
    );
  }
  await window.click("XML del rapporto");
  await window.see("<RapportoVersamento", ".xml");
  await window.click("In chiaro");

  await window.click("Recupera…");
  await window.click("Scarica e verifica");
  await window.see("Pacchetto verificato");
  const out = await desk.folder("Recuperati");
  await window.click("Estrai in una cartella…");
  await window.pick("Scegli una cartella", out);
  await window.see("file salvati", ".toasts");
  const extracted = (await readdir(out, { recursive: true, withFileTypes: true })).filter((entry) =>
    entry.isFile(),
  );
  for (const { name } of withAllegati.files) {
    const entry = extracted.find((each) => each.name === name);
    assert.ok(entry, `${name} was extracted`);
    assert.equal(await readFile(join(entry.parentPath, name), "utf8"), originals[name]);
  }
});
