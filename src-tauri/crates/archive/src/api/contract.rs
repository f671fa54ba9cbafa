//! The window's calls, declared once. The same list yields the dispatcher and the TypeScript.

use std::path::PathBuf;

use faldone_model::field::Form;
use faldone_model::{Catalogue, Edit, Kind, Rapporto, Soggetto};
use serde::Serialize;
use ts_rs::TS;

use super::typescript::Declarations;
use crate::views::*;

/// Sent to the window without its asking.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "type", rename_all = "camelCase")]
pub enum DeskEvent {
    /// The queue or another program changed the archive: read again what is on screen.
    Changed,
    /// Of an import or a retrieval, which `cancel` stops. A `total` of 0 is unknown.
    Progress { done: u64, total: u64, name: String },
}

macro_rules! calls {
    ($(
        $(#[doc = $doc:literal])*
        $name:ident($($argument:ident: $type:ty),*) -> $result:ty;
    )*) => {
        pub(super) fn declare(declarations: &mut Declarations) {
            $(
                let arguments = vec![$((stringify!($argument), declarations.name::<$type>())),*];
                let result = declarations.name::<$result>();
                declarations.call(stringify!($name), &[$($doc),*], &arguments, &result);
            )*
        }
    };
}

calls! {
    status() -> Status;
    /// Creates and opens an archive. A demo one is filled with sample records; if `dir`
    /// already holds an archive of the same sort, that one is opened.
    create_archive(dir: PathBuf, demo: bool) -> Status;
    open_archive(dir: PathBuf) -> Status;
    close_archive() -> Status;
    overview() -> Overview;

    list_records(query: RecordQuery) -> Page<RecordRow>;
    /// Every id that matches, for selecting all.
    list_record_ids(query: RecordQuery) -> Vec<String>;
    /// Gives the id of a new draft. A unit with no file yet can be put in a `fascicolo`.
    create_record(kind: Kind, template: Option<String>, fascicolo: Option<String>) -> String;
    open_record(id: String) -> RecordView;
    /// Saves at once. The answer may differ in other fields too: a classification brings
    /// its retention, a tipologia its registro.
    edit_record(id: String, edits: Vec<Edit>) -> RecordView;
    /// The fields that these draft units share, for `editMany`.
    bulk_form(ids: Vec<String>) -> Form;
    edit_many(ids: Vec<String>, edits: Vec<Edit>) -> Change;
    templates() -> Vec<Template>;
    apply_template(ids: Vec<String>, template: String) -> Change;
    /// Drafts only. The units of a removed fascicolo stay in the archive.
    remove_records(ids: Vec<String>) -> Change;
    undo(change: Change) -> ();
    /// A typed date as `dd/mm/yyyy`, or `null` if it is none.
    normalise_date(text: String) -> Option<String>;

    /// Folders are walked. Sends `progress` events.
    import_files(paths: Vec<PathBuf>, target: Target, include_system_files: bool) -> ImportReport;
    cancel() -> ();
    /// Moves the document or component with the id `node`, or with `null` all the unit's
    /// documents. A unit left with nothing is removed.
    move_node(unita: String, node: Option<String>, target: Target) -> Change;
    remove_node(unita: String, node: String) -> Change;
    /// Adds a component with no file, for a reference or for metadata alone. The target is
    /// a unit, a document or a component.
    add_component(target: Target) -> Change;
    add_to_fascicolo(fascicolo: String, units: Vec<String>) -> Change;
    /// Appends an entry to `contenuto` for a unit that another system preserved.
    add_unit_by_key(fascicolo: String) -> Change;
    /// Positions in `contenuto`; `to` is where the entry ends up.
    move_content(fascicolo: String, from: usize, to: usize) -> Change;
    /// Takes an entry out of the fascicolo. Its unit stays in the archive.
    remove_content(fascicolo: String, index: usize) -> Change;
    /// The index that would be sent, or that was.
    preview_index(id: String) -> String;
    preview_file(sha256: String) -> Preview;
    export_file(sha256: String, path: PathBuf) -> ();
    export_package(id: String, dir: PathBuf) -> Vec<PathBuf>;

    submit(ids: Vec<String>) -> SubmitReport;
    /// The conservator checks a draft unit and stores nothing. Its state does not change.
    dry_run(id: String) -> Rapporto;
    /// Makes a draft again of a record that is rejected, in conflict, or queued and never sent.
    reopen(id: String) -> ();
    /// Tries again now the records that are waiting.
    retry(ids: Vec<String>) -> ();
    /// Newest first.
    list_versamenti(query: VersamentoQuery) -> Page<VersamentoRow>;
    open_versamento(id: i64) -> VersamentoView;
    /// Writes the rapporto's original bytes, or the reply's if there is no rapporto.
    export_rapporto(id: i64, path: PathBuf) -> ();
    /// Downloads and verifies a package of an accepted record. Sends `progress` events.
    retrieve(id: String, kind: RetrievalKind) -> Recupero;
    list_recuperi(offset: u32, limit: u32) -> Page<Recupero>;
    /// Unpacks it, our files under their original names. Nothing is overwritten.
    export_recupero(id: i64, dir: PathBuf) -> Vec<PathBuf>;

    open_setup() -> SetupView;
    edit_setup(edits: Vec<Edit>) -> SetupView;
    /// An empty value forgets the secret.
    set_secret(conservatore: String, name: String, value: String) -> SetupView;

    /// The version in force, for pickers and completion.
    catalogue() -> Catalogue;
    open_catalogue() -> CatalogueView;
    edit_catalogue(edits: Vec<Edit>) -> CatalogueView;
    publish_catalogue() -> CatalogueView;
    /// Replaces the draft with a version; with the newest, that discards the changes.
    restore_catalogue(version: i64) -> CatalogueView;
    export_catalogue(path: PathBuf) -> ();
    /// These three change the draft.
    import_catalogue(path: PathBuf) -> CatalogueImport;
    import_titolario(path: PathBuf) -> CatalogueImport;
    /// `at` is the path of a field whose widget is `tracciato` or `xsd`.
    import_xsd(path: PathBuf, at: String) -> CatalogueImport;
    /// Adds a soggetto to the address book, or updates the one of that name.
    remember_soggetto(soggetto: Soggetto) -> ();
}
