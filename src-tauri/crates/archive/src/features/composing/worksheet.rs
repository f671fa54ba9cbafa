//! Many units as the rows of one grid.

use std::cmp::Ordering;
use std::collections::{BTreeSet, HashMap};

use faldone_model::field::{Control, Field};
use faldone_model::origin::{ANNO, DATA, NUMERO, OGGETTO, REGISTRO};
use faldone_model::unita::Collocazione;
use faldone_model::value::{day_first, fold, parse_date, parse_decimal};
use faldone_model::{Catalogue, Documento, Edit, Message, Record, Result, Unita, forms, path};
use serde_json::Value;

use super::types::{Change, ContentUnit, FieldValue, Worksheet, WorksheetColumn, WorksheetQuery};
use super::{view, work};
use crate::features::records::{self, IS_UNNUMBERED};
use crate::kernel::db::Json;
use crate::kernel::natural_order::naturally;
use crate::kernel::{Context, Kernel};

/// These come first, in this order.
const USUAL: [&str; 6] = [REGISTRO, ANNO, NUMERO, DATA, OGGETTO, "tipologia"];

/// Every single-valued field that a unit of these tipologie has, with those of its main document.
fn columns(tipologie: &BTreeSet<String>, catalogue: &Catalogue) -> Vec<WorksheetColumn> {
    let mut columns: Vec<WorksheetColumn> = Vec::new();
    for tipologia in tipologie {
        let unita = Unita {
            tipologia: tipologia.clone(),
            fascicoli: vec![Collocazione::default()],
            documenti: vec![Documento::default()],
            ..Unita::default()
        };
        let (form, json) = (forms::unita(&unita, catalogue), path::to_json(&unita));
        let visits = form.walk(&json);
        for visit in &visits {
            let is_single = !matches!(
                visit.field.control,
                Control::Group { .. } | Control::List { .. } | Control::Choices { .. }
            );
            if !is_single || visit.path.starts_with("forza/") {
                continue;
            }
            if let Some(known) = columns.iter_mut().find(|known| known.path == visit.path) {
                add_options(&mut known.control, visit.field);
                continue;
            }
            let group = visit.path.rsplit_once('/').map(|(group, _)| group);
            let group = visits
                .iter()
                .find(|other| Some(other.path.as_str()) == group);
            columns.push(WorksheetColumn {
                path: visit.path.clone(),
                label: visit.field.label.clone(),
                group: group.map(|group| group.field.label.clone()).or_else(|| {
                    visit
                        .path
                        .starts_with("documenti/")
                        .then(|| Message::new("choice-ruolo-principale"))
                }),
                control: visit.field.control.clone(),
                widget: visit.field.widget,
                is_usual: USUAL.contains(&visit.path.as_str())
                    || (visit.required && visit.path.starts_with("datiSpecifici/")),
                guessed: 0,
            });
        }
    }
    columns.sort_by_key(|column| {
        USUAL
            .iter()
            .position(|at| *at == column.path)
            .unwrap_or(USUAL.len())
    });
    columns
}

/// Tipologie offer different registri under one column.
fn add_options(control: &mut Control, field: &Field) {
    if let (Control::Choice { options }, Control::Choice { options: more }) =
        (control, &field.control)
    {
        for option in more {
            if !options.contains(option) {
                options.push(option.clone());
            }
        }
    }
}

/// What a cell is sorted by. Empty cells come last in either direction.
fn compare(a: &str, b: &str, column: &WorksheetColumn, is_descending: bool) -> Ordering {
    let number = |text: &str| parse_decimal(text).and_then(|text| text.parse::<f64>().ok());
    let order = match column.control {
        Control::Date => parse_date(a).cmp(&parse_date(b)),
        Control::Decimal => number(a)
            .unwrap_or(f64::MAX)
            .total_cmp(&number(b).unwrap_or(f64::MAX)),
        _ => naturally(a, b),
    };
    a.is_empty().cmp(&b.is_empty()).then(if is_descending {
        order.reverse()
    } else {
        order
    })
}

fn sort(
    context: &Context,
    ids: &mut [String],
    column: &WorksheetColumn,
    is_descending: bool,
) -> Result<()> {
    let mut cells = HashMap::new();
    for id in ids.iter() {
        let text = match path::get(
            &path::to_json(&records::load(context.db, id)?.0),
            &column.path,
        ) {
            Value::String(text) => fold(text.trim()),
            Value::Bool(true) => "1".to_owned(),
            _ => String::new(),
        };
        cells.insert(id.clone(), text);
    }
    ids.sort_by(|a, b| compare(&cells[a], &cells[b], column, is_descending));
    Ok(())
}

pub(crate) fn open_worksheet(kernel: &Kernel, query: &WorksheetQuery) -> Result<Worksheet> {
    kernel.read_context(|context| {
        let mut wanted = query.ids.clone().unwrap_or_default();
        if let Some(id) = &query.fascicolo
            && let Record::Fascicolo(fascicolo) = records::load(context.db, id)?.0
        {
            wanted.extend(fascicolo.unit_ids().map(str::to_owned));
        }
        let sql = format!(
            "SELECT r.id, tipo, iif(state = 'draft', guessed, '[]'), {IS_UNNUMBERED}
                   FROM json_each(?) wanted CROSS JOIN records r ON r.id = wanted.value
                   WHERE +kind = 'unita' AND NOT removed ORDER BY wanted.key"
        );
        let rows: Vec<(String, String, Json<Vec<String>>, bool)> =
            context.db.rows(&sql, [Json(wanted)], |row| {
                Ok((row.get(0)?, row.get(1)?, row.get(2)?, row.get(3)?))
            })?;
        let tipologie = rows.iter().map(|row| row.1.clone()).collect();
        let mut columns = columns(&tipologie, &context.catalogue);
        for column in &mut columns {
            column.guessed = rows
                .iter()
                .filter(|row| row.2.0.contains(&column.path))
                .count() as u32;
            column.is_usual |= column.guessed > 0;
        }
        let unnumbered = rows
            .iter()
            .filter(|row| row.3)
            .map(|row| row.0.clone())
            .collect();
        let mut ids = Vec::from_iter(rows.into_iter().map(|row| row.0));
        if let Some(column) = columns
            .iter()
            .find(|column| Some(&column.path) == query.sort.as_ref())
        {
            sort(context, &mut ids, column, query.descending == Some(true))?;
        }
        Ok(Worksheet {
            ids,
            columns,
            unnumbered,
        })
    })
}

/// A unit that was removed meanwhile is left out.
pub(crate) fn worksheet_rows(kernel: &Kernel, ids: &[String]) -> Result<Vec<ContentUnit>> {
    kernel.read_context(|context| {
        let mut rows = Vec::new();
        for id in ids {
            if context
                .db
                .exists("SELECT 1 FROM records WHERE id = ? AND NOT removed", [id])?
            {
                rows.push(view::checked_unit(
                    context,
                    records::row(context.db, id)?.0,
                )?);
            }
        }
        Ok(rows)
    })
}

/// Each cell holds text as typed or pasted, which is fitted to its field where it plainly can be.
pub(crate) fn edit_cells(kernel: &Kernel, cells: &[FieldValue]) -> Result<Change> {
    work::change_drafts(kernel, |work| {
        for of_record in cells.chunk_by(|a, b| a.record == b.record) {
            let id = &of_record[0].record;
            // The tipologia brings its registro and its fields, which the other cells may fill.
            let (first, others): (Vec<_>, Vec<_>) =
                of_record.iter().partition(|cell| cell.path == "tipologia");
            for cells in [first, others].iter().filter(|cells| !cells.is_empty()) {
                let tipologia = BTreeSet::from([records::unita(work.context, id)?.tipologia]);
                let columns = columns(&tipologia, &work.context.catalogue);
                // A cell of another tipologia's column is no field of this row.
                let edits = cells.iter().filter_map(|cell| {
                    let column = columns.iter().find(|column| column.path == cell.path)?;
                    Some(Edit::new(&cell.path, fitted(&cell.value, &column.control)))
                });
                work.edit(id, &Vec::from_iter(edits))?;
            }
        }
        Ok(())
    })
}

fn fitted(text: &str, control: &Control) -> Value {
    let (text, folded) = (text.trim(), fold(text.trim()));
    match control {
        Control::Flag => ["true", "1", "si", "x", "vero", "yes"]
            .contains(&folded.as_str())
            .into(),
        Control::Date => {
            parse_date(text).map_or_else(|| text.into(), |date| day_first(date).into())
        }
        Control::Choice { options } => {
            let meant = options.iter().find(|option| fold(&option.value) == folded);
            meant.map_or(text, |option| &option.value).into()
        }
        _ => text.into(),
    }
}
