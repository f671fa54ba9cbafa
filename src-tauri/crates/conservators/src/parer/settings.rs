//! A body's account at ParER.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
#[ts(rename = "ParerSettings")]
pub struct Settings {
    pub ambiente: String,
    pub ente: String,
    pub struttura: String,
    pub user_id: String,
    pub client_id: String,
    /// Such as `https://host`. The addresses below are relative to it, or whole.
    pub base_url: String,
    pub unita_url: String,
    pub fascicolo_url: String,
    pub token_url: String,
    pub recupero_url: String,
}
