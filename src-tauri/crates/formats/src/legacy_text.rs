//! Text that does not say, or misstates, whether it is UTF-8 or Windows-1252.

use encoding_rs::WINDOWS_1252;

/// A few stray bytes in UTF-8, as a pasted row leaves, do not garble the accents of all the rest.
pub(crate) fn decode(bytes: &[u8]) -> String {
    let legacy = |bytes| WINDOWS_1252.decode_without_bom_handling(bytes).0;
    let (mut accented, mut stray) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        accented += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        stray += chunk.invalid().len();
    }
    if stray > accented {
        return legacy(bytes).into_owned();
    }
    bytes
        .utf8_chunks()
        .flat_map(|chunk| [chunk.valid().into(), legacy(chunk.invalid())])
        .collect()
}
