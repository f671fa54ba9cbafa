//! The practice LegalDoc of a demo archive, and its ready mapping.

use std::path::{Path, PathBuf};
use std::sync::Mutex;

use faldone_conservators::mapping::Mapping;
use faldone_conservators::{Conservatore, legaldoc};
use faldone_model::Result;
use faldone_sandbox::legaldoc as sandbox;

use super::mappings::Ready;
use super::servers::{Agreement, Practice, not_started};
use crate::kernel::{Kernel, locked};

/// Where the practice LegalDoc of a demo archive keeps what it receives.
pub fn legaldoc_dir(archive: &Path) -> PathBuf {
    archive.join("practice").join("legaldoc")
}

pub fn serve_legaldoc(dir: &Path) -> Result<sandbox::Server> {
    sandbox::Server::start(dir, 0).map_err(not_started)
}

#[derive(Default)]
struct Running(Mutex<Option<sandbox::Server>>);

pub(super) struct Legaldoc;

impl Practice for Legaldoc {
    fn account(&self) -> Conservatore {
        Conservatore {
            nome: "LegalDoc di prova".to_owned(),
            legaldoc: legaldoc::Settings {
                user: sandbox::USER.to_owned(),
                bucket: sandbox::BUCKET.to_owned(),
                policy: sandbox::POLICY.to_owned(),
                ..legaldoc::Settings::default()
            },
            ..Conservatore::default()
        }
    }

    fn secret(&self, _: &str) -> Option<String> {
        Some(sandbox::PASSWORD.to_owned())
    }

    fn address(&self, kernel: &Kernel, account: &mut Conservatore, _: Agreement) -> Result<()> {
        let account = &mut account.legaldoc;
        if !account.base_url.trim().is_empty() {
            return Ok(());
        }
        let running = kernel.shared.get::<Running>();
        let mut running = locked(&running.0);
        let server = match &mut *running {
            Some(server) => server,
            none => none.insert(serve_legaldoc(&legaldoc_dir(kernel.dir()))?),
        };
        account.base_url = server.url();
        Ok(())
    }

    /// The demo's documents go to ParER, so this one serves to rehearse a migration.
    fn mapping(&self) -> Option<Ready> {
        Some(Ready {
            id: "documento-generico-legaldoc",
            mapping: Mapping {
                tipologia: "Documento generico".to_owned(),
                class_code: format!("documenti_{}", sandbox::CLASS_SUFFIX),
                ..legaldoc::agid_class()
            },
            constants: &[
                ("modform_s", "a"),
                ("datregflusso_s", "I"),
                ("datregtipreg_s", "Protocollo Ordinario"),
                ("riservato_b", "false"),
                ("vers_i", "1"),
            ],
        })
    }
}
