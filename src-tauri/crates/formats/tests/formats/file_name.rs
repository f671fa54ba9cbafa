//! Names made safe for any disk.

use faldone_formats::file_name::portable;
use fastrand::Rng;

#[test]
fn a_safe_name_is_left_alone() {
    for name in [
        "Det. n°5 + all. #1 (100%) & c.pdf",
        "Perché l’area è vincolata.pdf",
        "CONTRATTO.pdf",
        "COM10",
    ] {
        assert_eq!(portable(name), name);
    }
}

#[test]
fn paths_and_reserved_names_are_disarmed() {
    for (name, safe) in [
        ("123/2025.pdf", "123_2025.pdf"),
        ("..\\a:b", ".._a_b"),
        ("..", "_"),
        ("", "_"),
        ("atto. ", "atto"),
        ("CON.pdf", "_CON.pdf"),
        ("lpt1 .tar.gz", "_lpt1 .tar.gz"),
    ] {
        assert_eq!(portable(name), safe);
    }
}

#[test]
fn a_long_name_keeps_its_extensions() {
    let name = portable(&format!("{}.pdf.p7m", "è".repeat(250)));
    assert_eq!(name, format!("{}.pdf.p7m", "è".repeat(123)));
}

#[test]
fn any_name_becomes_one_stable_component() {
    let mut rng = Rng::with_seed(4);
    let long = "è".repeat(90);
    let pieces = ["a", ".", " ", "/", "\\", "\0", "NUL", "😀", ".pdf", &long];
    for _ in 0..2000 {
        let name: String = (0..rng.usize(..8))
            .map(|_| rng.choice(pieces).unwrap())
            .collect();
        let safe = portable(&name);
        assert!((1..=255).contains(&safe.len()), "{name:?}");
        assert!(
            !safe.contains(['/', '\\', '\0']) && !safe.ends_with(['.', ' ']),
            "{name:?}"
        );
        assert_eq!(portable(&safe), safe);
    }
}
