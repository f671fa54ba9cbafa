//! CSV that an Italian spreadsheet program opens as it is.

/// With a byte order mark and semicolons. A cell that would be taken for a formula is made text.
pub fn write_csv(rows: &[Vec<String>]) -> Vec<u8> {
    let cell = |text: &String| {
        let is_formula = text
            .trim_start()
            .starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
            || text.starts_with(['\t', '\r', '\n']);
        format!("{}{text}", if is_formula { "'" } else { "" })
    };
    let mut builder = csv::WriterBuilder::new();
    builder
        .delimiter(b';')
        .terminator(csv::Terminator::CRLF)
        .flexible(true);
    let mut writer = builder.from_writer("\u{FEFF}".as_bytes().to_vec());
    // Writing to memory cannot fail.
    let _ = rows
        .iter()
        .try_for_each(|row| writer.write_record(row.iter().map(cell)));
    writer.into_inner().unwrap_or_default()
}
