//! ParER in the registry.

use std::io::Write;

use faldone_model::field::Field;
use faldone_model::{Argument, Error, Finding, Key, Kind, Message, Rapporto, Result, State};

use super::{Client, Settings, check, codes, pre_ingest, reply_file, submit, verify, write};
use crate::services::not_offered;
use crate::{
    Abilities, Accepted, Amendment, Connection, Conservatore, Draft, Files, Inspection, Package,
    Provider, Retrieval, RetrievalKind, Secrets, Subject, ZipSource,
};

pub(crate) struct Parer;

impl Provider for Parer {
    fn name(&self) -> &'static str {
        "parer"
    }

    fn settings_form(&self, is_demo: bool) -> Field {
        Settings::field(is_demo)
    }

    fn check_settings(&self, account: &Conservatore, at: &str, findings: &mut Vec<Finding>) {
        account.parer.check(account.uso, at, findings);
    }

    fn secret_names(&self, account: &Conservatore) -> &'static [&'static str] {
        account.parer.secret_names()
    }

    fn abilities(&self) -> Abilities {
        Abilities {
            dry_run: true,
            connection_test: true,
            states: true,
            amendments: true,
            annulment: true,
            by_key: true,
            listing: true,
            ..Abilities::default()
        }
    }

    fn check(&self, draft: &Draft, findings: &mut Vec<Finding>) {
        check::check(draft, findings);
    }

    fn package(&self, draft: &Draft) -> Package {
        write::package(draft)
    }

    fn connect(&self, account: &Conservatore, secrets: Secrets) -> Box<dyn Connection> {
        Box::new(Client::new(account.parer.clone(), secrets))
    }

    fn write_for_pre_ingest(
        &self,
        package: &Package,
        files: &dyn Files,
        out: &mut dyn Write,
    ) -> Result<()> {
        pre_ingest::write_zip(package, files, out)
    }

    fn read_reply(&self, bytes: &[u8]) -> Option<Rapporto> {
        reply_file::read_reply_file(bytes)
    }

    fn means_not_held(&self, error: &Error) -> bool {
        let code = error.message.args.get("code");
        matches!(code, Some(Argument::Text(code)) if codes::NOT_HELD.contains(&code.as_str()))
    }

    fn amendment(
        &self,
        draft: &Draft,
        submitted: &Package,
        amendment: Amendment,
        is_forced: bool,
    ) -> Result<Package> {
        if !write::has_same_versatore(draft, submitted) {
            let problem = Message::new("error-other-struttura").with("key", draft.record.key());
            return Err(Error::refusal(problem));
        }
        // An update cannot force a link, so one to an absent unit would only be refused there.
        let is_absent = |key: &Key| {
            !draft
                .around
                .linked
                .get(key)
                .is_some_and(|other| other.state == State::Accepted)
        };
        let was_linked = |key: &Key| submit::links_of(submitted).contains(&key.to_string());
        let mut links = draft.record.links().into_iter();
        if matches!(amendment, Amendment::Metadata { .. })
            && let Some(link) =
                links.find(|link| link.is_forced && is_absent(&link.key) && !was_linked(&link.key))
        {
            return Err(Error::refusal(
                Message::new("error-update-forces-link").with("key", link.key),
            ));
        }
        write::amendment(draft, amendment, is_forced).ok_or_else(not_offered)
    }

    fn retrievable(&self, _: &Conservatore, kind: Kind) -> Vec<RetrievalKind> {
        match kind {
            Kind::Unita => RetrievalKind::ALL.to_vec(),
            Kind::Fascicolo => vec![RetrievalKind::Aip],
        }
    }

    fn inspect(
        &self,
        zip: &mut dyn ZipSource,
        retrieval: &Retrieval,
        subject: &Subject,
        rapporti: &[Vec<u8>],
    ) -> Result<Inspection> {
        verify::package(zip, retrieval, subject, rapporti)
    }

    fn inspect_unknown(
        &self,
        zip: &mut dyn ZipSource,
        name: &str,
        sent: &[Accepted],
    ) -> Option<Result<(RetrievalKind, Inspection)>> {
        Some(verify::file(zip, name, sent))
    }
}
