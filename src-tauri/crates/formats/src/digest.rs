//! SHA-256, always as lower-case hexadecimal.

use std::io::{self, ErrorKind, Read, Write};

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use sha2::{Digest, Sha256};

pub fn sha256_hex(bytes: &[u8]) -> String {
    hex::encode(Sha256::digest(bytes))
}

/// Copies everything from `reader` to `writer`, returning its length and SHA-256.
///
/// One pass does both, so the digest describes the bytes that were written even
/// if the source changes meanwhile.
pub fn copy_hashed(reader: &mut impl Read, writer: &mut impl Write) -> io::Result<(u64, String)> {
    let mut hasher = Sha256::new();
    let mut buffer = vec![0; 64 * 1024];
    let mut length = 0;
    loop {
        let chunk = match reader.read(&mut buffer) {
            Ok(0) => return Ok((length, hex::encode(hasher.finalize()))),
            Ok(count) => &buffer[..count],
            Err(error) if error.kind() == ErrorKind::Interrupted => continue,
            Err(error) => return Err(error),
        };
        writer.write_all(chunk)?;
        hasher.update(chunk);
        length += chunk.len() as u64;
    }
}

/// Whether content has the digest that an index declares, in hexadecimal or Base64. As at ParER,
/// its length says which algorithm made it.
pub fn matches_declared(declared: &str, content: &mut impl Read) -> io::Result<bool> {
    fn digest<D: Digest>(content: &mut impl Read) -> io::Result<Vec<u8>> {
        let (mut hasher, mut buffer) = (D::new(), vec![0; 64 * 1024]);
        while let count @ 1.. = content.read(&mut buffer)? {
            hasher.update(&buffer[..count]);
        }
        Ok(hasher.finalize().to_vec())
    }
    let declared = hex::decode(declared.trim())
        .or_else(|_| BASE64_STANDARD.decode(declared.trim()))
        .unwrap_or_default();
    let actual = match declared.len() {
        16 => digest::<md5::Md5>(content)?,
        20 => digest::<sha1::Sha1>(content)?,
        28 => digest::<sha2::Sha224>(content)?,
        32 => digest::<Sha256>(content)?,
        48 => digest::<sha2::Sha384>(content)?,
        64 => digest::<sha2::Sha512>(content)?,
        _ => return Ok(false),
    };
    Ok(actual == declared)
}
