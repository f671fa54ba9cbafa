//! What is done with a token: exhibiting a document, reading its status, and deleting it.

use std::fs::File;
use std::io::{self, Read, Write};

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use faldone_formats::digest::sha256_hex;
use faldone_formats::file_name;
use faldone_formats::xml::{self, Element};
use faldone_model::rapporto::Outcome;
use faldone_model::{Error, Message, Rapporto, Result};
use reqwest::Method;
use reqwest::blocking::Response;
use reqwest::blocking::multipart::{self, Form};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

use super::class::{PATH, POLICY};
use super::package::stated_name;
use super::receipt::{self, Receipt};
use super::session::Session;
use crate::http::{Failure, Received};
use crate::retrieval::{damaged, entries};
use crate::services::not_offered;
use crate::{
    Annullability, AnnulmentOrder, AnnulmentOutcome, AnnulmentReply, PackageFile, Part,
    RetrievalKind, Standing, Subject,
};

const MAX_RECEIPT_BYTES: u64 = 16 * 1024 * 1024;

/// Each file of the unit as it now is, with its token.
fn documents(subject: &Subject) -> Result<Vec<(&PackageFile, &Part, String)>> {
    let sent = subject.sent.last().ok_or_else(not_offered)?;
    let receipts =
        receipt::unbundle(&sent.rapporto).filter(|all| all.len() == sent.package.files.len());
    let receipts = receipts.ok_or_else(|| damaged(&subject.key))?;
    let files = sent
        .package
        .files
        .iter()
        .zip(&sent.package.parts)
        .zip(receipts);
    Ok(files
        .map(|((file, part), receipt)| (file, part, receipt.token))
        .collect())
}

impl Session<'_> {
    fn exhibit(&self, token: &str) -> Result<Response> {
        let response = self.call(&Method::GET, Some(token), |request| {
            request.header("Accept", "application/x-zip-compressed")
        })?;
        if response.status() == 200 {
            return Ok(response);
        }
        let reply = Received::read(response)?;
        Err(
            match receipt::refusal(&reply.bytes).filter(|_| reply.status < 500) {
                Some(remark) => Error::refusal(
                    Message::new("error-token-refused")
                        .with("token", token)
                        .with("code", remark.code)
                        .with("text", remark.text),
                ),
                None => reply.unexpected().into(),
            },
        )
    }

    fn download(&self, token: &str) -> Result<File> {
        let mut response = self.exhibit(token)?;
        let mut copy = || {
            let mut file = tempfile::tempfile()?;
            io::copy(&mut response, &mut file).map(|_| file)
        };
        Ok(copy().map_err(Failure::reply_cut)?)
    }

    /// `D` once deleted and `R` once rectified. The document itself is left unread.
    fn status(&self, token: &str) -> Result<String> {
        let response = self.exhibit(token)?;
        let status = response
            .headers()
            .get("X-Document-Status")
            .and_then(|value| value.to_str().ok());
        Ok(status.unwrap_or_default().trim().to_owned())
    }

    /// The receipt of the document that has `token`, if that document is this file with this index.
    pub fn receipt_of(&self, file: &PackageFile, part: &Part, token: &str) -> Result<Vec<u8>> {
        let other = || {
            Error::refusal(
                Message::new("error-token-of-another")
                    .with("token", token)
                    .with("name", &file.name),
            )
        };
        if matches!(self.status(token)?.as_str(), "D" | "R") {
            return Err(other());
        }
        let exhibited = self.download(token)?;
        let found = entries(&exhibited)?;
        let holds = |sha256: &str| found.iter().any(|entry| entry.sha256 == sha256);
        if !holds(&file.sha256) || !holds(&sha256_hex(part.index.as_bytes())) {
            return Err(other());
        }
        let mut zip = ZipArchive::new(&exhibited).map_err(|error| damaged(&error))?;
        let mut receipts = found
            .iter()
            .filter(|entry| entry.sha256 != file.sha256)
            .filter_map(|entry| {
                let mut bytes = Vec::new();
                zip.by_index(entry.position)
                    .ok()?
                    .take(MAX_RECEIPT_BYTES)
                    .read_to_end(&mut bytes)
                    .ok()?;
                Receipt::read(&bytes)
            });
        receipts
            .find(|receipt| receipt.token == token)
            .map(|receipt| receipt.bytes)
            .ok_or_else(other)
    }

    /// One ZIP, with a folder for each file. For an exhibition it holds all that LegalDoc gave.
    pub fn reassemble(
        &self,
        subject: &Subject,
        kind: RetrievalKind,
        out: &mut dyn Write,
    ) -> Result<()> {
        let mut whole = ZipWriter::new_stream(out);
        for ((file, part, token), number) in documents(subject)?.into_iter().zip(1..) {
            let exhibited = self.download(&token)?;
            let found = entries(&exhibited)?;
            let by_name = || {
                found
                    .iter()
                    .find(|entry| entry.name.ends_with(&stated_name(part)))
            };
            let data = found
                .iter()
                .find(|entry| entry.sha256 == file.sha256)
                .or_else(by_name);
            let wanted = found
                .iter()
                .filter(|entry| kind != RetrievalKind::Files || Some(*entry) == data);
            let mut copy = |position: usize, name: &str, size: u64| -> io::Result<u64> {
                let options = SimpleFileOptions::default()
                    .compression_method(CompressionMethod::Deflated)
                    .compression_level(Some(1))
                    .large_file(size > u64::from(u32::MAX) / 2);
                whole.start_file(
                    format!("{number:03}/{}", file_name::portable(name)),
                    options,
                )?;
                io::copy(
                    &mut ZipArchive::new(&exhibited)?.by_index(position)?,
                    &mut whole,
                )
            };
            for entry in wanted {
                copy(entry.position, &entry.name, entry.size).map_err(|error| damaged(&error))?;
            }
        }
        whole.finish().map(drop).map_err(|error| damaged(&error))
    }

    pub fn standing(&self, subject: &Subject) -> Result<Standing> {
        let documents = documents(subject)?;
        let statuses = documents.iter().map(|(.., token)| self.status(token));
        let statuses = statuses.collect::<Result<Vec<_>>>()?;
        let count = |status: &str| statuses.iter().filter(|one| *one == status).count();
        // LegalDoc has a status for each file and none for a unit, so these words are ours.
        let state = match (count("D"), count("R")) {
            (0, 0) => "conservato",
            (0, _) => "rettificato",
            (deleted, _) if deleted == statuses.len() => "cancellato",
            _ => "cancellato-in-parte",
        };
        Ok(Standing {
            state: state.to_uppercase().replace('-', "_"),
            explanation: Message::new(format!("legaldoc-{state}")),
            urn: documents
                .first()
                .map(|(.., token)| token.clone())
                .unwrap_or_default(),
            is_annulled: state == "cancellato",
            is_settled: true,
            annullability: if state == "cancellato" {
                Annullability::No
            } else {
                Annullability::Yes
            },
        })
    }

    /// A file that is already deleted is passed over, so an order can be repeated.
    pub fn delete(&self, order: &AnnulmentOrder) -> Result<AnnulmentReply> {
        let (mut requests, mut receipts, mut items) = (Vec::new(), Vec::new(), Vec::new());
        let mut rapporto = Rapporto::new(Outcome::Positive);
        for subject in &order.subjects {
            let mut item = (AnnulmentOutcome::Annulled, String::new());
            // The main document goes last, so that what is left of a unit still has its head.
            for ((file, part, token), deleted) in documents(subject)?.into_iter().rev().zip(0..) {
                let request = deletion(part);
                let answer = self.delete_one(&token, &request);
                requests.push(request);
                let reply = match answer {
                    Ok(None) => continue,
                    Ok(Some(reply)) => reply,
                    Err(error) if requests.len() == 1 => return Err(error),
                    Err(_) => {
                        item = (AnnulmentOutcome::Unknown, file.name.clone());
                        break;
                    }
                };
                let kept = Element::leaf("ricevuta", BASE64_STANDARD.encode(&reply));
                receipts.push(kept.attr("token", &token).attr("file", &file.name));
                if let Some(remark) = receipt::refusal(&reply) {
                    // "Refused" would pass for "still whole". The unit's state tells what is left.
                    let outcome = match deleted {
                        0 => AnnulmentOutcome::Refused,
                        _ => AnnulmentOutcome::Unknown,
                    };
                    item = (outcome, format!("{}: {}", file.name, remark.text));
                    rapporto.remarks.push(remark);
                    break;
                }
            }
            if item.0 != AnnulmentOutcome::Annulled {
                rapporto.outcome = Outcome::Negative;
            }
            items.push(item);
        }
        Ok(AnnulmentReply {
            request: requests.join("\n"),
            reply: Element::new("ricevute")
                .attr("codifica", "base64")
                .with_all(receipts)
                .to_utf8()
                .into_bytes(),
            rapporto,
            items,
            if_still_held: None,
        })
    }

    /// A signed receipt or a refusal; none if it was deleted already.
    fn delete_one(&self, token: &str, request: &str) -> Result<Option<Vec<u8>>> {
        if self.status(token)? == "D" {
            return Ok(None);
        }
        let response = self.call(&Method::DELETE, Some(token), |builder| {
            let part = multipart::Part::bytes(request.as_bytes().to_vec()).file_name("delete.xml");
            builder.multipart(Form::new().part("PARAMFILE", part))
        })?;
        let reply = Received::read(response)?;
        match reply.status {
            200 | 201 if Receipt::read(&reply.bytes).is_some() => Ok(Some(reply.bytes)),
            400 if receipt::refusal(&reply.bytes).is_some() => Ok(Some(reply.bytes)),
            _ => Err(reply.unexpected().into()),
        }
    }
}

fn deletion(part: &Part) -> String {
    let sent = xml::parse_str(&part.parameters).ok();
    let as_sent = |name: &str| {
        sent.as_ref()
            .map(|root| root.text_at(name))
            .unwrap_or_default()
    };
    Element::new("parameters")
        .field(POLICY, as_sent(POLICY))
        .field(PATH, as_sent(PATH))
        .to_utf8()
}
