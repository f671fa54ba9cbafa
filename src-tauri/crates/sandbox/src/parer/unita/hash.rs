//! `HashVersato`, whose length is all that tells its algorithm.

use std::fs::File;
use std::io::{self, BufRead, BufReader};
use std::path::Path;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use md5::Md5;
use sha1::Sha1;
use sha2::{Digest, Sha224, Sha384, Sha512};

use super::sip::Component;
use crate::parer::Settings;
use crate::parer::findings::{Checked, Finding, require};
use crate::parer::http::Upload;

pub(super) fn applies(settings: &Settings, component: &Component) -> bool {
    settings.checks.hash.enabled && component.is_file() && !component.is_sub_component()
}

pub(super) fn declared(component: &Component) -> Checked<Vec<u8>> {
    let text = component.token("HashVersato");
    require(!text.is_empty(), "HASH-001-001", "Manca HashVersato")?;
    let digest = hex::decode(&text).or_else(|_| STANDARD.decode(&text));
    let digest = digest
        .map_err(|_| Finding::new("HASH-002-001", "HashVersato non è esadecimale né Base64"))?;
    let is_known = [16, 20, 28, 32, 48, 64].contains(&digest.len());
    require(
        is_known,
        "HASH-003-001",
        "La lunghezza di HashVersato non è quella di un algoritmo noto",
    )?;
    Ok(digest)
}

pub(super) fn matches(declared: &[u8], upload: &Upload) -> io::Result<bool> {
    let computed = match declared.len() {
        16 => digest::<Md5>(&upload.path)?,
        20 => digest::<Sha1>(&upload.path)?,
        28 => digest::<Sha224>(&upload.path)?,
        48 => digest::<Sha384>(&upload.path)?,
        64 => digest::<Sha512>(&upload.path)?,
        _ => upload.sha256.clone(),
    };
    Ok(computed == hex::encode(declared))
}

fn digest<D: Digest>(path: &Path) -> io::Result<String> {
    let mut reader = BufReader::new(File::open(path)?);
    let mut hasher = D::new();
    loop {
        let chunk = reader.fill_buf()?;
        if chunk.is_empty() {
            return Ok(hex::encode(hasher.finalize()));
        }
        hasher.update(chunk);
        let length = chunk.len();
        reader.consume(length);
    }
}
