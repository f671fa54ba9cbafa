//! Mappings, and the outcomes of packages that went through one.

use super::*;

calls! {
    archive.list_mappings() -> Vec<MappingRow>;
    /// If the tipologia has a mapping, this replaces its draft.
    archive.start_mapping(tipologia: String, start: MappingStart) -> StartedMapping;
    archive.open_mapping(id: String) -> MappingView;
    archive.edit_mapping(id: String, edits: Vec<Edit>) -> MappingView;
    /// `target` is the id of a field, and `source` the path of a node of the tree.
    archive.connect_source(id: String, rule: usize, target: String, source: String) -> MappingView;
    /// With no `unit`, the newest of the tipologia.
    archive.preview_mapping(id: String, unit: Option<String>, rule: usize) -> MappingPreview;
    archive.publish_mapping(id: String) -> MappingView;
    archive.restore_mapping(id: String, version: i64) -> MappingView;
    archive.export_mapping(id: String, path: PathBuf) -> ();
    archive.remove_mapping(id: String) -> ();

    /// Reads mails, signed files, reports and distribution packages. It settles nothing.
    archive.examine_reports(paths: Vec<PathBuf>) -> Vec<ExaminedReport>;
    archive.confirm_outcomes(outcomes: Vec<ConfirmedOutcome>) -> ();
    /// In a demo archive, the practice Aruba's mails about packages that await their outcome.
    archive.practice_mail() -> Vec<PathBuf>;
}
