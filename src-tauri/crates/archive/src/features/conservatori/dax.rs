//! What a person brings to an account at DAX from outside: a host key, the official schema.

use std::path::Path;

use faldone_conservators::{TipoConservatore, dax};
use faldone_model::{Error, Message, Result};

use super::setup;
use super::types::SetupView;
use crate::features::{lifecycle, records};
use crate::kernel::db::not_found;
use crate::kernel::{Kernel, disk};

/// By id or by name.
fn change_dax(
    kernel: &Kernel,
    conservatore: &str,
    change: impl FnOnce(&mut dax::Settings),
) -> Result<SetupView> {
    kernel.write(|context| {
        let mut setup = context.setup.clone();
        let id = &context.called(conservatore)?.id;
        let mut all = setup.conservatori.iter_mut();
        let known = all.find(|known| known.id == *id).ok_or_else(not_found)?;
        if known.tipo != TipoConservatore::Dax {
            return Err(Error::usage(
                Message::new("error-not-dax").with("name", &known.nome),
            ));
        }
        change(&mut known.dax);
        context.db.set_setting("setup", &setup)?;
        records::outdate_drafts(context.db)
    })?;
    setup::open_setup(kernel)
}

/// Pins the SFTP server's key, in place of any other, and lets what waited for that go on.
pub(crate) fn trust_host_key(
    kernel: &Kernel,
    conservatore: &str,
    fingerprint: &str,
) -> Result<SetupView> {
    let fingerprint = fingerprint.trim();
    if !dax::is_fingerprint(fingerprint) {
        return Err(Error::usage(Message::new("finding-dax-fingerprint")));
    }
    let view = change_dax(kernel, conservatore, |account| {
        fingerprint.clone_into(&mut account.host_key)
    })?;
    kernel.write(|context| {
        let known = context.called(conservatore)?;
        let event = Message::new("event-host-key")
            .with("name", &known.nome)
            .with("fingerprint", fingerprint);
        context.db.audit(None, &event)?;
        lifecycle::resume(context.db, &known.id)
    })?;
    kernel.news.wake();
    Ok(view)
}

pub(crate) fn import_dax_schema(
    kernel: &Kernel,
    conservatore: &str,
    path: &Path,
) -> Result<SetupView> {
    let xsd = dax::import_schema(&disk::read(path)?)?;
    change_dax(kernel, conservatore, |account| account.xsd = xsd)
}

/// Our reconstruction applies again.
pub(crate) fn forget_dax_schema(kernel: &Kernel, conservatore: &str) -> Result<SetupView> {
    change_dax(kernel, conservatore, |account| account.xsd.clear())
}
