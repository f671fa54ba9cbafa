//! The window's way in.

mod care;
mod contract;
mod desk;
mod lend;
mod services;
mod typescript;

pub use contract::DeskEvent;
pub use desk::{Desk, default_dir, remembered_dir};
pub use typescript::typescript;
