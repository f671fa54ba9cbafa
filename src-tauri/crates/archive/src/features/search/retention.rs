//! When the retention of preserved records ends. It is only ever listed: discarding a public
//! record takes an authorisation, and Faldone does none.

use std::path::Path;

use faldone_formats::spreadsheet::write_csv;
use faldone_model::dati::Dato;
use faldone_model::value::{parse_date, parse_integer};
use faldone_model::{Catalogue, Message, Record, Result, Unita};

use super::index;
use super::types::Expiring;
use crate::features::records::{ROW_COLUMNS, read_row};
use crate::kernel::i18n::{Language, Translator};
use crate::kernel::paging::{self, Page};
use crate::kernel::{Context, Kernel, disk};

/// What a titolario writes for "for ever".
const FOR_EVER: i64 = 9999;
const FIELD_NAMES: [&str; 2] = ["tempoconservazione", "tempodiconservazione"];

/// A unit in a fascicolo is kept for as long as that is.
const ENDING: &str = "FROM retention CROSS JOIN listing USING (seq) CROSS JOIN records USING (seq)
    WHERE until <= ? AND shelf IN (SELECT id FROM shelves WHERE NOT filed)";

/// Its own field, else that of its classification.
fn years_of<'a>(unita: &'a Unita, catalogue: &'a Catalogue) -> Option<&'a str> {
    let mut fields = unita.dati_specifici.iter().chain(&unita.profilo_normativo);
    let own = fields.find_map(|(name, value)| match value {
        Dato::Text(text) if FIELD_NAMES.contains(&name.to_lowercase().as_str()) => {
            Some(text.as_str()).filter(|text| !text.trim().is_empty())
        }
        _ => None,
    });
    own.or_else(|| catalogue.retention(unita.fascicoli.first()?.classifica.trim()))
}

/// Years count from the end of the one in which a fascicolo was closed or a unit is dated,
/// by the catalogue that it was sent under.
pub(super) fn note_retention(context: &Context, seq: i64, id: &str, record: &Record) -> Result<()> {
    let db = context.db;
    db.run("DELETE FROM retention WHERE seq = ?", [seq])?;
    let sql = "SELECT catalogue FROM records r JOIN versamenti v ON v.id = r.versamento WHERE r.id = ? AND r.state = 'accepted'";
    let Some(version) = db.value(sql, [id])? else {
        return Ok(());
    };
    let catalogue = context.catalogue_at(version)?;
    let (date, years) = match record {
        Record::Unita(unita) => (&unita.data, years_of(unita, &catalogue)),
        Record::Fascicolo(one) => (&one.data_chiusura, Some(one.tempo_conservazione.as_str())),
    };
    let years = years
        .and_then(parse_integer)
        .filter(|years| (0..FOR_EVER).contains(years));
    if let (Some(date), Some(years)) = (parse_date(date), years) {
        let until = last_day(i64::from(date.year()) + years);
        db.run(
            "INSERT INTO retention VALUES (?, ?, ?)",
            (seq, until, years),
        )?;
    }
    Ok(())
}

fn last_day(year: i64) -> String {
    format!("{:04}-12-31", year.min(FOR_EVER))
}

/// What has ended, or ends this year or within `years` more. Earliest first.
pub(crate) fn list_expiring(
    kernel: &Kernel,
    years: u32,
    offset: u32,
    limit: u32,
) -> Result<Page<Expiring>> {
    index::update_index(kernel)?;
    let horizon = last_day(i64::from(kernel.clock.today().year()) + i64::from(years));
    kernel.read(|db| {
        let range = paging::clause(Some(offset), Some(limit));
        let sql = format!(
            "SELECT {ROW_COLUMNS}, until, years {ENDING} ORDER BY until, retention.seq {range}"
        );
        Ok(Page {
            total: db.count(&format!("SELECT count(*) {ENDING}"), [&horizon])?,
            rows: db.rows(&sql, [&horizon], |row| {
                Ok(Expiring {
                    row: read_row(row)?.0,
                    until: row.get("until")?,
                    years: row.get("years")?,
                })
            })?,
        })
    })
}

/// As a spreadsheet, from which a proposal of scarto can begin. Gives the number of records.
pub(crate) fn export_expiring(
    kernel: &Kernel,
    years: u32,
    path: &Path,
    language: &str,
) -> Result<u64> {
    let words = Translator::new(Language::from_tag(language));
    let headings = words.say(&Message::new("retention-columns"));
    let mut lines = vec![headings.split(';').map(str::to_owned).collect()];
    let page = list_expiring(kernel, years, 0, u32::MAX)?;
    lines.extend(page.rows.into_iter().map(|Expiring { row, until, years }| {
        vec![
            words.say(&Message::new(format!("kind-{}", row.kind.name()))),
            row.registro.unwrap_or_default(),
            row.anno.map(|anno| anno.to_string()).unwrap_or_default(),
            row.numero,
            row.oggetto,
            row.tipo,
            years.to_string(),
            until,
        ]
    }));
    disk::write(path, &write_csv(&lines)).map(|()| page.total)
}
