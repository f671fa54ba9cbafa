//! XML, XSD, canonical form and file formats.
