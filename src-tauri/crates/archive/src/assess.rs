//! Gathers what surrounds a draft, and from that its findings and its package.

mod series;

use faldone_conservators::mapping::Mapping;
use faldone_conservators::{Conservatore, Draft, Package, Setup};
use faldone_model::fascicolo::Inclusione;
use faldone_model::field::Form;
use faldone_model::origin::{CHIUSURA, NUMERO};
use faldone_model::rules::{self, Filing, Member, Neighbour, Surroundings};
use faldone_model::value::parse_date;
use faldone_model::{
    Catalogue, Error, Fascicolo, Finding, Key, Kind, Message, Record, Result, State, defaults,
    forms, path,
};
use rusqlite::Row;

use crate::archive::Context;
use crate::db::Json;
use crate::db::records::{AFTER_ROW, ROW_COLUMNS, read_row};
use crate::views::RecordRow;

pub(crate) struct Assessment<'a> {
    context: &'a Context<'a>,
    pub record: Record,
    pub form: Form,
    pub findings: Vec<Finding>,
    pub conservatore: Option<&'a Conservatore>,
    around: Surroundings,
    filed_in: Vec<Fascicolo>,
    id: String,
    ordinal: u32,
    mapping: Option<(Mapping, i64)>,
}

pub(crate) fn counting(mut row: RecordRow, record: &Record, findings: &[Finding]) -> RecordRow {
    row.guessed = record.origins().guessed();
    row.errors = findings.iter().filter(|finding| finding.is_error()).count() as u32;
    row.warnings = findings.len() as u32 - row.errors;
    row
}

/// Where the drafts of a tipologia, or of a type of fascicolo, go.
pub(crate) fn route<'a>(
    setup: &'a Setup,
    catalogue: &Catalogue,
    kind: Kind,
    tipo: &str,
) -> Option<&'a Conservatore> {
    let named = match kind {
        Kind::Unita => catalogue.tipologia(tipo).map(|own| &own.conservatore),
        Kind::Fascicolo => catalogue.tipo_fascicolo(tipo).map(|own| &own.conservatore),
    };
    setup.route(named.map_or("", |id| id.trim()))
}

impl Assessment<'_> {
    pub fn draft(&self) -> Option<Draft<'_>> {
        Some(Draft {
            id: &self.id,
            ordinal: self.ordinal,
            record: &self.record,
            ente: &self.context.setup.ente,
            catalogue: &self.context.catalogue,
            around: &self.around,
            filed_in: &self.filed_in,
            conservatore: self.conservatore?,
            mapping: self
                .mapping
                .as_ref()
                .map(|(mapping, version)| (mapping, *version)),
        })
    }

    /// The record whose package carries this unit's fascicolo, and so must be accepted first.
    pub fn awaited(&self) -> Option<&str> {
        match &self.around.filing {
            Filing::Sent { awaited } => awaited.as_deref(),
            Filing::None | Filing::Due => None,
        }
    }

    pub fn is_blocked(&self) -> bool {
        self.findings.iter().any(Finding::is_error)
    }

    pub fn package(&self) -> Result<Package> {
        let draft = self
            .draft()
            .ok_or_else(|| Error::refusal(Message::new("finding-no-conservatore")))?;
        Ok(draft.package())
    }
}

impl Context<'_> {
    /// A draft, fitted to the catalogue in force.
    pub fn draft(&self, id: &str) -> Result<Record> {
        let (mut record, state) = self.db.record(id)?;
        if state != State::Draft {
            return Err(Error::refusal(
                Message::new("error-not-draft").with("key", record.key()),
            ));
        }
        crate::catalogue::respell(&mut record, &self.catalogue);
        defaults::conform(&mut record, &self.catalogue);
        Ok(record)
    }

    /// Checks a draft afresh, and remembers how many findings it has.
    pub fn assess(&self, id: &str) -> Result<Assessment<'_>> {
        let record = self.draft(id)?;
        let conservatore = self.setup.route(self.catalogue.conservatore_of(&record));
        self.assess_as(id, record, conservatore)
    }

    /// Checks what a record would be, were it sent to `conservatore`.
    pub fn assess_as<'a>(
        &'a self,
        id: &str,
        record: Record,
        conservatore: Option<&'a Conservatore>,
    ) -> Result<Assessment<'a>> {
        let assessment = self.examine(id, record, conservatore)?;
        let findings = &assessment.findings;
        let errors = findings.iter().filter(|finding| finding.is_error()).count();
        if !self.is_snapshot {
            self.db.run(
                "UPDATE records SET errors = ?1, warnings = ?2, guessed = ?3
                 WHERE id = ?4 AND (errors, warnings, guessed) IS NOT (?1, ?2, ?3)",
                (
                    errors as i64,
                    (findings.len() - errors) as i64,
                    Json(assessment.record.origins().guessed()),
                    id,
                ),
            )?;
        }
        Ok(assessment)
    }

    /// As `assess_as`, remembering nothing.
    pub fn examine<'a>(
        &'a self,
        id: &str,
        record: Record,
        conservatore: Option<&'a Conservatore>,
    ) -> Result<Assessment<'a>> {
        let around = self.surroundings(id, &record, conservatore)?;
        let form = forms::record(&record, &self.catalogue);
        let mut findings = rules::record(&record, &form, &self.catalogue, &around);
        let mapping = match conservatore.and_then(Conservatore::mapping_kind) {
            Some(kind) => self.db.mapping_for(record.tipo(), kind, &self.catalogue)?,
            None => None,
        };
        let mut assessment = Assessment {
            context: self,
            record,
            form,
            findings: Vec::new(),
            conservatore,
            around,
            filed_in: self.filed_in(id)?,
            id: id.to_owned(),
            ordinal: self.ordinal(id)?,
            mapping,
        };
        match assessment
            .draft()
            .filter(|draft| self.is_ready(draft.conservatore))
        {
            Some(draft) => draft.check(&mut findings),
            None => findings.push(Finding::error(
                "FALDONE-CONFIGURAZIONE",
                "",
                Message::new("finding-no-conservatore"),
            )),
        }
        rules::arrange(
            &mut findings,
            &assessment.form,
            &path::to_json(&assessment.record),
        );
        assessment.findings = findings;
        Ok(assessment)
    }

    /// The fascicoli that hold a unit. Of each contenuto, which may be huge, only its own entry is kept.
    pub fn filed_in(&self, id: &str) -> Result<Vec<Fascicolo>> {
        let mut fascicoli = Vec::new();
        for holder in self.db.holders(id)? {
            let Some(mut fascicolo) = self.db.less_content(&holder)? else {
                continue;
            };
            let sql = "SELECT sottofascicolo FROM members WHERE fascicolo = ? AND unita = ?";
            fascicolo.contenuto.push(Inclusione {
                unita: Some(id.to_owned()),
                sottofascicolo: self.db.value(sql, [&holder, id])?.unwrap_or_default(),
                ..Inclusione::default()
            });
            // Some packages describe the unit's fascicolo, and must not call it closed on a guess.
            if fascicolo.origini.is_guessed(CHIUSURA) {
                fascicolo.data_chiusura.clear();
            }
            fascicoli.push(fascicolo);
        }
        Ok(fascicoli)
    }

    /// Which submission of this record the next one will be. One that never left does not count.
    pub fn ordinal(&self, id: &str) -> Result<u32> {
        let sql = "SELECT count(*) + 1 FROM versamenti WHERE record = ? AND attempts > 0";
        Ok(self.db.value(sql, [id])?.unwrap_or(1))
    }

    pub fn is_ready(&self, conservatore: &Conservatore) -> bool {
        let index = self
            .setup
            .conservatori
            .iter()
            .position(|c| c.id == conservatore.id);
        let at = format!("conservatori/{}", index.unwrap_or(0));
        let findings = self.setup.findings(self.archive.is_demo());
        !findings
            .iter()
            .any(|finding| finding.is_error() && path::is_within(&finding.path, &at))
    }

    /// With its counts of findings up to date.
    pub fn row(&self, id: &str) -> Result<RecordRow> {
        self.refreshed(self.db.record_row(id)?)
    }

    pub fn refreshed(&self, (row, is_outdated): (RecordRow, bool)) -> Result<RecordRow> {
        if !is_outdated {
            return Ok(row);
        }
        let checked = self.assess(&row.id)?;
        Ok(counting(row, &checked.record, &checked.findings))
    }

    /// Where a record went, or where a draft would go.
    pub fn destination(&self, row: &RecordRow) -> Result<Option<&Conservatore>> {
        if let Some(versamento) = row.versamento.filter(|_| row.state != State::Draft) {
            return Ok(self.setup.by_id(&self.db.conservatore_of(versamento)?));
        }
        Ok(route(&self.setup, &self.catalogue, row.kind, &row.tipo))
    }

    fn surroundings(
        &self,
        id: &str,
        record: &Record,
        conservatore: Option<&Conservatore>,
    ) -> Result<Surroundings> {
        let was_sent = self.db.exists(
            "SELECT 1 FROM records WHERE id = ? AND state != 'draft'",
            [id],
        )?;
        let namesake = self.rival_for_key(id, record, was_sent)?;
        let mut around = Surroundings {
            today: self.today,
            key_is_taken: namesake.is_some(),
            namesake,
            was_sent,
            conservatore: conservatore.map(|c| c.id.clone()).unwrap_or_default(),
            ..Surroundings::default()
        };
        for link in record.links() {
            if let Some((other, state)) = self.db.with_key(&link.key)?.into_iter().next() {
                let links_back = state != State::Accepted && self.db.leads_to(&other, id, false)?;
                around
                    .linked
                    .insert(link.key, Neighbour { state, links_back });
            }
        }
        if let Record::Unita(unita) = record {
            self.add_series(&mut around, id, unita, conservatore)?;
        }
        if let Record::Fascicolo(fascicolo) = record {
            let closed = parse_date(&fascicolo.data_chiusura);
            let sql = format!(
                "SELECT {ROW_COLUMNS}, impronta FROM records
                 WHERE id IN (SELECT value FROM json_each(?)) AND +kind = 'unita' AND NOT removed"
            );
            let units = Json(Vec::from_iter(fascicolo.unit_ids()));
            let read = |row: &Row| Ok((read_row(row)?, row.get(AFTER_ROW)?));
            for (row, impronta) in self.db.rows(&sql, [units], read)? {
                let row = self.refreshed(row)?;
                // Where Faldone numbers, a unit's date may be only the day that it came here.
                let is_ours = row
                    .registro
                    .as_ref()
                    .is_none_or(|code| self.catalogue.numbers(code));
                let date = row.data.as_deref().and_then(parse_date);
                if !is_ours && closed.is_some() && date > closed {
                    around.after_closing = around.after_closing.max(date);
                }
                around
                    .members
                    .insert(row.id.clone(), self.member(row, impronta)?);
            }
        }
        Ok(around)
    }

    /// The oggetto of another record with this one's key. A guess gives way to a number that is none.
    fn rival_for_key(&self, id: &str, record: &Record, was_sent: bool) -> Result<Option<String>> {
        let key = record.key();
        if !key.is_complete() {
            return Ok(None);
        }
        let is_guess = !was_sent && record.origins().is_guessed(NUMERO);
        let is_ours = key
            .registro
            .as_ref()
            .is_none_or(|code| self.catalogue.numbers(code));
        let mut namesakes = self
            .db
            .namesakes(id, &key, !was_sent && (is_guess || !is_ours))?
            .into_iter();
        let rival = namesakes.find(|(_, is_other_guess)| is_guess || !is_other_guess);
        Ok(rival.map(|(oggetto, _)| oggetto))
    }

    fn member(&self, row: RecordRow, impronta: Option<String>) -> Result<Member> {
        let conservatore = self
            .destination(&row)?
            .map(|c| (c.id.clone(), c.nome.clone()));
        Ok(Member {
            key: Key {
                registro: row.registro,
                anno: row.anno.map(|anno| anno.to_string()).unwrap_or_default(),
                numero: row.numero,
            },
            state: row.state,
            errors: row.errors,
            impronta,
            conservatore: conservatore.unwrap_or_default(),
        })
    }
}
