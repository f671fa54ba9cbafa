import assert from "node:assert/strict";
import { rm } from "node:fs/promises";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { deskTest } from "./support/desk.js";
import { pdf, writeFiles } from "./support/files.js";
import { configure } from "./support/practice.js";
import { freePort } from "./support/processes.js";
import { expectStates, goTo, newFascicolo, select, selectAllUnits, send, TREE } from "./support/steps.js";
import { until } from "./support/wait.js";

const markup = (origin) => `<img data-markup src=x onerror=alert(1)><b data-markup>${origin}`;
const [OGGETTO, SERVER, ENTE] = ["oggetto", "server", "ente"].map(markup);
const FILE = `${markup("file")}.pdf`;

/** The practice ParER on `port`, behind a relay that puts markup in each of its refusals. */
async function relayTo(port) {
  const relay = createServer(async (request, response) => {
    const headers = Object.entries(request.headers).filter(([name]) =>
      /^(content-type|authorization)$/.test(name),
    );
    const sent = { method: "POST", headers, body: await buffer(request) };
    const reply = await fetch(`http://127.0.0.1:${port}${request.url}`, sent);
    const type = reply.headers.get("content-type");
    const body = Buffer.from(await reply.arrayBuffer());
    const altered = () =>
      String(body).replaceAll("<MessaggioErrore>", `$&${SERVER.replaceAll("<", "&lt;")} `);
    response.writeHead(reply.status, { "content-type": type }).end(type.includes("xml") ? altered() : body);
  });
  await new Promise((resolve) => relay.listen(0, "127.0.0.1", resolve));
  return `http://127.0.0.1:${relay.unref().address().port}`;
}

/** Runs in the page. Counts the elements made from markup from now on, however briefly they exist. */
function watch() {
  globalThis.made = 0;
  const count = () => (globalThis.made += document.querySelectorAll("[data-markup]").length);
  new MutationObserver(count).observe(document, { subtree: true, childList: true });
}

deskTest(
  "markup from a user, a file and a conservator stays text on every screen and printout",
  async (desk) => {
    const printed = await desk.installPrinter();
    const port = await freePort();
    const server = await desk.startSandbox(port);
    const window = await desk.openDemo("--parer-url", await relayTo(port));
    await window.driver.evaluate(watch);
    const seeAll = async (css, ...texts) => {
      for (const text of texts) await window.see(text, css);
    };
    async function print(...texts) {
      await window.press("ctrl+p");
      await window.confirmPrinting();
      const sheet = await window.driver.evaluate(() => document.querySelector(".printout").textContent);
      for (const text of [ENTE, ...texts]) assert.ok(sheet.includes(text), `${text} is printed as it is`);
      await until("the printed file", () => rm(printed).then(() => true));
    }

    await goTo(window, "Configurazione");
    await window.fillPath("ente/denominazione", ENTE);
    await window.see(ENTE, ".sidebar");
    const dates = { dataApertura: "1/2/2025", dataChiusura: "1/3/2025" };
    await newFascicolo(window, { oggetto: OGGETTO, classificazione: "6.3", ...dates });
    const files = await writeFiles(await desk.folder("files"), {
      [FILE]: pdf("Uno"),
      "Altro.pdf": pdf("Due"),
    });
    await window.dropFiles([files[0]], TREE);
    await seeAll(".composer", OGGETTO, FILE);
    await select(window, "documento", FILE);
    await window.click("Anteprima");
    await window.see(FILE, ".inspector");
    await window.click("XML", ".inspector");
    await window.see("&lt;b data-markup", ".xml");
    await send(window);
    await expectStates(window, ["Accettato", "Accettato"]);
    await seeAll(".table", OGGETTO, FILE);
    await window.click(FILE, "[role=grid]");
    await window.see(FILE, "article");
    await window.click("Leggi il rapporto");
    await window.see(FILE, ".comparisons");
    await print(FILE);
    await window.click("Recupera…");
    await window.click("Scarica e verifica");
    await window.see("Pacchetto verificato");
    await window.see(FILE, "main");

    await configure(
      server,
      ({ registri }) => (registri.find(({ code }) => code === "PG").number_pattern = "1"),
    );
    await desk.cli("import", files[1], "--set", `oggetto=${OGGETTO}`);
    await desk.cli("submit", "--all", "--wait").catch(() => "It is refused.");
    await goTo(window, "Panoramica");
    await window.see(OGGETTO, "main");
    await goTo(window, "Versamenti");
    await window.click("Leggi il rapporto");
    await seeAll("article", OGGETTO, SERVER);
    await print(OGGETTO, SERVER);
    await window.click("Correggi e reinvia");
    await window.see("UD-007-001", ".finding");

    await goTo(window, "Fascicoli");
    await window.see(OGGETTO, ".table");
    await goTo(window, "Cerca");
    await window.fill(undefined, "markup", ".cerca .search");
    await seeAll(".table", OGGETTO, FILE);
    await selectAllUnits(window, 2);
    await seeAll(".table", OGGETTO, FILE);
    await window.choose("Altre azioni", ["Migra un’unità…"]);
    await window.fill("Nuovo conservatore", "LegalDoc di prova");
    await window.click("Mostra il piano");
    await window.click("Migra un’unità");
    await window.see(FILE, ".table");
    await goTo(window, "Fascicoli");
    await window.click("Seleziona tutto");
    await window.choose("Altre azioni", ["Annulla i versamenti (1)…"]);
    await window.see(OGGETTO, ".candidates");
    await window.fill("Motivazione", OGGETTO);
    await window.clickOn({ css: ".consent input" });
    await window.clickOn({ css: "[type=submit]" });
    await window.see(OGGETTO, "article");
    await goTo(window, "Custodia");
    await window.click("Registro delle attività");
    await window.see("data-markup", ".table");
    assert.equal(await window.driver.evaluate(() => globalThis.made), 0);

    // The watch would have seen it, and even then the page's policy runs no handler.
    await window.driver.evaluate(() => {
      addEventListener("securitypolicyviolation", (event) => (globalThis.blocked = event.violatedDirective));
      document.body.insertAdjacentHTML(
        "beforeend",
        "<img data-markup src=x onerror='globalThis.ran = true'>",
      );
    });
    await until("the policy to step in", () => window.driver.evaluate(() => globalThis.blocked));
    assert.deepEqual(await window.driver.evaluate(() => [globalThis.made, "ran" in globalThis]), [1, false]);
  },
);
