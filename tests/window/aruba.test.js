import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { deskTest } from "./support/desk.js";
import { startDovecot } from "./support/dovecot.js";
import { writeFiles } from "./support/files.js";
import { inspector } from "./support/inspect.js";
import { run } from "./support/processes.js";
import {
  documentMenu,
  expectStates,
  goTo,
  importInvoice,
  select,
  send,
  statesOf,
  TREE,
} from "./support/steps.js";

const single = (namespace, name) =>
  `<singlemetadata><namespace>${namespace}</namespace><name>${name}</name><value></value></singlemetadata>`;
const PARTS = ["codicefiscale", "cognome", "denominazione", "nome", "partitaiva"];
const BLANK_IPDV = `<?xml version="1.0" encoding="UTF-8"?>
<PDV><pdvid>@PDVID@</pdvid><docClass namespace="conservazione.docExt">4321__Fatture_attive</docClass><files><file>
<docid>@DOCID@</docid><filename>@FILENAME@</filename><mimetype>@MIMETYPE@</mimetype><metadata><mandatory>
${single("conservazione.doc", "dataDocumentoTributario")}${single("conservazione.doc", "oggettodocumento")}
<complexmetadata namespace="conservazione.doc" name="destinatario" namespaceNode="conservazione.soggetti" nodeName="soggetto">
${PARTS.map((name) => single("conservazione.soggetti", name)).join("")}</complexmetadata>
</mandatory></metadata></file></files></PDV>`;
const INVOICE = "<Fattura>Noleggio</Fattura>";
const SHEET = '<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"/>';

const source = (path) => ({ css: `[data-source="${path}"]` });
const target = (name) => ({ css: `[data-name="${name}"] [data-row]` });
const look = (window, name) => inspector(window, "aruba").look(name);

async function filesUnder(dir) {
  const entries = await readdir(dir, { recursive: true, withFileTypes: true });
  return entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
}

deskTest("a Fattura attiva is mapped in the editor, and its IPdV arrives as built", async (desk) => {
  const [blank, invoice, sheet] = await writeFiles(await desk.folder("files"), {
    "IPDV.xml": BLANK_IPDV,
    "fattura.xml": INVOICE,
    "stile.xsl": SHEET,
  });
  const window = await desk.openDemo();
  await importInvoice(desk, invoice, "7/A");
  await goTo(window, "Unità documentarie");
  await window.click("Noleggio della sala <civica>", "[role=grid]");
  await window.dropFiles([sheet], TREE);
  await documentMenu(window, "stile.xsl", ["Sposta", "Come sottocomponente di…"]);
  await window.click("fattura.xml", "[role=listbox]");
  await select(window, "sottocomponente", "stile.xsl");
  await window.fillPath("documenti/0/componenti/0/sottocomponenti/0/tipo", "Foglio di trasformazione");

  await goTo(window, "Configurazione");
  await window.click("Mappature", ".subnav");
  await look(window, "list");
  await window.dropFiles([blank], { css: '[data-tipologia="Fattura attiva"]' });
  await window.click("Crea");
  await window.see("3 metadati", "[role=dialog]");
  await window.click("Chiudi", "[role=dialog] .footer");
  await window.see("4321__Fatture_attive", "h1");
  await window.see("Forse: Cliente", ".map-target");
  await look(window, "suggestions");

  await window.click("Pubblica");
  await window.see("Nessun metadato è collegato", "[role=dialog]");
  await window.click("Annulla");

  // A soggetto by dragging, a suggestion by confirming it, and a field by keyboard.
  await window.drag(source("datiSpecifici/Cliente"), target("destinatario"));
  await window.see("Immaginaria & C.", '[data-name="destinatario/denominazione"]');
  await window.click("Conferma", '[data-name="dataDocumentoTributario"]');
  await window.see("2015-01-20", '[data-name="dataDocumentoTributario"]');
  await window.fill("Cerca", "sala civica", ".map-sources");
  await window.gone(source("data").css);
  await window.press("Tab", "Down", "Return");
  await window.see("Scegli dove va «Oggetto»");
  await window.press("Up", "Return");
  await window.see("Noleggio della sala <civica>", '[data-name="oggettodocumento"]');
  await window.fill("Cerca", "", ".map-sources");

  await window.choose("Aggiungi un metadato", ["Metadato semplice"], "[data-section=extrainfos]");
  await window.fillPaths({ name: "importo", namespace: "conservazione.doc" }, "targets/4/");
  await window.clickOn(source("datiSpecifici/ImportoTotale"));
  await window.clickOn(target("importo"));
  await window.fill("Conversione", "Formato della data");
  await window.see("vuole una data", ".map-side");
  await look(window, "details");
  await window.fill("Conversione", "Da decimale a intero");
  await window.see("1221", '[data-name="importo"]');

  await window.click("Nuova regola");
  const selector = {
    tipoDocumento: "Fattura",
    tipoComponente: "Contenuto",
    tipoSottocomponente: "Foglio di trasformazione",
  };
  await window.fillPaths(selector, "rules/1/selector/");
  await window.clickOn(target("oggettodocumento"));
  await window.click("Cambia per questa regola");
  await window.fill("Il valore è", "Un testo composto");
  await window.fill("Testo", "Foglio di stile della fattura {datiSpecifici/NumeroFattura}");
  await window.click("Anteprima", ".map-side");
  await window.see("<value>Foglio di stile della fattura 7/A</value>", "[data-xml]");
  await window.click("Pubblica");
  await window.see("Versione 2 in vigore");
  await window.gone(".toasts .notice");
  await look(window, "editor");
  await window.prefer("English");
  await window.prefer("Dark");
  await window.see("Version 2");
  await look(window, "editor-dark");
  await window.prefer("Light");
  await window.prefer("Italiano");

  await goTo(window, "Unità documentarie");
  await window.click("Noleggio della sala <civica>", "[role=grid]");
  await send(window);
  await expectStates(window, ["Consegnato"]);
  await look(window, "delivered");

  const arrived = await filesUnder(join(desk.archive, "practice/aruba/ftp"));
  const index = arrived.find((path) => /IPDV-[^/]*\.xml$/.test(path));
  const read = async (path) => (await run("xmllint", ["--xpath", `string(/PDV/${path})`, index])).trim();
  const value = (file, name) => read(`files/file[${file}]/metadata//singlemetadata[name="${name}"]/value`);
  assert.equal(arrived.length, 3);
  assert.equal(await read('docClass[@namespace="conservazione.docExt"]'), "4321__Fatture_attive");
  assert.equal(await value(1, "oggettodocumento"), "Noleggio della sala <civica>");
  assert.equal(await value(2, "oggettodocumento"), "Foglio di stile della fattura 7/A");
  for (const [file, content] of [
    [1, INVOICE],
    [2, SHEET],
  ]) {
    const at = `files/file[${file}]`;
    const destinatario = `${at}/metadata/mandatory/complexmetadata[@name="destinatario"][@nodeName="soggetto"]`;
    const parts = PARTS.map((name) => read(`${destinatario}/singlemetadata[name="${name}"]/value`));
    assert.deepEqual(await Promise.all(parts), ["", "", "Immaginaria & C.", "", "99999999990"]);
    assert.equal(await value(file, "dataDocumentoTributario"), "2015-01-20");
    assert.equal(await read(`${at}/metadata/extrainfos/singlemetadata[name="importo"]/value`), "1221");
    assert.equal(await read(`${at}/closingDate`), "2015-01-21");
    assert.equal(await read(`${at}/hash/value`), createHash("sha256").update(content).digest("base64"));
    assert.equal(await readFile(join(index, "..", await read(`${at}/filename`)), "utf8"), content);
  }
});

deskTest("reports that come by mail settle many packages, once a person confirms them", async (desk) => {
  const folder = await desk.folder("files");
  const paths = await writeFiles(folder, {
    "a.xml": "<a/>",
    "b.xml": "<b/>",
    "c.xml": "<c/>",
    "altro.txt": "Niente",
  });
  const window = await desk.openDemo();
  for (const [number, path] of paths.slice(0, 3).entries()) await importInvoice(desk, path, String(number));
  await desk.cli("submit", "--all", "--wait");
  await goTo(window, "Versamenti");
  await expectStates(window, ["Consegnato", "Consegnato", "Consegnato"]);

  const mails = (await filesUnder(join(desk.archive, "practice/aruba/posta"))).sort();
  await window.dropFiles([mails[0], paths[3]], { css: "[role=grid]" });
  await window.see("Non è un rapporto su un pacchetto", "[role=dialog]");
  await window.see("Esito: Preso in carico", ".outcome");
  await window.click("Accettato", ".outcome");
  await window.fill("Identificativo del conservatore per il pacchetto", "PDV-42");
  await look(window, "outcome");
  await window.click("Registra un esito");
  await expectStates(window, ["Consegnato", "Consegnato", "Accettato"]);

  await window.click("Posta di prova (2)");
  await window.see("Testo già riconosciuto come accettazione", "[data-group]");
  await window.click("Registra 2 esiti");
  await expectStates(window, ["Accettato", "Accettato", "Accettato"]);

  const [download] = (await filesUnder(join(desk.archive, "practice/aruba/pannello"))).sort();
  await window.dropFiles([download], { css: "[role=grid]" });
  await window.see("Il file restituito è identico al nostro", ".outcome");
  await window.click("Chiudi", "[role=dialog] .footer");

  await goTo(window, "Rapporti");
  await window.clickOn({ css: ".table-row", index: -1 });
  await window.see("PDV-42");
  await look(window, "rapporto");
});

deskTest("reports are fetched from a mailbox, and wait in Panoramica for a person", async (desk) => {
  desk.env.FALDONE_ARUBA_DI_PROVA_MAIL_PASSWORD = "prova";
  const window = await desk.openDemo();
  const [path] = await writeFiles(await desk.folder("files"), { "a.xml": "<a/>" });
  await desk.cli("submit", await importInvoice(desk, path, "1"), "--wait");
  const report = await readFile((await filesUnder(join(desk.archive, "practice/aruba/posta")))[0], "utf8");
  const [sender] = /(?<=^From:.*)[\w.-]+@[\w.-]+/m.exec(report);
  const stray = `From: ${sender}\r\nSubject: Manutenzione programmata\r\n\r\nSabato il servizio si ferma.\r\n`;
  const { port, certificate, stop } = await startDovecot("prova", [report, stray]);
  try {
    await goTo(window, "Configurazione");
    await window.click("Conservatori", ".subnav");
    await window.click("Aruba di prova");
    const account = {
      source: "imap",
      host: "127.0.0.1",
      port: String(port),
      user: "ente",
      authorityFile: certificate,
    };
    await window.fillPaths(account, "conservatori/1/posta/");
    await window.addItem("conservatori/1/posta/senders", sender);
    await look(window, "mailbox");
    await goTo(window, "Versamenti");
    await window.click("Controlla la posta");
    await goTo(window, "Panoramica");
    await window.see("Leggi e conferma…");
    await look(window, "tray");
    assert.deepEqual(await statesOf(desk), ["delivered"]);
    await window.click("Leggi e conferma…");
    await window.click("Accettato", ".outcome");
    await window.click("Registra un esito");
    await window.gone("[role=dialog]");
    assert.deepEqual(await statesOf(desk), ["accepted"]);
    await window.clickOn({ css: ".notice button" });
    await window.see("Manutenzione programmata", "[role=dialog]");
    await look(window, "strays");
  } finally {
    await stop();
  }
});
