import assert from "node:assert/strict";
import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { deskTest } from "./support/desk.js";
import { sha256 } from "./support/files.js";
import { inspector } from "./support/inspect.js";
import { configure, injectFaults } from "./support/practice.js";
import { expectStates, goTo, selectAllUnits, withAccepted } from "./support/steps.js";

const YEAR = new Date().getFullYear();

async function retrieveForExhibition(window) {
  await goTo(window, "Recuperi");
  await window.click("Nuovo recupero", ".page-header");
  await window.click(`PG-${YEAR}-1 · Decreto.pdf`);
  await window.click("Pacchetto di esibizione");
  await window.click("Scarica e verifica");
}

deskTest("a package for exhibition is verified, previewed, and extracted with its report", async (desk) => {
  const { window, files } = await withAccepted(desk, ["Decreto.pdf"]);
  await retrieveForExhibition(window);
  await window.see("Pacchetto verificato", ".verdict");
  await window.see("non ha valore legale", "article .notice");

  await window.click("dichiarazione_DIP_esibizione.txt", ".entries");
  await window.see(`PG-${YEAR}-1`, "[role=dialog] pre");
  await window.click("Chiudi", "[role=dialog] .footer");
  await window.click("Decreto.pdf", ".entries");
  await window.find({ css: "canvas" });
  await window.click("Chiudi", "[role=dialog] .footer");

  const out = await desk.folder("Esibizione");
  await window.click("Estrai in una cartella…");
  await window.pick("Scegli una cartella", out);
  await window.see("3 file salvati, con il rapporto di verifica", ".toasts");
  const names = await readdir(out);
  assert.equal(await readFile(join(out, "Decreto.pdf"), "utf8"), files["Decreto.pdf"]);
  assert.ok(names.includes("dichiarazione_DIP_esibizione.txt"));
  assert.ok(names.some((name) => name.endsWith("RdV.xml")));
  const report = await readFile(
    join(
      out,
      names.find((name) => name.endsWith(".html")),
    ),
    "utf8",
  );
  assert.match(report, /Verificato: ogni file/);
  assert.ok(report.includes(sha256(files["Decreto.pdf"])));
});

deskTest(
  "an altered file is named, when it arrives and when its package is opened from disk",
  async (desk) => {
    const { window, server } = await withAccepted(desk, ["Decreto.pdf"]);
    await goTo(window, "Rapporti");
    await window.click("Recupera…");
    await injectFaults(server, [{ service: "recupero", fault: "alteredFile" }]);
    await window.click("Scarica e verifica");
    await window.see("Il pacchetto non corrisponde", ".verdict");
    await window.see("Decreto.pdf", "[data-agrees=false]");

    const zip = join(desk.home, "pacchetto.zip");
    await window.choose("Altre azioni", ["Salva lo ZIP originale…"]);
    await window.pick("Salva con nome", zip);
    await window.see(zip, ".toasts");
    await window.dropFiles([zip], { css: ".drop-area" });
    await window.click("Confronta con…");
    await window.click(`PG-${YEAR}-1 · Decreto.pdf`);
    await window.click("Verifica");
    await window.see("Aperto da disco", "article");
    await window.see("Decreto.pdf", "[data-agrees=false]");
    await expectStates(window, ["Diverso", "Diverso"]);

    await window.dropFiles([zip], { css: ".drop-area" });
    await window.click("Verifica");
    await window.see("scegli «Confronta con…»", ".verdict");
    await expectStates(window, ["Non verificato", "Diverso", "Diverso"]);
    await inspector(window, "retrieval").look("unchecked");

    await writeFile(zip, (await readFile(zip)).subarray(0, 200));
    await window.click("Verifica un pacchetto…");
    await window.pick("Scegli un file", zip);
    await window.click("Verifica");
    await window.see("Non è possibile", "[role=dialog] [role=alert]");
  },
);

deskTest("many units are retrieved at once, and one failure stops no other", async (desk) => {
  const { window, server } = await withAccepted(desk, ["Decreto.pdf", "Parere.pdf", "Verbale.pdf"]);
  await selectAllUnits(window, 3);
  await window.click("Recupera…");
  await window.click("Pacchetto di archiviazione (AIP)");
  await injectFaults(server, [{ service: "recupero", fault: "truncatedZip" }]);
  await window.click("Scarica e verifica");
  await window.see("Per 1 non è stato possibile", "[role=dialog]");
  await window.see("2 pacchetti recuperati", "[role=dialog]");
  const out = await desk.folder("Recuperati");
  await window.click("Estrai in una cartella (2)…");
  await window.pick("Scegli una cartella", out);
  await window.see("2 pacchetti estratti", ".toasts");
  const folders = await readdir(out);
  assert.equal(folders.length, 2);
  for (const folder of folders) assert.ok((await readdir(join(out, folder))).includes("PIndexUD.xml"));
  await window.click("Chiudi", "[role=dialog] .footer");
  await expectStates(window, ["Verificato", "Verificato"]);
  await window.see("PIndexUD.xml", ".entries");
});

deskTest(
  "a key is asked about and retrieved, and so is the state of an object in pre-ingest",
  async (desk) => {
    const { window, server } = await withAccepted(desk, ["Decreto.pdf"]);
    await configure(server, (settings) => (settings.pre_ingest = { "lotto-7": "IN_CODA_VERS" }));
    await goTo(window, "Recuperi");
    await window.choose("Versato da altri", ["Stato di un oggetto in pre-ingest…"]);
    await window.fill("Chiave dell’oggetto", "lotto-7");
    await window.fill("Versatore", "STRUTTURA_PROVA");
    await window.click("Leggi lo stato");
    await window.see("nella coda di versamento", "[data-standing]");
    await window.click("Chiudi", "[role=dialog] .footer");

    await window.choose("Versato da altri", ["Stato e recupero per chiave…"]);
    await window.fill("Registro", "PG");
    await window.fill("Anno", String(YEAR));
    await window.fill("Numero", "404");
    await window.click("Leggi lo stato");
    await window.see("non conserva nulla con questa chiave", "[role=dialog] [role=alert]");
    await window.fill("Numero", "1");
    await window.click("Leggi lo stato");
    await window.see("AIP_GENERATO", "[data-standing]");
    await window.fill("Nomi dei file nel pacchetto", "Nomi originali");
    await window.click("Scarica e verifica");
    await window.see("Pacchetto verificato", ".verdict");
    assert.doesNotMatch((await window.texts(".entries")).join(), /DOC00001/);
  },
);
