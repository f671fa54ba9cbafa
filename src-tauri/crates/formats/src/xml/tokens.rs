//! The well-formedness rules that quick-xml leaves to its caller.

use std::borrow::Cow;
use std::collections::HashSet;

use quick_xml::Reader;
use quick_xml::events::attributes::Attributes;
use quick_xml::events::{BytesStart, Event};

use super::{MAX_DEPTH, XmlError, is_legal_char, is_space, split_name};

const XML_NAMESPACE: &str = "http://www.w3.org/XML/1998/namespace";

pub(crate) enum Token<'a> {
    Start {
        name: &'a str,
        attributes: Vec<(String, String)>,
        /// The bindings in force on this element, its own included.
        scope: &'a Scope,
        line: usize,
    },
    End {
        name: &'a str,
    },
    /// A piece of character data inside the root, with references resolved.
    Text(&'a str),
    Instruction {
        target: &'a str,
        data: &'a str,
    },
}

/// Namespace bindings, one frame for each open element.
#[derive(Default)]
pub(crate) struct Scope {
    frames: Vec<Vec<(String, String)>>,
}

impl Scope {
    /// The namespace of a prefix; empty when it has none.
    pub(crate) fn resolve(&self, prefix: &str) -> &str {
        if prefix == "xml" {
            return XML_NAMESPACE;
        }
        let mut bindings = self.frames.iter().rev().flatten();
        bindings
            .find(|(bound, _)| bound == prefix)
            .map_or("", |(_, namespace)| namespace)
    }

    pub(crate) fn prefixes(&self) -> impl Iterator<Item = &str> {
        self.frames
            .iter()
            .flatten()
            .map(|(prefix, _)| prefix.as_str())
    }

    pub(crate) fn enter(&mut self, bindings: Vec<(String, String)>) {
        self.frames.push(bindings);
    }

    pub(crate) fn leave(&mut self) {
        self.frames.pop();
    }

    pub(crate) fn depth(&self) -> usize {
        self.frames.len()
    }
}

/// The prefix that an `xmlns` attribute binds; `None` for any other attribute.
pub(crate) fn bound_prefix(attribute: &str) -> Option<&str> {
    match split_name(attribute) {
        ("", "xmlns") => Some(""),
        ("xmlns", prefix) => Some(prefix),
        _ => None,
    }
}

/// Hands each token of a document to `visit`, stopping at the first fault.
pub(crate) fn read(text: &str, mut visit: impl FnMut(Token<'_>)) -> Result<(), XmlError> {
    let text = normalise_line_ends(text.strip_prefix('\u{FEFF}').unwrap_or(text));
    if text.chars().all(is_space) {
        return Err(XmlError::Empty);
    }
    // quick-xml would skip a second byte order mark.
    let second_mark = text.starts_with('\u{FEFF}').then_some((0, '\u{FEFF}'));
    if let Some((at, c)) = second_mark.or_else(|| illegal_char(&text)) {
        return Err(XmlError::Malformed {
            line: 1 + count_lines(&text.as_bytes()[..at]),
            detail: format!("the character U+{:04X} is not allowed", u32::from(c)),
        });
    }

    let mut reader = Reader::from_str(&text);
    reader.config_mut().expand_empty_elements = true;
    reader.config_mut().check_comments = true;
    let mut scope = Scope::default();
    let mut has_root = false;
    let (mut line, mut counted) = (1, 0);
    loop {
        let offset = reader.buffer_position() as usize;
        line += count_lines(text.as_bytes().get(counted..offset).unwrap_or_default());
        counted = offset;
        let malformed = move |detail: String| XmlError::Malformed { line, detail };
        let refuse = |detail: &str| Err(malformed(detail.to_owned()));
        let in_root = scope.depth() > 0;

        match reader
            .read_event()
            .map_err(|error| malformed(error.to_string()))?
        {
            Event::Start(_) if has_root && !in_root => return refuse("a second root element"),
            Event::Start(_) if scope.depth() == MAX_DEPTH => {
                return Err(XmlError::TooDeep { limit: MAX_DEPTH });
            }
            Event::Start(tag) => {
                has_root = true;
                let attributes = open_element(&tag, &mut scope).map_err(malformed)?;
                visit(Token::Start {
                    name: tag.name().0,
                    attributes,
                    scope: &scope,
                    line,
                });
            }
            Event::End(tag) => {
                scope.leave();
                visit(Token::End { name: tag.name().0 });
            }
            Event::Text(text) if !in_root && text.chars().all(is_space) => {}
            Event::Text(_) | Event::CData(_) | Event::GeneralRef(_) if !in_root => {
                return refuse("text outside the root element");
            }
            Event::Text(text) if text.contains("]]>") => return refuse("`]]>` in text"),
            Event::Text(text) => visit(Token::Text(&text)),
            Event::CData(text) => visit(Token::Text(&text)),
            Event::GeneralRef(name) => {
                let c = resolve_reference(&name).map_err(malformed)?;
                visit(Token::Text(c.encode_utf8(&mut [0; 4])));
            }
            Event::PI(instruction) => {
                let target = instruction.target();
                if !is_plain_name(target) || target.eq_ignore_ascii_case("xml") {
                    return refuse("a processing instruction with an invalid name");
                }
                let data = instruction.content().trim_start_matches(is_space);
                visit(Token::Instruction { target, data });
            }
            Event::Decl(_) if offset > 0 => return refuse("the XML declaration must come first"),
            Event::Decl(declaration) if !is_declaration(&declaration) => {
                return refuse("an invalid XML declaration");
            }
            Event::DocType(_) => return Err(XmlError::Doctype),
            Event::Decl(_) | Event::Comment(_) | Event::Empty(_) => {}
            Event::Eof if in_root => return refuse("the document ends inside an element"),
            Event::Eof if !has_root => return refuse("there is no root element"),
            Event::Eof => return Ok(()),
        }
    }
}

fn illegal_char(text: &str) -> Option<(usize, char)> {
    // Each begins with one of these bytes, which can be looked for many at a time.
    let is_suspect = |byte: u8| (byte < b' ' && byte != b'\n' && byte != b'\t') || byte == 0xEF;
    let has_suspect = text
        .bytes()
        .fold(false, |found, byte| found | is_suspect(byte));
    has_suspect.then(|| text.char_indices().find(|(_, c)| !is_legal_char(*c)))?
}

fn normalise_line_ends(text: &str) -> Cow<'_, str> {
    if text.contains('\r') {
        Cow::Owned(text.replace("\r\n", "\n").replace('\r', "\n"))
    } else {
        Cow::Borrowed(text)
    }
}

fn count_lines(bytes: &[u8]) -> usize {
    bytes.iter().filter(|byte| **byte == b'\n').count()
}

/// Checks a start tag, enters its namespace bindings and returns its attributes.
fn open_element(tag: &BytesStart<'_>, scope: &mut Scope) -> Result<Vec<(String, String)>, String> {
    if tag.attributes_raw().is_empty() && is_plain_name(tag.name().0) {
        scope.enter(Vec::new());
        return Ok(Vec::new());
    }
    if !values_are_separated(tag.attributes_raw()) {
        return Err("attributes must be separated by a space".to_owned());
    }
    let mut attributes = Vec::new();
    let mut bindings = Vec::new();
    for attribute in tag.attributes().with_checks(false) {
        let attribute = attribute.map_err(|error| error.to_string())?;
        let (name, value) = (attribute.key.0, attribute_value(&attribute.value)?);
        if let Some(prefix) = bound_prefix(name) {
            let misuses_xml = (prefix == "xml") != (value == XML_NAMESPACE);
            if misuses_xml || prefix == "xmlns" || (value.is_empty() && !prefix.is_empty()) {
                return Err(format!("`{name}` is an invalid namespace declaration"));
            }
            bindings.push((prefix.to_owned(), value.clone()));
        }
        attributes.push((name.to_owned(), value));
    }
    scope.enter(bindings);

    expand(tag.name().0, scope)?;
    let mut seen = HashSet::new();
    for (name, _) in &attributes {
        let expanded = match bound_prefix(name) {
            Some(prefix) if name == "xmlns" || is_plain_name(prefix) => ("", name.as_str()),
            _ => expand(name, scope)?,
        };
        if !seen.insert(expanded) {
            return Err(format!("the attribute `{name}` is repeated"));
        }
    }
    Ok(attributes)
}

/// The namespace of a name's prefix, and its local part.
fn expand<'a>(name: &'a str, scope: &'a Scope) -> Result<(&'a str, &'a str), String> {
    match name.split_once(':') {
        None if is_plain_name(name) => Ok(("", name)),
        Some((prefix, local)) if is_plain_name(prefix) && is_plain_name(local) => {
            match scope.resolve(prefix) {
                "" => Err(format!("the prefix `{prefix}` is not declared")),
                namespace => Ok((namespace, local)),
            }
        }
        _ => Err(format!("`{name}` is not a valid name")),
    }
}

fn values_are_separated(attributes: &str) -> bool {
    let mut rest = attributes;
    while let Some(at) = rest.find(['"', '\'']) {
        let (quote, value) = rest[at..].split_at(1);
        rest = value.split_once(quote).map_or("", |(_, after)| after);
        if !rest.is_empty() && !rest.starts_with(is_space) {
            return false;
        }
    }
    true
}

fn attribute_value(raw: &str) -> Result<String, String> {
    if raw.contains('<') {
        return Err("`<` in an attribute value".to_owned());
    }
    let spaced = raw.replace(is_space, " ");
    let mut pieces = spaced.split('&');
    let mut value = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (name, rest) = piece.split_once(';').ok_or("`&` without a closing `;`")?;
        value.push(resolve_reference(name)?);
        value.push_str(rest);
    }
    Ok(value)
}

fn resolve_reference(name: &str) -> Result<char, String> {
    let numeric = |digits: &str, radix| {
        let code = u32::from_str_radix(digits, radix)
            .ok()
            .filter(|_| !digits.starts_with('+'))?;
        char::from_u32(code).filter(|c| is_legal_char(*c))
    };
    let resolved = match name {
        "lt" => Some('<'),
        "gt" => Some('>'),
        "amp" => Some('&'),
        "quot" => Some('"'),
        "apos" => Some('\''),
        _ => match name.strip_prefix("#x") {
            Some(digits) => numeric(digits, 16),
            None => name
                .strip_prefix('#')
                .and_then(|digits| numeric(digits, 10)),
        },
    };
    resolved.ok_or_else(|| format!("`&{name};` is not a valid reference"))
}

/// Whether `content`, the text between `<?` and `?>`, is a correct declaration.
fn is_declaration(content: &str) -> bool {
    let mut order = ["version", "encoding", "standalone"].into_iter();
    let mut has_version = false;
    let fields_are_valid = Attributes::new(content, "xml".len()).all(|field| {
        let Ok(field) = field else { return false };
        let value = field.value.as_ref();
        has_version |= field.key.0 == "version";
        match order.find(|name| *name == field.key.0) {
            Some("version") => value
                .strip_prefix("1.")
                .is_some_and(|minor| minor.chars().all(|c| c.is_ascii_digit())),
            Some("encoding") => {
                value.starts_with(|c: char| c.is_ascii_alphabetic())
                    && value
                        .chars()
                        .all(|c| c.is_ascii_alphanumeric() || "._-".contains(c))
            }
            Some(_) => matches!(value, "yes" | "no"),
            None => false,
        }
    });
    fields_are_valid && has_version && values_are_separated(content)
}

/// Whether this is an XML name without a colon.
pub fn is_plain_name(name: &str) -> bool {
    if name.bytes().all(|byte| byte.is_ascii_alphabetic()) {
        return !name.is_empty();
    }
    let may_start = |c| {
        matches!(c, 'A'..='Z' | 'a'..='z' | '_' | '\u{C0}'..='\u{D6}' | '\u{D8}'..='\u{F6}'
            | '\u{F8}'..='\u{2FF}' | '\u{370}'..='\u{37D}' | '\u{37F}'..='\u{1FFF}'
            | '\u{200C}'..='\u{200D}' | '\u{2070}'..='\u{218F}' | '\u{2C00}'..='\u{2FEF}'
            | '\u{3001}'..='\u{D7FF}' | '\u{F900}'..='\u{FDCF}' | '\u{FDF0}'..='\u{FFFD}'
            | '\u{10000}'..='\u{EFFFF}')
    };
    let may_follow = |c| matches!(c, '0'..='9' | '-' | '.' | '\u{B7}' | '\u{300}'..='\u{36F}' | '\u{203F}'..='\u{2040}');
    name.starts_with(may_start) && name.chars().all(|c| may_start(c) || may_follow(c))
}
