//! Turns a schema agreed with ParER into the fields of a form.
//!
//! The schema is kept and still judges every record, so a rule that the fields cannot
//! express is not lost: it is only found later, and a note says so.

mod agreement;
mod definitions;
mod structure;
mod value;

use faldone_formats::xml::{self, Element};
use faldone_formats::xsd::{Schema, SchemaError};
use faldone_model::catalogue::{Metadato, TipoMetadato, Tracciato};
use faldone_model::dati::TEXT_KEY;
use faldone_model::{Error, Message};

use super::violation::unreadable;
use crate::parer::write::dati::SPECIFIC_PROFILE;
use definitions::Definitions;
use structure::Reader;

pub(crate) use agreement::disagreements;
pub(super) use value::is_integer;

const DATI_SPECIFICI: &str = "DatiSpecifici";
const VERSION: &str = "VersioneDatiSpecifici";

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ImportedXsd {
    pub tracciato: Tracciato,
    /// What the fields do not say, and what the archivist must still supply.
    pub unrepresented: Vec<Message>,
}

pub fn import_xsd(bytes: &[u8]) -> Result<ImportedXsd, Error> {
    import(bytes).map_err(Error::refusal)
}

fn import(bytes: &[u8]) -> Result<ImportedXsd, Message> {
    let xsd = xml::decode(bytes).map_err(|error| unreadable(&error))?;
    let schema = xml::parse_str(&xsd).map_err(|error| unreadable(&error))?;
    if schema.local_name() != "schema" {
        return Err(Message::new("parer-xsd-not-a-schema").with("root", schema.local_name()));
    }
    Schema::compile(&xsd).map_err(|error| match error {
        SchemaError::Xml(error) => unreadable(&error),
        SchemaError::External { location } => {
            Message::new("parer-xsd-external").with("location", location)
        }
        SchemaError::Invalid { detail } => Message::new("parer-xsd-invalid").with("detail", detail),
    })?;

    let definitions = Definitions(&schema);
    let mut roots = definitions.roots();
    roots.sort_by_key(|root| ![DATI_SPECIFICI, SPECIFIC_PROFILE].contains(&name_of(root)));
    let (root, others) = roots
        .split_first()
        .ok_or_else(|| Message::new("parer-xsd-no-root"))?;
    let radice = name_of(root).to_owned();
    let mut reader = Reader::new(definitions);
    let whole = reader.element(root)?;
    let mut campi = match whole.tipo {
        TipoMetadato::Gruppo => whole.campi,
        _ => vec![Metadato {
            nome: TEXT_KEY.to_owned(),
            ..whole
        }],
    };

    let mut notes = reader.notes;
    for other in others {
        let message = Message::new("parer-xsd-other-root").with("element", name_of(other));
        notes.push(message.with("root", &radice));
    }
    let versione = take_version(&schema, &radice, &mut campi, &mut notes);
    let namespace = schema.attribute("targetNamespace").unwrap_or_default();
    if radice == DATI_SPECIFICI {
        note_parer_limits(&campi, namespace, &mut notes);
    } else if !namespace.is_empty() && definitions.mixes_forms() {
        notes.push(Message::new("parer-xsd-unqualified").with("namespace", namespace));
    }
    let namespace = namespace.to_owned();
    Ok(ImportedXsd {
        tracciato: Tracciato {
            versione,
            radice,
            namespace,
            campi,
            xsd,
        },
        unrepresented: notes,
    })
}

fn name_of(declaration: &Element) -> &str {
    declaration.attribute("name").unwrap_or_default()
}

/// The element or attribute of the version is no field of the form: it is written from the
/// tracciato's version.
fn take_version(
    schema: &Element,
    radice: &str,
    campi: &mut Vec<Metadato>,
    notes: &mut Vec<Message>,
) -> String {
    let is_dati = radice == DATI_SPECIFICI;
    let index = campi.iter().position(|campo| match radice {
        DATI_SPECIFICI => campo.nome == VERSION,
        SPECIFIC_PROFILE => campo.nome == "@versione",
        _ => false,
    });
    let declared = index.map(|index| campi.remove(index));
    if is_dati && index != Some(0) {
        notes.push(Message::new("parer-xsd-no-version-element"));
    }
    let declared = declared.unwrap_or_default();
    if let [only] = &declared.valori[..] {
        return only.clone();
    }
    let hints = [
        Some(declared.predefinito.as_str()),
        declared.valori.last().map(String::as_str),
        schema.attribute("version"),
    ];
    let hint = hints
        .into_iter()
        .flatten()
        .find(|hint| !hint.trim().is_empty());
    notes.push(match hint {
        Some(hint) => Message::new("parer-xsd-version-assumed").with("version", hint),
        None => Message::new("parer-xsd-version-unknown"),
    });
    hint.unwrap_or_default().to_owned()
}

/// What a schema of dati specifici may allow and ParER still refuses.
fn note_parer_limits(campi: &[Metadato], namespace: &str, notes: &mut Vec<Message>) {
    if !namespace.is_empty() {
        notes.push(Message::new("parer-xsd-namespace").with("namespace", namespace));
    }
    for campo in campi.iter().filter(|campo| campo.ripetibile) {
        notes.push(Message::new("parer-xsd-repeated-datum").with("field", &campo.nome));
    }
}
