//! Migration between conservators. The command line's tests kill one half-way.

use std::fs;

use faldone_archive::Patience;
use faldone_archive::views::{
    MappingStart, Migration, MigrationRequest, MigrationStep, RetrievalKind, VersamentoQuery,
};
use faldone_model::State;
use faldone_sandbox::legaldoc::Fault;
use serde_json::json;

use crate::mappings::invoice;
use crate::support::{Desk, assert_worded, refusal};

fn towards(conservatore: &str, ids: &[&String]) -> MigrationRequest {
    MigrationRequest {
        conservatore: conservatore.into(),
        ids: ids.iter().map(|id| id.to_string()).collect(),
        ..MigrationRequest::default()
    }
}

impl Desk {
    fn migrate(&self, request: &MigrationRequest) -> Migration {
        let id = self.start_migration(request, &|_, _, _| true).unwrap().id;
        self.drain(Patience::Once).unwrap();
        self.open_migration(id).unwrap()
    }

    fn gaps(&self, request: &MigrationRequest) -> Vec<String> {
        let gaps = self.plan_migration(request, &|_, _, _| true).unwrap().gaps;
        gaps.iter().for_each(|gap| assert_worded(&gap.problem));
        gaps.into_iter().map(|gap| gap.problem.id).collect()
    }
}

#[test]
fn the_plan_shows_what_stays_behind_and_why() {
    let desk = Desk::new();
    let (kept, draft, unsent) = (
        desk.unit("a.pdf"),
        desk.unit("b.pdf"),
        invoice(&desk, "f.xml"),
    );
    let fascicolo = desk.fascicolo(std::slice::from_ref(&kept));
    assert_eq!(desk.send(&kept), State::Accepted);
    let request = towards("legaldoc", &[&kept, &kept, &draft, &unsent, &fascicolo]);
    let plan = desk.plan_migration(&request, &|_, _, _| true).unwrap();
    assert_eq!((plan.ready, plan.files, plan.blocked), (1, 1, 3));
    assert_eq!(
        desk.gaps(&request),
        [
            "problem-migration-not-preserved",
            "problem-migration-fascicolo"
        ]
    );
    assert_eq!(
        desk.gaps(&towards("parer", &[&kept])),
        ["problem-migration-already-there"]
    );
    assert_eq!(
        desk.gaps(&towards("aruba", &[&kept])),
        ["finding-no-mapping"]
    );
    assert_eq!(
        refusal(desk.start_migration(&towards("aruba", &[&kept]), &|_, _, _| true)),
        "error-nothing-to-migrate"
    );

    let id = desk
        .start_mapping("Documento generico", &MappingStart::LegaldocBlank)
        .unwrap()
        .id;
    let edits = json!({ "classCode": "x_di_prova", "rules/0/sources/data_documento_dt/value": "documento/autore" });
    desk.edit_mapping(&id, &crate::support::edits(edits))
        .unwrap();
    desk.publish_mapping(&id).unwrap();
    let gap = desk
        .plan_migration(&towards("legaldoc", &[&kept]), &|_, _, _| true)
        .unwrap()
        .gaps
        .remove(0);
    assert_eq!(
        (gap.problem.id.as_str(), gap.mapping_of.unwrap().as_str()),
        ("finding-map-required", "Documento generico")
    );
    assert!(desk.at_legaldoc().is_empty());
}

#[test]
fn a_unit_moves_only_once_accepted_and_keeps_both_chains() {
    let desk = Desk::new();
    let (unit, hashes) = desk.unit_of_three("atto");
    assert_eq!(desk.send(&unit), State::Accepted);
    let source = desk.versamento(&unit).row.id;
    // The old conservator's copy stands in for one that is damaged here.
    fs::write(
        desk.dir()
            .join("files")
            .join(&hashes[0][..2])
            .join(&hashes[0]),
        "guasto",
    )
    .unwrap();
    desk.trip(&hashes[1], Fault::Refuse);
    let request = MigrationRequest {
        local_copies: true,
        ..towards("LegalDoc di prova", &[&unit])
    };
    let id = desk.start_migration(&request, &|_, _, _| true).unwrap().id;
    assert_eq!(desk.gaps(&request), ["problem-migration-under-way"]);
    assert_eq!(
        refusal(desk.begin_update(&unit)),
        "problem-migration-under-way"
    );
    desk.stop_migration(id).unwrap();
    desk.drain(Patience::Once).unwrap();
    assert!(desk.at_legaldoc().is_empty());

    desk.resume_migration(id).unwrap();
    desk.drain(Patience::Once).unwrap();
    let item = desk
        .migration_items(id, true, 0, 10)
        .unwrap()
        .rows
        .remove(0);
    assert!(item.step == MigrationStep::Held && item.recupero.is_some() && !item.is_reconciled);
    assert_eq!(
        (desk.state(&unit), desk.versamento(&unit).row.id),
        (State::Accepted, source)
    );

    desk.resume_migration(id).unwrap();
    desk.drain(Patience::Once).unwrap();
    let report = desk.dir.path().join("riconciliazione.csv");
    let totals = desk.reconcile_migration(id, Some(&report)).unwrap();
    assert_eq!(
        (
            totals.units,
            totals.reconciled,
            totals.files,
            desk.at_legaldoc().len()
        ),
        (1, 1, 3, 3)
    );
    assert_eq!(
        fs::read_to_string(report)
            .unwrap()
            .matches(&hashes[2])
            .count(),
        2
    );
    assert_eq!(desk.versamento(&unit).row.conservatore, "LegalDoc di prova");
    let old = desk.open_versamento(source).unwrap();
    assert!(
        old.row.state == State::Accepted
            && old.rapporto.unwrap().agrees()
            && old.retrievable.is_empty()
    );
    assert!(
        desk.retrieve(&unit, RetrievalKind::Files, &|_, _, _| true)
            .unwrap()
            .verified
    );
    assert!(
        desk.requests()
            .iter()
            .all(|request| !request.contains("ANNUL"))
            && desk.stored().len() == 1
    );
}

#[test]
fn towards_parer_it_is_a_migrazione_and_an_altered_source_is_held() {
    let desk = Desk::new();
    desk.publish(json!({ "tipologie/0/conservatore": "legaldoc" }));
    let (sound, altered) = (desk.unit("a.pdf"), desk.unit("b.pdf"));
    assert!(
        [&sound, &altered]
            .iter()
            .all(|unit| desk.send(unit) == State::Accepted)
    );
    let document = desk
        .at_legaldoc()
        .into_iter()
        .find(|one| one.name == "b.pdf")
        .unwrap();
    fs::write(document.dir.join("data"), "altro").unwrap();
    let request = MigrationRequest {
        tipologia: "Documento generico".into(),
        ..towards("parer", &[])
    };
    let migration = desk.migrate(&request);
    assert_eq!(
        (
            migration.total,
            migration.moved,
            migration.held,
            desk.stored().len()
        ),
        (2, 1, 1, 1)
    );
    let index = desk.versamento(&sound).index_xml;
    assert!(
        index.contains(">MIGRAZIONE<") && index.contains("<SistemaDiMigrazione>LegalDoc di prova<")
    );
    let held = desk
        .migration_items(migration.id, true, 0, 10)
        .unwrap()
        .rows
        .remove(0);
    assert_eq!(
        (held.record, held.problem.unwrap().id.as_str()),
        (altered, "problem-migration-source-differs")
    );
    assert!(desk.at_legaldoc().iter().all(|one| one.status.is_empty()));
    assert_eq!(
        desk.list_versamenti(&VersamentoQuery::default())
            .unwrap()
            .total,
        3
    );
}

#[test]
fn an_abandoned_migration_frees_its_units_and_sends_nothing() {
    let desk = Desk::new();
    let unit = desk.unit("a.pdf");
    assert_eq!(desk.send(&unit), State::Accepted);
    let request = towards("legaldoc", &[&unit]);
    let id = desk.start_migration(&request, &|_, _, _| true).unwrap().id;
    assert_eq!(desk.abandon_migration(id).unwrap().held, 1);
    desk.drain(Patience::Once).unwrap();
    assert!(desk.at_legaldoc().is_empty());
    assert_eq!(desk.migrate(&request).moved, 1);
}

#[test]
fn the_result_names_the_blocked_and_the_annulled() {
    let desk = Desk::new();
    let [free, blocked] = ["a.pdf", "b.pdf"].map(|name| desk.unit(name));
    for unit in [&free, &blocked] {
        assert_eq!(desk.send(unit), State::Accepted);
    }
    desk.begin_update(&blocked).unwrap();
    let migration = desk.migrate(&towards("legaldoc", &[&free, &blocked]));
    assert_eq!(
        (migration.total, migration.moved, migration.held),
        (2, 1, 1)
    );

    let request = faldone_archive::views::AnnulmentRequest {
        ids: vec![free],
        motivazione: "Versata per errore".into(),
        immediate: true,
        forced: false,
    };
    desk.annul(&request).unwrap();
    let held = desk
        .migration_items(migration.id, true, 0, 10)
        .unwrap()
        .rows;
    let problems = Vec::from_iter(held.into_iter().map(|item| item.problem.unwrap()));
    problems.iter().for_each(assert_worded);
    assert_eq!(
        Vec::from_iter(problems.iter().map(|problem| &problem.id)),
        ["problem-migration-annulled", "problem-migration-amendment"]
    );
}
