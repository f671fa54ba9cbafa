//! ParER's services beyond a first submission, against the practice server.

mod access;
mod amendments;
mod annulment;
mod control;
pub mod packages;
mod reconciling;
mod replies;
mod source;
mod storm;
mod tampering;
mod wire;

use faldone_archive::Patience;
use faldone_archive::views::{AnnulmentRequest, Recupero, RemoteKey, Retrieval, VersamentoView};
use faldone_model::{Edit, Ruolo, State};
use faldone_sandbox::parer;
use serde_json::Value;

use crate::support::{Desk, assert_worded, edits};

fn go_on(_: u64, _: u64, _: &str) -> bool {
    true
}

fn annulment(ids: &[&String]) -> AnnulmentRequest {
    AnnulmentRequest {
        ids: ids.iter().map(|id| (*id).clone()).collect(),
        motivazione: "Versato per errore: è un doppione".to_owned(),
        immediate: true,
        forced: false,
    }
}

impl Desk {
    /// Paths start within the ParER account.
    pub fn account(&self, values: Value) {
        let within =
            |edit: Edit| Edit::new(format!("conservatori/0/parer/{}", edit.path), edit.value);
        let edits: Vec<Edit> = edits(values).into_iter().map(within).collect();
        let findings = self.edit_setup(&edits).unwrap().findings;
        assert!(
            !findings.iter().any(|finding| finding.is_error()),
            "{findings:#?}"
        );
    }

    pub fn preserved(&self, name: &str) -> String {
        let id = self.unit(name);
        assert_eq!(
            self.send(&id),
            State::Accepted,
            "{:#?}",
            self.versamento(&id).row
        );
        id
    }

    fn key(&self, id: &str) -> RemoteKey {
        let key = self.open_record(id).unwrap().record.key();
        RemoteKey {
            conservatore: String::new(),
            registro: key.registro,
            anno: key.anno,
            numero: key.numero,
        }
    }

    fn move_on(&self, id: &str, state: &str) {
        let key = self.key(id);
        parer::set_state(
            &self.parer,
            key.registro.as_deref(),
            key.anno.parse().unwrap(),
            &key.numero,
            state,
        )
        .unwrap();
    }

    /// One attempt at the unit's amendment.
    fn amend(&self, id: &str, is_forced: bool) -> VersamentoView {
        let versamento = self.submit_amendment(id, "Rettifica", is_forced).unwrap();
        self.drain(Patience::Once).unwrap();
        let view = self.open_versamento(versamento).unwrap();
        if let Some(rapporto) = &view.rapporto {
            rapporto
                .comparisons
                .iter()
                .map(|one| &one.label)
                .chain(&rapporto.notes)
                .for_each(assert_worded);
        }
        view
    }

    fn add(&self, id: &str, name: &str) -> VersamentoView {
        self.begin_addition(id, &[self.pdf(name)], Ruolo::Allegato)
            .unwrap();
        self.amend(id, false)
    }

    fn update(&self, id: &str, values: Value) -> VersamentoView {
        self.begin_update(id).unwrap();
        self.edit_amendment(id, &edits(values)).unwrap();
        self.amend(id, false)
    }

    fn fetch(&self, id: &str, retrieval: impl Into<Retrieval>) -> Recupero {
        let recupero = self.retrieve_part(id, &retrieval.into(), &go_on).unwrap();
        recupero
            .comparisons
            .iter()
            .for_each(|one| assert_worded(&one.label));
        recupero
    }
}
