//! Finds the files under what was dropped, and sets aside those that are no documents.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use faldone_model::Message;
use walkdir::WalkDir;

use super::types::SetAside;
use crate::kernel::disk;
use crate::kernel::natural_order::naturally;

const SYSTEM_NAMES: [&str; 5] = [
    "thumbs.db",
    "ehthumbs.db",
    ".ds_store",
    "desktop.ini",
    ".directory",
];
const SYSTEM_PREFIXES: [&str; 3] = ["._", "~$", ".~lock."];

pub(crate) fn files_under(
    paths: &[PathBuf],
    include_system_files: bool,
) -> (Vec<PathBuf>, Vec<SetAside>) {
    let (mut found, mut set_aside, mut seen) = (Vec::new(), Vec::new(), HashSet::new());
    let mut leave = |path: &Path, is_system_file: bool, reason: Message| {
        set_aside.push(SetAside {
            path: path.to_owned(),
            is_system_file,
            reason,
        });
    };
    for root in paths {
        let mut has_documents = false;
        let by_name = |a: &walkdir::DirEntry, b: &walkdir::DirEntry| {
            naturally(
                &a.file_name().to_string_lossy(),
                &b.file_name().to_string_lossy(),
            )
        };
        for entry in WalkDir::new(root).follow_links(true).sort_by(by_name) {
            match entry {
                Ok(entry) if entry.file_type().is_dir() => {}
                Ok(entry) if !entry.file_type().is_file() => {
                    leave(entry.path(), false, Message::new("aside-not-a-file"))
                }
                Ok(entry) if !include_system_files && is_system_file(entry.path()) => {
                    leave(entry.path(), true, Message::new("aside-system-file"))
                }
                Ok(entry) => {
                    has_documents = true;
                    if paths.len() == 1 || seen.insert(entry.path().to_owned()) {
                        found.push(entry.into_path());
                    }
                }
                Err(error) => {
                    let path = error.path().unwrap_or(root).to_owned();
                    leave(&path, false, disk::problem(&path, &error.into()));
                }
            }
        }
        if !has_documents && root.is_dir() {
            leave(root, false, Message::new("aside-empty-folder"));
        }
    }
    (found, set_aside)
}

fn is_system_file(path: &Path) -> bool {
    let name = disk::name_of(path).to_lowercase();
    SYSTEM_NAMES.contains(&name.as_str())
        || SYSTEM_PREFIXES
            .iter()
            .any(|prefix| name.starts_with(prefix))
}
