//! The calls that only the window has: edits that carry a revision, and name list items by id.

use std::sync::Arc;

use faldone_model::{Edit, Kind, Problem, Record, Result};
use tempfile::TempDir;

use crate::features::{catalogue, composing, conservatori, intake, mappings};
use crate::{Archive, Origin};

fn demo() -> (TempDir, Arc<Archive>) {
    let dir = tempfile::tempdir().unwrap();
    let archive = Archive::create(dir.path(), &Origin::Demo { parer_url: None }).unwrap();
    (dir, archive)
}

/// `save` sets one field to a text, on a revision, and gives the next revision.
fn check_revisions(first: &str, save: impl Fn(&str, Option<&str>) -> Result<String>) {
    let second = save("uno", Some(first)).unwrap();
    assert!(
        save("due", Some(first))
            .unwrap_err()
            .is(Problem::EditedElsewhere)
    );
    save("due", Some(&second)).unwrap();
    save("tre", None).unwrap();
}

#[test]
fn an_edit_made_on_an_earlier_revision_is_refused() {
    let (_dir, archive) = demo();
    let kernel = &archive.kernel;
    let set = |path: &str, text: &str| [Edit::new(path, text)];
    for entries in [0, 101] {
        let id = archive.create_record(Kind::Fascicolo, None, None).unwrap();
        let by_key = Edit::new("contenuto", vec![serde_json::json!({}); entries]);
        check_revisions(
            &archive.edit_record(&id, &[by_key]).unwrap().revision,
            |text, seen| {
                let typed = composing::save_record(kernel, &id, &set("oggetto", text), seen)?;
                assert_eq!(typed.lacks_content, entries > 0);
                Ok(typed.view.revision)
            },
        );
    }
    check_revisions(&archive.open_setup().unwrap().revision, |text, seen| {
        let edits = set("conservatori/@parer/nome", text);
        Ok(conservatori::save_setup(kernel, &edits, seen)?.revision)
    });
    check_revisions(&archive.open_catalogue().unwrap().revision, |text, seen| {
        let edits = set("registri/0/descrizione", text);
        Ok(catalogue::save_catalogue(kernel, &edits, seen)?.revision)
    });
    check_revisions(&archive.open_intake().unwrap().revision, |text, seen| {
        Ok(intake::save_intake(kernel, &set("service/address", text), seen)?.revision)
    });
    let id = archive
        .list_mappings()
        .unwrap()
        .into_iter()
        .find_map(|row| row.id)
        .unwrap();
    check_revisions(
        &archive.open_mapping(&id).unwrap().revision,
        |text, seen| {
            Ok(mappings::save_mapping(kernel, &id, &set("classCode", text), seen)?.revision)
        },
    );
}

#[test]
fn an_entry_that_is_named_by_id_is_found_after_others_moved() {
    let (_dir, archive) = demo();
    let kernel = &archive.kernel;
    let id = archive.create_record(Kind::Fascicolo, None, None).unwrap();
    let [first, second, third] =
        [(); 3].map(|()| archive.create_record(Kind::Unita, None, Some(&id)).unwrap());
    let edit = [Edit::new(
        format!("contenuto/@{first}/sottofascicolo"),
        "Gara",
    )];

    composing::move_entry(kernel, &id, &format!("@{first}"), 2).unwrap();
    composing::remove_entry(kernel, &id, &format!("@{second}")).unwrap();
    // A position names only an entry that is given by key.
    assert!(composing::remove_entry(kernel, &id, "0").is_err());
    let Record::Fascicolo(fascicolo) = archive.edit_record(&id, &edit).unwrap().record else {
        panic!("it is a fascicolo");
    };
    let entries = fascicolo
        .contenuto
        .iter()
        .map(|one| (one.unita.clone().unwrap(), one.sottofascicolo.as_str()));
    assert_eq!(
        Vec::from_iter(entries),
        [(third, ""), (first.clone(), "Gara")]
    );

    composing::remove_entry(kernel, &id, &format!("@{first}")).unwrap();
    assert_eq!(
        archive.edit_record(&id, &edit).unwrap_err().message.id,
        "error-item-gone"
    );
}
