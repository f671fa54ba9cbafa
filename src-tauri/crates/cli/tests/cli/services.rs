//! The commands for records that are already preserved.

use std::fs;

use serde_json::json;

use crate::Shell;

fn with_preserved_unit() -> (Shell, String) {
    let shell = Shell::new();
    shell.json("init --demo", 0);
    let id = shell.json("import atto.pdf", 0)[0]["id"]
        .as_str()
        .unwrap()
        .to_owned();
    shell.json("submit --all --wait", 0);
    (shell, id)
}

#[test]
fn a_unit_is_amended_retrieved_by_key_and_annulled() {
    let (shell, id) = with_preserved_unit();
    assert_eq!(
        shell.json(&format!("state {id}"), 0)[0]["state"],
        "AIP_GENERATO"
    );
    fs::write(shell.0.path().join("nota.txt"), "Una nota.").unwrap();
    let added = shell.json(
        &format!("add-document {id} nota.txt --set descrizione=Nota"),
        0,
    );
    assert_eq!(
        (&added["operation"], &added["state"]),
        (&json!("addedDocument"), &json!("accepted"))
    );
    shell.json(&format!("update {id} --set chiave/numero=9"), 2);
    shell.json(&format!("update {id} --set oggetto="), 1);
    shell.json(
        &format!("update {id} --set oggetto=Rettifica --note Refuso"),
        0,
    );
    let row = shell.json("list", 0)[0].clone();
    assert_eq!(row["oggetto"], "Rettifica");

    let key = format!("--registro PG --anno {} --numero 1", row["anno"]);
    assert_eq!(
        shell.json(
            &format!("retrieve {key} --kind files --out resi --report"),
            0
        )["verified"],
        true
    );
    assert_eq!(shell.read("resi/nota.txt"), b"Una nota.");
    assert!(
        String::from_utf8(shell.read("resi/Verification report.html"))
            .unwrap()
            .contains("nota.txt")
    );
    assert_eq!(shell.json("export-rapporti rapporti.csv", 0)["rapporti"], 3);

    assert_eq!(
        shell.json(&format!("annul {id} --check"), 0)[0]["annullability"],
        "yes"
    );
    let unconfirmed = shell
        .command(&format!("annul {id} --motivazione Errore"))
        .output()
        .unwrap();
    assert_eq!(unconfirmed.status.code(), Some(2));

    let requests = shell.json(&format!("annul {id} --motivazione Errore --yes"), 0);
    assert_eq!(requests[0]["items"][0]["outcome"], "annulled");
    assert_eq!(
        shell.json(&format!("state {key}"), 0)[0]["state"],
        "ANNULLATA"
    );
}

#[test]
fn a_deferred_annulment_can_be_closed() {
    let (shell, id) = with_preserved_unit();
    let deferred = shell.json(
        &format!("annul {id} --motivazione Errore --yes --deferred"),
        0,
    );
    assert_eq!(deferred[0]["items"][0]["outcome"], "pending");
    assert_eq!(
        shell.json("annul --close 1", 1)[0]["items"][0]["outcome"],
        "refused"
    );
    assert_eq!(shell.json("list", 0)[0]["state"], "accepted");
}

#[test]
fn a_rapporto_is_read_with_no_archive_and_a_package_is_verified_from_disk() {
    let (shell, id) = with_preserved_unit();
    let retrieved = shell.json(&format!("retrieve {id} --kind rapporti --out resi"), 0);
    let reply = shell.json(
        &format!(
            "--archive nessuno reply {}",
            retrieved["files"][0].as_str().unwrap()
        ),
        0,
    );
    assert_eq!(
        (&reply["outcome"], &reply["codes"]),
        (&json!("positive"), &json!([]))
    );
    let refusal = "<EsitoVersamento><EsitoGenerale><CodiceEsito>NEGATIVO</CodiceEsito>\
                   <CodiceErrore>UD-003-001</CodiceErrore></EsitoGenerale></EsitoVersamento>";
    fs::write(shell.0.path().join("no.xml"), refusal).unwrap();
    assert_eq!(
        shell.json("reply no.xml", 1)["codes"],
        json!(["UD-003-001"])
    );
    shell.json("reply atto.pdf", 2);

    shell.json(&format!("retrieve {id} --kind aip --out aip"), 0);
    let archive = faldone_archive::Archive::open(&shell.0.path().join("archivio")).unwrap();
    let aip = archive.list_recuperi(0, 1).unwrap().rows[0].id;
    archive
        .export_recupero_zip(aip, &shell.0.path().join("aip.zip"))
        .unwrap();
    assert_eq!(shell.json("verify-package aip.zip", 0)["kind"], "aip");
    shell.json("verify-package atto.pdf", 1);
}

#[test]
fn the_connection_pre_ingest_and_the_schedule_answer() {
    let shell = Shell::new();
    shell.json("init --demo", 0);
    let steps = shell.json("test-connection", 0);
    assert!(steps.as_array().unwrap().contains(
        &json!({ "step": "login", "result": "passed", "problem": null, "fingerprint": null })
    ));
    assert_eq!(
        shell.json("ping OGGETTO_PROVA --versatore STRUTTURA_PROVA", 0)["state"],
        "CHIUSO_OK"
    );
    shell.json("ping ALTRO --versatore STRUTTURA_PROVA", 1);

    let id = shell.json("import atto.pdf", 0)[0]["id"]
        .as_str()
        .unwrap()
        .to_owned();
    shell.json("submit --all --at 2999-01-01T08:00", 0);
    shell.json("submit --all --wait", 0);
    assert_eq!(shell.json("queue", 0)["conservatori"][0]["waiting"], 1);
    shell.json(&format!("queue --cancel {id}"), 0);
    assert_eq!(shell.json("list", 0)[0]["state"], "draft");
}

#[test]
fn an_account_is_surveyed_tried_and_reconciled() {
    let (shell, id) = with_preserved_unit();
    let account = shell.json("account", 0);
    assert_eq!(
        account["services"][0],
        json!({ "service": "states", "result": "passed", "problem": null })
    );
    let run = shell.json(&format!("first-contact {id} --report contatto.html"), 0);
    assert_eq!(
        run["steps"][0],
        json!({ "name": "connection", "result": "passed", "details": [] })
    );
    assert!(
        String::from_utf8(shell.read("contatto.html"))
            .unwrap()
            .contains("Report of first contact")
    );

    let row = shell.json("list", 0)[0].clone();
    let reconcile = format!("reconcile --anno {} --out anno.csv", row["anno"]);
    assert_eq!(
        shell.json(&reconcile, 0)["agreeing"][0]["record"],
        json!(id)
    );
    let dir = faldone_archive::practice::parer_dir(&shell.0.path().join("archivio"));
    let mut settings = faldone_sandbox::parer::Settings::load(&dir).unwrap();
    settings.checks.hidden_units = vec![format!("PG-{}-1", row["anno"])];
    settings.save(&dir).unwrap();
    assert_eq!(shell.json(&reconcile, 1)["unlisted"][0]["cause"], "hidden");
    assert!(
        String::from_utf8(shell.read("anno.csv"))
            .unwrap()
            .contains("Not listed")
    );

    shell.json(
        "export-rapporti parole.csv --readable --originals originali.zip",
        0,
    );
    assert!(
        String::from_utf8(shell.read("parole.csv"))
            .unwrap()
            .contains("Verdict given by")
    );
    assert!(shell.read("originali.zip").starts_with(b"PK"));
    for refused in [
        format!("correct-verdict {id} --reason No"),
        format!("ping-zip {id} --out ping.zip"),
    ] {
        shell.json(&refused, 1);
    }
}
