//! From bytes to text.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{XmlError, is_space};

/// Decodes a document by its byte order mark, else by its declaration, else as UTF-8.
pub fn decode(bytes: &[u8]) -> Result<String, XmlError> {
    if bytes.is_empty() {
        return Err(XmlError::Empty);
    }
    if let Some((encoding, mark)) = Encoding::for_bom(bytes) {
        return decode_as(&bytes[mark..], encoding.name());
    }
    match bytes {
        [b'<', 0, ..] => decode_as(bytes, UTF_16LE.name()),
        [0, b'<', ..] => decode_as(bytes, UTF_16BE.name()),
        _ => {
            let head = String::from_utf8_lossy(&bytes[..bytes.len().min(1024)]);
            let label = declared_encoding(&head).unwrap_or(UTF_8.name());
            if label.to_ascii_uppercase().starts_with("UTF-16") {
                // The declaration was just read one byte to a character, so it is false.
                return Err(XmlError::Encoding {
                    encoding: label.to_owned(),
                });
            }
            decode_as(bytes, label)
        }
    }
}

/// Decodes bytes in the named character set. Nothing is ever replaced or skipped.
pub fn decode_as(bytes: &[u8], label: &str) -> Result<String, XmlError> {
    let decoded = Encoding::for_label_no_replacement(label.as_bytes()).and_then(|encoding| {
        // Browsers, and so encoding_rs, read ASCII and ISO-8859-1 as Windows-1252.
        // XML processors do not, and a hash over the text would differ.
        if encoding == WINDOWS_1252 && !label.contains("1252") {
            let is_latin1 = !label.to_ascii_lowercase().contains("ascii");
            (is_latin1 || bytes.is_ascii()).then(|| encoding_rs::mem::decode_latin1(bytes))
        } else {
            encoding.decode_without_bom_handling_and_without_replacement(bytes)
        }
    });
    decoded.map(String::from).ok_or_else(|| XmlError::Encoding {
        encoding: label.to_owned(),
    })
}

/// The encoding named by the declaration that opens `text`, if any.
pub fn declared_encoding(text: &str) -> Option<&str> {
    let (declaration, _) = text
        .strip_prefix("<?xml")?
        .strip_prefix(is_space)?
        .split_once("?>")?;
    let (_, rest) = declaration.split_once("encoding")?;
    let rest = rest.trim_start().strip_prefix('=')?.trim_start();
    rest.strip_prefix(['"', '\''])?.split(['"', '\'']).next()
}
