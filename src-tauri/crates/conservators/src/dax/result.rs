//! `SIPResult`, the rapporto di versamento. A package may be taken in and its items refused,
//! so the verdict on a unit is that of its own item and documents.

use faldone_formats::xml::{self, Element};
use faldone_model::rapporto::{Check, CheckResult, Comparison, Outcome, Remark};
use faldone_model::{Message, Rapporto, Severity};

use crate::Package;

#[derive(Debug, Clone)]
pub(crate) struct SipResult {
    pub root: Element,
    pub bytes: Vec<u8>,
}

pub(super) fn attribute<'a>(element: &'a Element, name: &str) -> &'a str {
    element.attribute(name).unwrap_or_default().trim()
}

/// A code that the schema does not know is no verdict, so it neither passes nor fails.
fn result_of(owner: &Element) -> CheckResult {
    match owner.child("Esito").map(|esito| attribute(esito, "Codice")) {
        Some("OK") => CheckResult::Passed,
        Some("WARN" | "ERR") if owner.local_name() == "ElaborazioneSIP" => CheckResult::Warning,
        Some("WARN") => CheckResult::Warning,
        Some("KO") => CheckResult::Failed,
        _ => CheckResult::NotRun,
    }
}

fn is_taken(owner: &Element) -> bool {
    matches!(result_of(owner), CheckResult::Passed | CheckResult::Warning)
}

impl SipResult {
    pub fn is_root(root: &Element) -> bool {
        root.local_name() == "SIPResult"
            && root.child("RifSIP").is_some()
            && root
                .child("ElaborazioneSIP")
                .map(result_of)
                .is_some_and(|result| result != CheckResult::NotRun)
    }

    pub fn of(root: &Element, bytes: &[u8]) -> Option<SipResult> {
        Self::is_root(root).then(|| SipResult {
            root: root.clone(),
            bytes: bytes.to_vec(),
        })
    }

    pub fn parse(bytes: &[u8]) -> Option<SipResult> {
        SipResult::of(&xml::parse(bytes).ok()?, bytes)
    }

    /// An attribute of the package: `Id` is the sender's, `RegId` DAX's.
    pub fn package(&self, name: &str) -> &str {
        self.root
            .child("RifSIP")
            .map_or("", |rif| attribute(rif, name))
    }

    fn code(&self) -> &str {
        self.root
            .at("ElaborazioneSIP/Esito")
            .map_or("", |esito| attribute(esito, "Codice"))
    }

    fn items(&self) -> Vec<&Element> {
        self.root.all("ElaborazioneSIP/InfoDettaglio/Item")
    }

    /// The items that are document records.
    pub(super) fn records(&self) -> Vec<&Element> {
        self.items()
            .into_iter()
            .filter(|item| attribute(item, "type") == "SD")
            .collect()
    }

    pub(super) fn is_refused_whole(&self) -> bool {
        self.code() == "KO"
    }

    /// What it says of the package as a whole. Nothing is compared.
    pub fn summary(&self) -> Rapporto {
        let mut rapporto = self.describe(&self.items());
        if self.code() == "ERR"
            || rapporto
                .checks
                .iter()
                .any(|check| check.result == CheckResult::Failed)
        {
            rapporto.outcome = Outcome::Negative;
        } else if self.code() == "WARN"
            || rapporto
                .checks
                .iter()
                .any(|check| check.result == CheckResult::NotRun)
        {
            rapporto.outcome = Outcome::Warning;
        }
        rapporto
    }

    /// Refused only if the package, a document record or one of its documents was.
    fn describe(&self, items: &[&Element]) -> Rapporto {
        let mut rapporto = Rapporto::new(Outcome::Positive);
        self.package("RegId").clone_into(&mut rapporto.urn);
        self.root
            .text_at("ElaborazioneSIP/TsFine")
            .trim()
            .clone_into(&mut rapporto.issued_at);
        let mut is_refused = false;
        let mut add = |owner: &Element, label: &str, is_binding: bool| {
            let result = result_of(owner);
            is_refused |= is_binding && result == CheckResult::Failed;
            let label = Message::new(label).with("id", attribute(owner, "Id"));
            rapporto.checks.push(Check { label, result });
            rapporto.remarks.extend(remarks(owner, is_binding));
        };
        for whole in self.root.all("ElaborazioneSIP") {
            add(whole, "check-dax-package", true);
        }
        for item in items {
            let is_record = attribute(item, "type") == "SD";
            add(
                item,
                if is_record {
                    "check-dax-record"
                } else {
                    "check-dax-aggregation"
                },
                is_record,
            );
            for document in item.all("Doc") {
                add(document, "check-dax-document", is_record);
            }
        }
        rapporto.remarks.sort_by_key(|remark| remark.severity);
        rapporto.outcome = match (
            is_refused,
            rapporto.checks[1..]
                .iter()
                .all(|check| check.result == CheckResult::Passed),
        ) {
            (true, _) => Outcome::Negative,
            (false, true) if rapporto.remarks.is_empty() => Outcome::Positive,
            (false, _) => Outcome::Warning,
        };
        if is_refused && self.code() == "ERR" {
            rapporto.notes.push(Message::new("note-dax-item-refused"));
        }
        rapporto
    }

    /// The verdict on a package that went with our own manifest: every id of ours must be
    /// there, accepted and registered.
    pub(super) fn of_manifest(&self, package: &Package) -> Rapporto {
        let manifest = xml::parse_str(&package.index).unwrap_or_else(|_| Element::new(""));
        let reference = package.reference();
        let (ours, theirs) = (manifest.all("Contenuti/Item"), self.items());
        let is_same = |a: &Element, b: &Element| {
            ["Id", "type"]
                .iter()
                .all(|name| attribute(a, name) == attribute(b, name))
        };
        let about_ours = theirs
            .iter()
            .filter(|item| ours.iter().any(|own| is_same(own, item)));
        let mut rapporto = self.describe(&about_ours.copied().collect::<Vec<_>>());
        let id = Comparison::of_text(
            Message::new("compared-package-id"),
            reference,
            self.package("Id"),
        );
        rapporto.comparisons.push(id.at(self.package("RegId")));
        let is_refused = rapporto.outcome == Outcome::Negative;
        for own in ours {
            let item = theirs.iter().find(|item| is_same(own, item)).copied();
            if attribute(own, "type") != "SD" {
                let held = registered(
                    Message::new("compared-dax-aggregation"),
                    attribute(own, "Id"),
                    item,
                );
                // The unit stands or falls by itself, so a fascicolo that was not taken is only told of.
                match held.agrees {
                    true => rapporto.comparisons.push(held),
                    false => rapporto
                        .notes
                        .push(Message::new("note-dax-aggregation-refused")),
                }
            } else if !is_refused {
                rapporto.comparisons.push(registered(
                    Message::new("compared-dax-record"),
                    attribute(own, "Id"),
                    item,
                ));
                let documents = item.map(|item| item.all("Doc")).unwrap_or_default();
                for (sent, file) in own.all("SDStdInfo/DigDocs").into_iter().zip(&package.files) {
                    let id = attribute(sent, "Id");
                    let document = documents.iter().find(|one| attribute(one, "Id") == id);
                    rapporto.comparisons.push(registered(
                        Message::literal(&file.name),
                        id,
                        document.copied(),
                    ));
                }
            }
        }
        if !is_refused {
            rapporto.notes.push(Message::new("note-dax-no-hash"));
        }
        rapporto
    }

    /// The verdict on a file from the folder. DAX wrote that manifest, so the ids are its own.
    pub(super) fn of_record(&self, record: Option<&Element>, package: &Package) -> Rapporto {
        let mut rapporto = self.describe(&Vec::from_iter(record));
        if rapporto.outcome == Outcome::Negative {
            return rapporto;
        }
        let id = record.map_or("", |record| attribute(record, "Id"));
        rapporto
            .comparisons
            .push(registered(Message::new("compared-dax-record"), id, record));
        for (document, file) in record
            .iter()
            .flat_map(|record| record.all("Doc"))
            .zip(package.files.iter().cycle())
        {
            let label = Message::literal(&file.name);
            rapporto.comparisons.push(registered(
                label.clone(),
                attribute(document, "Id"),
                Some(document),
            ));
            let hashes = document.all("Esito/Warning/SuFile/Hash").into_iter();
            let hashes = hashes.filter(|hash| {
                (attribute(hash, "func"), attribute(hash, "encoding")) == ("SHA-256", "hex")
            });
            rapporto.comparisons.extend(
                hashes.map(|hash| Comparison::of_hash(label.clone(), &file.sha256, &hash.text())),
            );
        }
        rapporto.notes.push(Message::new("note-dax-no-hash"));
        rapporto
    }
}

/// Agrees if DAX took the thing in and gave it an id. A deletion, though it succeeds, is not that.
fn registered(label: Message, ours: &str, theirs: Option<&Element>) -> Comparison {
    let taken = theirs.filter(|one| {
        is_taken(one) && !attribute(one, "RegId").is_empty() && attribute(one, "Op") != "D"
    });
    let of = |name: &str| taken.map_or("", |one| attribute(one, name));
    Comparison::of_text(label, ours, of("Id")).at(of("RegId"))
}

/// An error on what does not bind the unit is only a warning to it.
fn remarks(owner: &Element, is_binding: bool) -> Vec<Remark> {
    let remark = |severity: Severity, code: &str, text: String| Remark {
        severity: if is_binding {
            severity
        } else {
            Severity::Warning
        },
        code: code.to_owned(),
        text,
        explanation: None,
        path: None,
    };
    let mut remarks = Vec::new();
    for (name, severity) in [
        ("Esito/Errore", Severity::Error),
        ("Esito/Warning", Severity::Warning),
    ] {
        for found in owner.all(name) {
            let path = found.text_at("SuFile/Path");
            let parts = [
                attribute(found, "Contesto"),
                path.trim(),
                found.text_at("Messaggio").trim(),
            ]
            .map(str::to_owned);
            let parts: Vec<String> = parts.into_iter().filter(|part| !part.is_empty()).collect();
            remarks.push(remark(
                severity,
                attribute(found, "Codice"),
                parts.join(": "),
            ));
        }
    }
    let description = owner.text_at("Esito/Descrizione");
    if remarks.is_empty()
        && result_of(owner) == CheckResult::Failed
        && !description.trim().is_empty()
    {
        remarks.push(remark(Severity::Error, "", description.trim().to_owned()));
    }
    remarks
}
