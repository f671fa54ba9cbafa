//! Which versamenti a query selects.

use faldone_model::value::parse_date;
use faldone_model::{Error, Message, Result};
use jiff::ToSpan;
use jiff::tz::TimeZone;

use super::types::VersamentoQuery;
use crate::features::lifecycle::{IS_CURRENT, Operation};
use crate::features::search::Terms;
use crate::kernel::db::{self, Db, Json};
use crate::kernel::paging::{self, Page};

/// The shelves of versamenti that pass the filters, with how many each has.
const SHELVES: &str = "FROM versamento_counts WHERE count > 0
    AND (?1 IS NULL OR shelf ->> 0 IN (SELECT value FROM json_each(?1)))
    AND (?2 IS NULL OR shelf ->> 1 = ?2) AND (?3 IS NULL OR shelf ->> 2 = ?3)
    AND (?4 IS NULL OR shelf ->> 3 = ?4) AND (?5 IS NULL OR shelf ->> 4 = ?5)";

/// Past this row, walking the table is quicker than merging its shelves.
const DEEP: u32 = 5_000;

/// The ids of a page, newest first.
pub(super) fn select(db: Db, query: &VersamentoQuery, terms: &Terms) -> Result<Page<i64>> {
    let filters = (
        query
            .states
            .as_ref()
            .filter(|states| !states.is_empty())
            .map(Json),
        query.operation.map(Operation::name),
        &query.conservatore,
        query.with_rapporto,
        query.reviewed,
    );
    let shelves = db.rows(&format!("SELECT shelf, count {SHELVES}"), filters, |row| {
        Ok((row.get::<_, String>(0)?, db::size(row, "count")?))
    })?;
    let total: u64 = shelves.iter().map(|(_, count)| count).sum();
    let shelves = Json(Vec::from_iter(shelves.into_iter().map(|(shelf, _)| shelf)));
    let sql = format!(
        "SELECT v.id FROM versamenti v CROSS JOIN records r ON r.id = v.record WHERE ?1 AND NOT {IS_CURRENT} AND shelf IN (
             SELECT value FROM json_each(?2) WHERE value ->> 0 IN ('unconfirmed', 'rejected', 'conflict'))"
    );
    let superseded: Vec<i64> = db.values(&sql, (query.current == Some(true), &shelves))?;
    let (total, superseded) = (total - superseded.len() as u64, Json(superseded));
    let on_shelves = "shelf IN (SELECT value FROM json_each(?2)) AND +id NOT IN (SELECT value FROM json_each(?3))";
    let (further, values) = further_conditions(query)?;
    let (among, key) = match (&query.record, &query.ids, terms.candidates(db)?) {
        (Some(record), ..) => ("record = ?1".to_owned(), record.clone()),
        (_, Some(ids), _) => (
            "id IN (SELECT value FROM json_each(?1))".to_owned(),
            serde_json::json!(ids).to_string(),
        ),
        (.., Some(found)) => (
            format!(
                "record IN (SELECT r.id FROM {} f CROSS JOIN records r ON r.seq = f.seq)",
                found.table
            ),
            found.parameter,
        ),
        _ if !terms.is_empty() || !further.is_empty() => ("1".to_owned(), String::new()),
        _ => {
            let hint = if query.offset > Some(DEEP) { "+" } else { "" };
            let range = paging::clause(query.offset, query.limit);
            let sql = format!(
                "SELECT id FROM versamenti WHERE {hint}{on_shelves} ORDER BY id DESC {range}"
            );
            let rows = db.values(&sql, ("", shelves, superseded))?;
            return Ok(Page { total, rows });
        }
    };
    // The `+` lets SQLite use the index of a period, and sort the few rows in it.
    let order = if values.0[0].is_some() {
        "+id DESC"
    } else {
        "id DESC"
    };
    let sql = format!(
        "SELECT id, search, ?4 FROM versamenti WHERE +{on_shelves} AND {among}{further} ORDER BY {order}"
    );
    let found = db.rows(&sql, (key, shelves, superseded, values), |row| {
        let (id, is_found) = (row.get(0)?, terms.are_in(row.get_ref(1)?.as_str()?, ""));
        let is_among =
            query.record.is_none() || query.ids.as_ref().is_none_or(|ids| ids.contains(&id));
        Ok((is_found && is_among).then_some(id))
    })?;
    let found: Vec<i64> = found.into_iter().flatten().collect();
    let rest = found.iter().skip(query.offset.unwrap_or(0) as usize);
    Ok(Page {
        total: found.len() as u64,
        rows: rest
            .take(query.limit.unwrap_or(u32::MAX) as usize)
            .copied()
            .collect(),
    })
}

/// The instant at which a local day begins, or the one after it.
fn start_of(day: Option<&str>, days_later: i64) -> Result<Option<String>> {
    let instant = |day: &str| {
        let start = parse_date(day).and_then(|date| {
            let day = date.saturating_add(days_later.days());
            TimeZone::system().to_timestamp(day.into()).ok()
        });
        let start =
            start.ok_or_else(|| Error::usage(Message::new("error-bad-day").with("text", day)))?;
        Ok(format!("{start:.3}"))
    };
    day.filter(|day| !day.trim().is_empty())
        .map(instant)
        .transpose()
}

/// The conditions that the shelves do not cover, with their values as the JSON parameter `?4`.
fn further_conditions(query: &VersamentoQuery) -> Result<(String, Json<[Option<String>; 3]>)> {
    let values = [
        start_of(query.from.as_deref(), 0)?,
        start_of(query.to.as_deref(), 1)?,
        query.tipo.clone(),
    ];
    let of_values = [
        " AND settled_at >= ?4 ->> 0",
        " AND settled_at < ?4 ->> 1",
        " AND (SELECT tipo FROM records r WHERE r.id = record) = ?4 ->> 2",
    ];
    let stated = of_values
        .into_iter()
        .zip(&values)
        .filter(|(_, value)| value.is_some());
    let warnings = query.with_warnings.map(|has| {
        if has {
            " AND has_warnings"
        } else {
            " AND NOT has_warnings"
        }
    });
    Ok((
        stated
            .map(|(condition, _)| condition)
            .chain(warnings)
            .collect(),
        Json(values),
    ))
}
