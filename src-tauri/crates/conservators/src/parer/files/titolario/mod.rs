//! Reads a titolario from ParER's XML or from a spreadsheet.
//!
//! A doubtful code refuses the whole file, since records would be classified under it.
//! Anything else that is left out or left blank is named in a note.

mod columns;
mod parer_xml;
mod sheet;

use std::collections::{HashMap, HashSet};

use faldone_formats::xml;
use faldone_model::catalogue::Voce;
use faldone_model::value::fold;
use faldone_model::{Error, Message};
pub use sheet::describe_sheet_error;

const FOR_EVER: u16 = 9999;

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct ImportedTitolario {
    /// In the order of the file.
    pub voci: Vec<Voce>,
    pub notes: Vec<Message>,
}

/// A file as it was read: how its columns were understood, and what came of that.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TitolarioFile {
    /// None for XML.
    pub columns: Vec<SheetColumn>,
    pub titolario: Result<ImportedTitolario, Error>,
}

impl TitolarioFile {
    /// What a column can hold.
    pub const FIELDS: [&str; 7] = [
        "codice",
        "livello1",
        "livello2",
        "livello3",
        "livello4",
        "descrizione",
        "conservazione",
    ];
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct SheetColumn {
    /// Such as `C`.
    pub name: String,
    pub heading: String,
    pub sample: String,
    /// One of [`TitolarioFile::FIELDS`], or empty for a column that is not read.
    pub field: &'static str,
}

/// The content decides the format; `file_name` is only for the messages.
pub fn import_titolario(file_name: &str, bytes: &[u8]) -> Result<ImportedTitolario, Error> {
    read_titolario(file_name, bytes, None).titolario
}

/// `fields` says what each column of a sheet holds, in place of its heading.
pub fn read_titolario(file_name: &str, bytes: &[u8], fields: Option<&[String]>) -> TitolarioFile {
    let mut columns = Vec::new();
    let read = if is_markup(bytes) {
        parer_xml::read(bytes)
    } else {
        sheet::read(bytes, fields, &mut columns)
    };
    let finished = read.and_then(Collector::finish);
    let titolario = finished.map_err(|message| Error::refusal(message.with("file", file_name)));
    TitolarioFile { columns, titolario }
}

fn is_markup(bytes: &[u8]) -> bool {
    // An XML file that cannot be decoded is still one, and gets the message that says so.
    let text = xml::decode(bytes).unwrap_or_else(|_| String::from_utf8_lossy(bytes).into_owned());
    text.trim_start_matches('\u{FEFF}')
        .trim_start()
        .starts_with('<')
}

/// Years as the catalogue holds them; `None` for anything but a plain period.
fn retention(text: &str) -> Option<String> {
    let text = fold(text.trim());
    let text = text
        .trim_start_matches("conservazione")
        .trim()
        .trim_end_matches('.');
    let for_ever = [
        "illimitata",
        "illimitato",
        "illimitatamente",
        "ill",
        "permanente",
        "perenne",
        "permanent",
        "unlimited",
    ];
    if for_ever.contains(&text) {
        return Some(FOR_EVER.to_string());
    }
    let units = ["anni", "anno", "years", "year"];
    let bare = |unit: &&str| text.strip_suffix(unit).or(text.strip_prefix(unit));
    let number = units.iter().find_map(bare).unwrap_or(text).trim();
    // A number cell may be formatted with decimals.
    let whole = number.strip_suffix(".00").or(number.strip_suffix(".0"));
    let years: u16 = whole.unwrap_or(number).parse().ok()?;
    (years <= FOR_EVER).then(|| years.to_string())
}

#[derive(Default)]
struct Collector {
    imported: ImportedTitolario,
    /// The index of each entry, by its code in lower case.
    codes: HashMap<String, usize>,
}

impl Collector {
    fn note(&mut self, message: Message) {
        self.imported.notes.push(message);
    }

    /// False if the code already names a different entry.
    fn add(&mut self, voce: Voce) -> bool {
        let voci = &mut self.imported.voci;
        let index = *self
            .codes
            .entry(voce.codice.to_lowercase())
            .or_insert(voci.len());
        match voci.get(index) {
            None => voci.push(voce),
            Some(earlier) if *earlier == voce => {
                self.note(Message::new("parer-titolario-twice").with("code", voce.codice));
            }
            Some(_) => return false,
        }
        true
    }

    fn finish(mut self) -> Result<ImportedTitolario, Message> {
        if self.imported.voci.is_empty() {
            return Err(Message::new("parer-titolario-no-entries"));
        }
        let mut named = HashSet::new();
        for voce in &self.imported.voci {
            if let Some((parent, _)) = voce.codice.rsplit_once(|c: char| !c.is_alphanumeric())
                && !parent.is_empty()
                && !self.codes.contains_key(&parent.to_lowercase())
                && named.insert(parent)
            {
                let message = Message::new("parer-titolario-no-parent").with("code", &voce.codice);
                self.imported.notes.push(message.with("parent", parent));
            }
        }
        Ok(self.imported)
    }
}
