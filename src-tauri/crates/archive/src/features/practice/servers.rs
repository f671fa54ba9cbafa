//! What every practice conservator offers, and what a demo archive does with them all.

use std::path::{Path, PathBuf};

use faldone_conservators::{Conservatore, Package, Setup, TipoConservatore, Uso};
use faldone_model::{Catalogue, Ente, Error, Message, Result};

use super::mappings::Ready;
use super::{ALL, accounts};
use crate::kernel::Kernel;
use crate::kernel::db::Json;

/// The catalogue in force, with its version.
pub(super) type Agreement<'a> = (&'a Catalogue, i64);

pub(super) trait Practice {
    /// The name and the settings of its account, which has no address yet.
    fn account(&self) -> Conservatore;

    fn secret(&self, name: &str) -> Option<String>;

    /// Gives an account with no address that of the built-in server. Each program starts its own
    /// server, when it first needs it, over the same folder.
    fn address(
        &self,
        kernel: &Kernel,
        account: &mut Conservatore,
        agreement: Agreement,
    ) -> Result<()>;

    /// A mapping that a demo archive starts with.
    fn mapping(&self) -> Option<Ready> {
        None
    }

    /// Where it writes the mails that it would send, given the archive's folder.
    fn mail_dir(&self, _archive: &Path) -> Option<PathBuf> {
        None
    }
}

pub(super) fn not_started(error: impl std::fmt::Display) -> Error {
    Error::fault(Message::new("error-practice-server").with("detail", error))
}

pub(super) fn account(tipo: TipoConservatore, practice: &dyn Practice) -> Conservatore {
    let mut account = Conservatore {
        tipo,
        uso: Uso::Pratica,
        ..practice.account()
    };
    account.id = account.provider().name().to_owned();
    account
}

fn practice_of(conservatore: &Conservatore) -> Option<&'static dyn Practice> {
    let found = ALL.into_iter().find(|(tipo, _)| *tipo == conservatore.tipo);
    found.map(|(_, practice)| practice)
}

pub(crate) fn setup(parer_url: Option<&str>) -> Result<Setup> {
    let setup = Setup {
        ente: Ente {
            denominazione: "Comune di Esempio".to_owned(),
            codice_fiscale: "12345678903".to_owned(),
            codice_ipa: "c_z999".to_owned(),
            codice_aoo: "AESEMP1".to_owned(),
            denominazione_aoo: "Protocollo generale".to_owned(),
            pec: "protocollo@pec.comune.example".to_owned(),
        },
        conservatori: accounts(parer_url),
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
    practice_of(conservatore)?.secret(name)
}

/// Gives a built-in practice conservator its address, starting it if need be.
pub(crate) fn addressed(
    kernel: &Kernel,
    mut conservatore: Conservatore,
    catalogue: &Catalogue,
    version: i64,
) -> Result<Conservatore> {
    if let Some(practice) = practice_of(&conservatore).filter(|_| kernel.is_demo()) {
        practice.address(kernel, &mut conservatore, (catalogue, version))?;
    }
    Ok(conservatore)
}

/// The practice conservators' mails about packages that await their outcome.
pub(crate) fn practice_mail(kernel: &Kernel) -> Result<Vec<PathBuf>> {
    let sql = "SELECT package FROM papers JOIN versamenti v ON v.id = versamento WHERE state = 'delivered'";
    let packages = kernel.read(|db| db.values::<Json<Package>>(sql, []))?;
    let dirs = ALL.map(|(_, practice)| practice.mail_dir(kernel.dir()));
    let mails = packages.iter().flat_map(|package| {
        let dirs = dirs.iter().flatten();
        dirs.map(|dir| dir.join(&package.0.index_name).with_extension("eml"))
    });
    Ok(mails
        .filter(|mail| kernel.is_demo() && mail.is_file())
        .collect())
}
