//! The archive that a day starts with, and what the simulation remembers of it.

use std::collections::HashSet;
use std::fs;

use faldone_archive::views::VersamentoRow;
use faldone_archive::{Archive, practice};
use faldone_model::State;
use fastrand::Rng;
use rusqlite::Connection;
use serde_json::json;

use super::super::{To, desk, map_only_the_date};
use super::faults::DEATH_TRAP;
use super::holdings::{Holdings, Place};
use crate::support::{Desk, edits};

const BY_HAND: &str = "Documento da consegnare";
const HOMES: [Place; 8] = [
    Place::Parer,
    Place::Parer,
    Place::Legaldoc,
    Place::Legaldoc,
    Place::Dax,
    Place::Dax,
    Place::Aruba,
    Place::Handover,
];

/// What is true of a unit, whatever the archive believes or a restore makes it forget.
#[derive(Debug, Clone)]
pub struct Unit {
    pub id: String,
    pub number: u32,
    /// The SHA-256 of its main file, then of each that was ever added to it.
    pub files: Vec<String>,
    /// One entry for each time that a person ordered it sent to where it already was.
    pub ordered_again: Vec<Place>,
    pub was_annulment_asked: bool,
    /// The archive went back to a backup after that.
    pub may_have_forgotten_annulment: bool,
}

pub struct Day {
    pub desk: Desk,
    /// For the faults that are made by altering the database.
    pub database: Connection,
    pub random: Rng,
    pub units: Vec<Unit>,
    /// The unit that the last step chose.
    pub chosen: usize,
    pub holdings: Holdings,
    pub has_backup: bool,
    /// Every versamento, and the state of each unit, as of the last check.
    pub rows: Vec<VersamentoRow>,
    pub states: Vec<State>,
    /// The accepted versamenti whose rapporto has been checked.
    pub proved: HashSet<i64>,
}

/// A closed archive of drafts. Copying it is much quicker than making one for each day.
pub struct Template {
    dir: tempfile::TempDir,
    units: Vec<Unit>,
}

impl Template {
    pub fn new() -> Template {
        let desk = desk();
        add_handover(&desk);
        // So that the units of ParER can migrate to LegalDoc.
        map_only_the_date(&desk, "Messaggio PEC");
        let units = HOMES.iter().zip(1..);
        let units = Vec::from_iter(units.map(|(home, number)| draft(&desk, *home, number)));
        connect(&desk).execute_batch(DEATH_TRAP).unwrap();
        Template {
            dir: desk.dir,
            units,
        }
    }

    /// DAX is reached by its folder on odd days, and by its web service on even ones.
    pub fn day(&self, seed: u64) -> Day {
        let dir = tempfile::tempdir().unwrap();
        let (original, home) = (
            self.dir.path().join("archivio"),
            dir.path().join("archivio"),
        );
        for entry in walkdir::WalkDir::new(&original) {
            let path = entry.unwrap().into_path();
            let copy = home.join(path.strip_prefix(&original).unwrap());
            match path.is_dir() {
                true => fs::create_dir(copy).unwrap(),
                false => drop(fs::copy(path, copy).unwrap()),
            }
        }
        let desk = Desk {
            archive: Archive::open(&home).unwrap(),
            parer: practice::parer_dir(&home),
            dir,
        };
        let holdings = Holdings::new(desk.dir.path());
        desk.edit_setup(&edits(json!({
            "conservatori/3/dax/route": if seed % 2 == 1 { "folder" } else { "service" },
            "conservatori/4/handover/folder": holdings.handover_dir(),
        })))
        .unwrap();
        Day {
            database: connect(&desk),
            desk,
            random: Rng::with_seed(seed),
            units: self.units.clone(),
            chosen: 0,
            holdings,
            has_backup: false,
            rows: Vec::new(),
            states: vec![State::Draft; HOMES.len()],
            proved: HashSet::new(),
        }
    }
}

pub fn connect(desk: &Desk) -> Connection {
    Connection::open(desk.dir().join("faldone.sqlite")).unwrap()
}

fn add_handover(desk: &Desk) {
    let account = json!({
        "id": Place::Handover.id(), "nome": "Consegna di prova", "tipo": "handover", "uso": "pratica",
        "handover": { "folder": desk.dir.path().join("consegne") },
    });
    desk.edit_setup(&edits(json!({ "conservatori/4": account })))
        .unwrap();
    let mut tipologie = desk.catalogue().unwrap().tipologie;
    let mut by_hand = tipologie[0].clone();
    (by_hand.nome, by_hand.conservatore) = (BY_HAND.into(), Place::Handover.id().into());
    tipologie.push(by_hand);
    desk.publish(json!({ "tipologie": tipologie }));
}

fn draft(desk: &Desk, home: Place, number: u32) -> Unit {
    let to = match home {
        Place::Parer => To::Parer,
        Place::Legaldoc | Place::Handover => To::Legaldoc,
        Place::Aruba => To::Aruba,
        Place::Dax => To::Dax,
    };
    let made = desk.unit_for(to, number);
    if home == Place::Handover {
        desk.edit(&made.id, json!({ "tipologia": BY_HAND }));
    }
    Unit {
        id: made.id,
        number,
        files: vec![made.sha256],
        ordered_again: Vec::new(),
        was_annulment_asked: false,
        may_have_forgotten_annulment: false,
    }
}

impl Day {
    pub fn unit(&self) -> &Unit {
        &self.units[self.chosen]
    }

    pub fn unit_of(&self, row: &VersamentoRow) -> usize {
        let position = self.units.iter().position(|unit| unit.id == row.record);
        position.unwrap()
    }

    /// Chooses a unit in one of these states, and gives its id.
    pub fn choose_unit(&mut self, states: &[State]) -> Option<String> {
        let fitting = (0..self.units.len()).filter(|unit| states.contains(&self.states[*unit]));
        self.chosen = self.random.choice(Vec::from_iter(fitting))?;
        Some(self.unit().id.clone())
    }

    /// Chooses a versamento that is still its unit's concern, and that unit.
    pub fn choose_row(&mut self, fits: impl Fn(&VersamentoRow) -> bool) -> Option<VersamentoRow> {
        let fitting = self.rows.iter().filter(|row| row.is_current && fits(row));
        let row = self.random.choice(Vec::from_iter(fitting))?.clone();
        self.chosen = self.unit_of(&row);
        Some(row)
    }
}
