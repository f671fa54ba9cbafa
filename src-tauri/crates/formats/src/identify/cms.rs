//! Just enough of CMS SignedData (RFC 5652) to see what an envelope holds.
//!
//! The input is only the beginning of a file, which an ASN.1 library would refuse.

use base64::Engine;
use base64::engine::general_purpose::{GeneralPurpose, NO_PAD};

const INTEGER: u8 = 0x02;
const OCTETS: u8 = 0x04;
const OID: u8 = 0x06;
const CHUNKED_OCTETS: u8 = 0x24;
const SEQUENCE: u8 = 0x30;
const SET: u8 = 0x31;
const EXPLICIT_0: u8 = 0xA0;
/// 1.2.840.113549.1.7.2
const SIGNED_DATA: &[u8] = &[0x2A, 0x86, 0x48, 0x86, 0xF7, 0x0D, 0x01, 0x07, 0x02];
/// 1.2.840.113549.1.9.16.1.4 and .31
const TIMESTAMP_INFO: &[u8] = &[
    0x2A, 0x86, 0x48, 0x86, 0xF7, 0x0D, 0x01, 0x09, 0x10, 0x01, 0x04,
];
const TIMESTAMPED_DATA: &[u8] = &[
    0x2A, 0x86, 0x48, 0x86, 0xF7, 0x0D, 0x01, 0x09, 0x10, 0x01, 0x1F,
];
const MAX_NESTING: usize = 16;

/// The beginning of the content inside all envelopes; empty for a detached
/// signature, and `None` if `head` does not begin an envelope.
pub(super) fn innermost_content(head: &[u8]) -> Option<Vec<u8>> {
    std::iter::successors(content(head), |outer| content(outer))
        .take(MAX_NESTING)
        .last()
}

/// Each envelope in its binary form and with its content, from the outermost in.
pub(crate) fn envelopes(file: &[u8]) -> impl Iterator<Item = (Vec<u8>, Vec<u8>)> {
    let binary = |bytes: &[u8]| match binary_content(bytes) {
        Some(inner) => Some((bytes.to_vec(), inner)),
        None => from_base64(bytes)
            .and_then(|decoded| binary_content(&decoded).map(|inner| (decoded, inner))),
    };
    let layers = std::iter::successors(binary(file), move |(_, inner)| binary(inner));
    layers.take(MAX_NESTING)
}

/// The signed token of an RFC 3161 reply, which follows its status, or a token by itself.
pub(crate) fn timestamp_token(file: &[u8]) -> Option<&[u8]> {
    let mut ber = Ber(file);
    let token = ber
        .enter(SEQUENCE)
        .and_then(|_| ber.value(SEQUENCE))
        .map_or(file, |_| ber.0);
    let mut ber = Ber(token);
    ber.enter(SEQUENCE)?;
    (ber.value(OID)? == SIGNED_DATA).then_some(())?;
    ber.enter(EXPLICIT_0)?;
    ber.enter(SEQUENCE)?;
    ber.value(INTEGER)?;
    ber.value(SET)?;
    ber.enter(SEQUENCE)?;
    (ber.value(OID)? == TIMESTAMP_INFO).then_some(token)
}

/// RFC 5544: a file together with its timestamps.
pub(super) fn is_timestamped_data(head: &[u8]) -> bool {
    let mut ber = Ber(head);
    ber.enter(SEQUENCE).and_then(|_| ber.value(OID)) == Some(TIMESTAMPED_DATA)
}

fn content(head: &[u8]) -> Option<Vec<u8>> {
    binary_content(head).or_else(|| binary_content(&from_base64(head)?))
}

fn binary_content(head: &[u8]) -> Option<Vec<u8>> {
    let mut ber = Ber(head);
    ber.enter(SEQUENCE)?;
    (ber.value(OID)? == SIGNED_DATA).then(|| encapsulated(ber).unwrap_or_default())
}

fn encapsulated(mut ber: Ber<'_>) -> Option<Vec<u8>> {
    ber.enter(EXPLICIT_0)?;
    ber.enter(SEQUENCE)?;
    ber.value(INTEGER)?;
    ber.value(SET)?;
    let length = ber.enter(SEQUENCE)?;
    // Without this limit the certificates of a detached signature would pass for content.
    let mut ber = Ber(ber.take(length.unwrap_or(usize::MAX)));
    ber.value(OID)?;
    ber.enter(EXPLICIT_0)?;
    let mut content = Vec::new();
    loop {
        match ber.header() {
            Some((CHUNKED_OCTETS, _)) => {}
            Some((OCTETS, Some(length))) => content.extend_from_slice(ber.take(length)),
            _ => return Some(content),
        }
    }
}

fn from_base64(head: &[u8]) -> Option<Vec<u8>> {
    let head = head
        .strip_prefix(b"\xEF\xBB\xBF")
        .unwrap_or(head)
        .trim_ascii_start();
    let body = match head.strip_prefix(b"-----BEGIN") {
        Some(rest) => &rest[memchr::memmem::find(rest, b"-----")? + 5..],
        None => head,
    };
    // The tag of a SEQUENCE always encodes to this letter.
    body.trim_ascii_start().strip_prefix(b"M")?;
    let mut digits: Vec<u8> = body
        .iter()
        .copied()
        .filter(|byte| !byte.is_ascii_whitespace())
        .take_while(|byte| byte.is_ascii_alphanumeric() || b"+/".contains(byte))
        .collect();
    // The padding is gone, and a beginning may stop anywhere.
    digits.truncate(digits.len() - usize::from(digits.len() % 4 == 1));
    let lenient = NO_PAD.with_decode_allow_trailing_bits(true);
    GeneralPurpose::new(&base64::alphabet::STANDARD, lenient)
        .decode(digits)
        .ok()
}

/// The unread part of a BER encoding. A length of `None` is indefinite.
struct Ber<'a>(&'a [u8]);

impl<'a> Ber<'a> {
    fn take(&mut self, count: usize) -> &'a [u8] {
        let (taken, rest) = self.0.split_at(count.min(self.0.len()));
        self.0 = rest;
        taken
    }

    fn header(&mut self) -> Option<(u8, Option<usize>)> {
        let &[tag, first] = self.take(2) else {
            return None;
        };
        let length = match first {
            0..0x80 => Some(usize::from(first)),
            0x80 => None,
            _ => Some(
                self.take(usize::from(first & 0x7F))
                    .iter()
                    .fold(0usize, |length, byte| {
                        length
                            .saturating_mul(256)
                            .saturating_add(usize::from(*byte))
                    }),
            ),
        };
        Some((tag, length))
    }

    fn enter(&mut self, expected: u8) -> Option<Option<usize>> {
        self.header()
            .filter(|(tag, _)| *tag == expected)
            .map(|(_, length)| length)
    }

    /// Steps over a value, returning its bytes if its length is definite.
    fn value(&mut self, expected: u8) -> Option<&'a [u8]> {
        if let Some(length) = self.enter(expected)? {
            return Some(self.take(length));
        }
        let mut open = 1usize;
        while open > 0 {
            match self.header()? {
                (0, _) => open -= 1,
                (_, None) => open += 1,
                (_, Some(length)) => _ = self.take(length),
            }
        }
        Some(&[])
    }
}
