//! LegalDoc in the registry.

use faldone_formats::xml;
use faldone_model::field::Field;
use faldone_model::{Finding, Kind, Rapporto, Result};

use super::{
    Client, DIALECT, PASSWORD, Settings, agid_class, blank_class, class_from_index, package,
    receipt,
};
use crate::mapping::{Classes, Preset};
use crate::{
    Abilities, Amendment, Connection, Conservatore, Draft, PROXY_PASSWORD, Package, Provider,
    RetrievalKind, Secrets,
};

const CLASSES: Classes = Classes {
    dialect: &DIALECT,
    presets: &[
        Preset {
            name: "legaldocAgid",
            build: |_, _| agid_class(),
        },
        Preset {
            name: "legaldocBlank",
            build: |_, _| blank_class(),
        },
    ],
    read_sample: |bytes| class_from_index(&xml::parse(bytes).ok()?).map(Ok),
    ..Classes::PLAIN
};

pub(crate) struct Legaldoc;

impl Provider for Legaldoc {
    fn name(&self) -> &'static str {
        "legaldoc"
    }

    fn settings_form(&self, is_demo: bool) -> Field {
        Settings::field(is_demo)
    }

    fn check_settings(&self, account: &Conservatore, at: &str, findings: &mut Vec<Finding>) {
        account.legaldoc.check(account.uso, at, findings);
    }

    fn secret_names(&self, account: &Conservatore) -> &'static [&'static str] {
        match account.legaldoc.network.proxy_user.trim() {
            "" => &[PASSWORD],
            _ => &[PASSWORD, PROXY_PASSWORD],
        }
    }

    fn abilities(&self) -> Abilities {
        Abilities {
            connection_test: true,
            states: true,
            amendments: true,
            annulment: true,
            ..Abilities::default()
        }
    }

    fn classes(&self) -> Option<&'static Classes> {
        Some(&CLASSES)
    }

    fn check(&self, draft: &Draft, findings: &mut Vec<Finding>) {
        package::check(draft, findings);
    }

    fn package(&self, draft: &Draft) -> Package {
        package::package(draft)
    }

    fn connect(&self, account: &Conservatore, secrets: Secrets) -> Box<dyn Connection> {
        let settings = account.legaldoc.clone();
        Box::new(Client { settings, secrets })
    }

    fn read_reply(&self, bytes: &[u8]) -> Option<Rapporto> {
        receipt::read_reply(bytes)
    }

    fn restates_units(&self) -> bool {
        true
    }

    fn amendment(
        &self,
        draft: &Draft,
        submitted: &Package,
        _: Amendment,
        _: bool,
    ) -> Result<Package> {
        Ok(package::rectification(draft, submitted))
    }

    fn retrievable(&self, _: &Conservatore, _: Kind) -> Vec<RetrievalKind> {
        vec![RetrievalKind::Files, RetrievalKind::Esibizione]
    }
}
