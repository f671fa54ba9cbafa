//! The practice Aruba of a demo archive, and its ready mapping.

use std::path::{Path, PathBuf};

use faldone_conservators::mapping::Mapping;
use faldone_conservators::{Conservatore, Package, TipoConservatore, Uso, aruba};
use faldone_model::Result;
use faldone_sandbox::aruba as sandbox;

use super::mappings::Ready;
use super::{Servers, dax, not_started};
use crate::kernel::db::Json;
use crate::kernel::{Kernel, locked};

/// Where the practice Aruba of a demo archive keeps what it receives.
pub fn aruba_dir(archive: &Path) -> PathBuf {
    archive.join("practice").join("aruba")
}

pub fn serve_aruba(dir: &Path) -> Result<sandbox::Server> {
    sandbox::Server::start(dir, 0).map_err(not_started)
}

pub(super) fn conservatore() -> Conservatore {
    Conservatore {
        id: "aruba".to_owned(),
        nome: "Aruba di prova".to_owned(),
        tipo: TipoConservatore::Aruba,
        uso: Uso::Pratica,
        aruba: aruba::Settings {
            user: sandbox::USER.to_owned(),
            archive: sandbox::ARCHIVE.to_owned(),
            ..aruba::Settings::default()
        },
        ..Conservatore::default()
    }
}

pub(super) fn mapping() -> Ready {
    Ready {
        id: "fattura-attiva",
        mapping: Mapping {
            tipologia: "Fattura attiva".to_owned(),
            class_code: "0000__Fatture_di_prova".to_owned(),
            ..aruba::invoice_class()
        },
        constants: &[("applicativoProduzione", "Faldone")],
    }
}

pub(super) fn addressed_aruba(
    kernel: &Kernel,
    mut conservatore: Conservatore,
) -> Result<Conservatore> {
    let account = &mut conservatore.aruba;
    if kernel.is_demo() && account.channel == aruba::Channel::Ftps && account.host.trim().is_empty()
    {
        let servers = kernel.shared.get::<Servers>();
        let mut running = locked(&servers.aruba);
        let server = match &mut *running {
            Some(server) => server,
            none => none.insert(serve_aruba(&aruba_dir(kernel.dir()))?),
        };
        account.host = server.address().ip().to_string();
        account.port = server.address().port().to_string();
        account.authority_file = server.certificate().to_string_lossy().into_owned();
    }
    Ok(conservatore)
}

/// The practice conservators' mails about packages that await their outcome.
pub(crate) fn practice_mail(kernel: &Kernel) -> Result<Vec<PathBuf>> {
    let sql = "SELECT package FROM papers JOIN versamenti v ON v.id = versamento WHERE state = 'delivered'";
    let packages = kernel.read(|db| db.values::<Json<Package>>(sql, []))?;
    let dirs = [
        sandbox::mail_dir(&aruba_dir(kernel.dir())),
        faldone_sandbox::dax::mail_dir(&dax::dax_dir(kernel.dir())),
    ];
    let mails = packages.iter().flat_map(|package| {
        dirs.iter()
            .map(|dir| dir.join(&package.0.index_name).with_extension("eml"))
    });
    Ok(mails
        .filter(|mail| kernel.is_demo() && mail.is_file())
        .collect())
}
