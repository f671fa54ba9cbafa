//! ParER's files as an archivist meets them on disk: a SIP index to check, and an
//! agreed schema, a titolario or the export of a struttura to import. Nothing here needs an archive or the network.

mod index;
mod struttura;
mod titolario;
mod tracciato;
mod violation;

pub use index::check_index;
pub use struttura::{FilledCatalogue, fill_from_struttura};
pub use titolario::{
    ImportedTitolario, SheetColumn, TitolarioFile, describe_sheet_error, import_titolario,
    read_titolario,
};
pub(super) use tracciato::disagreements;
pub use tracciato::{ImportedXsd, import_xsd};
pub use violation::schema_finding;
