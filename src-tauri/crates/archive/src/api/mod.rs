//! The window's way in.

mod contract;
mod typescript;

pub use contract::DeskEvent;
pub use typescript::typescript;
