//! ParER behind the interface that every conservator shares.

use std::io::Write;
use std::sync::Arc;

use faldone_model::{Key, Rapporto, Result};

use super::client::Client;
use crate::{
    Adoption, AnnulmentOrder, AnnulmentReply, Connection, ConnectionStep, Files, Holdings, Journal,
    Package, Polled, PreIngestObject, RecuperoEntry, Retrieval, Standing, Subject, Survey, Verdict,
};

impl Connection for Client {
    fn send(
        &self,
        package: &Package,
        files: &Arc<dyn Files>,
        may_be_stored: bool,
        _: &dyn Journal,
    ) -> Verdict {
        self.submit(package, files, may_be_stored)
            .unwrap_or_else(Verdict::from)
    }

    fn poll(&self, package: &Package, _: &str) -> Result<Polled> {
        self.ask_after_pre_ingest(package)
    }

    fn survey(&self) -> Result<Survey> {
        Ok(self.survey_account()?)
    }

    fn holdings(&self, anno: u16, goes_on: &dyn Fn(usize) -> bool) -> Result<Holdings> {
        Ok(self.list_year(anno, goes_on)?)
    }

    fn adopt(&self, key: &Key, files: &[RecuperoEntry]) -> Result<Adoption> {
        self.rebuild(key, files)
    }

    fn dry_run(&self, package: &Package, files: &Arc<dyn Files>) -> Result<Rapporto> {
        Ok(self.simulate(package, files)?)
    }

    fn retrieve(
        &self,
        subject: &Subject,
        retrieval: &Retrieval,
        out: &mut dyn Write,
    ) -> Result<()> {
        Ok(self.download(subject, retrieval, out)?)
    }

    fn rapporti(&self, subject: &Subject) -> Result<Vec<Vec<u8>>> {
        Ok(self.download_receipts(subject)?)
    }

    fn standing(&self, subject: &Subject) -> Result<Standing> {
        Ok(self.state(subject)?)
    }

    fn pre_ingest_standing(&self, object: &PreIngestObject) -> Result<Standing> {
        Ok(self.ping(object)?)
    }

    fn annul(&self, order: &AnnulmentOrder) -> Result<AnnulmentReply> {
        Ok(self.request_annulment(order)?)
    }

    fn test_connection(&self) -> Result<Vec<ConnectionStep>> {
        Ok(self.diagnose())
    }
}
