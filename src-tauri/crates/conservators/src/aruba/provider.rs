//! Aruba in the registry.

use faldone_model::Finding;
use faldone_model::field::Field;

use super::deliver::Courier;
use super::{Channel, DIALECT, PASSWORD, Settings, blank_class, class_from_ipdv, invoices, ipdv};
use crate::mapping::{Classes, Preset};
use crate::report::IndexMarks;
use crate::{Abilities, Connection, Conservatore, Draft, Package, Provider, Secrets};

const CLASSES: Classes = Classes {
    dialect: &DIALECT,
    presets: &[
        Preset {
            name: "invoiceActive",
            build: |tipologia, catalogue| invoices::ready(tipologia, catalogue, false),
        },
        Preset {
            name: "invoicePassive",
            build: |tipologia, catalogue| invoices::ready(tipologia, catalogue, true),
        },
        Preset {
            name: "invoice",
            build: invoices::to_confirm,
        },
        Preset {
            name: "blank",
            build: |_, _| blank_class(),
        },
    ],
    read_sample: |bytes| Some(class_from_ipdv(bytes)),
    ..Classes::PLAIN
};

pub(crate) struct Aruba;

impl Provider for Aruba {
    fn name(&self) -> &'static str {
        "aruba"
    }

    fn settings_form(&self, is_demo: bool) -> Field {
        Settings::field(is_demo)
    }

    fn check_settings(&self, account: &Conservatore, at: &str, findings: &mut Vec<Finding>) {
        account.aruba.check(account.uso, at, findings);
    }

    fn secret_names(&self, account: &Conservatore) -> &'static [&'static str] {
        match account.aruba.channel {
            Channel::Ftps => &[PASSWORD],
            Channel::Folder => &[],
        }
    }

    fn abilities(&self) -> Abilities {
        Abilities {
            answers_by_report: true,
            ..Abilities::default()
        }
    }

    fn classes(&self) -> Option<&'static Classes> {
        Some(&CLASSES)
    }

    fn package(&self, draft: &Draft) -> Package {
        ipdv::package(draft)
    }

    fn connect(&self, account: &Conservatore, secrets: Secrets) -> Box<dyn Connection> {
        let settings = account.aruba.clone();
        Box::new(Courier { settings, secrets })
    }

    fn index_marks(&self) -> Option<IndexMarks> {
        Some(IndexMarks {
            prefix: ipdv::PREFIX,
            is_root: ipdv::is_ipdv,
            is_quoted_in: |text| text.contains("<docclass") && text.contains("<pdv>"),
        })
    }
}
