//! The requests for annulment that were made, with the outcome of each item.

use crate::db::versamenti::LAST_OGGETTO;
use crate::db::{Db, Json, Named, not_found};
use crate::preview::text_of;
use crate::views::{Annullamento, AnnulmentItem, Page};
use crate::{Archive, lists};
use faldone_model::Result;

impl Archive {
    pub fn open_annullamento(&self, id: i64) -> Result<Annullamento> {
        self.peek(|db| read(db, id))
    }

    pub fn list_annullamenti(&self, offset: u32, limit: u32) -> Result<Page<Annullamento>> {
        self.peek(|db| {
            let total: Option<i64> = db.value("SELECT count(*) FROM annullamenti", [])?;
            let sql = format!(
                "SELECT id FROM annullamenti ORDER BY id DESC {}",
                lists::page(Some(offset), Some(limit))
            );
            let rows = db.values(&sql, [])?.into_iter().map(|id| read(db, id));
            Ok(Page {
                total: total.unwrap_or(0).cast_unsigned(),
                rows: rows.collect::<Result<_>>()?,
            })
        })
    }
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
