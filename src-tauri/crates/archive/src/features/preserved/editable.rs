//! Which fields of a preserved unit an amendment may touch.

use faldone_model::field::Form;
use faldone_model::path::{is_within, join};
use faldone_model::{Record, Unita};

/// Key, tipologia, files and the kind of conservation are what the unit is, and never change.
/// `cartaceo` would be accepted in an update, and not stored.
const OF_UNIT: [&str; 8] = [
    "agid",
    "oggetto",
    "data",
    "fascicoli",
    "collegamenti",
    "datiSpecifici",
    "profiloNormativo",
    "forza",
];
const OF_DOCUMENT: [&str; 3] = ["descrizione", "autore", "datiSpecifici"];

/// Paths, each with all that lies under it.
pub(super) struct Editable(Vec<String>);

impl Editable {
    /// `added` is the id of the new document; without one, this is an update.
    pub fn of(unita: &Unita, added: Option<&str>) -> Editable {
        let documents = unita.documenti.iter().enumerate();
        let documents =
            documents.map(|(index, documento)| (format!("documenti/{index}"), &documento.id));
        Editable(match added {
            Some(added) => {
                let own = documents.filter(|(_, id)| *id == added).map(|(at, _)| at);
                own.chain(["forza".to_owned()]).collect()
            }
            None => {
                let of_documents =
                    documents.flat_map(|(at, _)| OF_DOCUMENT.map(|key| join(&at, key)));
                of_documents.chain(OF_UNIT.map(str::to_owned)).collect()
            }
        })
    }

    /// A role decides a document's place, and so the path of all that is in it.
    pub fn allows(&self, path: &str) -> bool {
        let is_role = path.starts_with("documenti/") && path.split('/').nth(2) == Some("ruolo");
        !is_role && self.0.iter().any(|allowed| is_within(path, allowed))
    }

    pub fn narrow(&self, form: &mut Form) {
        for part in &mut form.parts {
            for tab in &mut part.tabs {
                tab.fields.retain(|field| match field.key.as_str() {
                    "" => self.allows(&part.path),
                    key => self.allows(&join(&part.path, key)),
                });
            }
            part.tabs.retain(|tab| !tab.fields.is_empty());
        }
        form.parts.retain(|part| !part.tabs.is_empty());
    }
}

/// What no edit may change: the documents in their roles, and the files in them.
pub(super) fn skeleton(record: &Record) -> Vec<String> {
    let Record::Unita(unita) = record else {
        return Vec::new();
    };
    let documents = unita
        .documenti
        .iter()
        .map(|one| format!("{} {:?}", one.id, one.ruolo));
    let components = unita.components().into_iter();
    let components = components.map(|one| {
        format!(
            "{} {} {:?}",
            one.path, one.componente.id, one.componente.file
        )
    });
    documents.chain(components).collect()
}
