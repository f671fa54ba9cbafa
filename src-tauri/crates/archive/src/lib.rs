//! The archive: its database, file store and queue, behind the one API that the window
//! and the command line call. It knows nothing of either.
//!
//! `api` uses `features`, which use `kernel`. `released` gathers the paths that other crates know.

pub mod api;
mod features;
mod kernel;
mod released;

pub use released::*;
