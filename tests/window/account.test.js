import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { deskTest, programAt } from "./support/desk.js";
import { pdf, writeFiles } from "./support/files.js";
import { inspector } from "./support/inspect.js";
import { configure, injectFaults } from "./support/practice.js";
import { freePort, run } from "./support/processes.js";
import { expectStates, goTo, statesOf, withDrafts } from "./support/steps.js";

const look = (window, name, options) => inspector(window, "account").look(name, options);
const EXPORT = join(import.meta.dirname, "../../src-tauri/crates/archive/tests/archive/struttura.xml");

async function openAccount(window) {
  await goTo(window, "Configurazione");
  await window.click("Conservatori", ".subnav");
  await window.click("ParER di prova");
}

deskTest("a year is reconciled, and a unit that another system sent is adopted", async (desk) => {
  const port = await freePort();
  const server = await desk.startSandbox(port);
  const url = ["--parer-url", `http://127.0.0.1:${port}`];
  const files = { "Nostro.pdf": pdf("Nostro"), "Altrui.pdf": pdf("Altrui") };
  const [ours, theirs] = await writeFiles(await desk.folder("files"), files);
  for (const command of [
    ["init", "--demo", ...url],
    ["import", theirs, "--set", "chiave/numero=77"],
    ["submit", "--all", "--wait"],
  ]) {
    await run(programAt("faldone-cli"), ["--archive", join(desk.home, "altro"), ...command], {
      env: desk.env,
    });
  }
  const window = await desk.openDemo(...url);
  await desk.cli("import", ours);
  await desk.cli("submit", "--all", "--wait");

  await goTo(window, "Recuperi");
  await window.click("Riconcilia…");
  await window.click("Confronta");
  await window.see("Un’unità è da guardare", "[role=dialog]");
  await window.see("-77 · Altrui", "[role=dialog]");
  await look(window, "reconciled");
  await window.click("Prendi in carico");
  await window.see("Unità presa in carico", "[role=dialog]");
  assert.deepEqual(await statesOf(desk), ["accepted", "accepted"]);
  await window.click("Chiudi", "[role=dialog] .footer");
  await window.see("Che cosa è stato controllato");
  await look(window, "coverage");

  await injectFaults(server, [{ service: "recupero", fault: "alteredFile" }]);
  const [{ id }] = await desk.cli("list", "--search", "Nostro");
  await assert.rejects(desk.cli("retrieve", id, "--kind", "files", "--out", join(desk.home, "fuori")));
  await window.see("Il pacchetto non corrisponde", ".verdict");
  await window.click("Estrai in una cartella…");
  await window.see("NON CORRISPONDE", "[role=dialog]");
});

deskTest("the account's services are listed, and first contact tries each assumption", async (desk) => {
  const { window, server } = await withDrafts(desk, ["Prova.pdf"]);
  await configure(server, ({ checks }) => (checks.denied_services = ["RecDIPEsibizioneSync"]));
  await openAccount(window);
  await window.click("Prova la connessione");
  await window.see("Non abilitato", "[role=dialog]");
  await window.see("STRUTTURA_PROVA", "[role=dialog]");
  await look(window, "services");
  await window.click("Chiudi", "[role=dialog] .footer");

  await window.click("Primo contatto…");
  const [{ anno }] = await desk.cli("list");
  await window.fill("Con che cosa provare", `Unità documentaria PG-${anno}-1 · Prova.pdf`);
  await look(window, "first-contact");
  await window.click("Invia e prova");
  await window.see("Smentite: 0. Non ancora provate: 2.", "[role=dialog]");
  await look(window, "assumptions");
  const report = join(desk.home, "contatto.html");
  await window.click("Salva il rapporto…");
  await window.pick("Salva con nome", report);
  await window.see(report, ".toasts");
  assert.match(await readFile(report, "utf8"), /non è abilitata a questo servizio/);
});

deskTest(
  "the export of a struttura is previewed, and a unit over the limit is written for Ping",
  async (desk) => {
    const { window } = await withDrafts(desk, []);
    await goTo(window, "Configurazione");
    await window.click("Registri", ".subnav");
    await window.choose("Altre azioni", ["Compila dall’esportazione di ParER…"]);
    await window.pick("Scegli un file", EXPORT);
    await window.see("mai stato provato con un’esportazione vera", "[role=dialog]");
    await window.see("Il blocco orgSubStruts non è stato letto", "[role=dialog]");
    await look(window, "struttura");
    await window.click("Applica alla bozza");
    await window.see("ORD");

    await openAccount(window);
    await window.click("Versioni e nomi dei servizi");
    await window.fillPath("conservatori/0/parer/maxRequest", "1");
    await goTo(window, "Versamenti");
    const large = { "Tavola.txt": "Una riga della tavola.\n".repeat(60_000) };
    await desk.cli("import", ...(await writeFiles(await desk.folder("files"), large)));
    await assert.rejects(desk.cli("submit", "--all"));
    await window.see("Non è stata inviata, perché supera", "article");
    await look(window, "too-large");
    await window.click("Prepara lo ZIP per Ping…");
    await window.pick("Salva con nome", join(desk.home, "ping.zip"));
    await window.see("Lo ZIP è pronto", "[role=dialog]");
    await window.click("Chiudi", "[role=dialog] .footer");
    await expectStates(window, ["Consegnato"]);
    await look(window, "through-ping");
  },
);
