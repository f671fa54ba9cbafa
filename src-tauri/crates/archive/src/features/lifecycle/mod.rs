//! The life of a versamento. `phase` says what may follow what, and `writer` is the only code that
//! stores a phase. Every other feature reports events.
//!
//! It owns `versamenti`, `papers` (the frozen package and the rapporto), `events`, `pauses`,
//! `doubts` and `restores`.

mod consequences;
mod doubt;
mod pauses;
mod phase;
mod proof;
pub(crate) mod types;
mod versamenti;
mod writer;

pub(crate) use consequences::{
    FIRST_CHECK, annul_amendment, annul_if_orphaned, apply_accepted, settle, take_back_verdict,
};
pub(crate) use doubt::{
    clear_doubt, doubt_about, doubt_all_before, doubt_former_holders, raise_doubt,
};
pub(crate) use pauses::{lift_any_pause, lift_login_pause, pause, resume};
pub(crate) use phase::{Event, Phase, QUICK_RETRIES};
pub(crate) use proof::Proof;
pub(crate) use types::*;
pub(crate) use versamenti::{
    ANNULLED_MEMBERS, IS_CURRENT, IS_HELD, IS_MOVING, LAST_OGGETTO, amendment_versamento,
    conservatore_of, current_versamento, document, is_migrating, log_event, migration_versamento,
    package, raise_alert, ticket,
};
pub(crate) use writer::{IS_DUE, advance, begin_following, create, phase, try_advance};
