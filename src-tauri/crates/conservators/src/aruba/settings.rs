//! A body's account at Aruba.

use std::path::Path;

use faldone_model::field::{Choice, Field, Widget};
use faldone_model::{Finding, Message};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::setup::CODE;
use crate::{Uso, network};

const PRODUCTION_HOST: &str = "ftps.conservazione.docfly.it";
pub(super) const DEFAULT_PORT: u16 = 990;

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
#[ts(rename = "ArubaSettings")]
pub struct Settings {
    pub channel: Channel,
    pub grouping: Grouping,
    pub host: String,
    pub port: String,
    pub user: String,
    /// The folder of the archive on the server, named by its owner's codice fiscale.
    pub archive: String,
    /// A PEM file with a certificate authority to trust besides the system's.
    pub authority_file: String,
    /// For `Channel::Folder`.
    pub folder: String,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum Channel {
    #[default]
    Ftps,
    /// Written to a folder, for a person to upload through Aruba's panel.
    Folder,
}

/// Which packages share a PdA, the folder that Aruba preserves and returns as a whole.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum Grouping {
    /// By class and by the day on which they are queued.
    #[default]
    Day,
    Month,
    Package,
}

impl Settings {
    /// In a demo archive, no host means the built-in practice server.
    pub(crate) fn field(is_demo: bool) -> Field {
        let by_ftps = |field: Field| field.when("channel", &["ftps"]);
        let hosts = if is_demo {
            Vec::new()
        } else {
            vec![Choice::literal(PRODUCTION_HOST)]
        };
        let fields = vec![
            Field::choice(
                "channel",
                "canale",
                Choice::translated("canale", &["ftps", "folder"]),
            )
            .required(),
            Field::choice(
                "grouping",
                "raggruppamento",
                Choice::translated("raggruppamento", &["day", "month", "package"]),
            )
            .required(),
            by_ftps(Field::suggesting("host", "server-ftps", 254, hosts).required_if(!is_demo)),
            by_ftps(Field::integer("port", "porta-ftps", 1, 65535)),
            by_ftps(Field::text("user", "utente-aruba", 254).required()),
            by_ftps(Field::text("archive", "archivio-aruba", 254).required()),
            by_ftps(Field::text("authorityFile", "autorita-ftps", 1024).widget(Widget::File)),
            Field::text("folder", "cartella-pacchetti", 1024)
                .widget(Widget::Folder)
                .required()
                .when("channel", &["folder"]),
        ];
        Field::group("aruba", "account-aruba", fields).required()
    }

    pub(crate) fn check(&self, uso: Uso, at: &str, findings: &mut Vec<Finding>) {
        let mut refuse = |key: &str, id: &str| {
            findings.push(Finding::error(
                CODE,
                format!("{at}/aruba/{key}"),
                Message::new(id),
            ))
        };
        let (host, folder) = (self.host.trim(), self.folder.trim());
        if self.channel == Channel::Folder {
            if !folder.is_empty() && !Path::new(folder).is_absolute() {
                refuse("folder", "finding-relative-folder");
            }
            return;
        }
        if let Some(id) = network::host_fault(host, uso, "finding-bad-host") {
            refuse("host", id);
        } else if uso == Uso::Collaudo && network::is_host(host, PRODUCTION_HOST) {
            refuse("host", "finding-production-address");
        }
        // A line break would end an FTP command and begin another.
        for (key, value) in [("user", &self.user), ("archive", &self.archive)] {
            if value.trim().contains(char::is_control) {
                refuse(key, "finding-line-break");
            }
        }
    }
}
