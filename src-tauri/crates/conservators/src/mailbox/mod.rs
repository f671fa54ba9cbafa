//! The mailbox where a conservator's reports arrive. It is only ever read.

mod imap;
mod letter;

use faldone_model::field::{Choice, Field, Widget};
use faldone_model::{Finding, Message};
pub use imap::{Cursor, read_new};
pub use letter::Letter;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::setup::CODE;
use crate::{Uso, network};

pub const PASSWORD: &str = "mail-password";

const DEFAULT_PATIENCE_DAYS: u16 = 7;

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
#[ts(rename = "MailboxSettings")]
pub struct Settings {
    /// Days after which a package with no outcome is pointed out.
    pub patience: String,
    pub source: ReportSource,
    pub host: String,
    pub port: String,
    pub user: String,
    pub folder: String,
    /// Addresses, or domains written as `@example.org`.
    pub senders: Vec<String>,
    pub authority_file: String,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum ReportSource {
    /// A person saves each report and drops it in.
    #[default]
    Files,
    Imap,
}

impl Settings {
    pub fn is_read(&self) -> bool {
        self.source == ReportSource::Imap
    }

    pub fn patience_days(&self) -> u16 {
        self.patience
            .trim()
            .parse()
            .unwrap_or(DEFAULT_PATIENCE_DAYS)
    }

    pub(crate) fn field() -> Field {
        let sender = Field::text("", "mittente-esiti", 254).required();
        let of_imap = [
            Field::text("host", "server-imap", 254).required(),
            Field::integer("port", "porta-imap", 1, 65535),
            Field::text("user", "utente-imap", 254).required(),
            Field::text("folder", "cartella-imap", 254),
            Field::list("senders", "mittenti-esiti", sender, &[]).required(),
            Field::text("authorityFile", "autorita-ftps", 1024).widget(Widget::File),
        ];
        let mut fields = vec![
            Field::choice(
                "source",
                "arrivo-esiti",
                Choice::translated("arrivo", &["files", "imap"]),
            )
            .required(),
            Field::integer("patience", "giorni-attesa", 1, 365),
        ];
        fields.extend(of_imap.map(|field| field.when("source", &["imap"])));
        Field::group("posta", "posta", fields).required()
    }

    pub(crate) fn check(&self, uso: Uso, at: &str, findings: &mut Vec<Finding>) {
        let mut refuse = |key: &str, id: &str| {
            findings.push(Finding::error(
                CODE,
                format!("{at}/posta/{key}"),
                Message::new(id),
            ))
        };
        if let Some(id) = network::host_fault(self.host.trim(), uso, "finding-bad-host") {
            refuse("host", id);
        }
        if !self
            .folder
            .trim()
            .chars()
            .all(|c| (' '..='~').contains(&c) && c != '&')
        {
            refuse("folder", "finding-mail-folder");
        }
        for (index, sender) in self.senders.iter().map(|sender| sender.trim()).enumerate() {
            let domain = sender.split_once('@').map(|(_, domain)| domain);
            let is_sound =
                domain.is_some_and(|domain| domain.contains('.') && !domain.contains('@'));
            if !sender.is_empty() && (!is_sound || sender.contains([' ', ',', ';', '<', '>'])) {
                refuse(&format!("senders/{index}"), "finding-mail-sender");
            }
        }
    }

    fn senders(&self) -> impl Iterator<Item = String> {
        let senders = self
            .senders
            .iter()
            .map(|sender| sender.trim().to_lowercase());
        senders.filter(|sender| !sender.is_empty())
    }
}
