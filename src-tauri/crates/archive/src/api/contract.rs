//! The window's calls, declared once. The same list yields the dispatcher and the TypeScript.

use std::path::PathBuf;

use faldone_model::field::Form;
use faldone_model::{Catalogue, Edit, Error, Kind, Message, Rapporto, Result, Soggetto};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use ts_rs::TS;

use super::Desk;
use super::lend::Lend;
use super::typescript::{Declarations, camel_case};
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

fn bad_call(detail: impl std::fmt::Display) -> Error {
    Error::usage(Message::new("error-bad-call").with("detail", detail))
}

macro_rules! calls {
    ($(
        $(#[doc = $doc:literal])*
        $receiver:ident.$name:ident($($argument:ident: $type:ty),*) -> $result:ty;
    )*) => {
        pub(super) fn declare(declarations: &mut Declarations) {
            $(
                let arguments = vec![$((stringify!($argument), declarations.name::<$type>())),*];
                let result = declarations.name::<$result>();
                declarations.call(stringify!($name), &[$($doc),*], &arguments, &result);
            )*
        }

        pub(super) fn dispatch(desk: &Desk, name: &str, params: Value) -> Result<Value> {
            $(if name == camel_case(stringify!($name)) {
                #[derive(Deserialize)]
                #[serde(rename_all = "camelCase")]
                struct Params { $($argument: $type),* }
                let Params { $($argument),* } = serde_json::from_value(params).map_err(bad_call)?;
                let result: $result = desk.$receiver()?.$name($($argument.lend()),*)?;
                return serde_json::to_value(result).map_err(bad_call);
            })*
            Err(bad_call(name))
        }
    };
}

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
    /// The fields that these draft units share, for `editMany`.
    archive.bulk_form(ids: Vec<String>) -> Form;
    archive.edit_many(ids: Vec<String>, edits: Vec<Edit>) -> Change;
    archive.templates() -> Vec<Template>;
    archive.apply_template(ids: Vec<String>, template: String) -> Change;
    /// Drafts only. The units of a removed fascicolo stay in the archive.
    archive.remove_records(ids: Vec<String>) -> Change;
    archive.undo(change: Change) -> ();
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

    archive.submit(ids: Vec<String>) -> SubmitReport;
    /// The conservator checks a draft unit and stores nothing. Its state does not change.
    archive.dry_run(id: String) -> Rapporto;
    /// Makes a draft again of a record that is rejected, in conflict, or queued and never sent.
    archive.reopen(id: String) -> ();
    /// Tries again now the records that are waiting.
    archive.retry(ids: Vec<String>) -> ();
    /// Newest first.
    archive.list_versamenti(query: VersamentoQuery) -> Page<VersamentoRow>;
    archive.open_versamento(id: i64) -> VersamentoView;
    /// Writes the rapporto's original bytes, or the reply's if there is no rapporto.
    archive.export_rapporto(id: i64, path: PathBuf) -> ();
    /// Downloads and verifies a package of an accepted record. Sends `progress` events.
    desk.retrieve(id: String, kind: RetrievalKind) -> Recupero;
    archive.list_recuperi(offset: u32, limit: u32) -> Page<Recupero>;
    /// Unpacks it, our files under their original names. Nothing is overwritten.
    archive.export_recupero(id: i64, dir: PathBuf) -> Vec<PathBuf>;

    archive.open_setup() -> SetupView;
    archive.edit_setup(edits: Vec<Edit>) -> SetupView;
    /// An empty value forgets the secret.
    archive.set_secret(conservatore: String, name: String, value: String) -> SetupView;

    /// The version in force, for pickers and completion.
    archive.catalogue() -> Catalogue;
    archive.open_catalogue() -> CatalogueView;
    archive.edit_catalogue(edits: Vec<Edit>) -> CatalogueView;
    archive.publish_catalogue() -> CatalogueView;
    /// Replaces the draft with a version; with the newest, that discards the changes.
    archive.restore_catalogue(version: i64) -> CatalogueView;
    archive.export_catalogue(path: PathBuf) -> ();
    /// These three change the draft.
    archive.import_catalogue(path: PathBuf) -> CatalogueImport;
    archive.import_titolario(path: PathBuf) -> CatalogueImport;
    /// `at` is the path of a field whose widget is `tracciato` or `xsd`.
    archive.import_xsd(path: PathBuf, at: String) -> CatalogueImport;
    /// Adds a soggetto to the address book, or updates the one of that name.
    archive.remember_soggetto(soggetto: Soggetto) -> ();
}
