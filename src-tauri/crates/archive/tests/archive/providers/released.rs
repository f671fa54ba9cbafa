//! The released `Connector`, which Faldone itself no longer calls.

use std::io::{self, Cursor, Read};
use std::sync::Arc;

use faldone_conservators::{
    Conservatore, Files, Package, PackageFile, Part, RetrievalKind, Secrets, TipoConservatore,
    Verdict, is_not_offered,
};
use faldone_formats::digest::sha256_hex;
use faldone_model::Kind;

use crate::support::refusal;

const CONTENT: &[u8] = b"atto";

struct OneFile;

impl Files for OneFile {
    fn open(&self, _: &PackageFile) -> io::Result<Box<dyn Read + Send>> {
        Ok(Box::new(Cursor::new(CONTENT)))
    }
}

fn package() -> Package {
    Package {
        kind: Kind::Unita,
        index_name: "indice.xml".to_owned(),
        index: "<indice/>".to_owned(),
        files: vec![PackageFile {
            id: "1".to_owned(),
            name: "atto.txt".to_owned(),
            sha256: sha256_hex(CONTENT),
            size: CONTENT.len() as u64,
        }],
        parcel: None,
        parts: vec![Part {
            index: String::new(),
            parameters: String::new(),
        }],
    }
}

fn account(tipo: TipoConservatore) -> Conservatore {
    Conservatore {
        tipo,
        ..Conservatore::default()
    }
}

#[test]
fn sending_with_no_journal_works_only_where_no_notes_are_needed() {
    let (dir, files) = (tempfile::tempdir().unwrap(), Arc::new(OneFile) as Arc<_>);
    let send = |account: Conservatore| {
        let connector = account.connect(Secrets::new());
        connector.send(&package(), &files, false)
    };
    let mut by_hand = account(TipoConservatore::Handover);
    by_hand.handover.folder = dir.path().display().to_string();
    assert!(matches!(send(by_hand), Verdict::Delivered(_)));
    assert!(matches!(
        send(account(TipoConservatore::Legaldoc)),
        Verdict::Open { problem, may_be_stored: false, .. } if problem.id == "error-not-offered"
    ));
}

#[test]
fn retrieving_by_package_is_refused_where_it_was() {
    let retrieve = |tipo| {
        let connector = account(tipo).connect(Secrets::new());
        connector.retrieve(&package(), RetrievalKind::Files, &mut io::sink())
    };
    let of_aruba = refusal(retrieve(TipoConservatore::Aruba));
    assert_eq!(of_aruba, "error-aruba-has-no-service");
    for tipo in [TipoConservatore::Legaldoc, TipoConservatore::Dax] {
        assert!(is_not_offered(&retrieve(tipo).unwrap_err()));
    }
}
