//! What a document says of itself: who signed it, and what an invoice or a mail holds.

mod fattura;
mod mail;
mod pdf_text;
mod segnatura;
mod signature;
mod text;
mod transmission;

use std::borrow::Cow;

pub use fattura::{Fattura, Invoice, Line, Party, SdiMessage};
pub use mail::{Attachment, Mail};
pub use segnatura::{Correspondent, ListedFile, Segnatura};
pub use signature::{Signature, SignatureKind, detached_signatures};
pub use text::{MAX_TEXT_BYTES, opening, text};
pub use transmission::{Transmission, transmission};

use crate::identify::signed_content;
use crate::xml::{self, Element};

/// A larger file is identified and preserved, and not looked into.
pub const MAX_BYTES: u64 = 256 * 1024 * 1024;
/// SdI takes invoices of up to 5 MB.
pub const MAX_XML_BYTES: usize = 32 * 1024 * 1024;

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Content {
    /// The outermost envelope's first.
    pub signatures: Vec<Signature>,
    /// As the file declares it, such as `2B`. Conformance is not checked.
    pub pdf_a: Option<String>,
    pub kind: ContentKind,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub enum ContentKind {
    Fattura(Box<Fattura>),
    Sdi(SdiMessage),
    Mail(Box<Mail>),
    /// A signature whose document is another file.
    DetachedSignature,
    /// A timestamp of another file.
    Timestamp,
    #[default]
    Other,
}

/// The document inside any envelopes.
pub fn unwrapped(file: &[u8]) -> Cow<'_, [u8]> {
    signed_content(file).map_or(Cow::Borrowed(file), Cow::Owned)
}

/// `format` is what `identify` found. Whatever cannot be read is left out.
pub fn read(file: &[u8], format: &str) -> Content {
    if format == "TSR" {
        return Content {
            signatures: signature::timestamp(file),
            pdf_a: None,
            kind: ContentKind::Timestamp,
        };
    }
    let mut content = Content {
        signatures: signature::cades(file),
        ..Content::default()
    };
    let inner = unwrapped(file);
    match format.strip_suffix(".P7M").unwrap_or(format) {
        "P7M" if inner.is_empty() => content.kind = ContentKind::DetachedSignature,
        "PDF" => {
            content.signatures.extend(signature::pades(&inner));
            content.pdf_a = declared_pdf_a(&inner);
        }
        "XML" => {
            if let Some(root) = tolerant_xml(&inner) {
                content.signatures.extend(signature::xades(&root));
                let fattura =
                    fattura::read(&root).map(|fattura| ContentKind::Fattura(fattura.into()));
                content.kind = fattura
                    .or_else(|| fattura::sdi_message(&root).map(ContentKind::Sdi))
                    .unwrap_or_default();
            }
        }
        "EML" => {
            content.kind = mail::read(&inner)
                .map(|mail| ContentKind::Mail(mail.into()))
                .unwrap_or_default()
        }
        _ => {}
    }
    content
}

/// Invoices misstate their encoding, and carry stray bytes around and inside them. Only their
/// metadata is read from this; the file itself is never changed.
fn tolerant_xml(bytes: &[u8]) -> Option<Element> {
    xml::parse_str(&lenient_text(bytes)?).ok()
}

fn lenient_text(bytes: &[u8]) -> Option<String> {
    if bytes.len() > MAX_XML_BYTES {
        return None;
    }
    let as_utf8 = std::str::from_utf8(bytes)
        .ok()
        .filter(|text| !text.contains('\0'))
        .map(str::to_owned);
    let text = as_utf8
        .or_else(|| xml::decode(bytes).ok())
        .unwrap_or_else(|| crate::legacy_text::decode(bytes));
    let text: String = text.chars().filter(|c| xml::is_legal_char(*c)).collect();
    let markup = text
        .find('<')
        .zip(text.rfind('>'))
        .and_then(|(start, end)| text.get(start..=end));
    Some(markup.unwrap_or_default().to_owned())
}

fn declared_pdf_a(pdf: &[u8]) -> Option<String> {
    // XMP writes a property as an attribute or as an element.
    let property = |name: &[u8]| {
        let after = &pdf[memchr::memmem::find(pdf, name)? + name.len()..];
        let value = after
            .iter()
            .take(16)
            .find(|byte| !b"=\"'> \r\n\t".contains(byte))?;
        value
            .is_ascii_alphanumeric()
            .then(|| char::from(value.to_ascii_uppercase()))
    };
    let part = property(b"pdfaid:part").filter(char::is_ascii_digit)?;
    Some(
        std::iter::once(part)
            .chain(property(b"pdfaid:conformance"))
            .collect(),
    )
}
