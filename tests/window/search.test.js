import assert from "node:assert/strict";
import { deskTest } from "./support/desk.js";
import { pdf, writeFiles } from "./support/files.js";
import { inspector } from "./support/inspect.js";
import { goTo } from "./support/steps.js";

const BOX = "Parole, numeri, nomi, URN o impronte";

deskTest("a search finds text inside files as it is typed, shows the passage, and filters", async (desk) => {
  const window = await desk.openDemo();
  const { look } = inspector(window, "search");
  await window.press("ctrl+k");
  await window.see("Che cosa cerchi?");
  await look("empty");

  const [ordinanza, ...others] = await writeFiles(await desk.folder("files"), {
    "Ordinanza.pdf": pdf("Si ordina la chiusura del ponte sul torrente", "<img src=x> per lavori urgenti"),
    "Nota.txt": "Il sopralluogo in località Ponte Vecchio è rinviato.",
    "Guasto.pdf": "%PDF-1.4 e poi nulla",
  });
  await desk.cli("import", ordinanza, "--set", "chiave/registro=DET");
  await desk.cli("import", ...others);
  await window.fill(BOX, "PONT");
  await window.see("2 risultati", ".footer");
  await window.see("Ordinanza.pdf: Si ordina la chiusura del ponte sul torrente <img src=x>", ".table");
  assert.deepEqual((await window.texts("mark")).sort(), ["Ponte", "ponte"]);
  await window.see("Di 1 file non si è potuto leggere il testo", ".footer");
  await look("results");

  await window.fill("Registro", "DET");
  await window.see("1 risultato", ".footer");
  await window.fill(BOX, '"( OR *');
  await window.see("Nessun risultato");

  await goTo(window, "Unità documentarie");
  await window.fill("Cerca per oggetto o chiave", "localita");
  await window.click("Cerca anche nei file");
  await window.see("località", "mark");
  await window.press("Down", "Return");
  await window.see("Nota.txt", ".composer h1");
});

deskTest(
  "a list remembers its search until the archive is closed, and Caps Lock spoils no shortcut",
  async (desk) => {
    const window = await desk.open();
    await window.click("Apri l’archivio dimostrativo");
    await goTo(window, "Unità documentarie");
    await window.find({ css: ".table-row" });
    await window.press("Caps_Lock", "ctrl+f", "Caps_Lock");
    await window.find({ css: "input[type=search]:focus" });
    await window.fill("Cerca per oggetto o chiave", "introvabile");
    await goTo(window, "Panoramica");
    await goTo(window, "Unità documentarie");
    await window.see("Nessun risultato");

    await goTo(window, "Configurazione");
    await window.click("Archivio e tastiera");
    await window.click("Chiudi l’archivio");
    await window.clickOn({ css: ".welcome .section button" });
    await goTo(window, "Unità documentarie");
    await window.find({ css: ".table-row" });
  },
);
