//! Fills a catalogue from the export of a struttura. It adds and changes, and never removes.

mod export;
mod tipologie;

use std::collections::BTreeSet;

use faldone_formats::xml::{self, Element};
use faldone_model::catalogue::{
    Numerazione, Registro, TipoComponente, TipoFascicolo, Tracciato, same_name,
};
use faldone_model::{Catalogue, Error, Message, Result};
use jiff::civil::Date;

use super::import_xsd;
use export::{NumberingNames, flag, links, text};

const UNDERSTOOD: [&str; 7] = [
    "decRegistroUnitaDocs",
    "decTipoUnitaDocs",
    "decTipoDocs",
    "decTipoStrutDocs",
    "decFormatoFileDocs",
    "decXsdDatiSpecs",
    "decTipoFascicolos",
];

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct FilledCatalogue {
    /// As the export names it.
    pub struttura: String,
    pub catalogue: Catalogue,
    pub changes: Vec<Message>,
    /// What the export has and the catalogue did not take, and the reverse.
    pub left: Vec<Message>,
}

struct Filling<'a> {
    root: &'a Element,
    today: Date,
    changes: Vec<Message>,
    left: Vec<Message>,
    /// What only the catalogue has. It is listed last, because it needs nothing from anyone.
    absent: Vec<Message>,
}

/// `kind` names the list, as in the translation `struttura-added`.
fn about(id: &str, kind: &str, name: &str) -> Message {
    Message::new(format!("struttura-{id}"))
        .with("kind", kind)
        .with("name", name)
}

pub fn fill_from_struttura(
    bytes: &[u8],
    catalogue: &Catalogue,
    today: Date,
) -> Result<FilledCatalogue> {
    let refused = |detail: &dyn std::fmt::Display| {
        Error::usage(Message::new("error-not-a-struttura").with("detail", detail))
    };
    let root = xml::parse(bytes).map_err(|error| refused(&error))?;
    if root.local_name() != "orgStrut" {
        return Err(refused(&format!("<{}>", root.name)));
    }
    let mut filling = Filling {
        root: &root,
        today,
        changes: Vec::new(),
        left: Vec::new(),
        absent: Vec::new(),
    };
    let has = |list: &str, name: &str| {
        root.all(list)
            .iter()
            .any(|entry| !text(entry, name).is_empty())
    };
    if !has("decRegistroUnitaDocs", "cdRegistroUnitaDoc")
        && !has("decTipoUnitaDocs", "nmTipoUnitaDoc")
    {
        return Err(Error::usage(Message::new("error-struttura-other-shape")));
    }
    let mut catalogue = catalogue.clone();
    filling.registri(&mut catalogue.registri);
    filling.tipologie(&mut catalogue.tipologie);
    filling.components(&mut catalogue);
    filling.fascicoli(&mut catalogue.tipi_fascicolo);
    // A lone value describes the struttura itself, and has no place in a catalogue.
    let blocks = root
        .elements()
        .filter(|block| block.elements().next().is_some())
        .map(Element::local_name);
    let unread: BTreeSet<&str> = blocks.filter(|name| !UNDERSTOOD.contains(name)).collect();
    filling.left.extend(
        unread
            .iter()
            .map(|name| Message::new("struttura-unread").with("name", name)),
    );
    Ok(FilledCatalogue {
        struttura: text(&root, "nmStrut"),
        catalogue,
        changes: filling.changes,
        left: [filling.left, filling.absent].concat(),
    })
}

impl<'a> Filling<'a> {
    /// The entries of a list that are in force, with their names.
    fn entries(
        &mut self,
        parent: &'a Element,
        list: &str,
        name: &str,
        kind: &str,
    ) -> Vec<(String, &'a Element)> {
        let mut entries = Vec::new();
        for entry in parent.all(list) {
            match text(entry, name) {
                name if name.is_empty() => self.left.push(about("nameless", kind, list)),
                name if !export::is_in_force(entry, self.today) => {
                    self.left.push(about("withdrawn", kind, &name))
                }
                name => entries.push((name, entry)),
            }
        }
        entries
    }

    /// Applies each entry to the item of its name, or to a new one, and tells what that changed.
    fn merge<T: Clone + Default + PartialEq>(
        &mut self,
        kind: &str,
        items: &mut Vec<T>,
        name_of: fn(&T) -> &String,
        entries: &[(String, &'a Element)],
        apply: impl Fn(&mut Self, &mut T, &str, &'a Element) -> Vec<&'static str>,
    ) {
        for (name, entry) in entries {
            let known = items.iter().position(|item| same_name(name_of(item), name));
            let mut item = known.map(|at| items[at].clone()).unwrap_or_default();
            let changed = apply(self, &mut item, name, entry);
            match known {
                Some(at) => {
                    items[at] = item;
                    self.changes.extend(
                        changed
                            .iter()
                            .map(|what| about("changed", kind, name).with("what", what)),
                    );
                }
                None => {
                    items.push(item);
                    self.changes.push(about("added", kind, name));
                }
            }
        }
        let absent = items
            .iter()
            .map(name_of)
            .filter(|own| !entries.iter().any(|(name, _)| same_name(own, name)));
        self.absent
            .extend(absent.map(|name| about("absent", kind, name)));
    }

    fn numbering(
        &mut self,
        entry: &Element,
        names: &NumberingNames,
        (kind, name): (&str, &str),
        [first, last, mask]: [&mut String; 3],
    ) -> Vec<&'static str> {
        let Some(stated) = export::numbering(entry, names) else {
            return Vec::new();
        };
        self.left
            .extend(stated.mask.is_none().then(|| about("format", kind, name)));
        // A mask of the archivist's that only adds padding says more than the export's.
        let unpadded: String = mask.replace(|c: char| c == ':' || c.is_ascii_digit(), "");
        let stated_mask = stated.mask.filter(|stated| *stated != unpadded);
        let years = [
            set(first, stated.first_year, "years"),
            set(last, stated.last_year, "years"),
        ];
        let format = stated_mask.and_then(|stated| set(mask, stated, "format"));
        years[0].or(years[1]).into_iter().chain(format).collect()
    }

    fn registri(&mut self, registri: &mut Vec<Registro>) {
        let entries = self.entries(
            self.root,
            "decRegistroUnitaDocs",
            "cdRegistroUnitaDoc",
            "registro",
        );
        self.merge(
            "registro",
            registri,
            |one| &one.codice,
            &entries,
            |filling, registro, name, entry| {
                if registro.codice.is_empty() {
                    // Faldone makes up no numbers for a registro until a person says that it may.
                    registro.numerazione = Numerazione::Altrove;
                    registro.descrizione = text(entry, "dsRegistroUnitaDoc");
                }
                let fields = [
                    &mut registro.primo_anno,
                    &mut registro.ultimo_anno,
                    &mut registro.formato_numero,
                ];
                let mut changed =
                    filling.numbering(entry, &export::OF_REGISTRO, ("registro", name), fields);
                changed.extend(set(&mut registro.codice, name.to_owned(), "spelling"));
                if entry.child("flRegistroFisc").is_some() {
                    changed.extend(set(
                        &mut registro.fiscale,
                        flag(entry, "flRegistroFisc"),
                        "fiscal",
                    ));
                }
                changed
            },
        );
    }

    /// The newest schema in force for submissions. With none, the block stays as it is.
    fn dati_specifici(
        &mut self,
        owner: &Element,
        name: &str,
        tracciato: &mut Tracciato,
    ) -> Option<&'static str> {
        let ids = links(owner, "decXsdDatiSpecs");
        let is_own = |xsd: &&Element| {
            ids.contains(&text(xsd, "idXsdDatiSpec"))
                && text(xsd, "tiUsoXsd") != "MIGRAZ"
                && export::is_in_force(xsd, self.today)
        };
        let all = self.root.all("decXsdDatiSpecs");
        let Some(xsd) = all
            .into_iter()
            .filter(is_own)
            .max_by_key(|xsd| text(xsd, "dtIstituz"))
        else {
            self.left.extend(
                (tracciato.is_active() || !ids.is_empty())
                    .then(|| Message::new("struttura-no-schema").with("name", name)),
            );
            return None;
        };
        // It is already text, whatever encoding its declaration names.
        let source = text(xsd, "blXsd");
        let source = source
            .strip_prefix("<?xml")
            .and_then(|rest| rest.split_once("?>"))
            .map_or(&*source, |(_, rest)| rest.trim());
        let versione = text(xsd, "cdVersioneXsd");
        let imported = import_xsd(source.as_bytes())
            .ok()
            .filter(|_| !versione.is_empty());
        let Some(imported) = imported else {
            self.left
                .push(Message::new("struttura-bad-schema").with("name", name));
            return None;
        };
        let is_same = tracciato.versione == versione && tracciato.xsd == imported.tracciato.xsd;
        if !is_same {
            *tracciato = Tracciato {
                versione,
                ..imported.tracciato
            };
        }
        (!is_same).then_some("dati")
    }

    fn components(&mut self, catalogue: &mut Catalogue) {
        let structures = self.entries(self.root, "decTipoStrutDocs", "nmTipoStrutDoc", "struttura");
        self.merge(
            "struttura",
            &mut catalogue.tipi_struttura,
            |one| one,
            &structures,
            |_, own, name, _| Vec::from_iter(set(own, name.to_owned(), "spelling")),
        );
        let mut entries = Vec::new();
        for (_, structure) in &structures {
            entries.extend(self.entries(
                structure,
                "decTipoCompDocs",
                "nmTipoCompDoc",
                "componente",
            ));
        }
        let formats = self.root.all("decFormatoFileDocs");
        self.merge(
            "componente",
            &mut catalogue.tipi_componente,
            |one| &one.nome,
            &entries,
            |filling, tipo: &mut TipoComponente, name, entry| {
                // One type may be in several structures, each with formats of its own.
                let namesakes = entries.iter().filter(|(other, _)| other == name);
                let ids: Vec<String> = namesakes
                    .flat_map(|(_, one)| links(one, "decFormatoFileAmmessos/idFormatoFileAmmesso"))
                    .collect();
                let is_allowed = |format: &&&Element| {
                    export::is_in_force(format, filling.today)
                        && links(format, "decFormatoFileAmmessos")
                            .iter()
                            .any(|id| ids.contains(id))
                };
                let allowed: BTreeSet<String> = formats
                    .iter()
                    .filter(is_allowed)
                    .map(|format| text(format, "nmFormatoFileDoc"))
                    .collect();
                if tipo.nome.is_empty() {
                    name.clone_into(&mut tipo.nome);
                    tipo.sottocomponente =
                        !["", "CONTENUTO"].contains(&text(entry, "tiUsoCompDoc").as_str());
                }
                let formats = (!allowed.is_empty())
                    .then(|| set(&mut tipo.formati, allowed.into_iter().collect(), "formats"));
                formats
                    .flatten()
                    .into_iter()
                    .chain(filling.dati_specifici(entry, name, &mut tipo.dati_specifici))
                    .collect()
            },
        );
    }

    fn fascicoli(&mut self, tipi: &mut Vec<TipoFascicolo>) {
        let entries = self.entries(
            self.root,
            "decTipoFascicolos",
            "nmTipoFascicolo",
            "fascicolo",
        );
        self.merge(
            "fascicolo",
            tipi,
            |one| &one.nome,
            &entries,
            |filling, tipo, name, entry| {
                if tipo.nome.is_empty() {
                    name.clone_into(&mut tipo.nome);
                    filling
                        .left
                        .push(Message::new("struttura-no-profiles").with("name", name));
                }
                let fields = [
                    &mut tipo.primo_anno,
                    &mut tipo.ultimo_anno,
                    &mut tipo.formato_numero,
                ];
                filling.numbering(entry, &export::OF_FASCICOLO, ("fascicolo", name), fields)
            },
        );
    }
}

/// Gives `what` if the value changed.
fn set<T: PartialEq>(field: &mut T, value: T, what: &'static str) -> Option<&'static str> {
    let differs = *field != value;
    *field = value;
    differs.then_some(what)
}
