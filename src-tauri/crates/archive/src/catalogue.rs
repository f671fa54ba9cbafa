//! The catalogue's draft, its published versions, and the files that it is imported from.

use std::path::Path;

use faldone_conservators::Setup;
use faldone_conservators::parer::{self, files};
use faldone_formats::xml;
use faldone_model::catalogue::same_name;
use faldone_model::field::{Choice, Widget};
use faldone_model::{
    Catalogue, Edit, Error, Finding, Message, Result, Soggetto, forms, path, rules,
};
use serde::{Deserialize, Serialize};

use crate::archive::Context;
use crate::db::Json;
use crate::views::{CatalogueImport, CatalogueVersion, CatalogueView};
use crate::{Archive, clock, disk};

const DRAFT: &str = "catalogue-draft";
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
    parse(include_bytes!("../../../../assets/catalogue/example.json"))
}

/// The example, less what is fictitious: a real body adapts it to its agreement.
pub(crate) fn starter() -> Result<Catalogue> {
    let mut catalogue = example()?;
    catalogue.soggetti.clear();
    catalogue.procedimenti.clear();
    catalogue.oggettario.clear();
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

fn form(catalogue: &Catalogue, setup: &Setup) -> faldone_model::field::Form {
    let conservatori = setup
        .conservatori
        .iter()
        .map(|c| Choice::described(&c.id, &c.nome));
    forms::catalogue(catalogue, conservatori.collect())
}

impl Context<'_> {
    fn catalogue_draft(&self) -> Result<Catalogue> {
        Ok(self
            .db
            .setting(DRAFT)?
            .unwrap_or_else(|| (*self.catalogue).clone()))
    }

    fn publish(&self, catalogue: &Catalogue) -> Result<()> {
        self.db.run(
            "INSERT INTO catalogues (at, body) VALUES (?, ?)",
            (clock::now(), Json(catalogue)),
        )?;
        self.db.outdate_drafts()
    }

    fn catalogue_view(&self) -> Result<CatalogueView> {
        let catalogue = self.catalogue_draft()?;
        let form = form(&catalogue, &self.setup);
        let mut findings = parer::check_catalogue(&catalogue);
        findings.extend(rules::catalogue(&catalogue, &form));
        let sql = "SELECT version, at FROM catalogues ORDER BY version DESC";
        Ok(CatalogueView {
            unpublished: catalogue != *self.catalogue,
            versions: self.db.rows(sql, [], |row| {
                Ok(CatalogueVersion {
                    version: row.get(0)?,
                    at: row.get(1)?,
                })
            })?,
            catalogue,
            form,
            findings,
        })
    }
}

impl Archive {
    /// The version in force.
    pub fn catalogue(&self) -> Result<Catalogue> {
        self.transact(|context| Ok((*context.catalogue).clone()))
    }

    pub fn open_catalogue(&self) -> Result<CatalogueView> {
        self.transact(|context| context.catalogue_view())
    }

    fn redraft(
        &self,
        change: impl FnOnce(Catalogue, &Context) -> Result<Catalogue>,
    ) -> Result<CatalogueView> {
        self.transact(|context| {
            context
                .db
                .set_setting(DRAFT, &change(context.catalogue_draft()?, context)?)?;
            context.catalogue_view()
        })
    }

    pub fn edit_catalogue(&self, edits: &[Edit]) -> Result<CatalogueView> {
        self.redraft(|draft, _| path::apply(&draft, edits))
    }

    pub fn publish_catalogue(&self) -> Result<CatalogueView> {
        self.transact(|context| {
            let view = context.catalogue_view()?;
            if view.findings.iter().any(Finding::is_error) {
                return Err(Error::refusal(Message::new("error-catalogue-has-findings")));
            }
            if view.unpublished {
                context.publish(&view.catalogue)?;
            }
            context
                .db
                .run("DELETE FROM settings WHERE name = ?", [DRAFT])
                .map(drop)
        })?;
        self.open_catalogue()
    }

    pub fn restore_catalogue(&self, version: i64) -> Result<CatalogueView> {
        self.redraft(|_, context| Ok((*self.catalogue_at(context.db, version)?).clone()))
    }

    /// Writes the version in force. It holds no secret and no address.
    pub fn export_catalogue(&self, path: &Path) -> Result<()> {
        let (mut catalogue, setup) =
            self.transact(|context| Ok(((*context.catalogue).clone(), context.setup.clone())))?;
        reroute(&mut catalogue, |id| setup.by_id(id).map(|c| c.nome.clone()));
        let exchange = Exchange {
            format: FORMAT.to_owned(),
            version: FORMAT_VERSION,
            catalogue,
        };
        disk::write(path, format!("{:#}\n", path::to_json(&exchange)).as_bytes())
    }

    pub fn import_catalogue(&self, path: &Path) -> Result<CatalogueImport> {
        let mut catalogue = parse(&disk::read(path)?)?;
        let notes =
            vec![Message::new("import-catalogue").count("count", catalogue.tipologie.len())];
        let view = self.redraft(|_, context| {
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

    pub fn import_titolario(&self, path: &Path) -> Result<CatalogueImport> {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let imported = files::import_titolario(&name, &disk::read(path)?)?;
        let mut notes = vec![Message::new("import-titolario").count("count", imported.voci.len())];
        notes.extend(imported.notes);
        let view = self.redraft(|draft, _| {
            Ok(Catalogue {
                titolario: imported.voci,
                ..draft
            })
        })?;
        Ok(CatalogueImport { view, notes })
    }

    /// `at` is a block of metadata, whose fields the schema replaces, or a field that only
    /// holds a schema.
    pub fn import_xsd(&self, path: &Path, at: &str) -> Result<CatalogueImport> {
        let bytes = disk::read(path)?;
        let current = self.open_catalogue()?;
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
                    notes.push(
                        Message::new("import-xsd-version").with("version", &tracciato.versione),
                    );
                }
                // The note above already says what was done about a missing version.
                notes.extend(
                    unrepresented
                        .into_iter()
                        .filter(|note| note.id != "parer-xsd-version-unknown"),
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
        let view = self.edit_catalogue(&[Edit::new(at, value)])?;
        Ok(CatalogueImport { view, notes })
    }

    /// It applies at once, without publishing what else the draft holds.
    pub fn remember_soggetto(&self, soggetto: &Soggetto) -> Result<()> {
        let entry = Soggetto {
            ruolo: String::new(),
            eventi: Vec::new(),
            ..soggetto.clone()
        };
        let with_entry = |mut catalogue: Catalogue| {
            let is_same = |known: &Soggetto| {
                known.tipo == entry.tipo && same_name(&known.display_name(), &entry.display_name())
            };
            match catalogue.soggetti.iter().position(is_same) {
                Some(index) => catalogue.soggetti[index] = entry.clone(),
                None => catalogue.soggetti.push(entry.clone()),
            }
            catalogue
        };
        self.transact(|context| {
            let published = with_entry((*context.catalogue).clone());
            let mut findings =
                rules::catalogue(&published, &form(&published, &context.setup)).into_iter();
            if findings
                .any(|finding| finding.is_error() && path::is_within(&finding.path, "soggetti"))
            {
                return Err(Error::refusal(Message::new("error-soggetto-has-findings")));
            }
            if published != *context.catalogue {
                context
                    .db
                    .set_setting(DRAFT, &with_entry(context.catalogue_draft()?))?;
                context.publish(&published)?;
            }
            Ok(())
        })
    }
}
