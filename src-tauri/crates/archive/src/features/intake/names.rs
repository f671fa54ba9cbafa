//! Finds a file that an input names, without ever leaving the input's own folder.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use faldone_model::Message;
use unicode_normalization::UnicodeNormalization;

/// A name saved on a Mac and one typed on Windows differ in form and in case, and are the same.
pub(super) fn comparable(name: &str) -> String {
    name.trim().nfc().collect::<String>().to_lowercase()
}

pub(super) struct Folder {
    root: PathBuf,
    listings: HashMap<PathBuf, HashMap<String, Vec<PathBuf>>>,
}

impl Folder {
    pub fn new(root: &Path) -> Folder {
        Folder {
            root: root.canonicalize().unwrap_or_else(|_| root.to_owned()),
            listings: HashMap::new(),
        }
    }

    pub fn find(&mut self, written: &str) -> Result<PathBuf, Message> {
        let failed = |id: &str| Message::new(id).with("name", written);
        let written = written.trim().trim_matches('"');
        let steps: Vec<&str> = written
            .split(['/', '\\'])
            .filter(|step| !matches!(*step, "" | "."))
            .collect();
        if written.starts_with(['/', '\\'])
            || written.get(1..2) == Some(":")
            || steps.contains(&"..")
        {
            return Err(failed("finding-file-outside"));
        }
        let mut path = self.root.clone();
        for step in steps {
            let listing = self
                .listings
                .entry(path.clone())
                .or_insert_with(|| list(&path));
            path = match listing.get(&comparable(step)).map(Vec::as_slice) {
                Some([only]) => only.clone(),
                Some(_) => return Err(failed("finding-file-ambiguous")),
                None => return Err(failed("finding-file-missing")),
            };
        }
        match path.canonicalize() {
            Ok(real) if !real.starts_with(&self.root) => Err(failed("finding-file-outside")),
            Ok(real) if real.is_file() => Ok(path),
            _ => Err(failed("finding-file-missing")),
        }
    }
}

fn list(dir: &Path) -> HashMap<String, Vec<PathBuf>> {
    let mut listing: HashMap<String, Vec<PathBuf>> = HashMap::new();
    for entry in fs::read_dir(dir).into_iter().flatten().flatten() {
        listing
            .entry(comparable(&entry.file_name().to_string_lossy()))
            .or_default()
            .push(entry.path());
    }
    listing
}
