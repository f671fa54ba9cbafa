//! Writing a package as a ZIP, with the faults that damage one.

use std::fs::File;
use std::io::{self, Read, Seek, Write};
use std::path::PathBuf;

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, ZipWriter};

use crate::parer::Fault;
use crate::parer::call::Call;

pub(super) struct Entry {
    pub name: String,
    pub source: Source,
}

pub(super) enum Source {
    File(PathBuf),
    Text(String),
}

/// A nameless file, positioned at its start.
pub(super) fn write(call: &Call, entries: Vec<Entry>, damage: Option<Fault>) -> io::Result<File> {
    let date = DateTime::from_date_and_time(2000, 1, 1, 0, 0, 0).map_err(io::Error::other)?;
    let options = SimpleFileOptions::default()
        .compression_method(CompressionMethod::Deflated)
        .compression_level(Some(1))
        .last_modified_time(date);
    let mut zip = ZipWriter::new(tempfile::tempfile_in(&call.dir)?);
    for (index, entry) in entries.into_iter().enumerate() {
        let fault = damage.filter(|_| index == 0);
        if fault == Some(Fault::MissingEntry) {
            continue;
        }
        let (size, mut content): (u64, Box<dyn Read>) = match entry.source {
            Source::File(path) => (path.metadata()?.len(), Box::new(File::open(path)?)),
            Source::Text(text) => (text.len() as u64, Box::new(io::Cursor::new(text))),
        };
        zip.start_file(
            entry.name,
            options.large_file(size > u64::from(u32::MAX / 2)),
        )?;
        if fault == Some(Fault::AlteredFile) {
            let mut first = [0];
            content.read_exact(&mut first)?;
            zip.write_all(&[first[0] ^ 1])?;
        }
        io::copy(&mut content, &mut zip)?;
    }
    let mut file = zip.finish()?;
    if damage == Some(Fault::TruncatedZip) {
        file.set_len(file.metadata()?.len() / 2)?;
    }
    file.rewind()?;
    Ok(file)
}
