//! The body of a request: its fields in memory, its files on disk.

use std::io;
use std::path::{Path, PathBuf};

use faldone_formats::xml::decode_as;
use http_body_util::{BodyExt, Limited};
use hyper::body::Incoming;
use multer::{Constraints, Field, Multipart, SizeLimit};
use sha2::{Digest, Sha256};
use tempfile::TempDir;
use tokio::io::AsyncWriteExt;

use crate::parer::findings::{Checked, Finding, require};
use crate::parer::store;

const MAX_FIELD_BYTES: usize = 50_000_000;
const MAX_PART_HEADER_BYTES: usize = 1024;

pub(in crate::parer) struct Form {
    pub parts: Vec<Part>,
    /// Why the body could not be read to its end.
    pub defect: Option<Finding>,
    /// Holds the uploads, and removes those that were not stored.
    scratch: TempDir,
}

pub(in crate::parer) struct Part {
    pub name: String,
    pub content: Content,
}

pub(in crate::parer) enum Content {
    Field {
        bytes: Vec<u8>,
        charset: Option<String>,
    },
    File(Upload),
}

pub(in crate::parer) struct Upload {
    pub file_name: String,
    pub path: PathBuf,
    pub size: u64,
    pub sha256: String,
}

impl Part {
    /// A field's text. Without a charset of its own it is ISO-8859-1, whatever it declares.
    pub fn text(&self) -> Option<String> {
        let Content::Field { bytes, charset } = &self.content else {
            return None;
        };
        match charset.as_deref().unwrap_or("ISO-8859-1") {
            label if label.eq_ignore_ascii_case("UTF-8") => {
                Some(String::from_utf8_lossy(bytes).into_owned())
            }
            label => decode_as(bytes, label).ok(),
        }
    }
}

impl From<multer::Error> for Finding {
    fn from(error: multer::Error) -> Self {
        Self::new(
            "666",
            format!("Richiesta illeggibile o troppo grande: {error}"),
        )
    }
}

impl Form {
    pub(super) fn new(dir: &Path) -> io::Result<Self> {
        Ok(Self {
            parts: Vec::new(),
            defect: None,
            scratch: store::scratch(dir)?,
        })
    }

    pub(super) async fn read_multipart(
        &mut self,
        body: &mut Incoming,
        content_type: &str,
        limit: u64,
    ) -> Checked {
        let boundary = multer::parse_boundary(content_type).map_err(|_| {
            Finding::new("WS-CHECK", "La richiesta deve essere multipart/form-data")
        })?;
        let constraints = Constraints::new().size_limit(SizeLimit::new().whole_stream(limit));
        let mut multipart =
            Multipart::with_constraints(body.into_data_stream(), boundary, constraints);
        while let Some(field) = multipart.next_field().await? {
            let headers = field.headers().iter();
            let header_bytes: usize = headers
                .map(|(name, value)| name.as_str().len() + value.len() + 4)
                .sum();
            require(
                header_bytes <= MAX_PART_HEADER_BYTES,
                "666",
                "Intestazioni di una parte troppo lunghe",
            )?;
            let name = field.name().unwrap_or_default().to_owned();
            let content = if field.file_name().is_some() {
                save_file(
                    field,
                    self.scratch.path().join(self.parts.len().to_string()),
                )
                .await?
            } else {
                read_field(field).await?
            };
            self.parts.push(Part { name, content });
        }
        Ok(())
    }

    /// The whole body as one field, as for SOAP.
    pub(super) async fn read_whole(&mut self, body: &mut Incoming) {
        if let Ok(collected) = Limited::new(body, MAX_FIELD_BYTES).collect().await {
            let content = Content::Field {
                bytes: collected.to_bytes().to_vec(),
                charset: Some("UTF-8".into()),
            };
            self.parts.push(Part {
                name: "body".to_owned(),
                content,
            });
        }
    }

    pub(super) async fn read_urlencoded(&mut self, body: &mut Incoming, content_type: &str) {
        if !content_type.starts_with("application/x-www-form-urlencoded") {
            return;
        }
        let Ok(collected) = Limited::new(body, MAX_FIELD_BYTES).collect().await else {
            return;
        };
        self.add_pairs(&collected.to_bytes());
    }

    /// From a form's body, or from a query string.
    pub(super) fn add_pairs(&mut self, encoded: &[u8]) {
        for (name, value) in url::form_urlencoded::parse(encoded) {
            let content = Content::Field {
                bytes: value.as_bytes().to_vec(),
                charset: Some("UTF-8".into()),
            };
            self.parts.push(Part {
                name: name.into_owned(),
                content,
            });
        }
    }
}

async fn read_field(mut field: Field<'_>) -> Checked<Content> {
    let charset = field
        .content_type()
        .and_then(|media| media.get_param("charset"));
    let charset = charset.map(|charset| charset.as_str().to_owned());
    let mut bytes = Vec::new();
    while let Some(chunk) = field.chunk().await? {
        bytes.extend_from_slice(&chunk);
        require(
            bytes.len() <= MAX_FIELD_BYTES,
            "666",
            "Un campo è troppo grande",
        )?;
    }
    Ok(Content::Field { bytes, charset })
}

async fn save_file(mut field: Field<'_>, path: PathBuf) -> Checked<Content> {
    let file_name = field.file_name().unwrap_or_default().to_owned();
    let mut file = tokio::fs::File::create(&path).await?;
    let mut hasher = Sha256::new();
    let mut size = 0;
    while let Some(chunk) = field.chunk().await? {
        file.write_all(&chunk).await?;
        hasher.update(&chunk);
        size += chunk.len() as u64;
    }
    file.flush().await?;
    Ok(Content::File(Upload {
        file_name,
        path,
        size,
        sha256: hex::encode(hasher.finalize()),
    }))
}
