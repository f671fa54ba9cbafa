//! Exclusive XML Canonicalization 1.0, without comments.

use std::collections::BTreeSet;

use crate::xml::tokens::{self, Scope, Token, bound_prefix};
use crate::xml::{Repertoire, XmlError, escape_attribute, escape_text, split_name};

/// The canonical form of a whole document.
pub fn exclusive(document: &str) -> Result<String, XmlError> {
    let mut out = String::with_capacity(document.len());
    let mut written = Scope::default();
    let mut after_root = false;
    tokens::read(document, |token| match token {
        Token::Start {
            name,
            attributes,
            scope,
            ..
        } => {
            write_start(&mut out, name, attributes, scope, &mut written);
        }
        Token::End { name } => {
            out.extend(["</", name, ">"]);
            written.leave();
            after_root = written.depth() == 0;
        }
        Token::Text(text) => escape_text(&mut out, text, Repertoire::Unicode),
        Token::Instruction { target, data } => {
            let before_root = written.depth() == 0 && !after_root;
            let lead = if after_root { "\n" } else { "" };
            let gap = if data.is_empty() { "" } else { " " };
            let trail = if before_root { "\n" } else { "" };
            out.extend([lead, "<?", target, gap, data, "?>", trail]);
        }
    })?;
    Ok(out)
}

/// `written` holds the namespace declarations already in the output.
fn write_start(
    out: &mut String,
    name: &str,
    mut attributes: Vec<(String, String)>,
    scope: &Scope,
    written: &mut Scope,
) {
    attributes.retain(|(name, _)| bound_prefix(name).is_none());
    attributes.sort_by_cached_key(|(name, _)| match split_name(name) {
        ("", local) => ("", local.to_owned()),
        (prefix, local) => (scope.resolve(prefix), local.to_owned()),
    });

    // "Exclusive" means that a namespace is declared only where a name uses it.
    let used: BTreeSet<&str> = attributes
        .iter()
        .map(|(name, _)| split_name(name).0)
        .filter(|prefix| !prefix.is_empty())
        .chain([split_name(name).0])
        .collect();
    let declarations: Vec<(String, String)> = used
        .into_iter()
        .filter(|prefix| scope.resolve(prefix) != written.resolve(prefix))
        .map(|prefix| (prefix.to_owned(), scope.resolve(prefix).to_owned()))
        .collect();

    out.extend(["<", name]);
    for (prefix, namespace) in &declarations {
        let colon = if prefix.is_empty() { "" } else { ":" };
        write_attribute(out, &format!("xmlns{colon}{prefix}"), namespace);
    }
    for (name, value) in &attributes {
        write_attribute(out, name, value);
    }
    out.push('>');
    written.enter(declarations);
}

fn write_attribute(out: &mut String, name: &str, value: &str) {
    out.extend([" ", name, "=\""]);
    escape_attribute(out, value, Repertoire::Unicode);
    out.push('"');
}
