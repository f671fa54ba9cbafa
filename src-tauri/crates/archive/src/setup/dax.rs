//! What a person brings to an account at DAX from outside: a host key, the official schema.

use std::path::Path;

use faldone_conservators::{TipoConservatore, dax};
use faldone_model::{Error, Message, Result};

use crate::db::not_found;
use crate::views::SetupView;
use crate::{Archive, disk};

impl Archive {
    /// By id or by name.
    fn change_dax(
        &self,
        conservatore: &str,
        change: impl FnOnce(&mut dax::Settings),
    ) -> Result<SetupView> {
        self.transact(|context| {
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
            context.db.outdate_drafts()
        })?;
        self.open_setup()
    }

    /// Pins the SFTP server's key, in place of any other, and lets what waited for that go on.
    pub fn trust_host_key(&self, conservatore: &str, fingerprint: &str) -> Result<SetupView> {
        let fingerprint = fingerprint.trim();
        if !dax::is_fingerprint(fingerprint) {
            return Err(Error::usage(Message::new("finding-dax-fingerprint")));
        }
        let view = self.change_dax(conservatore, |account| {
            fingerprint.clone_into(&mut account.host_key)
        })?;
        self.transact(|context| {
            let known = context.called(conservatore)?;
            let event = Message::new("event-host-key")
                .with("name", &known.nome)
                .with("fingerprint", fingerprint);
            context.db.audit(None, &event)?;
            context.db.resume(&known.id)
        })?;
        self.dispatch.wake();
        Ok(view)
    }

    pub fn import_dax_schema(&self, conservatore: &str, path: &Path) -> Result<SetupView> {
        let xsd = dax::import_schema(&disk::read(path)?)?;
        self.change_dax(conservatore, |account| account.xsd = xsd)
    }

    /// Our reconstruction applies again.
    pub fn forget_dax_schema(&self, conservatore: &str) -> Result<SetupView> {
        self.change_dax(conservatore, |account| account.xsd.clear())
    }
}
