//! What a sheet would do to the archive, shown before it does it.

use faldone_model::Message;
use faldone_model::catalogue::Voce;
use faldone_model::field::Choice;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::TableColumn;

#[derive(Debug, Clone, Default, PartialEq, Deserialize, TS)]
#[serde(default)]
#[ts(optional_fields)]
pub struct TitolarioOptions {
    /// The field of each column, or `""` to ignore it. An import remembers it for these headings.
    pub columns: Option<Vec<String>>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct TitolarioPreview {
    /// None for ParER's XML.
    pub columns: Vec<TableColumn>,
    pub fields: Vec<Choice>,
    pub total: u32,
    /// The first entries.
    pub voci: Vec<Voce>,
    pub notes: Vec<Message>,
    /// Why the file cannot be imported as its columns are now understood.
    pub problem: Option<Message>,
}
