import assert from "node:assert/strict";
import { join } from "node:path";
import { deskTest } from "./support/desk.js";
import { pdf, writeFiles } from "./support/files.js";
import { received } from "./support/practice.js";
import { expectStates, goTo, newFascicolo, openTab, send } from "./support/steps.js";

const XSD = `<?xml version="1.0" encoding="UTF-8"?>
<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <xs:element name="DatiSpecifici">
    <xs:complexType>
      <xs:sequence>
        <xs:element name="VersioneDatiSpecifici" type="xs:string"/>
        <xs:element name="Scadenza" type="xs:date"/>
        <xs:element name="Genere">
          <xs:simpleType>
            <xs:restriction base="xs:string">
              <xs:enumeration value="Chiosco"/>
              <xs:enumeration value="Dehors"/>
            </xs:restriction>
          </xs:simpleType>
        </xs:element>
        <xs:element name="Aree">
          <xs:complexType>
            <xs:sequence>
              <xs:element name="Area" maxOccurs="unbounded">
                <xs:complexType>
                  <xs:sequence>
                    <xs:element name="Via" type="xs:string"/>
                    <xs:element name="Metri" type="xs:decimal"/>
                  </xs:sequence>
                </xs:complexType>
              </xs:element>
            </xs:sequence>
          </xs:complexType>
        </xs:element>
        <xs:any namespace="##other" processContents="skip" minOccurs="0"/>
      </xs:sequence>
    </xs:complexType>
  </xs:element>
</xs:schema>`;

deskTest("a tipologia is defined from an XSD, and a unit of it is accepted", async (desk) => {
  const [schema, file] = await writeFiles(await desk.folder("files"), {
    "suolo.xsd": XSD,
    "Concessione.pdf": pdf("Concessione"),
  });
  const window = await desk.openDemo();
  await goTo(window, "Configurazione");
  await window.click("Tipologie", ".subnav");
  const tipologia = await window.addItem("tipologie", { nome: "Concessione di suolo" });

  // An incomplete tipologia is not published, and its error leads to the field.
  await window.click("Pubblica");
  await window.see("Correggi questi errori", "[role=dialog]");
  await window.click(undefined, "[role=dialog] li");
  await window.find({ css: `[data-path="${tipologia}/registri"] input:focus` });
  await window.click("PG – Protocollo generale", `[data-path="${tipologia}/registri"]`);
  const tipo = await window.addItem(`${tipologia}/tipiDocumento`, { nome: "Atto di concessione" });
  await window.click("Principale", `[data-path="${tipo}/ruoli"]`);

  await window.click("Importa XSD…", `[data-path="${tipologia}/datiSpecifici"]`);
  await window.pick("Scegli un file", schema);
  await window.see("contenuti che lo schema non descrive", "[role=dialog]");
  await window.click("Chiudi", "[role=dialog] .footer");
  await window.fillPath(`${tipologia}/datiSpecifici/versione`, "2.1");
  await window.click("Pubblica");
  await window.see("Versione 2 in vigore");

  await goTo(window, "Unità documentarie");
  await window.choose("Importa", ["Aggiungi file…"]);
  await window.pick("Scegli i file", file);
  await window.click("Concessione.pdf", "[role=grid]");
  await window.fillPath("tipologia", "Concessione di suolo");
  await window.see("Scadenza", ".finding");
  await openTab(window, "Dati specifici");
  await window.fillPaths({ Scadenza: "31/12/2030", Genere: "Dehors" }, "datiSpecifici/");
  await window.addItem("datiSpecifici/Aree/Area", { Via: "Via dell’Esempio", Metri: "12,5" });
  await window.addItem("datiSpecifici/Aree/Area", { Via: "Piazza di Prova", Metri: "4" });
  await window.see("Pronto per l’invio");
  await send(window);
  await expectStates(window, ["Accettato"]);

  const [unit] = await received(desk.archive, "unita");
  assert.deepEqual(await unit.values("TipologiaUnitaDocumentaria"), ["Concessione di suolo"]);
  assert.deepEqual(await unit.values("TipoDocumento"), ["Atto di concessione"]);
  assert.deepEqual(await unit.values("DatiSpecifici/*[not(*)]"), ["2.1", "2030-12-31", "Dehors"]);
  assert.deepEqual(await unit.values("DatiSpecifici/Aree/Area/*"), [
    "Via dell’Esempio",
    "12.5",
    "Piazza di Prova",
    "4",
  ]);
});

deskTest("an imported titolario and a new template fill in a fascicolo", async (desk) => {
  const rows = "Codice;Descrizione;Conservazione\n20;Cose di prova;\n20.1;Attività fittizie;15\n";
  const [table] = await writeFiles(await desk.folder("files"), { "titolario.csv": rows });
  const window = await desk.openDemo();
  await goTo(window, "Configurazione");
  await window.click("Titolario", ".subnav");
  await window.click("Importa da file…");
  await window.pick("Scegli un file", table);
  await window.see("2 voci", "[role=dialog]");
  await window.click("Importa", "[role=dialog] .footer");
  await window.click("Oggettario", ".subnav");
  const modello = await window.addItem("oggettario", {
    nome: "Pratica fittizia",
    oggetto: "Pratica di",
    classificazione: "20.1",
  });
  await window.click(undefined, `[data-path="${modello}/perFascicoli"]`);
  await window.click("Pubblica");
  await window.see("Versione 2 in vigore");

  await goTo(window, "Fascicoli");
  await window.click("Da modello…");
  await window.click("Pratica fittizia");
  await window.see("Attività fittizie", ".chosen-voce");
  assert.equal(await window.value("oggetto"), "Pratica di");
  assert.equal(await window.value("tempoConservazione"), "15");
});

deskTest(
  "a field that leaves the catalogue keeps its value, and an exported catalogue brings it back",
  async (desk) => {
    const exported = join(desk.home, "copia.json");
    const window = await desk.openDemo();
    async function esitoField() {
      await goTo(window, "Fascicoli");
      await window.click("Pratica", "[role=grid]");
      await openTab(window, "Specifico");
      assert.equal(await window.value("specifico/Esito"), "Accolto");
      return (await window.texts('[data-path="specifico/Esito"]')).join();
    }
    await newFascicolo(window, { oggetto: "Pratica", tipo: "Fascicolo di procedimento" });
    await openTab(window, "Specifico");
    await window.fillPath("specifico/Esito", "Accolto");

    await goTo(window, "Configurazione");
    await window.click("Tipi di fascicolo", ".subnav");
    await window.choose("Altre azioni", ["Esporta il catalogo…"]);
    await window.pick("Salva con nome", exported);
    await window.see("File salvato", ".toasts");
    await window.click("Fascicolo di procedimento");
    await window.click("Rimuovi", '[data-path="tipiFascicolo/1/profiloSpecifico/campi/0"]');
    await window.click("Pubblica");
    await window.see("nuovi errori", "[role=dialog]");
    await window.click("Pubblica", "[role=dialog] .footer");
    await window.see("Versione 2 in vigore");
    assert.match(await esitoField(), /Il catalogo non prevede più questo campo/);

    await goTo(window, "Configurazione");
    await window.click("Versioni", ".subnav");
    await window.choose("Altre azioni", ["Importa un catalogo…"]);
    await window.pick("Scegli un file", exported);
    await window.click("Chiudi", "[role=dialog] .footer");
    await window.click("Pubblica");
    await window.see("Versione 3 in vigore");
    assert.match(await esitoField(), /Esito del procedimento/);
  },
);

deskTest("undo in Configurazione reaches only the section in view", async (desk) => {
  const window = await desk.openDemo();
  await goTo(window, "Configurazione");
  await window.click("Conservatori", ".subnav");
  const added = await window.addItem("conservatori", { nome: "Arancia" });
  await window.gone(".save-state[data-state=saving]");
  await window.fillPath(`${added}/tipo`, "handover");
  await window.click("Tipologie", ".subnav");
  const tipologia = await window.addItem("tipologie", { nome: "Concessione" });
  await window.click("PG – Protocollo generale", `[data-path="${tipologia}/registri"]`);
  await window.press("ctrl+z");
  await window.see("Annullato: Modifica di «Registri");
  await window.gone(`[data-path="${tipologia}/registri"] input:checked`);
  await window.press("ctrl+z");
  await window.see("Qui non c’è nulla da annullare");
});
