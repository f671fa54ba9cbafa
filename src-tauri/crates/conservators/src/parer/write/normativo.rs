//! AgID's Allegato 5 for a fascicolo, built from what the other profiles already hold.
//! The odd spellings of some element names are the schema's own.

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use faldone_formats::xml::Element;
use faldone_model::fascicolo::{Assegnazione, Fase, Inclusione};
use faldone_model::rules::Surroundings;
use faldone_model::soggetto::{
    ASSEGNATARIO, CODICE_FISCALE, INTESTATARIO_FISICO, INTESTATARIO_GIURIDICO, PARTECIPANTE,
    PARTITA_IVA, RUP, TITOLARE, TipoSoggetto,
};
use faldone_model::value::{date_text, integer_text};
use faldone_model::{ChiaveFascicolo, Fascicolo, Soggetto, tax_code};

use super::fascicolo::{classification, key_of};
use crate::Draft;

/// Our name, the element, and its fixed text.
pub(crate) const FASI: [(&str, &str, &str); 5] = [
    ("preparatoria", "Preparatoria", "Preparatoria"),
    ("istruttoria", "Istruttoria", "Istruttoria"),
    ("consultiva", "Consultiva", "Consultiva"),
    (
        "decisoria",
        "Decisoriaodeliberativa",
        "Decisoria o deliberativa",
    ),
    (
        "efficacia",
        "Integrazionedellefficacia",
        "Integrazione dell’efficacia",
    ),
];

pub(crate) const ASSEGNAZIONI: [(&str, &str, &str); 2] = [
    ("competenza", "PerCompetenza", "Per Competenza"),
    ("conoscenza", "PerConoscenza", "Per Conoscenza"),
];

pub(crate) fn body(fascicolo: &Fascicolo, draft: &Draft) -> Element {
    let normativo = &fascicolo.normativo;
    let levels = classification(fascicolo, draft.catalogue);
    let (code, description) = levels.last().copied().unwrap_or_default();
    let roles = fascicolo
        .soggetti
        .iter()
        .filter_map(|s| ruolo(s, fascicolo));
    let assegnazioni = normativo
        .assegnazioni
        .iter()
        .filter_map(|a| assegnazione(a, fascicolo));
    let keywords = normativo
        .parole_chiave
        .iter()
        .map(|word| Element::leaf("ParoleChiave", word.trim()));
    let documents = fascicolo
        .contenuto
        .iter()
        .map(|entry| documento(entry, draft.around));
    let parent = Some(&fascicolo.appartenenza).filter(|parent| parent.is_complete());
    Element::new("AggregazioneDocumentaliInformatiche")
        .with(identifier("IdAgg", &fascicolo.chiave))
        .optional("TipologiaFascicolo", normativo.tipologia.trim())
        .with(Element::new("Soggetti").with_all(roles))
        .with(Element::new("Assegnazione").with_all(assegnazioni))
        .field("DataApertura", date_text(&fascicolo.data_apertura))
        .with(
            Element::new("Classificazione")
                .field("IndiceDiClassificazione", code)
                .field("Descrizione", description),
        )
        .field(
            "Progressivo",
            fascicolo
                .progressivo()
                .map(|n| n.to_string())
                .unwrap_or_default(),
        )
        .with(
            Element::new("ChiaveDescrittiva")
                .field("Oggetto", fascicolo.oggetto.trim())
                .with_all(keywords),
        )
        .optional("DataChiusura", &date_text(&fascicolo.data_chiusura))
        .with_all(procedimento(fascicolo))
        .with(Element::new("IndiceDocumenti").with_all(documents))
        .optional(
            "PosizioneFisicaAggregazioneDocumentale",
            normativo.posizione_fisica.trim(),
        )
        .with_all(parent.map(|parent| identifier("IdAggPrimario", parent)))
        .optional(
            "TempoDiConservazione",
            &integer_text(&fascicolo.tempo_conservazione),
        )
        .optional("Note", fascicolo.note.trim())
}

fn identifier(name: &str, chiave: &ChiaveFascicolo) -> Element {
    Element::new(name)
        .field("TipoAggregazione", "Fascicolo")
        .field("IdAggregazione", chiave.to_string())
}

/// None for a role that AgID does not know: that soggetto is in the general profile alone.
fn ruolo(soggetto: &Soggetto, fascicolo: &Fascicolo) -> Option<Element> {
    let role = soggetto.ruolo.trim();
    let (fixed, identity) = match role {
        TITOLARE => ("Amministrazione Titolare", identity(soggetto)),
        PARTECIPANTE => ("Amministrazione Partecipante", identity(soggetto)),
        INTESTATARIO_GIURIDICO => (
            "Soggetto Intestatario Persona Giuridica",
            identity(soggetto),
        ),
        INTESTATARIO_FISICO => ("Soggetto Intestatario Persona Fisica", identity(soggetto)),
        RUP => ("RUP", officer("RUP", soggetto, fascicolo)),
        ASSEGNATARIO => ("Assegnatario", officer("AS", soggetto, fascicolo)),
        _ => return None,
    };
    Some(Element::new("Ruolo").with(Element::new(role).field("TipoRuolo", fixed).with(identity)))
}

fn identity(soggetto: &Soggetto) -> Element {
    let name = soggetto.denominazione.trim();
    let element = match soggetto.tipo {
        TipoSoggetto::Pf => person("PF", soggetto),
        TipoSoggetto::Pae => Element::new("PAE").field("DenominazioneAmministrazione", name),
        TipoSoggetto::Pg => {
            let mut codes = [PARTITA_IVA, CODICE_FISCALE]
                .into_iter()
                .filter_map(|kind| soggetto.code(kind));
            let code = codes
                .find(|code| tax_code::is_numeric(code))
                .unwrap_or_default();
            Element::new("PG")
                .field("DenominazioneOrganizzazione", name)
                .optional("CodiceFiscale_PartitaIva", &code)
        }
        TipoSoggetto::Pai => {
            let office = Some(soggetto).filter(|s| !s.ipa.uor.trim().is_empty());
            Element::new("PAI")
                .with_all(administration(soggetto))
                .with_all(office.map(uor))
        }
    };
    element.with_all(addresses(soggetto))
}

fn person(name: &str, soggetto: &Soggetto) -> Element {
    Element::new(name)
        .field("Cognome", soggetto.cognome.trim())
        .field("Nome", soggetto.nome.trim())
        .optional(
            "CodiceFiscale",
            &soggetto.code(CODICE_FISCALE).unwrap_or_default(),
        )
}

/// A person acts inside the body that owns the fascicolo; an administration, for itself.
fn officer(name: &str, soggetto: &Soggetto, fascicolo: &Fascicolo) -> Element {
    let (element, body) = match soggetto.tipo {
        TipoSoggetto::Pf => (
            person(name, soggetto),
            fascicolo.titolare().unwrap_or(soggetto),
        ),
        _ => (Element::new(name), soggetto),
    };
    element
        .with_all(administration(body))
        .with(uor(soggetto))
        .with_all(addresses(soggetto))
}

fn administration(body: &Soggetto) -> [Element; 2] {
    [
        ipa_code("IPAAmm", &body.denominazione, &body.ipa.amministrazione),
        ipa_code("IPAAOO", &body.ipa.denominazione_aoo, &body.ipa.aoo),
    ]
}

fn uor(soggetto: &Soggetto) -> Element {
    let office = soggetto.office();
    ipa_code("IPAUOR", &office.denominazione, &office.codice)
}

fn ipa_code(name: &str, denominazione: &str, code: &str) -> Element {
    Element::new(name)
        .field("Denominazione", denominazione.trim())
        .field("CodiceIPA", code.trim())
}

fn addresses(soggetto: &Soggetto) -> impl Iterator<Item = Element> {
    let addresses = soggetto.indirizzi.iter();
    addresses.map(|address| Element::leaf("IndirizziDigitaliDiRiferimento", address.trim()))
}

fn assegnazione(one: &Assegnazione, fascicolo: &Fascicolo) -> Option<Element> {
    let (_, name, fixed) = ASSEGNAZIONI
        .iter()
        .find(|(ours, ..)| *ours == one.tipo.trim())?;
    let detail = Element::new(*name)
        .field("TipoAssegnazioneRuolo", *fixed)
        .with(officer(
            "SoggettoAssegnatario",
            fascicolo.assegnatario(one)?,
            fascicolo,
        ))
        .field("DataInizioAssegnazione", date_text(&one.data_inizio))
        .optional("DataFineAssegnazione", &date_text(&one.data_fine));
    Some(Element::new("TipoAssegnazione").with(detail))
}

fn procedimento(fascicolo: &Fascicolo) -> Option<Element> {
    let fase = |one: &Fase| {
        let (_, name, fixed) = FASI.iter().find(|(ours, ..)| *ours == one.tipo.trim())?;
        let detail = Element::new(*name)
            .field("Fase", *fixed)
            .field("DataInizioFase", date_text(&one.data_inizio))
            .optional("DataFineFase", &date_text(&one.data_fine));
        Some(Element::new("TipoFase").with(detail))
    };
    let name = fascicolo.procedimento.denominazione.trim();
    (!name.is_empty()).then(|| {
        Element::new("ProcedimentoAmministrativo")
            .field(
                "MateriaArgomentoStruttura",
                fascicolo.procedimento.materia.trim(),
            )
            .field("Procedimento", name)
            .optional(
                "CatalogoProcedimenti",
                fascicolo.normativo.catalogo_procedimenti.trim(),
            )
            .with(Element::new("Fasi").with_all(fascicolo.normativo.fasi.iter().filter_map(fase)))
    })
}

/// A unit has a key in one of the body's registri, which makes it an administrative document.
fn documento(entry: &Inclusione, around: &Surroundings) -> Element {
    let member = entry.unita.as_ref().and_then(|id| around.members.get(id));
    let sha256 = member
        .and_then(|member| member.impronta.as_deref())
        .unwrap_or(entry.impronta.trim());
    let impronta = Element::new("ImprontaCrittograficaDelDocumento")
        .field(
            "Impronta",
            BASE64_STANDARD.encode(hex::decode(sha256).unwrap_or_default()),
        )
        .field("Algoritmo", "SHA-256");
    let detail = Element::new("DocumentoAmministativoinformatico")
        .with(impronta)
        .field("Identificativo", key_of(entry, around).to_string());
    Element::new("TipoDocumento").with(detail)
}
