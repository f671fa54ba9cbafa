//! The phases of a versamento, and the one function that leads from each to the next. No I/O.

use faldone_conservators::Evidence;
use faldone_model::{Message, State};

use super::proof::Proof;
use super::types::Witness;

/// After this many failures the retries become rare, and a person is told.
pub(crate) const QUICK_RETRIES: u32 = 5;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Phase {
    /// Frozen. No attempt that this archive knows of can have reached the conservator.
    Queued(Attempts, Due),
    /// On the wire, in the program whose id this is.
    Sending(Attempts, String),
    /// Sent with no usable answer. It is asked about at this instant, or waits for a person.
    Unconfirmed(Attempts, Option<String>),
    /// Handed to a conservator that answers later.
    Delivered,
    Accepted(Witness),
    Rejected,
    /// The conservator holds something else under this key, or its rapporto disagrees.
    Conflict,
    Annulled,
    /// Taken back before it was sent.
    Withdrawn,
}

/// What is known of the attempts so far.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Attempts {
    /// Since a person last asked for one.
    pub failures: u32,
    /// This very package may be at the conservator, so it is asked about before it is sent.
    pub may_be_stored: bool,
}

/// Instants are as `clock` writes them.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Due {
    At(String),
    /// At a time that a person chose.
    Scheduled(String),
    /// Only when a person asks.
    ByHand,
}

#[derive(Debug, Clone)]
pub(crate) enum Event<'a> {
    Scheduled {
        at: &'a str,
    },
    /// A person wants an attempt now.
    Retried,
    Claimed {
        owner: &'a str,
    },
    /// An attempt gave no verdict. With no `next` one, it waits for a person.
    Failed {
        owner: &'a str,
        may_be_stored: bool,
        next: Option<String>,
        problem: Message,
    },
    SenderDied {
        owner: &'a str,
    },
    /// It must not be sent until a person has looked.
    SetAside {
        may_be_stored: bool,
        problem: Message,
    },
    /// A person has looked at the conservator, and it may be sent.
    Cleared,
    Delivered {
        problem: Option<Message>,
    },
    Accepted(Proof<'a>),
    Rejected(&'a Evidence, Option<Message>),
    Conflicted(&'a Evidence),
    /// A person takes back a verdict that a person gave.
    Corrected,
    Withdrawn,
    /// The conservator no longer preserves the record.
    Annulled,
    /// The archive has gone back to a backup, and does not know what was sent since.
    Restored,
}

impl Phase {
    /// The name that released programs know it by.
    pub fn state(&self) -> State {
        match self {
            Phase::Queued(..) => State::Queued,
            Phase::Sending(..) => State::Sending,
            Phase::Unconfirmed(..) => State::Unconfirmed,
            Phase::Delivered => State::Delivered,
            Phase::Accepted(_) => State::Accepted,
            Phase::Rejected => State::Rejected,
            Phase::Conflict => State::Conflict,
            Phase::Annulled => State::Annulled,
            Phase::Withdrawn => State::Draft,
        }
    }

    /// None once nothing more will be attempted.
    pub fn attempts(&self) -> Option<Attempts> {
        match self {
            Phase::Queued(so_far, _)
            | Phase::Sending(so_far, _)
            | Phase::Unconfirmed(so_far, _) => Some(*so_far),
            _ => None,
        }
    }

    fn waiting(so_far: Attempts, next: Option<String>) -> Phase {
        match so_far.may_be_stored {
            true => Phase::Unconfirmed(so_far, next),
            false => Phase::Queued(so_far, next.map_or(Due::ByHand, Due::At)),
        }
    }

    /// The phase that `event` leads to, or None if it cannot happen in this one.
    pub fn next(&self, event: &Event, now: &str) -> Option<Phase> {
        use Phase::*;
        let afresh = |so_far: &Attempts| Attempts {
            failures: 0,
            ..*so_far
        };
        let in_doubt = |so_far: &Attempts| Attempts {
            may_be_stored: true,
            ..*so_far
        };
        let now = now.to_owned();
        Some(match (self, event) {
            (Queued(so_far, due), Event::Scheduled { at })
                if *due != Due::Scheduled((*at).to_owned()) =>
            {
                Queued(afresh(so_far), Due::Scheduled((*at).to_owned()))
            }
            (Queued(so_far, _), Event::Retried) => Queued(afresh(so_far), Due::At(now)),
            (Unconfirmed(so_far, _), Event::Retried) => Unconfirmed(afresh(so_far), Some(now)),
            (
                Queued(so_far, Due::At(_) | Due::Scheduled(_)) | Unconfirmed(so_far, Some(_)),
                Event::Claimed { owner },
            ) => Sending(*so_far, (*owner).to_owned()),
            (
                Sending(so_far, sender),
                Event::Failed {
                    owner,
                    may_be_stored,
                    next,
                    ..
                },
            ) if sender == owner => {
                let so_far = Attempts {
                    failures: so_far.failures + 1,
                    may_be_stored: so_far.may_be_stored || *may_be_stored,
                };
                Phase::waiting(so_far, next.clone())
            }
            (Sending(so_far, sender), Event::SenderDied { owner }) if sender == owner => {
                Unconfirmed(in_doubt(so_far), Some(now))
            }
            (Queued(so_far, _) | Unconfirmed(so_far, _), Event::SetAside { may_be_stored, .. }) => {
                Phase::waiting(
                    if *may_be_stored {
                        in_doubt(so_far)
                    } else {
                        *so_far
                    },
                    None,
                )
            }
            (Unconfirmed(_, None), Event::Cleared) => Queued(Attempts::default(), Due::At(now)),
            // One that only a person can send on is delivered by them, through a pre-ingest service.
            (Sending(..) | Queued(_, Due::ByHand), Event::Delivered { .. }) => Delivered,
            (Accepted(Witness::Person) | Rejected, Event::Corrected) => Delivered,
            (Sending(..) | Unconfirmed(..) | Delivered, Event::Accepted(proof)) => {
                Accepted(proof.witness())
            }
            (Sending(..) | Unconfirmed(..) | Delivered, Event::Rejected(..)) => Rejected,
            (Sending(..) | Unconfirmed(..) | Delivered, Event::Conflicted(_)) => Conflict,
            (Queued(..), Event::Withdrawn) => Withdrawn,
            // These stay on record as they are, while their record becomes a draft again.
            (Unconfirmed(_, None) | Rejected | Conflict | Annulled, Event::Withdrawn) => {
                self.clone()
            }
            (Accepted(_), Event::Annulled) => Annulled,
            // A change to an annulled unit would reach whatever takes its key next.
            (Queued(..), Event::Annulled) => Withdrawn,
            (Unconfirmed(so_far, Some(_)), Event::Annulled) => Unconfirmed(*so_far, None),
            (Queued(so_far, due), Event::Restored) => Queued(in_doubt(so_far), due.clone()),
            (Sending(so_far, _), Event::Restored) => Unconfirmed(in_doubt(so_far), Some(now)),
            _ => return None,
        })
    }
}

#[cfg(test)]
mod tests;
