//! The archive: its database, file store and queue, behind the one API that the window
//! and the command line call. It knows nothing of either.

pub mod api;
pub mod views;
