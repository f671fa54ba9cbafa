//! Showing and exporting a stored file.

use std::io::Read;
use std::path::Path;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use faldone_formats::identify::identify;
use faldone_formats::xml;
use faldone_model::{Error, Message, Result};

use super::types::Preview;
use crate::kernel::disk::{self, At};
use crate::kernel::{Kernel, store};

pub(crate) const MAX_PREVIEW_BYTES: u64 = 30 * 1024 * 1024;
const MAX_TEXT_CHARACTERS: usize = 200_000;

pub(crate) fn export_file(kernel: &Kernel, sha256: &str, path: &Path) -> Result<()> {
    disk::copy_to(path, &mut kernel.store.open(sha256)?)?;
    let sql = "SELECT record FROM record_files WHERE sha256 = ? LIMIT 1";
    let record: Option<String> = kernel.read(|db| db.value(sql, [sha256]))?;
    let exported = Message::new("audit-file-exported").with("path", path.display());
    kernel.audit_afterwards(record.as_deref(), &exported);
    Ok(())
}

pub(crate) fn preview_file(kernel: &Kernel, sha256: &str) -> Result<Preview> {
    let mut file = kernel.store.open(sha256)?;
    if file.remaining() > MAX_PREVIEW_BYTES {
        return Ok(Preview::None);
    }
    let mut bytes = Vec::new();
    file.read_to_end(&mut bytes)
        .map_err(|_| Error::fault(store::damaged(sha256)))?;
    preview_bytes(kernel, &bytes)
}

pub(crate) fn preview_bytes(kernel: &Kernel, bytes: &[u8]) -> Result<Preview> {
    let bytes = &*faldone_formats::content::unwrapped(bytes);
    let identity = identify(&mut std::io::Cursor::new(bytes), "").at(kernel.store.root())?;
    let image = |kind: &str| Preview::Image {
        data_url: format!("data:image/{kind};base64,{}", BASE64_STANDARD.encode(bytes)),
    };
    Ok(match identity.format.as_str() {
        "PDF" => Preview::Pdf {
            base64: BASE64_STANDARD.encode(bytes),
        },
        "JPG" => image("jpeg"),
        "PNG" => image("png"),
        "GIF" => image("gif"),
        "BMP" => image("bmp"),
        "TXT" | "CSV" | "XML" | "XSLT" | "HTML" | "EML" => {
            let text = text_of(bytes);
            let shown: String = text.chars().take(MAX_TEXT_CHARACTERS).collect();
            Preview::Text {
                truncated: shown.len() < text.len(),
                text: shown,
            }
        }
        _ => Preview::None,
    })
}

/// For showing only. What announces no encoding and is not UTF-8 comes from Windows.
pub(crate) fn text_of(bytes: &[u8]) -> String {
    let decoded = xml::decode(bytes).or_else(|_| xml::decode_as(bytes, "windows-1252"));
    decoded.unwrap_or_else(|_| String::from_utf8_lossy(bytes).into_owned())
}
