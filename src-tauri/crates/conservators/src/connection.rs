//! What is sent, what comes back, and the calls that every conservator answers.

use std::collections::BTreeMap;
use std::io::{self, Read, Write};
use std::sync::Arc;

use faldone_model::{Key, Kind, Message, Rapporto, Result, Unita};
use serde::{Deserialize, Serialize};

use crate::services::not_offered;
use crate::{
    Adoption, AnnulmentOrder, AnnulmentReply, ConnectionStep, Holdings, Journal, Part,
    PreIngestObject, RecuperoEntry, Retrieval, Standing, Subject, Survey,
};

/// Frozen before its first byte leaves: every attempt sends exactly this.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Package {
    pub kind: Kind,
    /// The file name of the index, for an export.
    pub index_name: String,
    pub index: String,
    pub files: Vec<PackageFile>,
    /// For a conservator that takes packages as files in a folder, and answers later.
    #[serde(default)]
    pub parcel: Option<Parcel>,
    /// For a conservator that takes one file at a time: one for each of `files`.
    /// `index` then only shows them all.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub parts: Vec<Part>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Parcel {
    /// Our id of the package, which the conservator's rapporto quotes.
    pub reference: String,
    /// Each file goes in it under its `id`.
    pub folder: String,
    /// The version of the mapping that wrote the index.
    pub mapping_version: i64,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct PackageFile {
    /// What the index calls it.
    pub id: String,
    /// What the archivist calls it.
    pub name: String,
    pub sha256: String,
    pub size: u64,
}

impl PackageFile {
    /// Each under the id of its component.
    pub(crate) fn all_of(unita: &Unita) -> Vec<PackageFile> {
        let files = unita.components().into_iter().filter_map(|placed| {
            let (componente, file) = (placed.componente, placed.componente.file.as_ref()?);
            Some(PackageFile {
                id: componente.id.clone(),
                name: componente.nome.trim().to_owned(),
                sha256: file.sha256.clone(),
                size: file.size,
            })
        });
        files.collect()
    }
}

/// The name of the index that Faldone writes for a unit that it adopts.
pub(crate) const ADOPTED_INDEX: &str = "UnitaAdottata.xml";

impl Package {
    /// Another system sent the unit, and most of its metadata is known only to the conservator.
    pub fn is_adopted(&self) -> bool {
        self.index_name == ADOPTED_INDEX
    }

    /// Our id of it; empty if its conservator takes no parcels.
    pub(crate) fn reference(&self) -> &str {
        self.parcel.as_ref().map_or("", |parcel| &parcel.reference)
    }

    pub fn total_bytes(&self) -> u64 {
        self.files.iter().map(|file| file.size).sum()
    }
}

/// The content of a package's files.
pub trait Files: Send + Sync {
    fn open(&self, file: &PackageFile) -> io::Result<Box<dyn Read + Send>>;
}

/// By the names that `Conservatore::secret_names` gives. One that is not set is absent.
pub type Secrets = BTreeMap<String, String>;

/// A reply that settles a submission.
#[derive(Debug, Clone, PartialEq)]
pub struct Evidence {
    pub rapporto: Rapporto,
    pub reply: Vec<u8>,
    /// The rapporto's own document, byte for byte. A refusal has none.
    pub document: Option<Vec<u8>>,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Verdict {
    /// The conservator holds a record under our key. Only if the rapporto agrees is it ours.
    Stored(Evidence),
    Rejected(Evidence),
    /// Handed over, as the message says. That proves nothing: the verdict comes another way.
    Delivered(Message),
    /// Likewise, but the verdict is asked for with `ticket`: see `Connection::poll`.
    Awaiting {
        ticket: String,
        how: Message,
        reply: Vec<u8>,
    },
    /// No verdict this time.
    Open {
        problem: Message,
        /// This attempt may have reached the conservator's store.
        may_be_stored: bool,
        retry: Retry,
        reply: Option<Vec<u8>>,
    },
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Retry {
    /// The fault may pass by itself.
    Later,
    /// Someone has to look at this submission.
    ByHand,
    /// Nothing more may go to this conservator: repeated bad logins can disable the account.
    AfterPause,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Polled {
    /// No verdict yet. The message has the conservator's own word for that.
    Waiting(Message),
    /// `Stored` or `Rejected`.
    Settled(Box<Verdict>),
}

/// The calls to one account. Only `send` is required: see `Abilities` for the others.
pub trait Connection: Send + Sync {
    /// `may_be_stored` says that an earlier attempt ended without an answer. `journal` keeps
    /// notes between attempts, for a package that takes several calls.
    fn send(
        &self,
        package: &Package,
        files: &Arc<dyn Files>,
        may_be_stored: bool,
        journal: &dyn Journal,
    ) -> Verdict;

    /// The receipt for a file whose reply was lost, given the conservator's identifier of it.
    fn receipt_of(&self, _file: &PackageFile, _part: &Part, _identifier: &str) -> Result<Vec<u8>> {
        Err(not_offered())
    }

    /// Asks for the verdict on a package that is `Verdict::Awaiting`.
    fn poll(&self, _package: &Package, _ticket: &str) -> Result<Polled> {
        Err(not_offered())
    }

    /// Has a unit checked, and not stored.
    fn dry_run(&self, _package: &Package, _files: &Arc<dyn Files>) -> Result<Rapporto> {
        Err(not_offered())
    }

    /// Downloads a package of a record, or of part of it.
    fn retrieve(
        &self,
        _subject: &Subject,
        _retrieval: &Retrieval,
        _out: &mut dyn Write,
    ) -> Result<()> {
        Err(not_offered())
    }

    /// The rapporti that the conservator holds for a record, byte for byte.
    fn rapporti(&self, _subject: &Subject) -> Result<Vec<Vec<u8>>> {
        Err(not_offered())
    }

    fn standing(&self, _subject: &Subject) -> Result<Standing> {
        Err(not_offered())
    }

    fn pre_ingest_standing(&self, _object: &PreIngestObject) -> Result<Standing> {
        Err(not_offered())
    }

    /// After an error of the kind `Fault`, the order may have been carried out.
    fn annul(&self, _order: &AnnulmentOrder) -> Result<AnnulmentReply> {
        Err(not_offered())
    }

    fn test_connection(&self) -> Result<Vec<ConnectionStep>> {
        Err(not_offered())
    }

    /// Asks each service whether the account may use it. Nothing is stored.
    fn survey(&self) -> Result<Survey> {
        Err(not_offered())
    }

    /// The units whose key is of this year. `goes_on` hears how many are listed so far, and
    /// stops the listing by answering false.
    fn holdings(&self, _anno: u16, _goes_on: &dyn Fn(usize) -> bool) -> Result<Holdings> {
        Err(not_offered())
    }

    /// `files` are the entries of the unit's package of files, as it was just retrieved.
    fn adopt(&self, _key: &Key, _files: &[RecuperoEntry]) -> Result<Adoption> {
        Err(not_offered())
    }
}
