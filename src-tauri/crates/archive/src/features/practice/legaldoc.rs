//! The practice LegalDoc of a demo archive, and its ready mapping.

use std::path::{Path, PathBuf};

use faldone_conservators::mapping::Mapping;
use faldone_conservators::{Conservatore, TipoConservatore, Uso, legaldoc};
use faldone_model::Result;
use faldone_sandbox::legaldoc as sandbox;

use super::mappings::Ready;
use super::{Servers, not_started};
use crate::kernel::{Kernel, locked};

/// The demo's documents go to ParER, so this one serves to rehearse a migration.
pub(super) fn mapping() -> Ready {
    Ready {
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
    }
}

/// Where the practice LegalDoc of a demo archive keeps what it receives.
pub fn legaldoc_dir(archive: &Path) -> PathBuf {
    archive.join("practice").join("legaldoc")
}

pub fn serve_legaldoc(dir: &Path) -> Result<sandbox::Server> {
    sandbox::Server::start(dir, 0).map_err(not_started)
}

pub(super) fn conservatore() -> Conservatore {
    Conservatore {
        id: "legaldoc".to_owned(),
        nome: "LegalDoc di prova".to_owned(),
        tipo: TipoConservatore::Legaldoc,
        uso: Uso::Pratica,
        legaldoc: legaldoc::Settings {
            user: sandbox::USER.to_owned(),
            bucket: sandbox::BUCKET.to_owned(),
            policy: sandbox::POLICY.to_owned(),
            ..legaldoc::Settings::default()
        },
        ..Conservatore::default()
    }
}

pub(super) fn addressed_legaldoc(
    kernel: &Kernel,
    mut conservatore: Conservatore,
) -> Result<Conservatore> {
    if kernel.is_demo() && conservatore.legaldoc.base_url.trim().is_empty() {
        let servers = kernel.shared.get::<Servers>();
        conservatore.legaldoc.base_url = match &mut *locked(&servers.legaldoc) {
            Some(server) => server.url(),
            none => none
                .insert(serve_legaldoc(&legaldoc_dir(kernel.dir()))?)
                .url(),
        };
    }
    Ok(conservatore)
}
