//! The life of a versamento. `phase` says what may follow what, and `writer` is the only code that
//! stores a phase. Everything else reports events.

mod doubt;
mod phase;
mod proof;
mod writer;

pub(crate) use phase::{Event, Phase, QUICK_RETRIES};
pub(crate) use proof::Proof;
pub(crate) use writer::IS_DUE;
