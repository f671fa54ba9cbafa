//! Which services an account may use. Each is a separate right at ParER, and is asked about a key
//! that does not exist: being told so proves the right.

use std::io;

use faldone_model::rapporto::CheckResult;
use faldone_model::{Error, Kind, Message, Problem};

use super::client::Client;
use super::diagnosis::unknown_subject;
use crate::http::Failure;
use crate::{ConnectionStep, RetrievalKind, Right, Survey, is_not_held};

const PACKAGES: [RetrievalKind; 5] = [
    RetrievalKind::Files,
    RetrievalKind::Rapporti,
    RetrievalKind::Esibizione,
    RetrievalKind::Aip,
    RetrievalKind::Prove,
];

impl Client {
    pub(super) fn survey_account(&self) -> Result<Survey, Failure> {
        let (mut survey, unit) = (Survey::default(), unknown_subject(Kind::Unita));
        let settings = &self.settings;
        let rights = [Right::States]
            .into_iter()
            .chain(PACKAGES.map(Right::Retrieval));
        for right in rights.chain([
            Right::Fascicoli,
            Right::Search,
            Right::Names,
            Right::Organisations,
        ]) {
            let rest_address = match right {
                Right::Search => Some(&settings.ricerca_url),
                Right::Names => Some(&settings.tipi_dato_url),
                Right::Organisations => Some(&settings.organizzazioni_url),
                _ => None,
            };
            let is_unset = rest_address
                .is_some_and(|address| address.trim().is_empty() || !settings.has_tokens());
            let answer = (!is_unset).then(|| match right {
                Right::States => self.state(&unit).map(drop),
                Right::Retrieval(kind) => self.download(&unit, &kind.into(), &mut io::sink()),
                Right::Fascicoli => self.state(&unknown_subject(Kind::Fascicolo)).map(drop),
                Right::Search => self.find_unit(&unit.key).map(drop),
                Right::Names => self.names().map(|names| survey.names = names),
                Right::Organisations => self
                    .organisations()
                    .map(|found| survey.organisations = found),
            });
            let (result, problem) = match answer {
                None => (
                    CheckResult::NotRun,
                    Some(Message::new("finding-no-rest-url")),
                ),
                Some(Ok(())) => (CheckResult::Passed, None),
                // A wrong password is tried once.
                Some(Err(failure)) if failure.problem.is(Problem::LoginRefused) => {
                    return Err(failure);
                }
                Some(Err(failure)) => match Error::from(failure) {
                    error if is_not_held(&error) => (CheckResult::Passed, None),
                    error if error.is(Problem::NoRight) => {
                        (CheckResult::Warning, Some(error.message))
                    }
                    error => (CheckResult::Failed, Some(error.message)),
                },
            };
            let label = Message::new(format!("right-{}", right.name()));
            survey.rights.push((
                right,
                ConnectionStep {
                    label,
                    result,
                    problem,
                },
            ));
        }
        Ok(survey)
    }
}
