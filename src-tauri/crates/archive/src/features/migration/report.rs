//! How far a migration is, and its reconciliation by hash.

use std::path::Path;

use faldone_model::{Message, Rapporto, Result};

use super::types::{Migration, MigrationItem, MigrationStep, Reconciliation};
use crate::features::{lifecycle, preserved};
use crate::kernel::db::{Db, Json, Named, not_found};
use crate::kernel::i18n::{Language, Translator};
use crate::kernel::paging::{self, Page};
use crate::kernel::{Context, Kernel, disk};

const ITEMS: &str = "FROM migration_items i JOIN versamenti s ON s.id = i.source LEFT JOIN versamenti t ON t.id = i.target
    WHERE i.migration = ?1";

const STEP: &str = "CASE WHEN t.state = 'accepted' THEN 'moved' WHEN t.state = 'delivered' THEN 'delivered'
    WHEN i.problem IS NOT NULL OR (t.state != 'sending' AND t.next_attempt_at IS NULL) THEN 'held' ELSE 'waiting' END";

const PAGE: u32 = 500;

const COLUMNS: [&str; 12] = [
    "chiave",
    "oggetto",
    "conservatore_origine",
    "rapporto_origine",
    "conservatore_destinazione",
    "rapporto_destinazione",
    "file_presi_da",
    "impronte_origine",
    "impronte_destinazione",
    "riconciliata",
    "stato",
    "problema",
];

fn summary(db: Db, id: i64) -> Result<Migration> {
    let sql = format!("SELECT {STEP} AS step, count(*) {ITEMS} GROUP BY step");
    let counts: Vec<(Named<MigrationStep>, u32)> =
        db.rows(&sql, [id], |row| Ok((row.get(0)?, row.get(1)?)))?;
    let count = |step| {
        counts
            .iter()
            .filter(|(named, _)| named.0 == step)
            .map(|(_, count)| count)
            .sum()
    };
    let sql = "SELECT at, conservatore_nome, is_stopped, coalesce(m.problem, iif(is_stopped, NULL, pauses.problem))
               FROM migrations m LEFT JOIN pauses USING (conservatore) WHERE id = ?";
    let found = db.row(sql, [id], |row| {
        Ok(Migration {
            id,
            at: row.get(0)?,
            conservatore: row.get(1)?,
            is_stopped: row.get(2)?,
            problem: row.get::<_, Option<Json<_>>>(3)?.map(|json| json.0),
            total: counts.iter().map(|(_, count)| count).sum(),
            moved: count(MigrationStep::Moved),
            delivered: count(MigrationStep::Delivered),
            held: count(MigrationStep::Held),
        })
    })?;
    found.ok_or_else(not_found)
}

/// Each side's hashes come from that side's own papers, not from the record.
fn reconcile(context: &Context, item: &mut MigrationItem) -> Result<()> {
    let rapporto = |versamento: Option<i64>| -> Result<Option<Rapporto>> {
        let found = context.db.value::<Json<Rapporto>>(
            "SELECT rapporto FROM papers WHERE versamento = ?",
            [versamento],
        )?;
        Ok(found.map(|json| json.0))
    };
    item.source_urn = rapporto(Some(item.source))?
        .map(|rapporto| rapporto.urn)
        .unwrap_or_default();
    let accepted = preserved::accepted_since(context, &item.record, item.source)?;
    item.source_hashes = accepted
        .into_iter()
        .flat_map(|sent| sent.package.files)
        .map(|file| file.sha256)
        .collect();
    if let (Some(target), Some(rapporto), MigrationStep::Moved) =
        (item.target, rapporto(item.target)?, item.step)
    {
        let is_confirmed = |hash: &String| {
            rapporto
                .comparisons
                .iter()
                .any(|one| one.agrees && one.theirs == *hash)
        };
        let sent = lifecycle::package(context.db, target)?
            .files
            .into_iter()
            .map(|file| file.sha256);
        item.target_hashes = sent.filter(is_confirmed).collect();
        item.target_urn = rapporto.urn;
    }
    item.source_hashes.sort();
    item.target_hashes.sort();
    item.is_reconciled =
        item.step == MigrationStep::Moved && item.source_hashes == item.target_hashes;
    Ok(())
}

pub(crate) fn open_migration(kernel: &Kernel, id: i64) -> Result<Migration> {
    kernel.read(|db| summary(db, id))
}

/// Newest first.
pub(crate) fn list_migrations(kernel: &Kernel) -> Result<Vec<Migration>> {
    kernel.read(|db| {
        let ids = db.values("SELECT id FROM migrations ORDER BY id DESC", [])?;
        ids.into_iter().map(|id| summary(db, id)).collect()
    })
}

pub(crate) fn migration_items(
    kernel: &Kernel,
    id: i64,
    only_held: bool,
    offset: u32,
    limit: u32,
) -> Result<Page<MigrationItem>> {
    let matching = format!("{ITEMS} AND (NOT ?2 OR {STEP} = 'held')");
    let sql = format!(
        "SELECT s.record, s.chiave, coalesce(t.oggetto, (SELECT oggetto FROM records WHERE id = s.record)), {STEP}, coalesce(i.problem, t.problem), s.id, s.conservatore_nome, t.id, i.recupero,
         t.state IS 'annulled'
         {matching} ORDER BY i.source {}",
        paging::clause(Some(offset), Some(limit))
    );
    kernel.read_context(|context| {
        let mut rows = context.db.rows(&sql, (id, only_held), |row| {
            Ok(MigrationItem {
                record: row.get(0)?,
                chiave: row.get(1)?,
                oggetto: row.get(2)?,
                step: row.get::<_, Named<_>>(3)?.0,
                problem: match row.get(9)? {
                    true => Some(Message::new("problem-migration-annulled")),
                    false => row.get::<_, Option<Json<_>>>(4)?.map(|json| json.0),
                },
                source: row.get(5)?,
                source_conservatore: row.get(6)?,
                target: row.get(7)?,
                recupero: row.get(8)?,
                source_urn: String::new(),
                target_urn: String::new(),
                source_hashes: Vec::new(),
                target_hashes: Vec::new(),
                is_reconciled: false,
            })
        })?;
        rows.iter_mut()
            .try_for_each(|item| reconcile(context, item))?;
        let total: Option<i64> = context
            .db
            .value(&format!("SELECT count(*) {matching}"), (id, only_held))?;
        Ok(Page {
            total: total.unwrap_or(0).cast_unsigned(),
            rows,
        })
    })
}

/// Compares every unit, and with a `path` writes the report there, as CSV in Italian.
pub(crate) fn reconcile_migration(
    kernel: &Kernel,
    id: i64,
    path: Option<&Path>,
) -> Result<Reconciliation> {
    let (migration, words) = (
        open_migration(kernel, id)?,
        Translator::new(Language::Italian),
    );
    let (mut totals, mut table) = (
        Reconciliation::default(),
        vec![COLUMNS.map(str::to_owned).to_vec()],
    );
    for offset in (0..migration.total).step_by(PAGE as usize) {
        for item in migration_items(kernel, id, false, offset, PAGE)?.rows {
            totals.units += 1;
            totals.reconciled += u32::from(item.is_reconciled);
            totals.files += item.target_hashes.len() as u32;
            let step = serde_json::json!(item.step);
            let origin = item.recupero.map_or("copie locali", |_| "conservatore");
            table.push(vec![
                item.chiave,
                item.oggetto,
                item.source_conservatore,
                item.source_urn,
                migration.conservatore.clone(),
                item.target_urn,
                item.target.map_or("", |_| origin).to_owned(),
                item.source_hashes.join(" "),
                item.target_hashes.join(" "),
                if item.is_reconciled { "sì" } else { "no" }.to_owned(),
                words.say(&Message::new(format!(
                    "migration-{}",
                    step.as_str().unwrap_or_default()
                ))),
                item.problem
                    .map(|problem| words.say(&problem))
                    .unwrap_or_default(),
            ]);
        }
    }
    if let Some(path) = path {
        disk::write(path, &faldone_formats::spreadsheet::write_csv(&table))?;
    }
    Ok(totals)
}
