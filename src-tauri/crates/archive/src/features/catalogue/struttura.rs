//! Fills the catalogue's draft from the export of a struttura.

use std::path::Path;

use faldone_conservators::parer::files::{FilledCatalogue, fill_from_struttura};
use faldone_model::Result;

use super::{StrutturaChanges, draft};
use crate::kernel::{Kernel, disk};

fn changes(filled: FilledCatalogue) -> StrutturaChanges {
    StrutturaChanges {
        struttura: filled.struttura,
        changes: filled.changes,
        left: filled.left,
    }
}

/// Changes nothing.
pub(crate) fn preview_struttura(kernel: &Kernel, path: &Path) -> Result<StrutturaChanges> {
    let bytes = disk::read(path)?;
    kernel
        .read_context(|context| {
            fill_from_struttura(&bytes, &draft::catalogue_draft(context)?, context.today)
        })
        .map(changes)
}

pub(crate) fn import_struttura(kernel: &Kernel, path: &Path) -> Result<StrutturaChanges> {
    let (bytes, mut made) = (disk::read(path)?, StrutturaChanges::default());
    draft::redraft(kernel, |draft, context| {
        let filled = fill_from_struttura(&bytes, &draft, context.today)?;
        let catalogue = filled.catalogue.clone();
        made = changes(filled);
        Ok(catalogue)
    })?;
    Ok(made)
}
