use std::fs;
use std::slice::from_ref;

use faldone_archive::views::{AnnulmentRequest, CareSchedule, ReleaseReport, Target};
use faldone_model::State;
use faldone_sandbox::parer::{Fault, Service};
use serde_json::json;

use super::{SOUND, database, flaws, found, go_on, verified};
use crate::support::{Desk, assert_worded, refusal};

fn flip_a_bit(desk: &Desk, id: &str) {
    let mut bytes = fs::read(desk.stored_path(id)).unwrap();
    bytes[100] ^= 1;
    fs::write(desk.stored_path(id), bytes).unwrap();
}

fn reasons(report: &ReleaseReport) -> Vec<&str> {
    let problems = report.skipped.iter().map(|one| &one.problem);
    problems
        .inspect(|one| assert_worded(one))
        .map(|one| one.id.as_str())
        .collect()
}

#[test]
fn altered_and_missing_files_are_named_and_repaired_from_the_conservator() {
    let desk = Desk::new();
    let [altered, missing] = ["alterato.pdf", "perso.pdf"].map(|name| desk.accepted(name));
    let draft = desk.unit("bozza.pdf");
    assert_eq!((verified(&desk).files, flaws(&desk).len()), (3, 0));
    flip_a_bit(&desk, &altered);
    flip_a_bit(&desk, &draft);
    fs::remove_file(desk.stored_path(&missing)).unwrap();
    let all = verified(&desk).flaws;
    let of = |id: &String| {
        &all.iter()
            .find(|flaw| flaw.record.as_ref() == Some(id))
            .unwrap()
            .message
    };
    assert_eq!(
        [&of(&altered).id, &of(&missing).id, &of(&draft).id],
        [
            "flaw-file-altered",
            "flaw-file-missing",
            "flaw-file-altered"
        ]
    );
    assert!(format!("{:?}", of(&missing)).contains("perso.pdf (PG-"));

    let report = desk.repair(&go_on).unwrap();
    report.problems.iter().for_each(assert_worded);
    assert_eq!((report.repaired, report.problems.len()), (2, 1));
    assert_eq!(
        desk.care_status()
            .unwrap()
            .last_verification
            .unwrap()
            .flaw_count,
        1
    );
    for (id, name) in [(&altered, "alterato.pdf"), (&missing, "perso.pdf")] {
        assert_eq!(
            fs::read(desk.stored_path(id)).unwrap(),
            fs::read(desk.pdf(name)).unwrap()
        );
    }
    assert_eq!(flaws(&desk), ["flaw-file-altered"]);
}

#[test]
fn a_wrong_copy_is_never_taken_and_the_backup_stands_in() {
    let desk = Desk::new();
    let unit = desk.accepted("atto.pdf");
    desk.back_up(&desk.beside("backup"), false, &go_on).unwrap();
    flip_a_bit(&desk, &unit);
    verified(&desk);
    for (from, to, repaired) in [("backup", "staccato", 0), ("staccato", "backup", 1)] {
        fs::rename(desk.beside(from), desk.beside(to)).unwrap();
        desk.inject(Service::Recupero, Fault::AlteredFile);
        assert_eq!(desk.repair(&go_on).unwrap().repaired, repaired);
        assert_eq!(verified(&desk).flaw_count, 1 - repaired);
    }
}

#[test]
fn checks_and_backups_run_when_due_and_an_interrupted_check_goes_on() {
    let desk = Desk::new();
    let unit = desk.unit("atto.pdf");
    let schedule = |dir: Option<&str>| CareSchedule {
        verify_every_days: 7,
        backup_every_days: 1,
        backup_dir: dir.map(|dir| desk.beside(dir)),
    };
    assert_eq!(
        refusal(desk.set_schedule(&schedule(None))),
        "error-no-backup-folder"
    );
    assert_eq!(
        refusal(desk.set_schedule(&schedule(Some("archivio/copia")))),
        "error-inside-archive"
    );
    desk.set_schedule(&schedule(Some("scrivania"))).unwrap();
    assert_eq!(refusal(desk.do_what_is_due(&go_on)), "error-folder-in-use");
    assert!(desk.care_status().unwrap().backup_problem.is_some());
    desk.set_schedule(&schedule(Some("backup"))).unwrap();
    desk.do_what_is_due(&go_on).unwrap();
    let status = desk.care_status().unwrap();
    assert!(
        status.last_backup.is_some()
            && status.backup_problem.is_none()
            && status.last_verification.is_none()
    );

    verified(&desk);
    flip_a_bit(&desk, &unit);
    desk.do_what_is_due(&go_on).unwrap();
    assert_eq!(
        desk.care_status()
            .unwrap()
            .last_verification
            .unwrap()
            .flaw_count,
        0
    );
    let long_ago = "UPDATE settings SET body = json_set(body, '$.at', '2020-01-01T00:00:00Z') WHERE name = 'last-verification'";
    database(&desk).execute(long_ago, []).unwrap();
    assert_eq!(
        refusal(desk.do_what_is_due(&|done, total, _| (done, total) != (200, 256))),
        "error-cancelled"
    );
    desk.do_what_is_due(&|done, _, _| done >= 200).unwrap();
    let after = desk.care_status().unwrap();
    assert_eq!(
        (
            after.last_verification.unwrap().flaw_count,
            after.last_backup
        ),
        (1, status.last_backup)
    );
}

#[test]
fn a_released_file_keeps_its_evidence_and_comes_back() {
    let desk = Desk::new();
    let unit = desk.unit("Variante.pdf");
    desk.edit(&unit, json!({ "oggetto": "Atto" }));
    let fascicolo = [desk.fascicolo(from_ref(&unit))];
    assert_eq!(desk.send(&fascicolo[0]), State::Accepted);
    let (path, hash, evidence) = (
        desk.stored_path(&unit),
        desk.hash_of(&unit),
        desk.versamento(&unit),
    );
    let content = fs::read(&path).unwrap();
    let plan = desk.plan_release(&fascicolo).unwrap();
    assert!((plan.files, plan.bytes) == (1, content.len() as u64) && path.exists());
    assert_eq!(desk.release(&fascicolo, &go_on).unwrap(), plan);

    assert!(!path.exists() && desk.versamento(&unit) == evidence);
    assert_eq!(desk.open_record(&fascicolo[0]).unwrap().released_files, 1);
    assert_eq!((verified(&desk).released, flaws(&desk).len()), (1, 0));
    assert!(
        desk.search(&super::words("variante")).unwrap().rows[0]
            .passage
            .as_ref()
            .unwrap()
            .file
            .is_some()
    );
    assert_eq!(refusal(desk.preview_file(&hash)), "error-file-released");
    assert_eq!(refusal(desk.describe_file(&hash)), "error-file-released");
    assert_eq!(
        refusal(desk.export_package(&unit, &desk.beside("sip"))),
        "error-file-released"
    );

    let recalled = desk.recall(&fascicolo, &go_on).unwrap();
    assert!(recalled.repaired == 1 && fs::read(&path).unwrap() == content);
    assert_eq!(
        (verified(&desk).released, found(&desk, "variante").len()),
        (0, 1)
    );
}

#[test]
fn a_released_unit_cannot_be_annulled_and_a_new_draft_needs_the_file_again() {
    let desk = Desk::new();
    let ids = vec![desk.accepted("atto.pdf")];
    desk.release(&ids, &go_on).unwrap();
    let request = AnnulmentRequest {
        ids,
        motivazione: "Doppione".to_owned(),
        immediate: true,
        forced: false,
    };
    assert_eq!(refusal(desk.annul(&request)), "error-annul-released");
    assert_eq!(
        (desk.state(&request.ids[0]), desk.stored().len()),
        (State::Accepted, 1)
    );
    let draft = desk.unit("atto.pdf");
    fs::remove_file(desk.stored_path(&draft)).unwrap();
    assert_eq!(flaws(&desk), ["flaw-file-missing"]);
}

#[test]
fn every_doubt_keeps_the_local_copy() {
    let desk = Desk::new();
    let [shared, amended, altered] =
        ["condiviso.pdf", "aggiornato.pdf", "alterato.pdf"].map(|name| desk.accepted(name));
    let twin = desk
        .drop_on(Target::Archive, &[desk.pdf("condiviso.pdf")])
        .units
        .remove(0);
    desk.begin_update(&amended).unwrap();
    let sql = "UPDATE papers SET document = x'00' WHERE versamento = ?";
    database(&desk)
        .execute(sql, [desk.versamento(&altered).row.id])
        .unwrap();
    let ids = [shared, twin, amended, altered];
    let report = desk.release(&ids, &go_on).unwrap();
    assert_eq!(
        reasons(&report),
        [
            "release-shared",
            "release-not-accepted",
            "release-under-way",
            "release-unproved"
        ]
    );
    assert!(report.files == 0 && ids.iter().all(|id| desk.stored_path(id).exists()));

    assert_eq!(desk.send(&ids[1]), State::Accepted);
    assert_eq!(
        reasons(&desk.release(&ids[..1], &go_on).unwrap()),
        ["release-shared"]
    );
    let during_backup = |_, _, _: &str| refusal(desk.release(&ids, &go_on)) == "error-care-busy";
    desk.back_up(&desk.beside("backup"), false, &during_backup)
        .unwrap();
    let report = desk.release(&ids[..2], &go_on).unwrap();
    assert_eq!((report.files, reasons(&report)), (1, SOUND.to_vec()));
}

#[test]
fn nothing_is_released_on_the_word_of_a_test_environment() {
    let desk = Desk::new();
    let unit = [desk.accepted("atto.pdf")];
    let as_real = "UPDATE settings SET body = 'false' WHERE name = 'demo'";
    database(&desk).execute(as_real, []).unwrap();
    let real = faldone_archive::Archive::open(desk.dir()).unwrap();
    assert_eq!(
        reasons(&real.release(&unit, &go_on).unwrap()),
        ["release-test-environment"]
    );
}
