//! The practice DAX of a demo archive.

use std::path::{Path, PathBuf};
use std::sync::Mutex;

use faldone_conservators::{Conservatore, dax};
use faldone_model::Result;
use faldone_sandbox::dax as sandbox;

use super::servers::{Agreement, Practice, not_started};
use crate::kernel::{Kernel, locked};

/// Where the practice DAX of a demo archive keeps what it receives.
pub fn dax_dir(archive: &Path) -> PathBuf {
    archive.join("practice").join("dax")
}

pub fn serve_dax(dir: &Path) -> Result<sandbox::Server> {
    sandbox::Server::start(dir).map_err(not_started)
}

#[derive(Default)]
struct Running(Mutex<Option<sandbox::Server>>);

pub(super) struct Dax;

impl Practice for Dax {
    /// It starts on the folder route, and is ready for the other too.
    fn account(&self) -> Conservatore {
        Conservatore {
            nome: "DAX di prova".to_owned(),
            dax: dax::Settings {
                user: sandbox::USER.to_owned(),
                app_id: sandbox::USER.to_owned(),
                app_name: "FALDONE_PROVA".to_owned(),
                retention_years: "10".to_owned(),
                ..dax::Settings::default()
            },
            ..Conservatore::default()
        }
    }

    fn secret(&self, _: &str) -> Option<String> {
        Some(sandbox::PASSWORD.to_owned())
    }

    fn address(&self, kernel: &Kernel, account: &mut Conservatore, _: Agreement) -> Result<()> {
        let account = &mut account.dax;
        let address = match account.route {
            dax::Route::Folder => &account.host,
            dax::Route::Service => &account.base_url,
        };
        if !address.trim().is_empty() {
            return Ok(());
        }
        let running = kernel.shared.get::<Running>();
        let mut running = locked(&running.0);
        let server = match &mut *running {
            Some(server) => server,
            none => none.insert(serve_dax(&dax_dir(kernel.dir()))?),
        };
        account.base_url = server.url();
        account.host = server.sftp_address().ip().to_string();
        account.port = server.sftp_address().port().to_string();
        // This program started that server, so nobody need vouch for its key.
        server.fingerprint().clone_into(&mut account.host_key);
        Ok(())
    }

    fn mail_dir(&self, archive: &Path) -> Option<PathBuf> {
        Some(sandbox::mail_dir(&dax_dir(archive)))
    }
}
