//! Names that come from people or from packages, made safe to create on disk.

const MAX_BYTES: usize = 255;
const MAX_EXTENSION_BYTES: usize = 12;

/// One path component that both Windows and Linux accept. A name that is already
/// safe comes back unchanged; two different names may give the same result.
pub fn portable(name: &str) -> String {
    let is_forbidden = |c: char| c.is_control() || r#"/\:*?"<>|"#.contains(c);
    let name = name.replace(is_forbidden, "_");
    // Windows drops trailing dots and spaces. This also disposes of `.` and `..`.
    let name = shortened(name.trim_end_matches(['.', ' ']));
    if name.is_empty() || is_device(&name) {
        shortened(&format!("_{name}"))
    } else {
        name
    }
}

/// Windows reserves these names whatever extension follows.
fn is_device(name: &str) -> bool {
    let stem = name.split('.').next().unwrap_or(name);
    let stem = stem.trim_end_matches(' ').to_ascii_uppercase();
    match stem.strip_prefix("COM").or(stem.strip_prefix("LPT")) {
        Some(port) => port.chars().count() == 1 && "0123456789¹²³".contains(port),
        None => ["CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"].contains(&stem.as_str()),
    }
}

fn shortened(name: &str) -> String {
    if name.len() <= MAX_BYTES {
        return name.to_owned();
    }
    // Two extensions are kept, because `.pdf.p7m` says more than `.p7m`.
    let mut stem = name;
    for _ in 0..2 {
        match stem.rsplit_once('.') {
            Some((rest, extension)) if extension.len() <= MAX_EXTENSION_BYTES => stem = rest,
            _ => break,
        }
    }
    let extension = &name[stem.len()..];
    let stem = &stem[..stem.floor_char_boundary(MAX_BYTES - extension.len())];
    let name = format!("{stem}{extension}");
    match name.trim_end_matches(['.', ' ']) {
        "" => "_".to_owned(),
        trimmed => trimmed.to_owned(),
    }
}

/// The upper half of code page 850.
const DOS_CHARACTERS: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐\
    └┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u{ad}±‗¾¶§÷¸°¨·¹³²■\u{a0}";

/// The name of a ZIP's entry. Many Windows tools write it in the DOS code page, and others write
/// UTF-8 without saying so.
pub fn of_zip_entry(raw: &[u8]) -> String {
    let from_dos = |byte: &u8| match byte.checked_sub(128) {
        Some(upper) => DOS_CHARACTERS.chars().nth(upper.into()).unwrap_or('_'),
        None => char::from(*byte),
    };
    str::from_utf8(raw).map_or_else(|_| raw.iter().map(from_dos).collect(), str::to_owned)
}
