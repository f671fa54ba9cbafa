//! What must hold before a catalogue is published.

use std::collections::HashSet;

use super::{arrange, fields, soggetto};
use crate::catalogue::{Metadato, TipoMetadato};
use crate::dati::TEXT_KEY;
use crate::field::Form;
use crate::numbering::Mask;
use crate::{Catalogue, Finding, Message, Ruolo, Tracciato, path};

const CODE: &str = "FALDONE-CATALOGO";

/// `form` is the catalogue's own, from [`crate::forms::catalogue`].
pub fn catalogue(catalogue: &Catalogue, form: &Form) -> Vec<Finding> {
    let json = path::to_json(catalogue);
    let mut findings = fields(form, &json);
    for (list, key) in [
        ("registri", "codice"),
        ("tipologie", "nome"),
        ("tipiComponente", "nome"),
        ("tipiFascicolo", "nome"),
        ("titolario", "codice"),
        ("oggettario", "nome"),
        ("procedimenti", "codice"),
    ] {
        let items = path::get(&json, list).as_array().into_iter().flatten();
        let names = items.map(|item| item[key].as_str().unwrap_or_default().to_lowercase());
        findings.extend(repeats(names, list, key));
    }
    let registri = catalogue.registri.iter().map(|r| &r.formato_numero);
    findings.extend(bad_masks(registri, "registri"));
    let tipi = catalogue.tipi_fascicolo.iter().map(|t| &t.formato_numero);
    findings.extend(bad_masks(tipi, "tipiFascicolo"));
    for (index, tipologia) in catalogue.tipologie.iter().enumerate() {
        let (at, tipi) = (
            format!("tipologie/{index}/tipiDocumento"),
            &tipologia.tipi_documento,
        );
        findings.extend(repeats(
            tipi.iter().map(|tipo| tipo.nome.to_lowercase()),
            &at,
            "nome",
        ));
        if !tipi.is_empty()
            && !tipi
                .iter()
                .any(|tipo| tipo.ruoli.contains(&Ruolo::Principale))
        {
            findings.push(Finding::error(
                CODE,
                at,
                Message::new("finding-no-main-type"),
            ));
        }
    }
    for (index, registro) in catalogue.registri.iter().enumerate() {
        let esempi = registro.esempi.iter().enumerate();
        findings.extend(
            esempi
                .filter(|(_, one)| crate::stamp::pattern_of(one).is_none())
                .map(|(at, _)| {
                    let path = format!("registri/{index}/esempi/{at}/testo");
                    Finding::error(CODE, path, Message::new("finding-bad-example"))
                }),
        );
    }
    for (index, own) in catalogue.tipologie.iter().enumerate() {
        if own.profilo_agid != crate::agid::ProfiloAgid::None && own.profilo_normativo.is_active() {
            let path = format!("tipologie/{index}/profiloAgid");
            findings.push(Finding::error(
                CODE,
                path,
                Message::new("finding-two-profiles"),
            ));
        }
    }
    for (at, tracciato, is_profile) in catalogue.tracciati() {
        check_tracciato(tracciato, &at, is_profile, &mut findings);
    }
    for (index, one) in catalogue.soggetti.iter().enumerate() {
        soggetto::check(one, &format!("soggetti/{index}"), &mut findings);
    }
    arrange(&mut findings, form, &json);
    findings
}

fn repeats(names: impl Iterator<Item = String>, list: &str, key: &str) -> Vec<Finding> {
    let mut seen = HashSet::new();
    names
        .enumerate()
        .filter(|(_, name)| !name.trim().is_empty() && !seen.insert(name.trim().to_owned()))
        .map(|(index, _)| {
            Finding::error(
                CODE,
                format!("{list}/{index}/{key}"),
                Message::new("finding-name-repeated"),
            )
        })
        .collect()
}

fn bad_masks<'a>(masks: impl Iterator<Item = &'a String>, list: &str) -> Vec<Finding> {
    let finding = |(index, mask): (usize, &String)| {
        let message = Message::new("finding-bad-mask").with("token", Mask::parse(mask).err()?);
        Some(Finding::error(
            CODE,
            format!("{list}/{index}/formatoNumero"),
            message,
        ))
    };
    masks.enumerate().filter_map(finding).collect()
}

fn check_tracciato(tracciato: &Tracciato, at: &str, is_profile: bool, findings: &mut Vec<Finding>) {
    if !tracciato.is_active() && !tracciato.campi.is_empty() {
        findings.push(Finding::error(
            CODE,
            format!("{at}/versione"),
            Message::new("finding-no-version"),
        ));
    }
    let has_own_root = is_profile && !at.ends_with("/profiloSpecifico");
    if has_own_root && tracciato.is_active() && !is_element_name(tracciato.radice.trim()) {
        findings.push(Finding::error(
            CODE,
            format!("{at}/radice"),
            Message::new("finding-bad-element-name"),
        ));
    }
    check_campi(&tracciato.campi, &format!("{at}/campi"), findings);
    for (index, campo) in tracciato.campi.iter().enumerate() {
        if !is_profile && campo.ripetibile {
            let path = format!("{at}/campi/{index}/ripetibile");
            findings.push(Finding::warning(
                "DATISPEC-002-002",
                path,
                Message::new("finding-top-level-repeats"),
            ));
        }
    }
}

fn check_campi(campi: &[Metadato], at: &str, findings: &mut Vec<Finding>) {
    findings.extend(repeats(
        campi.iter().map(|campo| campo.nome.clone()),
        at,
        "nome",
    ));
    for (index, campo) in campi.iter().enumerate() {
        let name = campo.nome.as_str();
        let is_scalar = campo.tipo != TipoMetadato::Gruppo && !campo.ripetibile;
        let is_valid = match name.strip_prefix('@') {
            Some(attribute) => is_scalar && is_element_name(attribute),
            None => is_element_name(name) || (is_scalar && name == TEXT_KEY),
        };
        if !is_valid && !name.trim().is_empty() {
            findings.push(Finding::error(
                CODE,
                format!("{at}/{index}/nome"),
                Message::new("finding-bad-element-name"),
            ));
        }
        if campo.tipo == TipoMetadato::Gruppo {
            check_campi(&campo.campi, &format!("{at}/{index}/campi"), findings);
        }
    }
}

/// An index travels as ASCII, and XML has no escape for names.
fn is_element_name(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_')
        && name
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || "._-".contains(c))
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use crate::testing::{catalogue, edits, told};
    use crate::{forms, path};

    #[track_caller]
    fn check(values: Value, expected: &[&str]) {
        let edited = path::apply(&catalogue(), &edits(&values)).unwrap();
        assert_eq!(
            told(&super::catalogue(
                &edited,
                &forms::catalogue(&edited, Vec::new())
            )),
            expected
        );
    }

    #[test]
    fn names_are_unique_whatever_their_case() {
        check(json!({}), &[]);
        check(
            json!({ "tipologie/1/nome": " ATTO " }),
            &["tipologie/1/nome: name-repeated"],
        );
    }

    #[test]
    fn masks_and_document_types_must_be_usable() {
        check(
            json!({ "registri/0/formatoNumero": "{numro}" }),
            &["registri/0/formatoNumero: bad-mask"],
        );
        let no_main = json!({ "tipologie/0/tipiDocumento/0/ruoli": ["annesso"] });
        check(no_main, &["tipologie/0/tipiDocumento: no-main-type"]);
    }

    #[test]
    fn a_field_is_named_as_xml_allows_in_ascii() {
        let at = "tipologie/2/datiSpecifici/campi/4/nome";
        for name in ["Importo_2.a-b", "@valuta"] {
            check(json!({ at: name }), &[]);
        }
        for name in ["Città", "2Importo", "Due parole", "@"] {
            check(json!({ at: name }), &[&format!("{at}: bad-element-name")]);
        }
    }
}
