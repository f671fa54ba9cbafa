//! Downloads distribution packages, and compares them with what was sent.

use std::io::{self, Cursor, Read, Seek, Write};

use faldone_formats::digest::sha256_hex;
use faldone_formats::xml::{self, Element};
use faldone_model::rapporto::Comparison;
use faldone_model::{Error, Message, Result};

use super::client::{Client, Reply};
use super::codes::{self, Advice};
use super::places;
use crate::http::Failure;
use crate::{Inspection, Package, RetrievalKind, Retry, retrieval};

const VERSION: &str = "1.2";
const ZIP_SIGNATURE: &[u8] = b"PK";
const MAX_RECEIPT_BYTES: u64 = 64 * 1024 * 1024;

impl Client {
    /// `index` is the SIP that submitted the unit: it says whose unit it is, and which.
    pub(super) fn download(
        &self,
        index: &Element,
        kind: RetrievalKind,
        out: &mut dyn Write,
    ) -> Result<(), Failure> {
        let service = match kind {
            RetrievalKind::Files => "RecDIPUnitaDocumentariaSync",
            RetrievalKind::Rapporti => "RecDIPRapportiVersSync",
            RetrievalKind::Esibizione => "RecDIPEsibizioneSync",
            RetrievalKind::Aip => "RecAIPUnitaDocumentariaSync",
        };
        let copied = |name: &str, parent: &str, fields: &[&str]| {
            let fields = fields.iter().map(|field| {
                Element::leaf(
                    *field,
                    index.text_at(&format!("Intestazione/{parent}/{field}")),
                )
            });
            Element::new(name).with_all(fields)
        };
        let request = Element::new("Recupero")
            .field("Versione", VERSION)
            .with(
                copied("Versatore", "Versatore", &["Ambiente", "Ente", "Struttura"])
                    .field("UserID", self.settings.user_id.trim()),
            )
            .with(copied(
                "Chiave",
                "Chiave",
                &["Numero", "Anno", "TipoRegistro"],
            ));
        let mut response = self.post_with_password(
            self.settings.recupero(service),
            VERSION,
            &request.to_ascii(),
            None,
        )?;
        let status = response.status().as_u16();
        let cut = |error: io::Error| {
            Failure::unanswered(Message::new("problem-reply-cut").with("detail", error))
        };
        let mut head = Vec::new();
        (&mut response)
            .take(ZIP_SIGNATURE.len() as u64)
            .read_to_end(&mut head)
            .map_err(cut)?;
        let mut body = head.as_slice().chain(response);
        if status == 200 && head == ZIP_SIGNATURE {
            return io::copy(&mut body, out).map(drop).map_err(cut);
        }
        let reply = Reply::read(status, body)?;
        Err(match codes::advice(reply.code()) {
            Advice::Login => Failure::undelivered(reply.quoted("problem-login"), Retry::AfterPause),
            Advice::Later | Advice::Fault => {
                Failure::undelivered(reply.quoted("problem-package-not-ready"), Retry::Later)
            }
            Advice::Account | Advice::Correct => {
                Failure::undelivered(reply.quoted("problem-package-refused"), Retry::ByHand)
            }
        })
    }

    pub(super) fn download_receipts(&self, index: &Element) -> Result<Vec<Vec<u8>>, Failure> {
        let mut zip = Vec::new();
        self.download(index, RetrievalKind::Rapporti, &mut zip)?;
        let read = || -> io::Result<Vec<Vec<u8>>> {
            let mut archive = zip::ZipArchive::new(Cursor::new(zip))?;
            let mut receipts = vec![Vec::new(); archive.len()];
            for (position, receipt) in receipts.iter_mut().enumerate() {
                archive
                    .by_index(position)?
                    .take(MAX_RECEIPT_BYTES)
                    .read_to_end(receipt)?;
            }
            Ok(receipts)
        };
        read().map_err(|error| {
            Failure::unanswered(Message::new("error-damaged-package").with("detail", error))
        })
    }
}

/// A package that failed half way can be a sound ZIP, so what is absent counts too.
pub(crate) fn inspect(
    zip: impl Read + Seek,
    kind: RetrievalKind,
    sent: &Package,
    rapporto: &[u8],
) -> Result<Inspection> {
    let mut entries = retrieval::entries(zip)?;
    let mut comparisons = Vec::new();
    if kind != RetrievalKind::Rapporti {
        let index = xml::parse_str(&sent.index).map_err(|error| {
            Error::fault(Message::new("problem-damaged-index").with("detail", error))
        })?;
        for (place, file) in places::of_files(&index, sent) {
            let mark = format!("{}.", place.replace(':', "_"));
            let named = entries.iter_mut().filter(|entry| {
                entry.name.contains(&mark) && !entry.name.starts_with("FileTrasformati/")
            });
            let entry = named.min_by_key(|entry| entry.sha256 != file.sha256);
            let theirs = entry.as_ref().map_or("", |entry| &entry.sha256);
            comparisons.push(Comparison::of_hash(
                Message::literal(&file.name),
                &file.sha256,
                theirs,
            ));
            if let Some(entry) = entry {
                entry.original_name = Some(file.name.clone());
            }
        }
    }
    if kind != RetrievalKind::Files {
        let ours = sha256_hex(rapporto);
        let receipts = entries
            .iter()
            .filter(|entry| entry.sha256 == ours || entry.name.ends_with("RdV.xml"));
        let theirs = receipts
            .min_by_key(|entry| entry.sha256 != ours)
            .map_or("", |entry| &entry.sha256);
        comparisons.push(Comparison::of_hash(
            Message::new("compared-rapporto"),
            &ours,
            theirs,
        ));
    }
    Ok(Inspection {
        entries,
        comparisons,
    })
}
