//! Windows can choose its proxy by a script, which the HTTP client neither runs nor mentions.

/// In the binary connection settings, the byte of flags and the flag for automatic detection.
const FLAGS: usize = 8;
const DETECTS: u8 = 0x08;

/// Whether the system is set to find a proxy by a script, named or detected.
pub(crate) fn is_in_use() -> bool {
    system_settings().is_some_and(|(script, connection)| needs_script(&script, &connection))
}

fn needs_script(address: &str, connection: &[u8]) -> bool {
    !address.trim().is_empty()
        || connection
            .get(FLAGS)
            .is_some_and(|flags| flags & DETECTS != 0)
}

#[cfg(windows)]
fn system_settings() -> Option<(String, Vec<u8>)> {
    let path = r"Software\Microsoft\Windows\CurrentVersion\Internet Settings";
    let key = windows_registry::CURRENT_USER.open(path).ok()?;
    let connection = key
        .open("Connections")
        .and_then(|all| all.get_value("DefaultConnectionSettings"));
    let connection = connection.map(|value| value.to_vec()).unwrap_or_default();
    Some((
        key.get_string("AutoConfigURL").unwrap_or_default(),
        connection,
    ))
}

#[cfg(not(windows))]
fn system_settings() -> Option<(String, Vec<u8>)> {
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_named_script_and_automatic_detection_are_both_noticed() {
        let connection = |flags: u8| [0x46, 0, 0, 0, 1, 0, 0, 0, flags, 0, 0, 0];
        assert!(needs_script("http://comune.example/proxy.pac", &[]));
        assert!(needs_script("", &connection(0x09)));
        assert!(!needs_script(" ", &connection(0x03)));
    }
}
