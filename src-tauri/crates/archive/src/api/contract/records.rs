//! Archives, drafts and their files.

use faldone_model::Kind;
use faldone_model::field::Form;

use super::*;

calls! {
    desk.status() -> Status;
    /// Creates and opens an archive. A demo one is filled with sample records; if `dir`
    /// already holds an archive of the same sort, that one is opened.
    desk.create_archive(dir: PathBuf, demo: bool) -> Status;
    desk.open_archive(dir: PathBuf) -> Status;
    desk.close_archive() -> Status;
    archive.overview() -> Overview;

    archive.list_records(query: RecordQuery) -> Page<RecordRow>;
    /// Every id that matches, for selecting all.
    archive.list_record_ids(query: RecordQuery) -> Vec<String>;
    /// Gives the id of a new draft. A unit with no file yet can be put in a `fascicolo`.
    archive.create_record(kind: Kind, template: Option<String>, fascicolo: Option<String>) -> String;
    archive.open_record(id: String) -> RecordView;
    /// Saves at once. The answer may differ in other fields too: a classification brings
    /// its retention, a tipologia its registro.
    archive.edit_record(id: String, edits: Vec<Edit>) -> RecordView;
    /// As `editRecord`, and quick however large a fascicolo is.
    archive.type_in_record(id: String, edits: Vec<Edit>) -> Typed;
    /// The fields that these draft units share, for `editMany`.
    archive.bulk_form(ids: Vec<String>) -> Form;
    /// The values that `editMany` would refuse.
    archive.check_bulk(ids: Vec<String>, edits: Vec<Edit>) -> Vec<faldone_model::Finding>;
    archive.edit_many(ids: Vec<String>, edits: Vec<Edit>) -> Change;
    archive.templates() -> Vec<Template>;
    archive.apply_template(ids: Vec<String>, template: String) -> Change;
    /// Drafts only. The units of a removed fascicolo stay in the archive.
    archive.remove_records(ids: Vec<String>) -> Change;
    archive.undo(change: Change) -> ();
    /// As `undo`, and gives the change that redoes it.
    archive.revert(change: Change) -> Change;
    /// A typed date as `dd/mm/yyyy`, or `null` if it is none.
    desk.normalise_date(text: String) -> Option<String>;

    /// Folders are walked. Sends `progress` events.
    desk.import_files(paths: Vec<PathBuf>, target: Target, include_system_files: bool) -> ImportReport;
    desk.cancel() -> ();
    /// Moves the document or component with the id `node`, or with `null` all the unit's
    /// documents. A unit left with nothing is removed.
    archive.move_node(unita: String, node: Option<String>, target: Target) -> Change;
    archive.remove_node(unita: String, node: String) -> Change;
    /// Adds a component with no file, for a reference or for metadata alone. The target is
    /// a unit, a document or a component.
    archive.add_component(target: Target) -> Change;
    archive.add_to_fascicolo(fascicolo: String, units: Vec<String>) -> Change;
    /// Appends an entry to `contenuto` for a unit that another system preserved.
    archive.add_unit_by_key(fascicolo: String) -> Change;
    /// Positions in `contenuto`; `to` is where the entry ends up.
    archive.move_content(fascicolo: String, from: usize, to: usize) -> Change;
    /// Takes an entry out of the fascicolo. Its unit stays in the archive.
    archive.remove_content(fascicolo: String, index: usize) -> Change;
    /// The index that would be sent, or that was.
    archive.preview_index(id: String) -> String;
    archive.preview_file(sha256: String) -> Preview;
    archive.export_file(sha256: String, path: PathBuf) -> ();
    archive.export_package(id: String, dir: PathBuf) -> Vec<PathBuf>;
}
