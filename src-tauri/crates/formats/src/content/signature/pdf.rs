//! The signatures and document timestamps of a PDF.

use memchr::memmem;

use super::{Signature, SignatureKind, of_envelope};

const MAX_PDF_SIGNATURES: usize = 100;

/// Each signature covers two ranges of the file, and lies between them in hexadecimal.
pub(in crate::content) fn pades(pdf: &[u8]) -> Vec<Signature> {
    let read = |at: usize| {
        let list = String::from_utf8_lossy(&pdf[at..pdf.len().min(at + 128)]).into_owned();
        let numbers = list
            .split_once('[')?
            .1
            .split_once(']')?
            .0
            .split_whitespace();
        let [start, length, resume, rest] = numbers
            .map(|n| n.parse().ok())
            .collect::<Option<Vec<usize>>>()?[..]
        else {
            return None;
        };
        let end = start.checked_add(length)?;
        let digits: Vec<u8> = pdf
            .get(end..resume)?
            .iter()
            .copied()
            .filter(u8::is_ascii_hexdigit)
            .collect();
        let covered = [
            pdf.get(start..end)?,
            pdf.get(resume..resume.checked_add(rest)?)?,
        ]
        .concat();
        let mut found = of_envelope(
            &hex::decode(digits).ok()?,
            SignatureKind::Pades,
            Some(&covered),
        );
        if let Some(own) = found.first_mut().filter(|own| own.signed_at.is_empty()) {
            own.signed_at = stated_time(&pdf[..end], &pdf[resume..]).unwrap_or_default();
        }
        Some(found)
    };
    memmem::find_iter(pdf, b"/ByteRange")
        .take(MAX_PDF_SIGNATURES)
        .filter_map(read)
        .flatten()
        .collect()
}

/// PAdES puts the time in the entry `M` of the object that holds the signature, which lies between
/// `before` and `after`.
fn stated_time(before: &[u8], after: &[u8]) -> Option<String> {
    let object = [
        &before[memmem::rfind(before, b" obj")?..],
        &after[..memmem::find(after, b"endobj")?],
    ]
    .concat();
    let date = memmem::find_iter(&object, b"/M")
        .find_map(|at| object[at + 2..].trim_ascii_start().strip_prefix(b"(D"))?;
    let date = std::str::from_utf8(&date[..memchr::memchr(b')', date)?])
        .ok()
        .filter(|date| date.is_ascii())?;
    // Some writers put every sign of punctuation as an octal escape.
    let signs = [
        (r"\072", ":"),
        (r"\053", "+"),
        (r"\055", "-"),
        (r"\047", "'"),
    ];
    let date = signs.iter().fold(date.to_owned(), |date, (escape, sign)| {
        date.replace(escape, sign)
    });
    let (at, zone) = date
        .strip_prefix(':')?
        .split_at_checked("YYYYMMDDHHMMSS".len())?;
    at.bytes().all(|byte| byte.is_ascii_digit()).then_some(())?;
    let digits: String = zone.chars().filter(char::is_ascii_digit).collect();
    // A time with no zone is no instant, and none is made up for it.
    let zone = match zone.chars().next()? {
        'Z' => "+00:00".to_owned(),
        sign @ ('+' | '-') => format!(
            "{sign}{}:{}",
            digits.get(..2)?,
            digits.get(2..4).unwrap_or("00")
        ),
        _ => return None,
    };
    Some(format!(
        "{}-{}-{}T{}:{}:{}{zone}",
        &at[..4],
        &at[4..6],
        &at[6..8],
        &at[8..10],
        &at[10..12],
        &at[12..]
    ))
}
