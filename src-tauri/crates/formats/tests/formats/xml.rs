//! Reading in any encoding, and writing so that none can spoil the text.

use faldone_formats::canonical::exclusive;
use faldone_formats::xml::{self, Element, MAX_DEPTH, XmlError};
use fastrand::Rng;

use crate::support::{awkward_text, awkward_tree, damaged, utf16};

fn declared(encoding: &str, content: &[u8]) -> Vec<u8> {
    let opening = format!("<?xml version='1.0' encoding='{encoding}'?><a>");
    [opening.as_bytes(), content, b"</a>"].concat()
}

#[test]
fn the_mark_or_the_declaration_gives_the_encoding() {
    for (bytes, text) in [
        ("<a>è€</a>".into(), "è€"),
        ("\u{FEFF}<a>è€</a>".into(), "è€"),
        (utf16("\u{FEFF}<a>è😀</a>", u16::to_le_bytes), "è😀"),
        (
            utf16(
                "<?xml version='1.0' encoding='UTF-16'?><a>è</a>",
                u16::to_be_bytes,
            ),
            "è",
        ),
        (declared("windows-1252", b"\xE8\x80"), "è€"),
        (declared("ISO-8859-15", b"\xE8\xA4"), "è€"),
        // Not the euro sign: an XML processor takes Latin-1 at its word.
        (declared("ISO-8859-1", b"\xE8\x80"), "è\u{80}"),
    ] {
        assert_eq!(xml::parse(&bytes).unwrap().text(), text);
    }
}

#[test]
fn a_false_encoding_is_refused_rather_than_patched() {
    for encoding in ["UTF-8", "US-ASCII", "UTF-16", "inventata"] {
        let refusal = XmlError::Encoding {
            encoding: encoding.into(),
        };
        assert_eq!(xml::parse(&declared(encoding, b"\xE8")), Err(refusal));
    }
}

#[test]
fn what_is_not_well_formed_is_refused_with_its_line() {
    for fault in [
        "<b>",
        "<b></c>",
        "&",
        "&nbsp;",
        "&#11;",
        "\u{B}",
        "]]>",
        "<p:b/>",
        "<1b/>",
        "<b c=d/>",
        "<b c='1' c='2'/>",
        "<b c='1'd='2'/>",
        "<b c='<'/>",
        "<!-- -- -->",
        "</a><a>",
        "</a>x<a>",
        "<?xml version='1.0'?>",
    ] {
        let parsed = xml::parse_str(&format!("<a>\n<c/>{fault}</a>"));
        assert!(
            matches!(parsed, Err(XmlError::Malformed { line: 2, .. })),
            "{fault}: {parsed:?}"
        );
    }
    assert_eq!(xml::parse(b" \n"), Err(XmlError::Empty));
    assert_eq!(xml::parse(b"<!DOCTYPE a><a/>"), Err(XmlError::Doctype));
    let too_deep = xml::parse_str(&"<a>".repeat(100_000));
    assert_eq!(too_deep, Err(XmlError::TooDeep { limit: MAX_DEPTH }));
}

#[test]
fn queries_ignore_prefixes() {
    let root =
        xml::parse_str("<r xmlns:p='u' p:v='1'><p:a/><a><b> x </b><b>y</b></a></r>").unwrap();
    assert_eq!(root.text_at("a/b"), " x ");
    assert_eq!((root.all("a").len(), root.all("a/b").len()), (2, 2));
    assert_eq!(
        (root.attribute("v"), root.attribute("p")),
        (Some("1"), None)
    );
}

#[test]
fn the_ascii_writer_loses_nothing_whatever_the_reader_assumes() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..300 {
        let (text, value) = (awkward_text(&mut rng), awkward_text(&mut rng));
        let written = Element::new("a")
            .attr("v", &value)
            .field("b", &text)
            .to_ascii();
        assert!(written.is_ascii());
        let read =
            xml::parse_str(&xml::decode_as(written.as_bytes(), "ISO-8859-1").unwrap()).unwrap();
        assert_eq!(
            (read.text_at("b"), read.attribute("v")),
            (text, Some(value.as_str()))
        );

        let tree = awkward_tree(&mut rng, 3);
        assert_eq!(xml::parse_str(&tree.to_compact()).unwrap(), tree);
        assert_eq!(
            exclusive(&tree.to_ascii()).unwrap(),
            exclusive(&tree.to_utf8()).unwrap()
        );
    }
}

#[test]
fn an_illegal_character_is_never_dropped() {
    let written = Element::leaf("a", "x\u{B}y").to_ascii();
    assert!(written.contains("x&#11;y"));
    assert!(xml::parse_str(&written).is_err());
}

#[test]
fn a_damaged_document_is_refused_or_read_consistently() {
    let mut rng = Rng::with_seed(3);
    let mut refused = 0;
    for _ in 0..1000 {
        let document = awkward_tree(&mut rng, 3).to_utf8();
        match xml::parse(&damaged(document.as_bytes(), &mut rng)) {
            Ok(tree) => assert_eq!(xml::parse_str(&tree.to_compact()).unwrap(), tree),
            Err(_) => refused += 1,
        }
    }
    assert!((500..1000).contains(&refused), "{refused}");
}
