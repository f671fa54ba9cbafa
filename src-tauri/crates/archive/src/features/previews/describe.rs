//! Says what a file is. It needs no archive.

use std::fs::File;
use std::io::{self, Read, Seek};
use std::path::Path;

use faldone_formats::content::{self, Content, ContentKind, Party, Signature, SignatureKind};
use faldone_formats::digest::copy_hashed;
use faldone_formats::identify::identify;
use faldone_model::{Error, Result};

use super::types::{FileDescription, InvoiceView, MailView, PartyView, Signer};
use crate::kernel::{Kernel, disk};

const MAX_BODY_CHARACTERS: usize = 200_000;

pub fn describe_path(path: &Path) -> Result<FileDescription> {
    let describe = || {
        let mut file = File::open(path)?;
        let (size, sha256) = copy_hashed(&mut file, &mut io::sink())?;
        let format = identify(&mut file, &disk::name_of(path))?.format;
        Ok(description(
            content_of(&mut file, size, &format)?,
            sha256,
            size,
            format,
        ))
    };
    describe().map_err(|error| Error::usage(disk::problem(path, &error)))
}

pub(crate) fn describe_file(kernel: &Kernel, sha256: &str) -> Result<FileDescription> {
    kernel.store.open(sha256)?;
    describe_path(&kernel.store.path(sha256)?)
}

/// Whether a file may have something to say of itself, and can be read whole to learn it.
pub(crate) fn has_content(size: u64, format: &str) -> bool {
    size <= content::MAX_BYTES
        && (format.ends_with("P7M") || ["PDF", "XML", "EML", "TSR"].contains(&format))
}

fn content_of(file: &mut File, size: u64, format: &str) -> io::Result<Content> {
    if !has_content(size, format) {
        return Ok(Content::default());
    }
    let mut bytes = Vec::new();
    file.rewind()?;
    file.read_to_end(&mut bytes)?;
    Ok(content::read(&bytes, format))
}

fn description(content: Content, sha256: String, size: u64, format: String) -> FileDescription {
    let signers = content.signatures.into_iter().map(signer).collect();
    let mut description = FileDescription {
        sha256,
        size,
        format,
        pdf_a: content.pdf_a,
        signers,
        invoices: Vec::new(),
        mail: None,
        sdi: None,
    };
    let party = |party: &Party| PartyView {
        name: party.name(),
        codice_fiscale: party.codice_fiscale.clone(),
        partita_iva: party.partita_iva.clone(),
    };
    match content.kind {
        ContentKind::Fattura(fattura) => {
            description
                .invoices
                .extend(fattura.invoices.into_iter().map(|invoice| {
                    InvoiceView {
                        tipo: invoice.tipo,
                        numero: invoice.numero,
                        data: invoice.data,
                        divisa: invoice.divisa,
                        totale: invoice.totale,
                        causale: invoice.causale,
                        fornitore: party(&fattura.supplier),
                        cliente: party(&fattura.customer),
                        lines: invoice
                            .lines
                            .into_iter()
                            .map(|line| (line.descrizione, line.importo))
                            .collect(),
                    }
                }))
        }
        ContentKind::Mail(mail) => {
            description.mail = Some(MailView {
                is_pec: mail.is_pec,
                subject: mail.subject,
                date: mail.date,
                from: mail.from,
                to: mail.to,
                body: mail.body.chars().take(MAX_BODY_CHARACTERS).collect(),
                attachments: mail
                    .attachments
                    .into_iter()
                    .map(|attachment| attachment.name)
                    .collect(),
            });
        }
        ContentKind::Sdi(message) => description.sdi = Some(message.identificativo),
        ContentKind::DetachedSignature | ContentKind::Timestamp | ContentKind::Other => {}
    }
    description
}

fn signer(signature: Signature) -> Signer {
    let kind = match signature.kind {
        SignatureKind::Cades => "CAdES",
        SignatureKind::Pades => "PAdES",
        SignatureKind::Xades => "XAdES",
        SignatureKind::Timestamp => "TSR",
    };
    Signer {
        kind: kind.to_owned(),
        name: signature.signer,
        issuer: signature.issuer,
        signed_at: signature.signed_at,
        valid_from: signature.valid_from,
        valid_to: signature.valid_to,
        matches: signature.matches,
    }
}
