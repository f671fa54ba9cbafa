import assert from "node:assert/strict";
import { deskTest } from "./support/desk.js";
import { pdf, writeFiles } from "./support/files.js";
import { injectFaults, received } from "./support/practice.js";
import { freePort } from "./support/processes.js";
import { dropAndImport, expectStates, goTo, newFascicolo, send, TREE } from "./support/steps.js";
import { until } from "./support/wait.js";

/** Opens a unit that is ready to send, and tries it without sending it. */
async function tryUnit(desk) {
  const paths = await writeFiles(await desk.folder("files"), { "Decreto.pdf": pdf("Decreto") });
  const window = await desk.openDemo();
  await goTo(window, "Unità documentarie");
  await window.dropFiles(paths, { css: ".drop-area" });
  await window.click("Decreto.pdf", "[role=grid]");
  await window.click("Prova senza versare");
  await window.see("Il conservatore accetterebbe questa unità", "[role=dialog]");
  await window.click("Chiudi", "[role=dialog] .footer");
  return window;
}

deskTest("a dry run stores nothing and leaves a draft", async (desk) => {
  await tryUnit(desk);
  assert.deepEqual(await received(desk.archive, "unita"), []);
  assert.deepEqual(
    (await desk.cli("list")).map(({ state }) => state),
    ["draft"],
  );
});

deskTest("a rapporto with a wrong hash is never shown as accepted", async (desk) => {
  const window = await tryUnit(desk);
  await injectFaults(desk.archive, [{ service: "unita", fault: "wrongFileHash" }]);
  await send(window);
  await expectStates(window, ["In conflitto"]);
  await window.click("Leggi il rapporto");
  await window.see("non considerarlo conservato", ".verdict");
  await window.see("Decreto.pdf", "[data-hash=true][data-agrees=false]");
  assert.doesNotMatch((await window.texts("main")).join(), /Accettato/);
});

deskTest("a refused fascicolo says why, is reopened and is then accepted", async (desk) => {
  const paths = await writeFiles(await desk.folder("files"), { "Decreto.pdf": pdf("Decreto") });
  const window = await desk.openDemo();
  const dates = { dataApertura: "1/2/2025", dataChiusura: "1/3/2025" };
  await newFascicolo(window, { oggetto: "Da correggere", classificazione: "6.3", ...dates });
  await window.dropFiles(paths, TREE);
  await window.see("Decreto.pdf", ".tree-row");
  // Only the conservator can know that no system has preserved this unit.
  await window.choose("Aggiungi", ["Un’unità conservata da un altro sistema"], ".content-pane");
  await window.see("Chiave da indicare", ".form-pane h2");
  await window.fillPaths(
    { "chiave/registro": "PG", "chiave/anno": "2019", "chiave/numero": "404", impronta: "a".repeat(64) },
    "contenuto/1/",
  );
  await send(window);
  await expectStates(window, ["Rifiutato", "Accettato"]);
  assert.deepEqual(await received(desk.archive, "fascicoli"), []);

  await window.click("Leggi il rapporto");
  await window.see("FASC-003-003", ".notice");
  await window.see("PG-2019-404", "[data-presence=absent]");
  await window.click("Correggi e reinvia");
  await window.see("Motivi dell’ultimo rifiuto");
  await window.click("PG-2019-404", "[role=tree]");
  await window.press("Delete");
  await window.gone(".tree-row.chiave");
  await send(window);
  await expectStates(window, ["Accettato", "Rifiutato", "Accettato"]);
  assert.equal((await received(desk.archive, "fascicoli")).length, 1);
  assert.equal((await received(desk.archive, "unita")).length, 1);
  await window.click("Leggi il rapporto");
  await window.see("Presenti: 1 · Assenti: 0", "article");
});

/** The quick retries are over, so nothing more happens unless the user asks. */
function untilRetriesSlowDown(window, count) {
  return until(
    "the slow retries",
    async () => {
      const times = (await window.texts(".table-row .standing")).map((text) =>
        text.replace(/.* (\d+)\/(\d+)\/(\d+) /, "$3-$2-$1T"),
      );
      return times.filter((time) => new Date(time) - Date.now() > 120_000).length === count;
    },
    120,
  );
}

deskTest(
  "a conservator that cannot be reached is explained, and each unit withdrawn or tried again",
  async (desk) => {
    const paths = await writeFiles(await desk.folder("files"), {
      "Decreto.pdf": pdf("Decreto"),
      // Large, so that the connection fails while the file is still being read.
      "Errore.pdf": pdf("Errore") + " ".repeat(2_000_000),
    });
    const port = await freePort();
    const window = await desk.openDemo("--parer-url", `http://127.0.0.1:${port}`);
    await goTo(window, "Unità documentarie");
    await dropAndImport(window, paths, { css: ".drop-area" });
    await window.see("2 unità", ".footer");
    await window.click("Seleziona tutto");
    await send(window);
    await untilRetriesSlowDown(window, 2);
    await window.see("127.0.0.1", "article .notice");

    await window.click("Errore.pdf", "[role=grid]");
    await window.see("Errore.pdf", "article");
    await window.click("Ritira dalla coda");
    await window.see("Bozza", ".page-header");
    const server = await desk.startSandbox(port);
    await goTo(window, "Versamenti");
    await window.click("Decreto.pdf", "[role=grid]");
    await window.click("Riprova ora");
    await window.see("Accettato", "article .badge");
    await window.see("Ritirato", ".table-row");
    assert.deepEqual(
      (await received(server, "unita")).map(({ files }) => files[0].name),
      ["Decreto.pdf"],
    );
  },
);
