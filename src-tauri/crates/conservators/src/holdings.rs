//! What a conservator says of an account as a whole: its rights, and the units that it holds.

use faldone_model::{Key, Kind, Message, Unita};

use crate::{ConnectionStep, Evidence, Package, RetrievalKind};

/// A service that a conservator may allow or deny to an account by itself.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Right {
    States,
    Retrieval(RetrievalKind),
    /// Both the state and the package of a fascicolo.
    Fascicoli,
    Search,
    Names,
    Organisations,
}

impl Right {
    /// The right to retrieve a package of a record or, with none, to read its state.
    pub fn over(kind: Kind, retrieval: Option<RetrievalKind>) -> Right {
        match kind {
            Kind::Fascicolo => Right::Fascicoli,
            Kind::Unita => retrieval.map_or(Right::States, Right::Retrieval),
        }
    }

    /// It is stored, and has the translation `right-{name}`.
    pub fn name(self) -> &'static str {
        match self {
            Right::States => "states",
            Right::Retrieval(kind) => kind.name(),
            Right::Fascicoli => "fascicoli",
            Right::Search => "search",
            Right::Names => "names",
            Right::Organisations => "organisations",
        }
    }
}

/// What an account may do, as far as can be asked without storing anything.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Survey {
    pub rights: Vec<(Right, ConnectionStep)>,
    /// Such as `ambiente / ente / struttura`.
    pub organisations: Vec<String>,
    pub names: Names,
}

/// The names that an account may use. An empty list means that they are not known.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Names {
    pub registri: Vec<String>,
    pub tipologie: Vec<String>,
    pub tipi_documento: Vec<String>,
    pub tipi_fascicolo: Vec<String>,
}

/// A unit as a conservator lists it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Holding {
    pub key: Key,
    pub tipologia: String,
    pub oggetto: String,
    /// Day first, or empty.
    pub data: String,
    /// Of allegati, annessi and annotazioni.
    pub counts: [usize; 3],
    pub state: String,
}

/// The units of a year. A listing may leave some out, so an absence from it proves nothing.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Holdings {
    pub units: Vec<Holding>,
    /// Why it may be incomplete.
    pub notes: Vec<Message>,
}

/// A unit that another system sent, rebuilt from what its conservator gives back.
#[derive(Debug, Clone, PartialEq)]
pub struct Adoption {
    pub unita: Unita,
    /// It lists the files. Its index is not the one that was sent: see [`Package::is_adopted`].
    pub package: Package,
    pub evidence: Evidence,
}
