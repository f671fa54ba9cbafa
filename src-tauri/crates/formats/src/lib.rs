//! File formats: XML and its canonical form, XSD validation, digests, format
//! identification, spreadsheets and file names.
//!
//! Everything here works on bytes and text handed in by the caller. The crate
//! knows nothing of archives, records or the network, and opens no file itself.

pub mod canonical;
pub mod content;
pub mod digest;
pub mod file_name;
pub mod identify;
mod legacy_text;
pub mod spreadsheet;
pub mod xml;
pub mod xsd;
