//! The folder route: a document and its `METADATI_` file, and how they are put in the folder.

use std::io::Read;
use std::sync::Arc;

use faldone_formats::xml::Element;
use faldone_model::{Kind, Message};
use unicode_normalization::UnicodeNormalization;

use super::lul::{self, Lul, MONTH, PROTOCOL_NUMBER, PROTOCOL_YEAR, TARGETS, YEAR};
use super::sftp::{Held, Session};
use crate::http::Failure;
use crate::{Files, Package, Parcel, Retry, flat};

pub(super) const METADATA_PREFIX: &str = "METADATI_";
pub(super) const SUFFIX: &str = ".LUL.LUL";
const MAX_NAME_CHARACTERS: usize = 100;

pub(super) fn package(lul: &Lul) -> Package {
    let reference = reference(lul);
    let values = TARGETS[..10].iter().map(|(name, ..)| {
        let value = match (*name, lul.value(name)) {
            (PROTOCOL_NUMBER, none) if none.is_empty() => "1".to_owned(),
            (PROTOCOL_YEAR, none) if none.is_empty() => "9999".to_owned(),
            (_, value) => value,
        };
        (*name, value)
    });
    let custom = lul.main().map(|main| lul.custom(main)).unwrap_or_default();
    let attributes = values
        .chain(custom)
        .filter_map(|(name, value)| lul::attribute("ValoriAttributo", name, &value));
    let index = Element::new("ArchiviationObjectMetadata").with_all(attributes);
    let file = lul.main().map(|main| {
        let extension = if main.content.format.ends_with("P7M") {
            "p7m"
        } else {
            "pdf"
        };
        flat::package_file(main, format!("{reference}.{extension}"))
    });
    Package {
        kind: Kind::Unita,
        index_name: format!("{METADATA_PREFIX}{reference}.xml"),
        index: lul::document(index),
        files: Vec::from_iter(file),
        parts: Vec::new(),
        parcel: Some(Parcel {
            reference,
            folder: String::new(),
            mapping_version: lul.mapping_version,
        }),
    }
}

/// The file's name less its extension. It is all that a report can be paired by, and two files
/// cannot share it in the folder: so a name that was used before gains the month, then a count.
fn reference(lul: &Lul) -> String {
    let mut name = lul.main().map_or("", |main| main.name);
    while let Some((stem, extension)) = name.rsplit_once('.')
        && ["pdf", "p7m"].contains(&extension.to_lowercase().as_str())
    {
        name = stem;
    }
    let plain = |text: &str| -> String {
        let kept = text.nfd().filter(char::is_ascii_alphanumeric);
        kept.take(MAX_NAME_CHARACTERS).collect()
    };
    let (name, period) = (plain(name), plain(&(lul.value(YEAR) + &lul.value(MONTH))));
    let dated = format!("{name}{period}");
    let counted = (2..).map(|count| format!("{dated}n{count}"));
    let mut free = [name, dated.clone()]
        .into_iter()
        .chain(counted)
        .filter(|name| !name.is_empty())
        .map(|name| format!("{}.{name}{SUFFIX}", lul.code()));
    let used = &lul.draft.around.references;
    free.find(|name| !used.contains(&name.to_lowercase()))
        .unwrap_or_default()
}

/// The document goes first, and the metadata only once it is whole. Nothing that is not ours is
/// ever written over. `may_be_taken` says that an earlier attempt may have put both there.
pub(super) fn deliver(
    session: &Session,
    package: &Package,
    files: &Arc<dyn Files>,
    may_be_taken: bool,
) -> Result<Message, Failure> {
    let stop = |id: &str, name: &str| {
        Failure::undelivered(Message::new(id).with("name", name), Retry::ByHand)
    };
    let [file] = package.files.as_slice() else {
        return Err(stop("finding-dax-one-file", ""));
    };
    let open = || -> Result<Box<dyn Read + Send>, Failure> {
        files.open(file).map_err(Failure::upload_cut)
    };
    let index = || package.index.as_bytes();
    let held = (
        session.compare(&file.id, &mut open()?)?,
        session.compare(&package.index_name, &mut index())?,
    );
    let delivered = Message::new("event-dax-deposited").with("name", &file.id);
    match held {
        (Held::Whole, Held::Whole) => return Ok(delivered),
        // DAX deletes both files whatever its verdict, so this says nothing either way.
        (Held::Absent, _) if may_be_taken => return Err(stop("problem-dax-vanished", &file.id)),
        (Held::Whole, Held::Absent | Held::Begun) => {}
        (Held::Absent | Held::Begun, Held::Absent) => {
            session.put(&file.id, &mut open()?, file.size)?
        }
        _ => return Err(stop("problem-dax-name-taken", &file.id)),
    }
    let sent = session.put(&package.index_name, &mut index(), index().len() as u64);
    sent.map(|()| delivered).map_err(|failure| Failure {
        was_delivered: true,
        ..failure
    })
}
