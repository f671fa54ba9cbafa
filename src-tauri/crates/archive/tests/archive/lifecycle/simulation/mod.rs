//! Seeded random days at a desk, against every practice conservator. `docs/testing.md` says how to
//! run more days, and how to replay one.

mod archivist;
mod checks;
mod day;
mod faults;
mod holdings;
mod steps;

use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};

use day::{Day, Template};

const STEPS_A_DAY: usize = 125;

/// How often each thing happened.
type Tally = BTreeMap<String, u32>;

fn variable(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().expect(name))
}

/// Each step is written to `diary` before it is checked.
fn live(mut day: Day, diary: &mut Vec<String>, tally: &mut Tally) {
    while diary.len() < STEPS_A_DAY {
        let step = day.draw();
        diary.push(format!("{step:?}"));
        let has_effect;
        (day, has_effect) = day.take(step);
        if !has_effect {
            diary.pop();
            continue;
        }
        *tally.entry(format!("step {step:?}")).or_default() += 1;
        let (unit, changes) = (day.unit().number, day.check());
        *diary.last_mut().unwrap() += &format!(" (unit {unit}) {changes}");
    }
    day.check_that_the_queue_drains(diary);
    for row in &day.rows {
        let (operation, state) = (row.operation.name(), row.state.name());
        let outcome = format!("ended {}: {operation} {state}", row.conservatore);
        *tally.entry(outcome).or_default() += 1;
    }
}

#[test]
fn whatever_happens_nothing_is_held_twice_and_the_queue_drains() {
    let first = variable("FALDONE_SIMULATION_FIRST", 0);
    let days = variable("FALDONE_SIMULATION_DAYS", 4);
    let template = Template::new();
    let (mut tally, mut failed) = (Tally::new(), Vec::new());
    for seed in first..first + days {
        let mut diary = Vec::new();
        let lived = AssertUnwindSafe(|| live(template.day(seed), &mut diary, &mut tally));
        if catch_unwind(lived).is_err() {
            println!("Seed {seed} failed after:\n  {}", diary.join("\n  "));
            failed.push(seed);
        }
    }
    let steps = tally.iter().filter(|(what, _)| what.starts_with("step"));
    let steps: u32 = steps.map(|(_, count)| count).sum();
    println!("{steps} steps in {days} days from seed {first}");
    for (what, count) in &tally {
        println!("{count:>8} {what}");
    }
    assert!(failed.is_empty(), "These seeds failed: {failed:?}");
}
