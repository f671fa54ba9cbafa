import assert from "node:assert/strict";
import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { deskTest } from "./support/desk.js";
import { pdf, writeFiles } from "./support/files.js";
import { inspector } from "./support/inspect.js";
import { configure } from "./support/practice.js";
import { expectStates, goTo, importInvoice, statesOf, withAccepted } from "./support/steps.js";
import { until } from "./support/wait.js";

const look = (window, name) => inspector(window, "outcomes").look(name);

/** Changes the verdict in the report that a practice mail carries. Ids and hashes stay. */
async function reword(path, verdict) {
  const mail = await readFile(path, "utf8");
  const [encoded] = /(?:^[A-Za-z0-9+/]{76}\r\n)+[A-Za-z0-9+/=]*/m.exec(mail);
  const report = Buffer.from(encoded, "base64").toString().replace("Preso in carico", verdict);
  await writeFile(path, mail.replace(encoded, Buffer.from(report).toString("base64")));
}

deskTest("of 200 reports, 198 are accepted in three clicks and the other two wait", async (desk) => {
  const folder = await desk.folder("fatture");
  await writeFiles(
    folder,
    Object.fromEntries(Array.from({ length: 200 }, (_, n) => [`f${n}.xml`, `<f>${n}</f>`])),
  );
  await desk.cli("init", "--demo");
  await importInvoice(desk, folder, "7/A");
  await desk.cli("submit", "--all", "--wait");
  const posta = join(desk.archive, "practice/aruba/posta");
  const mails = (await readdir(posta)).map((name) => join(posta, name));
  await reword(mails[50], "RIFIUTATO");
  await reword(mails[120], "In attesa di verifica");

  const window = await desk.open({ FALDONE_ARCHIVE: desk.archive });
  await goTo(window, "Versamenti");
  await window.click("Posta di prova (200)");
  await window.see("198 rapporti con lo stesso testo", "[data-group]");
  await window.see("Sembra un rifiuto: RIFIUTATO", "[role=dialog]");
  await window.see("Esito: In attesa di verifica", "[role=dialog]");
  await window.click("Accettato", "[data-group]");
  await inspector(window, "outcomes").look("groups", { isFailing: true });
  await window.click("Registra 198 esiti");
  await window.see("2 pacchetti attendono ancora", ".toasts");
  const states = await statesOf(desk);
  const count = (wanted) => states.filter((state) => state === wanted).length;
  assert.deepEqual([count("accepted"), count("delivered")], [198, 2]);

  await window.click("Posta di prova (2)");
  await window.see("Testo mai visto prima", "[role=dialog]");
  assert.deepEqual(await window.texts("[role=dialog] [aria-pressed=true]"), ["Da decidere", "Da decidere"]);
  await window.click("Annulla", "[role=dialog]");

  await goTo(window, "Rapporti");
  await window.see("Accettato, secondo chi ha letto il rapporto", ".verdict");
  assert.doesNotMatch((await window.texts("article")).join(), /Accettato e verificato|Esito dichiarato/);
  await look(window, "by-hand");
  await window.click("Correggi l’esito…");
  await window.fill("Motivo", "Era di un <altro> ente");
  await window.click("Ritira l’esito");
  await window.see("Posta di prova (3)");
});

deskTest("rapporti are filtered, and reviewed by cause, by selection and by one key", async (desk) => {
  const { window, server } = await withAccepted(desk, ["A.pdf", "B.pdf", "C.pdf", "D.pdf"]);
  await configure(server, ({ checks }) => {
    checks.signed_file = { enabled: true, accept_negative: true };
    checks.forced_by_default = ["ForzaConservazione"];
  });
  await desk.cli(
    "import",
    ...(await writeFiles(await desk.folder("altri"), { "E.pdf": pdf("E"), "F.pdf": pdf("F") })),
  );
  await desk.cli("submit", "--all", "--wait");
  const expectRows = (count) => expectStates(window, Array(count).fill("Accettato"));
  await goTo(window, "Rapporti");
  await window.fill("Periodo", "Ultimi 7 giorni");
  await window.fill("Esito", "Accettati con avvisi");
  await expectRows(2);
  await window.fill("Esito", "Tutti gli esiti");
  await window.click("Da esaminare");
  await window.click("Avvisi per causa");
  await window.see("UD-008-001", "[role=dialog]");
  await look(window, "warnings");
  await window.click("Segna 2 come esaminati");
  await window.click("Chiudi", "[role=dialog] .footer");
  await expectRows(4);

  const open = async () => (await window.texts("article h2"))[0];
  await window.clickOn({ css: ".table-row", index: 0 });
  const first = await until("the first rapporto", open);
  await window.press("e");
  await expectRows(3);
  await until("the next rapporto", async () => ![first, undefined].includes(await open()));

  await window.click("Seleziona tutto");
  await look(window, "selection");
  const zip = join(desk.home, "originali.zip");
  await window.choose("Altre azioni", ["Esporta gli originali in uno ZIP…"]);
  await window.pick("Salva con nome", zip);
  await window.see("Originali esportati: 3", ".toasts");
  await window.click("Segna 3 come esaminati");
  await window.see("Tutti esaminati");
});
