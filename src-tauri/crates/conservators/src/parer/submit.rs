//! Submits a package and judges the reply, also when an earlier one was lost.

use std::sync::Arc;

use faldone_formats::xml::{self, Element, Node};
use faldone_model::rapporto::{Comparison, Outcome};
use faldone_model::{Key, Kind, Message, Problem, Rapporto};

use super::client::{Client, Reply};
use super::codes::{self};
use super::doubt::Refused;
use super::write::{ADDITION_ROOT, UPDATE_ROOT, UPDATE_VERSION};
use super::{compare, places, reply};
use crate::http::Failure;
use crate::{Accepted, Evidence, Files, Package, Retry, Subject, Verdict};

const UNIT_EXISTS: &str = "UD-002-001";
const DOCUMENT_EXISTS: &str = "DOC-008-001";
const SAME_UPDATE: &str = "UD-015-002";
const FASCICOLO_EXISTS: &str = "FASC-001-001";

impl Client {
    /// The frozen index says which service it is for, and in which version.
    pub(super) fn submit(
        &self,
        package: &Package,
        files: &Arc<dyn Files>,
        may_be_stored: bool,
    ) -> Result<Verdict, Failure> {
        let index = parsed(package)?;
        match package.kind {
            Kind::Unita if index.name == UPDATE_ROOT => {
                self.send_update(package, &index, may_be_stored)
            }
            Kind::Unita => self.send_files(package, &index, files, may_be_stored),
            Kind::Fascicolo => self
                .send_fascicolo(package, &index, may_be_stored)
                .map_err(sparing_units),
        }
    }

    pub(super) fn simulate(
        &self,
        package: &Package,
        files: &Arc<dyn Files>,
    ) -> Result<Rapporto, Failure> {
        let index = parsed(package)?;
        let version = index.text_at("Intestazione/Versione");
        let files = Some((package.files.as_slice(), files));
        let response = self.post(&self.settings.unita(), &version, &simulated(&index)?, files)?;
        let mut rapporto = Reply::of(response)?.rapporto;
        rapporto.notes.push(Message::new("note-dry-run"));
        Ok(rapporto)
    }

    /// A unit, or a document added to one.
    fn send_files(
        &self,
        package: &Package,
        index: &Element,
        files: &Arc<dyn Files>,
        may_be_stored: bool,
    ) -> Result<Verdict, Failure> {
        let (endpoint, exists) = match index.name == ADDITION_ROOT {
            true => (self.settings.aggiunta(), DOCUMENT_EXISTS),
            false => (self.settings.unita(), UNIT_EXISTS),
        };
        let version = index.text_at("Intestazione/Versione");
        let post = |index: &str, files| Reply::of(self.post(&endpoint, &version, index, files)?);
        // The key is checked before the files, so a dry run without them asks "do you have it?".
        let probe = may_be_stored
            .then(|| post(&simulated(index)?, None))
            .transpose()?;
        let (reply, may_be_stored) =
            match probe.filter(|probe| !codes::follows_key_check(probe.code())) {
                Some(probe) if probe.rapporto.outcome == Outcome::Negative => (probe, true),
                _ => (
                    post(&package.index, Some((package.files.as_slice(), files)))?,
                    false,
                ),
            };
        let is_duplicate = reply.rapporto.outcome == Outcome::Negative;
        let reply = match is_duplicate && reply.code() != exists {
            true => match self.judge_refusal(reply, package, index, may_be_stored)? {
                Refused::ForGood(verdict) => return Ok(*verdict),
                Refused::ButHeld(reply) => *reply,
            },
            false => reply,
        };
        let escaped = reply.root.text_at("RapportoVersamento");
        let fetched = || {
            self.own_receipt(package, index)?
                .ok_or_else(|| Failure::unanswered(Message::new("problem-no-receipt")))
        };
        let (document, receipt, stated) = match receipt(escaped.into_bytes()) {
            Some(found) => found,
            None => fetched().map_err(|failure| {
                Failure {
                    was_delivered: true,
                    ..failure
                }
                .with_reply(&reply.bytes)
            })?,
        };
        let mut rapporto = match is_duplicate {
            true => Rapporto {
                notes: vec![Message::new("note-earlier-rapporto")],
                ..stated
            },
            false => Rapporto {
                urn: stated.urn,
                issued_at: stated.issued_at,
                ..reply.rapporto
            },
        };
        rapporto.comparisons = compare::unita(package, index, &receipt);
        Ok(Verdict::Stored(Evidence {
            rapporto,
            reply: reply.bytes,
            document: Some(document),
        }))
    }

    /// Among those that ParER holds for the unit.
    pub(super) fn own_receipt(
        &self,
        package: &Package,
        index: &Element,
    ) -> Result<Option<(Vec<u8>, Element, Rapporto)>, Failure> {
        let receipts = self.download_receipts(&subject_of(package, index))?;
        let added = places::added_document(index).map(|document| document.text_at("IDDocumento"));
        let own = receipts
            .into_iter()
            .filter_map(receipt)
            .find(|(_, root, _)| {
                let mut documents = root
                    .all("SIP/UnitaDocumentaria")
                    .into_iter()
                    .flat_map(Element::elements);
                documents.any(|document| match &added {
                    Some(id) => document.text_at("IDDocumento") == *id,
                    None => document.local_name() == "DocumentoPrincipale",
                })
            });
        Ok(own)
    }

    fn send_update(
        &self,
        package: &Package,
        index: &Element,
        may_be_stored: bool,
    ) -> Result<Verdict, Failure> {
        let endpoint = self.settings.aggiornamento();
        let reply = Reply::of(self.post(&endpoint, UPDATE_VERSION, &package.index, None)?)?;
        let mut rapporto = reply.rapporto.clone();
        if reply.code() == SAME_UPDATE {
            // ParER compared the hashes itself, and has no way to give the rapporto again.
            rapporto.outcome = Outcome::Warning;
            rapporto
                .remarks
                .iter_mut()
                .for_each(|remark| remark.severity = faldone_model::Severity::Warning);
            rapporto
                .notes
                .push(Message::new("note-update-already-held"));
        } else if rapporto.outcome == Outcome::Negative {
            return match self.judge_refusal(reply, package, index, may_be_stored)? {
                Refused::ForGood(verdict) => Ok(*verdict),
                Refused::ButHeld(reply) => {
                    Err(Failure::unanswered(reply.quoted("problem-try-later")))
                }
            };
        } else {
            rapporto.notes.push(Message::new("note-update-has-no-hash"));
        }
        rapporto.comparisons =
            compare::update(index, reply::body(&reply.root).unwrap_or(&reply.root));
        Ok(Verdict::Stored(Evidence {
            rapporto,
            document: Some(reply.bytes.clone()),
            reply: reply.bytes,
        }))
    }

    fn send_fascicolo(
        &self,
        package: &Package,
        index: &Element,
        may_be_stored: bool,
    ) -> Result<Verdict, Failure> {
        let version = index.text_at("Parametri/VersioneIndiceSIPFascicolo");
        let reply = Reply::of(self.post(
            &self.settings.fascicolo(&version),
            &version,
            &package.index,
            None,
        )?)?;
        let is_duplicate = reply.rapporto.outcome == Outcome::Negative;
        let reply = match is_duplicate && reply.code() != FASCICOLO_EXISTS {
            true => match self.judge_refusal(reply, package, index, may_be_stored)? {
                Refused::ForGood(verdict) => return Ok(*verdict),
                Refused::ButHeld(reply) => *reply,
            },
            false => reply,
        };
        let document = match is_duplicate {
            true => reply
                .root
                .text_at("EsitoVersamentoNegativo/RapportoVersamento")
                .into_bytes(),
            false => reply.bytes.clone(),
        };
        let Some((document, root, mut rapporto)) = receipt(document) else {
            if may_be_stored {
                return Err(Failure {
                    retry: Retry::ByHand,
                    ..Failure::unanswered(Message::new("problem-fascicolo-unproved"))
                }
                .with_reply(&reply.bytes));
            }
            return Ok(Verdict::Stored(Evidence {
                rapporto: reply.rapporto,
                reply: reply.bytes,
                document: None,
            }));
        };
        rapporto.comparisons = compare::fascicolo(index, reply::body(&root).unwrap_or(&root));
        if is_duplicate {
            rapporto.notes.push(Message::new("note-earlier-rapporto"));
        }
        // With no hash to go by, a look-alike counts as ours only if we had sent it.
        if is_duplicate && !may_be_stored {
            rapporto.comparisons.push(Comparison::of_text(
                Message::new("compared-earlier-submission"),
                "",
                &rapporto.issued_at,
            ));
        }
        rapporto
            .notes
            .push(Message::new("note-fascicolo-has-no-hash"));
        Ok(Verdict::Stored(Evidence {
            rapporto,
            reply: reply.bytes,
            document: Some(document),
        }))
    }
}

pub(crate) fn subject_of(package: &Package, index: &Element) -> Subject {
    let part = |name: &str| {
        index
            .at(&format!("Intestazione/Chiave/{name}"))
            .map(Element::text)
    };
    Subject {
        key: Key {
            registro: part("TipoRegistro"),
            anno: part("Anno").unwrap_or_default(),
            numero: part("Numero").unwrap_or_default(),
        },
        sent: vec![Accepted {
            ticket: None,
            package: package.clone(),
            rapporto: Vec::new(),
        }],
    }
}

/// The keys of the units that a package links to.
pub(super) fn links_of(package: &Package) -> Vec<String> {
    let index = parsed(package).unwrap_or_else(|_| Element::new(""));
    let links = index.all("DocumentiCollegati/DocumentoCollegato/ChiaveCollegamento");
    links.into_iter().map(reply::key_text).collect()
}

pub(crate) fn parsed(package: &Package) -> Result<Element, Failure> {
    xml::parse_str(&package.index).map_err(damaged)
}

fn damaged(detail: impl std::fmt::Display) -> Failure {
    Failure::undelivered(
        Message::new("problem-damaged-index").with("detail", detail),
        Retry::ByHand,
    )
}

/// The same index, asking ParER to store nothing.
fn simulated(index: &Element) -> Result<String, Failure> {
    let mut index = index.clone();
    let configuration = index.children.iter_mut().find_map(|node| match node {
        Node::Element(element) if element.name == "Configurazione" => Some(element),
        _ => None,
    });
    let flag = Element::leaf("SimulaSalvataggioDatiInDB", "true");
    configuration
        .ok_or_else(|| damaged("Configurazione"))?
        .children
        .push(Node::Element(flag));
    Ok(index.to_ascii())
}

/// None for anything but a receipt of storage: ParER may put a sentence in its place.
pub(super) fn receipt(document: Vec<u8>) -> Option<(Vec<u8>, Element, Rapporto)> {
    let root = xml::parse_str(std::str::from_utf8(&document).ok()?.trim_start()).ok()?;
    let stated = reply::read(&root).filter(|stated| stated.outcome != Outcome::Negative)?;
    Some((document, root, stated))
}

/// Fascicoli have addresses and a token of their own, and what is wrong with those must not pause
/// the units. A refused login still does: the password is the same.
fn sparing_units(failure: Failure) -> Failure {
    match failure.retry == Retry::AfterPause && !failure.problem.is(Problem::LoginRefused) {
        true => Failure {
            retry: Retry::ByHand,
            ..failure
        },
        false => failure,
    }
}
