//! The signed index that answers each call, and the bundle of them that is a unit's rapporto.

use std::io::{self, Cursor, Read, Write};

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use faldone_formats::identify::signed_content;
use faldone_formats::xml::{self, Element};
use faldone_formats::{content, file_name};
use faldone_model::rapporto::{Comparison, Outcome, Remark};
use faldone_model::{Message, Rapporto, Severity};
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use crate::PackageFile;

pub(super) struct Receipt {
    pub bytes: Vec<u8>,
    pub token: String,
    index: Element,
    /// False only if a signature was checked and does not match.
    is_intact: bool,
}

fn descendants(element: &Element) -> Vec<&Element> {
    std::iter::once(element)
        .chain(element.elements().flat_map(descendants))
        .collect()
}

impl Receipt {
    pub fn read(bytes: &[u8]) -> Option<Receipt> {
        let index = xml::parse(&signed_content(bytes)?).ok()?;
        let token = match index.local_name() {
            "PIndex" => index.text_at("SelfDescription/ID"),
            "IdC" => {
                let mut inside = descendants(index.at("VdC/MoreInfo")?).into_iter();
                inside
                    .find(|one| one.attribute("key") == Some("token"))?
                    .text()
                    .trim()
                    .to_owned()
            }
            _ => return None,
        };
        let signatures = content::read(bytes, "P7M").signatures;
        (!token.is_empty()).then(|| Receipt {
            is_intact: signatures.iter().all(|one| one.matches != Some(false)),
            bytes: bytes.to_vec(),
            token,
            index,
        })
    }

    pub fn text(&self) -> String {
        self.index.to_utf8()
    }

    pub fn issued_at(&self) -> String {
        self.index.text_at("Process/TimeReference/TimeInfo")
    }

    /// Where InfoCert puts a file's hash is unknown, so any value of the index may be it.
    pub fn compare(&self, file: &PackageFile) -> Comparison {
        let as_hex = |element: &Element| {
            let text: String = element.text().split_whitespace().collect();
            let decoded = hex::decode(&text)
                .ok()
                .or_else(|| BASE64_STANDARD.decode(&text).ok());
            decoded.filter(|bytes| bytes.len() == 32).map(hex::encode)
        };
        let hashes: Vec<String> = descendants(&self.index)
            .into_iter()
            .filter_map(as_hex)
            .collect();
        let theirs = hashes
            .iter()
            .find(|hash| **hash == file.sha256)
            .or(hashes.last());
        let theirs = theirs.filter(|_| self.is_intact).map_or("", String::as_str);
        let label = match self.is_intact {
            true => Message::literal(&file.name),
            false => Message::new("compared-broken-receipt").with("name", &file.name),
        };
        Comparison::of_hash(label, &file.sha256, theirs).at(&self.token)
    }
}

/// One ZIP of every receipt, byte for byte, in the order of the package's files.
pub(super) fn bundle(receipts: &[Receipt]) -> io::Result<Vec<u8>> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (receipt, number) in receipts.iter().zip(1..) {
        let name = file_name::portable(&format!("{number:03}-{}.xml.p7m", receipt.token));
        zip.start_file(name, SimpleFileOptions::default())?;
        zip.write_all(&receipt.bytes)?;
    }
    Ok(zip.finish()?.into_inner())
}

pub(super) fn unbundle(bundle: &[u8]) -> Option<Vec<Receipt>> {
    let mut zip = ZipArchive::new(Cursor::new(bundle)).ok()?;
    let receipt = |position: usize| {
        let mut bytes = Vec::new();
        zip.by_index(position).ok()?.read_to_end(&mut bytes).ok()?;
        Receipt::read(&bytes)
    };
    let count = ZipArchive::new(Cursor::new(bundle)).ok()?.len();
    (0..count).map(receipt).collect()
}

/// The code and the words of an `error` reply. Codes are opaque.
pub(super) fn refusal(bytes: &[u8]) -> Option<Remark> {
    let root = xml::parse(bytes).ok()?;
    (root.local_name() == "error" && root.child("code").is_some()).then(|| Remark {
        severity: Severity::Error,
        code: root.text_at("code"),
        text: root.text_at("description"),
        explanation: None,
        path: None,
    })
}

/// A receipt or a refusal that was saved to a file.
pub(crate) fn read_reply(bytes: &[u8]) -> Option<Rapporto> {
    let refused = || {
        refusal(bytes).map(|remark| Rapporto {
            remarks: vec![remark],
            ..Rapporto::new(Outcome::Negative)
        })
    };
    let receipt = Receipt::read(bytes).filter(|receipt| receipt.is_intact);
    let received = receipt.map(|receipt| Rapporto {
        issued_at: receipt.issued_at(),
        urn: receipt.token,
        ..Rapporto::new(Outcome::Positive)
    });
    received.or_else(refused)
}
