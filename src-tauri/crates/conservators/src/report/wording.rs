//! The wording of a report: its text without what changes from one package to the next.
//!
//! A report that quotes our id and hashes proves which package it is about, not what was decided.
//! Reports with the same wording say the same thing, so a person reads one of them for all.

use std::collections::HashSet;
use std::sync::LazyLock;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use faldone_formats::digest::sha256_hex;
use faldone_formats::xml::{self, Element};
use regex::{Captures, Regex};
use serde::Serialize;
use ts_rs::TS;

use super::{MAX_EXCERPT_CHARACTERS, Report};
use crate::Package;

const MASK: &str = "…";
const MAX_SIGNS: usize = 5;
/// A shorter number or code may be the verdict itself, as in "Esito: 1" or "E042".
const MIN_ID_CHARACTERS: usize = 6;
const MIN_HEXADECIMAL_DIGITS: usize = 8;

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Wording {
    /// Of the whole wording, of which `text` may be only the beginning.
    pub id: String,
    pub text: String,
    pub is_cut: bool,
    /// The words in it that may mean a refusal.
    pub signs: Vec<String>,
    /// How many of its documents have no text that Faldone can read.
    pub unread: usize,
}

fn pattern(source: &str) -> Option<Regex> {
    Regex::new(source).ok()
}

/// UUIDs, hashes in Base64, dates and times.
static VARYING: LazyLock<Option<Regex>> = LazyLock::new(|| {
    pattern(concat!(
        r"(?i)\b[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}\b|[a-z0-9+/]{27,}={1,2}",
        r"|\b\d{4}-\d\d-\d\d(T[\d:.]+(Z|[+-]\d\d:?\d\d)?)?|\b\d\d?[/.-]\d\d?[/.-]\d{4}\b",
        r"|\b\d\d?:\d\d(:\d\d([.,]\d+)?)?( ?\(?[+-]\d\d:?\d\d\)?)?",
        r"|\b\d\d? (gen|feb|mar|apr|mag|giu|lug|ago|set|ott|nov|dic)[a-z]* \d{4}\b",
    ))
});
static WORD: LazyLock<Option<Regex>> = LazyLock::new(|| pattern(r"[A-Za-z0-9]+"));
static SIGN: LazyLock<Option<Regex>> = LazyLock::new(|| {
    pattern(concat!(
        r"(?i)\p{L}*(rifiut|respint|rigett|scart|negativ|error|errat|anomal|fallit|fallim|sospes|annullat|difform",
        r"|reject|refus|fail|invalid|denied)\p{L}*|(\b|_)(ko|nok|err|insuccesso|mancat[aoie]|impossibile)(\b|_)",
        r"|\b(non|not)[ _]((è|e'|sono|risulta|può|essere|stat[aoie]|been)[ _])*",
        r"(accett|accolt|accept|valid|conform|pres[aoie]|conservat|superat|riuscit|acquisit|versat|corrispond|possibile|andat|positiv)\p{L}*",
    ))
});
/// These name a fault only to say that there is none, or belong to a mail's disclaimer.
static HARMLESS: LazyLock<Option<Regex>> = LazyLock::new(|| {
    pattern(
        r"(?im)\b(per|nessun|nessuna|senza) (error[ei]|anomali[ae])\b|(errori|anomalie|scartati|rifiutati): 0$|<(lista)?(errori|anomalie|errors)/>",
    )
});

fn replaced(regex: &Option<Regex>, text: &str, mut by: impl FnMut(&str) -> String) -> String {
    match regex {
        Some(regex) => regex
            .replace_all(text, |found: &Captures| by(&found[0]))
            .into_owned(),
        None => text.to_owned(),
    }
}

fn signs_in(text: &str) -> Vec<String> {
    let text = replaced(&HARMLESS, text, |_| String::new());
    let mut seen = HashSet::new();
    let found = SIGN.iter().flat_map(|sign| sign.find_iter(&text));
    let found = found.map(|sign| sign.as_str().trim_matches('_').to_owned());
    found
        .filter(|sign| seen.insert(sign.to_lowercase()))
        .take(MAX_SIGNS)
        .collect()
}

/// The values of our own index that a report may repeat, such as the oggetto.
fn own_values(element: &Element, values: &mut Vec<String>) {
    let value = element.text().trim().to_owned();
    let is_particular = value.len() >= MIN_ID_CHARACTERS
        && value.contains(|c: char| c.is_ascii_digit() || c == ' ');
    values.extend((is_particular && signs_in(&value).is_empty()).then_some(value));
    element
        .elements()
        .for_each(|child| own_values(child, values));
}

/// The word after it may be the verdict, however much it looks like an id.
fn labels_a_verdict(word: &str) -> bool {
    let word = word.to_lowercase();
    let within = [
        "esito",
        "stato",
        "status",
        "result",
        "risultato",
        "error",
        "return",
        "causale",
        "motivo",
    ];
    within.iter().any(|label| word.contains(label))
        || ["cod", "code", "codice"].contains(&word.as_str())
}

fn masked(text: &str, package: &Package) -> String {
    let mut known = vec![package.reference().to_owned(), package.index_name.clone()];
    for file in &package.files {
        let base64 = BASE64_STANDARD.encode(hex::decode(&file.sha256).unwrap_or_default());
        // A name with no extension could be a word of the verdict.
        known.extend(
            [&file.id, &file.name]
                .into_iter()
                .filter(|name| name.contains('.'))
                .cloned(),
        );
        known.push(base64);
    }
    xml::parse_str(&package.index)
        .iter()
        .for_each(|index| own_values(index, &mut known));
    known.retain(|value| !value.is_empty());
    known.sort_by_key(|value| std::cmp::Reverse(value.len()));
    let text = known
        .iter()
        .fold(text.to_owned(), |text, value| text.replace(value, MASK));
    let text = replaced(&VARYING, &text, |_| MASK.to_owned());
    let mut follows_label = false;
    replaced(&WORD, &text, |word| {
        if std::mem::replace(&mut follows_label, labels_a_verdict(word)) {
            return word.to_owned();
        }
        let digits = word.bytes().filter(u8::is_ascii_digit).count();
        let is_hexadecimal = word.len() >= MIN_HEXADECIMAL_DIGITS
            && word.bytes().all(|byte| byte.is_ascii_hexdigit());
        let is_id =
            word.len() >= MIN_ID_CHARACTERS && digits * 2 > word.len() && signs_in(word).is_empty();
        let is_size = word.len() > 2
            && package
                .files
                .iter()
                .any(|file| file.size.to_string() == word);
        if is_hexadecimal || is_id || is_size {
            MASK
        } else {
            word
        }
        .to_owned()
    })
}

impl Report {
    /// All of its documents count, the mail around a report too, since any may hold the verdict.
    /// The package's own files do not, and a line that repeats for each file counts once.
    pub fn wording(&self, package: &Package) -> Wording {
        let is_theirs = |within: &[String]| {
            package
                .files
                .iter()
                .all(|file| !within.contains(&file.sha256))
        };
        let texts = self
            .texts
            .iter()
            .filter(|text| !text.is_index && is_theirs(&text.within));
        let attachments = self
            .attachments
            .iter()
            .filter(|(_, within)| is_theirs(within));
        let parts = texts
            .map(|text| text.lines.as_str())
            .chain(attachments.map(|(name, _)| name.as_str()));
        let text = masked(&Vec::from_iter(parts).join("\n"), package);
        // What cannot be read may hold the verdict, so it counts byte for byte.
        let unread = self
            .unread
            .iter()
            .filter(|within| is_theirs(within))
            .filter_map(|within| within.last());
        let unread: Vec<&str> = unread.map(String::as_str).collect();
        let mut seen = HashSet::new();
        let lines = text
            .lines()
            .map(|line| Vec::from_iter(line.split_whitespace()).join(" "));
        let lines: Vec<String> = lines
            .filter(|line| !line.is_empty() && seen.insert(line.clone()))
            .collect();
        let whole = lines.join("\n");
        let text: String = whole.chars().take(MAX_EXCERPT_CHARACTERS).collect();
        Wording {
            id: sha256_hex((whole.clone() + &unread.concat()).as_bytes()),
            unread: unread.len(),
            signs: signs_in(&whole),
            is_cut: text.len() < whole.len(),
            text,
        }
    }
}

#[cfg(test)]
mod tests {
    use std::io::Cursor;

    use faldone_model::Kind;

    use super::*;
    use crate::{PackageFile, Parcel};

    fn wrapped(number: u32, verdict: &str, wrap: impl Fn(String) -> Vec<u8>) -> Wording {
        let (reference, sha256) = (
            format!("FA-2026-{number}-abc-1"),
            sha256_hex(&number.to_le_bytes()),
        );
        let name = format!("errore di stampa {number}.pdf");
        let text = format!(
            "Pacchetto {reference}, nostro id 55{number:04}, del 0{number}/02/2026 alle 10:1{number}\n{name} {sha256}\n{verdict}"
        );
        let package = Package {
            kind: Kind::Unita,
            index_name: "indice.xml".to_owned(),
            index: String::new(),
            files: vec![PackageFile {
                id: name.clone(),
                name,
                sha256,
                size: 9,
            }],
            parcel: Some(Parcel {
                reference,
                folder: String::new(),
                mapping_version: 1,
            }),
            parts: Vec::new(),
        };
        Report::open(Cursor::new(wrap(text)))
            .unwrap()
            .wording(&package)
    }

    fn wording(number: u32, verdict: &str) -> Wording {
        wrapped(number, verdict, String::into_bytes)
    }

    #[test]
    fn a_verdict_may_be_the_name_of_an_element_or_be_in_utf_16() {
        let xml = |verdict| wrapped(1, verdict, |text| format!("<R>{text}</R>").into_bytes());
        assert_eq!(xml("<Esito><Negativo/></Esito>").signs, ["Negativo"]);
        assert_eq!(xml("<Scarto><Voce>1</Voce></Scarto>").signs, ["Scarto"]);
        assert_eq!(xml("<Esito><Positivo/></Esito><Errori/>").signs, [""; 0]);
        assert_ne!(
            xml("<Esito><Si/></Esito>").id,
            xml("<Esito><No/></Esito>").id
        );
        let utf16 = |text: String| text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        assert_eq!(wrapped(1, "NEGATIVO", utf16).signs, ["NEGATIVO"]);
    }

    #[test]
    fn an_attachment_counts_by_its_name_and_if_it_cannot_be_read_by_its_bytes() {
        let with = |name: &str, base64: &str| {
            let mail = |text| {
                format!(
                    "From: a@b.example\r\nContent-Type: multipart/mixed; boundary=p\r\n\r\n--p\r\n\r\n{text}\r\n--p\r\n\
                     Content-Type: image/png; name={name}\r\nContent-Transfer-Encoding: base64\r\n\r\n{base64}\r\n--p--\r\n"
                )
            };
            wrapped(1, "Ricevuto", |text| mail(text).into_bytes())
        };
        assert_eq!(with("motivo_del_rifiuto.png", "AAAA").signs, ["rifiuto"]);
        assert_eq!(with("lettera.png", "AAAA").unread, 1);
        assert_ne!(
            with("lettera.png", "AAAA").id,
            with("lettera.png", "AAAB").id
        );
        assert_eq!(with("smime.p7s", "AAAA"), with("smime.p7s", "AAAB"));
    }

    #[test]
    fn ids_dates_hashes_and_our_names_are_masked() {
        let first = wording(1, "Esito: OK");
        assert_eq!(
            first.text,
            "Pacchetto …, nostro id …, del … alle …\n… …\nEsito: OK"
        );
        assert_eq!((&first, first.signs.len()), (&wording(2, "Esito: OK"), 0));
    }

    #[test]
    fn a_code_that_may_be_the_verdict_is_part_of_the_wording() {
        for [one, other] in [
            ["Esito: 0", "Esito: 1"],
            ["Stato E042", "Stato I042"],
            ["OK-12345678", "NO-12345678"],
            ["ESITO0", "ESITO1"],
            ["CodiceEsito: 00000000", "CodiceEsito: E0000412"],
        ] {
            assert_ne!(wording(1, one).id, wording(1, other).id, "{one}");
        }
    }

    #[test]
    fn signs_of_refusal_are_found_and_their_denials_are_not() {
        for verdict in [
            "Esito: RIFIUTATO",
            "NEGATIVO",
            "ESITO_KO",
            "non è stato preso in carico",
            "Errori: 2",
            "Scartato per errore",
            "NON_CONFORME",
        ] {
            assert_eq!(wording(1, verdict).signs.len(), 1, "{verdict}");
        }
        for verdict in [
            "Preso in carico",
            "Errori: 0",
            "Nessuna anomalia",
            "Se ricevuto per errore, avvisare",
            "Non rispondere",
        ] {
            assert_eq!(wording(1, verdict).signs, [""; 0], "{verdict}");
        }
    }
}
