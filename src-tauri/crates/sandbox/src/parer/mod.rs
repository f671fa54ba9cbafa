//! The practice ParER. `docs/practice-parer.md` says what it imitates.

mod settings;

pub use settings::{
    Check, Checks, ComponentType, DocumentType, FascicoloType, ProfileVersions, Registro, Schemas,
    Settings, Tipologia, Voce,
};
