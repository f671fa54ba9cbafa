//! The requests for annulment that were made, with the outcome of each item.

use faldone_model::Result;

use super::types::{Annullamento, AnnulmentItem};
use crate::features::lifecycle::LAST_OGGETTO;
use crate::features::previews::text_of;
use crate::kernel::Kernel;
use crate::kernel::db::{Db, Json, Named, not_found};
use crate::kernel::paging::{self, Page};

pub(crate) fn open_annullamento(kernel: &Kernel, id: i64) -> Result<Annullamento> {
    kernel.read(|db| read(db, id))
}

pub(crate) fn list_annullamenti(
    kernel: &Kernel,
    offset: u32,
    limit: u32,
) -> Result<Page<Annullamento>> {
    kernel.read(|db| {
        let total: Option<i64> = db.value("SELECT count(*) FROM annullamenti", [])?;
        let sql = format!(
            "SELECT id FROM annullamenti ORDER BY id DESC {}",
            paging::clause(Some(offset), Some(limit))
        );
        let rows = db.values(&sql, [])?.into_iter().map(|id| read(db, id));
        Ok(Page {
            total: total.unwrap_or(0).cast_unsigned(),
            rows: rows.collect::<Result<_>>()?,
        })
    })
}

fn read(db: Db, id: i64) -> Result<Annullamento> {
    let sql = format!(
        "SELECT v.*, {LAST_OGGETTO} AS last_oggetto, outcome, detail
         FROM annulled_items JOIN versamenti v ON v.id = versamento WHERE annullamento = ? ORDER BY v.id");
    let items = db.rows(&sql, [id], |row| {
        let item = AnnulmentItem {
            record: row.get("record")?,
            versamento: row.get("id")?,
            chiave: row.get("chiave")?,
            oggetto: row.get("last_oggetto")?,
            outcome: row.get::<_, Named<_>>("outcome")?.0,
            detail: row.get("detail")?,
        };
        Ok((item, row.get::<_, bool>("legal_value")?))
    })?;
    let sql = "SELECT a.*, reply, rapporto FROM annullamenti a LEFT JOIN annulment_replies r ON r.annullamento = a.id
               WHERE a.id = ? ORDER BY r.id DESC LIMIT 1";
    let found = db.row(sql, [id], |row| {
        Ok(Annullamento {
            id,
            codice: row.get("codice")?,
            at: row.get("at")?,
            motivazione: row.get("motivazione")?,
            immediate: row.get("immediate")?,
            forced: row.get("forced")?,
            legal_value: items.iter().all(|(_, has_legal_value)| *has_legal_value),
            rapporto: row
                .get::<_, Option<Json<_>>>("rapporto")?
                .map(|json| json.0),
            reply_xml: row
                .get::<_, Option<Vec<u8>>>("reply")?
                .map(|bytes| text_of(&bytes)),
            problem: row.get::<_, Option<Json<_>>>("problem")?.map(|json| json.0),
            items: items.iter().map(|(item, _)| item.clone()).collect(),
        })
    })?;
    found.ok_or_else(not_found)
}
