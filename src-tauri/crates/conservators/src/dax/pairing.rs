//! Which of the reports in a file is about a package, and what it says of it.
//!
//! On the folder route nothing is known to come back of what we sent. A report is paired by the
//! file's name wherever that leaves no doubt, and otherwise only by a person.

use std::collections::BTreeSet;

use faldone_formats::xml::Element;
use faldone_model::rapporto::Comparison;
use faldone_model::{Message, Rapporto};

use super::folder::{METADATA_PREFIX, SUFFIX};
use super::{Route, SipResult, route_of};
use crate::Package;
use crate::report::{Stated, outline};

/// The names, less their extensions, of the folder route's files that a text quotes.
pub(crate) fn names_in(text: &str) -> impl Iterator<Item = &str> {
    let words = text.split(|c: char| !c.is_ascii_alphanumeric() && !"-_.".contains(c));
    words.filter_map(|word| {
        let name = &word[..word.rfind(SUFFIX)? + SUFFIX.len()];
        Some(name.strip_prefix(METADATA_PREFIX).unwrap_or(name))
    })
}

fn named_by(element: &Element) -> BTreeSet<String> {
    let mut lines = String::new();
    outline(element, &mut lines);
    names_in(&lines).map(str::to_owned).collect()
}

/// `quoted` are the names in the whole file, mail included. `is_by_hand` says that a person
/// vouches for a report that names no file at all.
pub(crate) fn reading(
    results: &[SipResult],
    quoted: &BTreeSet<&str>,
    package: &Package,
    is_by_hand: bool,
) -> Option<Stated> {
    let reference = package.parcel.as_ref()?.reference.as_str();
    let is_sole = results.iter().all(|one| one.root == results[0].root);
    let is_presumed = is_sole
        && quoted.iter().all(|name| *name == reference)
        && (is_by_hand || !quoted.is_empty());
    let mut readings = results.iter().filter_map(|result| {
        let rapporto = match route_of(package)? {
            Route::Service => {
                (result.package("Id") == reference).then(|| result.of_manifest(package))?
            }
            Route::Folder => {
                let mut rapporto = of_file(result, package, reference, is_presumed)?;
                match quoted.contains(reference) {
                    true => {
                        let name = Comparison::of_text(
                            Message::new("compared-dax-name"),
                            reference,
                            reference,
                        );
                        rapporto
                            .comparisons
                            .insert(0, name.at(result.package("RegId")));
                    }
                    false => rapporto
                        .notes
                        .insert(0, Message::new("note-dax-paired-by-hand")),
                }
                rapporto
            }
        };
        Some(Stated {
            rapporto,
            is_named: quoted.contains(reference) || result.package("Id") == reference,
            document: result.bytes.clone(),
            label: result.root.text_at("RifSIP/Label").trim().to_owned(),
            received_at: result.root.text_at("RifSIP/TsVersamento").trim().to_owned(),
        })
    });
    // Two reports that differ on one package settle nothing.
    let first = readings.next()?;
    readings
        .all(|other| other.rapporto == first.rapporto)
        .then_some(first)
}

fn of_file(
    result: &SipResult,
    package: &Package,
    reference: &str,
    is_presumed: bool,
) -> Option<Rapporto> {
    let (records, named) = (result.records(), named_by(&result.root));
    let is_only_ours = |names: &BTreeSet<String>| names.iter().eq([reference]);
    let own: Vec<&Element> = records
        .iter()
        .copied()
        .filter(|one| is_only_ours(&named_by(one)))
        .collect();
    let record = match (own.as_slice(), records.as_slice()) {
        _ if result.is_refused_whole() && (is_presumed || named.contains(reference)) => None,
        ([own], _) => Some(*own),
        ([], [only]) if is_presumed || is_only_ours(&named) => Some(*only),
        _ => return None,
    };
    Some(result.of_record(record, package))
}
