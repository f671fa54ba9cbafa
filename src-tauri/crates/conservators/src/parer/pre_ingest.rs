//! A unit that is too large for the synchronous service. A person uploads its ZIP to Ping, which
//! passes it on to Sacer, and its rapporto is then fetched from there.

use std::io::{self, Write};

use faldone_model::{Argument, Error, Message, Result};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use super::client::Client;
use super::compare;
use super::submit::{parsed, subject_of};
use crate::{Evidence, Files, Package, Polled, Verdict, is_not_held};

/// Until the new unit arrives, ParER answers about an annulled one that had the same key.
const ANNULLED: &str = "UD-012-002";

/// In Ping's layout `ZIP_CON_XML_SACER`: one folder, named after the key, with the index and
/// each file under its component's id.
pub(super) fn write_zip(package: &Package, files: &dyn Files, out: &mut dyn Write) -> Result<()> {
    let key = subject_of(package, &parsed(package)?).key;
    let parts = [
        key.registro.as_deref().unwrap_or_default(),
        &key.anno,
        &key.numero,
    ];
    if parts.iter().any(|part| part.contains(['/', '\\', '^'])) {
        return Err(Error::refusal(
            Message::new("error-key-unfit-for-ping").with("key", &key),
        ));
    }
    let folder = parts.join("^");
    let write = || -> io::Result<()> {
        // A stored entry needs its size before its content, which a stream does not give.
        let options = SimpleFileOptions::default()
            .compression_method(CompressionMethod::Deflated)
            .compression_level(Some(1));
        let mut zip = ZipWriter::new_stream(out);
        zip.start_file(format!("{folder}/{folder}.xml"), options)?;
        zip.write_all(package.index.as_bytes())?;
        for file in &package.files {
            zip.start_file(
                format!("{folder}/{}", file.id),
                options.large_file(file.size >= i32::MAX as u64),
            )?;
            io::copy(&mut files.open(file)?, &mut zip)?;
        }
        Ok(zip.finish().map(drop)?)
    };
    write().map_err(|error| {
        Error::fault(
            Message::new("error-file")
                .with("path", format!("{folder}.zip"))
                .with("detail", error),
        )
    })
}

impl Client {
    pub(super) fn ask_after_pre_ingest(&self, package: &Package) -> Result<Polled> {
        let index = parsed(package)?;
        let is_annulled = |error: &Error| {
            error.message.args.get("code") == Some(&Argument::Text(ANNULLED.to_owned()))
        };
        let found = match self.own_receipt(package, &index).map_err(Error::from) {
            Err(error) if is_not_held(&error) || is_annulled(&error) => None,
            other => other?,
        };
        let Some((document, receipt, mut rapporto)) = found else {
            return Ok(Polled::Waiting(Message::new("event-pre-ingest-awaited")));
        };
        rapporto.comparisons = compare::unita(package, &index, &receipt);
        rapporto.notes.push(Message::new("note-through-pre-ingest"));
        let evidence = Evidence {
            rapporto,
            reply: document.clone(),
            document: Some(document),
        };
        Ok(Polled::Settled(Box::new(Verdict::Stored(evidence))))
    }
}
