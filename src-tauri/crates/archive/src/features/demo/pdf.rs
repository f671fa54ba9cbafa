//! A one-page PDF, for sample documents.

use std::fmt::Write;

/// Characters beyond Latin-1 come out as question marks.
pub fn pdf(title: &str, lines: &[&str]) -> Vec<u8> {
    let mut content = format!(
        "BT /F1 18 Tf 64 760 Td ({}) Tj /F1 11 Tf 0 -20 Td 18 TL",
        literal(title)
    );
    for line in lines {
        let _ = write!(content, " ({}) '", literal(line));
    }
    content.push_str(" ET");
    let objects = [
        "<< /Type /Catalog /Pages 2 0 R >>".to_owned(),
        "<< /Type /Pages /Kids [3 0 R] /Count 1 >>".to_owned(),
        "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Contents 4 0 R /Resources << /Font << /F1 5 0 R >> >> >>".to_owned(),
        format!("<< /Length {} >>\nstream\n{content}\nendstream", content.len()),
        "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>".to_owned(),
    ];
    let (mut file, mut table) = ("%PDF-1.4\n".to_owned(), "0000000000 65535 f \n".to_owned());
    for (index, object) in objects.iter().enumerate() {
        let _ = writeln!(table, "{:010} 00000 n ", file.len());
        let _ = writeln!(file, "{} 0 obj\n{object}\nendobj", index + 1);
    }
    let (start, size) = (file.len(), objects.len() + 1);
    let _ = writeln!(
        file,
        "xref\n0 {size}\n{table}trailer\n<< /Size {size} /Root 1 0 R >>\nstartxref\n{start}\n%%EOF"
    );
    file.into_bytes()
}

fn literal(text: &str) -> String {
    let escaped = |c: char| match u8::try_from(if c == '’' { '\'' } else { c }) {
        Ok(byte) if byte.is_ascii_alphanumeric() || byte == b' ' => char::from(byte).to_string(),
        Ok(byte) => format!("\\{byte:03o}"),
        Err(_) => "?".to_owned(),
    };
    text.chars().map(escaped).collect()
}
