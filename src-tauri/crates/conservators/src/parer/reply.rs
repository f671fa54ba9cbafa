//! Reads a reply: its outcome, its errors and warnings, and each check that it reports.

use faldone_formats::xml::Element;
use faldone_model::rapporto::{Check, CheckResult, Outcome, Remark};
use faldone_model::{Key, Message, Rapporto, Severity};

use super::{codes, states};

/// The checks that have a translation, `check-{name}`. Any other is shown by ParER's name.
pub const KNOWN_CHECKS: [&str; 27] = [
    "VersioneWSCorretta",
    "CredenzialiOperatore",
    "FileAttesiRicevuti",
    "ControlloStrutturaXML",
    "UnivocitaIDComponenti",
    "UnivocitaIDDocumenti",
    "CorrispondenzaAllegatiDichiarati",
    "CorrispondenzaAnnessiDichiarati",
    "CorrispondenzaAnnotazioniDichiarate",
    "IdentificazioneVersatore",
    "IdentificazioneSoggettoProduttore",
    "UnivocitaChiave",
    "VerificaTipologiaUD",
    "CorrispondenzaDatiSpecifici",
    "PresenzaUDCollegate",
    "VerificaFirmeUnitaDocumentaria",
    "VerificaTipoFascicolo",
    "ControlloProfiloArchivistico",
    "ControlloProfiloGenerale",
    "ControlloProfiloSpecifico",
    "ControlloProfiloNormativo",
    "ControlloConsistenza",
    "ControlloConsistenzaUnitaDocumentarie",
    "ControlloConsistenzaFascicoli",
    "ControlloClassificazione",
    "ControlloFormatoNumero",
    "ControlloCollegamenti",
];

const CHECK_GROUPS: [&str; 4] = [
    "EsitoChiamataWS",
    "EsitoXSD",
    "UnitaDocumentaria/EsitoUnitaDocumentaria",
    "Fascicolo/EsitoControlliFascicolo",
];

fn general(body: &Element) -> Option<&Element> {
    body.child("EsitoGenerale").or(body.child("EsitoRichiesta"))
}

/// The element that holds the outcome: the root, or the one below it for a fascicolo or an update.
pub(super) fn body(root: &Element) -> Option<&Element> {
    std::iter::once(root)
        .chain(root.elements())
        .find(|element| general(element).is_some())
}

/// None unless it states an outcome that we know. Nothing is compared yet.
pub(super) fn read(root: &Element) -> Option<Rapporto> {
    let body = body(root)?;
    let general = general(body)?;
    let outcome = match general
        .text_at("CodiceEsito")
        .trim()
        .to_uppercase()
        .as_str()
    {
        "POSITIVO" => Outcome::Positive,
        "WARNING" => Outcome::Warning,
        "NEGATIVO" => Outcome::Negative,
        _ => return None,
    };
    let severity = if outcome == Outcome::Negative {
        Severity::Error
    } else {
        Severity::Warning
    };
    let further = |path: &str, severity: Severity| {
        let items = body.all(path).into_iter().flat_map(Element::elements);
        items.filter_map(move |item| remark(item, severity))
    };
    let of_update = |path: &str, severity: Severity| {
        body.all(path)
            .into_iter()
            .filter_map(move |item| remark(item, severity))
    };
    let remarks = remark(general, severity)
        .into_iter()
        .chain(further("ErroriUlteriori", Severity::Error))
        .chain(further("WarningUlteriori", Severity::Warning))
        .chain(of_update(
            "EsitoGenerale/ControlloFallito/Errore",
            Severity::Error,
        ))
        .chain(of_update(
            "ControlliFallitiUlteriori/ControlloFallito/Errore",
            Severity::Error,
        ))
        .chain(of_update(
            "EsitoGenerale/Warnings/Warning/Errore",
            Severity::Warning,
        ));
    let first_of = |paths: &[&str]| {
        let mut texts = paths
            .iter()
            .flat_map(|path| [body.text_at(path), root.text_at(path)]);
        texts
            .find(|text| !text.trim().is_empty())
            .unwrap_or_default()
            .trim()
            .to_owned()
    };
    let mut notes = units(body, "UnitaDocumentarieNonPresenti", "note-unit-absent");
    // Those of an accepted fascicolo are listed by its comparisons.
    if outcome == Outcome::Negative {
        notes.extend(present_units(body));
    }
    Some(Rapporto {
        urn: first_of(&["URNRapportoVersamento", "IdentificativoRapportoVersamento"]),
        issued_at: first_of(&[
            "DataRapportoVersamento",
            "DataVersamento",
            "DataEsitoVersamentoFascicolo",
            "DataEsitoAggiornamento",
            "DataRichiestaStato",
            "DataRichiesta",
        ]),
        remarks: remarks.collect(),
        checks: checks(body, outcome),
        notes,
        ..Rapporto::new(outcome)
    })
}

/// Errors, warnings and the findings of an update each name their two fields differently.
fn remark(element: &Element, severity: Severity) -> Option<Remark> {
    let text = |stem: &str| {
        let field = ["Errore", "Warning", ""]
            .iter()
            .find_map(|kind| element.child(&format!("{stem}{kind}")));
        field.map(Element::text).unwrap_or_default()
    };
    remark_of(&text("Codice"), &text("Messaggio"), severity)
}

pub(super) fn remark_of(code: &str, text: &str, severity: Severity) -> Option<Remark> {
    let (code, text) = (codes::spelled(code), text.trim().to_owned());
    let known = codes::find(&code);
    (!code.is_empty() || !text.is_empty()).then(|| Remark {
        severity,
        code,
        text,
        explanation: known.map(codes::Known::message),
        path: known.and_then(|known| known.field).map(str::to_owned),
    })
}

/// A check that never ran also reads POSITIVO, so a refusal lists only those that did not pass.
fn checks(body: &Element, outcome: Outcome) -> Vec<Check> {
    let results = CHECK_GROUPS
        .iter()
        .flat_map(|path| body.all(path))
        .flat_map(Element::elements);
    let checks = results
        .filter(|result| result.local_name() != "CodiceEsito")
        .filter_map(|element| {
            let result = result_of(&element.text(), outcome)?;
            let label = match element.local_name() {
                name if KNOWN_CHECKS.contains(&name) => Message::new(format!("check-{name}")),
                name => Message::literal(name),
            };
            Some(Check { label, result })
        });
    // An update names its checks in words.
    let named = [
        "ControlliGenerali/Controllo",
        "UnitaDocumentaria/ControlliUnitaDocumentaria/Controllo",
    ];
    let named = named
        .into_iter()
        .flat_map(|path| body.all(path))
        .filter_map(|check| {
            let result = result_of(&check.text_at("Esito"), outcome)?;
            Some(Check {
                label: Message::literal(check.text_at("TipoControllo").trim()),
                result,
            })
        });
    checks.chain(named).collect()
}

fn result_of(text: &str, outcome: Outcome) -> Option<CheckResult> {
    match states::spelled(text).as_str() {
        "POSITIVO" if outcome != Outcome::Negative => Some(CheckResult::Passed),
        "WARNING" => Some(CheckResult::Warning),
        "NEGATIVO" => Some(CheckResult::Failed),
        "NON_ATTIVATO" | "DISABILITATO" => Some(CheckResult::NotRun),
        _ => None,
    }
}

fn units(body: &Element, list: &str, note: &str) -> Vec<Message> {
    let units = body.all(&format!(
        "Fascicolo/ControlliContenutoFascicolo/{list}/UnitaDocumentaria"
    ));
    units
        .into_iter()
        .map(|unit| Message::new(note).with("key", key_text(unit)))
        .collect()
}

pub(super) fn present_units(body: &Element) -> Vec<Message> {
    units(body, "UnitaDocumentariePresenti", "note-unit-present")
}

/// `Registro-Anno-Numero`, or `Anno-Numero`, from either spelling of a key.
pub(super) fn key_text(key: &Element) -> String {
    let parts = ["TipoRegistro", "Registro", "Anno", "Numero"].map(|name| key.child(name));
    let parts = parts
        .into_iter()
        .flatten()
        .map(|part| part.text().trim().to_owned());
    parts.collect::<Vec<_>>().join("-")
}

/// Field by field: joined with hyphens, two keys can read the same.
pub(super) fn is_key(element: &Element, key: &Key) -> bool {
    let part = |name: &str| element.text_at(name).trim().to_owned();
    part("TipoRegistro") == key.registro.clone().unwrap_or_default()
        && part("Anno") == key.anno
        && part("Numero") == key.numero
}
