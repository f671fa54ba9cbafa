//! The papers that travel with a document: its segnatura, and what a PEC provider adds.

use mail_parser::MessageParser;

use super::segnatura::{self, ROOTS, Segnatura};
use super::{lenient_text, unwrapped};
use crate::xml;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Transmission {
    Segnatura(Box<Segnatura>),
    /// With the element at fault, unless it cannot be read as XML at all.
    MalformedSegnatura(Option<&'static str>),
    /// A mail or a PEC, by the Message-ID that its receipts quote.
    Message {
        id: String,
    },
    /// A PEC receipt, or a `daticert.xml`, with the id and the subject of its message.
    Receipt {
        id: String,
        subject: String,
    },
}

/// `format` is what `identify` found.
pub fn transmission(file: &[u8], format: &str, name: &str) -> Option<Transmission> {
    let name = name.to_lowercase();
    let is_named_so = name.starts_with("segnatura") && name.contains(".xml");
    match format.strip_suffix(".P7M").unwrap_or(format) {
        "EML" => of_mail(&unwrapped(file)),
        "XML" => of_xml(&unwrapped(file), is_named_so),
        _ if is_named_so => of_xml(&unwrapped(file), true),
        _ => None,
    }
}

fn bare_id(id: &str) -> String {
    id.trim().trim_matches(['<', '>']).to_owned()
}

fn of_mail(bytes: &[u8]) -> Option<Transmission> {
    let mail = MessageParser::default().parse(bytes)?;
    let quoted = mail.header_raw("X-Riferimento-Message-ID");
    if mail.header_raw("X-Ricevuta").is_some() {
        // The provider puts the kind of receipt and a colon before the subject.
        let subject = mail.subject().unwrap_or_default().split_once(':');
        return Some(Transmission::Receipt {
            id: bare_id(quoted.unwrap_or_default()),
            subject: subject.unwrap_or_default().1.trim().to_owned(),
        });
    }
    let id = bare_id(quoted.or(mail.message_id())?);
    Some(Transmission::Message { id })
}

fn of_xml(bytes: &[u8], is_named_so: bool) -> Option<Transmission> {
    let text = lenient_text(bytes)?;
    let root_name = first_element(&text);
    let is_segnatura = root_name.is_some_and(|name| ROOTS.contains(&name));
    if !is_segnatura && !is_named_so && root_name != Some("postacert") {
        return None;
    }
    Some(match xml::parse_str(&without_doctype(&text)) {
        Ok(root) if root.local_name() == "postacert" => Transmission::Receipt {
            id: bare_id(&root.text_at("dati/msgid")),
            subject: root.text_at("intestazione/oggetto").trim().to_owned(),
        },
        Ok(root) if is_segnatura => match segnatura::read(&root) {
            Ok(read) => Transmission::Segnatura(read.into()),
            Err(element) => Transmission::MalformedSegnatura(Some(element)),
        },
        _ if is_segnatura || is_named_so => Transmission::MalformedSegnatura(None),
        _ => return None,
    })
}

/// Its local name, from a document that may not be well formed.
fn first_element(text: &str) -> Option<&str> {
    let mut rest = text;
    loop {
        rest = rest.split_once('<')?.1;
        match rest.strip_prefix("!--") {
            Some(comment) => rest = comment.split_once("-->")?.1,
            None if rest.starts_with(['?', '!']) => {}
            None => {
                let name = rest
                    .split(|c: char| c.is_whitespace() || "/>".contains(c))
                    .next()?;
                return Some(xml::split_name(name).1);
            }
        }
    }
}

/// Those of 2001 name their DTD, which is never fetched. One that declares anything itself is
/// left in, and so refused.
fn without_doctype(text: &str) -> String {
    let cut = text.split_once("<!DOCTYPE").and_then(|(before, rest)| {
        let (declaration, after) = rest.split_once('>')?;
        (!declaration.contains('[')).then(|| format!("{before}{after}"))
    });
    cut.unwrap_or_else(|| text.to_owned())
}
