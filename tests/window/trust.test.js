import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { deskTest } from "./support/desk.js";
import { sha256 } from "./support/files.js";
import { inspector } from "./support/inspect.js";
import { goTo, select, selectAllUnits, withAccepted } from "./support/steps.js";

function storedPath(archive, content) {
  const hash = sha256(content);
  return join(archive, "files", hash.slice(0, 2), hash);
}

function asArchivist(desk) {
  desk.env.USERNAME = "m.rossi";
  return withAccepted(desk, ["Decreto.pdf"]);
}

deskTest("an altered file is repaired, a released one comes back, and the trail tells both", async (desk) => {
  const { window, files } = await asArchivist(desk);
  const stored = storedPath(desk.archive, files["Decreto.pdf"]);
  const { look } = inspector(window, "trust");
  await writeFile(stored, "guasto");
  await goTo(window, "Custodia");
  await window.click("Verifica ora");
  await window.see("Il file Decreto.pdf (PG-", ".flaws");
  await look("flawed");
  await goTo(window, "Panoramica");
  await window.click("Apri Custodia");
  await window.click("Ripara i file");
  await window.see("L’archivio è integro", ".verdict");
  assert.equal(await readFile(stored, "utf8"), files["Decreto.pdf"]);

  await selectAllUnits(window, 1);
  await window.see("Recupera…", ".selecting");
  await window.choose("Altre azioni", ["Libera le copie locali…"]);
  await window.see("sarà cancellato da questo computer", "[role=dialog]");
  await look("release");
  await window.click("Libera le copie");
  await window.see("Copie locali liberate: 1", ".toasts");
  assert.ok(!existsSync(stored));
  await window.clickOn({ css: ".table-row" });
  await select(window, "documento", "Decreto.pdf");
  await window.clickOn({ css: ".inspector .tab", index: 1 });
  await window.see("La copia locale di questo file è stata liberata", ".inspector");
  await look("released");
  await window.click("Riporta i file");
  await window.find({ css: "canvas" });
  assert.equal(await readFile(stored, "utf8"), files["Decreto.pdf"]);

  await goTo(window, "Custodia");
  await window.click("Registro delle attività");
  await window.fill("Unità o fascicolo: chiave o parole", "decreto");
  for (const told of ["m.rossi", "Riparato il file", "Liberata la copia locale", "Riportato nell’archivio"]) {
    await window.see(told, ".table");
  }
  await look("trail");
  await window.fill("Al giorno", "1/1/2020");
  await window.see("Nessun risultato");
});

deskTest("an archive is backed up, exported, and restored from the first screen", async (desk) => {
  const { window, files } = await asArchivist(desk);
  const old = ["data=1/1/2010", "fascicoli/0/classifica=1.8"].flatMap((value) => ["--set", value]);
  await desk.cli("import", join(desk.home, "files/Decreto.pdf"), ...old);
  await desk.cli("submit", "--all", "--wait");
  const { look, lookAtEach } = inspector(window, "trust");
  await goTo(window, "Custodia");
  await window.click("Scadenze");
  await window.see("31/12/2015", ".table");

  const [backup, out] = [await desk.folder("Backup"), await desk.folder("Esportazioni")];
  await window.click("Backup ed esportazione");
  await window.click("Scegli la cartella e fai il backup…");
  await window.pick("Scegli una cartella", backup);
  await window.see("Backup completato", ".toasts");
  await window.fill("Backup automatico", "Ogni giorno");
  await look("copies");
  await window.click("Esporta tutto…");
  await window.pick("Scegli una cartella", out);
  await window.see("Archivio esportato", "[role=dialog]");
  await window.click("Chiudi", "[role=dialog] .footer");
  const [bag] = await readdir(out);
  const manifest = await readFile(join(out, bag, "manifest-sha256.txt"), "utf8");
  assert.ok(manifest.includes(sha256(files["Decreto.pdf"])));
  for (const choice of ["English", "Dark"]) await window.prefer(choice);
  await lookAtEach(".custodia .tab", "en-dark");
  for (const choice of ["Italiano", "Chiaro"]) await window.prefer(choice);

  await goTo(window, "Configurazione");
  await window.click("Archivio e tastiera", ".subnav");
  await window.click("Chiudi l’archivio");
  await window.see("Ripristina un backup…", ".welcome");
  await look("welcome");
  await window.click("Ripristina un backup…");
  await window.fill("Cartella del backup", await desk.folder("non un backup"));
  await window.fill("Cartella del nuovo archivio", join(desk.home, "Nuovo"));
  await window.click("Ripristina e verifica");
  // The dialog comes back with its error, and with the new folder still in it.
  await window.find({ css: "[role=alert]", within: "[role=dialog]" });
  await window.fill("Cartella del backup", backup);
  await window.click("Ripristina e verifica");
  await window.see("Ogni file è stato verificato", "[role=dialog]");
  await look("restored");
  await window.click("Apri l’archivio ripristinato");
  await selectAllUnits(window, 2);
  const restored = storedPath(join(desk.home, "Nuovo"), files["Decreto.pdf"]);
  assert.equal(await readFile(restored, "utf8"), files["Decreto.pdf"]);
});
