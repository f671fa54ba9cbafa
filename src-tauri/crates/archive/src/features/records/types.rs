//! What these calls take and give. Instants are RFC 3339.

use faldone_model::{Kind, State};
use serde::Serialize;
use ts_rs::TS;

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct RecordRow {
    pub id: String,
    pub kind: Kind,
    /// A fascicolo has none.
    pub registro: Option<String>,
    pub anno: Option<i64>,
    pub numero: String,
    pub oggetto: String,
    /// `YYYY-MM-DD`: a unit's date, or a fascicolo's opening.
    pub data: Option<String>,
    pub state: State,
    /// Its tipologia or fascicolo type.
    pub tipo: String,
    /// Files of a unit, or units of a fascicolo.
    pub items: u32,
    /// Findings of a draft. A fascicolo has an error for each of its units that has any.
    pub errors: u32,
    pub warnings: u32,
    /// Its latest versamento.
    pub versamento: Option<i64>,
    pub updated_at: String,
    /// The paths of the values that were guessed, and that nobody has confirmed.
    pub guessed: Vec<String>,
    /// Its own code of the titolario.
    pub classifica: String,
    /// `YYYY-MM-DD`: a fascicolo's closing, unless that is only proposed.
    pub chiusura: Option<String>,
    /// A fascicolo's.
    pub riservatezza: String,
    /// A person gave the verdict that its state comes from, and not the conservator's document.
    pub verdict_by_hand: bool,
}
