import assert from "node:assert/strict";
import { deskTest } from "./support/desk.js";
import { writeFiles } from "./support/files.js";
import { inspector } from "./support/inspect.js";
import { received } from "./support/practice.js";
import { isoOf, PRATICA, PROTOCOLLED } from "./support/pratica.js";
import { freePort } from "./support/processes.js";
import { allowFascicoli, enterSecret, PASSWORD, setUpBody } from "./support/real.js";
import { cell, expectColumn, expectStates, goTo, select, TREE } from "./support/steps.js";

const DIALOG = "[role=dialog]";
const PAGE = { css: "canvas[data-page='1']" };
const OGGETTO = "Permesso di costruire in via dei Tigli";

/** Runs in the page. Counts the text fields and lists that are changed from now on, by whatever means. */
function countTypedFields() {
  const fields = (globalThis.typedFields = new Set());
  const isField = (target) => !target.matches("[type=checkbox], [type=radio], [type=search]");
  const count = ({ target }) => isField(target) && fields.add(target.getAttribute("aria-label") ?? target);
  for (const name of ["input", "change"]) addEventListener(name, count, true);
}

deskTest(
  "a real pratica goes from its folder to an accepted rapporto with nothing invented",
  async (desk) => {
    const port = await freePort();
    const server = await desk.startSandbox(port);
    await desk.startKeyring();
    const folder = await desk.folder("PdC 12-2025");
    const paths = await writeFiles(folder, PRATICA);
    assert.equal(paths.length, 33);
    const window = await desk.open();
    const { look } = inspector(window, "pratica");
    await setUpBody(desk, port);
    await enterSecret(window, "password", PASSWORD);
    await allowFascicoli(window);
    await window.driver.evaluate(countTypedFields);

    await goTo(window, "Fascicoli");
    await window.click("Nuovo fascicolo");
    await window.fillPath("oggetto", OGGETTO);
    await window.dropFiles([folder], TREE);
    await window.see("PG-2025-0017450", DIALOG);
    await look("drop");
    await window.click("Allega Visura.pdf");
    await window.see("Ne nascono 17 unità", DIALOG);
    await window.click("Allega Visura.pdf");
    await window.see("Ne nascono 16 unità", DIALOG);
    await window.click("Importa", DIALOG);
    await window.see("33 file aggiunti", ".toasts");
    await window.see("01 Istanza", ".tree-row.sottofascicolo");
    await select(window, "unita", PROTOCOLLED[0].oggetto);
    await window.click("Anteprima", ".inspector");
    await window.see("Proposta", '[data-path="chiave/numero"]');
    await window.find(PAGE);
    await look("composer");

    // No guessed number leaves until a person has looked at it.
    await window.click("Invia");
    await window.see("da confermare", DIALOG);
    await look("unconfirmed");
    await window.click("Apri il foglio di lavoro");
    await window.clickOn(cell("chiave/numero", 0));
    await window.find(PAGE);
    await look("worksheet");
    await window.choose("Seleziona", ["Le unità senza numero"]);
    await window.click("Non protocollate…");
    await window.click("Annessi");
    await window.click(`PG-2025-0017450 · ${PROTOCOLLED[2].oggetto}`);
    await look("unprotocolled");
    await window.clickOn({ css: `${DIALOG} [type=submit]`, within: "body" });
    await window.see("10 unità", ".page-header");
    await window.choose("Numero", ["Ordine crescente"], ".sheet-head");
    await expectColumn(
      window,
      "data",
      PROTOCOLLED.map(({ data }) => data),
    );
    await window.press("ctrl+a", "ctrl+Return");
    await window.see("proposte confermate", ".toasts");
    await window.click("Fatto");

    await window.fillPaths({
      classificazione: "6.3",
      tempoConservazione: "Permanente",
      riservatezza: "Pubblico",
    });
    await window.click("Conferma: Data di chiusura");
    await window.see("1 proposta confermata", ".toasts");
    await look("fascicolo");
    await window.click("Invia");
    await window.see("Inviando confermi", DIALOG);
    await look("send");
    await window.click("Invia", DIALOG);
    await expectStates(window, Array(11).fill("Accettato"));
    await window.click(OGGETTO, "[role=grid]");
    await window.click("Leggi il rapporto");
    await window.see("Accettato e verificato", ".verdict");

    const typed = await window.driver.evaluate(() => globalThis.typedFields.size);
    assert.ok(typed > 0 && typed < 20, `${typed} fields were typed`);
    const units = await received(server, "unita");
    const told = async (unit) => ({
      key: [...(await unit.values("Intestazione/Chiave/TipoRegistro")), unit.anno, Number(unit.numero)],
      data: await unit.values("ProfiloUnitaDocumentaria/Data"),
      main: await unit.values("DocumentoPrincipale//NomeComponente"),
      folder: await unit.values("SottoFascicolo/Oggetto"),
    });
    assert.deepEqual(
      await Promise.all(units.map(told)),
      PROTOCOLLED.map(({ numero, data, name, folder }) => ({
        key: ["PG", 2025, numero],
        data: [isoOf(data)],
        main: [name],
        folder: [folder],
      })),
    );
    assert.deepEqual(
      units.flatMap(({ files }) => files.map(({ name }) => name)).sort(),
      Object.keys(PRATICA)
        .map((path) => path.split("/")[1])
        .sort(),
    );
    const [fascicolo] = await received(server, "fascicoli");
    assert.deepEqual(await fascicolo.values("DataApertura"), [isoOf(PROTOCOLLED[0].data)]);
    assert.deepEqual(await fascicolo.values("DataChiusura"), [isoOf(PROTOCOLLED.at(-1).data)]);
    await goTo(window, "Fascicoli");
    await window.see("28/10/2025", "[role=grid]");
    await look("fascicoli");
    await goTo(window, "Panoramica");
    await window.see("Non c’è ancora un backup");
    await look("panoramica");
  },
);
