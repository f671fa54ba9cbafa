//! The form over which ParER hashes an index.

use std::io::Write;
use std::process::{Command, Stdio};

use faldone_formats::canonical::exclusive;
use faldone_formats::digest::{copy_hashed, sha256_hex};
use faldone_formats::xml;
use fastrand::Rng;

use crate::support::{awkward_tree, reference};

#[test]
fn spelling_goes_and_content_stays() {
    for (written, canonical) in [
        ("<?xml version='1.0'?>\n<!-- c --><a/>\n", "<a></a>"),
        (
            "<a>\r\n <b>&#224;<!-- c -->&#x3E;</b>\r</a>",
            "<a>\n <b>à&gt;</b>\n</a>",
        ),
        ("<a><![CDATA[<&]]>&#13;</a>", "<a>&lt;&amp;&#xD;</a>"),
        (
            "<a z='\"' b = 'x\ny&#10;'/>",
            "<a b=\"x y&#xA;\" z=\"&quot;\"></a>",
        ),
        (
            "<a xmlns:p='urn:p' xmlns:q='urn:q'><p:b/></a>",
            "<a><p:b xmlns:p=\"urn:p\"></p:b></a>",
        ),
        (
            "<a xmlns='urn:a'><b xmlns=''/></a>",
            "<a xmlns=\"urn:a\"><b xmlns=\"\"></b></a>",
        ),
        ("<?x  y?><a/><?z?>", "<?x y?>\n<a></a>\n<?z?>"),
    ] {
        assert_eq!(exclusive(written).unwrap(), canonical, "{written}");
    }
    assert!(exclusive("<a><b></a>").is_err());
}

#[test]
fn a_real_index_has_the_known_hash() {
    let Some(folder) = reference("the HashIndiceSIP test vector") else {
        return;
    };
    let bytes = std::fs::read(folder.join("parer/samples/ud_sip_1.4_uscita.xml")).unwrap();
    let canonical = exclusive(&xml::decode(&bytes).unwrap()).unwrap();
    assert_eq!(
        sha256_hex(canonical.as_bytes()),
        "867977c19e85bdcd94859b01e004718360f85ea1e350850c4a39cc52db724770"
    );
}

#[test]
fn xmllint_gives_the_same_form() {
    if reference("the comparison of canonical forms with xmllint").is_none() {
        return;
    }
    let mut rng = Rng::with_seed(1);
    for _ in 0..150 {
        let document = awkward_tree(&mut rng, 3).to_ascii();
        let mut xmllint = Command::new("xmllint")
            .args(["--nonet", "--exc-c14n", "-"])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .expect("xmllint is installed");
        xmllint
            .stdin
            .take()
            .unwrap()
            .write_all(document.as_bytes())
            .unwrap();
        let theirs = String::from_utf8(xmllint.wait_with_output().unwrap().stdout).unwrap();
        assert_eq!(exclusive(&document).unwrap(), theirs, "{document}");
    }
}

#[test]
fn a_copy_is_hashed_as_it_is_written() {
    let (source, mut copy) = (vec![b'a'; 1_000_000], Vec::new());
    let (length, hash) = copy_hashed(&mut source.as_slice(), &mut copy).unwrap();
    // The long message of FIPS 180.
    assert_eq!(
        hash,
        "cdc76e5c9914fb9281a1c7e284d73e67f1809a48a497200e046d39ccc7112cd0"
    );
    assert_eq!((length, copy), (1_000_000, source));
}
