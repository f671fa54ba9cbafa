import assert from "node:assert/strict";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { deskTest } from "./support/desk.js";
import { pdf, writeFiles } from "./support/files.js";
import { inspector } from "./support/inspect.js";
import { run } from "./support/processes.js";
import {
  dropAndImport,
  expectStates,
  goTo,
  newFascicolo,
  select,
  selectAllUnits,
  TREE,
} from "./support/steps.js";
import { until } from "./support/wait.js";

const DIALOG = "[role=dialog]";
const LIST = { css: ".drop-area" };
const look = (window, name) => inspector(window, "intake").look(name);

const party = (role, name, code) =>
  `<${role}><DatiAnagrafici><IdFiscaleIVA><IdPaese>IT</IdPaese><IdCodice>${code}</IdCodice></IdFiscaleIVA>` +
  `<Anagrafica><Denominazione>${name}</Denominazione></Anagrafica></DatiAnagrafici></${role}>`;
const invoice = (number) => `<p:FatturaElettronica xmlns:p="urn:fattura"><FatturaElettronicaHeader>
${party("CedentePrestatore", "Cartoleria &lt;b&gt;Finta", "99999999990")}${party("CessionarioCommittente", "Comune di Prova", "12345678903")}
</FatturaElettronicaHeader><FatturaElettronicaBody><DatiGenerali><DatiGeneraliDocumento><TipoDocumento>TD01</TipoDocumento>
<Divisa>EUR</Divisa><Data>2024-12-18</Data><Numero>${number}</Numero><ImportoTotaleDocumento>122.00</ImportoTotaleDocumento>
</DatiGeneraliDocumento></DatiGenerali><DatiBeniServizi><DettaglioLinee><Descrizione>Faldoni</Descrizione>
<PrezzoTotale>100.00</PrezzoTotale></DettaglioLinee></DatiBeniServizi></FatturaElettronicaBody></p:FatturaElettronica>`;
const message = (root, id, file) =>
  `<t:${root} xmlns:t="urn:sdi"><IdentificativoSdI>${id}</IdentificativoSdI><NomeFile>${file}</NomeFile></t:${root}>`;

async function sign(desk, content, destination) {
  const dir = await desk.folder("signer");
  const [plain] = await writeFiles(dir, { plain: content });
  const [key, certificate] = [join(dir, "key"), join(dir, "certificate")];
  const request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=Firmatario_Finto".split(" ");
  await run("openssl", [...request, "-keyout", key, "-out", certificate]);
  const signing = "cms -sign -binary -nodetach -outform DER".split(" ");
  await run("openssl", [
    ...signing,
    "-in",
    plain,
    "-signer",
    certificate,
    "-inkey",
    key,
    "-out",
    destination,
  ]);
}

deskTest("a folder of invoices and their SdI messages is sent with no field typed", async (desk) => {
  const folder = await desk.folder("fatture");
  await writeFiles(folder, {
    "IT99999999990_00001.xml": invoice("1/A"),
    "IT99999999990_00001_MT_001.xml": message("MetadatiInvioFile", 111, "IT99999999990_00001.xml"),
    "IT99999999990_00002_MT_001.xml": message("MetadatiInvioFile", 222, "IT99999999990_00002.xml.p7m"),
  });
  await sign(desk, invoice("2/A"), join(folder, "IT99999999990_00002.xml.p7m"));
  const window = await desk.openDemo();
  await goTo(window, "Unità documentarie");
  await dropAndImport(window, [folder], LIST);
  await window.click("Fattura 2/A del 18/12/2024 di Cartoleria <b>Finta a Comune di Prova", "[role=grid]");
  await window.see("Letto dal file", '[data-path="oggetto"]');
  await window.see("IT99999999990_00002_MT_001.xml", TREE.css);
  await window.click("Anteprima", ".inspector");
  await window.see("122,00 EUR", ".inspector");
  await look(window, "invoice");
  await select(window, "documento", "IT99999999990_00002.xml.p7m");
  await window.click("Firme", ".inspector");
  await window.see("Firmatario_Finto", ".inspector");
  await window.see("Corrisponde al contenuto", ".inspector");
  await look(window, "signatures");

  await selectAllUnits(window, 2);
  await window.click("Invia");
  await window.click("Invia", DIALOG);
  await expectStates(window, ["Accettato", "Accettato"]);
});

deskTest("nested folders are explained first, and become units with allegati", async (desk) => {
  const root = await desk.folder("pratiche");
  await writeFiles(await desk.folder("pratiche/uno"), { "a.pdf": pdf("a"), "b.pdf": pdf("b") });
  await writeFiles(await desk.folder("pratiche/due"), { "c.pdf": pdf("c") });
  const window = await desk.openDemo();
  await newFascicolo(window, { oggetto: "Pratiche" });
  await window.dropFiles([root], TREE);
  await window.see("3 file", DIALOG);
  await window.click("Un’unità per ogni cartella", DIALOG);
  await look(window, "plan");
  await window.click("Importa", DIALOG);
  await window.see("b.pdf", TREE.css);
  assert.equal((await desk.cli("list")).filter(({ kind }) => kind === "unita").length, 2);
});

/** Runs in the page. An import does its work, but never seems to end. */
function prolongImports() {
  const { fetch } = globalThis;
  globalThis.fetch = (url, options) => {
    const answer = fetch(url, options);
    return String(options?.body).includes('"importFiles"') ? new Promise(() => {}) : answer;
  };
}

deskTest("the list shows new units while their import is still going on", async (desk) => {
  const files = await writeFiles(await desk.folder("files"), { "Delibera.bin": "delibera" });
  const window = await desk.openDemo();
  await goTo(window, "Unità documentarie");
  await window.driver.evaluate(prolongImports);
  await window.dropFiles(files, LIST);
  await window.see("Delibera.bin", "[role=grid]");
  assert.equal((await window.texts(".work")).length, 1);
});

deskTest("a spreadsheet is previewed, its columns are corrected, and it is imported once", async (desk) => {
  const [sheet] = await writeFiles(await desk.folder("foglio"), {
    "elenco.csv":
      "registro;anno;numero;data;Di che si tratta;file\nPG;2024;1;6/5/2024;Istanza;a.pdf\nPG;2024;2;7/5/2024;Perso;manca.pdf\n",
    "a.pdf": pdf("a"),
  });
  const window = await desk.openDemo();
  await goTo(window, "Unità documentarie");
  async function preview() {
    await window.choose("Importa", ["Da un foglio di calcolo…"]);
    await window.click("Scegli il foglio…", DIALOG);
    await window.pick("Scegli un file", sheet);
  }
  await preview();
  await window.see("Riga 3, colonna F", DIALOG);
  await window.fill(undefined, "oggetto", '[data-column="E"]');
  await look(window, "table");
  await window.click("Importa", DIALOG);
  await window.see("Importata una riga", DIALOG);
  await window.click("Chiudi", `${DIALOG} .footer`);
  await window.see("Istanza", "[role=grid]");
  await preview();
  await window.see("Una riga già importata", DIALOG);
});

deskTest("a watched folder and a program's token are set up, and arrivals are listed", async (desk) => {
  const folder = await desk.folder("in-arrivo");
  const window = await desk.openDemo();
  await goTo(window, "Configurazione");
  await window.click("Cartelle sorvegliate", ".subnav");
  await window.addItem("folders", { path: folder, quietSeconds: "1" });
  await window.see("Salvato");
  await window.clickOn({ css: '[data-path="folders/0/enabled"] input' });
  await look(window, "folders");
  await writeFiles(folder, { "delibera.pdf": pdf("Delibera") });
  await until("the file to be taken", async () =>
    (await readdir(join(folder, "acquisiti"))).includes("delibera.pdf"),
  );

  await window.click("Servizio per i produttori", ".subnav");
  await window.fillPath("service/port", "0");
  await window.clickOn({ css: '[data-path="service/enabled"] input' });
  await window.click("Programmi autorizzati", ".subnav");
  await window.see("in ascolto su http://127.0.0.1:");
  await window.click("Autorizza un programma");
  await window.fill("Nome del programma", "Protocollo");
  await window.click("Crea il token", DIALOG);
  await window.see("non sarà più mostrato", DIALOG);
  await look(window, "token");
  await window.click("Chiudi", `${DIALOG} .footer`);
  await window.click("Revoca");
  await window.click("Revoca", DIALOG);
  await window.see("Revocato");

  const [stray] = await writeFiles(await desk.folder("sip"), { "indice.xml": "<Altro/>" });
  await goTo(window, "Unità documentarie");
  await window.choose("Importa", ["Da un pacchetto SIP…"]);
  await window.pick("Scegli un file", stray);
  await window.see("Non acquisito", DIALOG);
  await window.click("Chiudi", `${DIALOG} .footer`);
  await goTo(window, "Versamenti");
  await window.click("In arrivo");
  await window.see("delibera.pdf", DIALOG);
  await window.see("Non acquisito", DIALOG);
  await look(window, "arrivals");
});

const MAIL = `From: Pinco <pinco@pec.example>
To: comune@pec.example
Date: Thu, 3 Apr 2025 10:30:00 +0200
Subject: Istanza di accesso
MIME-Version: 1.0
Content-Type: text/html

<p>Buongiorno<script>document.title = "eseguito"</script><img src="spia.png"></p>`;

deskTest("a mail is shown as text, with nothing of it run or loaded", async (desk) => {
  const files = await writeFiles(await desk.folder("posta"), { "istanza.eml": MAIL });
  const window = await desk.openDemo();
  await goTo(window, "Unità documentarie");
  await window.dropFiles(files, LIST);
  await window.click("Istanza di accesso", "[role=grid]");
  await window.click("Anteprima", ".inspector");
  await window.see("Buongiorno", ".mail-body");
  await window.see("03/04/2025", ".inspector .facts");
  await look(window, "mail");
  assert.deepEqual(await window.texts(".inspector :is(script, img, iframe)"), []);
});

const INDEX = `<UnitaDocumentaria><Intestazione><Versione>1.5</Versione>
<Versatore><Ambiente>A</Ambiente><Ente>E</Ente><Struttura>S</Struttura><UserID>U</UserID></Versatore>
<Chiave><Numero>12</Numero><Anno>2024</Anno><TipoRegistro>PG</TipoRegistro></Chiave>
<TipologiaUnitaDocumentaria>Documento generico</TipologiaUnitaDocumentaria></Intestazione>
<ProfiloUnitaDocumentaria><Oggetto>Dal protocollo</Oggetto><Data>2024-05-06</Data></ProfiloUnitaDocumentaria>
<DocumentoPrincipale><IDDocumento>1</IDDocumento><TipoDocumento>Documento</TipoDocumento><StrutturaOriginale><Componenti>
<Componente><ID>1</ID><OrdinePresentazione>1</OrdinePresentazione><NomeComponente>atto.pdf</NomeComponente>
<FormatoFileVersato>PDF</FormatoFileVersato></Componente></Componenti></StrutturaOriginale></DocumentoPrincipale></UnitaDocumentaria>`;

deskTest("a dropped SIP is recognised, and its index can be saved as it came", async (desk) => {
  const folder = await desk.folder("sip");
  await writeFiles(folder, { "indice.xml": INDEX, "atto.pdf": pdf("Atto") });
  const window = await desk.openDemo();
  await goTo(window, "Unità documentarie");
  await window.dropFiles([folder], LIST);
  await window.see("Pacchetto di un altro programma", DIALOG);
  await window.click("Importa", DIALOG);
  await window.click("Apri", DIALOG);
  await window.see("Dal protocollo", "h1");
  await window.click("XML", ".inspector");
  await window.click("Salva l’indice come è arrivato");
  const copy = join(await desk.folder("copia"), "indice.xml");
  await window.pick("Salva con nome", copy);
  await until("the copy", async () => (await readFile(copy, "utf8")) === INDEX);
});
