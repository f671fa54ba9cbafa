//! AgID's Allegato 5 for a fascicolo, built from what the other profiles already hold.
//! The odd spellings of some element names are the schema's own.

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use faldone_formats::xml::Element;
use faldone_model::fascicolo::{Assegnazione, Inclusione};
use faldone_model::rules::Surroundings;
use faldone_model::value::{date_text, integer_text};
use faldone_model::{ChiaveFascicolo, Fascicolo};

use super::fascicolo::{classification, key_of};
use crate::Draft;
use crate::agid::{ASSEGNAZIONI, officer, procedimento, ruolo};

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
