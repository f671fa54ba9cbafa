//! Lists the units that ParER holds, through its search service.
//!
//! ParER drops the rows that an account may not see after it has cut a page. A short page is
//! therefore not the last, and a page that loses every row ends the listing with no sign.

use std::collections::HashSet;

use faldone_model::{Key, Known, Message, Problem};
use jiff::civil::Date;
use serde_json::Value;

use super::client::Client;
use super::rest::{items, text, unreadable};
use super::states;
use crate::http::Failure;
use crate::{Holding, Holdings, Names, Retry};

const DAY: &str = "%d-%m-%Y";
const LAST_DAY: &str = "31-12-2999";

type Query = Vec<(&'static str, String)>;

/// With the day of its submission.
fn holding(row: &Value) -> Option<(Holding, Date)> {
    let count = |name: &str| row[name].as_u64().unwrap_or(0) as usize;
    let holding = Holding {
        key: Key {
            registro: Some(row["registro"].as_str()?.to_owned()),
            anno: row["anno"].as_u64()?.to_string(),
            numero: row["numero"].as_str()?.to_owned(),
        },
        tipologia: text(row, "tipologia").to_owned(),
        oggetto: text(row, "oggetto").to_owned(),
        data: text(row, "dataunitadocumentaria").replace('-', "/"),
        counts: ["nrallegati", "nrannessi", "nrannotazioni"].map(count),
        state: states::spelled(text(row, "statoconservazione")),
    };
    let day = text(row, "dataversamento").split(' ').next()?;
    Some((holding, Date::strptime(DAY, day).ok()?))
}

struct Listing<'a> {
    client: &'a Client,
    goes_on: &'a dyn Fn(usize) -> bool,
    seen: HashSet<Key>,
    found: Holdings,
}

impl Listing<'_> {
    /// Gives the answer, the day of its last row, and whether any row was new.
    fn page(&mut self, query: &Query) -> Result<(Value, Option<Date>, bool), Failure> {
        if !(self.goes_on)(self.seen.len()) {
            return Err(Failure::undelivered(
                Problem::Cancelled.message(),
                Retry::ByHand,
            ));
        }
        let answer = self.client.get(&self.client.settings.ricerca_url, query)?;
        let (before, mut last) = (self.seen.len(), None);
        for row in items(&answer, "unitadocumentarie") {
            let (holding, day) = holding(row).ok_or_else(unreadable)?;
            last = Some(day);
            if self.seen.insert(holding.key.clone()) {
                self.found.units.push(holding);
            }
        }
        Ok((answer, last, self.seen.len() > before))
    }

    /// Only the default order, which is ascending, can be paged.
    fn all(&mut self, first: Query) -> Result<(), Failure> {
        // ParER's token holds the query, and is split again at these characters.
        if first.iter().any(|(_, value)| value.contains(['&', '='])) {
            return self.by_days(&first);
        }
        let (mut query, mut tokens) = (first, HashSet::new());
        loop {
            let (answer, last, _) = self.page(&query)?;
            match text(&answer, "nextpagetoken") {
                token if last.is_none() || token.is_empty() => return Ok(()),
                token if !tokens.insert(token.to_owned()) => return Err(unreadable()),
                token => query = vec![("nextpagetoken", token.to_owned())],
            }
        }
    }

    /// Asks again from the day of the last row. Of one day, only a page can be read this way.
    fn by_days(&mut self, first: &Query) -> Result<(), Failure> {
        self.note("reconcile-paged-by-days");
        let (mut query, mut from) = (first.clone(), None);
        while let (_, Some(last), has_news) = self.page(&query)? {
            let next = match from.filter(|from| !has_news || *from >= last) {
                Some(from) => last.max(from).tomorrow().map_err(|_| unreadable())?,
                None => last,
            };
            if from.is_some_and(|from| last < from) {
                return Err(unreadable());
            }
            from = Some(next);
            query.clone_from(first);
            query.extend([
                ("dtversda", next.strftime(DAY).to_string()),
                ("dtversa", LAST_DAY.to_owned()),
            ]);
        }
        Ok(())
    }

    fn note(&mut self, id: &str) {
        let note = Message::new(id);
        if !self.found.notes.contains(&note) {
            self.found.notes.push(note);
        }
    }
}

impl Client {
    fn listing<'a>(&'a self, goes_on: &'a dyn Fn(usize) -> bool) -> Listing<'a> {
        Listing {
            client: self,
            goes_on,
            seen: HashSet::new(),
            found: Holdings::default(),
        }
    }

    fn year_query(&self, anno: impl ToString, filters: &[(&'static str, &String)]) -> Query {
        let mut query = self.struttura_query();
        query.push(("anno", anno.to_string()));
        query.extend(
            filters
                .iter()
                .map(|(name, value)| (*name, (*value).clone())),
        );
        query
    }

    /// Where the account's names are known, each registro and tipologia is listed by itself, so
    /// that few rows can be dropped.
    pub(super) fn list_year(
        &self,
        anno: u16,
        goes_on: &dyn Fn(usize) -> bool,
    ) -> Result<Holdings, Failure> {
        let mut listing = self.listing(goes_on);
        let names = match self.names() {
            Err(failure) if failure.problem.is(Problem::LoginRefused) => return Err(failure),
            names => names.unwrap_or_else(|_| Names::default()),
        };
        if names.registri.is_empty() || names.tipologie.is_empty() {
            listing.note("reconcile-listed-whole");
            listing.all(self.year_query(anno, &[]))?;
        }
        for registro in &names.registri {
            for tipologia in &names.tipologie {
                listing
                    .all(self.year_query(anno, &[("registro", registro), ("tipoud", tipologia)]))?;
            }
        }
        Ok(listing.found)
    }

    pub(super) fn find_unit(&self, key: &Key) -> Result<Option<Holding>, Failure> {
        let registro = key.registro.clone().unwrap_or_default();
        let mut listing = self.listing(&|_| true);
        listing.page(&self.year_query(
            &key.anno,
            &[("registro", &registro), ("numero", &key.numero)],
        ))?;
        Ok(listing.found.units.into_iter().find(|one| one.key == *key))
    }
}
