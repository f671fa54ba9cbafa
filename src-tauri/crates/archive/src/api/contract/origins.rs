//! Guessed values, the worksheet, and the arranging of units.

use faldone_model::Ruolo;

use super::*;

calls! {
    /// What `importArranged` would make. It reads every file, and changes nothing.
    archive.arrange_drop(paths: Vec<PathBuf>, target: Target, choices: DropChoices) -> Arrangement;
    /// Sends `progress` events.
    desk.import_arranged(paths: Vec<PathBuf>, target: Target, choices: DropChoices) -> ImportReport;
    /// Of drafts only. A fascicolo brings those of its units.
    archive.guesses(ids: Vec<String>) -> Vec<Guess>;
    /// Skips a value that has changed since, and a contested one unless one record alone is named.
    archive.confirm(values: Vec<FieldValue>) -> Confirmed;
    archive.open_worksheet(query: WorksheetQuery) -> Worksheet;
    /// Checks each draft, so ask only for the rows in view.
    archive.worksheet_rows(ids: Vec<String>) -> Vec<ContentUnit>;
    /// A flag takes `true`, `sì` or `x`. A cell whose field the unit's tipologia lacks is ignored.
    archive.edit_cells(cells: Vec<FieldValue>) -> Change;
    /// The units become documents of `under`, each described by its oggetto.
    archive.attach_units(units: Vec<String>, under: String, ruolo: Ruolo) -> Change;
    /// Into a registro that Faldone numbers. A unit that has a number of its own is refused.
    archive.move_to_registro(units: Vec<String>, codice: String) -> Change;
    /// These two apply at once, without publishing what else the catalogue's draft holds.
    archive.add_own_registro(codice: String, descrizione: String) -> ();
    archive.state_numbering(answers: Vec<NumberingAnswer>) -> ();
    /// An empty name takes the units out of their sottofascicolo.
    archive.set_sottofascicolo(fascicolo: String, units: Vec<String>, name: String) -> Change;
}
