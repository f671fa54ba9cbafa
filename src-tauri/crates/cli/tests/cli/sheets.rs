//! `import-table` and `join-table` with columns that need a word, and a typed `~`.

use std::fs;

use serde_json::json;

use crate::Shell;

#[test]
fn an_unknown_column_is_named_and_can_be_matched_once_for_all() {
    let shell = Shell::new();
    shell.json("init --demo", 0);
    fs::write(
        shell.0.path().join("e.csv"),
        "Segn;Data;File\n88;3/4/2024;atto.pdf\n",
    )
    .unwrap();
    let preview = shell.json("import-table e.csv --preview", 1);
    assert!(
        preview["findings"][0]["message"]
            .as_str()
            .unwrap()
            .contains("Segn")
    );
    assert_eq!(shell.json("list", 0), json!([]));
    shell.json("import-table e.csv --column Segn=nulla", 2);
    assert_eq!(
        shell.json("import-table e.csv --column Segn=numero", 0)[0]["numero"],
        "88"
    );
    assert_eq!(shell.json("import-table e.csv --preview", 0)["known"], 1);
}

#[test]
fn the_register_fills_a_draft_after_a_preview() {
    let shell = Shell::new();
    shell.json("init --demo", 0);
    shell.json("import atto.pdf", 0);
    let sheet = "Nr.;Del;Oggetto;File\n88;3/4/2024;Diffida;atto.pdf\n89;3/4/2024;Altro;\n";
    fs::write(shell.0.path().join("r.csv"), sheet).unwrap();
    let preview = shell.json("join-table r.csv --preview", 0);
    assert_eq!(preview["unmatched"], json!([3]));
    assert_eq!(shell.json("join-table r.csv", 0), preview);
    let unit = &shell.json("list", 0)[0];
    assert_eq!(
        json!([unit["anno"], unit["numero"], unit["data"], unit["guessed"]]),
        json!([2024, "88", "2024-04-03", []])
    );
}

#[cfg(unix)]
#[test]
fn a_tilde_means_the_home_folder() {
    let (shell, home) = (Shell::new(), tempfile::tempdir().unwrap());
    for line in [
        "--archive=~/Archivio init --demo",
        "--archive=~/Archivio list",
    ] {
        assert!(
            shell
                .command(line)
                .env("HOME", home.path())
                .output()
                .unwrap()
                .status
                .success()
        );
    }
    assert!(home.path().join("Archivio/faldone.sqlite").exists());
    assert!(!shell.0.path().join("~").exists());
}
