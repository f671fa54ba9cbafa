//! Sends a unit file by file. Each receipt is on record before the next file leaves, and a
//! file whose reply was lost is never sent again without a person's word.

use std::io::{self, Read, Write};
use std::sync::Arc;

use faldone_formats::digest::sha256_hex;
use faldone_model::rapporto::{CheckResult, Outcome, Remark};
use faldone_model::{Error, Message, Rapporto, Result};
use reqwest::Method;
use reqwest::blocking::multipart::{self, Form};

use super::Client;
use super::package::{INDEX_NAME, stated_name};
use super::receipt::{self, Receipt};
use super::session::Session;
use crate::http::{Failure, Received, upload};
use crate::services::not_offered;
use crate::{
    AnnulmentOrder, AnnulmentReply, Connection, ConnectionStep, Evidence, Files, Journal, Package,
    PackageFile, Part, Retrieval, Retry, Standing, Subject, Verdict,
};

/// Why a unit stopped at one of its files.
enum Stop {
    Refused(Box<Remark>, Vec<u8>),
    Failed(Failure),
}

impl From<Failure> for Stop {
    fn from(failure: Failure) -> Self {
        Stop::Failed(failure)
    }
}

/// The journal could not be written, so nothing more may leave.
impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Failure::undelivered(error.message, Retry::Later).into()
    }
}

fn in_doubt(file: &PackageFile, reply: Option<Vec<u8>>) -> Stop {
    Stop::Failed(Failure {
        problem: Message::new("problem-part-in-doubt").with("name", &file.name),
        was_delivered: true,
        retry: Retry::ByHand,
        reply,
    })
}

struct Sending<'a> {
    client: &'a Client,
    files: &'a Arc<dyn Files>,
    journal: &'a dyn Journal,
    session: Option<Session<'a>>,
    receipts: Vec<Receipt>,
    notes: Vec<Message>,
}

impl Sending<'_> {
    fn next(&mut self, file: &PackageFile, part: &Part) -> Result<(), Stop> {
        let state = self.journal.state(&file.id)?;
        if state.is_in_doubt {
            return Err(in_doubt(file, None));
        }
        // The parameters hold the hashes of both the index and the file.
        let fingerprint = sha256_hex(part.parameters.as_bytes());
        let held = state
            .held
            .and_then(|(was, bytes)| Some((was, Receipt::read(&bytes)?)));
        let replaced = match held {
            Some((was, receipt)) if was == fingerprint => {
                self.receipts.push(receipt);
                return Ok(());
            }
            other => other.map(|(_, receipt)| receipt.token),
        };
        let session = match &mut self.session {
            Some(session) => session,
            none => none.insert(self.client.login()?),
        };
        self.journal.begin(&file.id, &fingerprint)?;
        let receipt = match conserve(session, file, part, self.files, replaced.as_deref()) {
            Ok(receipt) => receipt,
            Err(Stop::Failed(failure)) if failure.was_delivered => {
                return Err(in_doubt(file, failure.reply));
            }
            Err(stop) => {
                self.journal.finish(&file.id, None)?;
                return Err(stop);
            }
        };
        self.journal.finish(&file.id, Some(&receipt.bytes))?;
        self.notes.extend(replaced.map(|token| {
            Message::new("note-rectified")
                .with("name", &file.name)
                .with("token", token)
        }));
        self.receipts.push(receipt);
        Ok(())
    }

    fn rapporto(&self, outcome: Outcome, package: &Package) -> Rapporto {
        let compared = self.receipts.iter().zip(&package.files);
        Rapporto {
            comparisons: compared
                .map(|(receipt, file)| receipt.compare(file))
                .collect(),
            notes: self.notes.clone(),
            ..Rapporto::new(outcome)
        }
    }

    fn all(&mut self, package: &Package) -> Result<Evidence, Stop> {
        for (file, part) in package.files.iter().zip(&package.parts) {
            self.next(file, part)?;
        }
        for id in self.journal.held_files()? {
            if package.files.iter().all(|file| file.id != id) {
                let left = self
                    .journal
                    .state(&id)?
                    .held
                    .and_then(|(_, bytes)| Receipt::read(&bytes));
                self.notes.extend(
                    left.map(|left| Message::new("note-part-left").with("token", left.token)),
                );
            }
        }
        let bundle = receipt::bundle(&self.receipts).map_err(|error| {
            Failure::undelivered(
                Message::new("error-damaged-package").with("detail", error),
                Retry::Later,
            )
        })?;
        let texts: Vec<String> = self.receipts.iter().map(Receipt::text).collect();
        Ok(Evidence {
            rapporto: Rapporto {
                urn: self
                    .receipts
                    .first()
                    .map(|main| main.token.clone())
                    .unwrap_or_default(),
                issued_at: self
                    .receipts
                    .last()
                    .map(Receipt::issued_at)
                    .unwrap_or_default(),
                ..self.rapporto(Outcome::Positive, package)
            },
            reply: texts.join("\n").into_bytes(),
            document: Some(bundle),
        })
    }
}

/// With `replaced`, it rectifies the document that has that token.
fn conserve(
    session: &Session,
    file: &PackageFile,
    part: &Part,
    files: &Arc<dyn Files>,
    replaced: Option<&str>,
) -> Result<Receipt, Stop> {
    let method = replaced.map_or(Method::POST, |_| Method::PUT);
    let form = |content: Box<dyn Read + Send>| {
        let text = |text: &str, name: &'static str| {
            multipart::Part::bytes(text.as_bytes().to_vec()).file_name(name)
        };
        Form::new()
            .part("PARAMFILE", text(&part.parameters, "conserve.xml"))
            .part("INDEXFILE", text(&part.index, INDEX_NAME))
            .part(
                "DATAFILE",
                multipart::Part::reader(content).file_name(stated_name(part)),
            )
    };
    let length = upload::framing(form(Box::new(io::empty())))? + file.size;
    let response = session.upload(&method, replaced, length, || {
        files.open(file).map(form).map_err(Failure::upload_cut)
    })?;
    let reply = Received::read(response)?;
    match (
        reply.status,
        Receipt::read(&reply.bytes),
        receipt::refusal(&reply.bytes),
    ) {
        (200 | 201, Some(receipt), _) => Ok(receipt),
        (400, _, Some(remark)) => Err(Stop::Refused(Box::new(remark), reply.bytes)),
        _ => Err(reply.unexpected().into()),
    }
}

impl Connection for Client {
    fn send(
        &self,
        package: &Package,
        files: &Arc<dyn Files>,
        _: bool,
        journal: &dyn Journal,
    ) -> Verdict {
        let mut sending = Sending {
            client: self,
            files,
            journal,
            session: None,
            receipts: Vec::new(),
            notes: Vec::new(),
        };
        let outcome = sending.all(package);
        let done = sending.receipts.len();
        match outcome {
            Ok(evidence) => Verdict::Stored(evidence),
            Err(Stop::Failed(failure)) => Verdict::from(Failure {
                was_delivered: failure.was_delivered || done > 0,
                ..failure
            }),
            Err(Stop::Refused(remark, reply)) => {
                let name = package.files.get(done).map_or("", |file| &file.name);
                let note = Message::new("note-refused-at")
                    .with("name", name)
                    .count("count", done);
                sending.notes.push(note);
                Verdict::Rejected(Evidence {
                    rapporto: Rapporto {
                        remarks: vec![*remark],
                        ..sending.rapporto(Outcome::Negative, package)
                    },
                    reply,
                    document: None,
                })
            }
        }
    }

    fn receipt_of(&self, file: &PackageFile, part: &Part, identifier: &str) -> Result<Vec<u8>> {
        self.login()?.receipt_of(file, part, identifier)
    }

    fn retrieve(
        &self,
        subject: &Subject,
        retrieval: &Retrieval,
        out: &mut dyn Write,
    ) -> Result<()> {
        if retrieval.is_partial() {
            return Err(not_offered());
        }
        self.login()?.reassemble(subject, retrieval.kind, out)
    }

    fn standing(&self, subject: &Subject) -> Result<Standing> {
        self.login()?.standing(subject)
    }

    fn annul(&self, order: &AnnulmentOrder) -> Result<AnnulmentReply> {
        self.login()?.delete(order)
    }

    fn test_connection(&self) -> Result<Vec<ConnectionStep>> {
        let problem = self.login().err().map(|failure| failure.problem);
        Ok(vec![ConnectionStep {
            label: Message::new("step-login"),
            result: problem
                .as_ref()
                .map_or(CheckResult::Passed, |_| CheckResult::Failed),
            problem,
        }])
    }
}
