//! The controls of the queue, the schedule of states, and the review of rapporti.

use std::io::Read;
use std::net::TcpListener;
use std::sync::mpsc;
use std::time::{Duration, Instant};
use std::{fs, thread};

use faldone_archive::views::{Target, VersamentoQuery};
use faldone_archive::{Patience, Workers};
use faldone_model::State;
use faldone_sandbox::parer::{Fault, Service};
use jiff::Timestamp;
use serde_json::json;

use super::go_on;
use crate::support::{Desk, Remote, refusal};

fn wait_until(is_so: impl Fn() -> bool) {
    let started = Instant::now();
    while !is_so() {
        assert!(started.elapsed() < Duration::from_secs(30));
        thread::sleep(Duration::from_millis(20));
    }
}

#[test]
fn a_scheduled_fascicolo_and_its_unit_leave_at_their_time() {
    let desk = Desk::new();
    let ids = [desk.fascicolo(&[desk.unit("atto.pdf")])];
    assert_eq!(refusal(desk.schedule(&ids, "presto")), "error-bad-time");
    assert_eq!(
        refusal(desk.schedule(&ids, "1/1/2020 08:00")),
        "error-time-past"
    );
    assert_eq!(
        desk.schedule(&ids, "31/12/2999 18:30")
            .unwrap()
            .queued
            .len(),
        2
    );
    desk.drain(Patience::Settled).unwrap();
    assert_eq!(desk.retry_all().unwrap(), 0);
    assert!(desk.requests().is_empty() && desk.versamento(&ids[0]).row.scheduled_at.is_some());

    let soon = Timestamp::now() + Duration::from_millis(1500);
    desk.schedule(&ids, &soon.to_string()).unwrap();
    let _workers = Workers::start(&desk, || {});
    wait_until(|| desk.state(&ids[0]) == State::Accepted);
    assert!(Timestamp::now() >= soon);
}

#[test]
fn a_pause_holds_everything_and_only_what_never_left_can_be_cancelled() {
    let desk = Desk::new();
    let (lost, waiting) = (desk.unit("a.pdf"), desk.unit("b.pdf"));
    desk.inject(Service::Unita, Fault::CutAfterStorage);
    desk.send(&lost);
    desk.set_paused("parer", true).unwrap();
    desk.queue(&waiting);
    desk.retry_all().unwrap();
    desk.drain(Patience::Settled).unwrap();
    assert_eq!(
        (
            desk.problem(&waiting).as_str(),
            desk.queue_status().unwrap()[0].waiting
        ),
        ("problem-paused", 2)
    );

    let report = desk
        .cancel_sending(&[lost.clone(), waiting.clone()])
        .unwrap();
    assert_eq!(
        (&report.done[0], &report.skipped[0].record),
        (&waiting, &lost)
    );
    desk.set_paused("parer", false).unwrap();
    desk.drain(Patience::Settled).unwrap();
    assert_eq!(
        (desk.state(&lost), desk.state(&waiting), desk.stored().len()),
        (State::Accepted, State::Draft, 1)
    );
}

#[test]
fn an_upload_is_broken_off_and_its_record_is_a_draft_again() {
    // It reads so slowly that the upload never ends.
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let desk = Desk::with_parer(Some(format!("http://{}", listener.local_addr().unwrap())));
    let (connected, has_begun) = mpsc::channel();
    thread::spawn(move || {
        let (mut client, _) = listener.accept().unwrap();
        connected.send(()).unwrap();
        while let Ok(1..) = client.read(&mut [0; 32 * 1024]) {
            thread::sleep(Duration::from_millis(10));
        }
    });
    let file = desk.file("lungo.txt", "Una riga.\n".repeat(3_000_000));
    let ids = desk.drop_on(Target::Archive, &[file]).units;
    desk.queue(&ids[0]);
    let _workers = Workers::start(&desk, || {});
    has_begun.recv().unwrap();
    assert_eq!(desk.cancel_sending(&ids).unwrap().done, ids);
    assert_eq!(
        (desk.state(&ids[0]), desk.problem(&ids[0]).as_str()),
        (State::Draft, "problem-upload-stopped")
    );
}

#[test]
fn failures_are_grouped_by_cause_and_a_refusal_is_not_retried() {
    let remote = Remote::start();
    let desk = remote.desk();
    let units = ["a.pdf", "b.pdf", "c.pdf"].map(|name| desk.unit(name));
    remote.configure(|settings| settings.tipologie[0].forbidden = true);
    desk.send(&units[0]);
    desk.send(&units[1]);
    remote.configure(|settings| settings.tipologie[0].forbidden = false);
    desk.inject(Service::Unita, Fault::Http500);
    desk.send(&units[2]);
    let groups = desk.failure_groups().unwrap();
    let summary: Vec<_> = groups
        .iter()
        .map(|group| {
            (
                group.cause.id.as_str(),
                group.records.len(),
                group.can_retry,
            )
        })
        .collect();
    assert_eq!(
        summary,
        [
            ("parer-type-forbidden", 2, false),
            ("problem-server-fault", 1, true)
        ]
    );
    let query = VersamentoQuery {
        ids: Some(groups[0].versamenti.clone()),
        ..VersamentoQuery::default()
    };
    assert_eq!(desk.list_versamenti(&query).unwrap().total, 2);

    assert_eq!(desk.retry_all().unwrap(), 1);
    desk.drain(Patience::Once).unwrap();
    assert_eq!(
        units.map(|id| desk.state(&id)),
        [State::Rejected, State::Rejected, State::Accepted]
    );
}

#[test]
fn the_state_is_read_when_it_falls_due_and_an_unknown_one_is_kept() {
    let desk = Desk::new();
    let unit = desk.preserved("atto.pdf");
    assert!(desk.standings_due().unwrap().is_empty());
    desk.move_on(&unit, "STATO_NUOVO");
    let database = rusqlite::Connection::open(desk.dir().join("faldone.sqlite")).unwrap();
    let sql = "UPDATE versamenti SET next_check_at = '2020' WHERE next_check_at IS NOT NULL";
    assert_eq!(database.execute(sql, []).unwrap(), 1);
    let _workers = Workers::start(&desk, || {});
    wait_until(|| desk.versamento(&unit).row.standing.is_some());
    let row = desk.versamento(&unit).row;
    assert_eq!(
        (row.state, row.standing.unwrap().state.as_str()),
        (State::Accepted, "STATO_NUOVO")
    );
    assert!(desk.standings_due().unwrap().is_empty());
}

#[test]
fn many_states_stop_at_the_first_refused_login() {
    let remote = Remote::start();
    let desk = remote.desk();
    let units = ["a.pdf", "b.pdf", "c.pdf"].map(|name| desk.preserved(name));
    remote.configure(|settings| settings.password = "cambiata".to_owned());
    assert_eq!(
        desk.refresh_standings(&units, &go_on)
            .unwrap()
            .skipped
            .len(),
        3
    );
    assert_eq!(desk.requests()[3..], ["UD-001-012"]);
}

#[test]
fn a_review_is_kept_and_no_cell_of_the_list_is_a_formula() {
    let desk = Desk::new();
    let (unit, other) = (desk.unit("atto.pdf"), desk.preserved("altro.pdf"));
    desk.edit(&unit, json!({ "oggetto": "=1+1;\"due\"" }));
    desk.queue(&unit);
    let id = desk.versamento(&unit).row.id;
    assert_eq!(
        refusal(desk.review_rapporto(id, true, "")),
        "error-no-rapporto"
    );
    desk.again(&unit);
    desk.review_rapporto(id, true, "@tutti\nva bene").unwrap();
    let query = |reviewed| VersamentoQuery {
        reviewed: Some(reviewed),
        ..VersamentoQuery::default()
    };
    assert_eq!(
        desk.list_versamenti(&query(false)).unwrap().rows[0].record,
        other
    );

    let path = desk.dir.path().join("rapporti.csv");
    assert_eq!(desk.export_rapporti_csv(&query(true), &path).unwrap(), 1);
    let bytes = fs::read(path).unwrap();
    let row = csv::ReaderBuilder::new()
        .delimiter(b';')
        .from_reader(&bytes[..])
        .records()
        .next()
        .unwrap()
        .unwrap();
    assert_eq!(
        [&row[3], &row[6], &row[15]],
        ["'=1+1;\"due\"", "accepted", "'@tutti\nva bene"]
    );
}
