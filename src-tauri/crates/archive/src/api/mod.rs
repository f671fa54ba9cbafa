//! The ways in: `Archive` for Rust programs, and `Desk` for the window. Both are made from the
//! one list in `calls`.

pub(crate) mod archive;
mod argument;
mod calls;
mod desk;
mod places;
pub(crate) mod status;
#[cfg(test)]
mod tests;
mod typescript;

pub use desk::{Desk, DeskEvent};
pub use places::{default_dir, remembered_dir};
pub use typescript::typescript;
