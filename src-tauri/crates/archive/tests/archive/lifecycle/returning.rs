//! A unit that was annulled, and is sent again to a conservator that may still hold it.

use faldone_archive::Patience;
use faldone_archive::views::{AnnulmentRequest, MigrationRequest};
use faldone_model::{Edit, State};

use super::{To, desk};
use crate::dax::settled;
use crate::support::Desk;

fn annul(desk: &Desk, id: &str) {
    let request = AnnulmentRequest {
        ids: vec![id.to_owned()],
        motivazione: "Versata per errore".into(),
        immediate: true,
        forced: false,
    };
    desk.annul(&request).unwrap();
    assert_eq!(desk.state(id), State::Annulled);
}

fn migrate_annul_and_reopen(desk: &Desk, id: &str) {
    let request = MigrationRequest {
        conservatore: "parer".into(),
        ids: vec![id.to_owned()],
        ..MigrationRequest::default()
    };
    desk.start_migration(&request, &|_, _, _| true).unwrap();
    desk.drain(Patience::Once).unwrap();
    annul(desk, id);
    desk.reopen(id).unwrap();
}

#[test]
fn a_conservator_that_still_holds_it_gets_no_second_copy_unasked() {
    let desk = desk();
    let unit = desk.unit_for(To::Dax, 1);
    assert_eq!(settled(&desk, &unit.id), State::Accepted);
    migrate_annul_and_reopen(&desk, &unit.id);
    assert_eq!(
        (desk.send(&unit.id), desk.copies(&unit)),
        (State::Unconfirmed, 1)
    );
    assert_eq!(desk.problem(&unit.id), "problem-doubt-former");
}

#[test]
fn annulling_it_there_also_annuls_its_first_acceptance() {
    let desk = desk();
    let unit = desk.unit_for(To::Legaldoc, 1);
    desk.send(&unit.id);
    let first = desk.versamento(&unit.id).row.id;
    migrate_annul_and_reopen(&desk, &unit.id);
    assert_eq!(
        (desk.send(&unit.id), desk.copies(&unit)),
        (State::Accepted, 1)
    );
    annul(&desk, &unit.id);
    let first = desk.open_versamento(first).unwrap().row;
    assert_eq!(first.state, State::Annulled);
}

#[test]
fn an_answer_about_an_amendment_does_not_clear_a_restores_doubt_about_the_unit() {
    let desk = desk();
    let unit = desk.unit_for(To::Legaldoc, 1);
    desk.send(&unit.id);
    desk.begin_update(&unit.id).unwrap();
    desk.take_backup();
    annul(&desk, &unit.id);
    desk.reopen(&unit.id).unwrap();
    assert_eq!(desk.send(&unit.id), State::Accepted);

    let desk = desk.restored();
    desk.edit_amendment(&unit.id, &[Edit::new("oggetto", "Rettificato")])
        .unwrap();
    let amendment = desk.submit_amendment(&unit.id, "", false).unwrap();
    desk.drain(Patience::Once).unwrap();
    desk.resolve_doubt(amendment, None).unwrap();
    assert!(desk.refresh_standing(&unit.id).unwrap().is_annulled);
    desk.reopen(&unit.id).unwrap();
    assert_eq!(desk.send(&unit.id), State::Unconfirmed);
    // One that was deleted has a status.
    let documents = desk.at_legaldoc().into_iter();
    assert_eq!(documents.filter(|one| one.status.is_empty()).count(), 1);
}
