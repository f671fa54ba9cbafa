//! Takes a report out of whatever wraps it, and turns each of its documents into lines of text.

use std::io::{self, Cursor, Read, Seek};
use std::panic::catch_unwind;

use faldone_formats::digest::{copy_hashed, sha256_hex};
use faldone_formats::identify::signed_content;
use faldone_formats::xml::{self, Element, Node};
use faldone_formats::{content, file_name};
use faldone_model::{Error, Message, Result};
use mail_parser::{MessageParser, MimeHeaders, PartType};

use super::{IndexMarks, Report, Text, index_marks, layouts};

/// A larger entry of a ZIP is only hashed.
const MAX_PART_BYTES: u64 = 64 * 1024 * 1024;
/// All the text that is kept for searching.
const MAX_TEXT_BYTES: usize = 256 * 1024 * 1024;
const MAX_NESTING: u32 = 8;

impl Report {
    /// A mail, a signed envelope, a ZIP or a plain document, in any nesting.
    pub fn open(mut file: impl Read + Seek) -> Result<Report> {
        let damaged = |error: io::Error| {
            Error::usage(Message::new("error-report-unreadable").with("detail", error))
        };
        let mut report = Report::default();
        let mut bytes = Vec::new();
        (&mut file)
            .take(4)
            .read_to_end(&mut bytes)
            .map_err(damaged)?;
        if is_zip(&bytes) {
            report.add_zip(file, 0).map_err(damaged)?;
        } else {
            file.take(MAX_PART_BYTES)
                .read_to_end(&mut bytes)
                .map_err(damaged)?;
            report.add(&bytes, 0);
        }
        Ok(report)
    }

    fn add_zip(&mut self, zip: impl Read + Seek, depth: u32) -> io::Result<()> {
        let mut archive = zip::ZipArchive::new(zip)?;
        for index in 0..archive.len() {
            let mut entry = archive.by_index(index)?;
            let path = file_name::of_zip_entry(entry.name_raw());
            let mut head = Vec::new();
            (&mut entry).take(MAX_PART_BYTES).read_to_end(&mut head)?;
            let (size, sha256) = copy_hashed(&mut head.as_slice().chain(entry), &mut io::sink())?;
            self.entries.push((
                path.rsplit(['/', '\\'])
                    .next()
                    .unwrap_or_default()
                    .to_owned(),
                sha256,
            ));
            if size <= MAX_PART_BYTES {
                self.add(&head, depth + 1);
            }
        }
        Ok(())
    }

    fn add(&mut self, bytes: &[u8], depth: u32) {
        self.within.push(sha256_hex(bytes));
        let (texts, unread) = (self.texts.len(), self.unread.len());
        self.unwrap(bytes, depth);
        if unread == self.unread.len()
            && self.texts[texts..]
                .iter()
                .all(|text| text.lines.trim().is_empty())
        {
            self.unread.push(self.within.clone());
        }
        self.within.pop();
    }

    fn unwrap(&mut self, bytes: &[u8], depth: u32) {
        if depth > MAX_NESTING || self.text_bytes > MAX_TEXT_BYTES {
            return;
        }
        if is_zip(bytes) {
            // A damaged attachment hides nothing of the mail around it.
            return drop(self.add_zip(Cursor::new(bytes), depth));
        }
        if let Some(content) = signed_content(bytes) {
            return self.add(&content, depth + 1);
        }
        if bytes.starts_with(b"%PDF") {
            // Anyone can send a mail, so a defect in the PDF library must not end its reading.
            let text = catch_unwind(|| content::text(bytes)).unwrap_or_default();
            return self.keep(text.unwrap_or_default(), false);
        }
        if let Ok(root) = xml::parse(bytes) {
            let mut lines = String::new();
            outline(&root, &mut lines);
            let is_index = index_marks().iter().any(|marks| (marks.is_root)(&root));
            if layouts().any(|layout| layout.is_report(&root)) {
                self.known.push((root, bytes.to_vec()));
            }
            return self.keep(lines, is_index);
        }
        match MessageParser::default()
            .parse(bytes)
            .filter(|mail| mail.from().is_some() || mail.content_type().is_some())
        {
            Some(mail) => self.add_mail(&mail, depth),
            None => self.add_text(&decoded(bytes)),
        }
    }

    fn add_mail(&mut self, mail: &mail_parser::Message, depth: u32) {
        self.keep(mail.subject().unwrap_or_default().to_owned(), false);
        for part in &mail.parts {
            if let Some(name) = part.attachment_name() {
                self.keep(name.to_owned(), true);
                // A mail's own signature says nothing, and differs every time.
                if name.ends_with(".p7s") {
                    continue;
                }
                self.attachments
                    .push((name.to_owned(), self.within.clone()));
            }
            match &part.body {
                PartType::Message(inner) if depth < MAX_NESTING => self.add_mail(inner, depth + 1),
                // Text is already decoded, whatever its declaration says.
                PartType::Text(text) | PartType::Html(text) => match xml::parse_str(text) {
                    // Where it reads the same, a rapporto is kept as it was written.
                    Ok(root) if xml::parse(text.as_bytes()).as_ref() == Ok(&root) => {
                        self.add(text.as_bytes(), depth + 1)
                    }
                    Ok(root) => self.add(root.to_utf8().as_bytes(), depth + 1),
                    Err(_) => self.add_text(text),
                },
                PartType::Binary(bytes) | PartType::InlineBinary(bytes) => {
                    self.add(bytes, depth + 1)
                }
                PartType::Message(_) | PartType::Multipart(_) => {}
            }
        }
    }

    fn add_text(&mut self, text: &str) {
        if text.contains('\0') {
            return;
        }
        let lower = text.to_ascii_lowercase();
        let is_html = ["<html", "<table", "<body"]
            .iter()
            .any(|tag| lower.contains(tag));
        self.is_cut_short |= !is_html && lacks_its_end(text);
        // Tags part words, which the library's conversion would run together.
        let lines = if is_html {
            mail_parser::decoders::html::html_to_text(&text.replace('<', " <"))
        } else {
            text.to_owned()
        };
        let is_index = |marks: &IndexMarks| (marks.is_quoted_in)(&lower);
        self.keep(lines, index_marks().iter().any(is_index));
    }

    fn keep(&mut self, lines: String, is_index: bool) {
        self.text_bytes += lines.len();
        let within = self.within.clone();
        self.texts.push(Text {
            lines,
            is_index,
            within,
        });
    }
}

fn lacks_its_end(xml: &str) -> bool {
    let tags = xml.split('<').skip(1);
    let mut names = tags.filter_map(|tag| tag.split(['>', ' ', '/', '\r', '\n', '\t']).next());
    let root = names.find(|name| name.starts_with(char::is_alphabetic));
    let is_xml = xml.trim_start().starts_with("<?xml")
        || (xml.trim_start().starts_with('<') && xml.contains("</"));
    is_xml && root.is_none_or(|root| !xml.contains(&format!("</{root}>")))
}

fn is_empty(element: &Element) -> bool {
    element.attributes.is_empty()
        && element.elements().next().is_none()
        && element.text().trim().is_empty()
}

/// UTF-16 with no byte order mark is told by its zeros.
fn decoded(bytes: &[u8]) -> String {
    let mark: &[u8] = match bytes {
        [1..=127, 0, _, 0, ..] => &[0xFF, 0xFE],
        [0, 1..=127, 0, _, ..] => &[0xFE, 0xFF],
        _ => &[],
    };
    let marked = [mark, bytes].concat();
    xml::decode(&marked).unwrap_or_else(|_| String::from_utf8_lossy(bytes).into_owned())
}

fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

/// The names of elements are kept too, because a verdict may be one, as in `<Esito><Negativo/></Esito>`.
pub(crate) fn outline(element: &Element, lines: &mut String) {
    if element.elements().next().is_some() || !element.attributes.is_empty() {
        *lines += &format!("{}\n", element.local_name());
    }
    for (name, value) in element
        .attributes
        .iter()
        .filter(|(name, _)| !name.starts_with("xmlns"))
    {
        *lines += &format!("{name}: {}\n", value.trim());
    }
    for child in &element.children {
        match child {
            Node::Element(child) if is_empty(child) => {
                *lines += &format!("{}: <{}/>\n", element.local_name(), child.local_name())
            }
            Node::Element(child) => outline(child, lines),
            Node::Text(text) if !text.trim().is_empty() => {
                *lines += &format!("{}: {}\n", element.local_name(), text.trim())
            }
            Node::Text(_) => {}
        }
    }
}
