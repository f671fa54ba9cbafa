//! A year of the archive beside what ParER's search lists.

use std::fs;

use faldone_archive::Patience;
use faldone_archive::views::{Cause, ComparedUnit, Target, YearComparison};
use faldone_model::State;
use faldone_sandbox::parer::{Fault, Service};
use serde_json::json;

use super::{annulment, go_on};
use crate::support::{Desk, Remote, assert_worded, refusal};

impl Desk {
    fn year(&self, unit: &str) -> faldone_model::Result<YearComparison> {
        let year = self.reconcile("", self.key(unit).anno.parse().unwrap(), &go_on)?;
        let units = [
            &year.agreeing,
            &year.differing,
            &year.only_here,
            &year.only_there,
            &year.unlisted,
        ];
        units
            .into_iter()
            .flatten()
            .map(|unit| &unit.explanation)
            .chain(&year.notes)
            .for_each(assert_worded);
        Ok(year)
    }

    /// Another desk on the same database as it is now.
    fn twin(&self, remote: &Remote) -> Desk {
        let copy = self.dir.path().join("gemello");
        fs::create_dir_all(copy.join("files")).unwrap();
        let database = rusqlite::Connection::open(self.dir().join("faldone.sqlite")).unwrap();
        database
            .execute("VACUUM INTO ?", [copy.join("faldone.sqlite").to_str()])
            .unwrap();
        Desk {
            archive: faldone_archive::Archive::open(&copy).unwrap(),
            ..remote.desk()
        }
    }
}

fn foreign(remote: &Remote, numero: &str) -> (Desk, String) {
    let other = remote.desk();
    let (unit, _) = other.unit_of_three("altrui");
    other.edit(&unit, json!({ "chiave/numero": numero }));
    assert_eq!(other.send(&unit), State::Accepted);
    (other, unit)
}

fn named(units: &[ComparedUnit]) -> Vec<(&str, Cause)> {
    units
        .iter()
        .map(|unit| (unit.numero.as_str(), unit.cause))
        .collect()
}

#[test]
fn of_1200_units_over_short_pages_exactly_the_annulled_the_foreign_and_the_hidden_are_named() {
    let remote = Remote::start();
    let desk = remote.desk();
    let files =
        Vec::from_iter((0..1200).map(|n| desk.file(&format!("nota {n}.txt"), format!("Nota {n}"))));
    let units = desk.drop_on(Target::Archive, &files).units;
    assert_eq!(desk.submit(&units).unwrap().queued.len(), 1200);
    desk.drain(Patience::Settled).unwrap();
    let (annulled, hidden) = (desk.key(&units[300]), desk.key(&units[700]));
    desk.twin(&remote)
        .annul(&annulment(&[&units[300]]))
        .unwrap();
    foreign(&remote, "5000");
    remote.configure(|settings| {
        settings.checks.page_rows = 170;
        settings.checks.hidden_units = vec![desk.versamento(&units[700]).row.chiave];
    });

    let year = desk.year(&units[0]).unwrap();
    assert_eq!((year.agreeing.len(), year.differing.len()), (1198, 0));
    assert_eq!(
        named(&year.only_here),
        [(annulled.numero.as_str(), Cause::Annulled)]
    );
    assert_eq!(named(&year.only_there), [("5000", Cause::Foreign)]);
    assert_eq!(
        named(&year.unlisted),
        [(hidden.numero.as_str(), Cause::Hidden)]
    );
}

#[test]
fn nothing_is_called_missing_unless_the_state_service_says_so() {
    let remote = Remote::start();
    let desk = remote.desk();
    let units = ["a.pdf", "b.pdf"].map(|name| desk.preserved(name));
    desk.twin(&remote).add(&units[1], "parere.pdf");
    assert_eq!(
        named(&desk.year(&units[0]).unwrap().differing),
        [("2", Cause::Documents)]
    );

    // A first page with every row dropped ends the listing with no sign.
    remote.configure(|settings| {
        settings.checks.page_rows = 1;
        settings.checks.hidden_units = vec![desk.versamento(&units[0]).row.chiave];
        settings.checks.denied_services = vec!["RecDIPStatoConservazioneSync".into()];
    });
    let year = desk.year(&units[0]).unwrap();
    assert!(year.only_here.is_empty() && year.notes[0].id == "reconcile-empty-listing");
    assert_eq!(
        named(&year.unlisted),
        [("1", Cause::Unasked), ("2", Cause::Unasked)]
    );

    remote.configure(|settings| settings.checks.denied_services = vec!["unitadocumentarie".into()]);
    assert_eq!(refusal(desk.year(&units[0])), "problem-no-right");
    assert_eq!(desk.queue_status().unwrap()[0].paused, None);
    assert!(units.iter().all(|unit| desk.state(unit) == State::Accepted));
}

#[test]
fn a_unit_that_only_parer_has_is_adopted_with_its_files_and_its_rapporto() {
    let remote = Remote::start();
    let desk = remote.desk();
    let own = desk.preserved("atto.pdf");
    let (other, theirs) = foreign(&remote, "77");
    let key = [other.key(&theirs)];
    desk.inject(Service::Recupero, Fault::AlteredFile);
    let refused = desk.adopt_units(&key, &go_on).unwrap();
    assert_eq!(
        (refused.done.len(), refused.skipped[0].problem.id.as_str()),
        (0, "error-adopt-unproved")
    );

    let adopted = desk.adopt_units(&key, &go_on).unwrap().done.remove(0);
    let hashes = |desk: &Desk, id: &str| {
        Vec::from_iter(
            desk.unita(id)
                .files()
                .iter()
                .map(|file| file.sha256.clone()),
        )
    };
    assert_eq!(hashes(&desk, &adopted), hashes(&other, &theirs));
    let view = desk.versamento(&adopted);
    assert_eq!(
        (view.row.state, view.rapporto_xml),
        (State::Accepted, other.versamento(&theirs).rapporto_xml)
    );
    assert_eq!(desk.year(&own).unwrap().agreeing.len(), 2);
    assert!(
        desk.fetch(&adopted, faldone_archive::views::RetrievalKind::Files)
            .verified
    );
    assert_eq!(refusal(desk.begin_update(&adopted)), "error-adopted");
    assert_eq!(
        desk.adopt_units(&key, &go_on).unwrap().skipped[0]
            .problem
            .id,
        "error-adopt-key-taken"
    );
    assert_eq!(desk.stored().len(), 2);
}
