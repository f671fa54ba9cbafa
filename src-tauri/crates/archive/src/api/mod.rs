//! The window's way in.

mod care;
mod contract;
mod desk;
mod lend;
mod places;
mod services;
mod typescript;

pub use contract::DeskEvent;
pub use desk::Desk;
pub use places::{default_dir, remembered_dir};
pub use typescript::typescript;
