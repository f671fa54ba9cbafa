//! The practice Aruba of a demo archive, and its ready mapping.

use std::path::{Path, PathBuf};
use std::sync::Mutex;

use faldone_conservators::mapping::Mapping;
use faldone_conservators::{Conservatore, aruba};
use faldone_model::Result;
use faldone_sandbox::aruba as sandbox;

use super::mappings::Ready;
use super::servers::{Agreement, Practice, not_started};
use crate::kernel::{Kernel, locked};

/// Where the practice Aruba of a demo archive keeps what it receives.
pub fn aruba_dir(archive: &Path) -> PathBuf {
    archive.join("practice").join("aruba")
}

pub fn serve_aruba(dir: &Path) -> Result<sandbox::Server> {
    sandbox::Server::start(dir, 0).map_err(not_started)
}

#[derive(Default)]
struct Running(Mutex<Option<sandbox::Server>>);

pub(super) struct Aruba;

impl Practice for Aruba {
    fn account(&self) -> Conservatore {
        Conservatore {
            nome: "Aruba di prova".to_owned(),
            aruba: aruba::Settings {
                user: sandbox::USER.to_owned(),
                archive: sandbox::ARCHIVE.to_owned(),
                ..aruba::Settings::default()
            },
            ..Conservatore::default()
        }
    }

    fn secret(&self, _: &str) -> Option<String> {
        Some(sandbox::PASSWORD.to_owned())
    }

    fn address(&self, kernel: &Kernel, account: &mut Conservatore, _: Agreement) -> Result<()> {
        let account = &mut account.aruba;
        if account.channel != aruba::Channel::Ftps || !account.host.trim().is_empty() {
            return Ok(());
        }
        let running = kernel.shared.get::<Running>();
        let mut running = locked(&running.0);
        let server = match &mut *running {
            Some(server) => server,
            none => none.insert(serve_aruba(&aruba_dir(kernel.dir()))?),
        };
        account.host = server.address().ip().to_string();
        account.port = server.address().port().to_string();
        account.authority_file = server.certificate().to_string_lossy().into_owned();
        Ok(())
    }

    fn mapping(&self) -> Option<Ready> {
        Some(Ready {
            id: "fattura-attiva",
            mapping: Mapping {
                tipologia: "Fattura attiva".to_owned(),
                class_code: "0000__Fatture_di_prova".to_owned(),
                ..aruba::invoice_class()
            },
            constants: &[("applicativoProduzione", "Faldone")],
        })
    }

    fn mail_dir(&self, archive: &Path) -> Option<PathBuf> {
        Some(sandbox::mail_dir(&aruba_dir(archive)))
    }
}
