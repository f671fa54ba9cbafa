//! One watched folder. Whatever stops changing in it is taken, and only then moved out of the way.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant, SystemTime};

use faldone_model::Result;

use super::arrivals::{self, Sender};
use super::types::{Arrival, ArrivalChannel, WatchedFolder};
use crate::features::drops::{ImportOptions, files_under};
use crate::kernel::Kernel;
use crate::kernel::disk::{self, At};
use crate::kernel::i18n::{Language, Translator};

const TAKEN: &str = "acquisiti";
const REFUSED: &str = "rifiutati";
const DEFAULT_QUIET: Duration = Duration::from_secs(10);
/// Programs write under such names, and rename when they are done.
const UNFINISHED: [&str; 6] = [
    ".part",
    ".partial",
    ".tmp",
    ".crdownload",
    ".filepart",
    ".download",
];

/// The name, size and time of every file in an entry.
type Stamp = Vec<(PathBuf, u64, Option<SystemTime>)>;

#[derive(Default)]
pub(super) struct Watch {
    /// Each entry as it was last seen, and since when.
    seen: HashMap<PathBuf, (Stamp, Instant)>,
}

fn is_unfinished(path: &Path) -> bool {
    let name = disk::name_of(path).to_lowercase();
    UNFINISHED.iter().any(|ending| name.ends_with(ending))
}

fn stamp(entry: &Path) -> Stamp {
    let stamp = |path: PathBuf| {
        let metadata = path.metadata().ok()?;
        Some((path, metadata.len(), metadata.modified().ok()))
    };
    files_under(&[entry.to_owned()], false)
        .0
        .into_iter()
        .filter_map(stamp)
        .collect()
}

impl Watch {
    /// Something is there and not yet quiet, so it is worth looking again soon.
    pub fn is_waiting(&self) -> bool {
        !self.seen.is_empty()
    }

    /// An entry that fails does not hold up the others; the first failure is returned.
    pub fn scan(&mut self, kernel: &Kernel, folder: &WatchedFolder) -> Result<()> {
        let dir = Path::new(folder.path.trim());
        let quiet = folder
            .quiet_seconds
            .trim()
            .parse()
            .map_or(DEFAULT_QUIET, Duration::from_secs);
        let is_ours = |path: &PathBuf| {
            path.file_name().is_some_and(|name| {
                name == TAKEN || name == REFUSED || name.as_encoded_bytes().starts_with(b".")
            })
        };
        let mut entries: Vec<PathBuf> = fs::read_dir(dir)
            .at(dir)?
            .flatten()
            .map(|entry| entry.path())
            .filter(|path| !is_ours(path))
            .collect();
        entries.sort();
        let mut before = std::mem::take(&mut self.seen);
        let mut outcome = Ok(());
        for entry in entries {
            let now = stamp(&entry);
            if now.is_empty() || now.iter().any(|(path, ..)| is_unfinished(path)) {
                continue;
            }
            match before.remove(&entry).filter(|(was, _)| *was == now) {
                Some((_, since)) if since.elapsed() >= quiet => {
                    outcome = outcome.and(take(kernel, folder, &entry, &now))
                }
                unchanged => drop(
                    self.seen
                        .insert(entry, unchanged.unwrap_or((now, Instant::now()))),
                ),
            }
        }
        outcome
    }
}

fn take(kernel: &Kernel, folder: &WatchedFolder, entry: &Path, expected: &Stamp) -> Result<()> {
    // On Windows a file that is still being copied cannot be opened. That is no reason to refuse it.
    for (path, ..) in expected {
        fs::File::open(path).at(path)?;
    }
    let tipologia = Some(folder.tipologia.clone()).filter(|name| !name.trim().is_empty());
    let sender = Sender {
        channel: ArrivalChannel::Folder,
        id: folder.path.trim(),
        name: folder.path.trim(),
        sends: folder.sends,
        plain_files: Some(ImportOptions {
            tipologia,
            rule: folder.rule,
            ..ImportOptions::default()
        }),
    };
    let name = entry.file_name().unwrap_or_default().to_string_lossy();
    let shelves = [TAKEN, REFUSED].map(|shelf| Path::new(sender.id).join(shelf));
    // Found out before anything is taken, or a read-only folder would be refused at every scan.
    shelves
        .iter()
        .try_for_each(|shelf| fs::create_dir_all(shelf).at(shelf))?;
    let arrival = arrivals::receive(kernel, &sender, entry, &name)?;
    if stamp(entry) != *expected {
        return Ok(());
    }
    let shelf = &shelves[usize::from(arrival.records.is_empty())];
    let mut places = (1..).map(|copy| {
        shelf.join(if copy == 1 {
            name.to_string()
        } else {
            format!("({copy}) {name}")
        })
    });
    let place = places.find(|place| !place.exists()).unwrap_or_default();
    fs::rename(entry, &place).at(entry)?;
    if arrival.records.is_empty() {
        let name = format!(
            "{} - motivo.txt",
            place.file_name().unwrap_or_default().display()
        );
        disk::copy_into(shelf, &name, &mut reasons(&arrival).as_bytes())?;
    }
    Ok(())
}

fn reasons(arrival: &Arrival) -> String {
    let translator = Translator::new(Language::of_system());
    let lines = arrival.problems.iter().map(|problem| {
        let label = problem
            .label
            .as_ref()
            .map(|label| format!("{}: ", translator.say(label)))
            .unwrap_or_default();
        format!(
            "{label}{} [{}]\r\n",
            translator.say(&problem.message),
            problem.code
        )
    });
    lines.collect()
}
