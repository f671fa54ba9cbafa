//! The parts of AgID's Allegato 5 that several conservators take as they are: soggetti, phases
//! and modes of formation.

use faldone_formats::xml::Element;
use faldone_model::fascicolo::Fase;
use faldone_model::soggetto::{
    ASSEGNATARIO, CODICE_FISCALE, INTESTATARIO_FISICO, INTESTATARIO_GIURIDICO, PARTECIPANTE,
    PARTITA_IVA, RUP, TITOLARE, TipoSoggetto,
};
use faldone_model::value::date_text;
use faldone_model::{Fascicolo, Soggetto, tax_code};

/// The modes of formation by letter, in the schema's words. DAX's sheet words two a little differently.
pub(crate) const FORMAZIONI: [(&str, &str); 4] = [
    (
        "a",
        "creazione tramite utilizzo di strumenti software che assicurino la produzione di documenti nei formati previsti in allegato 2",
    ),
    (
        "b",
        "acquisizione di un documento informatico per via telematica o su supporto informatico, acquisizione della copia per immagine su supporto informatico di un documento analogico, acquisizione della copia informatica di un documento analogico",
    ),
    (
        "c",
        "memorizzazione su supporto informatico in formato digitale delle informazioni risultanti da transazioni o processi informatici o dalla presentazione telematica di dati attraverso moduli o formulari resi disponibili ad utente",
    ),
    (
        "d",
        "generazione o raggruppamento anche in via automatica di un insieme di dati o registrazioni, provenienti da una o più banche dati, anche appartenenti a più soggetti interoperanti, secondo una struttura logica predeterminata e memorizzata in forma statica",
    ),
];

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

/// None for a role that AgID does not know: that soggetto is in the general profile alone.
pub(crate) fn ruolo(soggetto: &Soggetto, fascicolo: &Fascicolo) -> Option<Element> {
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

pub(crate) fn identity(soggetto: &Soggetto) -> Element {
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

pub(crate) fn person(name: &str, soggetto: &Soggetto) -> Element {
    Element::new(name)
        .field("Cognome", soggetto.cognome.trim())
        .field("Nome", soggetto.nome.trim())
        .optional(
            "CodiceFiscale",
            &soggetto.code(CODICE_FISCALE).unwrap_or_default(),
        )
}

/// A person acts inside the body that owns the fascicolo; an administration, for itself.
pub(crate) fn officer(name: &str, soggetto: &Soggetto, fascicolo: &Fascicolo) -> Element {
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

pub(crate) fn administration(body: &Soggetto) -> [Element; 2] {
    [
        ipa_code("IPAAmm", &body.denominazione, &body.ipa.amministrazione),
        ipa_code("IPAAOO", &body.ipa.denominazione_aoo, &body.ipa.aoo),
    ]
}

pub(crate) fn uor(soggetto: &Soggetto) -> Element {
    let office = soggetto.office();
    ipa_code("IPAUOR", &office.denominazione, &office.codice)
}

fn ipa_code(name: &str, denominazione: &str, code: &str) -> Element {
    Element::new(name)
        .field("Denominazione", denominazione.trim())
        .field("CodiceIPA", code.trim())
}

pub(crate) fn addresses(soggetto: &Soggetto) -> impl Iterator<Item = Element> {
    let addresses = soggetto.indirizzi.iter();
    addresses.map(|address| Element::leaf("IndirizziDigitaliDiRiferimento", address.trim()))
}

pub(crate) fn procedimento(fascicolo: &Fascicolo) -> Option<Element> {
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
