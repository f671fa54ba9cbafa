import assert from "node:assert/strict";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { deskTest } from "./support/desk.js";
import { writeFiles } from "./support/files.js";
import { inspector } from "./support/inspect.js";
import { run } from "./support/processes.js";
import { expectStates, goTo, importInvoice, selectAllUnits, withAccepted } from "./support/steps.js";
import { until } from "./support/wait.js";

const DIALOG = "[role=dialog]";

/** Each tile of Panoramica shows its count, and opens a list of as many rows. */
async function expectTiles(window, counts) {
  for (const [index, count] of counts.entries()) {
    await goTo(window, "Panoramica");
    await until(`the tiles ${counts}`, async () => {
      assert.deepEqual((await window.texts(".tile strong")).map(Number), counts);
      return true;
    });
    await window.clickOn({ css: ".tile", index });
    await window.gone(".tile, .empty .spin");
    await until(`${count} rows`, async () => (await window.texts(".table-row")).length === count);
  }
}

deskTest("after a restore, invoices for Aruba wait until a person has looked in the portal", async (desk) => {
  const { window: original } = await withAccepted(desk, ["Decreto.pdf"]);
  const files = { "a.xml": "<a/>", "b.xml": "<b/>", "c.xml": "<c/>", "d.xml": "<d/>" };
  const paths = await writeFiles(await desk.folder("fatture"), files);
  const ids = [];
  for (const [number, path] of paths.entries()) ids.push(await importInvoice(desk, path, String(number)));
  const [backup, restored] = [await desk.folder("Backup"), join(desk.home, "Nuovo")];
  await desk.cli("backup", backup);
  await desk.cli("submit", ids[0], "--wait");
  const mailbox = join(desk.archive, "practice/aruba/posta");
  const report = join(
    mailbox,
    (await readdir(mailbox, { recursive: true })).find((name) => name.endsWith(".eml")),
  );
  await original.close();
  await desk.cli("restore", backup, restored);
  desk.archive = restored;

  const window = await desk.openDemo();
  const { look } = inspector(window, "doubt");
  await expectTiles(window, [0, 4, 0, 0, 0, 1]);
  await selectAllUnits(window, 5);
  await window.click("Invia");
  await window.click("Invia", DIALOG);
  await window.see("Decidi per tutti…", ".failures");
  await window.see("cercalo nel suo portale", ".side");
  await look("held");

  // The first invoice was sent after the backup, and its report settles it.
  await window.click("FA-2015-1 · Unità documentaria", "[role=grid]");
  await window.see("FA-2015-1", ".side h2");
  await window.click("Decidi…");
  await look("one");
  await window.click("Apri il rapporto…", DIALOG);
  await window.pick("Scegli i file", report);
  await window.click("Accettato", ".outcome");
  await window.click("Registra un esito");
  await window.see("Accettato", ".side .badge");

  await window.click("FA-2015-2 · Unità documentaria", "[role=grid]");
  await window.click("Decidi…");
  await window.click("Il conservatore non lo ha", DIALOG);
  await window.click("Invia ora", DIALOG);
  await window.see("Consegnato", ".side");
  await expectTiles(window, [0, 0, 2, 1, 0, 2]);
  await goTo(window, "Panoramica");
  await look("tiles");

  await goTo(window, "Versamenti");
  await window.click("Decidi per tutti…");
  await window.see("FA-2015-4", DIALOG);
  await window.clickOn({ css: "input[type=checkbox]" });
  await look("all");
  await window.click("Invia ora", DIALOG);
  await expectStates(window, ["Accettato", "Consegnato", "Consegnato", "Consegnato", "Accettato"]);

  await goTo(window, "Custodia");
  await window.click("Backup ed esportazione");
  await window.see("non usare quella dell’originale");
  await look("backup");
});

deskTest("a background job that fails is shown in Panoramica, and logged", async (desk) => {
  const window = await desk.openDemo();
  const breaking =
    "import sqlite3, sys; sqlite3.connect(sys.argv[1], timeout=30).execute('ALTER TABLE file_texts RENAME COLUMN sha256 TO lost')";
  await run("python3", ["-c", breaking, join(desk.archive, "faldone.sqlite")]);
  await window.see("L’indice di ricerca non si aggiorna", ".notice");
  await inspector(window, "doubt").look("stalled-job");
  assert.match(
    await readFile(join(desk.archive, "logs/faldone.0.log"), "utf8"),
    /WARN job Indexing: Fault error-database/,
  );
});
