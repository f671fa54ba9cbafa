//! What AgID's Allegato 5 wants to know of a document, beyond its key, its oggetto and its files.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::value::letters;
use crate::{Fascicolo, Soggetto};

pub const AGID: &str = "agid";
pub const MITTENTE: &str = "Mittente";
pub const DESTINATARIO: &str = "Destinatario";

/// The roles that both of AgID's schemas share, each with whether only a person can take it.
pub const RUOLI: [(&str, bool); 6] = [
    (MITTENTE, false),
    (DESTINATARIO, false),
    ("Autore", false),
    ("Operatore", true),
    ("ResponsabileGestioneDocumentale", true),
    ("ResponsabileServizioProtocollo", true),
];

/// Which of AgID's two schemas a tipologia's profilo normativo follows.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum ProfiloAgid {
    #[default]
    #[serde(rename = "")]
    None,
    Informatico,
    Amministrativo,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct DatiAgid {
    /// `E`, `U` or `I`: in, out or internal.
    pub flusso: String,
    /// `a` to `d`, in the order of AgID's list.
    pub formazione: String,
    /// A level, as a fascicolo has. Left empty, it is that of the fascicolo that holds the unit.
    pub riservatezza: String,
    /// Besides the body itself, which always appears as the one that registered the document.
    pub soggetti: Vec<Soggetto>,
    /// The registration of the body that sent the document. It is never our key.
    pub protocollo_mittente: String,
    pub data_protocollo_mittente: String,
    pub sigillato: bool,
    /// It has a timestamp inside, where no separate file shows it.
    pub marcato: bool,
    pub copia_conforme: bool,
}

impl DatiAgid {
    /// Its own level, or else its fascicolo's. Empty if neither has one.
    pub fn level<'a>(&'a self, holder: Option<&'a Fascicolo>) -> &'a str {
        match self.riservatezza.trim() {
            "" => holder.map_or("", |fascicolo| fascicolo.riservatezza.trim()),
            own => own,
        }
    }
}

/// Levels are the body's own words. Any that does not say otherwise counts as reserved.
pub fn is_reserved(level: &str) -> bool {
    let level = letters(level);
    !["pubblic", "nonriservat", "liber", "ordinari"]
        .iter()
        .any(|open| level.starts_with(open))
}
