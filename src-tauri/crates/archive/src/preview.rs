//! Showing and exporting what a record holds, and what it sends.

use std::io::Read;
use std::path::{Path, PathBuf};

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use faldone_conservators::Package;
use faldone_formats::identify::identify;
use faldone_formats::xml;
use faldone_model::{Error, Message, Result};

use crate::disk::{self, At};
use crate::views::Preview;
use crate::{Archive, store};

pub(crate) const MAX_PREVIEW_BYTES: u64 = 30 * 1024 * 1024;
const MAX_TEXT_CHARACTERS: usize = 200_000;

impl Archive {
    fn package_of(&self, id: &str, must_be_sendable: bool) -> Result<Package> {
        self.transact(|context| {
            if let Some(versamento) = context.db.current_versamento(id)? {
                return context.db.package(versamento);
            }
            let assessment = context.assess(id)?;
            if must_be_sendable && assessment.is_blocked() {
                return Err(Error::refusal(
                    Message::new("error-has-findings").with("key", assessment.record.key()),
                ));
            }
            assessment.package()
        })
    }

    pub fn preview_index(&self, id: &str) -> Result<String> {
        Ok(self.package_of(id, false)?.index)
    }

    /// Writes the index and each file, under their own names. Nothing is overwritten.
    pub fn export_package(&self, id: &str, dir: &Path) -> Result<Vec<PathBuf>> {
        let package = self.package_of(id, true)?;
        // Before anything is written, so that a released file leaves no half package.
        for file in &package.files {
            self.store.open(&file.sha256)?;
        }
        let papers = indexes(&package).into_iter();
        let papers = papers.map(|(name, text)| disk::copy_into(dir, &name, &mut text.as_bytes()));
        let mut written = papers.collect::<Result<Vec<_>>>()?;
        for file in &package.files {
            let name = if package.parcel.is_some() {
                &file.id
            } else {
                &file.name
            };
            written.push(disk::copy_into(
                dir,
                name,
                &mut self.store.open(&file.sha256)?,
            )?);
        }
        let exported = Message::new("audit-package-exported").with("path", dir.display());
        self.audit_afterwards(Some(id), &exported);
        Ok(written)
    }

    pub fn export_file(&self, sha256: &str, path: &Path) -> Result<()> {
        disk::copy_to(path, &mut self.store.open(sha256)?)?;
        let sql = "SELECT record FROM record_files WHERE sha256 = ? LIMIT 1";
        let record: Option<String> = self.peek(|db| db.value(sql, [sha256]))?;
        let exported = Message::new("audit-file-exported").with("path", path.display());
        self.audit_afterwards(record.as_deref(), &exported);
        Ok(())
    }

    pub fn preview_file(&self, sha256: &str) -> Result<Preview> {
        let mut file = self.store.open(sha256)?;
        if file.remaining() > MAX_PREVIEW_BYTES {
            return Ok(Preview::None);
        }
        let mut bytes = Vec::new();
        file.read_to_end(&mut bytes)
            .map_err(|_| Error::fault(store::damaged(sha256)))?;
        self.preview_bytes(&bytes)
    }

    pub(crate) fn preview_bytes(&self, bytes: &[u8]) -> Result<Preview> {
        let bytes = &*faldone_formats::content::unwrapped(bytes);
        let identity = identify(&mut std::io::Cursor::new(bytes), "").at(self.store.root())?;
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
}

/// What a package sends besides its files, by name.
pub(crate) fn indexes(package: &Package) -> Vec<(String, &String)> {
    let mut papers = Vec::new();
    for (part, number) in package.parts.iter().zip(1..) {
        papers.push((format!("{number:03}-conserve.xml"), &part.parameters));
        papers.push((format!("{number:03}-{}", package.index_name), &part.index));
    }
    if papers.is_empty() {
        papers.push((package.index_name.clone(), &package.index));
    }
    papers
}

/// For showing only. What announces no encoding and is not UTF-8 comes from Windows.
pub(crate) fn text_of(bytes: &[u8]) -> String {
    let decoded = xml::decode(bytes).or_else(|_| xml::decode_as(bytes, "windows-1252"));
    decoded.unwrap_or_else(|_| String::from_utf8_lossy(bytes).into_owned())
}
