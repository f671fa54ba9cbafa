//! Records, the catalogue, the field index and the rules over them.
//!
//! No I/O: the date and whatever a rule needs to know of other records are passed in.

pub mod catalogue;
pub mod dati;
mod ente;
mod error;
pub mod fascicolo;
pub mod field;
mod finding;
mod message;
pub mod path;
pub mod rapporto;
mod record;
pub mod soggetto;
pub mod unita;
pub mod value;

pub use catalogue::Catalogue;
pub use ente::Ente;
pub use error::{Error, ErrorKind, Result};
pub use fascicolo::{ChiaveFascicolo, Fascicolo};
pub use finding::{Finding, Severity};
pub use message::{Argument, Message};
pub use path::Edit;
pub use rapporto::Rapporto;
pub use record::{Kind, Record, State};
pub use soggetto::Soggetto;
pub use unita::{ChiaveUnita, Componente, Documento, Ruolo, StoredFile, Unita};
