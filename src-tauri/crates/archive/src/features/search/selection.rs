//! Which records a query selects, and in what order.
//!
//! Filters choose among the *shelves*, of which an archive has hundreds whatever its size. Their
//! counters give the total, and each is in order, so a first page reads a few rows from each.

use std::collections::{BTreeSet, HashSet};

use faldone_conservators::Setup;
use faldone_model::{Catalogue, Kind, Result, State};
use rusqlite::{Params, Row};

use super::terms::{Candidates, Terms};
use super::types::{RecordQuery, Sort};
use crate::features::checks::route;
use crate::features::records::IS_UNNUMBERED;
use crate::kernel::db::{self, Db, Json, Named};
use crate::kernel::paging::{Page, clause};

/// So many rows are sorted sooner than they are met by walking an index of all records.
const FEW: u64 = 5_000;

struct Shelf {
    id: i64,
    kind: Kind,
    state: State,
    tipo: String,
    registro: String,
    anno: i64,
    conservatore: String,
    is_filed: bool,
    count: u64,
}

impl Shelf {
    fn read(row: &Row) -> rusqlite::Result<Shelf> {
        Ok(Shelf {
            id: row.get(0)?,
            kind: row.get::<_, Named<_>>(1)?.0,
            state: row.get::<_, Named<_>>(2)?.0,
            tipo: row.get(3)?,
            registro: row.get(4)?,
            anno: row.get(5)?,
            conservatore: row.get(6)?,
            is_filed: row.get(7)?,
            count: row.get::<_, i64>(8)?.unsigned_abs(),
        })
    }

    fn suits(&self, query: &RecordQuery, setup: &Setup, catalogue: &Catalogue) -> bool {
        let is = |wanted: &Option<String>, own: &str| wanted.as_ref().is_none_or(|one| one == own);
        let states = query.states.as_deref().unwrap_or_default();
        // Where its records went, or where drafts would go.
        let conservatore = || match self.state {
            State::Draft => route(setup, catalogue, self.kind, &self.tipo),
            _ => setup.by_id(&self.conservatore),
        };
        let goes_to =
            |name: &String| conservatore().is_some_and(|own| own.id == *name || own.nome == *name);
        let is_followed_up = || {
            self.state == State::Accepted
                && conservatore().is_some_and(|own| own.abilities().states)
        };
        query.kind.is_none_or(|kind| kind == self.kind)
            && (states.is_empty() || states.contains(&self.state))
            && is(&query.tipo, &self.tipo)
            && is(&query.registro, &self.registro)
            && query.anno.is_none_or(|anno| anno == self.anno)
            && !(query.loose == Some(true) && self.is_filed)
            && query.conservatore.as_ref().is_none_or(goes_to)
            && (query.follows_up != Some(true) || is_followed_up())
    }
}

pub(crate) struct Selection<'a> {
    db: Db<'a>,
    query: &'a RecordQuery,
    shelves: HashSet<i64>,
    /// The classification that is asked for, and those below it.
    classes: Option<HashSet<String>>,
    /// Of records that pass the filters, whatever the words.
    total: u64,
}

impl<'a> Selection<'a> {
    pub fn new(
        db: Db<'a>,
        query: &'a RecordQuery,
        setup: &Setup,
        catalogue: &Catalogue,
    ) -> Result<Selection<'a>> {
        let mut shelves = db.rows("SELECT * FROM shelves WHERE count > 0", [], Shelf::read)?;
        shelves.retain(|shelf| shelf.suits(query, setup, catalogue));
        let mut selection = Selection {
            db,
            query,
            total: shelves.iter().map(|shelf| shelf.count).sum(),
            shelves: shelves.iter().map(|shelf| shelf.id).collect(),
            classes: None,
        };
        let code = query.classifica.as_deref().unwrap_or_default().trim();
        if !code.is_empty() {
            // 6.3 is under 6, and 61 is not.
            let sql = "SELECT classifica, sum(count) AS count FROM class_counts
                       WHERE classifica BETWEEN ?1 AND ?1 || '0' AND classifica != ?1 || '0'
                       AND +shelf IN (SELECT value FROM json_each(?2)) GROUP BY classifica";
            let counts = db.rows(sql, (code, Json(&selection.shelves)), |row| {
                Ok((row.get::<_, String>(0)?, db::size(row, "count")?))
            })?;
            selection.total = counts.iter().map(|(_, count)| count).sum();
            selection.classes = Some(counts.into_iter().map(|(code, _)| code).collect());
        }
        Ok(selection)
    }

    /// The `seq` of each record on the page that the query asks for.
    pub fn page(&self) -> Result<Page<i64>> {
        let (query, terms) = (self.query, Terms::new(self.query.search.as_deref()));
        let range = clause(query.offset, query.limit);
        if self.total == 0
            || (terms.is_empty() && query.ids.is_none() && query.unnumbered != Some(true))
        {
            return Ok(Page {
                total: self.total,
                rows: self.filtered(&range)?,
            });
        }
        let found = self.matching(&terms)?;
        let total = found.len() as u64;
        let rows = if query.sort.is_some() {
            let among = "FROM records WHERE seq IN (SELECT value FROM json_each(?))";
            let sql = format!("SELECT seq {among} ORDER BY {} {range}", order(query));
            self.db.values(&sql, [Json(found)])?
        } else {
            let rest = found.into_iter().skip(query.offset.unwrap_or(0) as usize);
            rest.take(query.limit.unwrap_or(u32::MAX) as usize)
                .collect()
        };
        Ok(Page { total, rows })
    }

    fn filtered(&self, range: &str) -> Result<Vec<i64>> {
        if self.total == 0 {
            return Ok(Vec::new());
        }
        let query = self.query;
        let depth = u64::from(query.offset.unwrap_or(0)) + query.limit.map_or(FEW, u64::from);
        let is_by_shelf = self.total <= FEW || (query.sort.is_none() && depth < FEW);
        // A unary plus keeps SQLite from using the index of that column.
        let hint = if is_by_shelf { "" } else { "+" };
        let mut filters = format!("{hint}l.shelf IN (SELECT value FROM json_each(?1))");
        filters += &match self.classes {
            Some(_) => format!(
                " AND l.classifica != '' AND {hint}l.classifica IN (SELECT value FROM json_each(?2))"
            ),
            None => " AND ?2 = 'null'".to_owned(),
        };
        let order = order(query);
        let year = query
            .anno
            .map(|anno| format!("AND coalesce(anno, 0) = {anno}"));
        let year = year.unwrap_or_default();
        let source = match (query.sort, query.kind) {
            (None, _) => "listing l WHERE".to_owned(),
            (_, Some(kind)) if !is_by_shelf => format!(
                "records CROSS JOIN listing l USING (seq) WHERE kind = '{}' AND NOT removed {year} AND",
                kind.name()
            ),
            _ => "listing l CROSS JOIN records USING (seq) WHERE".to_owned(),
        };
        let sql = format!("SELECT seq FROM {source} {filters} ORDER BY {order} {range}");
        self.db
            .values(&sql, (Json(&self.shelves), Json(&self.classes)))
    }

    /// Newest first.
    fn matching(&self, terms: &Terms) -> Result<Vec<i64>> {
        let sql = "SELECT seq FROM records WHERE id IN (SELECT value FROM json_each(?))";
        let ids = self.query.ids.as_ref();
        let among = ids.map(|ids| self.db.values::<i64>(sql, [Json(ids)]));
        let mut among: Option<HashSet<i64>> = among.transpose()?.map(HashSet::from_iter);
        if self.query.unnumbered == Some(true) {
            let sql = format!(
                "SELECT seq FROM records WHERE NOT removed AND {}",
                IS_UNNUMBERED
            );
            let mut found: Vec<i64> = self.db.values(&sql, [])?;
            found.retain(|seq| among.as_ref().is_none_or(|among| among.contains(seq)));
            among = Some(HashSet::from_iter(found));
        }
        let is_among = |seq: i64| among.as_ref().is_none_or(|among| among.contains(&seq));
        let texts = "SELECT l.*, words, identifiers FROM";
        let has_terms = |row: &Row| -> rusqlite::Result<bool> {
            let text = |index| Ok::<_, rusqlite::Error>(row.get_ref(index)?.as_str()?);
            Ok(is_among(row.get(0)?) && terms.are_in(text(3)?, text(4)?))
        };
        let mut found = match terms.candidates(self.db)? {
            _ if terms.is_empty() => {
                let sql = "SELECT * FROM listing WHERE seq IN (SELECT value FROM json_each(?)) ORDER BY seq DESC";
                self.gather(sql, [Json(&among)], |_| Ok(true))?
            }
            Some(Candidates { table, parameter }) => {
                let sql = format!(
                    "{texts} {table} f CROSS JOIN listing l ON l.seq = f.seq
                     CROSS JOIN search_texts t ON t.seq = l.seq ORDER BY f.seq DESC"
                );
                self.gather(&sql, [parameter], has_terms)?
            }
            None => {
                let sql = format!(
                    "{texts} listing l CROSS JOIN search_texts t ON t.seq = l.seq ORDER BY l.seq DESC"
                );
                self.gather(&sql, [], has_terms)?
            }
        };
        if let Some(query) = terms
            .for_files()
            .filter(|_| self.query.in_files == Some(true))
        {
            let sql = "SELECT l.* FROM file_index(?) f CROSS JOIN file_texts t ON t.id = f.rowid
                       CROSS JOIN record_files h ON h.sha256 = t.sha256 CROSS JOIN records r ON r.id = h.record
                       CROSS JOIN listing l ON l.seq = r.seq ORDER BY f.rowid DESC";
            found.extend(self.gather(sql, [query], |row| Ok(is_among(row.get(0)?)))?);
        }
        Ok(found.into_iter().rev().take(self.most()).collect())
    }

    fn most(&self) -> usize {
        self.query.at_most.unwrap_or(u32::MAX) as usize
    }

    /// From rows that begin with the columns of `listing`.
    fn gather(
        &self,
        sql: &str,
        params: impl Params,
        is_wanted: impl Fn(&Row) -> rusqlite::Result<bool>,
    ) -> Result<BTreeSet<i64>> {
        let passes = |row: &Row| -> rusqlite::Result<Option<i64>> {
            let (classes, code) = (self.classes.as_ref(), row.get_ref(2)?.as_str()?);
            let passes = self.shelves.contains(&row.get(1)?)
                && classes.is_none_or(|classes| classes.contains(code))
                && is_wanted(row)?;
            passes.then(|| row.get(0)).transpose()
        };
        let mut found = BTreeSet::new();
        self.db.each(sql, params, |row| {
            found.extend(passes(row).map_err(db::fault)?);
            Ok(found.len() < self.most())
        })?;
        Ok(found)
    }
}

/// Each has an index, for records of one kind.
fn order(query: &RecordQuery) -> String {
    let columns: &[&str] = match query.sort {
        None => return "seq DESC".to_owned(),
        Some(Sort::Chiave) => &["registro", "anno", "counter", "numero", "seq"],
        Some(Sort::Oggetto) => &["oggetto COLLATE NOCASE", "seq"],
        Some(Sort::Tipo) => &["tipo COLLATE NOCASE", "seq"],
        Some(Sort::Data) => &["data", "seq"],
        Some(Sort::State) => &["state", "seq"],
        Some(Sort::Updated) => &["updated_at", "seq"],
    };
    let direction = match query.descending {
        Some(true) => " DESC",
        _ => "",
    };
    let columns = columns.iter().map(|column| format!("{column}{direction}"));
    columns.collect::<Vec<_>>().join(", ")
}
