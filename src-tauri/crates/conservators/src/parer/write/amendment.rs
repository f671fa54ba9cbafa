//! The indexes that change a preserved unit: an added document, and a metadata update.

use faldone_formats::xml::{Element, Node};
use faldone_model::{Record, Ruolo, Unita};

use super::{package, unita};
use crate::{Amendment, Draft, Package};

pub(in crate::parer) const ADDITION_ROOT: &str = "UnitaDocAggAllegati";
pub(in crate::parer) const UPDATE_ROOT: &str = "IndiceSIPAggiornamentoUnitaDocumentaria";
/// The only version whose schema is published.
pub(in crate::parer) const UPDATE_VERSION: &str = "1.5";

/// Both are cut from the index that would submit the amended unit whole.
pub(crate) fn amendment(draft: &Draft, amendment: Amendment, is_forced: bool) -> Option<Package> {
    let Record::Unita(record) = draft.record else {
        return None;
    };
    let mut package = package(draft);
    let index = match amendment {
        Amendment::AddedDocument { id } => {
            let index = addition(record, draft, id, is_forced)?;
            let documento = record
                .documenti
                .iter()
                .find(|documento| documento.id == id)?;
            let components = documento.componenti.iter();
            let own = components.flat_map(|one| std::iter::once(one).chain(&one.sottocomponenti));
            let own: Vec<&String> = own.map(|componente| &componente.id).collect();
            package.files.retain(|file| own.contains(&&file.id));
            index
        }
        Amendment::Metadata { note } => {
            package.files.clear();
            update(record, draft, note, is_forced)
        }
    };
    package.index = index.to_ascii();
    Some(package)
}

fn addition(record: &Unita, draft: &Draft, id: &str, is_forced: bool) -> Option<Element> {
    let version = &draft.conservatore.parer.unita_version;
    let whole = unita::index(record, draft, version);
    let path = match record
        .documenti
        .iter()
        .find(|documento| documento.id == id)?
        .ruolo
    {
        Ruolo::Principale => return None,
        Ruolo::Allegato => "Allegati/Allegato",
        Ruolo::Annesso => "Annessi/Annesso",
        Ruolo::Annotazione => "Annotazioni/Annotazione",
    };
    let document = whole
        .all(path)
        .into_iter()
        .find(|one| one.text_at("IDDocumento") == id)?;
    let force =
        (version == "1.5").then(|| Element::leaf("ForzaAggiuntaDocumento", is_forced.to_string()));
    let configuration = without(
        whole.child("Configurazione")?,
        &["ForzaCollegamento", "ForzaFormatoNumero"],
    );
    Some(
        Element::new(ADDITION_ROOT)
            .with(without(
                whole.child("Intestazione")?,
                &["TipologiaUnitaDocumentaria"],
            ))
            .with(configuration.with_all(force))
            .with(document.clone()),
    )
}

/// Files cannot change, so no document says what it is made of.
fn update(record: &Unita, draft: &Draft, note: &str, is_forced: bool) -> Element {
    let whole = unita::index(record, draft, UPDATE_VERSION);
    let omitted = [
        "ForzaHash",
        "ForzaFormatoNumero",
        "ForzaFormatoFile",
        "StrutturaOriginale",
    ];
    let mut unit = Element::new("UnitaDocumentaria");
    for block in whole.elements() {
        // A block that is left out keeps its old content; an empty one can clear it.
        let cleared = match block.name.as_str() {
            "ProfiloUnitaDocumentaria" => Some("ProfiloArchivistico"),
            "NumeroAllegati" => Some("DocumentiCollegati"),
            _ => None,
        };
        let cleared = cleared
            .filter(|name| whole.child(name).is_none())
            .map(Element::new);
        unit = unit.with_all(cleared).with(match block.name.as_str() {
            "Configurazione" | "DocumentoPrincipale" => without(block, &omitted),
            "Allegati" | "Annessi" | "Annotazioni" => Element::new(&block.name)
                .with_all(block.elements().map(|document| without(document, &omitted))),
            _ => block.clone(),
        });
    }
    let parameters = Element::new("ParametriAggiornamento")
        .field("TipoAggiornamento", "METADATI")
        .field("ForzaAggiornamento", is_forced.to_string())
        .optional("NoteAggiornamento", note.trim());
    Element::new(UPDATE_ROOT).with(parameters).with(unit)
}

fn without(element: &Element, names: &[&str]) -> Element {
    let mut rest = element.clone();
    rest.children.retain(
        |node| !matches!(node, Node::Element(child) if names.contains(&child.name.as_str())),
    );
    rest
}
