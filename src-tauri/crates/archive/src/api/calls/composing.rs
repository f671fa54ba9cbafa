//! The calls of [`crate::features::composing`].

use super::*;

calls! {
    from composing;
    window {
        pub fn add_to_fascicolo(fascicolo: &str, units: &[String]) -> Change;
        /// Appends an entry to `contenuto` for a unit that another system preserved.
        pub fn add_unit_by_key(fascicolo: &str) -> Change;
        /// Positions in `contenuto`; `to` is where the entry ends up.
        pub fn move_content(fascicolo: &str, from: usize, to: usize) -> Change;
        /// Takes an entry out of the fascicolo. Its unit stays in the archive.
        pub fn remove_content(fascicolo: &str, index: usize) -> Change;
        /// As `moveContent`. `entry` is `@` and the id of a unit, or the position of an entry that is given by key.
        fn move_entry(fascicolo: &str, entry: &str, to: usize) -> Change;
        /// As `removeContent`, for an `entry` as `moveEntry` takes it.
        fn remove_entry(fascicolo: &str, entry: &str) -> Change;
        /// Of drafts only. A fascicolo brings those of its units.
        pub fn guesses(ids: &[String]) -> Vec<Guess>;
        /// Skips a value that has changed since, and a contested one unless one record alone is named.
        pub fn confirm(values: &[FieldValue]) -> Confirmed;
        /// Gives the id of a new draft. A unit with no file yet can be put in a `fascicolo`.
        pub fn create_record(kind: Kind, template: Option<&str>, fascicolo: Option<&str>) -> String;
        /// Saves at once. The answer may differ in other fields too: a classification brings
        /// its retention, a tipologia its registro.
        pub fn edit_record(id: &str, edits: &[Edit]) -> RecordView;
        /// The fields that these draft units share, for `editMany`.
        pub fn bulk_form(ids: &[String]) -> Form;
        /// The values that `editMany` would refuse.
        fn check_bulk(ids: &[String], edits: &[Edit]) -> Vec<Finding>;
        pub fn edit_many(ids: &[String], edits: &[Edit]) -> Change;
        pub fn templates() -> Vec<Template>;
        pub fn apply_template(ids: &[String], template: &str) -> Change;
        /// Drafts only. The units of a removed fascicolo stay in the archive.
        pub fn remove_records(ids: &[String]) -> Change;
        /// The units become documents of `under`, each described by its oggetto.
        fn attach_units(units: &[String], under: &str, ruolo: Ruolo) -> Change;
        /// Into a registro that Faldone numbers. A unit that has a number of its own is refused.
        fn move_to_registro(units: &[String], codice: &str) -> Change;
        /// An empty name takes the units out of their sottofascicolo.
        fn set_sottofascicolo(fascicolo: &str, units: &[String], name: &str) -> Change;
        /// Moves the document or component with the id `node`, or with `null` all the unit's
        /// documents. A unit left with nothing is removed.
        pub fn move_node(unita: &str, node: Option<&str>, target: &Target) -> Change;
        pub fn remove_node(unita: &str, node: &str) -> Change;
        /// Adds a component with no file, for a reference or for metadata alone. The target is
        /// a unit, a document or a component.
        pub fn add_component(target: &Target) -> Change;
        /// As `editRecord`, and quick however large a fascicolo is.
        pub fn type_in_record(id: &str, edits: &[Edit]) -> Typed;
        /// The same, unless it has changed since this revision.
        fn save_record(id: &str, edits: &[Edit], revision: Option<&str>) -> Typed;
        pub fn undo(change: Change) -> ();
        /// As `undo`, and gives the change that redoes it.
        fn revert(change: Change) -> Change;
        pub fn open_record(id: &str) -> RecordView;
        fn open_worksheet(query: &WorksheetQuery) -> Worksheet;
        /// Checks each draft, so ask only for the rows in view.
        fn worksheet_rows(ids: &[String]) -> Vec<ContentUnit>;
        /// A flag takes `true`, `sì` or `x`. A cell whose field the unit's tipologia lacks is ignored.
        fn edit_cells(cells: &[FieldValue]) -> Change;
    }
    library {
        pub fn doubts(ids: &[String]) -> Vec<(String, Message)>;
    }
}
