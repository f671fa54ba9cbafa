//! What each connector can do. The window and the command line offer only that.

use faldone_model::Kind;
use serde::Serialize;
use ts_rs::TS;

use crate::http::MAX_REPLY_BYTES;
use crate::mapping::MappingKind;
use crate::{Conservatore, RetrievalKind, TipoConservatore, dax};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Abilities {
    pub dry_run: bool,
    pub connection_test: bool,
    /// It tells the state of a record that it holds.
    pub states: bool,
    /// It takes added documents and changes of metadata.
    pub amendments: bool,
    pub annulment: bool,
    /// It finds a record by key, also one that this desk never sent, and part of a record.
    pub by_key: bool,
    /// Its outcome is a report that arrives later, by mail or otherwise.
    pub answers_by_report: bool,
    /// Faldone only prepares the package: a person delivers it.
    pub by_hand: bool,
}

impl Conservatore {
    pub fn abilities(&self) -> Abilities {
        let none = Abilities::default();
        match self.tipo {
            TipoConservatore::Parer => Abilities {
                dry_run: true,
                connection_test: true,
                states: true,
                amendments: true,
                annulment: true,
                by_key: true,
                ..none
            },
            TipoConservatore::Aruba => Abilities {
                answers_by_report: true,
                ..none
            },
            TipoConservatore::Legaldoc => Abilities {
                connection_test: true,
                states: true,
                amendments: true,
                annulment: true,
                ..none
            },
            // The web service is asked for its verdict, but one that was lost can come as a file too.
            TipoConservatore::Dax => Abilities {
                connection_test: true,
                answers_by_report: true,
                ..none
            },
            TipoConservatore::Handover => Abilities {
                answers_by_report: true,
                by_hand: true,
                ..none
            },
        }
    }

    /// The kind of mapping that a tipologia needs in order to reach it, if it needs one.
    pub fn mapping_kind(&self) -> Option<MappingKind> {
        match self.tipo {
            TipoConservatore::Aruba => Some(MappingKind::Aruba),
            TipoConservatore::Legaldoc => Some(MappingKind::Legaldoc),
            TipoConservatore::Dax => Some(MappingKind::Dax),
            TipoConservatore::Parer | TipoConservatore::Handover => None,
        }
    }

    /// Each amendment's package is the whole unit, and replaces the earlier ones.
    pub fn restates_units(&self) -> bool {
        self.tipo == TipoConservatore::Legaldoc
    }

    /// Whether the files of a unit of this size can be brought back. DAX's come in one reply,
    /// perhaps as Base64, beside indexes of its own.
    pub fn returns_files(&self, bytes: u64) -> bool {
        let fits = self.tipo != TipoConservatore::Dax || bytes <= MAX_REPLY_BYTES / 2;
        fits && self
            .retrievable(Kind::Unita)
            .contains(&RetrievalKind::Files)
    }

    /// What can be retrieved of an accepted record.
    pub fn retrievable(&self, kind: Kind) -> Vec<RetrievalKind> {
        match (self.tipo, kind) {
            (TipoConservatore::Parer, Kind::Unita) => RetrievalKind::ALL.to_vec(),
            (TipoConservatore::Parer, Kind::Fascicolo) => vec![RetrievalKind::Aip],
            (TipoConservatore::Legaldoc, _) => {
                vec![RetrievalKind::Files, RetrievalKind::Esibizione]
            }
            (TipoConservatore::Dax, _) if self.dax.route == dax::Route::Service => {
                vec![RetrievalKind::Files]
            }
            (TipoConservatore::Aruba | TipoConservatore::Dax | TipoConservatore::Handover, _) => {
                Vec::new()
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dax_returns_only_what_fits_in_one_reply() {
        let mut conservatore = Conservatore::default();
        assert!(conservatore.returns_files(900_000_000));
        conservatore.tipo = TipoConservatore::Dax;
        conservatore.dax.route = dax::Route::Service;
        let sizes = [128 << 20, (128 << 20) + 1];
        assert_eq!(
            sizes.map(|size| conservatore.returns_files(size)),
            [true, false]
        );
    }
}
