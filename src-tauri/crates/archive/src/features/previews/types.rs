//! What these calls take and give. Instants are RFC 3339.

use std::collections::HashMap;

use faldone_conservators::mapping::{SourceNode, Suggestion};
use faldone_model::Finding;
use serde::Serialize;
use ts_rs::TS;

use crate::features::records::RecordRow;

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

/// The draft of a mapping at work on one unit, seen from one rule.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct MappingPreview {
    /// The newest units of the tipologia, and which of them is shown.
    pub units: Vec<RecordRow>,
    pub unit: Option<String>,
    /// With the samples of the first file that the rule covers.
    pub sources: Vec<SourceNode>,
    /// For that file, by the id of a target.
    pub values: HashMap<String, String>,
    pub suggestions: Vec<Suggestion>,
    pub files: Vec<PreviewedFile>,
    pub index_xml: String,
    /// Their paths are the mapping's.
    pub findings: Vec<Finding>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct PreviewedFile {
    pub name: String,
    pub rule: Option<usize>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(
    tag = "kind",
    rename_all = "camelCase",
    rename_all_fields = "camelCase"
)]
pub enum Preview {
    Text {
        text: String,
        truncated: bool,
    },
    Image {
        data_url: String,
    },
    Pdf {
        base64: String,
    },
    /// The format has no preview, or the file is too large for one.
    None,
}
