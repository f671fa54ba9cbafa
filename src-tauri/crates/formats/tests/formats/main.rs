//! Every format, through the crate's public functions.

mod canonical;
mod corpus;
mod file_name;
mod identify;
mod spreadsheet;
mod support;
mod xml;
mod xsd;
