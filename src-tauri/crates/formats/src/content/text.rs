//! The text of a document, for searching. Layout is lost, and nothing is read from pictures.

use std::io::{Cursor, Read};

use lopdf::{Document, LoadOptions};
use quick_xml::events::Event;
use zip::ZipArchive;

use super::{mail, pdf_text, unwrapped};
use crate::identify::identify;
use crate::{legacy_text, xml};

/// About two hundred pages. What follows cannot be found.
pub const MAX_TEXT_BYTES: usize = 512 * 1024;
/// What one part of a compressed file may grow to.
pub(super) const MAX_PART_BYTES: usize = 64 * 1024 * 1024;
/// A mail in a mail in a mail.
const MAX_DEPTH: usize = 3;

/// With single spaces between words. Empty for a format that has no text; None for a file that
/// should have some and cannot be read.
pub fn text(file: &[u8]) -> Option<String> {
    let mut text = String::new();
    for word in read(file, 0)?.split(|c: char| c.is_whitespace() || c.is_control()) {
        if !word.is_empty() && text.len() < MAX_TEXT_BYTES {
            text.push_str(if text.is_empty() { "" } else { " " });
            text.push_str(word);
        }
    }
    text.truncate(text.floor_char_boundary(MAX_TEXT_BYTES));
    Some(text)
}

/// The lines of a document's first page, where a stamp and an oggetto are. Empty if it is not of
/// a format that letters are written in.
pub fn opening(file: &[u8]) -> String {
    const PAGE_BYTES: usize = 8 * 1024;
    let file = &*unwrapped(file);
    let format = identify(&mut Cursor::new(file), "").map(|found| found.format);
    let text = match format.unwrap_or_default().as_str() {
        "PDF" => pdf(file, 1),
        "TXT" => Some(decoded(file)),
        "DOCX" | "ODT" => office(file),
        _ => None,
    };
    let text = text.unwrap_or_default();
    text[..text.floor_char_boundary(PAGE_BYTES)].replace('\u{a0}', " ")
}

fn pdf(file: &[u8], pages: usize) -> Option<String> {
    let options = LoadOptions {
        max_decompressed_size: Some(MAX_PART_BYTES),
        ..LoadOptions::default()
    };
    pdf_text::read(&Document::load_mem_with_options(file, options).ok()?, pages)
}

fn read(file: &[u8], depth: usize) -> Option<String> {
    let file = &*unwrapped(file);
    let format = identify(&mut Cursor::new(file), "").ok()?.format;
    match format.as_str() {
        "PDF" => pdf(file, usize::MAX),
        "XML" | "XSLT" | "HTML" => Some(markup(&decoded(file), |_| true)),
        "TXT" | "CSV" => Some(decoded(file)),
        "DOCX" | "XLSX" | "PPTX" | "ODT" | "ODS" | "ODP" => office(file),
        "DOC" | "XLS" | "PPT" | "MSG" => Some(legible_runs(file)),
        "EML" if depth < MAX_DEPTH => {
            let mail = mail::read(file)?;
            let mut parts = vec![mail.subject, mail.from, mail.to.join(" "), mail.body];
            for attachment in mail.attachments {
                parts.push(attachment.name);
                parts.extend(read(&attachment.content, depth + 1));
            }
            Some(parts.join("\n"))
        }
        _ => Some(String::new()),
    }
}

fn decoded(bytes: &[u8]) -> String {
    xml::decode(bytes).unwrap_or_else(|_| legacy_text::decode(bytes))
}

/// As far as it is well formed. `separates` tells the elements that end a word from those,
/// such as a change of font, that may stand in the middle of one.
fn markup(source: &str, separates: fn(&str) -> bool) -> String {
    let mut reader = quick_xml::Reader::from_str(source);
    reader.config_mut().check_end_names = false;
    reader.config_mut().allow_unmatched_ends = true;
    reader.config_mut().allow_dangling_amp = true;
    let mut text = String::new();
    while text.len() < 2 * MAX_TEXT_BYTES {
        match reader.read_event() {
            Ok(Event::Start(tag) | Event::Empty(tag)) if separates(tag.local_name().as_ref()) => {
                text.push(' ');
            }
            Ok(Event::End(tag)) if separates(tag.local_name().as_ref()) => text.push('\n'),
            Ok(Event::Text(piece)) if !is_encoded(&piece) => text.push_str(&piece),
            Ok(Event::CData(piece)) if !is_encoded(&piece) => text.push_str(&piece),
            Ok(Event::GeneralRef(name)) => {
                let reference = format!("&{};", &*name);
                text.push_str(&quick_xml::escape::unescape(&reference).unwrap_or(" ".into()));
            }
            Ok(Event::Eof) | Err(_) => break,
            Ok(_) => {}
        }
    }
    text
}

/// An attachment, a certificate or a signature, in Base64.
fn is_encoded(text: &str) -> bool {
    let is_base64 = |c: char| c.is_ascii_alphanumeric() || "+/=\r\n".contains(c);
    let text = text.trim();
    text.len() > 200 && text.chars().all(is_base64)
}

fn office(file: &[u8]) -> Option<String> {
    const PARTS: [&str; 10] = [
        "content.xml",
        "word/document",
        "word/header",
        "word/footer",
        "word/footnotes",
        "word/endnotes",
        "xl/sharedStrings",
        "xl/worksheets/sheet",
        "ppt/slides/slide",
        "ppt/notesSlides/notes",
    ];
    let separates = |name: &str| {
        let names = ["p", "h", "s", "tab", "br", "line-break", "si", "c", "f"];
        names.contains(&name) || name == "instrText"
    };
    let mut zip = ZipArchive::new(Cursor::new(file)).ok()?;
    let (mut text, mut allowance) = (String::new(), MAX_PART_BYTES as u64);
    for start in PARTS {
        for index in 0..zip.len() {
            let name = zip.name_for_index(index).and_then(Result::ok);
            if name.is_some_and(|name| name.starts_with(start) && name.ends_with(".xml")) {
                let mut bytes = Vec::new();
                let mut part = zip.by_index(index).ok()?.take(allowance);
                allowance -= part.read_to_end(&mut bytes).ok()? as u64;
                text += &markup(&decoded(&bytes), separates);
            }
        }
    }
    Some(text)
}

/// Office's binary formats keep their text uncompressed, in Windows-1252 or UTF-16, so it can be
/// picked out without knowing their structure. Names of fonts and styles come with it.
fn legible_runs(file: &[u8]) -> String {
    const MIN_RUN: usize = 6;
    let narrow = encoding_rs::WINDOWS_1252
        .decode_without_bom_handling(file)
        .0;
    let wide = |bytes| encoding_rs::UTF_16LE.decode_without_bom_handling(bytes).0;
    let is_legible = |c: char| matches!(c, ' '..='~' | 'À'..='ý' | '’' | '€' | '°');
    let mut text = String::new();
    for reading in [narrow, wide(file), wide(file.get(1..).unwrap_or_default())] {
        for run in reading.split(|c| !is_legible(c)) {
            let letters = run.bytes().filter(u8::is_ascii_alphanumeric).count();
            if run.len() >= MIN_RUN && 2 * letters > run.len() && text.len() < MAX_TEXT_BYTES {
                text.extend([run, "\n"]);
            }
        }
    }
    text
}
