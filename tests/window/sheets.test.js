import assert from "node:assert/strict";
import { deskTest } from "./support/desk.js";
import { pdf, writeFiles } from "./support/files.js";
import { inspector } from "./support/inspect.js";
import { goTo } from "./support/steps.js";

const DIALOG = "[role=dialog]";
const FOOTER = `${DIALOG} .footer`;
const look = (window, name) => inspector(window, "sheets").look(name, { isFailing: true });

async function chooseSheet(window, path) {
  await window.click("Scegli il foglio…", DIALOG);
  await window.pick("Scegli un file", path);
}

deskTest("the protocol's export fills drafts after a preview, and is undone", async (desk) => {
  const [register, ...files] = await writeFiles(await desk.folder("files"), {
    "registro.csv":
      "N. Prot.;Del;Contenuto;Nome file\n731;6/5/2024;Istanza di accesso;Istanza.pdf\n" +
      "802;9/5/2024;Parere legale;Parere.pdf\n803;9/5/2024;Di un’altra pratica;\n",
    "Istanza.pdf": pdf("Istanza"),
    "Parere.pdf": pdf("Parere"),
  });
  const window = await desk.openDemo();
  await desk.cli("import", files[0]);
  await desk.cli("import", files[1], "--set", "data=8/5/2024");
  await goTo(window, "Unità documentarie");
  await window.choose("Importa", ["Completa dal registro di protocollo…"]);
  await chooseSheet(window, register);
  await window.fill(undefined, "oggetto", '[data-column="C"]');
  await window.see("Istanza di accesso", ".sheet-changes");
  await window.see("ha «8/5/2024», e il foglio dice «09/05/2024»", DIALOG);
  await window.see("Riga 4: 803", DIALOG);
  await look(window, "join");
  await window.driver.evaluate(() => document.querySelector(".sheet-changes").scrollIntoView());
  await look(window, "join-changes");
  await window.click("Completa le bozze", FOOTER);
  await window.see("Parere legale", "[role=grid]");
  const numbers = async () => (await desk.cli("list")).map(({ numero }) => numero);
  assert.deepEqual(await numbers(), ["802", "731"]);
  await window.click("Annulla", ".toasts");
  await window.see("Parere.pdf", "[role=grid]");
  assert.deepEqual(await numbers(), ["1", "1"]);
});

deskTest(
  "a corrected row is previewed and updates its draft, and its fascicolo offers the join",
  async (desk) => {
    const rows = (oggetto) =>
      `Data;Oggetto;File;Fascicolo;Oggetto fascicolo\n6/5/2024;${oggetto};a.pdf;4;Posta\n`;
    const [first, second, register] = await writeFiles(await desk.folder("files"), {
      "primo.csv": rows("Solecito"),
      "secondo.csv": rows("Sollecito"),
      "registro.csv": "Numero;File\n55;a.pdf\n",
      "a.pdf": pdf("a"),
    });
    const window = await desk.openDemo();
    await desk.cli("import-table", first);
    await goTo(window, "Unità documentarie");
    await window.choose("Importa", ["Da un foglio di calcolo…"]);
    await chooseSheet(window, second);
    await window.see("Una bozza da correggere", DIALOG);
    await window.see("Solecito", ".sheet-changes");
    await look(window, "corrected");
    await window.click("Importa", FOOTER);
    await window.see("Sollecito", "[role=grid]");

    await goTo(window, "Fascicoli");
    await window.click("Posta", "[role=grid]");
    await window.choose("Altre azioni", ["Completa dal registro di protocollo…"], ".page-header");
    await chooseSheet(window, register);
    await window.see("Una bozza da completare", DIALOG);
    await window.click("Completa le bozze", FOOTER);
    await window.see("PG-2024-55", "[role=tree]");
  },
);

deskTest("a titolario's columns are matched, and what was sent keeps its words", async (desk) => {
  const [list, titolario] = await writeFiles(await desk.folder("files"), {
    "elenco.csv":
      "Numero;Data;File;Fascicolo;Oggetto fascicolo;Classifica;Chiusura\n7;6/5/2024;a.pdf;4;Tettoia;6.3;7/5/2024\n",
    "piano.csv": "Sigla;Materia;Anni\n6;Territorio;permanente\n6.3;Parole nuove;\n6.4;Cantieri;10\n",
    "a.pdf": pdf("a"),
  });
  const window = await desk.openDemo();
  await desk.cli("import-table", list);
  await desk.cli("submit", "--all", "--wait");
  await goTo(window, "Configurazione");
  await window.click("Titolario", ".subnav");
  await window.click("Importa da file…");
  await window.pick("Scegli un file", titolario);
  await window.see("manca la riga di intestazione", DIALOG);
  await window.fill(undefined, "codice", '[data-column="A"]');
  await window.fill(undefined, "descrizione", '[data-column="B"]');
  await window.see("3 voci", DIALOG);
  await look(window, "titolario-import");
  await window.click("Importa", FOOTER);
  await window.see("Permanente, dalla voce superiore", '[data-path="titolario/1"]');
  await look(window, "titolario");

  await window.click("Tipologie", ".subnav");
  await window.click("Documento generico", '[data-path="tipologie"]');
  await window.fillPath("tipologie/0/nome", "Atto");
  await window.click("Pubblica");
  await window.see("«Documento generico» diventa «Atto»", DIALOG);
  await look(window, "publish");
  await window.click("Pubblica", FOOTER);
  await window.see("Versione 2 in vigore");

  await goTo(window, "Fascicoli");
  await window.click("Tettoia", "[role=grid]");
  await window.see("Edilizia privata", ".chosen-voce");
});

deskTest(
  "a conservator that a tipologia names is not removed, and a broken file is named in Italian",
  async (desk) => {
    const [broken] = await writeFiles(await desk.folder("files"), { "rotto.xml": "<a><b></a>" });
    const window = await desk.openDemo();
    await goTo(window, "Configurazione");
    await window.click("Conservatori", ".subnav");
    await window.click("Rimuovi", '[data-path="conservatori/1"]');
    await window.see("non si può togliere", ".toasts");
    assert.doesNotMatch((await window.texts(".toasts")).join(), /Rimosso/);
    await window.see("Aruba", '[data-path="conservatori/1"]');

    await window.click("Titolario", ".subnav");
    await window.click("Importa da file…");
    await window.pick("Scegli un file", broken);
    await window.see("un elemento non è chiuso come è stato aperto", DIALOG);
  },
);
