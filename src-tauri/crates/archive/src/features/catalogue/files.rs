//! The files that a catalogue is exchanged as, or filled from.

use std::path::Path;

use faldone_conservators::parer::files;
use faldone_formats::xml;
use faldone_model::catalogue::{Numerazione, same_name};
use faldone_model::field::Widget;
use faldone_model::{Catalogue, Edit, Error, Message, Problem, Result, path};
use serde::{Deserialize, Serialize};

use super::draft;
use super::types::CatalogueImport;
use crate::kernel::{Kernel, disk};

const FORMAT: &str = "faldone-catalogue";
const FORMAT_VERSION: u32 = 1;

/// What desks exchange. It names conservators by name, since ids differ between archives.
#[derive(Serialize, Deserialize)]
struct Exchange {
    format: String,
    version: u32,
    catalogue: Catalogue,
}

fn parse(bytes: &[u8]) -> Result<Catalogue> {
    let refused = |id: &str, detail: &dyn std::fmt::Display| {
        Error::usage(Message::new(id).with("detail", detail))
    };
    let text = xml::decode(bytes).map_err(|error| refused("error-not-a-catalogue", &error))?;
    let exchange: Exchange =
        serde_json::from_str(&text).map_err(|error| refused("error-not-a-catalogue", &error))?;
    match (exchange.format.as_str(), exchange.version) {
        (FORMAT, ..=FORMAT_VERSION) => Ok(exchange.catalogue),
        (FORMAT, version) => Err(refused("error-newer-catalogue", &version)),
        (other, _) => Err(refused("error-not-a-catalogue", &other)),
    }
}

pub(crate) fn example() -> Result<Catalogue> {
    parse(include_bytes!(
        "../../../../../../assets/catalogue/example.json"
    ))
}

/// The example, less what is fictitious: a real body adapts it to its agreement.
pub(crate) fn starter() -> Result<Catalogue> {
    let mut catalogue = example()?;
    catalogue.soggetti.clear();
    catalogue.procedimenti.clear();
    catalogue.oggettario.clear();
    catalogue.chiede_riservatezza = true;
    for registro in &mut catalogue.registri {
        registro.numerazione = Numerazione::Altrove;
    }
    // Retention periods are each body's legal decision, so none is suggested.
    for voce in &mut catalogue.titolario {
        voce.conservazione.clear();
    }
    reroute(&mut catalogue, |_| Some(String::new()));
    Ok(catalogue)
}

fn reroute(catalogue: &mut Catalogue, translate: impl Fn(&str) -> Option<String>) {
    let of_units = catalogue
        .tipologie
        .iter_mut()
        .map(|tipo| &mut tipo.conservatore);
    let of_fascicoli = catalogue
        .tipi_fascicolo
        .iter_mut()
        .map(|tipo| &mut tipo.conservatore);
    for route in of_units
        .chain(of_fascicoli)
        .filter(|route| !route.is_empty())
    {
        if let Some(translated) = translate(route) {
            *route = translated;
        }
    }
}

/// Writes the version in force. It holds no secret and no address.
pub(crate) fn export_catalogue(kernel: &Kernel, path: &Path) -> Result<()> {
    let (mut catalogue, setup) =
        kernel.read_context(|context| Ok(((*context.catalogue).clone(), context.setup.clone())))?;
    reroute(&mut catalogue, |id| setup.by_id(id).map(|c| c.nome.clone()));
    let exchange = Exchange {
        format: FORMAT.to_owned(),
        version: FORMAT_VERSION,
        catalogue,
    };
    disk::write(path, format!("{:#}\n", path::to_json(&exchange)).as_bytes())
}

pub(crate) fn import_catalogue(kernel: &Kernel, path: &Path) -> Result<CatalogueImport> {
    let mut catalogue = parse(&disk::read(path)?)?;
    let notes = vec![Message::new("import-catalogue").count("count", catalogue.tipologie.len())];
    let view = draft::redraft(kernel, |_, context| {
        let conservatori = &context.setup.conservatori;
        reroute(&mut catalogue, |name| {
            conservatori
                .iter()
                .find(|c| same_name(&c.nome, name))
                .map(|c| c.id.clone())
        });
        Ok(catalogue)
    })?;
    Ok(CatalogueImport { view, notes })
}

/// `at` is a block of metadata, whose fields the schema replaces, or a field that only
/// holds a schema.
pub(crate) fn import_xsd(kernel: &Kernel, path: &Path, at: &str) -> Result<CatalogueImport> {
    let bytes = disk::read(path)?;
    let current = draft::open_catalogue(kernel)?;
    let json = path::to_json(&current.catalogue);
    let widget = current
        .form
        .walk(&json)
        .iter()
        .find(|visit| visit.path == at)
        .and_then(|visit| visit.field.widget);
    let (value, notes) = match widget {
        Some(Widget::Tracciato) => {
            let files::ImportedXsd {
                mut tracciato,
                unrepresented,
            } = files::import_xsd(&bytes)?;
            let mut notes =
                vec![Message::new("import-xsd-fields").count("count", tracciato.campi.len())];
            if !tracciato.is_active() {
                let earlier = path::get(&json, at)["versione"]
                    .as_str()
                    .filter(|version| !version.is_empty());
                tracciato.versione = earlier.unwrap_or("1.0").to_owned();
                notes.push(Message::new("import-xsd-version").with("version", &tracciato.versione));
            }
            // The note above already says what was done about a missing version.
            notes.extend(
                unrepresented
                    .into_iter()
                    .filter(|note| !note.is(Problem::SchemaVersionUnknown)),
            );
            (path::to_json(&tracciato), notes)
        }
        Some(Widget::Xsd) => {
            let unusable = |detail: &dyn std::fmt::Display| {
                Error::usage(Message::new("finding-unusable-xsd").with("detail", detail))
            };
            let text = xml::decode(&bytes).map_err(|error| unusable(&error))?;
            faldone_formats::xsd::Schema::compile(&text).map_err(|error| unusable(&error))?;
            (text.into(), vec![Message::new("import-xsd-schema")])
        }
        _ => {
            return Err(Error::usage(
                Message::new("error-bad-edit").with("path", at),
            ));
        }
    };
    let view = draft::edit_catalogue(kernel, &[Edit::new(at, value)])?;
    Ok(CatalogueImport { view, notes })
}
