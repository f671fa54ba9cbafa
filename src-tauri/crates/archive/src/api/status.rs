//! What the window knows before an archive is open.

use std::path::PathBuf;

use faldone_model::Message;
use serde::Serialize;
use ts_rs::TS;

use crate::features::opening::ArchiveInfo;

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Status {
    pub archive: Option<ArchiveInfo>,
    /// Why the archive that was named or last used did not open.
    pub problem: Option<Message>,
    /// Where a new archive goes unless the user chooses.
    pub default_dir: PathBuf,
    pub demo_dir: PathBuf,
    /// The archives that were last opened, newest first.
    pub recent: Vec<PathBuf>,
}
