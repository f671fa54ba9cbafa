//! Errors and warnings, and the blocks that report them in every reply.
//!
//! The codes are ParER's. The messages are our own, in Italian as a client must expect.

use std::io;

use faldone_formats::xml::Element;

pub(super) const POSITIVO: &str = "POSITIVO";
pub(super) const WARNING: &str = "WARNING";
pub(super) const NEGATIVO: &str = "NEGATIVO";

#[derive(Debug, Clone)]
pub(super) struct Finding {
    pub code: &'static str,
    pub message: String,
    /// The document or component concerned, as the end of its URN; else empty.
    pub place: String,
}

impl Finding {
    pub fn new(code: &'static str, message: impl Into<String>) -> Self {
        Self {
            code,
            message: message.into(),
            place: String::new(),
        }
    }

    pub fn at(mut self, place: &str) -> Self {
        self.message = format!("{place}: {}", self.message);
        self.place = place.to_owned();
        self
    }
}

impl From<io::Error> for Finding {
    fn from(error: io::Error) -> Self {
        Self::new("666P", format!("Errore di memorizzazione: {error}"))
    }
}

pub(super) type Checked<T = ()> = Result<T, Finding>;

pub(super) fn require(holds: bool, code: &'static str, message: impl Into<String>) -> Checked {
    if holds {
        Ok(())
    } else {
        Err(Finding::new(code, message))
    }
}

#[derive(Debug, Default)]
pub(super) struct Findings {
    errors: Vec<Finding>,
    warnings: Vec<Finding>,
}

impl Findings {
    pub fn note(&mut self, checked: Checked) {
        self.errors.extend(checked.err());
    }

    pub fn note_forceable(&mut self, forced: bool, checked: Checked) {
        let list = if forced {
            &mut self.warnings
        } else {
            &mut self.errors
        };
        list.extend(checked.err());
    }

    pub fn has_errors(&self) -> bool {
        !self.errors.is_empty()
    }

    pub fn outcome(&self) -> &'static str {
        self.outcome_where(|_| true)
    }

    /// The outcome of the checks whose codes begin with one of `prefixes`.
    pub fn outcome_of(&self, prefixes: &[&str]) -> &'static str {
        self.outcome_where(|found| prefixes.iter().any(|prefix| found.code.starts_with(prefix)))
    }

    pub fn outcome_where(&self, concerns: impl Fn(&Finding) -> bool) -> &'static str {
        if self.errors.iter().any(&concerns) {
            NEGATIVO
        } else if self.warnings.iter().any(&concerns) {
            WARNING
        } else {
            POSITIVO
        }
    }

    /// ParER leads with the last finding, not the first.
    fn leading(&self) -> Option<&Finding> {
        self.errors.last().or(self.warnings.last())
    }

    pub fn code(&self) -> &'static str {
        self.leading().map_or("", |found| found.code)
    }

    pub fn esito_generale(&self) -> Element {
        Element::new("EsitoGenerale")
            .field("CodiceEsito", self.outcome())
            .field("CodiceErrore", self.code())
            .field(
                "MessaggioErrore",
                self.leading().map_or("", |found| &found.message),
            )
    }

    pub fn further_errors(&self) -> Option<Element> {
        list("ErroriUlteriori", "Errore", all_but_last(&self.errors))
    }

    pub fn further_warnings(&self) -> Option<Element> {
        let further = if self.has_errors() {
            &self.warnings
        } else {
            all_but_last(&self.warnings)
        };
        list("WarningUlteriori", "Warning", further)
    }
}

fn all_but_last(findings: &[Finding]) -> &[Finding] {
    findings.split_last().map_or(&[], |(_, rest)| rest)
}

fn list(wrapper: &str, kind: &str, findings: &[Finding]) -> Option<Element> {
    let items = findings.iter().map(|found| {
        Element::new(kind)
            .field(format!("Codice{kind}"), found.code)
            .field(format!("Messaggio{kind}"), &found.message)
    });
    Element::new(wrapper).with_all(items).non_empty()
}
