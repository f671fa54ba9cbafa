//! Checks a draft against the rules and its conservator, and builds its package.
//!
//! It owns the counts of findings that are cached in `records`.

mod assessment;
mod series;

pub(crate) use assessment::{
    Assessment, assess, assess_as, checked_row, destination, examine, filed_in, ordinal,
    refresh_rows, refreshed, route, with_counts,
};
