//! SHA-256, always as lower-case hexadecimal.

use std::io::{self, ErrorKind, Read, Write};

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
