//! A careful person, who looks at what the conservator holds before answering Faldone.

use std::fs;

use faldone_archive::demo;
use faldone_archive::views::{ConfirmedOutcome, HandoverOutcome, Operation, VersamentoRow};
use faldone_formats::digest::sha256_hex;
use faldone_model::State;
use faldone_model::value::letters;
use serde_json::json;

use super::day::Day;
use super::holdings::Place;
use super::steps::{is_waiting, unless_refused};

pub fn needs_a_person(row: &VersamentoRow) -> bool {
    row.state == State::Delivered || is_waiting(row) && row.next_attempt_at.is_none()
}

impl Day {
    pub fn attend_to_one(&mut self) -> Option<()> {
        let row = self.choose_row(needs_a_person)?;
        self.attend_to(&row)
    }

    /// None if there is nothing that an honest person can do for it.
    pub fn attend_to(&mut self, row: &VersamentoRow) -> Option<()> {
        self.chosen = self.unit_of(row);
        let place = Place::of(row);
        let ids = std::slice::from_ref(&row.record);
        if !matches!(place, Place::Parer | Place::Legaldoc) && self.is_there(row) {
            return self.bring_report(row);
        }
        match place {
            _ if !self.desk.open_versamento(row.id).unwrap().is_in_doubt => {
                // These cannot be asked what became of a package that left no trace: it is given up.
                if matches!(place, Place::Dax | Place::Aruba) && row.state == State::Unconfirmed {
                    unless_refused(self.desk.reopen(&row.record))?;
                    self.desk.submit(ids).unwrap();
                }
                self.desk.retry(ids).unwrap();
            }
            Place::Legaldoc => self.look_in_legaldoc(row),
            _ => self.desk.resolve_doubt(row.id, None).unwrap(),
        }
        Some(())
    }

    pub fn is_there(&self, row: &VersamentoRow) -> bool {
        let main = &self.units[self.unit_of(row)].files[0];
        self.holdings.copies(Place::of(row), main) > 0
    }

    /// The one careless step: it says "send it" without looking.
    pub fn order_resend(&mut self) -> Option<()> {
        let row = self.choose_row(needs_a_person)?;
        unless_refused(self.desk.resolve_doubt(row.id, None))?;
        self.units[self.chosen].ordered_again.push(Place::of(&row));
        Some(())
    }

    fn look_in_legaldoc(&mut self, row: &VersamentoRow) {
        let mut found = self.desk.at_legaldoc();
        found.retain(|one| one.status.is_empty() && self.unit().files.contains(&one.sha256));
        let problem = row.problem.as_ref();
        let asked = problem.filter(|problem| problem.id == "problem-part-in-doubt");
        if let Some(asked) = asked {
            // LegalDoc has the name without its spaces.
            let name = letters(json!(asked.args)["name"].as_str().unwrap());
            found.retain(|one| letters(&one.name) == name);
        }
        for document in &found {
            if unless_refused(self.desk.resolve_doubt(row.id, Some(&document.token))).is_some() {
                return;
            }
        }
        if asked.is_none() && !found.is_empty() {
            // The question is now about one file, which the next attempt names.
            return self.desk.retry(std::slice::from_ref(&row.record)).unwrap();
        }
        self.desk.resolve_doubt(row.id, None).unwrap();
        // The file is there with other metadata. An update replaces it, and anything else repeats it.
        if !found.is_empty() && row.operation != Operation::MetadataUpdate {
            self.units[self.chosen].ordered_again.push(Place::Legaldoc);
        }
    }

    /// None if no report is about this very package.
    fn bring_report(&self, row: &VersamentoRow) -> Option<()> {
        let (desk, place) = (&self.desk, Place::of(row));
        if desk.awaiting_poll().unwrap().contains(&row.id) {
            desk.poll_outcome(row.id).unwrap();
            return Some(());
        }
        let arrivals = self.holdings.arrivals.iter();
        let mut own =
            arrivals.filter(|one| one.place == place && one.files.contains(&self.unit().files[0]));
        if place == Place::Handover {
            let zip = desk.open_versamento(row.id).unwrap().handover?.sha256;
            own.find(|one| sha256_hex(&fs::read(&one.paper).unwrap()) == zip)?;
            let outcome = HandoverOutcome {
                identifier: format!("PDV-{}", row.id),
                report: Some(desk.file("rapporto.pdf", demo::pdf("Preso in carico", &[&zip]))),
                returned: None,
            };
            return unless_refused(desk.record_handover(row.id, &outcome)).map(drop);
        }
        let papers = Vec::from_iter(own.map(|one| one.paper.clone()));
        let mut reports = desk.examine_reports(&papers).unwrap().into_iter();
        let outcome = reports.find_map(|report| {
            let mut matches = report.matches.iter();
            let found = matches.find(|one| one.row.id == row.id && one.can_confirm)?;
            Some(ConfirmedOutcome {
                versamento: row.id,
                report: Some(report.sha256),
                accepted: found.can_accept,
                identifier: format!("PDV-{}", row.id),
                file_identifiers: Vec::new(),
                remark: String::new(),
            })
        })?;
        desk.confirm_outcomes(&[outcome]).unwrap();
        Some(())
    }
}
