//! What is done with a record after it was accepted: its state, amendments and annulment.

mod amendments;
mod annullamenti;
mod annulment;
mod editable;
mod standing;

pub(crate) use amendments::apply_accepted;
pub(crate) use standing::FIRST_CHECK;

use faldone_conservators::{Accepted, Connector, Conservatore, Subject, is_refused_login};
use faldone_model::{Error, ErrorKind, Known, Message, Problem, Result, State};

use crate::Archive;
use crate::archive::Context;
use crate::db::Json;
use crate::views::{BulkReport, ConnectionStep, RemoteKey, Skipped};

/// A record as its conservator holds it.
pub(crate) struct Held {
    /// Its submission; none for a record that this desk never sent.
    pub versamento: Option<i64>,
    pub conservatore: Conservatore,
    pub subject: Subject,
}

impl Held {
    pub fn can_be_retrieved(&self) -> bool {
        let sizes = self.subject.sent.iter();
        let sizes = sizes.map(|sent| sent.package.total_bytes());
        self.conservatore.returns_files(sizes.sum())
    }
}

impl Context<'_> {
    pub fn held(&self, id: &str) -> Result<Held> {
        let (record, state) = self.db.record(id)?;
        let versamento = self
            .db
            .current_versamento(id)?
            .filter(|_| state == State::Accepted);
        let not_accepted =
            || Error::refusal(Problem::NotAccepted.message().with("key", record.key()));
        let versamento = versamento.ok_or_else(not_accepted)?;
        Ok(Held {
            versamento: Some(versamento),
            conservatore: self
                .conservatore(&self.db.conservatore_of(versamento)?)?
                .clone(),
            subject: Subject {
                key: record.key(),
                sent: self.accepted_since(id, versamento)?,
            },
        })
    }

    /// Earlier ones belong to a life of the key that was annulled.
    pub fn accepted_since(&self, record: &str, versamento: i64) -> Result<Vec<Accepted>> {
        let conservatore = self.setup.by_id(&self.db.conservatore_of(versamento)?);
        let is_restated = conservatore.is_some_and(Conservatore::restates_units);
        let sql = "SELECT package, document, id FROM versamenti JOIN papers ON versamento = id
                   WHERE record = ?1 AND (id = ?2 OR (id > ?2 AND state = 'accepted' AND (?3 OR operation = 'addedDocument')
                       AND conservatore = (SELECT conservatore FROM versamenti WHERE id = ?2)))
                   ORDER BY id";
        let mut sent = self
            .db
            .rows(sql, (record, versamento, is_restated), |row| {
                let rapporto = row.get::<_, Option<Vec<u8>>>(1)?.unwrap_or_default();
                Ok(Accepted {
                    package: row.get::<_, Json<_>>(0)?.0,
                    ticket: self.db.ticket(row.get(2)?).ok().flatten(),
                    rapporto,
                })
            })?;
        Ok(if is_restated {
            Vec::from_iter(sent.pop())
        } else {
            sent
        })
    }

    /// Where each file is a document of its own, an annulment that is still open may have deleted
    /// some, and the receipts on file no longer say what is there.
    pub fn check_whole(&self, held: &Held) -> Result<()> {
        let sql = "SELECT 1 FROM annulled_items WHERE versamento = ? AND outcome IN ('pending', 'unknown')";
        if held.conservatore.restates_units() && self.db.exists(sql, [held.versamento])? {
            let message = Message::new("error-annulment-open").with("key", &held.subject.key);
            return Err(Error::refusal(message));
        }
        Ok(())
    }

    /// A key that this desk did send is treated as that record, so that it is compared with ours.
    pub fn held_under(&self, remote: &RemoteKey) -> Result<Held> {
        let key = remote.key();
        if !key.is_complete() || key.anno.parse::<u16>().is_err() {
            return Err(Error::usage(Message::new("error-incomplete-key")));
        }
        let conservatore = self.named_conservatore(&remote.conservatore)?;
        let ours = self
            .db
            .with_key(&key)?
            .into_iter()
            .filter(|(_, state)| *state == State::Accepted);
        let mut ours = ours.filter_map(|(id, _)| self.held(&id).ok());
        Ok(ours
            .find(|held| held.conservatore.id == conservatore.id)
            .unwrap_or_else(|| Held {
                versamento: None,
                conservatore: conservatore.clone(),
                subject: Subject {
                    key,
                    sent: Vec::new(),
                },
            }))
    }

    /// By id or by name; if empty, the first.
    pub fn named_conservatore(&self, name: &str) -> Result<&Conservatore> {
        let known = self.setup.route(name).or(self.called(name).ok());
        self.conservatore(known.map_or(name, |known| &known.id))
    }
}

impl Archive {
    /// Any call outside the queue. A refused login pauses the conservator here too.
    pub(crate) fn ask<T>(
        &self,
        conservatore: &str,
        call: impl FnOnce(&dyn Connector) -> Result<T>,
    ) -> Result<T> {
        let answer = call(&*self.connector(conservatore)?);
        if let Some(error) = answer
            .as_ref()
            .err()
            .filter(|error| is_refused_login(error))
        {
            self.peek(|db| db.pause(conservatore, &error.message))?;
            self.dispatch.wake();
        }
        answer
    }

    /// One failure does not stop the rest, unless it is a refused login or a cancellation.
    pub(crate) fn for_each_record(
        &self,
        ids: &[String],
        mut work: impl FnMut(&str) -> Result<()>,
    ) -> Result<BulkReport> {
        let mut report = BulkReport::default();
        let mut stop: Option<Error> = None;
        for id in ids {
            let Err(error) = stop.clone().map_or_else(|| work(id), Err) else {
                report.done.push(id.clone());
                continue;
            };
            if is_refused_login(&error) || error.is(Problem::Cancelled) {
                stop = Some(error.clone());
            }
            let record = self.peek(|db| db.find_record(id))?;
            report.skipped.push(Skipped {
                record: id.clone(),
                chiave: record.map_or_else(|| id.clone(), |(record, _)| record.key().to_string()),
                is_fault: error.kind == ErrorKind::Fault,
                problem: error.message,
            });
        }
        Ok(report)
    }

    /// A refused login pauses the conservator, and a test that passes lifts such a pause.
    pub fn test_connection(&self, conservatore: &str) -> Result<Vec<ConnectionStep>> {
        let id =
            self.transact(|context| Ok(context.named_conservatore(conservatore)?.id.clone()))?;
        let steps = self.connector(&id)?.test_connection()?;
        let problems = steps.iter().filter_map(|step| step.problem.clone());
        if let Some(error) = problems.map(Error::refusal).find(is_refused_login) {
            self.peek(|db| db.pause(&id, &error.message))?;
        } else if steps.iter().all(|step| step.problem.is_none()) {
            self.transact(|context| context.db.lift_login_pause(&id))?;
            self.dispatch.wake();
        }
        Ok(steps)
    }
}
