//! The rules of a unit that span more than one field.

use super::{Surroundings, future_date, number_format, year_in_range};
use crate::catalogue::same_name;
use crate::unita::{Placed, Supporto};
use crate::{Catalogue, Finding, Message, Problem, Ruolo, Unita};

const MAX_KEY_LENGTH: usize = 100;

pub(super) fn check(
    unita: &Unita,
    catalogue: &Catalogue,
    around: &Surroundings,
    findings: &mut Vec<Finding>,
) {
    // ParER has codes of its own for these two when they are missing.
    for finding in findings
        .iter_mut()
        .filter(|f| f.message.is(Problem::Required))
    {
        match finding.path.as_str() {
            "oggetto" => "UD-014-001".clone_into(&mut finding.code),
            "data" => "UD-014-002".clone_into(&mut finding.code),
            _ => {}
        }
    }
    check_key(unita, catalogue, findings);
    super::agid::check(unita, catalogue, findings);
    findings.extend(super::monthly::check(unita, around));
    findings.extend(future_date(&unita.data, around.today, "data"));
    if unita.documenti.iter().all(|d| d.ruolo != Ruolo::Principale) {
        findings.push(Finding::error(
            "XSD-001-001",
            "",
            Message::new("finding-no-main-document"),
        ));
    }
    for (index, documento) in unita.documenti.iter().enumerate() {
        if documento.componenti.is_empty() {
            let message = Message::new("finding-no-component");
            findings.push(Finding::error(
                "XSD-001-001",
                format!("documenti/{index}"),
                message,
            ));
        }
    }
    for placed in unita.components() {
        check_component(&placed, unita, catalogue, findings);
    }
    let needs_signature = catalogue
        .tipologia(&unita.tipologia)
        .is_some_and(|t| t.richiede_firma);
    if needs_signature && !unita.files().iter().any(|file| file.signed) {
        let message = Message::new("finding-unsigned");
        findings.push(Finding::forceable(
            unita.forza.conservazione,
            "UD-008-001",
            "forza/conservazione",
            message,
        ));
    }
}

fn check_key(unita: &Unita, catalogue: &Catalogue, findings: &mut Vec<Finding>) {
    let chiave = &unita.chiave;
    let length = chiave.to_string().chars().count();
    if length > MAX_KEY_LENGTH {
        let message = Message::new("finding-key-too-long")
            .count("length", length)
            .count("max", MAX_KEY_LENGTH);
        findings.push(Finding::error("UD-007-002", "chiave/numero", message));
    }
    for (index, link) in unita.collegamenti.iter().enumerate() {
        let code = link.chiave.registro.trim();
        if !code.is_empty() && catalogue.registro(code).is_none() {
            let message = Message::new("finding-unknown-registro").with("registro", code);
            findings.push(Finding::error(
                "UD-004-003",
                format!("collegamenti/{index}/chiave/registro"),
                message,
            ));
        }
    }
    let Some(registro) = catalogue.registro(&chiave.registro) else {
        return;
    };
    findings.extend(year_in_range(
        "UD-003-004",
        &chiave.anno,
        &registro.primo_anno,
        &registro.ultimo_anno,
    ));
    findings.extend(number_format(
        "UD-007-001",
        &chiave.numero,
        &registro.formato_numero,
        unita.forza.formato_numero,
    ));
    let mismatch = match (registro.fiscale, unita.tipo_conservazione.trim()) {
        (true, "VERSAMENTO_ANTICIPATO" | "SOSTITUTIVA") => {
            Some(("UD-009-001", "finding-must-be-fiscal"))
        }
        (false, "FISCALE") => Some(("UD-009-002", "finding-must-not-be-fiscal")),
        _ => None,
    };
    findings.extend(mismatch.map(|(code, id)| {
        Finding::error(
            code,
            "tipoConservazione",
            Message::new(id).with("registro", &registro.codice),
        )
    }));
}

fn check_component(
    placed: &Placed,
    unita: &Unita,
    catalogue: &Catalogue,
    findings: &mut Vec<Finding>,
) {
    let componente = placed.componente;
    if componente.supporto != Supporto::File && !componente.sottocomponenti.is_empty() {
        let message = Message::new("finding-sub-needs-file");
        findings.push(Finding::error("COMP-002-004", &placed.path, message));
    }
    let Some(file) = &componente.file else {
        return;
    };
    if !file.invoice_flaws.is_empty() {
        findings.push(Finding::warning(
            "FALDONE-FATTURA",
            &placed.path,
            Message::new("finding-invalid-invoice")
                .with("name", &componente.nome)
                .with("elements", file.invoice_flaws.join(", ")),
        ));
    }
    if file.broken_signature {
        findings.push(Finding::warning(
            "FIRMA-002-001",
            &placed.path,
            Message::new("finding-broken-signature").with("name", &componente.nome),
        ));
    }
    let at = format!("{}/formato", placed.path);
    let declared = componente.formato.trim();
    let allowed = catalogue
        .tipo_componente(&componente.tipo)
        .map_or(&[][..], |tipo| &tipo.formati);
    let is_allowed =
        |format: &str| allowed.is_empty() || allowed.iter().any(|a| same_name(a, format));
    let code = if placed.is_sub {
        "SUBCOMP-004-001"
    } else {
        "COMP-006-001"
    };
    if !is_allowed(declared) {
        let id = if declared.is_empty() {
            "finding-format-unknown"
        } else {
            "finding-format-not-allowed"
        };
        let message = Message::new(id)
            .with("format", declared)
            .with("allowed", allowed.join(", "));
        findings.push(Finding::error(code, at, message));
    } else if declared.is_empty() {
        findings.push(Finding::warning(
            code,
            at,
            Message::new("finding-format-undeclared"),
        ));
    } else if !file.format.is_empty() && !same_name(declared, &file.format) {
        let is_forced = unita.forza.formato_file && is_allowed(&file.format);
        let message = Message::new("finding-format-differs")
            .with("declared", declared)
            .with("found", &file.format);
        findings.push(Finding::forceable(
            is_forced,
            "FORMATO-001-001",
            at,
            message,
        ));
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use crate::rules::testing::{check, unit};
    use crate::testing::edited;

    #[test]
    fn the_key_must_suit_its_registro() {
        let unit = unit();
        check(&unit, json!({ "chiave/anno": "2020" }), &[]);
        check(
            &unit,
            json!({ "chiave/anno": "2019" }),
            &["chiave/anno: year-early"],
        );
        check(
            &unit,
            json!({ "chiave/anno": "2031" }),
            &["chiave/anno: year-late"],
        );
        check(
            &unit,
            json!({ "chiave/numero": "1bis" }),
            &["chiave/numero: number-format"],
        );
        let forced = json!({ "chiave/numero": "1bis", "forza/formatoNumero": true });
        check(&unit, forced, &["chiave/numero: (number-format)"]);
    }

    #[test]
    fn the_whole_key_has_at_most_a_hundred_characters() {
        let digits =
            |length: usize| json!({ "chiave/numero": "1".repeat(length - "DET-2025-".len()) });
        check(&unit(), digits(100), &[]);
        check(&unit(), digits(101), &["chiave/numero: key-too-long"]);
    }

    #[test]
    fn a_date_after_today_is_only_a_warning() {
        check(&unit(), json!({ "data": "15/6/2025" }), &[]);
        check(
            &unit(),
            json!({ "data": "16/6/2025" }),
            &["data: (date-in-future)"],
        );
    }

    #[test]
    fn a_unit_needs_a_main_document_and_a_document_a_component() {
        check(
            &unit(),
            json!({ "documenti/0/ruolo": "allegato" }),
            &[": no-main-document"],
        );
        check(
            &unit(),
            json!({ "documenti/0/componenti": [] }),
            &["documenti/0: no-component"],
        );
    }

    #[test]
    fn fiscal_preservation_and_signatures_follow_the_catalogue() {
        let invoice = edited(&unit(), json!({ "tipologia": "Fattura" }));
        check(&invoice, json!({}), &["forza/conservazione: unsigned"]);
        check(
            &invoice,
            json!({ "forza/conservazione": true }),
            &["forza/conservazione: (unsigned)"],
        );
        let signed = edited(
            &invoice,
            json!({ "documenti/0/componenti/0/file/signed": true }),
        );
        check(&signed, json!({}), &[]);
        let early = json!({ "tipoConservazione": "VERSAMENTO_ANTICIPATO" });
        check(&signed, early, &["tipoConservazione: must-be-fiscal"]);
        check(
            &unit(),
            json!({ "tipoConservazione": "FISCALE" }),
            &["tipoConservazione: must-not-be-fiscal"],
        );
    }

    #[test]
    fn a_declared_format_must_be_allowed_and_true() {
        let at = "documenti/0/componenti/0/formato";
        for (declared, found, is_forced, expected) in [
            ("pdf", "PDF", false, None),
            ("", "", false, Some("format-unknown")),
            ("DOC", "DOC", true, Some("format-not-allowed")),
            ("XML", "PDF", false, Some("format-differs")),
            ("XML", "PDF", true, Some("(format-differs)")),
            ("XML", "DOC", true, Some("format-differs")),
        ] {
            let values = json!({ at: declared, "documenti/0/componenti/0/file/format": found, "forza/formatoFile": is_forced });
            let expected = expected.map(|id| format!("{at}: {id}"));
            check(&unit(), values, expected.as_deref().as_slice());
        }
    }
}
