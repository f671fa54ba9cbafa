import assert from "node:assert/strict";
import { deskTest } from "./support/desk.js";
import { pdf, sha256, writeFiles } from "./support/files.js";
import { received } from "./support/practice.js";
import {
  documentMenu,
  expectStates,
  goTo,
  newFascicolo,
  openTab,
  select,
  send,
  TREE,
} from "./support/steps.js";

const ISTANZA = pdf("Istanza di permesso di costruire");

async function addSoggetti(window) {
  await openTab(window, "Soggetti");
  const rup = await window.addItem("soggetti", {
    ruolo: "RUP",
    tipo: "PF",
    cognome: "Fittizia",
    nome: "Tizia",
    dataNascita: "1/1/1980",
    "ufficio/codice": "UOR001",
  });
  await window.addItem(`${rup}/indirizzi`, "tizia.fittizia@comune.example");
  await window.addItem(`${rup}/eventi`, { denominazione: "Nomina", dataInizio: "5/2/2025" });

  // The address book completes the company from a few letters.
  const impresa = await window.addItem("soggetti", {
    ruolo: "SoggettoIntestatarioPersonaGiuridica",
    tipo: "PG",
    denominazione: "immagin",
  });
  await window.click("Costruzioni Immaginarie S.r.l.", "[role=listbox]");
  assert.equal(await window.value(`${impresa}/indirizzi/0`), "immaginarie@pec.example");

  const estero = await window.addItem("soggetti", {
    ruolo: "AmministrazionePartecipante",
    tipo: "PAE",
    denominazione: "Città di Chimera",
  });
  await window.addItem(`${estero}/indirizzi`, "office@chimera.example");
}

deskTest("a fascicolo with every profile and all four kinds of soggetto is accepted", async (desk) => {
  const paths = await writeFiles(await desk.folder("files"), { "Istanza.pdf": ISTANZA });
  const window = await desk.openDemo();
  await newFascicolo(window, {
    tipo: "Fascicolo di procedimento",
    "chiave/anno": "2025",
    "chiave/numero": "6.3/12",
    oggetto: "Permesso di costruire in via dell’Esempio",
    classificazione: "6.3",
    dataApertura: "3/2/2025",
    dataChiusura: "30/9/2025",
    note: "Pratica di prova",
  });
  await addSoggetti(window);

  await openTab(window, "Procedimento");
  await window.fillPath("procedimento/codice", "EDIL-01");
  await window.addItem("eventi", {
    denominazione: "Conferenza di servizi",
    dataInizio: "10/3/2025",
    dataFine: "11/3/2025",
  });

  await openTab(window, "Normativo");
  await window.fillPath("normativo/tipologia", "procedimento amministrativo");
  await window.addItem("normativo/assegnazioni", {
    tipo: "competenza",
    assegnatario: "Fittizia Tizia",
    dataInizio: "5/2/2025",
  });
  await window.addItem("normativo/fasi", {
    tipo: "istruttoria",
    dataInizio: "5/2/2025",
    dataFine: "1/9/2025",
  });
  await window.addItem("normativo/paroleChiave", "edilizia");

  await openTab(window, "Specifico");
  await window.fillPath("specifico/Esito", "Accolto");
  await window.addItem("specifico/Immobile", { Foglio: "12", Particella: "345/a" });

  await window.dropFiles(paths, TREE);
  await select(window, "unita", "Istanza.pdf");
  await openTab(window, "Nel fascicolo");
  await window.fillPath("contenuto/0/dataInserimento", "4/2/2025");
  await window.see("Pronto per l’invio");
  await send(window);
  await expectStates(window, ["Accettato", "Accettato"]);

  const [{ values }] = await received(desk.archive, "fascicoli");
  const expected = {
    "ProfiloArchivistico//CodiceVoce": ["6", "6.3"],
    "TipoSoggettoPAI/Denominazione": ["Comune di Esempio"],
    "TipoSoggettoPF/Cognome": ["Fittizia"],
    "TipoSoggettoPG//Codice": ["99999999990"],
    "TipoSoggettoPAE/Denominazione": ["Città di Chimera"],
    "ProfiloGenerale//Evento/Denominazione": ["Nomina", "Conferenza di servizi"],
    "ProfiloGenerale//DenominazioneProcedimento": ["Permesso di costruire"],
    "ProfiloNormativo//RUP/Cognome": ["Fittizia"],
    "ProfiloNormativo//SoggettoAssegnatario//Cognome": ["Fittizia"],
    "ProfiloNormativo//DataFineFase": ["2025-09-01"],
    "ProfiloNormativo//ParoleChiave": ["edilizia"],
    "ProfiloNormativo//Impronta": [Buffer.from(sha256(ISTANZA), "hex").toString("base64")],
    "ProfiloSpecifico//Esito": ["Accolto"],
    "ProfiloSpecifico//Immobile/*": ["12", "345/a"],
    "Contenuto//DataInserimentoFascicolo": ["2025-02-04"],
  };
  for (const [path, texts] of Object.entries(expected)) assert.deepEqual(await values(path), texts, path);
});

deskTest("a unit with all four levels is accepted", async (desk) => {
  const files = {
    "Atto.pdf": pdf("Atto"),
    "Seconda parte.pdf": pdf("Seconda parte"),
    "Foglio.txt": "Un foglio di stile",
  };
  const paths = await writeFiles(await desk.folder("files"), files);
  const window = await desk.openDemo();
  await goTo(window, "Unità documentarie");
  await window.click("Nuova unità");
  await window.fillPath("oggetto", "Atto in più parti");
  await window.dropFiles(paths, TREE);
  await documentMenu(window, "Foglio.txt", ["Sposta", "Come sottocomponente di…"]);
  await window.click("Atto.pdf", "[role=listbox]");
  await window.see("Foglio.txt", ".tree-row.sottocomponente");
  await documentMenu(window, "Seconda parte.pdf", ["Sposta", "Come componente di…"]);
  await window.click(undefined, "[role=listbox]");
  await select(window, "componente", "Seconda parte.pdf");
  await window.fillPath("documenti/0/componenti/1/riferimentoTemporale", "3/4/2025 10:30");
  await select(window, "sottocomponente", "Foglio.txt");
  await window.fillPath("documenti/0/componenti/0/sottocomponenti/0/idVersato", "F-1");
  await send(window);
  await expectStates(window, ["Accettato"]);

  const [{ values }] = await received(desk.archive, "unita");
  assert.deepEqual(await values("DocumentoPrincipale//Componente/NomeComponente"), [
    "Atto.pdf",
    "Seconda parte.pdf",
  ]);
  assert.deepEqual(await values("SottoComponente/NomeComponente"), ["Foglio.txt"]);
  assert.deepEqual(await values("SottoComponente/IDComponenteVersato"), ["F-1"]);
  assert.match((await values("Componente/RiferimentoTemporale")).join(), /^2025-04-03T10:30:00/);
});
