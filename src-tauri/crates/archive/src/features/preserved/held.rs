//! An accepted record, with all that was sent of it.

use faldone_conservators::{Accepted, Conservatore, RetrievalKind, Right, Subject};
use faldone_model::{Error, Kind, Known, Message, Problem, Result, State};

use super::types::RemoteKey;
use crate::features::{lifecycle, records};
use crate::kernel::Context;
use crate::kernel::db::Json;

/// A record as its conservator holds it.
pub(crate) struct Held {
    /// Its submission; none for a record that this desk never sent.
    pub versamento: Option<i64>,
    pub conservatore: Conservatore,
    pub subject: Subject,
}

impl Held {
    /// The right to retrieve a package of it or, with none, to read its state.
    pub fn right(&self, retrieval: Option<RetrievalKind>) -> Right {
        let is_unit = self.subject.key.registro.is_some();
        Right::over(
            if is_unit {
                Kind::Unita
            } else {
                Kind::Fascicolo
            },
            retrieval,
        )
    }

    pub fn is_adopted(&self) -> bool {
        self.subject
            .sent
            .first()
            .is_some_and(|sent| sent.package.is_adopted())
    }

    pub fn can_be_retrieved(&self) -> bool {
        let sizes = self.subject.sent.iter();
        let sizes = sizes.map(|sent| sent.package.total_bytes());
        self.conservatore.returns_files(sizes.sum())
    }
}

pub(crate) fn held_record(context: &Context, id: &str) -> Result<Held> {
    let (record, state) = records::load(context.db, id)?;
    let versamento =
        lifecycle::current_versamento(context.db, id)?.filter(|_| state == State::Accepted);
    let not_accepted = || Error::refusal(Problem::NotAccepted.message().with("key", record.key()));
    let versamento = versamento.ok_or_else(not_accepted)?;
    Ok(Held {
        versamento: Some(versamento),
        conservatore: context
            .conservatore(&lifecycle::conservatore_of(context.db, versamento)?)?
            .clone(),
        subject: Subject {
            key: record.key(),
            sent: accepted_since(context, id, versamento)?,
        },
    })
}

/// Earlier ones belong to a life of the key that was annulled.
pub(crate) fn accepted_since(
    context: &Context,
    record: &str,
    versamento: i64,
) -> Result<Vec<Accepted>> {
    let conservatore = context
        .setup
        .by_id(&lifecycle::conservatore_of(context.db, versamento)?);
    let is_restated = conservatore.is_some_and(Conservatore::restates_units);
    let sql = "SELECT package, document, id FROM versamenti JOIN papers ON versamento = id
               WHERE record = ?1 AND (id = ?2 OR (id > ?2 AND state = 'accepted' AND (?3 OR operation = 'addedDocument')
                   AND conservatore = (SELECT conservatore FROM versamenti WHERE id = ?2)))
               ORDER BY id";
    let mut sent = context
        .db
        .rows(sql, (record, versamento, is_restated), |row| {
            let rapporto = row.get::<_, Option<Vec<u8>>>(1)?.unwrap_or_default();
            Ok(Accepted {
                package: row.get::<_, Json<_>>(0)?.0,
                ticket: lifecycle::ticket(context.db, row.get(2)?).ok().flatten(),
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
pub(super) fn check_whole(context: &Context, held: &Held) -> Result<()> {
    let sql =
        "SELECT 1 FROM annulled_items WHERE versamento = ? AND outcome IN ('pending', 'unknown')";
    if held.conservatore.restates_units() && context.db.exists(sql, [held.versamento])? {
        let message = Message::new("error-annulment-open").with("key", &held.subject.key);
        return Err(Error::refusal(message));
    }
    Ok(())
}

/// A key that this desk did send is treated as that record, so that it is compared with ours.
pub(crate) fn held_under(context: &Context, remote: &RemoteKey) -> Result<Held> {
    let key = remote.key();
    if !key.is_complete() || key.anno.parse::<u16>().is_err() {
        return Err(Error::usage(Message::new("error-incomplete-key")));
    }
    let conservatore = context.named_conservatore(&remote.conservatore)?;
    let ours = records::with_key(context.db, &key)?
        .into_iter()
        .filter(|(_, state)| *state == State::Accepted);
    let mut ours = ours.filter_map(|(id, _)| held_record(context, &id).ok());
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
