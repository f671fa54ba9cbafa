//! Records, the catalogue, the field index and the rules over them.
//!
//! No I/O: the date and whatever a rule needs to know of other records are passed in.

pub mod agid;
pub mod catalogue;
pub mod dati;
pub mod defaults;
mod ente;
mod error;
pub mod fascicolo;
pub mod field;
mod finding;
pub mod forms;
mod message;
pub mod numbering;
pub mod origin;
pub mod path;
mod problem;
pub mod rapporto;
mod record;
pub mod rules;
pub mod soggetto;
pub mod stamp;
pub mod tax_code;
pub mod templates;
#[cfg(test)]
mod testing;
pub mod unita;
pub mod value;

pub use catalogue::{Catalogue, Tracciato};
pub use ente::Ente;
pub use error::{Error, ErrorKind, Result};
pub use fascicolo::{ChiaveFascicolo, Fascicolo};
pub use finding::{Finding, Severity};
pub use message::{Argument, Message};
pub use path::Edit;
pub use problem::{Known, Note, Problem};
pub use rapporto::Rapporto;
pub use record::{Key, Kind, Link, Record, State};
pub use soggetto::Soggetto;
pub use unita::{ChiaveUnita, Componente, Documento, Ruolo, StoredFile, Unita};
