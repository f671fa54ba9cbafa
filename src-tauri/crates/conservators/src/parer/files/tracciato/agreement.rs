//! Whether fields that were changed by hand can still satisfy the schema that they came from.

use faldone_formats::xml::{self, Element};
use faldone_model::catalogue::{Metadato, TipoMetadato, Tracciato};
use faldone_model::{Finding, Message};

const CODE: &str = "FALDONE-CATALOGO";

/// A schema that cannot be read has its own finding, and none here.
pub(crate) fn disagreements(tracciato: &Tracciato, at: &str) -> Vec<Finding> {
    let mut findings = Vec::new();
    let radice = tracciato.radice.trim();
    if tracciato.is_active()
        && let Ok(schema) = xml::parse_str(&tracciato.xsd)
        && let Ok(imported) = super::import(tracciato.xsd.as_bytes())
        && (radice.is_empty() || radice == imported.tracciato.radice)
    {
        let (agreed, is_open) = (&imported.tracciato.campi, has_wildcard(&schema));
        compare(&tracciato.campi, agreed, at, is_open, &mut findings);
    }
    findings
}

/// Such a schema may take elements or attributes that it does not name.
fn has_wildcard(element: &Element) -> bool {
    let is_wildcard = matches!(element.local_name(), "any" | "anyAttribute")
        && element.attribute("namespace") != Some("##other");
    is_wildcard || element.elements().any(has_wildcard)
}

fn compare(
    campi: &[Metadato],
    agreed: &[Metadato],
    at: &str,
    is_open: bool,
    findings: &mut Vec<Finding>,
) {
    for (index, campo) in campi.iter().enumerate() {
        let at = format!("{at}/campi/{index}");
        match agreed.iter().find(|known| known.nome == campo.nome) {
            Some(known) if [known.tipo, campo.tipo] == [TipoMetadato::Gruppo; 2] => {
                compare(&campo.campi, &known.campi, &at, is_open, findings);
            }
            None if !campo.nome.trim().is_empty() => {
                let message = Message::new("finding-field-not-in-schema").with("name", &campo.nome);
                let can_be_sent = is_open || !campo.obbligatorio;
                let path = format!("{at}/nome");
                findings.push(Finding::forceable(can_be_sent, CODE, path, message));
            }
            _ => {}
        }
    }
    for known in agreed {
        if known.obbligatorio && !campi.iter().any(|campo| campo.nome == known.nome) {
            let message = Message::new("finding-schema-needs-field").with("name", &known.nome);
            findings.push(Finding::error(CODE, format!("{at}/campi"), message));
        }
    }
}
