import assert from "node:assert/strict";
import { deskTest } from "./support/desk.js";
import { pdf, writeFiles } from "./support/files.js";
import { inspector } from "./support/inspect.js";
import { received } from "./support/practice.js";
import {
  expectStates,
  goTo,
  selectAllUnits,
  send,
  statesOf,
  UNDERSTOOD,
  withAccepted,
} from "./support/steps.js";

const keyOf = (numero) => `PG-${new Date().getFullYear()}-${numero}`;
const numbersHeld = async (server) => (await received(server, "unita")).map(({ numero }) => numero);

deskTest("a partly refused annulment says what became of each unit, and frees only its key", async (desk) => {
  const { window, server } = await withAccepted(desk, ["Decreto.pdf", "Parere.pdf", "Verbale.pdf"]);
  const [, archived, passing] = await received(server, "unita");
  await archived.setState("IN_ARCHIVIO");
  await passing.setState("VERSAMENTO_IN_ARCHIVIO");
  await selectAllUnits(window, 3);
  await window.choose("Altre azioni", ["Annulla i versamenti (3)…"]);
  await window.see("Senza forzare, 1 voce sarà rifiutata", "[role=dialog]");
  assert.deepEqual((await window.texts(".candidates .badge")).sort(), [
    "Annullabile",
    "Annullabile solo forzando",
    "Non annullabile",
  ]);

  const disabled = { css: "[type=submit]:disabled", name: "Chiedi l’annullamento (2)" };
  await window.click(UNDERSTOOD);
  await window.find(disabled);
  await window.click(UNDERSTOOD);
  await window.fill("Motivazione", "Versati per errore <due volte>");
  await window.find(disabled);
  await window.click(UNDERSTOOD);
  await window.click("Chiedi l’annullamento (2)");

  await window.see("Annullato solo in parte: 1 su 2", ".verdict");
  await window.see(keyOf(1), "[data-outcome=annulled]");
  await window.see(keyOf(2), "[data-outcome=refused]");
  await window.see("IN_ARCHIVIO", "[data-outcome=refused]");
  await window.see("Versati per errore <due volte>", "article");
  assert.deepEqual(await statesOf(desk), ["annulled", "accepted", "accepted"]);
  assert.deepEqual(await numbersHeld(server), ["2", "3"]);

  await window.click("Segui il versamento", "[data-outcome=annulled]");
  await window.click("Riapri per versare di nuovo");
  await send(window);
  await window.see("Accettato", "article .badge");
  assert.deepEqual(await numbersHeld(server), ["1", "2", "3"]);
});

deskTest("a deferred annulment annuls nothing until the conservator has decided", async (desk) => {
  const { window, server } = await withAccepted(desk, ["Decreto.pdf"]);
  await goTo(window, "Versamenti");
  await window.choose("Modifica o annulla", [`Annulla il versamento di ${keyOf(1)}…`]);
  await window.fill("Motivazione", "Documento errato");
  await window.click("Differito");
  await window.click(UNDERSTOOD);
  await window.click("Chiedi l’annullamento (1)");
  await window.see("non è ancora annullato", ".verdict");
  await window.click("Verifica ora");
  await window.see("non è cambiato nulla", ".toasts");
  assert.deepEqual(await statesOf(desk), ["accepted"]);

  const [unit] = await received(server, "unita");
  await unit.setState("ANNULLATA");
  await window.click("Verifica ora");
  await window.see("Annullamento confermato", ".verdict");
  assert.deepEqual(await statesOf(desk), ["annulled"]);
});

deskTest("a second request names the first, which a person can close", async (desk) => {
  const { window } = await withAccepted(desk, ["Decreto.pdf"]);
  const [{ id }] = await desk.cli("list");
  await desk.cli("annul", id, "--motivazione", "Documento errato", "--deferred", "--yes");
  await goTo(window, "Versamenti");
  await window.choose("Modifica o annulla", [`Annulla il versamento di ${keyOf(1)}…`]);
  await window.see("questa sarebbe la seconda", "[role=dialog]");
  await window.press("Escape");
  await goTo(window, "Annullamenti");
  await window.click("È stata respinta…");
  await window.click("Chiudi la richiesta");
  await window.see("Nulla è stato annullato", ".verdict");
  assert.deepEqual(await statesOf(desk), ["accepted"]);
});

deskTest("a preserved unit gains a document, which is then retrieved by itself", async (desk) => {
  const { window, server } = await withAccepted(desk, ["Decreto.pdf"]);
  const [path] = await writeFiles(desk.home, { "Ricevuta.pdf": pdf("Ricevuta") });
  await goTo(window, "Versamenti");
  await window.choose("Modifica o annulla", ["Aggiungi un documento…"]);
  await window.pick("Scegli i file", path);
  await window.click("Annesso");
  await window.click("Continua");
  await window.fillPath("documenti/1/descrizione", "Ricevuta di consegna");
  await send(window);
  await expectStates(window, ["Accettato", "Accettato"]);
  await window.see("Aggiunta di un documento", "article");
  const [unit] = await received(server, "unita");
  assert.equal(await unit.bytesOf(unit.files[1]), pdf("Ricevuta"));

  await window.click("Recupera…");
  await window.fill("Che cosa", "Annesso: Ricevuta di consegna");
  await window.click("Scarica e verifica");
  await window.see("Pacchetto verificato", ".verdict");
  assert.deepEqual(await window.texts(".entry .break"), ["Ricevuta.pdf"]);
});

deskTest("a refused update leaves the unit as it was, and is accepted once it is forced", async (desk) => {
  const { window, server } = await withAccepted(desk, ["Decreto.pdf"]);
  const oggetto = async () => (await desk.cli("list"))[0].oggetto;
  await (await received(server, "unita"))[0].setState("IN_ARCHIVIO");
  await goTo(window, "Versamenti");
  await window.click("Chiedi ora");
  await window.see("È in archivio", "[data-standing]");
  await window.choose("Modifica o annulla", ["Aggiorna i metadati…"]);
  await window.find({ css: ".amended-parts" });
  await window.fillPath("oggetto", "Decreto di nomina");
  assert.deepEqual(await window.texts('[data-path^="chiave"]'), []);
  await send(window);
  await expectStates(window, ["Rifiutato", "Accettato"]);
  assert.equal(await oggetto(), "Decreto.pdf");

  await window.click("Correggi e reinvia");
  await window.see("UD-013-003", ".finding");
  assert.equal(await window.value("oggetto"), "Decreto di nomina");
  await window.click("Invia");
  await window.click("Forza la modifica");
  await window.click("Invia", "[role=dialog]");
  await expectStates(window, ["Accettato", "Rifiutato", "Accettato"]);
  assert.equal(await oggetto(), "Decreto di nomina");
  assert.equal((await received(server, "unita"))[0].updates.length, 1);
});

deskTest("a fascicolo is retrieved as an AIP, then annulled without its units", async (desk) => {
  const window = await desk.open();
  await window.click("Apri l’archivio dimostrativo");
  await goTo(window, "Fascicoli");
  await window.click("Accettato", "[role=grid]");
  await window.click("Recupera…");
  assert.deepEqual(
    await window.find({ css: ".option-card" }).then(() => window.texts(".option-card strong")),
    ["Pacchetto di archiviazione (AIP)"],
  );
  await window.click("Scarica e verifica");
  await window.see("Pacchetto verificato", ".verdict");
  await window.see("PIndexFA.xml", ".entries");

  await window.choose("Altre azioni", ["Apri l’unità o il fascicolo"]);
  await window.click("Annullamento");
  await window.clickOn({ css: "[role=menuitem].danger" });
  await window.see("Le sue unità restano conservate", "[role=dialog]");
  assert.doesNotMatch((await window.texts("[role=dialog]")).join(), /Differito/);
  await window.fill("Motivazione", "Chiuso per errore");
  await window.click(UNDERSTOOD);
  await window.click("Chiedi l’annullamento (1)");
  await window.see("Annullamento confermato", ".verdict");
  await goTo(window, "Unità documentarie");
  await window.see("Accettato", ".table-row");
  assert.doesNotMatch((await window.texts(".table-row")).join(), /Annullato/);
});

deskTest("a preserved fascicolo calls for attention once one of its units is annulled", async (desk) => {
  const window = await desk.openDemo();
  const [unit] = (await desk.cli("demo")).filter(({ kind }) => kind === "unita");
  await desk.cli("annul", unit.id, "--yes", "--force", "--motivazione", "Versata per errore");
  await window.see("non è più conservata", ".overview");
  await window.clickOn({ css: ".overview .line" });
  await window.click("Leggi il rapporto");
  await window.see("Accettato, ma ora incompleto", ".verdict");
  await window.see(`${unit.registro}-${unit.anno}-${unit.numero}`, ".verdict");
  await inspector(window, "it-light").look("rapporto-incompleto");
});

deskTest("nothing that only ParER has is offered for what Aruba holds", async (desk) => {
  const window = await desk.open();
  await window.click("Apri l’archivio dimostrativo");
  await goTo(window, "Unità documentarie");
  await window.click("Fattura attiva", "[role=grid]");
  await send(window);
  await window.click("Posta di prova (1)");
  await window.click("Accettato", ".outcome");
  await window.click("Registra un esito");
  await window.see("Accettato", "article .badge");
  await window.see("Aruba di prova", "article");
  assert.doesNotMatch((await window.texts("article")).join(), /Recupera…|Modifica o annulla|Chiedi ora/);
  await window.click("Leggi il rapporto");
  await window.click("Testo del rapporto");
  await window.see("Preso in carico", ".xml");

  await goTo(window, "Annullamenti");
  await window.click("Chiedi un annullamento…");
  await window.see("PG-", "[role=option]");
  assert.doesNotMatch((await window.texts("[role=option]")).join(), /FA-/);
});
