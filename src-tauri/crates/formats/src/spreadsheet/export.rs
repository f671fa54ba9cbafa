//! CSV that an Italian spreadsheet program opens as it is.

use std::io::{self, Write};

/// With a byte order mark and semicolons. A cell that would be taken for a formula is made text.
pub struct CsvWriter<W: Write>(csv::Writer<W>);

impl<W: Write> CsvWriter<W> {
    pub fn new(mut out: W) -> io::Result<Self> {
        out.write_all("\u{FEFF}".as_bytes())?;
        let mut builder = csv::WriterBuilder::new();
        builder
            .delimiter(b';')
            .terminator(csv::Terminator::CRLF)
            .flexible(true);
        Ok(CsvWriter(builder.from_writer(out)))
    }

    pub fn row(&mut self, cells: impl IntoIterator<Item = impl AsRef<str>>) -> io::Result<()> {
        let cells = cells.into_iter().map(|text| {
            let text = text.as_ref();
            let is_formula = text
                .trim_start()
                .starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
                || text.starts_with(['\t', '\r', '\n']);
            format!("{}{text}", if is_formula { "'" } else { "" })
        });
        self.0
            .write_record(cells)
            .map_err(|error| match error.into_kind() {
                csv::ErrorKind::Io(error) => error,
                _ => io::ErrorKind::InvalidData.into(),
            })
    }

    pub fn finish(mut self) -> io::Result<()> {
        self.0.flush()
    }
}

pub fn write_csv(rows: &[Vec<String>]) -> Vec<u8> {
    let mut bytes = Vec::new();
    // Writing to memory cannot fail.
    let _ = CsvWriter::new(&mut bytes).and_then(|mut sheet| {
        rows.iter().try_for_each(|row| sheet.row(row))?;
        sheet.finish()
    });
    bytes
}
