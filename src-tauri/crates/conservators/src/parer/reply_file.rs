//! Reads any of ParER's replies from a file, which may have been retyped from a specification.

use faldone_formats::xml::{self, Element};
use faldone_model::rapporto::Outcome;
use faldone_model::{Message, Rapporto, Severity};

use super::ping::{self, Answer};
use super::reply::{self, key_text};
use super::verify::Receipt;
use super::{annullamento, states};

pub(crate) fn read_reply_file(bytes: &[u8]) -> Option<Rapporto> {
    let root = parse(bytes)?;
    let Some(mut rapporto) = reply::read(&root) else {
        return ping::read(&root).map(of_ping);
    };
    let escaped = [
        "RapportoVersamento",
        "XMLVersamento",
        "EsitoVersamentoNegativo/RapportoVersamento",
    ];
    let mut inner = escaped
        .iter()
        .filter_map(|path| xml::parse_str(root.text_at(path).trim_start()).ok());
    let inner = inner.find_map(|receipt| Some((reply::read(&receipt)?, receipt)));
    if let Some((stated, _)) = &inner {
        rapporto.urn.clone_from(&stated.urn);
        if rapporto.outcome == Outcome::Negative {
            rapporto.notes.push(Message::new("note-earlier-rapporto"));
        }
    }
    let receipt = inner.as_ref().map_or(&root, |(_, receipt)| receipt);
    let files = Receipt::of(receipt)
        .into_iter()
        .flat_map(|receipt| receipt.files);
    rapporto.notes.extend(files.map(|file| {
        Message::new("note-file-hash")
            .with("urn", file.urn)
            .with("hash", file.hash)
    }));
    if rapporto.outcome != Outcome::Negative {
        rapporto.notes.extend(
            reply::body(&root)
                .into_iter()
                .flat_map(reply::present_units),
        );
    }
    rapporto
        .notes
        .extend(states::read(&root).map(|(_, standing)| standing.explanation));
    rapporto
        .notes
        .extend(root.all(annullamento::ITEMS).into_iter().map(|item| {
            let words = [item.text_at("Stato"), item.text_at("ErroriRilevati")].join(" ");
            let id = if words.trim().is_empty() {
                "note-item-listed"
            } else {
                "note-item"
            };
            Message::new(id)
                .with("key", key_text(item))
                .with("text", words.trim())
        }));
    if root
        .text_at("Richiesta/Immediata")
        .trim()
        .eq_ignore_ascii_case("false")
    {
        rapporto.notes.push(Message::new("note-deferred"));
    }
    Some(rapporto)
}

/// A file saved by hand may open with blank lines, or misstate its encoding.
fn parse(bytes: &[u8]) -> Option<Element> {
    let text = xml::decode(bytes)
        .or_else(|_| xml::decode_as(bytes, "windows-1252"))
        .ok()?;
    xml::parse_str(text.trim_start_matches('\u{FEFF}').trim()).ok()
}

fn of_ping(answer: Answer) -> Rapporto {
    match answer {
        Answer::State(standing) => Rapporto {
            notes: vec![standing.explanation],
            ..Rapporto::new(Outcome::Positive)
        },
        Answer::Refusal { code, text } | Answer::Fault { code, text } => Rapporto {
            remarks: reply::remark_of(&code, &text, Severity::Error)
                .into_iter()
                .collect(),
            ..Rapporto::new(Outcome::Negative)
        },
    }
}
