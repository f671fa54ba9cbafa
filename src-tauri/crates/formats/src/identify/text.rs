//! Formats made of text.

use encoding_rs::{Encoding, WINDOWS_1252};
use quick_xml::Reader;
use quick_xml::events::Event;

const MAIL_HEADERS: [&str; 8] = [
    "from",
    "to",
    "date",
    "subject",
    "received",
    "return-path",
    "message-id",
    "mime-version",
];

/// `None` when the bytes are not text.
pub(super) fn format_of(head: &[u8], extension: &str) -> Option<&'static str> {
    // Without a byte order mark any single-byte reading will do: only ASCII is looked at.
    let (encoding, mark) = Encoding::for_bom(head).unwrap_or((WINDOWS_1252, 0));
    let (text, _) = encoding.decode_without_bom_handling(&head[mark..]);
    let is_binary = |c: char| c < ' ' && !matches!(c, '\t'..='\r' | '\u{1A}' | '\u{1B}');
    if text.starts_with("{\\rtf") {
        return Some("RTF");
    }
    if text.is_empty() || text.contains(is_binary) {
        return None;
    }
    let start = text.trim_start();
    Some(match markup_format(start) {
        Some(format) => format,
        None if start.starts_with("%PDF-") => "PDF",
        None if is_mail(&text) => "EML",
        None if matches!(extension, "CSV" | "TSV") => "CSV",
        None => "TXT",
    })
}

fn markup_format(text: &str) -> Option<&'static str> {
    text.strip_prefix('<')?;
    let mut reader = Reader::from_str(text);
    loop {
        match reader.read_event().ok()? {
            Event::DocType(name) if name.to_ascii_lowercase().starts_with("html") => {
                return Some("HTML");
            }
            Event::Start(root) | Event::Empty(root) => {
                let name = crate::xml::split_name(root.name().0).1;
                return match name.to_ascii_lowercase().as_str() {
                    "html" | "head" | "body" if !text.starts_with("<?xml") || name == "html" => {
                        Some("HTML")
                    }
                    "stylesheet" | "transform" if root.contains("/XSL/Transform") => Some("XSLT"),
                    _ => crate::xml::is_plain_name(name).then_some("XML"),
                };
            }
            Event::Eof => return None,
            _ => {}
        }
    }
}

/// A message opens with a block of headers, several of them well known.
fn is_mail(text: &str) -> bool {
    let mut known = 0;
    for line in text.lines().take_while(|line| !line.is_empty()) {
        match line.split_once(':') {
            _ if line.starts_with([' ', '\t']) => {}
            Some((name, _)) if !name.contains(' ') => {
                known += usize::from(
                    MAIL_HEADERS
                        .iter()
                        .any(|header| name.eq_ignore_ascii_case(header)),
                );
            }
            _ => break,
        }
    }
    known >= 3
}
