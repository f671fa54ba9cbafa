//! How long work tells where it is, and is told to stop.

use faldone_model::{Error, Known, Problem, Result};

/// Told what is done, the total (0 if unknown) and the name of the item at hand.
/// Returning `false` cancels the work.
pub type Progress<'a> = &'a (dyn Fn(u64, u64, &str) -> bool + Sync);

/// Turns the answer of a progress callback into the error that stops the work.
pub(crate) fn go_on(is_wanted: bool) -> Result<()> {
    is_wanted
        .then_some(())
        .ok_or_else(|| Error::refusal(Problem::Cancelled.message()))
}
