//! What a file is, what an import will make, and what arrives by itself.

use faldone_model::field::{Choice, Form};
use faldone_model::{Finding, Message, Severity};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::ImportReport;

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct FileDescription {
    pub sha256: String,
    pub size: u64,
    pub format: String,
    /// The PDF/A level that it declares, such as `2B`.
    pub pdf_a: Option<String>,
    pub signers: Vec<Signer>,
    pub invoices: Vec<InvoiceView>,
    pub mail: Option<MailView>,
    /// For a message of SdI, its id of the invoice.
    pub sdi: Option<String>,
}

/// What could not be read is empty.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Signer {
    /// `CAdES`, `PAdES`, `XAdES` or `TSR`.
    pub kind: String,
    pub name: String,
    pub issuer: String,
    pub signed_at: String,
    pub valid_from: String,
    pub valid_to: String,
    /// Whether the signature matches the content, where that was checked. It says nothing of trust.
    pub matches: Option<bool>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct InvoiceView {
    pub tipo: String,
    pub numero: String,
    pub data: String,
    pub divisa: String,
    pub totale: String,
    pub causale: String,
    pub fornitore: PartyView,
    pub cliente: PartyView,
    /// Description and amount.
    pub lines: Vec<(String, String)>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct PartyView {
    pub name: String,
    pub codice_fiscale: String,
    pub partita_iva: String,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct MailView {
    pub is_pec: bool,
    pub subject: String,
    pub date: String,
    pub from: String,
    pub to: Vec<String>,
    pub body: String,
    pub attachments: Vec<String>,
}

/// What the files of a folder become.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum DropRule {
    #[default]
    UnitPerFile,
    /// The first file of each folder is the main document, and the others are its allegati.
    UnitPerFolder,
    /// Each folder is a fascicolo, with a unit for each of its files.
    FascicoloPerFolder,
}

/// What a drop holds, before anything is copied.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct ImportPlan {
    pub files: u32,
    pub bytes: u64,
    /// Folders that hold files, and files that were dropped by themselves.
    pub folders: u32,
    pub loose_files: u32,
    pub set_aside: u32,
    /// It is one folder or ZIP with a ParER index in it.
    pub is_sip: bool,
}

#[derive(Debug, Clone, Default, PartialEq, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
#[ts(optional_fields)]
pub struct TableOptions {
    /// For rows that name none.
    pub tipologia: Option<String>,
    /// The field of each column, or `""` to ignore it. An import remembers it for these headings.
    pub columns: Option<Vec<String>>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct TablePreview {
    pub columns: Vec<TableColumn>,
    pub fields: Vec<Choice>,
    /// Rows that would become units, that correct a draft, that are here already, and that cannot
    /// be taken.
    pub new_rows: u32,
    pub updated_rows: u32,
    pub known_rows: u32,
    pub refused_rows: u32,
    pub new_fascicoli: u32,
    pub updates: Vec<super::DraftUpdate>,
    /// The drafts of the first rows only are checked in full.
    pub findings: Vec<CellFinding>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct TableColumn {
    /// Such as `C`.
    pub name: String,
    pub heading: String,
    pub sample: String,
    pub field: String,
    /// How its cells are read, where they could be read in another way.
    pub note: Option<Message>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct CellFinding {
    pub row: usize,
    /// Empty where no column is at fault.
    pub column: String,
    pub severity: Severity,
    pub label: Option<Message>,
    pub message: Message,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct TableImport {
    pub report: ImportReport,
    /// The units of rows that were imported before.
    pub known: Vec<String>,
    pub updates: Vec<super::DraftUpdate>,
    pub findings: Vec<CellFinding>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum ArrivalChannel {
    Hand,
    Folder,
    Service,
}

/// A package that came in. With no records it was refused, and its problems say why.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Arrival {
    pub id: i64,
    pub at: String,
    pub channel: ArrivalChannel,
    pub source: String,
    pub name: String,
    pub records: Vec<String>,
    pub problems: Vec<Finding>,
    /// It had come before, and nothing new was made.
    pub is_repeat: bool,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct IntakeSettings {
    pub folders: Vec<WatchedFolder>,
    pub service: ServiceSettings,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct WatchedFolder {
    pub path: String,
    /// Changing the path turns it off, so that a half-typed one is never emptied.
    pub enabled: bool,
    pub sends: bool,
    pub tipologia: String,
    pub rule: DropRule,
    /// How long something must stay unchanged before it is taken.
    pub quiet_seconds: String,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct ServiceSettings {
    pub enabled: bool,
    pub port: String,
    /// Loopback if empty. Any other needs the certificate and its key.
    pub address: String,
    pub certificate_file: String,
    pub key_file: String,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct IntakeView {
    pub settings: IntakeSettings,
    pub form: Form,
    pub findings: Vec<Finding>,
    /// Where the service is listening.
    pub service_url: Option<String>,
    pub producers: Vec<Producer>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Producer {
    pub id: String,
    pub name: String,
    /// Its records are queued at once, instead of staying drafts.
    pub sends: bool,
    pub is_revoked: bool,
    pub created_at: String,
}
