//! Checks a SIP index written by anyone, as far as can be known without ParER.
//!
//! An error is a refusal whatever ParER has configured for the body. What depends on
//! that configuration, or on a schema that we could only reconstruct, is a warning.

mod documenti;
mod fascicolo;
mod located;
mod portability;
mod profili;
mod unita;

use faldone_formats::xml::{self, XmlError};
use faldone_formats::xsd::{Bundled, Violation, ViolationKind, bundled};
use faldone_model::{Finding, Message};

use super::schema_finding;
use super::violation::unreadable;
use located::Located;

const NOT_AN_INDEX: &str = "FALDONE-NOT-AN-INDEX";
const FASCICOLO: &str = "IndiceSIPFascicolo";

/// Every finding on the file, errors first. Paths are such as `/UnitaDocumentaria/Allegati/Allegato[2]`.
pub fn check_index(bytes: &[u8]) -> Vec<Finding> {
    let parsed = xml::decode(bytes).and_then(|text| Ok((xml::parse_str(&text)?, text)));
    let (root, text) = match parsed {
        Ok(parsed) => parsed,
        Err(error) => return vec![not_well_formed(bytes, &error)],
    };
    let root = Located::root(&root);
    let mut findings = Vec::new();
    match root.name() {
        "UnitaDocumentaria" | "UnitaDocAggAllegati" => {
            findings.extend(against_schema(Bundled::UnitaSip, &text, "XSD-001-001"));
            unita::check(&root, &mut findings);
        }
        FASCICOLO => {
            if let Some(refusal) = fascicolo::refuse_version_1(&root) {
                return vec![refusal];
            }
            let code = fascicolo::INVALID;
            findings.extend(against_schema(Bundled::FascicoloSip, &text, code));
            fascicolo::check(&root, &mut findings);
        }
        other => return vec![root.error(NOT_AN_INDEX, other_root(other))],
    }
    for block in ["Configurazione", "Parametri"] {
        let flag = root.at(&format!("{block}/SimulaSalvataggioDatiInDB"));
        if let Some(flag) = flag.filter(Located::is_true) {
            findings.push(flag.warning("FALDONE-DRY-RUN", Message::new("parer-index-dry-run")));
        }
    }
    if bytes.starts_with("\u{FEFF}".as_bytes()) {
        let message = Message::new("parer-index-byte-order-mark");
        findings.push(Finding::warning("FALDONE-BOM", "", message));
    }
    findings.sort_by_key(|finding| finding.severity);
    findings
}

fn not_well_formed(bytes: &[u8], error: &XmlError) -> Finding {
    // Without the zero bytes, the name is found in UTF-16 too.
    let text = String::from_utf8_lossy(bytes).replace('\0', "");
    let code = if text.contains(FASCICOLO) {
        "FAS_XSD-001-001"
    } else {
        "XSD-001-002"
    };
    Finding::error(code, "", unreadable(error))
}

fn against_schema(schema: Bundled, text: &str, code: &str) -> Vec<Finding> {
    let violations = bundled(schema).validate(text);
    let finding = |violation| schema_finding(violation, code, &path_of(violation));
    violations.iter().map(finding).collect()
}

/// Points at a misplaced element itself rather than at its parent.
fn path_of(violation: &Violation) -> String {
    match &violation.kind {
        ViolationKind::Unexpected { element, .. } if violation.path != format!("/{element}") => {
            format!("{}/{element}", violation.path)
        }
        _ => violation.path.clone(),
    }
}

fn other_root(name: &str) -> Message {
    let id = match name {
        "Recupero"
        | "RecuperoFascicolo"
        | "RichiestaAnnullamentoVersamenti"
        | "IndiceSIPAggiornamentoUnitaDocumentaria" => "parer-index-other-request",
        "EsitoVersamento"
        | "EsitoVersAggAllegati"
        | "EsitoAggiornamento"
        | "EsitoVersamentoFascicolo"
        | "EsitoRichiestaAnnullamentoVersamenti"
        | "RapportoVersamento"
        | "StatoConservazione"
        | "StatoConservazioneFasc"
        | "IndiceProveConservazione" => "parer-index-reply",
        "ProfiloGeneraleFascicolo" | "ProfiloArchivisticoFascicolo" | "DatiSpecifici" => {
            "parer-index-fragment"
        }
        _ => "parer-index-unknown-root",
    };
    Message::new(id).with("root", name)
}
