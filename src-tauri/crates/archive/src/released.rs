//! The paths under which other crates know this one. They never change, wherever the code moves,
//! so each is a re-export or a thin wrapper.

use std::path::Path;
use std::sync::Arc;

use faldone_model::Result;

pub use crate::api::archive::Archive;
pub use crate::features::background::Patience;
pub use crate::features::drops::ImportOptions;
pub use crate::features::intake::Intake;
pub use crate::features::monitor::open_reply;
pub use crate::features::opening::Origin;
pub use crate::features::previews::describe_path as describe_file;
pub use crate::features::search::serve_as_reader_if_asked;
use crate::features::{background, safekeeping};
use crate::kernel::Actor;
use crate::kernel::clock::Clock;
pub use crate::kernel::disk::read as read_file;
use crate::kernel::jobs::Jobs;
pub use crate::kernel::parallel::on_all_cores;
pub use crate::kernel::progress::Progress;

/// What the archive shows to the window and the command line. Instants are RFC 3339.
pub mod views {
    pub use faldone_conservators::report::Wording;
    pub use faldone_conservators::{
        Abilities, Annullability, AnnulmentOutcome, ConnectionStep, FileNaming, PreIngestObject,
        RecuperoEntry, Retrieval, RetrievalKind, Standing,
    };

    pub use crate::api::status::Status;
    pub use crate::features::catalogue::types::*;
    pub use crate::features::composing::types::*;
    pub use crate::features::conservatori::types::*;
    pub use crate::features::drops::types::*;
    pub use crate::features::first_contact::types::*;
    pub use crate::features::intake::table::types::*;
    pub use crate::features::intake::types::*;
    pub use crate::features::lifecycle::types::*;
    pub use crate::features::mappings::types::*;
    pub use crate::features::migration::types::*;
    pub use crate::features::monitor::types::*;
    pub use crate::features::opening::types::*;
    pub use crate::features::outcomes::types::*;
    pub use crate::features::preserved::types::*;
    pub use crate::features::previews::types::*;
    pub use crate::features::reconciliation::types::*;
    pub use crate::features::records::types::*;
    pub use crate::features::retrieval::types::*;
    pub use crate::features::safekeeping::types::*;
    pub use crate::features::search::types::*;
    pub use crate::features::sending::types::*;
    pub use crate::kernel::db::AuditHead;
    pub use crate::kernel::jobs::{Job, StalledJob};
    pub use crate::kernel::paging::Page;
}

/// Turns a message into a sentence.
pub mod i18n {
    pub use crate::kernel::i18n::{Language, Translator};
}

/// The practice conservators, as servers for other programs.
pub mod practice {
    pub use crate::features::practice::{
        Server, aruba_dir, dax_dir, legaldoc_dir, parer_dir, serve, serve_aruba, serve_dax,
        serve_legaldoc,
    };
}

/// Generated records for a demo archive.
pub mod demo {
    use super::{Arc, Archive, Path, Result};
    use crate::features::demo;
    pub use crate::features::demo::pdf;

    /// Composes one closed fascicolo from files that it writes in `dir`, and gives its id.
    pub fn compose_fascicolo(archive: &Archive, dir: &Path) -> Result<String> {
        demo::compose_fascicolo(&archive.kernel, dir)
    }

    /// Some fascicoli already preserved, one ready to send, one still open, and loose documents.
    pub fn fill(archive: &Arc<Archive>) -> Result<()> {
        demo::fill(&archive.kernel)
    }
}

/// Makes an archive of a backup, in a new or empty folder.
pub fn restore(backup: &Path, dir: &Path, progress: Progress) -> Result<views::CopyReport> {
    safekeeping::restore(
        backup,
        dir,
        (Actor::system_user(), Clock::system()),
        progress,
    )
}

/// Runs the queue. Dropping it lets each thread finish the item at hand, and stop.
pub struct Workers {
    _jobs: Jobs,
}

impl Workers {
    /// `on_change` hears of the queue's work, and of any other program's.
    pub fn start(archive: &Arc<Archive>, on_change: impl Fn() + Send + 'static) -> Workers {
        Workers {
            _jobs: background::start_queue(&archive.kernel, on_change),
        }
    }
}

/// Runs indexing and the scheduled checks and backups. Dropping it stops them at their next step.
pub struct Housekeeping {
    _jobs: Jobs,
}

impl Housekeeping {
    pub fn start(archive: &Arc<Archive>) -> Housekeeping {
        Housekeeping {
            _jobs: background::start_housekeeping(&archive.kernel),
        }
    }
}

impl Intake {
    /// `adjust` changes the stored settings for this run alone.
    pub fn start(
        archive: &Arc<Archive>,
        adjust: impl Fn(&mut views::IntakeSettings) + Send + 'static,
    ) -> Intake {
        Intake::run(&archive.kernel, adjust)
    }
}
