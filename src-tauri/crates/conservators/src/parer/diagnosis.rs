//! "Prova la connessione": one step at a time, so that a failure has one cause.
//! Nothing that it sends can be stored, and a wrong password is tried once.

use faldone_model::rapporto::CheckResult;
use faldone_model::{Key, Kind, Message, Problem};

use super::client::{Client, Reply};
use super::codes::{self, Advice};
use super::recupero::refusal;
use super::settings::Auth;
use crate::http::{self, Failure, Received};
use crate::{ConnectionStep, Subject};

/// The translation is `step-{name}`.
pub const CONNECTION_STEPS: [&str; 8] = [
    "address", "files", "reach", "tls", "service", "login", "token", "recupero",
];

/// `Ok(false)` when the step does not apply to this account.
type Passed = Result<bool, Message>;

impl Client {
    pub(super) fn diagnose(&self) -> Vec<ConnectionStep> {
        let mut greeting = None;
        let mut has_failed = false;
        let mut run = |name: &str| -> Passed {
            let url = self.settings.unita().url?;
            if name == "reach" {
                let client = self.http(&url, false);
                let response = client.and_then(|client| http::send(client.get(url.clone())));
                greeting = Some(response.map(|response| Received::head(&response)));
            }
            match (name, &greeting) {
                ("files", _) => self.check_files(),
                ("reach", Some(Err(failure)))
                    if failure.problem.is(Problem::CertificateUntrusted) =>
                {
                    Ok(true)
                }
                ("reach" | "tls", Some(Err(failure))) => Err(failure.problem.clone()),
                ("tls", _) => Ok(url.scheme() == "https"),
                // A servlet of ParER's greets a GET with 405.
                ("service", Some(Ok(reply))) if !matches!(reply.status, 200 | 405) => {
                    Err(reply.unexpected().problem)
                }
                ("login", _) => self.check_login().map_err(|failure| failure.problem),
                ("token", _) if !self.settings.has_tokens() => Ok(false),
                ("token", _) => self
                    .request_token()
                    .map(|_| true)
                    .map_err(|failure| failure.problem),
                ("recupero", _) => self.check_recupero().map_err(|failure| failure.problem),
                _ => Ok(true),
            }
        };
        let steps = CONNECTION_STEPS.map(|name| {
            let passed = if has_failed { Ok(false) } else { run(name) };
            // An account that may only submit works, with fewer services.
            let lacks_right = passed
                .as_ref()
                .is_err_and(|problem| problem.is(Problem::NoRight));
            has_failed |= passed.is_err() && !lacks_right;
            ConnectionStep {
                label: Message::new(format!("step-{name}")),
                result: match passed {
                    Ok(true) => CheckResult::Passed,
                    Ok(false) => CheckResult::NotRun,
                    Err(_) if lacks_right => CheckResult::Warning,
                    Err(_) => CheckResult::Failed,
                },
                problem: passed.err(),
            }
        });
        steps.into()
    }

    fn check_files(&self) -> Passed {
        let uses_certificate = self.settings.recupero_auth == Auth::Certificate;
        if uses_certificate {
            self.identity()?;
        }
        Ok(!self.settings.network.authorities()?.is_empty() || uses_certificate)
    }

    /// Version and credentials are checked before the index, which here is empty.
    fn check_login(&self) -> Result<bool, Failure> {
        let (endpoint, version) = (self.settings.unita(), &self.settings.unita_version);
        let reply = Reply::of(self.post(&endpoint, version, "<UnitaDocumentaria/>", None)?)?;
        passed_unless_refused(&reply)
    }

    /// Being told that a key is unknown proves the right to ask, and the struttura's name.
    fn check_recupero(&self) -> Result<bool, Failure> {
        passed_unless_refused(&self.state_reply(&unknown_subject(Kind::Unita))?)
    }
}

/// A key that no body uses.
pub(super) fn unknown_subject(kind: Kind) -> Subject {
    let key = Key {
        registro: (kind == Kind::Unita).then(|| "FALDONE".to_owned()),
        anno: "2000".to_owned(),
        numero: "prova-di-connessione".to_owned(),
    };
    Subject {
        key,
        sent: Vec::new(),
    }
}

fn passed_unless_refused(reply: &Reply) -> Result<bool, Failure> {
    match codes::advice(reply.code()) {
        Advice::Correct if reply.code() != "WS-CHECK" => Ok(true),
        _ => Err(refusal(reply, "problem-try-later")),
    }
}
