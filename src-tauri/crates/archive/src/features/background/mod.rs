//! The jobs that run while an archive is open.

mod housekeeping;
mod workers;

pub(crate) use housekeeping::start_housekeeping;
pub use workers::Patience;
pub(crate) use workers::{drain, start_queue};
