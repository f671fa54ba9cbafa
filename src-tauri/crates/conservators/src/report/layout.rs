//! What a provider tells the reader of reports.

use faldone_formats::xml::Element;
use faldone_model::{Message, Rapporto};

use super::{Reading, Report, Stated};
use crate::Package;
use crate::registry::providers;

/// How to recognise an index that Faldone wrote. It quotes our id and every hash, so it would
/// otherwise pass for the conservator's confirmation of them.
#[derive(Debug, Clone, Copy)]
pub struct IndexMarks {
    /// What comes before our id of the package, in the index's file name.
    pub prefix: &'static str,
    pub is_root: fn(&Element) -> bool,
    /// Given a text in lower case that is not XML, such as a mail that quotes the index.
    pub is_quoted_in: fn(&str) -> bool,
}

/// The reader of a conservator's reports, where their layout is known.
pub trait Layout: Sync {
    fn is_report(&self, root: &Element) -> bool;

    /// Whether the package was written for this conservator.
    fn covers(&self, package: &Package) -> bool;

    /// Its report on this package names only a file, or nothing, so a person may have to pair them.
    fn pairs_by_name(&self, package: &Package) -> bool;

    /// Our ids of packages in a text, where they are more than a plain word.
    fn references<'a>(&self, text: &'a str) -> Vec<&'a str>;

    /// The verdict of each of its reports, with nothing compared.
    fn summaries(&self, report: &Report) -> Vec<Rapporto>;

    /// See [`Report::stated`].
    fn stated(&self, report: &Report, package: &Package, is_by_hand: bool) -> Option<Stated>;

    /// See [`Report::read`].
    fn read(&self, report: &Report, package: &Package) -> Reading;

    /// Why a report of its that names no package of ours was of no use.
    fn unpaired(&self) -> Message;

    /// The note on a rapporto that a person brought as a file.
    fn brought_as_file(&self) -> Message;
}

pub(super) fn index_marks() -> Vec<IndexMarks> {
    let all = providers().into_iter();
    all.filter_map(|one| one.index_marks()).collect()
}

pub(super) fn layouts() -> impl Iterator<Item = &'static dyn Layout> {
    let all = providers().into_iter();
    all.filter_map(|one| one.report_layout())
}

/// The layout of the reports on a package, if it is known. The package decides, since its account
/// may have been set up differently since.
pub fn layout_of(package: &Package) -> Option<&'static dyn Layout> {
    layouts().find(|layout| layout.covers(package))
}

/// See [`Layout::pairs_by_name`].
pub fn pairs_by_name(package: &Package) -> bool {
    layout_of(package).is_some_and(|layout| layout.pairs_by_name(package))
}
