//! An empty or older database, and a backup disk that is not there.

use std::fs;

use faldone_archive::Archive;
use faldone_archive::views::{AnnulmentRequest, CareSchedule};
use faldone_model::State;

use super::{database, go_on, verified};
use crate::support::{Desk, refusal};

#[test]
fn an_older_database_is_never_sound_nor_backed_up_over_a_copy() {
    let desk = Desk::new();
    let unit = desk.unit("atto.pdf");
    let [backup, old] = ["backup", "vecchio"].map(|name| desk.dir.path().join(name));
    desk.back_up(&backup, false, &go_on).unwrap();
    fs::create_dir(&old).unwrap();
    let earlier = old.join("faldone.sqlite");
    database(&desk)
        .execute("VACUUM INTO ?", [earlier.to_str()])
        .unwrap();
    assert_eq!(desk.send(&unit), State::Accepted);
    assert_eq!(verified(&desk).flaws, []);
    // The archive's folder as it is now, around the database as it was.
    for entry in walkdir::WalkDir::new(desk.dir()).into_iter().flatten() {
        let copy = old.join(entry.path().strip_prefix(desk.dir()).unwrap());
        if entry.file_type().is_dir() {
            fs::create_dir_all(copy).unwrap();
        } else if !entry
            .file_name()
            .to_string_lossy()
            .starts_with("faldone.sqlite")
        {
            fs::copy(entry.path(), copy).unwrap();
        }
    }

    let archive = Archive::open(&old).unwrap();
    let flaws = verified(&archive).flaws;
    assert_eq!(
        Vec::from_iter(flaws.iter().map(|flaw| &flaw.message.id)),
        ["flaw-went-back"]
    );
    assert_eq!(
        refusal(archive.back_up(&backup, false, &go_on)),
        "flaw-went-back"
    );
    assert!(archive.care_status().unwrap().went_back.is_some());

    drop(archive);
    fs::write(&earlier, "").unwrap();
    let error = Archive::open(&old).err().unwrap();
    assert_eq!(error.message.id, "error-database-empty");
}

#[test]
fn an_automatic_backup_does_not_make_its_missing_folder_again() {
    let desk = Desk::new();
    let backup = desk.dir.path().join("disco/backup");
    let schedule = CareSchedule {
        backup_dir: Some(backup.clone()),
        backup_every_days: 1,
        ..CareSchedule::default()
    };
    desk.set_schedule(&schedule).unwrap();
    desk.do_what_is_due(&go_on).unwrap();
    let sql = "UPDATE settings SET body = json_set(body, '$.at', '2020-01-01T00:00:00Z') WHERE name = 'last-backup'";
    assert_eq!(database(&desk).execute(sql, []).unwrap(), 1);
    fs::remove_dir_all(backup.parent().unwrap()).unwrap();

    assert_eq!(
        refusal(desk.do_what_is_due(&go_on)),
        "error-backup-folder-gone"
    );
    assert!(!backup.parent().unwrap().exists());
    assert!(desk.care_status().unwrap().backup_problem.is_some());
}

#[test]
fn a_backup_by_hand_does_not_recreate_a_folder_that_has_gone() {
    let desk = Desk::new();
    let disk = desk.dir.path().join("disco");
    desk.back_up(&disk.join("copia"), false, &go_on).unwrap();
    fs::remove_dir_all(&disk).unwrap();
    assert_eq!(
        refusal(desk.back_up(&disk.join("copia"), false, &go_on)),
        "error-backup-folder-gone"
    );
    assert!(!disk.exists());
    fs::create_dir_all(disk.join("copia")).unwrap();
    desk.back_up(&disk.join("copia"), false, &go_on).unwrap();
}

#[test]
fn a_database_that_lacks_an_import_or_an_annulment_is_not_sound() {
    for annuls in [false, true] {
        let desk = Desk::new();
        let unit = desk.unit("atto.pdf");
        desk.send(&unit);
        let earlier = desk.dir.path().join("prima.sqlite");
        database(&desk)
            .execute("VACUUM INTO ?", [earlier.to_str()])
            .unwrap();
        if annuls {
            let request = AnnulmentRequest {
                ids: vec![unit],
                motivazione: "Errore".into(),
                immediate: true,
                forced: false,
            };
            desk.annul(&request).unwrap();
        } else {
            desk.unit("altro.pdf");
        }
        let path = desk.dir().to_owned();
        let Desk {
            archive,
            dir: _kept,
            ..
        } = desk;
        drop(archive);
        fs::copy(earlier, path.join("faldone.sqlite")).unwrap();
        let flaws = verified(&Archive::open(&path).unwrap()).flaws;
        assert_eq!(
            Vec::from_iter(flaws.iter().map(|flaw| &flaw.message.id)),
            ["flaw-went-back"]
        );
    }
}
