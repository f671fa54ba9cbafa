//! Formats that share a container: ZIP, and Microsoft's compound file.

use std::io::{Read, Seek};

use super::{UNKNOWN, contains};

const OFFICE_PARTS: [(&str, &str); 3] = [
    ("word/document.xml", "DOCX"),
    ("xl/workbook.xml", "XLSX"),
    ("ppt/presentation.xml", "PPTX"),
];

const OPEN_DOCUMENT_TYPES: [(&str, &str); 4] = [
    ("application/vnd.oasis.opendocument.text", "ODT"),
    ("application/vnd.oasis.opendocument.spreadsheet", "ODS"),
    ("application/vnd.oasis.opendocument.presentation", "ODP"),
    ("application/vnd.oasis.opendocument.graphics", "ODG"),
];

const COMPOUND_STREAMS: [(&str, &str); 4] = [
    ("__substg1.0_", "MSG"),
    ("WordDocument", "DOC"),
    ("Workbook", "XLS"),
    ("PowerPoint Document", "PPT"),
];

pub(super) fn is_zip(head: &[u8]) -> bool {
    head.starts_with(b"PK\x03\x04") || head.starts_with(b"PK\x05\x06")
}

pub(super) fn zip_format(reader: &mut (impl Read + Seek), head: &[u8]) -> &'static str {
    let Ok(mut archive) = zip::ZipArchive::new(reader) else {
        return zip_format_from_head(head);
    };
    if let Some((_, format)) = OFFICE_PARTS
        .iter()
        .find(|(part, _)| archive.index_for_name(part).is_some())
    {
        return format;
    }
    let mut media_type = Vec::new();
    let is_typed = archive
        .by_name("mimetype")
        .is_ok_and(|entry| entry.take(128).read_to_end(&mut media_type).is_ok());
    open_document_format(&media_type)
        .filter(|_| is_typed)
        .unwrap_or("ZIP")
}

/// For a ZIP whose directory is out of reach, such as one inside an envelope.
pub(super) fn zip_format_from_head(head: &[u8]) -> &'static str {
    const FIRST_NAME: usize = 30;
    let first_entry = head.get(FIRST_NAME..).unwrap_or_default();
    if let Some(format) = first_entry
        .strip_prefix(b"mimetype")
        .and_then(open_document_format)
    {
        return format;
    }
    let office_openings = [
        "[Content_Types].xml",
        "_rels/",
        "docProps/",
        "word/",
        "xl/",
        "ppt/",
    ];
    let is_office = office_openings
        .iter()
        .any(|name| first_entry.starts_with(name.as_bytes()));
    OFFICE_PARTS
        .iter()
        .find(|(part, _)| is_office && contains(head, part.as_bytes()))
        .map_or("ZIP", |(_, format)| format)
}

fn open_document_format(media_type: &[u8]) -> Option<&'static str> {
    let mut types = OPEN_DOCUMENT_TYPES.iter();
    types
        .find(|(name, _)| media_type.starts_with(name.as_bytes()))
        .map(|(_, format)| *format)
}

pub(super) fn is_compound(head: &[u8]) -> bool {
    head.starts_with(b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1")
}

/// A stream's name tells the format. The extension decides when the directory
/// lies beyond `head`, or when one document is embedded in another.
pub(super) fn compound_format(head: &[u8], extension: &str) -> &'static str {
    let has_stream = |name: &str| {
        let name: Vec<u8> = name.encode_utf16().flat_map(u16::to_le_bytes).collect();
        contains(head, &name)
    };
    let found: Vec<_> = COMPOUND_STREAMS
        .iter()
        .filter(|(name, _)| has_stream(name))
        .collect();
    let named = COMPOUND_STREAMS
        .iter()
        .find(|(_, format)| super::is_name_for(format, extension));
    named
        .filter(|named| found.is_empty() || found.contains(named))
        .or(found.first().copied())
        .map_or(UNKNOWN, |(_, format)| format)
}
