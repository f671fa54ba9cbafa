//! Both routes behind the interface that every conservator shares. Neither proves anything by
//! succeeding.

use std::io::Write;
use std::sync::Arc;

use faldone_model::rapporto::CheckResult;
use faldone_model::{Error, Message, Problem, Result};

use super::sftp::Session;
use super::{PASSWORD, Route, Settings, folder, route_of};
use crate::http::Failure;
use crate::services::not_offered;
use crate::{
    Connection, ConnectionStep, Files, Journal, Package, Polled, Retrieval, Retry, Secrets,
    Subject, Verdict, retrieval,
};

/// What fails each of the first steps of a connection test. Anything else fails the last.
const FAILED_STEPS: [&[Problem]; 3] = [
    &[
        Problem::Unreachable,
        Problem::CertificateUntrusted,
        Problem::AuthorityFileUnusable,
        Problem::ProxyLoginRefused,
        Problem::ProxyScript,
    ],
    &[Problem::HostKeyUnknown, Problem::HostKeyChanged],
    &[
        Problem::LoginRefused,
        Problem::NoPassword,
        Problem::KeyFileUnusable,
    ],
];

pub(super) struct Client {
    pub settings: Settings,
    pub secrets: Secrets,
}

impl Client {
    pub(super) fn password(&self) -> Option<&str> {
        self.secrets.get(PASSWORD).map(String::as_str)
    }

    fn deposit(
        &self,
        package: &Package,
        files: &Arc<dyn Files>,
        may_be_stored: bool,
    ) -> Result<Verdict, Failure> {
        let session = Session::open(&self.settings, self.password())?;
        let delivered = folder::deliver(&session, package, files, may_be_stored);
        session.close();
        delivered.map(Verdict::Delivered)
    }
}

impl Connection for Client {
    fn send(
        &self,
        package: &Package,
        files: &Arc<dyn Files>,
        may_be_stored: bool,
        _: &dyn Journal,
    ) -> Verdict {
        let sent = match self.settings.route {
            route if route_of(package) != Some(route) => Err(Failure::undelivered(
                Message::new("problem-dax-other-route"),
                Retry::ByHand,
            )),
            Route::Folder => self.deposit(package, files, may_be_stored),
            Route::Service => self.submit(package, files, may_be_stored),
        };
        sent.unwrap_or_else(Verdict::from)
    }

    fn poll(&self, package: &Package, ticket: &str) -> Result<Polled> {
        self.verdict(package, ticket)
    }

    fn retrieve(
        &self,
        subject: &Subject,
        retrieval: &Retrieval,
        out: &mut dyn Write,
    ) -> Result<()> {
        let sent = subject
            .sent
            .first()
            .filter(|_| !retrieval.is_partial())
            .ok_or_else(not_offered)?;
        let ticket = sent
            .ticket
            .as_ref()
            .ok_or_else(|| Error::refusal(Message::new("error-dax-no-ticket")))?;
        out.write_all(&self.download(ticket)?)
            .map_err(|error| retrieval::damaged(&error))
    }

    fn test_connection(&self) -> Result<Vec<ConnectionStep>> {
        let (names, tried): (&[&str], _) = match self.settings.route {
            Route::Folder => (
                &["reach", "host-key", "login", "sftp-folder"],
                Session::open(&self.settings, self.password()).map(Session::close),
            ),
            Route::Service => (&["reach", "dax-service"], self.probe()),
        };
        let problem = tried.err().map(|failure| failure.problem);
        let failed_at = problem.as_ref().map_or(names.len(), |problem| {
            let mut steps = FAILED_STEPS.iter();
            let step = steps.position(|causes| causes.iter().any(|cause| problem.is(*cause)));
            step.unwrap_or(usize::MAX).min(names.len() - 1)
        });
        let step = |(position, name): (usize, &&str)| ConnectionStep {
            label: Message::new(format!("step-{name}")),
            result: match position.cmp(&failed_at) {
                std::cmp::Ordering::Less => CheckResult::Passed,
                std::cmp::Ordering::Equal => CheckResult::Failed,
                std::cmp::Ordering::Greater => CheckResult::NotRun,
            },
            problem: problem.clone().filter(|_| position == failed_at),
        };
        Ok(names.iter().enumerate().map(step).collect())
    }
}
