//! A compiled schema, on a thread of its own.
//!
//! Preparing the library's validator costs far more than checking a document, and it can be
//! neither shared between threads nor moved to another. So it stays where it was made.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread;

use xsd_schema::SchemaSetBuilder;
use xsd_schema::validation::{SchemaValidator, ValidationFlags};

use super::{Violation, run};

const FAILED: &str = "the schema validator failed unexpectedly";
/// Compiling recurses as deep as the schema nests.
const STACK_BYTES: usize = 8 * 1024 * 1024;

type Answer = Result<Vec<Violation>, String>;

/// Dropping it ends the thread.
pub(super) struct Checker {
    documents: Sender<String>,
    answers: Receiver<Answer>,
}

impl Checker {
    pub fn start(xsd: &str) -> Result<Checker, String> {
        let ((documents, inbox), (outbox, answers)) = (mpsc::channel(), mpsc::channel());
        let xsd = xsd.to_owned();
        let work = move || {
            // Schemas are imported by users, so a defect in the library must not end the program.
            if let Ok(Err(reason)) = catch_unwind(AssertUnwindSafe(|| serve(&xsd, &inbox, &outbox)))
            {
                let _ = outbox.send(Err(reason));
            }
        };
        let thread = thread::Builder::new().stack_size(STACK_BYTES);
        thread.spawn(work).map_err(|error| error.to_string())?;
        let checker = Checker { documents, answers };
        checker.answer().map(|_| checker)
    }

    pub fn check(&self, xml: &str) -> Answer {
        self.documents.send(xml.to_owned()).map_err(|_| FAILED)?;
        self.answer()
    }

    fn answer(&self) -> Answer {
        self.answers.recv().map_err(|_| FAILED)?
    }
}

/// Answers once when the schema has compiled, and then once for each document.
fn serve(xsd: &str, documents: &Receiver<String>, answers: &Sender<Answer>) -> Result<(), String> {
    let set = SchemaSetBuilder::new()
        .add_source(xsd, "urn:schema")
        .and_then(SchemaSetBuilder::compile)
        .map_err(|error| error.to_string())?
        .into_schema_set();
    let validator = SchemaValidator::new(&set, ValidationFlags::default());
    if let Some((_, reason)) = validator.content_model_failures().first() {
        return Err((*reason).to_owned());
    }
    let _ = answers.send(Ok(Vec::new()));
    for xml in documents {
        let _ = answers.send(Ok(run::validate(&set, &validator, &xml)));
    }
    Ok(())
}
