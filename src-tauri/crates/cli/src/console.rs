//! Output: sentences for a person, or one JSON value for a program.

use std::io::{Write, stderr, stdout};
use std::sync::Mutex;
use std::time::{Duration, Instant};

use faldone_archive::i18n::{Language, Translator};
use faldone_archive::views::RecordRow;
use faldone_model::{Error, ErrorKind, Finding, Message, Result};
use serde_json::{Value, json};

const BETWEEN_REPORTS: Duration = Duration::from_secs(5);

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exit {
    Done = 0,
    Refused = 1,
    Usage = 2,
    Fault = 3,
}

impl Exit {
    pub fn refused_unless(is_sound: bool) -> Exit {
        if is_sound { Exit::Done } else { Exit::Refused }
    }
}

/// The system's, for the calls that write a file in it.
pub fn language() -> &'static str {
    match Language::of_system() {
        Language::Italian => "it",
        Language::English => "en",
    }
}

pub struct Console {
    is_json: bool,
    translator: Translator,
}

/// Users' text must not act on a terminal, nor break a line in two.
fn inert(text: &str) -> String {
    text.replace(char::is_control, " ")
}

pub fn key_of(row: &RecordRow) -> String {
    let anno = row.anno.map(|anno| anno.to_string());
    let parts = [row.registro.clone(), anno, Some(row.numero.clone())];
    parts.into_iter().flatten().collect::<Vec<_>>().join("-")
}

/// A closed pipe is the reader's choice, so failures to write are ignored.
impl Console {
    pub fn new(is_json: bool) -> Console {
        Console {
            is_json,
            translator: Translator::new(Language::of_system()),
        }
    }

    pub fn say(&self, message: &Message) -> String {
        self.translator.say(message)
    }

    /// The word for a variant of an enum, whose messages are `{family}-{variant}`.
    pub fn named(&self, family: &str, variant: Value) -> String {
        self.say(&Message::new(format!(
            "{family}-{}",
            variant.as_str().unwrap_or_default()
        )))
    }

    /// Printed only with `--json`.
    pub fn result(&self, value: &Value) {
        if self.is_json {
            let _ = writeln!(stdout(), "{value}");
        }
    }

    /// Printed only without `--json`.
    pub fn line(&self, text: impl AsRef<str>) {
        if !self.is_json {
            let _ = writeln!(stdout(), "{}", inert(text.as_ref()));
        }
    }

    /// Progress and remarks, on standard error.
    pub fn note(&self, text: impl AsRef<str>) {
        let _ = writeln!(stderr(), "{}", inert(text.as_ref()));
    }

    /// Says how far long work has come, every few seconds.
    pub fn progress(&self) -> impl Fn(u64, u64, &str) -> bool + Sync {
        let last = Mutex::new(Instant::now());
        move |done, total, _| {
            if let Ok(mut last) = last.lock()
                && total > 0
                && last.elapsed() > BETWEEN_REPORTS
            {
                *last = Instant::now();
                self.note(format!("{}%", done * 100 / total));
            }
            true
        }
    }

    pub fn failure(&self, error: &Error) -> Exit {
        let message = self.say(&error.message);
        self.note(&message);
        self.result(&json!({ "error": { "kind": error.kind, "code": error.message.id, "message": message } }));
        match error.kind {
            ErrorKind::Usage => Exit::Usage,
            ErrorKind::Refusal => Exit::Refused,
            ErrorKind::Fault => Exit::Fault,
        }
    }

    pub fn is_json(&self) -> bool {
        self.is_json
    }

    pub fn rows(&self, rows: &[RecordRow]) {
        let _ = self.pages([Ok(rows)].into_iter());
    }

    /// As `rows`. JSON waits for the last page, so that a failure is still the only value printed.
    pub fn pages<Page: AsRef<[RecordRow]>>(
        &self,
        pages: impl Iterator<Item = Result<Page>>,
    ) -> Result<()> {
        let (mut text, mut is_empty) = (String::new(), true);
        for page in pages {
            for row in page?.as_ref() {
                if self.is_json {
                    text += if is_empty { "" } else { "," };
                    text += &serde_json::to_string(row).unwrap_or_default();
                } else {
                    let state = self.say(&Message::new(format!("state-{}", row.state.name())));
                    let line = format!(
                        "{}  {state:13}  {:16}  {}",
                        row.id,
                        key_of(row),
                        row.oggetto
                    );
                    text += &(inert(&line) + "\n");
                }
                is_empty = false;
            }
            if !self.is_json {
                let _ = stdout().write_all(std::mem::take(&mut text).as_bytes());
            }
        }
        if self.is_json {
            let _ = writeln!(stdout(), "[{text}]");
        } else if is_empty {
            self.line(self.say(&Message::new("cli-no-records")));
        }
        Ok(())
    }

    pub fn finding(&self, finding: &Finding) -> String {
        let severity = self.say(&Message::new(if finding.is_error() {
            "cli-error"
        } else {
            "cli-warning"
        }));
        let place = if finding.path.is_empty() {
            String::new()
        } else {
            format!(" {}", finding.path)
        };
        format!(
            "  {severity} {}{place}: {}",
            finding.code,
            self.say(&finding.message)
        )
    }
}
