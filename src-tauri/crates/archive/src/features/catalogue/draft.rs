//! Editing the catalogue's draft, and storing it as a version.

use faldone_conservators::Setup;
use faldone_conservators::parer::check_catalogue;
use faldone_model::field::Choice;
use faldone_model::{Catalogue, Edit, Result, forms, rules};

use super::types::{CatalogueVersion, CatalogueView};
use super::{registri, renaming};
use crate::features::records;
use crate::kernel::db::{Db, Json};
use crate::kernel::{Context, Kernel, revision};

pub(super) const DRAFT: &str = "catalogue-draft";

pub(super) fn form(catalogue: &Catalogue, setup: &Setup) -> faldone_model::field::Form {
    let conservatori = setup
        .conservatori
        .iter()
        .map(|c| Choice::described(&c.id, &c.nome));
    forms::catalogue(catalogue, conservatori.collect())
}

pub(crate) fn catalogue_draft(context: &Context) -> Result<Catalogue> {
    Ok(context
        .db
        .setting(DRAFT)?
        .unwrap_or_else(|| (*context.catalogue).clone()))
}

pub(crate) fn discard_draft(db: Db) -> Result<()> {
    db.run("DELETE FROM settings WHERE name = ?", [DRAFT])
        .map(drop)
}

pub(crate) fn store_version(db: Db, catalogue: &Catalogue) -> Result<()> {
    db.run(
        "INSERT INTO catalogues (at, body) VALUES (now(), ?)",
        [Json(catalogue)],
    )
    .map(drop)
}

pub(crate) fn publish(context: &Context, catalogue: &Catalogue) -> Result<()> {
    store_version(context.db, catalogue)?;
    registri::withdraw_proposals(context, catalogue)?;
    records::outdate_drafts(context.db)
}

pub(crate) fn catalogue_view(context: &Context) -> Result<CatalogueView> {
    let catalogue = catalogue_draft(context)?;
    let form = form(&catalogue, &context.setup);
    let mut findings = check_catalogue(&catalogue);
    findings.extend(rules::catalogue(&catalogue, &form));
    let sql = "SELECT version, at FROM catalogues ORDER BY version DESC";
    Ok(CatalogueView {
        revision: revision::of(&catalogue),
        unpublished: catalogue != *context.catalogue,
        versions: context.db.rows(sql, [], |row| {
            Ok(CatalogueVersion {
                version: row.get(0)?,
                at: row.get(1)?,
            })
        })?,
        catalogue,
        form,
        findings,
    })
}

/// The version in force.
pub(crate) fn catalogue(kernel: &Kernel) -> Result<Catalogue> {
    kernel.read_context(|context| Ok((*context.catalogue).clone()))
}

pub(crate) fn open_catalogue(kernel: &Kernel) -> Result<CatalogueView> {
    kernel.read_context(catalogue_view)
}

pub(crate) fn redraft(
    kernel: &Kernel,
    change: impl FnOnce(Catalogue, &Context) -> Result<Catalogue>,
) -> Result<CatalogueView> {
    kernel.write(|context| {
        let mut draft = change(catalogue_draft(context)?, context)?;
        registri::settle_numbering(context, &mut draft);
        context.db.set_setting(DRAFT, &draft)?;
        catalogue_view(context)
    })
}

pub(crate) fn edit_catalogue(kernel: &Kernel, edits: &[Edit]) -> Result<CatalogueView> {
    save_catalogue(kernel, edits, None)
}

pub(crate) fn save_catalogue(
    kernel: &Kernel,
    edits: &[Edit],
    seen: Option<&str>,
) -> Result<CatalogueView> {
    redraft(kernel, |draft, context| {
        revision::check(seen, &revision::of(&draft))?;
        let edits = revision::by_position(&draft, edits)?;
        let edit = |draft, edit| renaming::edit(&draft, edit, &context.catalogue);
        edits.iter().try_fold(draft, edit)
    })
}

pub(crate) fn restore_catalogue(kernel: &Kernel, version: i64) -> Result<CatalogueView> {
    redraft(kernel, |_, context| {
        Ok((*context.catalogue_at(version)?).clone())
    })
}
