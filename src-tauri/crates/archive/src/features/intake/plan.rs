//! What was dropped, so that the window can choose the way in.

use std::collections::HashSet;
use std::path::PathBuf;

use faldone_model::Result;

use super::bundle;
use super::types::ImportPlan;
use crate::features::drops::files_under;
use crate::kernel::Kernel;

pub(crate) fn plan_import(_: &Kernel, paths: &[PathBuf]) -> Result<ImportPlan> {
    let (found, set_aside) = files_under(paths, false);
    let dropped: HashSet<&PathBuf> = paths.iter().collect();
    let (loose, inside): (Vec<_>, Vec<_>) = found.iter().partition(|path| dropped.contains(path));
    Ok(ImportPlan {
        files: found.len() as u32,
        bytes: found
            .iter()
            .filter_map(|path| path.metadata().ok())
            .map(|metadata| metadata.len())
            .sum(),
        folders: inside
            .iter()
            .map(|path| path.parent())
            .collect::<HashSet<_>>()
            .len() as u32,
        loose_files: loose.len() as u32,
        set_aside: set_aside.len() as u32,
        is_sip: matches!(paths, [only] if bundle::holds_sip(only)),
    })
}
