//! DAX's reports, among whatever else a file holds.

use faldone_formats::xml::Element;
use faldone_model::rapporto::Comparison;
use faldone_model::{Message, Rapporto};

use super::pairing::{names_in, reading};
use super::{Route, SipResult, route_of};
use crate::Package;
use crate::report::{Layout, Reading, Report, Stated, excerpt, words};

pub(super) struct SipResults;

fn results(report: &Report) -> Vec<SipResult> {
    let documents = report.documents();
    let read = documents.filter_map(|(root, bytes)| SipResult::of(root, bytes));
    read.collect()
}

impl Layout for SipResults {
    fn is_report(&self, root: &Element) -> bool {
        SipResult::is_root(root)
    }

    fn covers(&self, package: &Package) -> bool {
        route_of(package).is_some()
    }

    fn pairs_by_name(&self, package: &Package) -> bool {
        route_of(package) == Some(Route::Folder)
    }

    fn references<'a>(&self, text: &'a str) -> Vec<&'a str> {
        names_in(text).collect()
    }

    fn summaries(&self, report: &Report) -> Vec<Rapporto> {
        results(report).iter().map(SipResult::summary).collect()
    }

    fn stated(&self, report: &Report, package: &Package, is_by_hand: bool) -> Option<Stated> {
        let quoted = report.texts().flat_map(names_in).collect();
        reading(&results(report), &quoted, package, is_by_hand)
    }

    /// Only DAX's own report proves anything. Another text that names the package, such as the
    /// notice of a system error, serves to record a refusal.
    fn read(&self, report: &Report, package: &Package) -> Reading {
        let (reference, stated) = (package.reference(), self.stated(report, package, false));
        let names = |text: &str| {
            let mut all = names_in(text).chain(words(text));
            all.any(|name| name == reference)
        };
        let quoted = match &stated {
            Some(stated) => stated.rapporto.comparisons.clone(),
            None if !report.texts().any(names) => Vec::new(),
            None => vec![Comparison::of_text(
                Message::new("compared-rapporto"),
                "SIPResult",
                "",
            )],
        };
        let whole: Vec<&str> = report.texts().collect();
        Reading {
            excerpt: excerpt(&whole.join("\n"), reference),
            returned: Vec::new(),
            quoted,
            stated,
        }
    }

    fn unpaired(&self) -> Message {
        Message::new("error-dax-report-unpaired")
    }

    fn brought_as_file(&self) -> Message {
        Message::new("note-dax-from-file")
    }
}
