import assert from "node:assert/strict";
import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { deskTest } from "./support/desk.js";
import { sha256 } from "./support/files.js";
import { inspector } from "./support/inspect.js";
import { expectStates, goTo, selectAllUnits, statesOf, UNDERSTOOD, withAccepted } from "./support/steps.js";

async function migrateAll(window, count, conservatore) {
  await selectAllUnits(window, count);
  await window.choose("Altre azioni", [count === 1 ? "Migra un’unità…" : `Migra ${count} unità…`]);
  await window.fill("Nuovo conservatore", conservatore);
}

deskTest("a migration to LegalDoc holds a unit whose reply was lost, then reconciles", async (desk) => {
  const { window, files } = await withAccepted(desk, ["a.pdf", "b.pdf", "c.pdf"]);
  const { look } = inspector(window, "migration");
  const remote = join(desk.archive, "practice", "legaldoc");
  await mkdir(join(remote, "faults"), { recursive: true });
  await writeFile(join(remote, "faults", sha256(files["b.pdf"])), '"loseReply"');

  await goTo(window, "Versamenti");
  await window.click("Migrazioni");
  await look("empty");
  await window.click("Nuova migrazione");
  await window.fill("Nuovo conservatore", "Aruba di prova");
  await look("new");
  await window.click("Mostra il piano");
  await window.see("non ha una mappatura", "[role=dialog]");
  await look("gaps");
  await window.click("Vai alle mappature");
  await window.see("Dal modello per le fatture attive", "[role=dialog]");
  assert.deepEqual(await window.texts("[role=dialog] [aria-pressed=true]"), ["Aruba DocFly"]);
  await window.click("Annulla", "[role=dialog]");
  await window.see("Per InfoCert LegalDoc");
  await window.click("Documento generico", ".map-list");
  await look("mapping");

  await migrateAll(window, 3, "LegalDoc di prova");
  await window.click("Mostra il piano");
  await window.click("Migra 3 unità");
  await window.see("Migrate 2 su 3");
  await expectStates(window, ["Migrata", "Da vedere", "Migrata"]);
  await look("held");
  await window.clickOn({ css: ".table-row", index: 1 });
  await window.click("Versamento a LegalDoc di prova");
  await window.click("Decidi…");
  await look("doubt");
  const summaries = (await readdir(join(remote, "documents"))).map(async (token) =>
    JSON.parse(await readFile(join(remote, "documents", token, "summary.json"))),
  );
  const stored = await Promise.all(summaries);
  await window.fill("Token del documento", stored.find(({ name }) => name === "a.pdf").token);
  await window.click("Verifica e prosegui");
  await window.see("non è b.pdf", "[role=dialog]");
  await window.fill("Token del documento", stored.find(({ name }) => name === "b.pdf").token);
  await window.click("Verifica e prosegui");
  await window.click("Leggi il rapporto");
  await look("receipt");
  await window.click("Vai alla migrazione");
  await window.see("Migrate 3 su 3");
  await window.clickOn({ css: ".table-row" });
  await look("chains");
  await window.click("Chiudi");
  const report = join(desk.home, "riconciliazione.csv");
  await window.click("Rapporto di riconciliazione");
  await window.pick("Salva con nome", report);
  await window.see("3 su 3", ".toasts");
  assert.equal((await readFile(report, "utf8")).split(sha256(files["b.pdf"])).length, 3);
  assert.equal((await readdir(join(remote, "documents"))).length, 3);

  await goTo(window, "Versamenti");
  await window.click("Modifica o annulla");
  await window.clickOn({ css: "[role=menuitem].danger" });
  await window.see("La motivazione resta solo in Faldone", "[role=dialog]");
  assert.doesNotMatch((await window.texts("[role=dialog]")).join(), /Va al conservatore|Differito/);
  await look("annul");
});

deskTest("a refused migration leads back to the migration, and an annulled one to the unit", async (desk) => {
  const { window, files } = await withAccepted(desk, ["a.pdf"]);
  const faults = join(desk.archive, "practice", "legaldoc", "faults");
  await mkdir(faults, { recursive: true });
  await writeFile(join(faults, sha256(files["a.pdf"])), '"refuse"');
  await migrateAll(window, 1, "LegalDoc di prova");
  await window.click("Mostra il piano");
  await window.click("Migra un’unità");
  await expectStates(window, ["Da vedere"]);
  await goTo(window, "Rapporti");
  await window.see("Migrazione rifiutata");
  assert.doesNotMatch((await window.texts("article")).join(), /Vai al campo|Correggi e reinvia/);
  await inspector(window, "migration").look("refused");

  await window.click("Vai alla migrazione");
  await window.click("Riprendi");
  await window.see("Migrate 1 su 1");
  await goTo(window, "Versamenti");
  await window.click("Modifica o annulla");
  await window.clickOn({ css: "[role=menuitem].danger" });
  await window.fill("Motivazione", "Versata per errore");
  await window.click(UNDERSTOOD);
  await window.click("Chiedi l’annullamento (1)");
  await window.click("Segui il versamento");
  await window.click("Riapri per versare di nuovo");
  await window.find({ css: '[data-path="oggetto"]' });
  assert.deepEqual(await statesOf(desk), ["draft"]);
});

deskTest("a hand-over is not preserved until the conservator's report quotes its hash", async (desk) => {
  const { window } = await withAccepted(desk, ["a.pdf"]);
  const { look } = inspector(window, "handover");
  const folder = await desk.folder("consegne");
  await goTo(window, "Configurazione");
  await window.click("Conservatori", ".subnav");
  const added = await window.addItem("conservatori", { nome: "Arancia", tipo: "handover" });
  await window.fillPath(`${added}/handover/folder`, folder);
  await window.fillPath(`${added}/posta/source`, "imap");
  await window.find({ css: `[data-path="${added}/posta/senders"]` });
  await look("setup");
  await window.fillPath(`${added}/posta/source`, "files");

  await migrateAll(window, 1, "Arancia");
  await window.click("Mostra il piano");
  await window.click("Migra un’unità");
  await expectStates(window, ["Attende l’esito"]);
  await goTo(window, "Versamenti");
  await expectStates(window, ["Da portare", "Accettato"]);
  await look("waiting");
  const [zip] = await readdir(folder);
  const report = join(desk.home, "rapporto.txt");
  for (const text of ["Tutto bene", `Ricevuto ${sha256(await readFile(join(folder, zip)))}`]) {
    await writeFile(report, text);
    await window.click("Registra la consegna…");
    await window.fill("Identificativo del conservatore per il pacchetto", "PDV-7");
    await window.fill("Rapporto del conservatore", report);
    await look("record");
    await window.click("Registra e verifica");
    await expectStates(window, [text === "Tutto bene" ? "Consegnato" : "Accettato", "Accettato"]);
  }
  assert.deepEqual(await statesOf(desk), ["accepted"]);
});

deskTest("a migration that has not left is abandoned, and its unit is free again", async (desk) => {
  const { window } = await withAccepted(desk, ["a.pdf"]);
  const { look } = inspector(window, "abandon");
  await desk.cli("queue", "--pause", "LegalDoc di prova");
  await migrateAll(window, 1, "LegalDoc di prova");
  await window.click("Mostra il piano");
  await window.clickOn({ css: "[role=dialog] [type=submit]", within: "body" });
  await window.click("Abbandona…");
  await look("question");
  await window.click("Abbandona la migrazione");
  await window.see("è stata abbandonata", "[role=grid]");
  await look("done");
  const [{ id }] = await desk.cli("list");
  assert.equal((await desk.cli("migrate", id, "--to", "LegalDoc di prova", "--plan")).ready, 1);
});
