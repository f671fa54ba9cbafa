//! Signed files of other projects, beside the answers of other tools.

use std::fs;
use std::io::Cursor;

use faldone_formats::content;
use faldone_formats::identify::identify;
use serde_json::Value;

use crate::support::reference;

#[test]
fn cades_and_pades_are_read_as_other_tools_read_them() {
    let Some(dir) = reference("the signed files of other projects").map(|dir| dir.join("corpus"))
    else {
        return;
    };
    let (mut asked, mut wrong) = (0, Vec::new());
    for line in fs::read_to_string(dir.join("expected.jsonl"))
        .unwrap()
        .lines()
    {
        let expected: Value = serde_json::from_str(line).unwrap();
        if !matches!(expected["kind"].as_str(), Some("CAdES" | "PAdES")) {
            continue;
        }
        let name = expected["file"].as_str().unwrap();
        let bytes = fs::read(dir.join(name)).unwrap();
        let format = identify(&mut Cursor::new(&bytes), name).unwrap().format;
        let signatures = content::read(&bytes, &format).signatures;
        let checks: Vec<Option<bool>> = signatures.iter().map(|one| one.matches).collect();
        let is_intact = !checks.is_empty() && checks.iter().all(|one| *one == Some(true));
        let is_altered = checks.contains(&Some(false));
        assert!(
            !(is_intact && expected["intact"] == false),
            "{name} is altered"
        );
        let named = signatures
            .iter()
            .filter(|one| !one.signer.is_empty())
            .count() as u64;
        let agrees = expected["intact"]
            .as_bool()
            .is_none_or(|intact| if intact { is_intact } else { is_altered });
        asked += 1;
        if !agrees || named < expected["signers"].as_u64().unwrap_or(0) {
            wrong.push(format!("{expected}: {named} named, {checks:?}"));
        }
    }
    eprintln!(
        "{} of {asked} are right.\n{}",
        asked - wrong.len(),
        wrong.join("\n")
    );
    assert!(asked > 0 && wrong.len() * 50 <= asked);
}
