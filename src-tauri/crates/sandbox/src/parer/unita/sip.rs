//! A valid SIP, with its documents and components numbered as ParER numbers them.

use faldone_formats::xml::Element;

use crate::parer::call::{Document, same_name, token_at};
use crate::parer::names::Key;
use crate::parer::{Check, ComponentType, Settings, StoredUnit};

pub(super) const DOCUMENT_PATHS: [&str; 4] = [
    "DocumentoPrincipale",
    "Allegati/Allegato",
    "Annessi/Annesso",
    "Annotazioni/Annotazione",
];

pub(super) struct Sip {
    pub document: Document,
    pub key: Key,
    pub documenti: Vec<Documento>,
    /// For an added document, the tipologia of its unit.
    pub added_to: Option<String>,
}

pub(super) struct Documento {
    pub element: Element,
    /// Such as `DOC00001`.
    pub place: String,
    pub components: Vec<Component>,
}

pub(super) struct Component {
    pub element: Element,
    pub id: String,
    pub order: u32,
    /// Such as `DOC00001:00001`, or `DOC00001:00001:00002` for a sub-component.
    pub place: String,
    pub sub_components: Vec<Component>,
}

impl Sip {
    pub fn new(document: Document) -> Self {
        Self::numbered(document, &DOCUMENT_PATHS, 1)
    }

    /// Its one document takes the unit's next number.
    pub fn added(document: Document, unit: &StoredUnit) -> Self {
        Self {
            added_to: Some(unit.tipologia.clone()),
            ..Self::numbered(
                document,
                &["Allegato", "Annesso", "Annotazione"],
                unit.documents.len() + 1,
            )
        }
    }

    fn numbered(document: Document, paths: &[&str], first: usize) -> Self {
        let elements = paths.iter().flat_map(|path| document.root.all(path));
        let documenti = elements.zip(first..).map(|(element, number)| {
            let place = format!("DOC{number:05}");
            Documento {
                components: components(element, "StrutturaOriginale/Componenti/Componente", &place),
                element: element.clone(),
                place,
            }
        });
        Self {
            documenti: documenti.collect(),
            added_to: None,
            key: Key::read(document.required("Intestazione/Chiave")),
            document,
        }
    }

    pub fn root(&self) -> &Element {
        &self.document.root
    }

    pub fn versatore(&self) -> &Element {
        self.document.required("Intestazione/Versatore")
    }

    pub fn tipologia(&self) -> String {
        self.added_to
            .clone()
            .unwrap_or_else(|| token_at(self.root(), "Intestazione/TipologiaUnitaDocumentaria"))
    }

    pub fn option(&self, name: &str) -> bool {
        self.document.flag(&format!("Configurazione/{name}"))
    }

    pub fn forces(&self, own_flag: &str, check: Check) -> bool {
        self.option(own_flag) || (check.accept_negative && self.option("ForzaAccettazione"))
    }

    pub fn tipo_conservazione(&self) -> String {
        let stated = token_at(self.root(), "Configurazione/TipoConservazione");
        if stated.is_empty() {
            "VERSAMENTO_ANTICIPATO".to_owned()
        } else {
            stated
        }
    }

    /// Sub-components included.
    pub fn components(&self) -> impl Iterator<Item = &Component> {
        self.documenti.iter().flat_map(Documento::all_components)
    }
}

impl Documento {
    pub fn id(&self) -> String {
        self.element.text_at("IDDocumento")
    }

    pub fn type_name(&self) -> String {
        token_at(&self.element, "TipoDocumento")
    }

    /// Each component, followed by its sub-components.
    pub fn all_components(&self) -> impl Iterator<Item = &Component> {
        self.components
            .iter()
            .flat_map(|component| std::iter::once(component).chain(&component.sub_components))
    }
}

impl Component {
    pub fn token(&self, name: &str) -> String {
        token_at(&self.element, name)
    }

    pub fn name(&self) -> String {
        self.element.text_at("NomeComponente")
    }

    pub fn is_sub_component(&self) -> bool {
        self.element.name == "SottoComponente"
    }

    pub fn is_file(&self) -> bool {
        matches!(self.token("TipoSupportoComponente").as_str(), "" | "FILE")
    }

    pub fn configured_type<'a>(&self, settings: &'a Settings) -> Option<&'a ComponentType> {
        let name = self.token("TipoComponente");
        settings
            .component_types
            .iter()
            .find(|known| name.is_empty() || same_name(&known.name, &name))
    }
}

pub(super) fn allows_format(component_type: &ComponentType, format: &str) -> bool {
    let formats = &component_type.formats;
    formats.is_empty() || formats.iter().any(|allowed| same_name(allowed, format))
}

fn components(parent: &Element, path: &str, parent_place: &str) -> Vec<Component> {
    let read = |element: &Element| {
        let order = token_at(element, "OrdinePresentazione")
            .parse()
            .unwrap_or(0);
        let place = format!("{parent_place}:{order:05}");
        Component {
            element: element.clone(),
            id: element.text_at("ID"),
            order,
            sub_components: components(element, "SottoComponenti/SottoComponente", &place),
            place,
        }
    };
    parent.all(path).into_iter().map(read).collect()
}
