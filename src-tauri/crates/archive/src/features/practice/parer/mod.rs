//! The practice ParER of a demo archive.

mod agreement;

use std::path::{Path, PathBuf};
use std::sync::Mutex;

use faldone_conservators::{Conservatore, parer};
use faldone_model::Result;
use faldone_sandbox::parer as sandbox;

use super::servers::{Agreement, Practice, not_started};
use crate::features::catalogue;
use crate::kernel::disk::At;
use crate::kernel::{Kernel, locked};
use agreement::settings;

pub use sandbox::Server;

/// Demo archives of earlier versions name it for version 2.0, which is not served there.
const FASCICOLO_1_PATH: &str = "/sacerws/VersamentoFascicoloSync";

/// Where the practice ParER of a demo archive keeps what it receives.
pub fn parer_dir(archive: &Path) -> PathBuf {
    archive.join("practice").join("parer")
}

/// A practice ParER for other programs. Unless `dir` has settings, it knows the example catalogue.
pub fn serve(dir: &Path, port: u16) -> Result<Server> {
    if !dir.join("settings.json").exists() {
        settings(&catalogue::example()?).save(dir).at(dir)?;
    }
    Server::start(dir, port).map_err(not_started)
}

/// With the version of the catalogue that it was last told.
#[derive(Default)]
struct Running(Mutex<Option<(Server, i64)>>);

pub(super) struct Parer;

impl Practice for Parer {
    fn account(&self) -> Conservatore {
        let account = sandbox::Settings::default();
        Conservatore {
            nome: "ParER di prova".to_owned(),
            parer: parer::Settings {
                ambiente: account.ambiente,
                ente: account.ente,
                struttura: account.struttura,
                user_id: account.user_id,
                client_id: account.client_id,
                fascicolo_url: sandbox::FASCICOLO_2_PATH.to_owned(),
                ..parer::Settings::default()
            },
            ..Conservatore::default()
        }
    }

    fn secret(&self, name: &str) -> Option<String> {
        let account = sandbox::Settings::default();
        match name {
            parer::PASSWORD | parer::CERTIFICATE_PASSWORD => Some(account.password),
            parer::CLIENT_SECRET => Some(account.client_secret),
            _ => None,
        }
    }

    fn address(
        &self,
        kernel: &Kernel,
        account: &mut Conservatore,
        (catalogue, version): Agreement,
    ) -> Result<()> {
        let own = &mut account.parer;
        if own.fascicolo_url.trim() == FASCICOLO_1_PATH {
            sandbox::FASCICOLO_2_PATH.clone_into(&mut own.fascicolo_url);
        }
        for (address, path) in [
            (&mut own.token_url, sandbox::TOKEN_PATH),
            (&mut own.ricerca_url, sandbox::SEARCH_PATH),
            (&mut own.tipi_dato_url, sandbox::NAMES_PATH),
            (&mut own.organizzazioni_url, sandbox::ORGANISATIONS_PATH),
        ] {
            if address.trim().is_empty() {
                path.clone_into(address);
            }
        }
        if !account.parer.base_url.trim().is_empty() {
            return Ok(());
        }
        let dir = parer_dir(kernel.dir());
        let running = kernel.shared.get::<Running>();
        let mut running = locked(&running.0);
        let (server, told) = match &mut *running {
            Some(running) => running,
            none => none.insert((serve(&dir, 0)?, 0)),
        };
        if *told != version {
            // The switches are left as they are, for whoever wants to rehearse another setting.
            let earlier = sandbox::Settings::load(&dir).at(&dir)?;
            let mut agreed = settings(catalogue);
            agreement::keep_earlier_versions(&mut agreed, earlier.tipologie, catalogue);
            agreed.checks = earlier.checks;
            agreed.save(&dir).at(&dir)?;
            *told = version;
        }
        account.parer.base_url = server.url();
        Ok(())
    }
}
