//! Importing a titolario, with a say in what each column of its sheet means.

use std::path::Path;

use faldone_conservators::parer::files::{TitolarioFile, read_titolario};
use faldone_model::field::Choice;
use faldone_model::{Catalogue, Message, Result};

use super::remembered;
use super::types::{TableColumn, TitolarioOptions, TitolarioPreview};
use crate::features::catalogue::{self, CatalogueImport};
use crate::kernel::{Kernel, disk};

const PURPOSE: &str = "titolario";
const ENTRIES_SHOWN: usize = 200;

fn read_file(kernel: &Kernel, path: &Path, options: &TitolarioOptions) -> Result<TitolarioFile> {
    let (name, bytes) = (disk::name_of(path), disk::read(path)?);
    let file = read_titolario(&name, &bytes, options.columns.as_deref());
    if options.columns.is_some() {
        return Ok(file);
    }
    let saved = kernel.read(|db| remembered::columns(db, PURPOSE, headings(&file)))?;
    Ok(saved.map_or(file, |saved| read_titolario(&name, &bytes, Some(&saved))))
}

/// A file that cannot be imported still shows its columns, since they may be the cause.
pub(crate) fn preview_titolario(
    kernel: &Kernel,
    path: &Path,
    options: &TitolarioOptions,
) -> Result<TitolarioPreview> {
    let file = read_file(kernel, path, options)?;
    let problem = file.titolario.as_ref().err().map(|e| e.message.clone());
    let mut imported = file.titolario.unwrap_or_default();
    let total = imported.voci.len() as u32;
    imported.voci.truncate(ENTRIES_SHOWN);
    let columns = file.columns.into_iter().map(|column| TableColumn {
        name: column.name,
        heading: column.heading,
        sample: column.sample,
        field: column.field.to_owned(),
        note: None,
    });
    Ok(TitolarioPreview {
        columns: columns.collect(),
        fields: Choice::translated("titolario", &TitolarioFile::FIELDS),
        total,
        voci: imported.voci,
        notes: imported.notes,
        problem,
    })
}

pub(crate) fn import_titolario(kernel: &Kernel, path: &Path) -> Result<CatalogueImport> {
    import_titolario_as(kernel, path, &TitolarioOptions::default())
}

pub(crate) fn import_titolario_as(
    kernel: &Kernel,
    path: &Path,
    options: &TitolarioOptions,
) -> Result<CatalogueImport> {
    let file = read_file(kernel, path, options)?;
    let imported = file.titolario.clone()?;
    let mut notes = vec![Message::new("import-titolario").count("count", imported.voci.len())];
    notes.extend(imported.notes);
    let view = catalogue::redraft(kernel, |draft, context| {
        if let Some(columns) = &options.columns {
            remembered::keep(context.db, PURPOSE, headings(&file), columns)?;
        }
        Ok(Catalogue {
            titolario: imported.voci,
            ..draft
        })
    })?;
    Ok(CatalogueImport { view, notes })
}

fn headings(file: &TitolarioFile) -> impl Iterator<Item = &str> {
    file.columns.iter().map(|column| column.heading.as_str())
}
