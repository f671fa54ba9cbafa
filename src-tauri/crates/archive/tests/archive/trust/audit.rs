use std::fs;
use std::io::Read;
use std::slice::from_ref;

use faldone_archive::views::AuditQuery;
use faldone_formats::digest::sha256_hex;
use faldone_model::{Error, Message, Result};
use serde_json::{Value, json};

use super::{SOUND, database, flaws, go_on, verified};
use crate::support::{Desk, assert_worded, edits, refusal};

/// Oldest first.
fn told(desk: &Desk, query: Value) -> Vec<String> {
    let query: AuditQuery = serde_json::from_value(query).unwrap();
    let page = desk.list_audit(&query).unwrap();
    assert_eq!(page.total, page.rows.len() as u64);
    let entries = page.rows.into_iter().rev().map(|entry| {
        assert_worded(&entry.message);
        assert!(!entry.user.is_empty() && entry.program.starts_with("archive"));
        entry.message.id
    });
    entries.collect()
}

#[test]
fn the_trail_tells_who_did_what_and_its_export_proves_itself() {
    let desk = Desk::new();
    desk.accepted("altro.pdf");
    let unit = desk.unit("atto.pdf");
    for oggetto in ["D", "De", "Delibera"] {
        desk.edit(&unit, json!({ "oggetto": oggetto }));
    }
    desk.undo(desk.remove_records(from_ref(&unit)).unwrap())
        .unwrap();
    desk.send(&unit);
    desk.export_file(&desk.hash_of(&unit), &desk.beside("copia.pdf"))
        .unwrap();
    let life = [
        "audit-created",
        "audit-edited",
        "audit-removed",
        "audit-brought-back",
        "audit-sealed-package",
        "event-queued",
        "event-sending",
        "audit-sealed-rapporto",
        "audit-sealed-record",
        "event-accepted",
        "audit-file-exported",
    ];
    assert_eq!(told(&desk, json!({ "record": unit })), life);
    assert_eq!(told(&desk, json!({ "search": "delibera" })), life);

    for name in ["Comune di A", "Comune di Al"] {
        desk.edit_setup(&edits(json!({ "ente/denominazione": name })))
            .unwrap();
    }
    desk.set_paused("parer", true).unwrap();
    desk.issue_token("Protocollo", true).unwrap();
    let all = told(&desk, json!({ "from": "1/1/2020", "to": "31/12/2999" }));
    assert_eq!(
        all[all.len() - 4..],
        [
            "audit-file-exported",
            "audit-setting-ente",
            "audit-paused",
            "audit-token"
        ]
    );
    assert_eq!(told(&desk, json!({ "to": "1/1/2020" })), SOUND);
    let typo = AuditQuery {
        from: Some("ieri".into()),
        ..AuditQuery::default()
    };
    assert_eq!(refusal(desk.list_audit(&typo)), "error-bad-day");

    let head = desk.care_status().unwrap().audit;
    let [lines, sheet] = ["registro.jsonl", "registro.csv"].map(|name| {
        desk.export_audit(&desk.beside(name), "it", &go_on).unwrap();
        fs::read_to_string(desk.beside(name)).unwrap()
    });
    let chained = lines.lines().fold(String::new(), |previous, line| {
        let entry: Value = serde_json::from_str(line).unwrap();
        let fields = [
            "id", "at", "user", "program", "record", "chiave", "message", "seal",
        ];
        let fields = fields.map(|name| entry[name].as_str().unwrap());
        sha256_hex(format!("{previous}\n{}", fields.join("\n")).as_bytes())
    });
    assert_eq!(chained, head.hash);
    assert!(sheet.contains("Modificati i dati dell’ente."));
    assert!(lines.contains("setup/ente/denominazione"));
    assert_eq!(flaws(&desk), SOUND);
}

#[test]
fn a_changed_setting_is_told_by_the_name_of_its_conservator() {
    let desk = Desk::new();
    desk.edit_setup(&edits(json!({ "conservatori/0/nome": "Polo" })))
        .unwrap();
    let last = desk
        .list_audit(&AuditQuery::default())
        .unwrap()
        .rows
        .remove(0);
    let expected = faldone_model::Message::new("audit-setting-conservatore")
        .with("name", "Polo")
        .with("fields", "setup/conservatori/0/nome");
    crate::support::assert_worded(&expected);
    assert_eq!(last.message, expected);
}

#[test]
fn whatever_another_tool_alters_is_detected() {
    let cases: [(&str, &[&str]); 12] = [
        (
            "UPDATE records SET state = 'draft'",
            &["flaw-record-altered"],
        ),
        (
            "DELETE FROM record_files WHERE record IN (SELECT id FROM records WHERE seq = 2); DELETE FROM listing WHERE seq = 2; DELETE FROM records WHERE seq = 2",
            &["flaw-record-gone"],
        ),
        (
            "UPDATE audit SET user = 'altri' WHERE id = 3",
            &["flaw-audit-altered"],
        ),
        (
            "UPDATE audit SET message = 'x', hash = '' WHERE id = 1",
            &["flaw-audit-altered"; 2],
        ),
        ("DELETE FROM audit WHERE id = 2", &["flaw-audit-gap"]),
        (
            "DELETE FROM audit WHERE id = (SELECT max(id) FROM audit)",
            &["flaw-audit-gap"],
        ),
        (
            "UPDATE records SET body = replace(body, 'atto', 'fatto')",
            &["flaw-record-altered"],
        ),
        (
            "UPDATE papers SET package = replace(package, 'atto', 'fatto')",
            &["flaw-package-altered"],
        ),
        (
            "UPDATE papers SET document = x'00'",
            &["flaw-rapporto-altered"],
        ),
        (
            "UPDATE papers SET document = NULL, rapporto = NULL",
            &["flaw-rapporto-altered", "flaw-accepted-unproved"],
        ),
        (
            "UPDATE records SET state = 'accepted'",
            &["flaw-record-altered", "flaw-accepted-unproved"],
        ),
        ("UPDATE shelves SET count = count + 1", &["flaw-database"]),
    ];
    for (sql, expected) in cases {
        let desk = Desk::new();
        desk.accepted("atto.pdf");
        desk.unit("bozza.pdf");
        let database = database(&desk);
        if sql.contains("audit") {
            assert!(
                database
                    .execute(sql, [])
                    .unwrap_err()
                    .to_string()
                    .contains("append-only")
            );
            database
                .execute_batch("DROP TRIGGER audit_is_not_changed; DROP TRIGGER audit_is_not_cut")
                .unwrap();
        }
        database.execute_batch(sql).unwrap();
        assert_eq!(flaws(&desk), expected, "{sql}");
        // Later entries do not heal it.
        assert_eq!(flaws(&desk), expected, "{sql}");
    }
}

#[test]
fn a_trail_that_was_cut_and_continued_disagrees_with_its_backup() {
    let desk = Desk::new();
    desk.unit("atto.pdf");
    let head = desk.care_status().unwrap().audit.id;
    desk.back_up(&desk.beside("backup"), false, &go_on).unwrap();
    let cut = format!(
        "DROP TRIGGER audit_is_not_cut; DELETE FROM audit WHERE id >= {head}; UPDATE sqlite_sequence SET seq = {head} - 1"
    );
    database(&desk).execute_batch(&cut).unwrap();
    desk.unit("altro.pdf");
    assert_eq!(flaws(&desk), ["flaw-audit-rewritten"]);
}

#[test]
fn logs_rotate_and_diagnostics_hold_no_secret_and_no_record() {
    let desk = Desk::new();
    desk.accepted("Riservatissimo.pdf");
    let token = desk.issue_token("Protocollo", true).unwrap();
    let failure: Result<()> = Err(Error::fault(
        Message::new("problem-network").with("detail", "https://u:parolasegreta@x"),
    ));
    for _ in 0..4_000 {
        desk.note(&"operazione ".repeat(80), &failure);
    }
    verified(&desk);
    let logs = fs::read_dir(desk.dir().join("logs")).unwrap();
    let sizes = Vec::from_iter(logs.map(|log| log.unwrap().metadata().unwrap().len()));
    assert!(
        sizes.len() == 5 && sizes.iter().all(|size| *size < 600_000),
        "{sizes:?}"
    );

    desk.export_diagnostics(&desk.beside("assistenza.zip"))
        .unwrap();
    let mut zip =
        zip::ZipArchive::new(fs::File::open(desk.beside("assistenza.zip")).unwrap()).unwrap();
    let mut text = String::new();
    for index in 0..zip.len() {
        zip.by_index(index)
            .unwrap()
            .read_to_string(&mut text)
            .unwrap();
    }
    for useful in [
        "problem-network",
        "event-accepted",
        "verify flaws=0",
        "\"format\"",
    ] {
        assert!(text.contains(useful), "{useful}");
    }
    let own = desk.dir().to_string_lossy();
    for private in [
        "parolasegreta",
        &token,
        &sha256_hex(token.as_bytes()),
        "Riservatissimo",
        "utente_prova",
        &own,
    ] {
        assert!(!text.contains(private), "{private}");
    }
}

#[test]
fn a_whole_key_finds_its_own_entries_even_once_deleted() {
    let desk = Desk::new();
    let [one, ten] = ["a.pdf", "b.pdf"].map(|name| desk.unit(name));
    for (unit, numero) in [(&ten, "10"), (&one, "1")] {
        desk.edit(unit, json!({ "data": "3/4/2025", "chiave/numero": numero }));
    }
    desk.remove_records(std::slice::from_ref(&one)).unwrap();
    let own = told(&desk, json!({ "record": one }));
    assert!(own.len() > 1, "{own:?}");
    assert_eq!(told(&desk, json!({ "search": "pg-2025-1" })), own);
}
