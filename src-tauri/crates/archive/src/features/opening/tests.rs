//! What an archive is opened with, its actor and its clock, reaches all that is done to it.

use std::sync::atomic::{AtomicI64, Ordering};
use std::sync::mpsc;
use std::time::Duration;

use faldone_model::{Edit, Kind, Problem};
use jiff::Timestamp;
use tempfile::TempDir;

use super::*;
use crate::features::safekeeping::AuditQuery;
use crate::features::{composing, monitor, records};
use crate::kernel::jobs::{Job, Jobs, Rest};

fn archive_with(clock: Clock) -> (TempDir, Arc<Kernel>) {
    let dir = tempfile::tempdir().unwrap();
    let kernel = create(dir.path(), &Origin::Real, Actor::system_user(), clock).unwrap();
    (dir, kernel)
}

#[test]
fn each_actor_is_named_in_the_audit_trail_and_undoes_only_their_own_changes() {
    let (_dir, kernel) = archive_with(Clock::system());
    let [first, second] =
        ["prima", "seconda"].map(|name| kernel.acting_as(kernel.actor.on_behalf_of(name)));
    let ids = [composing::create_record(&first, Kind::Unita, None, None).unwrap()];
    let change = composing::edit_many(&second, &ids, &[Edit::new("oggetto", "Atto")]).unwrap();
    assert!(composing::undo(&first, change).is_err());
    composing::undo(&second, change).unwrap();

    let query = AuditQuery {
        record: Some(ids[0].clone()),
        ..AuditQuery::default()
    };
    let entries = safekeeping::list_audit(&kernel, &query).unwrap().rows;
    let users = Vec::from_iter(entries.iter().map(|entry| &entry.user));
    assert_eq!(users, ["seconda", "prima"]);
}

#[test]
fn drafts_and_queries_take_the_time_from_the_clock_that_was_passed_in() {
    let noon: Timestamp = "2031-06-15T12:00:00Z".parse().unwrap();
    let seconds = Arc::new(AtomicI64::new(noon.as_second()));
    let time = Arc::clone(&seconds);
    let (_dir, kernel) = archive_with(Clock::new(move || {
        Timestamp::from_second(time.load(Ordering::Relaxed)).unwrap()
    }));
    let id = composing::create_record(&kernel, Kind::Fascicolo, None, None).unwrap();
    let (row, _) = kernel.read(|db| records::row(db, &id)).unwrap();
    assert_eq!(
        (row.anno, row.updated_at.as_str()),
        (Some(2031), "2031-06-15T12:00:00.000Z")
    );

    seconds.fetch_sub(3600, Ordering::Relaxed);
    let later = kernel.read(|db| db.after(Duration::from_secs(90))).unwrap();
    assert_eq!(later, "2031-06-15T11:01:30.000Z");
}

#[test]
fn a_snapshot_cannot_be_written() {
    let (_dir, kernel) = archive_with(Clock::system());
    assert!(kernel.read(|db| db.set_setting("demo", &true)).is_err());
}

#[test]
fn a_job_that_panics_is_logged_and_shown_until_it_works_again() {
    let (dir, kernel) = archive_with(Clock::system());
    let (sender, seen) = mpsc::channel();
    let (jobs, mut turn) = (Jobs::new(&kernel), 0);
    jobs.repeat(Job::Indexing, Duration::ZERO, move |kernel, _| {
        turn += 1;
        let _ = sender.send(monitor::overview(kernel)?.stalled);
        assert!(turn > 2, "the first two turns fail");
        Ok(Rest::For(Duration::from_millis(10)))
    });
    let shown = Vec::from_iter(seen.iter().take(4));
    assert_eq!(Vec::from_iter(shown.iter().map(Vec::len)), [0, 1, 1, 0]);
    assert!(shown[1][0].job == Job::Indexing && shown[1][0].problem.is(Problem::JobPanicked));

    let log = fs::read_to_string(dir.path().join("logs/faldone.0.log")).unwrap();
    assert_eq!(
        log.matches("job Indexing: Fault problem-job-panicked")
            .count(),
        1,
        "{log}"
    );
}
