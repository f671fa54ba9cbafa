//! Random days at a desk, against four practice conservators. `FALDONE_SIMULATION_DAYS` runs more.

use faldone_archive::Patience;
use faldone_archive::views::{RecordQuery, VersamentoQuery};
use faldone_model::State;
use faldone_sandbox::{legaldoc, parer};
use fastrand::Rng;
use serde_json::json;

use super::{To, Unit, desk};
use crate::support::Desk;

const STEPS_A_DAY: u32 = 100;
const UNITS_A_DAY: usize = 8;

struct Day {
    random: Rng,
    units: Vec<Unit>,
    has_backup: bool,
}

impl Day {
    fn step(&mut self, desk: Desk, number: u32) -> Desk {
        if self.units.len() < UNITS_A_DAY {
            let to = [To::Parer, To::Legaldoc, To::Aruba, To::Dax][self.units.len() % 4];
            self.units.push(desk.unit_for(to, number));
            return desk;
        }
        let unit = self.random.choice(&self.units).unwrap();
        let ids = [unit.id.clone()];
        match self.random.u8(..20) {
            0..=3 => drop(desk.submit(&ids).unwrap()),
            4..=6 => desk.drain(Patience::Once).unwrap(),
            7..=8 => desk.retry(&ids).unwrap(),
            9..=11 => {
                // It is refused for what is on its way or preserved.
                let is_reopened = desk.reopen(&unit.id).is_ok();
                if is_reopened && unit.to == To::Dax && desk.state(&unit.id) == State::Draft {
                    desk.edit(&unit.id, json!({ "oggetto": format!("Corretto {number}") }));
                }
            }
            12..=13 => lose_next_reply(&desk, unit, self.random.bool()),
            14 => {
                let sql = "UPDATE versamenti SET state = 'sending', owner = 'gone', next_attempt_at = NULL
                           WHERE id = (SELECT min(id) FROM versamenti WHERE state = 'queued')";
                desk.alter(sql).unwrap();
            }
            15 => {
                let sql = "UPDATE versamenti SET next_attempt_at = '2099-01-01T00:00:00.000Z' WHERE next_attempt_at IS NOT NULL";
                desk.alter(sql).unwrap();
            }
            16 => answer_truthfully(&desk, unit),
            17 if !self.has_backup || self.random.bool() => {
                desk.take_backup();
                self.has_backup = true;
            }
            18..=19 if self.has_backup => return desk.restored(),
            _ => {}
        }
        desk
    }
}

fn lose_next_reply(desk: &Desk, unit: &Unit, is_lost: bool) {
    match unit.to {
        To::Parer if is_lost => desk.inject(parer::Service::Unita, parer::Fault::CutAfterStorage),
        To::Legaldoc if is_lost => desk.trip(&unit.sha256, legaldoc::Fault::LoseReply),
        To::Dax => desk.lose_dax_replies(is_lost),
        _ => {}
    }
}

/// As an archivist who looks in the conservator's portal.
fn answer_truthfully(desk: &Desk, unit: &Unit) {
    if desk.state(&unit.id) != State::Unconfirmed {
        return;
    }
    let view = desk.versamento(&unit.id);
    let found = desk
        .at_legaldoc()
        .into_iter()
        .find(|one| one.sha256 == unit.sha256);
    if view.is_in_doubt && (desk.copies(unit) == 0 || found.is_some()) {
        desk.resolve_doubt(view.row.id, found.map(|one| one.token).as_deref())
            .unwrap();
    }
}

fn check(desk: &Desk, units: &[Unit], at: &str) {
    let rows = desk.rows_unchecked(&Vec::from_iter(units.iter().map(|unit| unit.id.clone())));
    for (unit, row) in units.iter().zip(rows.unwrap()) {
        let copies = desk.copies(unit);
        assert!(copies <= 1, "{at}: {unit:?} is held {copies} times");
        if row.state == State::Accepted {
            let is_proved = desk.versamento(&unit.id).rapporto.unwrap().agrees();
            assert!(
                copies == 1 && is_proved,
                "{at}: {unit:?} is accepted without proof"
            );
        }
    }
    for count in desk.overview().unwrap().counts {
        let states = Some(vec![count.state]);
        let ids = desk.list_record_ids(&RecordQuery {
            states,
            ..RecordQuery::default()
        });
        assert_eq!(ids.unwrap().len(), count.count as usize, "{at}");
    }
    for state in State::ALL {
        let page = desk
            .list_versamenti(&VersamentoQuery {
                states: Some(vec![state]),
                ..VersamentoQuery::default()
            })
            .unwrap();
        assert_eq!(page.total, page.rows.len() as u64, "{at}");
    }
}

#[test]
fn whatever_happens_nothing_is_held_twice_and_the_queue_drains() {
    let days = std::env::var("FALDONE_SIMULATION_DAYS").map_or(3, |days| days.parse().unwrap());
    for seed in 0..days {
        let mut desk = desk();
        let mut day = Day {
            random: Rng::with_seed(seed),
            units: Vec::new(),
            has_backup: false,
        };
        for number in 0..STEPS_A_DAY {
            desk = day.step(desk, number);
            check(&desk, &day.units, &format!("seed {seed}, step {number}"));
        }
        desk.lose_dax_replies(false);
        let ids = Vec::from_iter(day.units.iter().map(|unit| unit.id.clone()));
        let is_stuck =
            |unit: &Unit| desk.copies(unit) == 0 || desk.state(&unit.id) == State::Queued;
        for _ in 0..20 {
            for unit in day.units.iter().filter(|unit| is_stuck(unit)) {
                answer_truthfully(&desk, unit);
                // What a dead sender may have left is given up, and then asked about.
                if desk.state(&unit.id) == State::Unconfirmed
                    && !desk.versamento(&unit.id).is_in_doubt
                {
                    let _ = desk.reopen(&unit.id);
                }
            }
            desk.submit(&ids).unwrap();
            desk.retry(&ids).unwrap();
            desk.drain(Patience::Once).unwrap();
            if !day.units.iter().any(is_stuck) {
                break;
            }
        }
        check(&desk, &day.units, &format!("seed {seed}, at the end"));
        let stuck = Vec::from_iter(
            day.units
                .iter()
                .filter(|unit| is_stuck(unit))
                .map(|unit| desk.versamento(&unit.id).row),
        );
        assert_eq!(stuck, [], "seed {seed}");
    }
}
