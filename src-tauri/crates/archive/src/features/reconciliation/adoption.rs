//! Takes in a unit that another system sent, as a preserved record with its files and its rapporto.

use std::collections::BTreeSet;
use std::fs::File;

use faldone_conservators::{Adoption, RetrievalKind};
use faldone_formats::identify::identify;
use faldone_model::{
    Componente, Error, ErrorKind, Key, Message, Problem, Record, Result, defaults,
};

use crate::features::conservatori::{self, BulkReport, Skipped};
use crate::features::lifecycle::{self, Operation};
use crate::features::preserved::RemoteKey;
use crate::features::{records, retrieval, sending};
use crate::kernel::Kernel;
use crate::kernel::db::Db;
use crate::kernel::disk::At;
use crate::kernel::progress::{self, Progress};

/// `done` has the ids of the new records. One that fails does not stop the rest.
pub(crate) fn adopt_units(
    kernel: &Kernel,
    keys: &[RemoteKey],
    progress: Progress,
) -> Result<BulkReport> {
    let mut report = BulkReport::default();
    for (key, done) in keys.iter().zip(0..) {
        let goes_on = |_, _, name: &str| progress(done, keys.len() as u64, name);
        match progress::go_on(goes_on(0, 0, "")).and_then(|()| adopt(kernel, key, &goes_on)) {
            Ok(id) => report.done.push(id),
            Err(error) => {
                let ends_all = error.is(Problem::Cancelled) || error.is(Problem::LoginRefused);
                let is_fault = error.kind == ErrorKind::Fault;
                report.skipped.push(Skipped {
                    record: String::new(),
                    chiave: key.key().to_string(),
                    problem: error.message,
                    is_fault,
                });
                if ends_all {
                    break;
                }
            }
        }
    }
    kernel.news.wake();
    Ok(report)
}

fn require_free(db: Db, key: &Key) -> Result<()> {
    match records::with_key(db, key)?.is_empty() {
        true => Ok(()),
        false => Err(Error::refusal(
            Message::new("error-adopt-key-taken").with("key", key),
        )),
    }
}

fn identify_file(kernel: &Kernel, componente: &mut Componente) -> Result<()> {
    if let Some(file) = &mut componente.file {
        let path = kernel.store.path(&file.sha256)?;
        let identity = File::open(&path)
            .and_then(|mut content| identify(&mut content, &componente.nome))
            .at(&path)?;
        (file.format, file.signed) = (identity.format, identity.signed);
        componente.formato.clone_from(&file.format);
    }
    componente
        .sottocomponenti
        .iter_mut()
        .try_for_each(|sub| identify_file(kernel, sub))
}

fn adopt(kernel: &Kernel, remote: &RemoteKey, progress: Progress) -> Result<String> {
    let key = remote.key();
    let unproved = || Error::refusal(Message::new("error-adopt-unproved").with("key", &key));
    let conservatore = kernel.read_context(|context| {
        require_free(context.db, &key)?;
        context.named_conservatore(&remote.conservatore).cloned()
    })?;
    let recupero =
        retrieval::retrieve_by_key(kernel, remote, &RetrievalKind::Files.into(), progress)?;
    let Adoption {
        mut unita,
        package,
        evidence,
    } = conservatori::ask(kernel, &conservatore.id, |connection| {
        connection.adopt(&key, &recupero.entries)
    })?;
    let wanted: BTreeSet<String> = package
        .files
        .iter()
        .map(|file| file.sha256.clone())
        .collect();
    if !recupero.verified
        || !evidence.rapporto.agrees()
        || retrieval::take_from(kernel, &recupero, &wanted)? != wanted
    {
        return Err(unproved());
    }
    let mut components = unita
        .documenti
        .iter_mut()
        .flat_map(|documento| &mut documento.componenti);
    components.try_for_each(|componente| identify_file(kernel, componente))?;

    let (id, record) = (defaults::new_id(), Record::from(unita));
    kernel.write(|context| {
        let db = context.db;
        require_free(db, &key)?;
        records::add(db, &id, &record, &context.catalogue)?;
        let versamento = lifecycle::create(
            context,
            (&id, &record),
            &conservatore,
            &package,
            Operation::Submission,
        )?;
        lifecycle::begin_following(db, &id, versamento)?;
        lifecycle::log_event(
            db,
            versamento,
            &Message::new("event-adopted").with("conservatore", &conservatore.nome),
            None,
        )?;
        sending::accept_adopted(context, versamento, evidence)
    })?;
    Ok(id)
}
