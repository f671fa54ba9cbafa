//! ParER's error codes: what each means for the queue, and where its explanation is.

use Advice::{Account, Correct, Fault, Later, Login};
use faldone_model::Message;

/// ParER has no unit, or no fascicolo, under the key that was asked about.
pub(crate) const NOT_HELD: [&str; 2] = ["UD-005-001", "RECFAS-001-002"];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Advice {
    /// The request must change.
    Correct,
    /// Likewise, but found before the key is looked at.
    Account,
    /// Never tried again without a person: failed logins can disable the account.
    Login,
    /// Nothing was stored, and the same request may pass later.
    Later,
    /// ParER broke, possibly after storing.
    Fault,
}

#[derive(Debug)]
pub struct Known {
    /// Whole codes, or families such as `UD-009`.
    codes: &'static str,
    advice: Advice,
    pub field: Option<&'static str>,
    /// Its translation is `parer-{explanation}`.
    pub explanation: &'static str,
}

impl Known {
    pub fn message(&self) -> Message {
        Message::new(format!("parer-{}", self.explanation))
    }
}

const fn known(
    codes: &'static str,
    advice: Advice,
    field: &'static str,
    explanation: &'static str,
) -> Known {
    let field = if field.is_empty() { None } else { Some(field) };
    Known {
        codes,
        advice,
        field,
        explanation,
    }
}

/// The first match counts, so a code comes before its family.
#[rustfmt::skip]
pub static KNOWN_CODES: &[Known] = &[
    known("666 666P 666N", Fault, "", "fault"),
    known("FILESYS", Fault, "", "storage-fault"),
    known("ERR", Fault, "", "unreadable-duplicate"),
    known("WS-CHECK", Correct, "", "parts"),
    known("XSD-001 FAS_XSD-001 XSD-011-001 RICH-ANN-VERS-002", Correct, "", "schema"),
    known("XSD-002 DOC-007", Correct, "", "identifiers"),
    known("XSD-003-001 XSD-004-001 XSD-005-001 FASC-003-001", Correct, "", "counts"),
    known("XSD-006-001 XSD-006-002 XSD-006-003 XSD-006-004", Correct, "tipoConservazione", "migration"),
    known("XSD-006-005 XSD-006-007 XSD-011-003 UD-001-010 UD-001-011 UD-001-013 FAS_CONFIG-003 RICH-ANN-VERS-003 RICH-ANN-VERS-010 RICH-ANN-VERS-016 RICH-ANN-VERS-024", Account, "", "version"),
    known("UD-001-001 UD-001-002 UD-001-003 FAS_CONFIG-001 RICH-ANN-VERS-004 RICH-ANN-VERS-005 RICH-ANN-VERS-006", Account, "", "versatore"),
    known("UD-001-004 UD-001-012 FAS_CONFIG-002-003 RICH-ANN-VERS-001", Login, "", "login"),
    known("UD-001-006 FAS_CONFIG-002-002", Login, "", "password-expired"),
    known("UD-001-007 FAS_CONFIG-002-004", Login, "", "user-disabled"),
    known("UD-001-005 FAS_CONFIG-002-001 RICH-ANN-VERS-007", Account, "", "user-differs"),
    known("UD-001-008 UD-001-009 FAS_CONFIG-002-005 FAS_CONFIG-002-006 RICH-ANN-VERS-008", Account, "", "not-authorised"),
    known("UD-001-015 UD-001-019 UD-001-020", Account, "", "struttura-closed"),
    known("UD-001-014", Account, "sistemaDiMigrazione", "migration-system"),
    known("UD-001-016 UD-001-017", Account, "tipologia", "type-forbidden"),
    known("UD-001-018 UD-018-001 FAS_CONFIG-006-001", Account, "", "not-configured"),
    known("UD-003-005 DOC-001-003", Correct, "", "configured-twice"),
    known("UD-005-005", Correct, "chiave/numero", "number-alike"),
    known("UD-008-002", Later, "", "verifier"),
    known("UD-017-001", Correct, "fascicoli", "filed-twice"),
    known("UD-002-001 FASC-001-001", Correct, "chiave/numero", "key-exists"),
    known("UD-003-001 UD-015-001", Correct, "tipologia", "tipologia"),
    known("UD-003-002 UD-003-003", Correct, "chiave/registro", "registro"),
    known("UD-003-004", Correct, "chiave/anno", "registro-year"),
    known("UD-004-001 FASC-006-001", Correct, "collegamenti", "link-absent"),
    known("UD-004 FASC-006-002 UD-016-003", Correct, "collegamenti", "link-wrong"),
    known("UD-005-001 RECFAS-001-002", Correct, "", "not-held"),
    known("UD-005-002", Correct, "", "no-volume"),
    known("UD-005-003 RECFAS-001-001", Later, "", "aip-not-ready"),
    known("UD-005-004", Correct, "", "no-receipt"),
    known("UD-007-001 FASC-005-001", Correct, "chiave/numero", "number-format"),
    known("UD-007-002 UD-007-003", Correct, "chiave/numero", "key-long"),
    known("UD-008-001", Correct, "forza/conservazione", "unsigned"),
    known("UD-009", Correct, "tipoConservazione", "fiscal"),
    known("UD-011", Correct, "datiSpecifici", "sub-structure"),
    known("UD-012", Correct, "", "annulled"),
    known("UD-013-001 UD-013-003", Correct, "", "state-forbids"),
    known("UD-013-002 FASC-005-002 RECDIP-003-001 FASC-004-001", Correct, "", "not-configured"),
    known("UD-014-001", Correct, "oggetto", "oggetto"),
    known("UD-014-002", Correct, "data", "data"),
    known("UD-015-002", Correct, "", "same-update"),
    known("UD-016-001 UD-016-002", Correct, "", "update-faults"),
    known("UD-019-001 IAM-ABIL-TIPO-DATO-001-001", Correct, "tipologia", "type-forbidden"),
    known("DOC-001", Correct, "", "document-type"),
    known("DOC-005-001", Correct, "", "structure-type"),
    known("DOC-008-001", Correct, "", "document-exists"),
    known("DOC-009-001", Correct, "", "fiscal-data"),
    known("DOC-010-001 COMP-010 DOC-011-001 COMP-003-006", Correct, "", "selector"),
    known("COMP-001-001 SUBCOMP-001-001", Correct, "", "component-type"),
    known("COMP-002 SUBCOMP-002", Correct, "", "support"),
    known("COMP-008-003", Correct, "", "link-absent"),
    known("COMP-003", Correct, "", "representation"),
    known("COMP-004", Correct, "", "converter"),
    known("COMP-008", Correct, "", "converter-unit"),
    known("DATISPECM", Correct, "tipoConservazione", "migration-data"),
    known("FORMATO-001-002 FORMATO-001-003 FORMATO-001-004", Correct, "", "sub-format-differs"),
    known("FAS_PF_NORM-003-006", Correct, "tipo", "aggregation-type"),
    known("FAS_PF_NORM-003", Correct, "soggetti", "soggetto"),
    known("FAS_PF_SPEC-003-001", Correct, "specifico", "no-specific-profile"),
    known("COMP-005-001 SUBCOMP-003-001", Correct, "", "file-name"),
    known("COMP-006-001 SUBCOMP-004-001", Correct, "", "format-not-allowed"),
    known("DATISPEC-001", Correct, "datiSpecifici", "dati-version"),
    known("DATISPEC-002 DATISPEC-003", Correct, "datiSpecifici", "dati-invalid"),
    known("PROFNORM-001", Correct, "profiloNormativo", "unit-profile"),
    known("HASH-001-001 HASH-002-001 HASH-003-001", Correct, "", "hash-form"),
    known("HASH-004-001", Correct, "", "hash-differs"),
    known("FORMATO-001-001", Correct, "forza/formatoFile", "format-differs"),
    known("FIRMA-001 FIRMA-002-001 FIRMA-003-001", Correct, "forza/accettazione", "signature"),
    known("FIRMA-004-001", Correct, "forza/accettazione", "certificate"),
    known("FIRMA-005-001 FIRMA-007-001", Correct, "forza/accettazione", "revocation"),
    known("FIRMA-006", Later, "", "verifier"),
    known("MARCA", Correct, "forza/accettazione", "timestamp"),
    known("RECDIP-001 RECDIP-002", Correct, "", "rendition"),
    known("SESREC", Later, "", "offline"),
    known("FAS_CONFIG-004-003", Correct, "soggettoProduttore", "produttore"),
    known("FAS_CONFIG-007-001", Correct, "sottofascicoli", "nested"),
    known("FASC-002", Account, "tipo", "fascicolo-type"),
    known("FASC-003-003", Correct, "contenuto", "unit-absent"),
    known("FASC-003-004 FASC-003-005", Correct, "contenuto", "unit-repeated"),
    known("FASC-004", Correct, "classificazione", "classification"),
    known("FAS_PF_ARCH-001 FAS_PF_GEN-001 FAS_PF_NORM-001 FAS_PF_SPEC-001", Correct, "tipo", "profile-version"),
    known("FAS_PF_ARCH-002 FAS_PF_GEN-002 FAS_PF_NORM-002 FAS_PF_SPEC-002", Correct, "", "profile-invalid"),
    known("FAS_PF_GEN-003-001 FAS_PF_GEN-003-002", Correct, "dataChiusura", "closing-date"),
    known("FAS_PF_GEN-003-012", Correct, "eventi", "event-dates"),
    known("FAS_PF_GEN-003-006 FAS_PF_GEN-003-007 FAS_PF_GEN-003-008 FAS_PF_GEN-003-009 FAS_PF_GEN-003-011", Correct, "soggetti", "soggetto"),
    known("FAS_PF_GEN-003-010", Correct, "tipoConservazione", "early"),
    known("RICH-ANN-VERS-009 RICH-ANN-VERS-014 RICH-ANN-VERS-015", Correct, "", "annulment-exists"),
    known("RICH-ANN-VERS-011 RICH-ANN-VERS-012 RICH-ANN-VERS-022 RICH-ANN-VERS-023", Correct, "", "not-annullable"),
    known("PING-RECDIPSTATO-001 PING-RECDIPSTATO-002", Account, "", "ping-versatore"),
    known("PING-RECDIPSTATO-004 PING-RECDIPSTATO-005 PING-RECDIPSTATO-006", Correct, "", "ping-key"),
    known("RICH-ANN-VERS-013", Correct, "", "pre-ingest"),
    known("RICH-ANN-VERS-017 RICH-ANN-VERS-018 RICH-ANN-VERS-020 RICH-ANN-VERS-021 RICH-ANN-VERS-025", Correct, "", "annulment-items"),
];

/// The account is not enabled for the service that was called.
pub(super) const NO_RIGHT: [&str; 3] = ["UD-001-008", "FAS_CONFIG-002-005", "RICH-ANN-VERS-008"];

/// The checks that ParER makes only once it has found the key, or the added document, to be new.
const AFTER_KEY: &str = "WS-CHECK UD-003 UD-004 UD-007 UD-008 UD-009 UD-011 UD-014 UD-015-001 UD-016 UD-017 \
    DOC-001 DOC-005 DOC-007 DOC-009 COMP SUBCOMP DATISPEC DATISPECM PROFNORM HASH FORMATO FIRMA MARCA \
    IAM-ABIL-TIPO-DATO FASC-003 FASC-004 FASC-005 FASC-006 FAS_PF FAS_CONFIG-007";

/// The specifications print `_` where the server writes `-`.
fn is_among(code: &str, families: &str) -> bool {
    let dashed = |code: &str| format!("{}-", code.trim().to_uppercase().replace('_', "-"));
    let code = dashed(code);
    families
        .split(' ')
        .any(|family| code.starts_with(&dashed(family)))
}

pub fn find(code: &str) -> Option<&'static Known> {
    KNOWN_CODES.iter().find(|known| is_among(code, known.codes))
}

/// A refusal with this code proves that no earlier attempt was stored.
pub(super) fn follows_key_check(code: &str) -> bool {
    is_among(code, AFTER_KEY)
}

/// A known code as the server spells it; any other as it came.
pub(super) fn spelled(code: &str) -> String {
    if find(code).is_none() {
        return code.trim().to_owned();
    }
    let dashed = code.trim().to_uppercase().replace('_', "-");
    // Only the families of a fascicolo keep underscores, up to their first number.
    match dashed
        .find(|c: char| c.is_ascii_digit())
        .filter(|_| dashed.starts_with("FAS-"))
    {
        Some(at) => format!(
            "{}-{}",
            dashed[..at].trim_end_matches('-').replace('-', "_"),
            &dashed[at..]
        ),
        None => dashed,
    }
}

/// A code that we do not know is a refusal like any other.
pub(super) fn advice(code: &str) -> Advice {
    find(code).map_or(Correct, |known| known.advice)
}
