//! Mappings as files: ours, and the sample indexes that describe a class.

use std::path::Path;

use faldone_conservators::mapping::Mapping;
use faldone_formats::xml;
use faldone_model::{Error, Message, Result, path};
use serde::{Deserialize, Serialize};

use super::versions;
use crate::kernel::{Kernel, disk};

const FORMAT: &str = "faldone-mapping";
const FORMAT_VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
struct Exchange {
    format: String,
    version: u32,
    mapping: Mapping,
}

pub(super) fn read(bytes: &[u8]) -> Result<(Mapping, Vec<Message>)> {
    let text = xml::decode(bytes).unwrap_or_default();
    if !text.trim_start().starts_with('{') {
        return Mapping::from_sample(bytes);
    }
    let refused = |detail: &dyn std::fmt::Display| {
        Error::usage(Message::new("error-not-a-mapping").with("detail", detail))
    };
    match serde_json::from_str::<Exchange>(&text).map_err(|error| refused(&error))? {
        Exchange {
            format,
            version: ..=FORMAT_VERSION,
            mapping,
        } if format == FORMAT => Ok((mapping, vec![Message::new("import-mapping")])),
        Exchange {
            format, version, ..
        } => Err(refused(&format!("{format} {version}"))),
    }
}

/// Writes the draft, as the editor shows it.
pub(crate) fn export_mapping(kernel: &Kernel, id: &str, path: &Path) -> Result<()> {
    let exchange = Exchange {
        format: FORMAT.to_owned(),
        version: FORMAT_VERSION,
        mapping: kernel.read(|db| versions::mapping_draft(db, id))?,
    };
    disk::write(path, format!("{:#}\n", path::to_json(&exchange)).as_bytes())
}
