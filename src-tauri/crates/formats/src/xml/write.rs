//! Writing a tree as a document.
//!
//! A character that XML cannot carry is written as a reference, never dropped:
//! the document then fails to parse instead of silently saying something else.

use super::{Element, Node, is_legal_char};

const DECLARATION: &str = r#"<?xml version="1.0" encoding="UTF-8"?>"#;

/// Which characters may be written as themselves.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Repertoire {
    Ascii,
    Unicode,
}

impl Element {
    /// An indented document that reads the same in any ASCII-compatible character
    /// set. XML has no escape for names, so that holds only if they are ASCII.
    pub fn to_ascii(&self) -> String {
        self.indented(Repertoire::Ascii)
    }

    /// An indented document.
    pub fn to_utf8(&self) -> String {
        self.indented(Repertoire::Unicode)
    }

    /// A document with no white space added.
    pub fn to_compact(&self) -> String {
        let mut out = DECLARATION.to_owned();
        self.write(&mut out, Repertoire::Unicode, None);
        out
    }

    fn indented(&self, repertoire: Repertoire) -> String {
        let mut out = format!("{DECLARATION}\n");
        self.write(&mut out, repertoire, Some(0));
        out.push('\n');
        out
    }

    fn write(&self, out: &mut String, repertoire: Repertoire, level: Option<usize>) {
        out.push('<');
        out.push_str(&self.name);
        for (name, value) in &self.attributes {
            out.extend([" ", name, "=\""]);
            escape_attribute(out, value, repertoire);
            out.push('"');
        }
        if self.children.is_empty() {
            out.push_str("/>");
            return;
        }
        out.push('>');
        // Indenting beside text would change the text.
        let level = level.filter(|_| self.elements().count() == self.children.len());
        let inner = level.map(|level| level + 1);
        for child in &self.children {
            start_line(out, inner);
            match child {
                Node::Element(element) => element.write(out, repertoire, inner),
                Node::Text(text) => escape_text(out, text, repertoire),
            }
        }
        start_line(out, level);
        out.extend(["</", &self.name, ">"]);
    }
}

fn start_line(out: &mut String, level: Option<usize>) {
    if let Some(level) = level {
        out.push('\n');
        out.extend(std::iter::repeat_n("  ", level));
    }
}

/// Escapes exactly as canonical XML does, which also lets a CR survive parsing.
pub(crate) fn escape_text(out: &mut String, text: &str, repertoire: Repertoire) {
    for c in text.chars() {
        match c {
            '>' => out.push_str("&gt;"),
            _ => escape_char(out, c, repertoire),
        }
    }
}

/// Escapes exactly as canonical XML does, which also lets tabs and line ends survive.
pub(crate) fn escape_attribute(out: &mut String, value: &str, repertoire: Repertoire) {
    for c in value.chars() {
        match c {
            '"' => out.push_str("&quot;"),
            '\t' => out.push_str("&#x9;"),
            '\n' => out.push_str("&#xA;"),
            _ => escape_char(out, c, repertoire),
        }
    }
}

fn escape_char(out: &mut String, c: char, repertoire: Repertoire) {
    match c {
        '&' => out.push_str("&amp;"),
        '<' => out.push_str("&lt;"),
        '\r' => out.push_str("&#xD;"),
        _ if is_legal_char(c) && (c.is_ascii() || repertoire == Repertoire::Unicode) => out.push(c),
        _ => out.push_str(&format!("&#{};", u32::from(c))),
    }
}
