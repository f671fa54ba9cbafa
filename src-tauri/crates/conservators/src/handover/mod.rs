//! The hand-over, for Arancia or any conservator with no public protocol: one ZIP for each unit,
//! written to a folder for a person to deliver. Nothing here talks to a conservator.

mod index;
mod provider;

use std::path::Path;
use std::sync::Arc;

use faldone_model::field::{Field, Widget};
use faldone_model::{Finding, Message};
pub(crate) use provider::Handover;
use serde::{Deserialize, Serialize};
use ts_rs::TS;
use zip::CompressionMethod;

use crate::http::Failure;
use crate::setup::CODE;
use crate::{Connection, Files, Journal, Package, Retry, Verdict, flat};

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
}

/// The name of a package's ZIP.
pub fn zip_name(package: &Package) -> String {
    format!("{}.zip", package.reference())
}

/// The SHA-256 that a package's ZIP has whenever it is written. `scratch` is an empty file.
pub fn zip_sha256(
    package: &Package,
    files: &dyn Files,
    scratch: &mut std::fs::File,
) -> std::io::Result<String> {
    flat::write_zip(scratch, package, files, CompressionMethod::Stored)
}

impl Connection for Settings {
    /// Writing a package again changes nothing.
    fn send(
        &self,
        package: &Package,
        files: &Arc<dyn Files>,
        _: bool,
        journal: &dyn Journal,
    ) -> Verdict {
        let (folder, name) = (Path::new(self.folder.trim()), zip_name(package));
        let about = |id: &str| Message::new(id).with("path", folder.join(&name).display());
        let note = |sha256: &str| {
            journal.begin(ZIP, sha256)?;
            journal.finish(ZIP, Some(sha256.as_bytes()))
        };
        let written = flat::write_whole(folder, &name, |out| {
            flat::write_zip(out, package, &**files, CompressionMethod::Stored)
        });
        match written {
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
