import assert from "node:assert/strict";
import { deskTest } from "./support/desk.js";
import { configure, injectFaults, received } from "./support/practice.js";
import { expectStates, goTo, selectAllUnits, send, statesOf, withDrafts } from "./support/steps.js";

deskTest("what is scheduled waits for its time, and can be sent at once or withdrawn", async (desk) => {
  const { window, server } = await withDrafts(desk, ["Decreto.pdf", "Verbale.pdf"]);
  await selectAllUnits(window, 2);
  await window.click("Invia");
  await window.click("Invia più tardi");
  await window.fill("Data e ora dell’invio", "1/1/2020 10:00");
  await window.click("Programma l’invio");
  await window.see("già passato", "[role=dialog] [role=alert]");
  await window.fill("Data e ora dell’invio", "31/12/2090 18:30");
  await window.click("Programma l’invio");
  await expectStates(window, ["In coda", "In coda"]);
  await window.see("Programmato per il 31/12/2090 18:30", ".table-row");

  await window.click("Decreto.pdf", "[role=grid]");
  await window.see("Decreto.pdf", "article");
  await window.click("Invia subito");
  await window.see("Accettato", "article .badge");
  await window.choose("Gestisci la coda", ["Ritira tutto ciò che è in coda…"]);
  await window.click("Ritira dalla coda", "[role=dialog]");
  await window.see("Ritirato", ".table-row");
  assert.deepEqual(await statesOf(desk), ["accepted", "draft"]);
  assert.equal((await received(server, "unita")).length, 1);
});

deskTest("nothing leaves during a pause, and refusals are then grouped by their cause", async (desk) => {
  const { window, server } = await withDrafts(desk, ["Decreto.pdf", "Parere.pdf", "Verbale.pdf"]);
  await configure(
    server,
    ({ registri }) => (registri.find(({ code }) => code === "PG").number_pattern = "1"),
  );
  await goTo(window, "Versamenti");
  await window.choose("Gestisci la coda", ["Sospendi gli invii a ParER di prova"]);
  await selectAllUnits(window, 3);
  await send(window);
  await window.see("sono sospesi. In attesa: 3", ".page-body > .notice");
  assert.deepEqual(await statesOf(desk), ["queued", "queued", "queued"]);

  await window.click("Riprendi gli invii", ".page-body > .notice");
  await window.see("Accettato", ".table-row");
  await window.see("2", ".failures .count");
  await window.see("UD-007-001", ".failures");
  await window.click("Mostra", ".failures");
  await expectStates(window, ["Rifiutato", "Rifiutato"]);
  assert.doesNotMatch((await window.texts(".failures")).join(), /Riprova/);
});

deskTest("the connection test names the step that fails, and passes once that is mended", async (desk) => {
  const { window, server } = await withDrafts(desk, ["Decreto.pdf"]);
  let password;
  await configure(server, (settings) => ([password, settings.password] = [settings.password, "cambiata"]));
  await goTo(window, "Configurazione");
  await window.click("Conservatori", ".subnav");
  await window.click("ParER di prova");
  await window.click("Prova la connessione");
  await window.see("Si ferma al passo «Utente e password»", "[role=dialog]");
  await window.see("Collegamento al server", "[data-result=passed]");

  await configure(server, (settings) => (settings.password = password));
  await window.click("Riprova");
  await window.see("La connessione funziona", "[role=dialog]");
  assert.deepEqual(await received(server, "unita"), []);
});

deskTest("a unit whose fate cannot be learnt is reopened only after a warning", async (desk) => {
  const { window, server } = await withDrafts(desk, ["Decreto.pdf"]);
  await injectFaults(server, [{ service: "unita", fault: "cutBeforeStorage" }]);
  await configure(server, (settings) => (settings.struttura = "RINOMINATA"));
  await selectAllUnits(window, 1);
  await send(window);
  await window.click("Riapri…");
  await window.see("potrebbe averlo già", "[role=dialog]");
  assert.deepEqual(await statesOf(desk), ["unconfirmed"]);
  await window.click("Riapri comunque");
  await window.see("Bozza", ".page-header");
  assert.deepEqual(await statesOf(desk), ["draft"]);
});
