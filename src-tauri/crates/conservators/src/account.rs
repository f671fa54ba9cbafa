//! A body's account at a conservator. Each question about it is answered by its provider.

use std::io::{Read, Seek};

use faldone_model::{Kind, Result};
use serde::de::DeserializeOwned;

use crate::mapping::MappingKind;
use crate::{
    Abilities, Connection, Conservatore, Inspection, Provider, Retrieval, RetrievalKind, Secrets,
    Subject, Uso, mailbox,
};

impl Conservatore {
    pub fn provider(&self) -> &'static dyn Provider {
        self.tipo.provider()
    }

    /// The settings of a provider that has no field of its own here. They are the default until
    /// something is typed, and if they cannot be read as `T`: so keep each as text, as it was typed.
    pub fn settings<T: DeserializeOwned + Default>(&self) -> T {
        let stored = self.other_settings.get(self.provider().name());
        let read = stored.and_then(|json| T::deserialize(json).ok());
        read.unwrap_or_default()
    }

    pub fn has_legal_value(&self) -> bool {
        self.uso == Uso::Produzione
    }

    pub fn abilities(&self) -> Abilities {
        self.provider().abilities()
    }

    pub fn has_dry_run(&self) -> bool {
        self.abilities().dry_run
    }

    /// It has every service of [`Conservatore::abilities`] that follows acceptance.
    pub fn follows_up(&self) -> bool {
        let can = self.abilities();
        can.states && can.amendments && can.annulment && can.by_key
    }

    /// The kind of mapping that a tipologia needs in order to reach it, if it needs one.
    pub fn mapping_kind(&self) -> Option<MappingKind> {
        MappingKind::of(self.provider())
    }

    pub fn needs_mapping(&self) -> bool {
        self.mapping_kind().is_some()
    }

    /// Each amendment's package is the whole unit, and replaces the earlier ones.
    pub fn restates_units(&self) -> bool {
        self.provider().restates_units()
    }

    /// What can be retrieved of an accepted record.
    pub fn retrievable(&self, kind: Kind) -> Vec<RetrievalKind> {
        self.provider().retrievable(self, kind)
    }

    /// Whether the files of a unit of this size can be brought back.
    pub fn returns_files(&self, bytes: u64) -> bool {
        let kinds = self.retrievable(Kind::Unita);
        bytes <= self.provider().max_returned_bytes() && kinds.contains(&RetrievalKind::Files)
    }

    /// Verifies a package that was just retrieved. `rapporti` cover what we did not send.
    pub fn verify(
        &self,
        mut zip: impl Read + Seek,
        retrieval: &Retrieval,
        subject: &Subject,
        rapporti: &[Vec<u8>],
    ) -> Result<Inspection> {
        self.provider()
            .inspect(&mut zip, retrieval, subject, rapporti)
    }

    /// Its mailbox, if it answers by report and one is to be read.
    pub fn mailbox(&self) -> Option<&mailbox::Settings> {
        Some(&self.posta).filter(|posta| posta.is_read() && self.abilities().answers_by_report)
    }

    pub fn secret_names(&self) -> &'static [&'static str] {
        self.provider().secret_names(self)
    }

    /// Those of its account, and that of its mailbox.
    pub fn all_secret_names(&self) -> Vec<&'static str> {
        let own = self.secret_names().iter().copied();
        own.chain(self.mailbox().map(|_| mailbox::PASSWORD))
            .collect()
    }

    /// Makes no call yet.
    pub fn connection(&self, secrets: Secrets) -> Box<dyn Connection> {
        self.provider().connect(self, secrets)
    }
}
