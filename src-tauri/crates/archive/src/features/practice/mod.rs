//! The practice conservators of a demo archive. They are real servers on loopback, told
//! the archive's catalogue as a conservator is told a body's agreement.

mod agreement;
mod aruba;
mod dax;
mod legaldoc;
mod mappings;

use std::path::{Path, PathBuf};
use std::sync::Mutex;

use faldone_conservators::{Conservatore, Setup, TipoConservatore, Uso, parer};
use faldone_model::{Catalogue, Ente, Error, Message, Result};
use faldone_sandbox::parer as sandbox;

use crate::features::catalogue;
use crate::kernel::disk::At;
use crate::kernel::{Kernel, locked};
use agreement::settings;

pub use sandbox::Server;

pub(crate) use aruba::practice_mail;
pub use aruba::{aruba_dir, serve_aruba};
pub use dax::{dax_dir, serve_dax};
pub use legaldoc::{legaldoc_dir, serve_legaldoc};
pub(crate) use mappings::install_mapping;

const FASCICOLO_PATH: &str = "/sacerws/VersamentoFascicoloSync";

/// Each program starts its own, when it first needs them, over the same folder.
#[derive(Default)]
struct Servers {
    /// With the version of the catalogue that it was last told.
    parer: Mutex<Option<(Server, i64)>>,
    aruba: Mutex<Option<faldone_sandbox::aruba::Server>>,
    dax: Mutex<Option<faldone_sandbox::dax::Server>>,
    legaldoc: Mutex<Option<faldone_sandbox::legaldoc::Server>>,
}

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

fn not_started(error: impl std::fmt::Display) -> Error {
    Error::fault(Message::new("error-practice-server").with("detail", error))
}

pub(crate) fn setup(parer_url: Option<&str>) -> Result<Setup> {
    let account = sandbox::Settings::default();
    let setup = Setup {
        ente: Ente {
            denominazione: "Comune di Esempio".to_owned(),
            codice_fiscale: "12345678903".to_owned(),
            codice_ipa: "c_z999".to_owned(),
            codice_aoo: "AESEMP1".to_owned(),
            denominazione_aoo: "Protocollo generale".to_owned(),
            pec: "protocollo@pec.comune.example".to_owned(),
        },
        conservatori: vec![
            Conservatore {
                id: "parer".to_owned(),
                nome: "ParER di prova".to_owned(),
                tipo: TipoConservatore::Parer,
                uso: Uso::Pratica,
                parer: parer::Settings {
                    ambiente: account.ambiente,
                    ente: account.ente,
                    struttura: account.struttura,
                    user_id: account.user_id,
                    client_id: account.client_id,
                    base_url: parer_url.unwrap_or_default().to_owned(),
                    fascicolo_url: FASCICOLO_PATH.to_owned(),
                    ..parer::Settings::default()
                },
                ..Conservatore::default()
            },
            aruba::conservatore(),
            legaldoc::conservatore(),
            dax::conservatore(),
        ],
    };
    match setup
        .findings(true)
        .into_iter()
        .find(|finding| finding.is_error())
    {
        Some(finding) => Err(Error::usage(finding.message)),
        None => Ok(setup),
    }
}

/// These guard nothing, so they need no keyring.
pub(crate) fn secret(conservatore: &Conservatore, name: &str) -> Option<String> {
    if conservatore.tipo == TipoConservatore::Aruba {
        return Some(faldone_sandbox::aruba::PASSWORD.to_owned());
    }
    if conservatore.tipo == TipoConservatore::Dax {
        return Some(faldone_sandbox::dax::PASSWORD.to_owned());
    }
    if conservatore.tipo == TipoConservatore::Legaldoc {
        return Some(faldone_sandbox::legaldoc::PASSWORD.to_owned());
    }
    let account = sandbox::Settings::default();
    match name {
        parer::PASSWORD | parer::CERTIFICATE_PASSWORD => Some(account.password),
        parer::CLIENT_SECRET => Some(account.client_secret),
        _ => None,
    }
}

/// Gives a built-in practice conservator its address, starting it if need be.
pub(super) fn addressed(
    kernel: &Kernel,
    mut conservatore: Conservatore,
    catalogue: &Catalogue,
    version: i64,
) -> Result<Conservatore> {
    match conservatore.tipo {
        TipoConservatore::Aruba => return aruba::addressed_aruba(kernel, conservatore),
        TipoConservatore::Legaldoc => return legaldoc::addressed_legaldoc(kernel, conservatore),
        TipoConservatore::Dax => return dax::addressed_dax(kernel, conservatore),
        TipoConservatore::Handover | TipoConservatore::Other(_) => return Ok(conservatore),
        TipoConservatore::Parer => {}
    }
    if !kernel.is_demo() || !conservatore.parer.base_url.trim().is_empty() {
        return Ok(conservatore);
    }
    let dir = parer_dir(kernel.dir());
    let servers = kernel.shared.get::<Servers>();
    let mut running = locked(&servers.parer);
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
    conservatore.parer.base_url = server.url();
    Ok(conservatore)
}
