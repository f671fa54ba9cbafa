//! The identifiers and events of a soggetto.

use super::period;
use crate::soggetto::{CODICE_FISCALE, Evento, PARTITA_IVA, TipoSoggetto};
use crate::{Finding, Message, Soggetto, tax_code};

/// ParER keeps these kinds of code for the IPA block.
const RESERVED_KINDS: [&str; 3] = ["IPAAmm", "IPAAOO", "IPAUOR"];

pub(super) fn check(soggetto: &Soggetto, at: &str, findings: &mut Vec<Finding>) {
    for (index, identificativo) in soggetto.identificativi.iter().enumerate() {
        let at = format!("{at}/identificativi/{index}");
        if RESERVED_KINDS.iter().any(|kind| identificativo.is(kind)) {
            let message = Message::new("finding-reserved-code-kind");
            findings.push(Finding::error(
                "FAS_PF_GEN-003-011",
                format!("{at}/tipo"),
                message,
            ));
        }
        let code = identificativo.codice.trim();
        let fault = if identificativo.is(CODICE_FISCALE) {
            // A sole trader is a legal person with a personal code.
            let may_be_numeric = soggetto.tipo != TipoSoggetto::Pf;
            let is_valid =
                tax_code::is_personal(code) || (may_be_numeric && tax_code::is_numeric(code));
            (!is_valid).then_some(("FALDONE-CODICE-FISCALE", "finding-codice-fiscale"))
        } else if identificativo.is(PARTITA_IVA) && soggetto.tipo != TipoSoggetto::Pae {
            (!tax_code::is_numeric(code)).then_some(("FALDONE-PARTITA-IVA", "finding-partita-iva"))
        } else {
            None
        };
        if let Some((rule, id)) = fault.filter(|_| !code.is_empty()) {
            findings.push(Finding::error(
                rule,
                format!("{at}/codice"),
                Message::new(id),
            ));
        }
    }
    check_events(&soggetto.eventi, &format!("{at}/eventi"), findings);
}

pub(super) fn check_events(eventi: &[Evento], at: &str, findings: &mut Vec<Finding>) {
    findings.extend(eventi.iter().enumerate().filter_map(|(index, evento)| {
        let path = format!("{at}/{index}/dataFine");
        period(
            "FAS_PF_GEN-003-012",
            &evento.data_inizio,
            &evento.data_fine,
            path,
        )
    }));
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use crate::rules::testing::{check, fascicolo};

    #[test]
    fn a_code_must_suit_its_kind_and_its_holder() {
        for (tipo, kind, code, expected) in [
            (
                "PF",
                "CodiceFiscale",
                "12345678903",
                Some("codice: codice-fiscale"),
            ),
            ("PG", "CodiceFiscale", "12345678903", None),
            ("PG", "PartitaIVA", "12345678903", None),
            (
                "PG",
                "PartitaIVA",
                "12345678904",
                Some("codice: partita-iva"),
            ),
            ("PAE", "PartitaIVA", "DE000000000", None),
            ("PG", "IPAAmm", "c_z999", Some("tipo: reserved-code-kind")),
        ] {
            let soggetto = json!({
                "ruolo": "Richiedente", "tipo": tipo, "denominazione": "Ditta Esempio", "cognome": "Esempio", "nome": "Prova",
                "identificativi": [{ "tipo": kind, "codice": code }],
            });
            let expected = expected.map(|end| format!("soggetti/1/identificativi/0/{end}"));
            check(
                &fascicolo(),
                json!({ "soggetti/1": soggetto }),
                expected.as_deref().as_slice(),
            );
        }
    }
}
