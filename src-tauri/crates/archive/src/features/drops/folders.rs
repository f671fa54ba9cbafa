//! Which fascicolo and which sottofascicolo each folder of a drop stands for.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use faldone_model::value::letters;

use super::types::{DropChoices, DropRule};
use crate::features::composing::Target;
use crate::kernel::disk;

pub(super) struct Layout {
    /// The folders that were dropped.
    roots: Vec<PathBuf>,
    /// Files that were dropped by themselves, and so are in no folder of the drop.
    loose: HashSet<PathBuf>,
    /// The folders that hold documents of their own.
    holders: HashSet<PathBuf>,
    makes_fascicoli: bool,
    is_filed: bool,
    choices: DropChoices,
}

impl Layout {
    pub fn new(
        dropped: &[PathBuf],
        files: &[PathBuf],
        target: &Target,
        choices: &DropChoices,
    ) -> Layout {
        let (roots, loose): (Vec<_>, Vec<_>) =
            dropped.iter().cloned().partition(|path| path.is_dir());
        let is_filed = matches!(target, Target::Fascicolo { .. });
        let makes_fascicoli = choices.rule == DropRule::FascicoloPerFolder && !is_filed;
        let folders = files
            .iter()
            .filter(|_| makes_fascicoli)
            .filter_map(|file| file.parent());
        // A folder named "Allegati" is never a fascicolo, even where it has all the files.
        let holders = folders.map(|folder| match folder.parent() {
            Some(above) if letters(&disk::name_of(folder)).starts_with("allegat") => above,
            _ => folder,
        });
        Layout {
            roots,
            loose: loose.into_iter().collect(),
            holders: holders.map(Path::to_owned).collect(),
            makes_fascicoli,
            is_filed,
            choices: choices.clone(),
        }
    }

    /// None for a file that was dropped by itself.
    pub fn folder_of<'a>(&self, file: &'a Path) -> Option<&'a Path> {
        file.parent().filter(|_| !self.loose.contains(file))
    }

    fn root_of(&self, folder: &Path) -> Option<&Path> {
        self.roots
            .iter()
            .map(PathBuf::as_path)
            .find(|root| folder.starts_with(root))
    }

    /// The folder that becomes a new fascicolo: the outermost one with documents of its own.
    pub fn fascicolo_of<'a>(&'a self, folder: &'a Path) -> Option<&'a Path> {
        let root = self.root_of(folder).filter(|_| self.makes_fascicoli)?;
        let inside = folder
            .ancestors()
            .take_while(|above| above.starts_with(root));
        let outermost = inside.filter(|above| self.holders.contains(*above)).last();
        Some(
            outermost
                .filter(|_| !self.choices.whole_folder)
                .unwrap_or(root),
        )
    }

    /// The subfolders between the fascicolo and a unit. One folder dropped on a fascicolo is that
    /// fascicolo; several are its sottofascicoli.
    pub fn sottofascicolo_of(&self, folder: &Path) -> String {
        let top = match (self.is_filed, &self.roots[..]) {
            (true, [only]) => Some(only.as_path()),
            (true, _) => self.root_of(folder).and_then(Path::parent),
            (false, _) => self.fascicolo_of(folder),
        };
        let inner = top
            .and_then(|top| folder.strip_prefix(top).ok())
            .filter(|_| !self.choices.flat);
        let mut levels = Vec::from_iter(
            inner
                .into_iter()
                .flatten()
                .map(|level| level.to_string_lossy()),
        );
        if self.choices.rule == DropRule::UnitPerFolder {
            levels.pop();
        }
        levels.join("/")
    }
}
