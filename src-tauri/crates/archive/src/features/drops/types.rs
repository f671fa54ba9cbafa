//! What these calls take and give. Instants are RFC 3339.

use std::path::PathBuf;

use faldone_model::{Message, Ruolo};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::features::composing::Change;

#[derive(Debug, Clone, Default, PartialEq, Eq, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct DropChoices {
    pub rule: DropRule,
    /// With `fascicoloPerFolder`, each dropped folder is one fascicolo, whatever is inside it.
    pub whole_folder: bool,
    /// Files that become allegati of the one protocolled document of their folder.
    pub attached: Vec<PathBuf>,
    /// Subfolders do not become sottofascicoli.
    pub flat: bool,
    /// A file that the archive already holds becomes a unit all the same.
    pub include_repeats: bool,
    /// For scripts, which may import one file many times: a repeat is held back only where Faldone
    /// would not number it, and no number is set.
    #[serde(skip)]
    #[ts(skip)]
    pub numbers_repeats: bool,
}

/// A file that was not imported, because a unit already has its content.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Held {
    pub path: PathBuf,
    pub record: String,
    /// That unit's key, or its oggetto if it has no number.
    pub chiave: String,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Arrangement {
    pub folders: Vec<ArrangedFolder>,
    pub held: Vec<Held>,
    /// Nothing was looked at. The import still groups the files, but attaches none.
    pub is_too_large: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub(crate) struct ArrangedFolder {
    /// Empty for earlier drafts that gain a file.
    pub path: PathBuf,
    pub name: String,
    /// The name of the new fascicolo that its units go in.
    pub fascicolo: Option<String>,
    pub sottofascicolo: String,
    pub units: Vec<ArrangedUnit>,
    pub offer: Option<Offer>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) struct ArrangedUnit {
    /// Of its main file.
    pub path: PathBuf,
    pub name: String,
    /// Empty unless its files give it a number.
    pub chiave: String,
    /// `YYYY-MM-DD`.
    pub data: Option<String>,
    pub oggetto: String,
    pub is_protocolled: bool,
    pub joined: Vec<JoinedFile>,
    pub doubts: Vec<Message>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub(crate) struct JoinedFile {
    pub name: String,
    pub ruolo: Ruolo,
}

/// Files that could be allegati of `main`, with those that already are by `attached`.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub(crate) struct Offer {
    pub main: String,
    pub others: Vec<NamedFile>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub(crate) struct NamedFile {
    pub path: PathBuf,
    pub name: String,
}

/// What the files of a folder become.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum DropRule {
    #[default]
    UnitPerFile,
    /// The first file of each folder is the main document, and the others are its allegati.
    UnitPerFolder,
    /// Each folder is a fascicolo, with a unit for each of its files.
    FascicoloPerFolder,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct ImportReport {
    /// The units that were created or changed.
    pub units: Vec<String>,
    pub files: u32,
    /// Not imported. System files can be, by asking again with `includeSystemFiles`.
    pub set_aside: Vec<SetAside>,
    /// Not imported either. They can be, by asking again with `includeRepeats`.
    pub held: Vec<Held>,
    /// Things to know: that the same content is already here, say, whether or not it was held.
    pub notes: Vec<Message>,
    pub cancelled: bool,
    pub change: Change,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct SetAside {
    pub path: PathBuf,
    pub is_system_file: bool,
    pub reason: Message,
}
