//! What several groups of tests need.

use std::io::{Cursor, Write};
use std::path::PathBuf;

use faldone_formats::xml::Element;
use fastrand::Rng;
use zip::write::SimpleFileOptions;

/// The third-party material, or `None` after saying that `what` is skipped.
pub fn reference(what: &str) -> Option<PathBuf> {
    let folder = std::env::var_os("FALDONE_REFERENCE_DIR").filter(|value| !value.is_empty());
    if folder.is_none() {
        // Written past the test harness, which hides the output of a passing test.
        let notice = format!("skipped: {what}; FALDONE_REFERENCE_DIR is not set\n");
        std::io::stderr().write_all(notice.as_bytes()).unwrap();
    }
    folder.map(PathBuf::from)
}

pub fn zipped(entries: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for (name, content) in entries {
        zip.start_file(*name, stored).unwrap();
        zip.write_all(content.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

pub fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

/// The same bytes with one changed, or cut short.
pub fn damaged(bytes: &[u8], rng: &mut Rng) -> Vec<u8> {
    let (mut bytes, at) = (bytes.to_vec(), rng.usize(..bytes.len()));
    if rng.u8(..4) == 0 {
        bytes.truncate(at);
    } else {
        bytes[at] = rng.u8(..);
    }
    bytes
}

pub fn awkward_text(rng: &mut Rng) -> String {
    let pieces = [
        "a", "è", "’", "€", "😀", "&", "<", "]]>", "\"", "'", " ", "\t", "\n", "\r", "\u{85}",
    ];
    (0..rng.usize(1..6))
        .map(|_| rng.choice(pieces).unwrap())
        .collect()
}

/// A tree with awkward text, and with namespaces that are used, unused and redeclared.
pub fn awkward_tree(rng: &mut Rng, depth: usize) -> Element {
    let name = rng.choice(["A", "B", "p:A", "q:B"]).unwrap();
    let mut element = match depth {
        0 => Element::leaf(name, awkward_text(rng)),
        _ => Element::new(name).with_all((0..rng.usize(..4)).map(|_| awkward_tree(rng, depth - 1))),
    };
    for attribute in ["z", "q:b", "a", "p:c", "xml:lang"] {
        if rng.u8(..4) == 0 {
            element = element.attr(attribute, awkward_text(rng));
        }
    }
    for binding in ["xmlns", "xmlns:q", "xmlns:p", "xmlns:unused"] {
        if depth == 3 || rng.u8(..5) == 0 {
            element = element.attr(
                binding,
                rng.choice(["urn:x:1", "urn:x:2", "urn:x:3"]).unwrap(),
            );
        }
    }
    element
}
