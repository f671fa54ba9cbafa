import assert from "node:assert/strict";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { deskTest } from "./support/desk.js";
import { pdf, writeFiles } from "./support/files.js";
import { received } from "./support/practice.js";
import { freePort } from "./support/processes.js";
import { expectStates, goTo, send } from "./support/steps.js";

/** The account that a practice ParER has when nobody has configured it. */
const ACCOUNT = {
  ambiente: "AMBIENTE_PROVA",
  ente: "ENTE_PROVA",
  struttura: "STRUTTURA_PROVA",
  userId: "utente_prova",
};
const PASSWORD = "password_prova";

async function enterPassword(window, password) {
  await goTo(window, "Configurazione");
  await window.click("Conservatori", ".subnav");
  await window.find({ css: "[data-secret=password]" });
  const isSet = (await window.texts("[data-secret=password] .badge.tone-good")).length > 0;
  await window.click(isSet ? "Cambia…" : "Inserisci…", "[data-secret=password]");
  await window.fill(undefined, password);
  await window.click("Salva");
  await window.gone("[role=dialog]");
}

deskTest(
  "a real body is set up, told of a wrong password, and keeps its secrets out of the archive",
  async (desk) => {
    const port = await freePort();
    const baseUrl = `http://127.0.0.1:${port}`;
    const server = await desk.startSandbox(port);
    await desk.startKeyring();
    const window = await desk.open();

    await window.click("Apri un archivio esistente…");
    await window.pick("Scegli una cartella", await desk.folder("vuota"));
    await window.see("vuota", "[role=alert]");

    await window.click("Configura l’ente…");
    await window.fill("Cartella dell’archivio", desk.archive);
    await window.click("Crea l’archivio");
    const ente = {
      denominazione: "Comune di Fantasia",
      codiceIpa: "c_prova",
      codiceAoo: "A000001",
      pec: "pec@fantasia.example",
    };
    await window.fillPaths(ente, "ente/");
    await window.click("Conservatori", ".subnav");

    await window.fillPaths({ baseUrl, ...ACCOUNT }, "conservatori/0/parer/");
    await window.see("Ambiente di collaudo", ".practice-strip");
    await enterPassword(window, "non è questa");

    await goTo(window, "Unità documentarie");
    await window.dropFiles(await writeFiles(desk.home, { "Decreto.pdf": pdf("Decreto") }), {
      css: ".drop-area",
    });
    await window.click("Decreto.pdf", "[role=grid]");
    await send(window);
    await window.see("serve il tuo intervento");
    await window.see("password", "article .notice");
    assert.deepEqual(await received(server, "unita"), []);

    await enterPassword(window, PASSWORD);
    await goTo(window, "Versamenti");

    await expectStates(window, ["Accettato"]);
    assert.equal((await received(server, "unita")).length, 1);

    await window.close();
    const files = (await readdir(desk.archive, { recursive: true, withFileTypes: true })).filter((entry) =>
      entry.isFile(),
    );
    assert.ok(files.length > 0);
    for (const { parentPath, name } of files) {
      assert.ok(!(await readFile(join(parentPath, name))).includes(PASSWORD), `the password is in ${name}`);
    }
  },
);
