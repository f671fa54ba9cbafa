//! The hand-over in the registry.

use faldone_model::Finding;
use faldone_model::field::Field;

use super::{Settings, index};
use crate::report::IndexMarks;
use crate::{Abilities, Connection, Conservatore, Draft, Package, Provider, Secrets};

pub(crate) struct Handover;

impl Provider for Handover {
    fn name(&self) -> &'static str {
        "handover"
    }

    fn settings_form(&self, _: bool) -> Field {
        Settings::field()
    }

    fn check_settings(&self, account: &Conservatore, at: &str, findings: &mut Vec<Finding>) {
        account.handover.check(at, findings);
    }

    fn abilities(&self) -> Abilities {
        Abilities {
            answers_by_report: true,
            by_hand: true,
            ..Abilities::default()
        }
    }

    fn package(&self, draft: &Draft) -> Package {
        index::package(draft)
    }

    fn connect(&self, account: &Conservatore, _: Secrets) -> Box<dyn Connection> {
        Box::new(account.handover.clone())
    }

    fn index_marks(&self) -> Option<IndexMarks> {
        Some(IndexMarks {
            prefix: "",
            is_root: index::is_ours,
            is_quoted_in: |_| false,
        })
    }
}
