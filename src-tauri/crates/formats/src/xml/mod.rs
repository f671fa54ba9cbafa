//! A small XML tree: strict reading, queries by local name, and writing.

mod encoding;
pub(crate) mod tokens;
mod tree;
mod write;

pub use encoding::{declared_encoding, decode, decode_as};
pub use tokens::is_plain_name;
pub use tree::{Element, Node};
pub(crate) use write::{Repertoire, escape_attribute, escape_text};

use tokens::Token;

/// Deeper documents are refused, which keeps every recursion over a tree shallow.
pub const MAX_DEPTH: usize = 256;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum XmlError {
    #[error("the document is empty")]
    Empty,
    #[error("the document cannot be read as {encoding}")]
    Encoding { encoding: String },
    #[error("a DOCTYPE is not allowed")]
    Doctype,
    #[error("elements are nested more than {limit} deep")]
    TooDeep { limit: usize },
    #[error("line {line}: {detail}")]
    Malformed { line: usize, detail: String },
}

/// Reads a document in whatever encoding it announces.
pub fn parse(bytes: &[u8]) -> Result<Element, XmlError> {
    parse_str(&decode(bytes)?)
}

/// Reads a document that is already text, ignoring the encoding it declares.
///
/// Comments and processing instructions are dropped; white space is kept.
pub fn parse_str(text: &str) -> Result<Element, XmlError> {
    let mut open: Vec<Element> = Vec::new();
    let mut root = None;
    tokens::read(text, |token| match token {
        Token::Start {
            name, attributes, ..
        } => open.push(Element {
            name: name.to_owned(),
            attributes,
            children: Vec::new(),
        }),
        Token::End { .. } => match (open.pop(), open.last_mut()) {
            (Some(closed), Some(parent)) => parent.children.push(Node::Element(closed)),
            (closed, _) => root = closed,
        },
        Token::Text(text) => {
            if let Some(parent) = open.last_mut() {
                match parent.children.last_mut() {
                    Some(Node::Text(earlier)) => earlier.push_str(text),
                    _ if text.is_empty() => {}
                    _ => parent.children.push(Node::Text(text.to_owned())),
                }
            }
        }
        Token::Instruction { .. } => {}
    })?;
    root.ok_or(XmlError::Empty)
}

/// Whether XML 1.0 can carry this character at all, even as a reference.
pub fn is_legal_char(c: char) -> bool {
    matches!(c, '\t' | '\n' | '\r' | ' '..='\u{FFFD}' | '\u{10000}'..)
}

pub(crate) fn is_space(c: char) -> bool {
    matches!(c, ' ' | '\t' | '\n' | '\r')
}

/// The prefix (empty if there is none) and the local part of a name.
pub(crate) fn split_name(name: &str) -> (&str, &str) {
    // Names are too short to repay setting up a search.
    let colon = name.bytes().position(|byte| byte == b':');
    colon.map_or(("", name), |at| (&name[..at], &name[at + 1..]))
}
