//! Dropped files as they really come.

use std::fs::{self, OpenOptions};
use std::io::Write;
use std::sync::atomic::{AtomicU64, Ordering};

use faldone_archive::views::{RecordQuery, RetrievalKind, Target};
use faldone_archive::{ImportOptions, demo};
use faldone_model::{Ruolo, State};

use crate::support::{Desk, refusal};

#[test]
fn a_folder_gives_units_in_order_and_sets_the_rest_aside() {
    let desk = Desk::new();
    for name in ["10.pdf", "2.pdf", "a/1.pdf", "b/1.pdf"] {
        desk.pdf(&format!("pratica/{name}"));
    }
    for name in [
        "Thumbs.db",
        ".DS_Store",
        "._a.pdf",
        "desktop.ini",
        "~$libera.docx",
    ] {
        desk.file(&format!("pratica/{name}"), "x");
    }
    let folder = desk
        .file("pratica/vuoto.pdf", "")
        .parent()
        .unwrap()
        .to_owned();
    let only_system = desk
        .file("altro/Thumbs.db", "x")
        .parent()
        .unwrap()
        .to_owned();
    let report = desk.drop_on(
        Target::Archive,
        &[folder.clone(), only_system, folder.join("assente.pdf")],
    );

    let rows = desk.rows(&report.units).unwrap();
    let made: Vec<_> = rows
        .iter()
        .map(|row| (row.numero.as_str(), row.oggetto.as_str(), row.errors))
        .collect();
    assert_eq!(
        made,
        [
            ("1", "2.pdf", 0),
            ("2", "10.pdf", 0),
            ("3", "1.pdf", 0),
            ("4", "1.pdf", 0)
        ]
    );
    let (system, others): (Vec<_>, Vec<_>) = report
        .set_aside
        .iter()
        .partition(|left| left.is_system_file);
    let reasons: Vec<_> = others.iter().map(|left| left.reason.id.as_str()).collect();
    assert_eq!(
        reasons,
        [
            "aside-empty-folder",
            "error-file-not-found",
            "aside-empty-file"
        ]
    );
    assert_eq!(system.len(), 6);

    let options = ImportOptions {
        include_system_files: true,
        ..ImportOptions::default()
    };
    let again = desk.import(
        &[system[0].path.clone()],
        &Target::Archive,
        &options,
        &|_, _, _| true,
    );
    assert_eq!(again.unwrap().files, 1);
}

#[test]
fn one_content_under_two_names_is_kept_twice_and_pointed_out() {
    let desk = Desk::new();
    let content = demo::pdf("Atto", &[]);
    let report = desk.drop_on(
        Target::Archive,
        &[desk.file("a.pdf", &content), desk.file("b.pdf", &content)],
    );
    assert_eq!(
        (report.units.len(), report.notes[0].id.as_str()),
        (2, "import-same-content")
    );
    assert_eq!(
        desk.drop_on(Target::Archive, &[desk.file("c.pdf", &content)])
            .notes[0]
            .id,
        "import-already-here"
    );
}

#[test]
fn the_content_decides_the_format() {
    let desk = Desk::new();
    let unit = desk.unit("atto.doc");
    assert_eq!(desk.unita(&unit).documenti[0].componenti[0].formato, "PDF");
    assert_eq!(
        desk.findings(&unit),
        ["Warning FALDONE-ESTENSIONE documenti/0/componenti/0/nome"]
    );
}

#[test]
fn a_file_that_grows_while_it_is_copied_is_not_stored() {
    let desk = Desk::new();
    let path = desk.file("scansione.txt", "a".repeat(600_000));
    let grow = |_, _, name: &str| {
        name.is_empty()
            || OpenOptions::new()
                .append(true)
                .open(&path)
                .unwrap()
                .write_all(b"b")
                .is_ok()
    };
    let report = desk
        .import(
            std::slice::from_ref(&path),
            &Target::Archive,
            &ImportOptions::default(),
            &grow,
        )
        .unwrap();
    assert_eq!(
        (report.files, report.set_aside[0].reason.id.as_str()),
        (0, "aside-still-written")
    );
    assert_eq!(fs::read_dir(desk.dir().join("files")).unwrap().count(), 0);
}

#[test]
fn a_store_that_cannot_be_written_fails_clearly_and_loses_nothing() {
    let desk = Desk::new();
    let kept = desk
        .drop_on(Target::Archive, &[desk.file("a.txt", "a")])
        .units;
    let (store, aside) = (desk.dir().join("files"), desk.dir().join("aside"));
    // Permissions would not stop a test that runs as root.
    std::fs::rename(&store, &aside).unwrap();
    std::fs::write(&store, "").unwrap();
    let file = [desk.file("b.txt", "b")];
    let outcome = desk.import(
        &file,
        &Target::Archive,
        &ImportOptions::default(),
        &|_, _, _| true,
    );
    crate::support::assert_worded(&outcome.unwrap_err().message);
    std::fs::remove_file(&store).unwrap();
    std::fs::rename(&aside, &store).unwrap();
    assert_eq!(desk.list_records(&Default::default()).unwrap().total, 1);
    assert_eq!(desk.send(&kept[0]), faldone_model::State::Accepted);
    assert_eq!(desk.drop_on(Target::Archive, &file).units.len(), 1);
}

#[test]
fn a_cancelled_import_keeps_what_was_done_and_can_be_undone() {
    let desk = Desk::new();
    let paths: Vec<_> = (0..5).map(|n| desk.pdf(&format!("{n}.pdf"))).collect();
    let report = desk
        .import(
            &paths,
            &Target::Archive,
            &ImportOptions::default(),
            &|done, _, _| done < 2,
        )
        .unwrap();
    assert_eq!((report.cancelled, report.units.len()), (true, 2));
    desk.undo(report.change).unwrap();
    assert_eq!(desk.list_records(&RecordQuery::default()).unwrap().total, 0);

    let last = AtomicU64::new(0);
    let note = |done, total, _: &str| last.fetch_max(done * 100 / total, Ordering::Relaxed) <= 100;
    desk.import(&paths, &Target::Archive, &ImportOptions::default(), &note)
        .unwrap();
    assert_eq!(last.into_inner(), 100);
}

#[test]
fn names_that_windows_refuses_are_sent_as_they_are_and_extracted_safely() {
    let desk = Desk::new();
    let unit = desk.unit("a.pdf");
    let target = Target::Unita {
        id: unit.clone(),
        ruolo: Ruolo::Allegato,
        before: None,
    };
    desk.drop_on(
        target,
        &["b.pdf", "c.pdf", "d.pdf"].map(|name| desk.pdf(name)),
    );
    let long = format!("{}.pdf", "è".repeat(246));
    for (index, name) in ["CON.pdf", "../su: giù.pdf", &long, &long]
        .into_iter()
        .enumerate()
    {
        desk.edit(
            &unit,
            serde_json::json!({ format!("documenti/{index}/componenti/0/nome"): name }),
        );
    }
    assert_eq!(desk.send(&unit), State::Accepted);
    assert_eq!(desk.stored()[0].files[1].name, "../su: giù.pdf");

    let out = desk.dir.path().join("estratti");
    let recupero = desk
        .retrieve(&unit, RetrievalKind::Files, &|_, _, _| true)
        .unwrap();
    let written = desk.export_recupero(recupero.id, &out).unwrap();
    assert_eq!(
        written[..2],
        [out.join("_CON.pdf"), out.join(".._su_ giù.pdf")]
    );
    assert_eq!(fs::read_dir(&out).unwrap().count(), 4);
}

#[test]
fn values_for_an_import_are_found_by_path_or_by_name() {
    let desk = Desk::new();
    let import = |tipologia: &str, values: &[(&str, &str)]| {
        let options = ImportOptions {
            tipologia: Some(tipologia.into()),
            values: values
                .iter()
                .map(|(name, value)| (name.to_string(), value.to_string()))
                .collect(),
            ..ImportOptions::default()
        };
        desk.import(
            &[desk.pdf("f.pdf")],
            &Target::Archive,
            &options,
            &|_, _, _| true,
        )
    };
    let values = [
        ("data", "3/4/2019"),
        ("NumeroFattura", "7/A"),
        ("fascicoli/0/classifica", "4.4"),
        ("cartaceo", "sì"),
    ];
    let unita = desk.unita(&import("fattura PASSIVA", &values).unwrap().units[0]);
    assert_eq!(
        (unita.chiave.to_string(), unita.tipo_conservazione.as_str()),
        ("FP-2019-1".into(), "FISCALE")
    );
    assert_eq!(
        serde_json::json!(unita.dati_specifici),
        serde_json::json!({ "NumeroFattura": "7/A" })
    );
    assert!(unita.cartaceo && unita.fascicoli[0].classifica == "4.4");

    assert_eq!(refusal(import("Ignota", &[])), "error-no-tipologia");
    assert_eq!(
        refusal(import("Documento generico", &[("NumeroFattura", "1")])),
        "error-no-field"
    );
    assert_eq!(
        refusal(import("Documento generico", &[("tipo", "x")])),
        "error-ambiguous-field"
    );
}

/// A folder of numbered files, more than one batch of them.
fn crowd(desk: &Desk) -> (Vec<String>, std::path::PathBuf) {
    let names = Vec::from_iter((1..=620).map(|number| format!("{number}.txt")));
    for name in &names {
        desk.file(&format!("molti/{name}"), name);
    }
    (names, desk.dir.path().join("scrivania/molti"))
}

fn scratch_files(desk: &Desk) -> usize {
    let entries = walkdir::WalkDir::new(desk.dir().join("run")).into_iter();
    entries
        .flatten()
        .filter(|entry| entry.file_type().is_file())
        .count()
}

#[test]
fn a_drop_of_several_batches_keeps_its_order_and_every_file() {
    let desk = Desk::new();
    let (mut names, folder) = crowd(&desk);
    desk.file("molti/300.txt", "");
    desk.file("molti/620.txt", "1.txt");
    let report = desk.drop_on(Target::Archive, &[folder]);

    names.remove(299);
    let rows = desk.rows_unchecked(&report.units).unwrap();
    let made = Vec::from_iter(rows.into_iter().map(|row| (row.numero, row.oggetto)));
    assert_eq!(
        made,
        Vec::from_iter((1..).map(|n: u32| n.to_string()).zip(names))
    );
    assert_eq!(report.set_aside[0].reason.id, "aside-empty-file");
    assert_eq!(report.notes[0].id, "import-same-content");
    let verified = desk.verify(&|_, _, _| true).unwrap();
    assert_eq!((verified.files, verified.flaws), (618, vec![]));
}

#[test]
fn what_was_copied_ahead_of_a_cancellation_is_not_kept() {
    let desk = Desk::new();
    let (folder, before) = (crowd(&desk).1, scratch_files(&desk));
    let options = ImportOptions::default();
    let report = desk.import(&[folder], &Target::Archive, &options, &|done, _, _| {
        done < 70
    });
    assert_eq!(report.unwrap().units.len(), 70);
    let stored = walkdir::WalkDir::new(desk.dir().join("files")).min_depth(2);
    assert_eq!(
        (stored.into_iter().count(), scratch_files(&desk)),
        (70, before)
    );
}

#[test]
fn a_batch_that_cannot_be_stored_makes_no_draft() {
    let desk = Desk::new();
    let (folder, before) = (crowd(&desk).1, scratch_files(&desk));
    let sha256 = faldone_formats::digest::sha256_hex(b"1.txt");
    fs::write(desk.dir().join("files").join(&sha256[..2]), "").unwrap();
    let options = ImportOptions::default();
    let outcome = desk.import(&[folder], &Target::Archive, &options, &|_, _, _| true);
    assert_eq!(refusal(outcome), "error-file");
    assert_eq!(desk.list_records(&RecordQuery::default()).unwrap().total, 0);
    assert_eq!(scratch_files(&desk), before);
}

#[test]
fn numbers_in_names_are_ordered_by_value_whatever_the_case() {
    let desk = Desk::new();
    let names = [
        "02.txt", "10.txt", "a9.txt", "A10.txt", "a-1.txt", "B.txt", "è.txt",
    ];
    for name in names {
        desk.file(name, name);
    }
    let report = desk.drop_on(Target::Archive, &[desk.dir.path().join("scrivania")]);
    let rows = desk.rows(&report.units).unwrap();
    assert_eq!(Vec::from_iter(rows.iter().map(|row| &row.oggetto)), names);
}
