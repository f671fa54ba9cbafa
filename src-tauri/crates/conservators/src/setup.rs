//! The body and its conservators. Secrets are never part of it.

use faldone_model::Ente;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::parer;

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct Setup {
    pub ente: Ente,
    pub conservatori: Vec<Conservatore>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct Conservatore {
    /// Given by the archive; it outlives a change of name.
    pub id: String,
    pub nome: String,
    pub tipo: TipoConservatore,
    pub uso: Uso,
    pub parer: parer::Settings,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum TipoConservatore {
    #[default]
    Parer,
}

/// Only what goes to production has legal value.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum Uso {
    Produzione,
    /// The conservator's own test environment.
    #[default]
    Collaudo,
    /// One of our practice servers. Only a demo archive has them.
    Pratica,
}
