//! A fascicolo as an aggregation unit. A package needs a document record, so the fascicolo
//! travels with the first of its units, and the others only name it.

use faldone_formats::xml::{self, Element};
use faldone_model::fascicolo::Assegnazione;
use faldone_model::soggetto::{CODICE_FISCALE, TipoSoggetto};
use faldone_model::value::date_text;
use faldone_model::{ChiaveFascicolo, Fascicolo, Finding, Message};

use crate::agid::{self, ASSEGNAZIONI};
use crate::dax::check::CODE;

pub fn aggregation_id(chiave: &ChiaveFascicolo) -> String {
    format!("UA-{chiave}")
}

/// Whether a package holds that aggregation unit itself, and does not only name it.
pub fn carries(package: &crate::Package, id: &str) -> bool {
    let is_it =
        |item: &Element| (item.attribute("type"), item.attribute("Id")) == (Some("UA"), Some(id));
    xml::parse_str(&package.index)
        .is_ok_and(|root| root.all("Contenuti/Item").into_iter().any(is_it))
}

pub(super) fn item(fascicolo: &Fascicolo) -> Element {
    let (normativo, key) = (&fascicolo.normativo, fascicolo.chiave.normalised());
    let progressivo = fascicolo.progressivo().unwrap_or_default();
    let assegnazioni = normativo
        .assegnazioni
        .iter()
        .filter_map(|one| assegnazione(one, fascicolo));
    let roles = fascicolo
        .soggetti
        .iter()
        .filter_map(|one| agid::ruolo(one, fascicolo));
    let identifier = Element::new("Identificativo")
        .field("FormaNativa", key.to_string())
        .field(
            "ConvertitaXOrdinamento",
            format!("{}-{progressivo:07}-{}", key.anno, key.numero),
        );
    // DAX's has all of AgID's but the catalogue.
    let procedimento = agid::procedimento(fascicolo).map(|whole| {
        let kept = whole
            .elements()
            .filter(|part| part.name != "CatalogoProcedimenti");
        Element::new(&whole.name).with_all(kept.cloned())
    });
    let parent = Some(&fascicolo.appartenenza).filter(|parent| parent.is_complete());
    let info = Element::new("UAStdInfo")
        .with(
            Element::new("Tipo")
                .attr("Cat", "UAR")
                .field("Intestazione", "Fascicolo"),
        )
        .field("Progressivo", progressivo.to_string())
        .field("TipologiaFascicolo", normativo.tipologia.trim())
        .with(Element::new("Assegnazione").with_all(assegnazioni))
        .with(Element::new("Soggetti").with_all(roles))
        .field("Intitolazione", fascicolo.oggetto.trim())
        .with(identifier)
        .field("DataApertura", date_text(&fascicolo.data_apertura))
        .optional("DataChiusura", &date_text(&fascicolo.data_chiusura))
        .with_all(procedimento)
        .field(
            "PosizioneFisicaAggregazioneDocumentale",
            normativo.posizione_fisica.trim(),
        )
        .with_all(parent.map(belonging))
        .with(super::retention(&fascicolo.tempo_conservazione));
    super::item(&aggregation_id(&key), "UA", info)
}

pub(super) fn belonging(to: &ChiaveFascicolo) -> Element {
    let related = Element::new("UA")
        .field("Id", aggregation_id(to))
        .field("CategoriaRel", "appartenenza")
        .field("RuoloUACorrelata", "altro");
    Element::new("UACorrelate").with(related)
}

fn assegnazione(one: &Assegnazione, fascicolo: &Fascicolo) -> Option<Element> {
    let (_, name, fixed) = ASSEGNAZIONI
        .iter()
        .find(|(ours, ..)| *ours == one.tipo.trim())?;
    let assignee = fascicolo.assegnatario(one)?;
    let (subject, body) = match assignee.tipo {
        TipoSoggetto::Pf => (
            agid::person("SoggettoAssegnatario", assignee),
            fascicolo.titolare()?,
        ),
        _ => {
            let code = assignee.code(CODICE_FISCALE).unwrap_or_default();
            (
                Element::new("SoggettoAssegnatario").optional("CodiceFiscale", &code),
                assignee,
            )
        }
    };
    let office = assignee.office();
    let subject = subject
        .field("DenominazioneOrganizzazione", body.denominazione.trim())
        .field(
            "DenominazioneUfficio",
            super::or(office.denominazione.trim().to_owned(), &office.codice),
        )
        .with_all(agid::addresses(assignee));
    let detail = Element::new(*name)
        .field("TipoAssegnazioneRuolo", *fixed)
        .with(subject);
    Some(Element::new("TipoAssegnazione").with(detail))
}

/// What DAX wants of a fascicolo that its form leaves optional, or would let pass in silence.
pub(in crate::dax) fn check(fascicolo: &Fascicolo) -> Vec<Finding> {
    let normativo = &fascicolo.normativo;
    let is_procedure = normativo.tipologia.trim() == "procedimento amministrativo";
    let is_assigned = !normativo.assegnazioni.is_empty()
        && normativo
            .assegnazioni
            .iter()
            .all(|one| assegnazione(one, fascicolo).is_some());
    let needs = [
        (normativo.tipologia.trim().is_empty(), "normativo/tipologia"),
        (!is_assigned, "normativo/assegnazioni"),
        (
            normativo.posizione_fisica.trim().is_empty(),
            "normativo/posizioneFisica",
        ),
        (
            fascicolo.tempo_conservazione.trim().is_empty(),
            "tempoConservazione",
        ),
        (fascicolo.oggetto.trim().is_empty(), "oggetto"),
        (
            is_procedure && agid::procedimento(fascicolo).is_none(),
            "procedimento",
        ),
    ];
    let lacking = needs.into_iter().filter(|(is_lacking, _)| *is_lacking);
    lacking
        .map(|(_, path)| Finding::error(CODE, path, Message::new("finding-dax-fascicolo-needs")))
        .collect()
}
