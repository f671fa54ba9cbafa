//! The practice DAX of a demo archive.

use std::path::{Path, PathBuf};

use faldone_conservators::{Conservatore, TipoConservatore, Uso, dax};
use faldone_model::Result;
use faldone_sandbox::dax as sandbox;

use super::{Servers, not_started};
use crate::kernel::{Kernel, locked};

/// Where the practice DAX of a demo archive keeps what it receives.
pub fn dax_dir(archive: &Path) -> PathBuf {
    archive.join("practice").join("dax")
}

pub fn serve_dax(dir: &Path) -> Result<sandbox::Server> {
    sandbox::Server::start(dir).map_err(not_started)
}

/// It starts on the folder route, and is ready for the other too.
pub(super) fn conservatore() -> Conservatore {
    Conservatore {
        id: "dax".to_owned(),
        nome: "DAX di prova".to_owned(),
        tipo: TipoConservatore::Dax,
        uso: Uso::Pratica,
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

pub(super) fn addressed_dax(
    kernel: &Kernel,
    mut conservatore: Conservatore,
) -> Result<Conservatore> {
    let account = &mut conservatore.dax;
    let address = match account.route {
        dax::Route::Folder => &account.host,
        dax::Route::Service => &account.base_url,
    };
    if !kernel.is_demo() || !address.trim().is_empty() {
        return Ok(conservatore);
    }
    let servers = kernel.shared.get::<Servers>();
    let mut running = locked(&servers.dax);
    let server = match &mut *running {
        Some(server) => server,
        none => none.insert(serve_dax(&dax_dir(kernel.dir()))?),
    };
    account.base_url = server.url();
    account.host = server.sftp_address().ip().to_string();
    account.port = server.sftp_address().port().to_string();
    // This program started that server, so nobody need vouch for its key.
    server.fingerprint().clone_into(&mut account.host_key);
    Ok(conservatore)
}
