//! DAX in the registry.

use faldone_model::fascicolo::ChiaveFascicolo;
use faldone_model::field::Field;
use faldone_model::{Finding, Kind, Result};

use super::connection::Client;
use super::report::SipResults;
use super::{DIALECT, Route, Settings, check, folder, lul, lul_class, manifest, verify};
use crate::http::MAX_REPLY_BYTES;
use crate::mapping::{Classes, Preset};
use crate::report::Layout;
use crate::{
    Abilities, Connection, Conservatore, Draft, Inspection, Package, Provider, Retrieval,
    RetrievalKind, Secrets, Subject, ZipSource,
};

const CLASSES: Classes = Classes {
    dialect: &DIALECT,
    presets: &[Preset {
        name: "daxLul",
        build: lul_class,
    }],
    is_built_in: true,
    class_fields: Some(|| vec![Field::text("classCode", "tipo-documento-dax", 250).required()]),
    ..Classes::PLAIN
};

pub(crate) struct Dax;

impl Provider for Dax {
    fn name(&self) -> &'static str {
        "dax"
    }

    fn settings_form(&self, is_demo: bool) -> Field {
        Settings::field(is_demo)
    }

    fn check_settings(&self, account: &Conservatore, at: &str, findings: &mut Vec<Finding>) {
        account.dax.check(account.uso, at, findings);
    }

    fn secret_names(&self, account: &Conservatore) -> &'static [&'static str] {
        account.dax.secret_names()
    }

    /// The web service is asked for its verdict, but one that was lost can come as a file too.
    fn abilities(&self) -> Abilities {
        Abilities {
            connection_test: true,
            answers_by_report: true,
            ..Abilities::default()
        }
    }

    fn classes(&self) -> Option<&'static Classes> {
        Some(&CLASSES)
    }

    fn check(&self, draft: &Draft, findings: &mut Vec<Finding>) {
        check::check(draft, findings);
    }

    fn package(&self, draft: &Draft) -> Package {
        let lul = lul::Lul::of(draft);
        match draft.conservatore.dax.route {
            Route::Folder => folder::package(&lul),
            Route::Service => manifest::package(&lul),
        }
    }

    fn connect(&self, account: &Conservatore, secrets: Secrets) -> Box<dyn Connection> {
        let settings = account.dax.clone();
        Box::new(Client { settings, secrets })
    }

    fn needs_unused_names(&self) -> bool {
        true
    }

    fn carries_fascicoli(&self, account: &Conservatore) -> bool {
        account.dax.route == Route::Service
    }

    fn carried_id(&self, fascicolo: &ChiaveFascicolo) -> String {
        manifest::aggregation_id(fascicolo)
    }

    fn carries(&self, package: &Package, carried_id: &str) -> bool {
        manifest::carries(package, carried_id)
    }

    fn report_layout(&self) -> Option<&'static dyn Layout> {
        Some(&SipResults)
    }

    fn retrievable(&self, account: &Conservatore, _: Kind) -> Vec<RetrievalKind> {
        match account.dax.route {
            Route::Folder => Vec::new(),
            Route::Service => vec![RetrievalKind::Files],
        }
    }

    /// They come in one reply, perhaps as Base64, beside indexes of DAX's own.
    fn max_returned_bytes(&self) -> u64 {
        MAX_REPLY_BYTES / 2
    }

    fn inspect(
        &self,
        zip: &mut dyn ZipSource,
        _: &Retrieval,
        subject: &Subject,
        _: &[Vec<u8>],
    ) -> Result<Inspection> {
        verify::inspect(zip, subject.first_package()?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::TipoConservatore;

    #[test]
    fn dax_returns_only_what_fits_in_one_reply() {
        let mut conservatore = Conservatore::default();
        assert!(conservatore.returns_files(900_000_000));
        conservatore.tipo = TipoConservatore::Dax;
        conservatore.dax.route = Route::Service;
        let sizes = [128 << 20, (128 << 20) + 1];
        assert_eq!(
            sizes.map(|size| conservatore.returns_files(size)),
            [true, false]
        );
    }
}
