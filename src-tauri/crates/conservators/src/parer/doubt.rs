//! What a refusal proves when ParER may already hold the package.

use faldone_formats::xml::Element;
use faldone_model::Known;
use faldone_model::{Error, Kind, Problem};

use super::advice;
use super::client::{Client, Reply};
use super::codes::{self, Advice};
use super::submit::subject_of;
use super::write::{ADDITION_ROOT, UPDATE_ROOT};
use crate::http::Failure;
use crate::{Evidence, Package, Retry, Verdict, is_not_held};

/// ParER's answer to a duplicate whose earlier rapporto it cannot read.
const UNREADABLE_DUPLICATE: &str = "ERR";

pub(super) enum Refused {
    /// Nothing of this package is stored, so the refusal stands.
    ForGood(Box<Verdict>),
    /// ParER holds something under its key. The reply is kept as evidence.
    ButHeld(Box<Reply>),
}

impl Client {
    /// A refusal that comes before the key is looked at says nothing of an earlier attempt, so
    /// ParER is asked what it holds.
    pub(super) fn judge_refusal(
        &self,
        mut reply: Reply,
        package: &Package,
        index: &Element,
        may_be_stored: bool,
    ) -> Result<Refused, Failure> {
        let (code, advice) = (reply.code(), codes::advice(reply.code()));
        let is_refusal = matches!(advice, Advice::Account | Advice::Correct);
        let is_unsure = is_refusal && may_be_stored && !codes::follows_key_check(code);
        let held = (is_unsure || code == UNREADABLE_DUPLICATE).then(|| self.holds(package, index));
        let failure = match (held, advice) {
            (Some(Some(true)), _) => return Ok(Refused::ButHeld(Box::new(reply))),
            (_, Advice::Login) => {
                Failure::undelivered(reply.quoted(Problem::LoginRefused.id()), Retry::AfterPause)
            }
            (_, Advice::Later) => {
                Failure::undelivered(reply.quoted("problem-try-later"), Retry::Later)
            }
            (_, Advice::Fault) => Failure::unanswered(reply.quoted("problem-try-later")),
            (Some(None), _) => {
                Failure::undelivered(reply.quoted("problem-cannot-ask"), Retry::ByHand)
            }
            _ => {
                advice::fit(&mut reply.rapporto, index);
                let evidence = Evidence {
                    rapporto: reply.rapporto,
                    reply: reply.bytes,
                    document: None,
                };
                return Ok(Refused::ForGood(Box::new(Verdict::Rejected(evidence))));
            }
        };
        Err(failure.with_reply(&reply.bytes))
    }

    /// None if ParER cannot tell. No service tells of an update.
    fn holds(&self, package: &Package, index: &Element) -> Option<bool> {
        let answer = match (package.kind, index.name.as_str()) {
            (Kind::Unita, UPDATE_ROOT) => return None,
            (Kind::Unita, ADDITION_ROOT) => self
                .own_receipt(package, index)
                .map(|found| found.is_some()),
            _ => self
                .state(&subject_of(package, index))
                .map(|standing| !standing.is_annulled),
        };
        answer.map_or_else(
            |failure| is_not_held(&Error::from(failure)).then_some(false),
            Some,
        )
    }
}
