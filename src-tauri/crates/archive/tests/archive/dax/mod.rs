//! The Libro Unico del Lavoro, on both of DAX's routes.

mod folder;
mod manifest;
#[cfg(target_os = "linux")]
mod openssh;
mod reports;
mod service;

use std::fs;
use std::path::PathBuf;

use faldone_archive::views::{ConfirmedOutcome, ExaminedReport, Target};
use faldone_archive::{Patience, practice};
use faldone_formats::xml::{self, Element};
use faldone_model::{Ruolo, State};
use serde_json::{Value, json};

use crate::support::{Desk, assert_worded, edits};

/// A book of 2025 that is ready to send.
pub fn book_of(desk: &Desk, file: PathBuf, month: u32) -> String {
    let id = desk.drop_on(Target::Archive, &[file]).units.remove(0);
    desk.edit(&id, json!({ "tipologia": "Libro Unico del Lavoro" }));
    desk.edit(&id, json!({
        "oggetto": format!("LUL <{month}> & più"), "chiave/numero": (100 + desk.list_record_ids(&Default::default()).unwrap().len()).to_string(),
        "datiSpecifici/Mese": month.to_string(), "datiSpecifici/AnnoRiferimento": "2025",
        "datiSpecifici/CognomeRegistrante": "D’Angiò", "datiSpecifici/NomeRegistrante": "Niccolò",
    }));
    id
}

pub fn book(desk: &Desk, month: u32) -> String {
    book_of(desk, desk.pdf(&format!("libro {month}.pdf")), month)
}

fn attach(desk: &Desk, id: &str, file: PathBuf) {
    let target = Target::Unita {
        id: id.to_owned(),
        ruolo: Ruolo::Allegato,
        before: None,
    };
    desk.drop_on(target, &[file]);
}

pub fn configure(desk: &Desk, values: Value) {
    let all = desk.open_setup().unwrap().setup.conservatori;
    let position = all.iter().position(|one| one.id == "dax").unwrap();
    let values = values.as_object().unwrap().iter();
    let values =
        values.map(|(key, value)| (format!("conservatori/{position}/dax/{key}"), value.clone()));
    let view = desk.edit_setup(&edits(values.collect())).unwrap();
    view.findings
        .iter()
        .for_each(|finding| assert_worded(&finding.message));
}

pub fn service_desk() -> Desk {
    let desk = Desk::new();
    configure(&desk, json!({ "route": "service" }));
    desk
}

fn server_dir(desk: &Desk) -> PathBuf {
    practice::dax_dir(desk.dir())
}

fn listed(dir: PathBuf) -> Vec<PathBuf> {
    let mut paths: Vec<_> = fs::read_dir(dir)
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .collect();
    paths.sort();
    paths
}

fn index(desk: &Desk, id: &str) -> Element {
    xml::parse_str(&desk.preview_index(id).unwrap()).unwrap()
}

/// Sends to the web service, and asks for the verdict without waiting for the schedule.
pub fn settled(desk: &Desk, id: &str) -> State {
    desk.queue(id);
    desk.drain(Patience::Once).unwrap();
    let versamento = desk.versamento(id).row.id;
    assert!(!desk.poll_outcome(versamento).unwrap());
    assert_eq!(desk.state(id), State::Delivered);
    assert!(desk.poll_outcome(versamento).unwrap());
    desk.versamento(id).row.state
}

fn examine(desk: &Desk, path: PathBuf) -> ExaminedReport {
    let report = desk.examine_reports(&[path]).unwrap().remove(0);
    report.problem.iter().for_each(assert_worded);
    report
}

fn confirm(
    desk: &Desk,
    report: &ExaminedReport,
    id: &str,
    accepted: bool,
) -> faldone_model::Result<()> {
    desk.confirm_outcomes(&[ConfirmedOutcome {
        versamento: desk.versamento(id).row.id,
        report: Some(report.sha256.clone()),
        accepted,
        identifier: String::new(),
        file_identifiers: Vec::new(),
        remark: String::new(),
    }])
}

/// The step at which the connection test fails, with its problem.
fn failed_step(desk: &Desk) -> Option<(String, faldone_model::Message)> {
    let steps = desk.test_connection("dax").unwrap();
    steps
        .iter()
        .map(|step| &step.label)
        .chain(steps.iter().flat_map(|step| &step.problem))
        .for_each(assert_worded);
    steps
        .into_iter()
        .find_map(|step| Some((step.label.id, step.problem?)))
}
