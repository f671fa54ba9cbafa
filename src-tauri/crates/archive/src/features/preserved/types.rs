//! What these calls take and give. Instants are RFC 3339.

use faldone_conservators::{Annullability, AnnulmentOutcome, Standing};
use faldone_model::field::Form;
use faldone_model::{Finding, Key, Kind, Message, Rapporto, Record};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::features::lifecycle::Operation;

/// A change to a preserved unit. The unit itself changes only once the change is accepted.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct AmendmentView {
    /// To be sent with the edits that are made on this view.
    pub revision: String,
    pub operation: Operation,
    /// The unit as it would be.
    pub record: Record,
    /// Only the parts and fields that may be edited.
    pub form: Form,
    pub findings: Vec<Finding>,
    /// Its conservator takes a note, and a request to force the change.
    pub has_options: bool,
    /// Once it is sent it is frozen, until `reopen` is called with the unit's id.
    pub versamento: Option<i64>,
}

/// The key of a record that this desk may never have sent.
#[derive(Debug, Clone, PartialEq, Eq, Deserialize, TS)]
pub struct RemoteKey {
    /// A conservator's id; if empty, the first.
    pub conservatore: String,
    /// `null` for a fascicolo.
    pub registro: Option<String>,
    pub anno: String,
    pub numero: String,
}

impl RemoteKey {
    pub(crate) fn key(&self) -> Key {
        Key {
            registro: self
                .registro
                .as_ref()
                .map(|registro| registro.trim().to_owned()),
            anno: faldone_model::value::integer_text(&self.anno),
            numero: self.numero.trim().to_owned(),
        }
    }
}

#[derive(Debug, Clone, PartialEq, Eq, Deserialize, TS)]
pub struct AnnulmentRequest {
    pub ids: Vec<String>,
    /// 1 to 1024 characters.
    pub motivazione: String,
    /// False leaves the decision to the conservator's staff. Not for fascicoli.
    pub immediate: bool,
    pub forced: bool,
}

/// What to show before asking for confirmation.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct AnnulmentCandidate {
    pub record: String,
    pub kind: Kind,
    pub chiave: String,
    pub oggetto: String,
    pub standing: Option<Standing>,
    pub annullability: Annullability,
    /// The keys of the preserved fascicoli that list it.
    pub fascicoli: Vec<String>,
    /// Work on it that is still open, and that an annulment would repeat or discard.
    pub open: Vec<Message>,
    /// Its conservator can defer an annulment, or force one.
    pub has_options: bool,
    /// Why it cannot be asked for, or why its state could not be read just now.
    pub problem: Option<Message>,
}

/// One request to a conservator.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Annullamento {
    pub id: i64,
    pub codice: String,
    pub at: String,
    pub motivazione: String,
    pub immediate: bool,
    pub forced: bool,
    pub legal_value: bool,
    /// The reply as a whole. It does not say what was annulled: `items` do.
    pub rapporto: Option<Rapporto>,
    pub reply_xml: Option<String>,
    /// Why there was no usable reply.
    pub problem: Option<Message>,
    pub items: Vec<AnnulmentItem>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct AnnulmentItem {
    pub record: String,
    pub versamento: i64,
    pub chiave: String,
    pub oggetto: String,
    pub outcome: AnnulmentOutcome,
    /// The conservator's own words, if any.
    pub detail: String,
}
