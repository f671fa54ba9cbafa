//! The ZIP that DAX gives back, beside the package that was sent.

use std::io::{Read, Seek};

use faldone_formats::digest::sha256_hex;
use faldone_model::rapporto::Comparison;
use faldone_model::{Message, Result};

use crate::{Inspection, Package, retrieval};

/// It must hold the manifest, each file, and nothing else.
pub(crate) fn inspect(zip: impl Read + Seek, sent: &Package) -> Result<Inspection> {
    let mut entries = retrieval::entries(zip)?;
    let index = (
        &sent.index_name,
        Message::new("compared-index"),
        sha256_hex(sent.index.as_bytes()),
    );
    let files = sent
        .files
        .iter()
        .map(|file| (&file.id, Message::literal(&file.name), file.sha256.clone()));
    let expected: Vec<_> = files.chain([index]).collect();
    let mut comparisons = Vec::new();
    for (name, label, sha256) in &expected {
        let found = entries.iter().find(|entry| entry.name == **name);
        comparisons.push(Comparison::of_hash(
            label.clone(),
            sha256,
            found.map_or("", |entry| &entry.sha256),
        ));
    }
    for entry in &mut entries {
        let ours = sent.files.iter().find(|file| file.id == entry.name);
        entry.original_name = ours.map(|file| file.name.clone());
        if expected.iter().all(|(name, ..)| **name != entry.name) {
            comparisons.push(
                Comparison::of_hash(Message::new("compared-foreign-file"), "", &entry.sha256)
                    .at(&entry.name),
            );
        }
    }
    Ok(Inspection {
        entries,
        comparisons,
        notes: vec![Message::new("covered-sent")],
        ..Inspection::default()
    })
}
