//! Submits a package and judges the reply, also when an earlier one was lost.

use std::io::Write;
use std::sync::Arc;

use faldone_formats::xml::{self, Element, Node};
use faldone_model::rapporto::{Comparison, Outcome};
use faldone_model::{Kind, Message, Rapporto, Result};

use super::client::{Client, Reply};
use super::codes::{self, Advice};
use super::write::{FASCICOLO_VERSION, UNITA_VERSION};
use super::{compare, reply};
use crate::http::Failure;
use crate::{Connector, Evidence, Files, Package, RetrievalKind, Retry, Verdict};

const UNIT_EXISTS: &str = "UD-002-001";
const FASCICOLO_EXISTS: &str = "FASC-001-001";

impl Connector for Client {
    fn send(&self, package: &Package, files: &Arc<dyn Files>, may_be_stored: bool) -> Verdict {
        let sent = parsed(package).and_then(|index| match package.kind {
            Kind::Unita => self.send_unita(package, &index, files, may_be_stored),
            Kind::Fascicolo => self.send_fascicolo(package, &index, may_be_stored),
        });
        sent.unwrap_or_else(Verdict::from)
    }

    fn dry_run(&self, package: &Package, files: &Arc<dyn Files>) -> Result<Rapporto> {
        let index = simulated(&parsed(package)?)?;
        let files = Some((package.files.as_slice(), files));
        let response =
            self.post_with_password(self.settings.unita(), UNITA_VERSION, &index, files)?;
        let mut rapporto = Reply::of(response)?.rapporto;
        rapporto.notes.push(Message::new("note-dry-run"));
        Ok(rapporto)
    }

    fn retrieve(&self, package: &Package, kind: RetrievalKind, out: &mut dyn Write) -> Result<()> {
        Ok(self.download(&parsed(package)?, kind, out)?)
    }
}

impl Client {
    fn send_unita(
        &self,
        package: &Package,
        index: &Element,
        files: &Arc<dyn Files>,
        may_be_stored: bool,
    ) -> Result<Verdict, Failure> {
        let post = |index: &str, files| {
            Reply::of(self.post_with_password(
                self.settings.unita(),
                UNITA_VERSION,
                index,
                files,
            )?)
        };
        // The key is checked before the files, so a dry run without them asks "do you have it?".
        let probe = may_be_stored
            .then(|| post(&simulated(index)?, None))
            .transpose()?;
        let is_conclusive = |probe: &Reply| {
            probe.code() == UNIT_EXISTS || codes::advice(probe.code()) != Advice::Correct
        };
        let reply = match probe.filter(is_conclusive) {
            Some(probe) => probe,
            None => post(&package.index, Some((package.files.as_slice(), files)))?,
        };
        let is_duplicate = reply.code() == UNIT_EXISTS;
        if reply.rapporto.outcome == Outcome::Negative && !is_duplicate {
            return refusal(reply, may_be_stored);
        }
        let escaped = reply.root.text_at("RapportoVersamento");
        let (document, receipt, stated) = match receipt(escaped.into_bytes()) {
            Some(found) => found,
            None => self.fetch_receipt(index).map_err(|failure| {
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

    fn fetch_receipt(&self, index: &Element) -> Result<(Vec<u8>, Element, Rapporto), Failure> {
        let mut receipts = self
            .download_receipts(index)?
            .into_iter()
            .filter_map(receipt);
        // The receipts of documents added later have the document's number in their URN.
        let own = receipts.find(|(_, root, _)| {
            root.at("SIP/UnitaDocumentaria/DocumentoPrincipale")
                .is_some()
        });
        own.ok_or_else(|| Failure::unanswered(Message::new("problem-no-receipt")))
    }

    fn send_fascicolo(
        &self,
        package: &Package,
        index: &Element,
        may_be_stored: bool,
    ) -> Result<Verdict, Failure> {
        let reply = Reply::of(self.post_with_token(
            self.settings.fascicolo(),
            FASCICOLO_VERSION,
            &package.index,
        )?)?;
        let is_duplicate = reply.code() == FASCICOLO_EXISTS;
        if reply.rapporto.outcome == Outcome::Negative && !is_duplicate {
            return refusal(reply, may_be_stored);
        }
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

fn parsed(package: &Package) -> Result<Element, Failure> {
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
fn receipt(document: Vec<u8>) -> Option<(Vec<u8>, Element, Rapporto)> {
    let root = xml::parse_str(std::str::from_utf8(&document).ok()?.trim_start()).ok()?;
    let stated = reply::read(&root).filter(|stated| stated.outcome != Outcome::Negative)?;
    Some((document, root, stated))
}

fn refusal(reply: Reply, may_be_stored: bool) -> Result<Verdict, Failure> {
    let failure = match codes::advice(reply.code()) {
        Advice::Login => Failure::undelivered(reply.quoted("problem-login"), Retry::AfterPause),
        Advice::Later => Failure::undelivered(reply.quoted("problem-try-later"), Retry::Later),
        Advice::Fault => Failure::unanswered(reply.quoted("problem-try-later")),
        // Refused before the key was looked at, so this says nothing of the earlier attempt.
        Advice::Account if may_be_stored => {
            Failure::undelivered(reply.quoted("problem-cannot-ask"), Retry::ByHand)
        }
        Advice::Account | Advice::Correct => {
            return Ok(Verdict::Rejected(Evidence {
                rapporto: reply.rapporto,
                reply: reply.bytes,
                document: None,
            }));
        }
    };
    Err(failure.with_reply(&reply.bytes))
}
