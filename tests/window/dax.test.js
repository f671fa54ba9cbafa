import assert from "node:assert/strict";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { deskTest, programAt } from "./support/desk.js";
import { pdf, writeFiles } from "./support/files.js";
import { inspector } from "./support/inspect.js";
import { run } from "./support/processes.js";
import { expectStates, goTo, openTab, send } from "./support/steps.js";
import { until } from "./support/wait.js";

const LUL = "Libro Unico del Lavoro";
const look = (window, name) => inspector(window, "dax").look(name);

async function importBook(desk, month) {
  const [path] = await writeFiles(await desk.folder(`mese${month}`), { "LUL.pdf": pdf(`Mese ${month}`) });
  const values = [`Mese=${month}`, "AnnoRiferimento=2025", "CognomeRegistrante=Rossi", "NomeRegistrante=Ada"];
  const flags = [...values, `oggetto=LUL ${month}/2025`].flatMap((value) => ["--set", value]);
  return (await desk.cli("import", path, "--tipologia", LUL, ...flags))[0].id;
}

/** A practice DAX that the archive did not start, and whose key it therefore does not know. */
async function startDax(desk) {
  const server = await desk.folder("server");
  const sandbox = desk.start(programAt("faldone-cli"), ["--json", "sandbox", "--dir", server]);
  const { daxSftp, daxHostKey } = await until("the practice DAX", () =>
    JSON.parse(/\{.*\}/s.exec(sandbox.output())[0]),
  );
  const [host, port] = daxSftp.split(":");
  return { server, host, port, daxHostKey };
}

async function openAccount(window) {
  await goTo(window, "Configurazione");
  await window.click("Conservatori", ".subnav");
  await window.click("DAX di prova");
  return "conservatori/3/dax";
}

deskTest("a Libro Unico del Lavoro is composed, sent by SFTP, and its report is opened", async (desk) => {
  const window = await desk.openDemo();
  await importBook(desk, 1);
  const [file] = await writeFiles(await desk.folder("files"), { "LUL febbraio.pdf": pdf("Febbraio") });
  await desk.cli("import", file, "--tipologia", LUL);
  await goTo(window, "Unità documentarie");
  await window.click("LUL febbraio.pdf", "[role=grid]");
  await openTab(window, "Dati specifici");
  const values = {
    Mese: "3",
    AnnoRiferimento: "2025",
    CognomeRegistrante: "D’Angiò",
    NomeRegistrante: "Ugo",
  };
  await window.fillPaths(values, "datiSpecifici/");
  await window.see("Manca il mese 02/2025");
  await look(window, "form");
  await window.fillPath("datiSpecifici/Mese", "2");
  await send(window);
  await expectStates(window, ["Consegnato"]);
  await window.clickOn({ css: ".table-row", index: 0 });
  await window.see("c_z999.LULfebbraio.LUL.LUL.pdf", ".timeline");
  await look(window, "delivered");

  await window.click("Posta di prova (1)");
  await window.see("Il rapporto dice: accettato", ".outcome");
  await window.click("Accettato", ".outcome");
  await look(window, "outcome");
  await window.click("Registra un esito");
  await expectStates(window, ["Accettato"]);
  await window.click("Leggi il rapporto");
  await window.see("Scheda documentale registrata");
  await window.see("non ripete le impronte");
  await look(window, "rapporto");
});

const AGE_EVENTS = `
import sqlite3, sys
database = sqlite3.connect(sys.argv[1], timeout=30, isolation_level=None)
database.execute("UPDATE events SET at = strftime('%Y-%m-%dT%H:%M:%SZ', 'now', '-8 days')")
`;

deskTest("a package whose outcome is late leads from Panoramica to its submission", async (desk) => {
  const window = await desk.openDemo();
  await importBook(desk, 1);
  await goTo(window, "Unità documentarie");
  await window.click("LUL 1/2025", "[role=grid]");
  await send(window);
  await expectStates(window, ["Consegnato"]);
  await run("python3", ["-c", AGE_EVENTS, join(desk.archive, "faldone.sqlite")]);
  await goTo(window, "Panoramica");
  await window.see("L’esito tarda ad arrivare");
  await look(window, "overdue");
  await window.clickOn({ css: "button.line" });
  await window.see("c_z999.LUL.LUL.LUL.pdf", ".timeline");
});

deskTest(
  "a server's key is confirmed at first use, and a nameless report is paired by hand",
  async (desk) => {
    const { server, host, port, daxHostKey } = await startDax(desk);
    const window = await desk.openDemo();
    const account = await openAccount(window);
    await window.fillPaths({ host, port }, `${account}/`);
    await window.click("Prova la connessione");
    await window.see(daxHostKey, "[role=dialog]");
    await look(window, "connection");
    await window.click("Chiudi", "[role=dialog] .footer");

    await importBook(desk, 1);
    await goTo(window, "Unità documentarie");
    await window.click("LUL 1/2025", "[role=grid]");
    await send(window);
    await window.clickOn({ css: ".table-row", index: 0 });
    await window.click("Controlla l’impronta…");
    await window.see(daxHostKey, ".fingerprint");
    await look(window, "host-key");
    assert.deepEqual(await readdir(join(server, "dax/posta")), []);
    await window.click("È la stessa: conferma");
    await expectStates(window, ["Consegnato"]);

    const mail = await readFile(join(server, "dax/posta/METADATI_c_z999.LUL.LUL.LUL.eml"), "utf8");
    const report = Buffer.from(mail.split("base64\r\n\r\n")[1].split("--")[0], "base64").toString();
    const nameless = { "esito.xml": report.replace("c_z999.LUL.LUL.LUL.pdf", "DOC-1") };
    const [path] = await writeFiles(await desk.folder("files"), nameless);
    await window.click("Abbina un rapporto…");
    await window.click("Scegli il file…");
    await window.pick("Scegli un file", path);
    await window.see("Il rapporto dice: accettato", ".outcome");
    await look(window, "pairing");
    await window.click("È il suo: registra l’esito");
    await expectStates(window, ["Accettato"]);
  },
);

deskTest("the web service is asked for its verdicts, and the mapping is the archivist's", async (desk) => {
  const window = await desk.openDemo();
  await window.fillPath(`${await openAccount(window)}/route`, "Servizio web");
  await window.see("Ricostruito da Faldone");
  await window.click("Importa lo schema ufficiale…");
  await window.pick("Scegli un file", join(import.meta.dirname, "../../schemas/dax/sip-manifest.xsd"));
  await window.see("Torna alla ricostruzione");
  await look(window, "account");
  await desk.cli("submit", await importBook(desk, 1));
  await desk.cli("submit", await importBook(desk, 1));
  await window.click("Mappature", ".subnav");
  await window.see("Predefinita", `[data-tipologia="${LUL}"]`);
  await window.clickOn({ css: `[data-tipologia="${LUL}"] button` });
  await window.see("Rossi", '[data-name="LUL_SOGG_REGISTRA_COGNOME"]');
  await look(window, "mapping");
  await goTo(window, "Versamenti");
  await expectStates(window, ["Rifiutato", "Accettato"]);
  await window.clickOn({ css: ".table-row", index: 0 });
  await window.click("Leggi il rapporto");
  await window.see("è già in conservazione");
  await look(window, "refused");
});

deskTest("the command line pins a key, refuses another, and records a report", async (desk) => {
  const { server, host, port, daxHostKey } = await startDax(desk);
  const window = await desk.openDemo();
  await window.fillPaths({ host, port }, `${await openAccount(window)}/`);
  await window.click("Prova la connessione");
  await window.see(daxHostKey, "[role=dialog]");
  const failure = async () => {
    const { code, stdout } = await desk.cli("test-connection", "DAX di prova").catch((error) => error);
    return { code, ...JSON.parse(stdout).find(({ result }) => result === "failed") };
  };
  const { code, step, fingerprint } = await failure();
  assert.deepEqual([code, step, fingerprint], [1, "host-key", daxHostKey]);
  await desk.cli("trust-host-key", "DAX di prova", `SHA256:${"A".repeat(43)}`);
  assert.equal((await failure()).step, "host-key");

  await desk.cli("trust-host-key", "DAX di prova", daxHostKey);
  const id = await importBook(desk, 1);
  assert.equal((await desk.cli("submit", id, "--wait"))[0].state, "delivered");
  const mail = join(server, "dax/posta/METADATI_c_z999.LUL.LUL.LUL.eml");
  assert.equal((await desk.cli("reply", mail)).outcome, "positive");
  assert.equal((await desk.cli("pair-report", id, mail))[0].state, "accepted");
});
