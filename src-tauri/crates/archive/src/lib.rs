//! The archive: its database, file store and queue, behind the one API that the window
//! and the command line call. It knows nothing of either.

pub mod api;
mod archive;
mod assess;
mod care;
mod catalogue;
mod clock;
mod compose;
mod db;
pub mod demo;
mod describe;
mod disk;
pub mod i18n;
mod import;
mod intake;
mod lifecycle;
mod lists;
mod mappings;
mod migration;
mod monitor;
mod outcomes;
mod owner;
mod parallel;
pub mod practice;
mod preserved;
mod preview;
mod progress;
mod queue;
mod rapporti;
mod recuperi;
mod search;
mod secrets;
mod setup;
mod store;
pub mod views;

pub use archive::{Archive, Origin};
pub use care::{Housekeeping, restore};
pub use describe::describe_file;
pub use disk::read as read_file;
pub use import::ImportOptions;
pub use intake::Intake;
pub use parallel::on_all_cores;
pub use progress::Progress;
pub use queue::{Patience, Workers};
pub use rapporti::open_reply;
pub use search::serve_as_reader_if_asked;
