//! Nothing is held twice, and nothing stops the queue in silence.

mod returning;
mod simulation;

use std::fs;

use faldone_archive::views::{AnnulmentRequest, MappingStart, VersamentoQuery};
use faldone_archive::{Archive, Patience, practice, restore};
use faldone_model::State;
use faldone_sandbox::{aruba, dax, parer};
use rusqlite::Connection;
use serde_json::json;

use crate::support::{Desk, edits, refusal};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum To {
    Parer,
    Legaldoc,
    Aruba,
    Dax,
}

const UNASKABLE: [To; 3] = [To::Legaldoc, To::Aruba, To::Dax];

/// A unit of one file, on its way to one conservator.
#[derive(Debug, Clone)]
struct Unit {
    id: String,
    sha256: String,
    to: To,
}

/// Each conservator has a tipologia of its own, and DAX is reached by its web service.
fn desk() -> Desk {
    let desk = Desk::new();
    let all = desk.open_setup().unwrap().setup.conservatori;
    let dax = all.iter().position(|one| one.id == "dax").unwrap();
    desk.edit_setup(&edits(
        json!({ format!("conservatori/{dax}/dax/route"): "service" }),
    ))
    .unwrap();
    desk.publish(json!({ "tipologie/0/conservatore": "legaldoc" }));
    desk
}

/// For LegalDoc. An addition then leaves the main file's index as it is, and only the new file goes.
fn map_only_the_date(desk: &Desk, tipologia: &str) {
    let started = desk.start_mapping(tipologia, &MappingStart::LegaldocBlank);
    let id = started.unwrap().id;
    let values =
        json!({ "classCode": "data_di_prova", "rules/0/sources/data_documento_dt/value": "data" });
    desk.edit_mapping(&id, &edits(values)).unwrap();
    desk.publish_mapping(&id).unwrap();
}

impl Desk {
    /// `number` makes it unlike any other.
    fn unit_for(&self, to: To, number: u32) -> Unit {
        let name = format!("atto {number}.pdf");
        let id = match to {
            To::Legaldoc => self.unit(&name),
            To::Dax => crate::dax::book_of(self, self.pdf(&name), number % 12 + 1),
            To::Aruba => {
                let invoice = crate::recognising::fattura("12345678903", &[&number.to_string()]);
                self.only_unit(&[self.file(&format!("{number}.xml"), invoice)])
            }
            To::Parer => {
                let id = self.unit(&name);
                self.edit(&id, json!({ "tipologia": "Messaggio PEC", "datiSpecifici/Mittente": "a@esempio.example" }));
                id
            }
        };
        self.edit(&id, json!({ "chiave/numero": (1000 + number).to_string() }));
        let sha256 = self.unita(&id).main_file().unwrap().sha256.clone();
        Unit { id, sha256, to }
    }

    /// How many times its conservator holds it, by the conservator's own files.
    fn copies(&self, unit: &Unit) -> usize {
        let folders = |dir| {
            fs::read_dir(dir)
                .into_iter()
                .flatten()
                .map(|entry| entry.unwrap().path())
        };
        match unit.to {
            To::Parer => {
                let stored = parer::stored_units(&self.parer).unwrap_or_default();
                stored
                    .iter()
                    .filter(|one| one.sip.contains(&unit.sha256))
                    .count()
            }
            To::Legaldoc => self
                .at_legaldoc()
                .iter()
                .filter(|one| one.sha256 == unit.sha256)
                .count(),
            To::Aruba => folders(aruba::downloads_dir(&practice::aruba_dir(self.dir())))
                .filter(|folder| folder.to_string_lossy().contains(&unit.id[..8]))
                .count(),
            To::Dax => folders(dax::packages_dir(&practice::dax_dir(self.dir())))
                .filter(|folder| {
                    fs::read_to_string(folder.join("SIPResult.xml"))
                        .unwrap()
                        .contains(&unit.id[..8])
                })
                .count(),
        }
    }

    fn take_backup(&self) {
        self.back_up(&self.dir.path().join("backup"), false, &|_, _, _| true)
            .unwrap();
    }

    /// The archive goes back to its backup, and the conservators keep what they have.
    fn restored(self) -> Desk {
        let Desk {
            archive,
            dir,
            parer,
        } = self;
        let (home, lost) = (archive.dir().to_owned(), dir.path().join("perduto"));
        drop(archive);
        fs::rename(&home, &lost).unwrap();
        restore(&dir.path().join("backup"), &home, &|_, _, _| true).unwrap();
        if lost.join("practice").exists() {
            let _ = fs::remove_dir_all(home.join("practice"));
            fs::rename(lost.join("practice"), home.join("practice")).unwrap();
        }
        fs::remove_dir_all(lost).unwrap();
        Desk {
            archive: Archive::open(&home).unwrap(),
            dir,
            parer,
        }
    }

    /// As another tool would.
    fn alter(&self, sql: &str) -> rusqlite::Result<usize> {
        Connection::open(self.dir().join("faldone.sqlite"))
            .unwrap()
            .execute(sql, [])
    }

    fn needs_attention(&self) -> Vec<String> {
        let rows = self.overview().unwrap().attention.into_iter();
        rows.map(|row| row.problem.unwrap().id).collect()
    }

    fn lose_dax_replies(&self, loses_replies: bool) {
        let behaviour = dax::Behaviour {
            mtom: false,
            loses_replies,
        };
        behaviour.save(&practice::dax_dir(self.dir())).unwrap();
    }
}

#[test]
fn after_a_restore_what_may_have_been_sent_waits_for_a_person() {
    for to in UNASKABLE {
        let desk = desk();
        let [queued, withdrawn, draft, unsent] =
            [1, 2, 3, 4].map(|number| desk.unit_for(to, number));
        desk.queue(&queued.id);
        desk.queue(&withdrawn.id);
        desk.take_backup();
        desk.send(&draft.id);
        assert_eq!(
            [&queued, &withdrawn, &draft].map(|unit| desk.copies(unit)),
            [1; 3],
            "{to:?}"
        );

        let desk = desk.restored();
        desk.reopen(&withdrawn.id).unwrap();
        for unit in [&queued, &withdrawn, &draft, &unsent] {
            assert_eq!(desk.send(&unit.id), State::Unconfirmed, "{to:?}");
            assert_eq!(desk.problem(&unit.id), "problem-doubt-restored");
            assert!(desk.versamento(&unit.id).is_in_doubt);
        }
        assert!(desk.failure_groups().unwrap()[0].is_in_doubt);
        desk.resolve_doubt(desk.versamento(&unsent.id).row.id, None)
            .unwrap();
        let later = desk.unit_for(to, 5);
        desk.send(&later.id);
        assert_eq!(
            [&queued, &withdrawn, &draft, &unsent, &later].map(|unit| desk.copies(unit)),
            [1; 5],
            "{to:?}"
        );
    }
}

#[test]
fn a_file_that_a_person_finds_after_a_restore_is_accepted_by_its_receipt() {
    let desk = desk();
    let unit = desk.unit_for(To::Legaldoc, 1);
    desk.take_backup();
    desk.send(&unit.id);
    let desk = desk.restored();
    desk.send(&unit.id);
    let versamento = desk.versamento(&unit.id).row.id;
    assert!(desk.resolve_doubt(versamento, Some("inventato")).is_err());
    assert_eq!(desk.again(&unit.id), State::Unconfirmed);
    desk.resolve_doubt(versamento, Some(&desk.at_legaldoc()[0].token))
        .unwrap();
    assert_eq!(
        (desk.again(&unit.id), desk.copies(&unit)),
        (State::Accepted, 1)
    );
}

#[test]
fn an_amendment_that_was_a_draft_in_the_backup_is_in_doubt_too() {
    let desk = desk();
    map_only_the_date(&desk, "Documento generico");
    let unit = desk.unit_for(To::Legaldoc, 1).id;
    desk.send(&unit);
    desk.begin_addition(
        &unit,
        &[desk.pdf("altro.pdf")],
        faldone_model::Ruolo::Allegato,
    )
    .unwrap();
    desk.take_backup();
    let amend = |desk: &Desk| {
        let versamento = desk.submit_amendment(&unit, "", false).unwrap();
        desk.drain(Patience::Once).unwrap();
        let row = desk.open_versamento(versamento).unwrap().row;
        (row.state, desk.at_legaldoc().len())
    };
    assert_eq!(amend(&desk), (State::Accepted, 2));
    assert_eq!(amend(&desk.restored()), (State::Unconfirmed, 2));
}

#[test]
fn doubt_outlives_reopening() {
    let desk = desk();
    let unit = desk.unit_for(To::Dax, 1);
    desk.lose_dax_replies(true);
    desk.send(&unit.id);
    desk.lose_dax_replies(false);
    desk.again(&unit.id);
    desk.reopen(&unit.id).unwrap();
    desk.edit(&unit.id, json!({ "oggetto": "Corretto" }));
    assert_eq!(
        (desk.send(&unit.id), desk.copies(&unit)),
        (State::Unconfirmed, 1)
    );
    assert_eq!(desk.needs_attention(), ["problem-doubt-earlier"]);
    let listed = |current| {
        let page = desk
            .list_versamenti(&VersamentoQuery {
                current,
                ..VersamentoQuery::default()
            })
            .unwrap();
        (page.total, page.rows.len())
    };
    assert_eq!([None, Some(true)].map(listed), [(2, 2), (1, 1)]);
    let versamento = desk.versamento(&unit.id).row.id;
    assert_eq!(
        refusal(desk.resolve_doubt(versamento, Some("x"))),
        "error-no-token-here"
    );
}

#[test]
fn a_damaged_or_altered_package_is_set_aside_and_the_rest_go() {
    for (from, to) in [
        ("indexName", "jndexName"),
        ("uno.pdf</Oggetto>", "falso</Oggetto>"),
    ] {
        let desk = Desk::new();
        let units = ["uno.pdf", "due.pdf"].map(|name| desk.unit(name));
        desk.submit(&units).unwrap();
        desk.alter(&format!(
            "UPDATE papers SET package = replace(package, '{from}', '{to}') WHERE versamento = 1"
        ))
        .unwrap();
        desk.drain(Patience::Settled).unwrap();
        assert_eq!(
            units.each_ref().map(|id| desk.state(id)),
            [State::Queued, State::Accepted]
        );
        assert_eq!(desk.needs_attention(), ["problem-package-damaged"]);
        assert_eq!(desk.problem(&units[0]), "problem-package-damaged");
        desk.reopen(&units[0]).unwrap();
        assert_eq!(desk.send(&units[0]), State::Accepted);
    }
}

#[test]
fn a_clock_that_is_set_back_holds_only_what_a_person_scheduled() {
    let desk = Desk::new();
    let units = ["a.pdf", "b.pdf", "c.pdf"].map(|name| desk.unit(name));
    desk.submit(&units[..2]).unwrap();
    desk.schedule(&units[2..], "2099-01-01T00:00").unwrap();
    let ahead = "UPDATE versamenti SET next_attempt_at = strftime('%Y-%m-%dT%H:%M:%fZ', 'now', '+1 hour'), failures = id - 1 WHERE id < 3";
    desk.alter(ahead).unwrap();
    desk.drain(Patience::Once).unwrap();
    assert_eq!(
        units.map(|id| desk.state(&id)),
        [State::Accepted, State::Accepted, State::Queued]
    );
}

#[test]
fn the_database_refuses_a_phase_that_cannot_be() {
    let desk = Desk::new();
    desk.queue(&desk.unit("a.pdf"));
    for columns in [
        "state = 'accepted', next_attempt_at = NULL, accepted_by = 'document'",
        "state = 'sending', next_attempt_at = NULL",
        "state = 'delivered'",
        "state = 'unconfirmed'",
        "state = 'lost'",
    ] {
        let error = desk
            .alter(&format!("UPDATE versamenti SET {columns}"))
            .unwrap_err();
        assert!(
            error.to_string().contains("cannot be in this phase"),
            "{columns}: {error}"
        );
    }
}

#[test]
fn one_file_writes_the_phase() {
    let written = [
        "state =",
        "owner =",
        "next_attempt_at =",
        "scheduled_at =",
        "may_be_stored =",
        "failures =",
    ];
    let sources = walkdir::WalkDir::new(concat!(env!("CARGO_MANIFEST_DIR"), "/src"));
    let mut writers = Vec::new();
    for path in sources.into_iter().map(|entry| entry.unwrap().into_path()) {
        if path.extension().is_some_and(|extension| extension == "rs") {
            let source = fs::read_to_string(&path).unwrap();
            let updates =
                ["UPDATE versamenti", "UPDATE records"].map(|update| source.split(update).skip(1));
            let mut assignments = updates
                .into_iter()
                .flatten()
                .map(|rest| rest.split("WHERE").next().unwrap());
            if assignments.any(|set| written.iter().any(|column| set.contains(column))) {
                writers.push(path.file_name().unwrap().to_owned());
            }
        }
    }
    assert_eq!(writers, ["writer.rs"]);
}

#[test]
fn every_row_of_an_annulled_unit_says_so() {
    let desk = Desk::new();
    let unit = desk.unit("atto.pdf");
    desk.send(&unit);
    desk.begin_addition(
        &unit,
        &[desk.pdf("altro.pdf")],
        faldone_model::Ruolo::Allegato,
    )
    .unwrap();
    desk.submit_amendment(&unit, "", false).unwrap();
    desk.drain(Patience::Once).unwrap();
    let states = || {
        Vec::from_iter(
            desk.list_versamenti(&VersamentoQuery::default())
                .unwrap()
                .rows
                .iter()
                .map(|row| row.state),
        )
    };
    assert_eq!(states(), [State::Accepted; 2]);
    let request = AnnulmentRequest {
        ids: vec![unit],
        motivazione: "Doppione".into(),
        immediate: true,
        forced: false,
    };
    desk.annul(&request).unwrap();
    assert_eq!(states(), [State::Annulled; 2]);
    assert_eq!(desk.needs_attention(), [""; 0]);
}

#[test]
fn what_happens_to_a_preserved_unit_behind_our_back_is_news() {
    let desk = Desk::new();
    let units = ["a.pdf", "b.pdf"].map(|name| desk.unit(name));
    units
        .iter()
        .for_each(|id| assert_eq!(desk.send(id), State::Accepted));
    let key = desk.unita(&units[0]).chiave;
    parer::set_state(
        &desk.parer,
        Some(&key.registro),
        key.anno.parse().unwrap(),
        &key.numero,
        "ANNULLATA",
    )
    .unwrap();
    desk.refresh_standing(&units[0]).unwrap();
    assert_eq!(desk.needs_attention(), ["problem-annulled-by-others"]);
    desk.review_rapporto(desk.versamento(&units[0]).row.id, true, "")
        .unwrap();

    fs::remove_dir_all(desk.parer.join("unita")).unwrap();
    assert!(desk.refresh_standing(&units[1]).is_err());
    assert_eq!(desk.needs_attention(), ["problem-not-held"]);
    assert_eq!(
        desk.versamento(&units[1])
            .timeline
            .pop()
            .unwrap()
            .message
            .id,
        "problem-not-held"
    );
}
