//! The hand-over, for Arancia or any conservator with no public protocol: one ZIP for each unit,
//! written to a folder for a person to deliver. Nothing here talks to a conservator.

mod index;

use std::fs::{self, File};
use std::io::{self, Seek, Write};
use std::path::Path;
use std::sync::Arc;

use faldone_formats::digest::copy_hashed;
use faldone_model::field::{Field, Widget};
use faldone_model::{Finding, Message, Rapporto, Result};
pub(crate) use index::{is_ours, package};
use serde::{Deserialize, Serialize};
use ts_rs::TS;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, ZipWriter};

use crate::http::Failure;
use crate::services::not_offered;
use crate::setup::CODE;
use crate::{Connector, Files, Journal, Package, RetrievalKind, Retry, Verdict};

/// The journal keeps the ZIP's SHA-256, in hexadecimal, as the receipt of this file.
pub const ZIP: &str = "zip";

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
#[ts(rename = "HandoverSettings")]
pub struct Settings {
    pub folder: String,
}

impl Settings {
    pub(crate) fn field() -> Field {
        let folder = Field::text("folder", "cartella-consegna", 1024).widget(Widget::Folder);
        Field::group("handover", "consegna", vec![folder.required()]).required()
    }

    pub(crate) fn check(&self, at: &str, findings: &mut Vec<Finding>) {
        let folder = self.folder.trim();
        if !folder.is_empty() && !Path::new(folder).is_absolute() {
            let problem = Message::new("finding-relative-folder");
            findings.push(Finding::error(
                CODE,
                format!("{at}/handover/folder"),
                problem,
            ));
        }
    }

    /// The same package always gives the same bytes, so writing it again changes nothing.
    fn write(&self, name: &str, package: &Package, files: &Arc<dyn Files>) -> io::Result<String> {
        let folder = Path::new(self.folder.trim());
        fs::create_dir_all(folder)?;
        let mut file = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
        let mut zip = ZipWriter::new(file.as_file_mut());
        let options = SimpleFileOptions::default()
            .compression_method(CompressionMethod::Stored)
            .last_modified_time(DateTime::default());
        zip.start_file(&package.index_name, options)?;
        zip.write_all(package.index.as_bytes())?;
        for one in &package.files {
            zip.start_file(&one.id, options.large_file(one.size >= u64::from(u32::MAX)))?;
            io::copy(&mut files.open(one)?, &mut zip)?;
        }
        let written = zip.finish()?;
        written.sync_all()?;
        written.rewind()?;
        let (_, sha256) = copy_hashed(written, &mut io::sink())?;
        file.persist(folder.join(name))?;
        Ok(sha256)
    }
}

/// The name of a package's ZIP.
pub fn zip_name(package: &Package) -> String {
    let reference = package
        .parcel
        .as_ref()
        .map_or("", |parcel| &parcel.reference);
    format!("{reference}.zip")
}

impl Connector for Settings {
    fn send(&self, package: &Package, files: &Arc<dyn Files>, _: bool) -> Verdict {
        self.hand_over(package, files, |_| Ok(()))
    }

    fn send_noting(
        &self,
        package: &Package,
        files: &Arc<dyn Files>,
        _: bool,
        journal: &dyn Journal,
    ) -> Verdict {
        self.hand_over(package, files, |sha256| {
            journal.begin(ZIP, sha256)?;
            journal.finish(ZIP, Some(sha256.as_bytes()))
        })
    }

    fn dry_run(&self, _: &Package, _: &Arc<dyn Files>) -> Result<Rapporto> {
        Err(not_offered())
    }

    fn retrieve(&self, _: &Package, _: RetrievalKind, _: &mut dyn Write) -> Result<()> {
        Err(not_offered())
    }
}

impl Settings {
    fn hand_over(
        &self,
        package: &Package,
        files: &Arc<dyn Files>,
        note: impl FnOnce(&str) -> Result<()>,
    ) -> Verdict {
        let name = zip_name(package);
        let path = Path::new(self.folder.trim()).join(&name);
        let about = |id: &str| Message::new(id).with("path", path.display());
        match self.write(&name, package, files) {
            Ok(sha256) => match note(&sha256) {
                Ok(()) => Verdict::Delivered(about("event-handover-ready").with("sha256", sha256)),
                Err(error) => Failure::undelivered(error.message, Retry::Later).into(),
            },
            Err(error) => {
                Failure::undelivered(about("error-file").with("detail", error), Retry::AfterPause)
                    .into()
            }
        }
    }
}
