//! The indexes that change a preserved unit: an added document, and a metadata update.

use faldone_formats::xml::{self, Element, Node};
use faldone_model::{Record, Ruolo, Unita};

use super::{package, unita, versatore};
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

/// In another struttura, the same key may belong to another unit.
pub(crate) fn has_same_versatore(draft: &Draft, submitted: &Package) -> bool {
    let now = versatore(&draft.conservatore.parer);
    xml::parse_str(&submitted.index).is_ok_and(|index| {
        ["Ambiente", "Ente", "Struttura"].iter().all(|name| {
            index.text_at(&format!("Intestazione/Versatore/{name}")) == now.text_at(name)
        })
    })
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
        (version == "1.5" && is_forced).then(|| Element::leaf("ForzaAggiuntaDocumento", "true"));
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

/// Files cannot change, so no document says what it is made of. A block that is left out keeps
/// its old content at ParER, so each one that can have been emptied is sent empty.
fn update(record: &Unita, draft: &Draft, note: &str, is_forced: bool) -> Element {
    let whole = unita::index(record, draft, UPDATE_VERSION);
    let block = |name: &str| whole.child(name).cloned();
    let or_empty = |parent: &Element, name: &str| {
        parent
            .child(name)
            .cloned()
            .unwrap_or_else(|| Element::new(name))
    };
    let document = |one: &Element| {
        let field = |name: &str| one.child(name).cloned();
        Element::new(&one.name)
            .with_all(
                ["IDDocumento", "TipoDocumento"]
                    .into_iter()
                    .filter_map(field),
            )
            .with(or_empty(one, "ProfiloDocumento"))
            .with_all(field("DatiSpecifici"))
    };
    let mut filing = or_empty(&whole, "ProfiloArchivistico");
    if !filing.children.is_empty() && filing.child("FascicoliSecondari").is_none() {
        filing = filing.with(Element::new("FascicoliSecondari"));
    }
    // An update has no place for the last three, and ParER ignores the first.
    let unused_flags = [
        "ForzaCollegamento",
        "ForzaHash",
        "ForzaFormatoNumero",
        "ForzaFormatoFile",
    ];
    let groups = ["Allegati", "Annessi", "Annotazioni"]
        .into_iter()
        .filter_map(|name| whole.child(name));
    let unit = Element::new("UnitaDocumentaria")
        .with_all(block("Intestazione"))
        .with_all(
            whole
                .child("Configurazione")
                .map(|flags| without(flags, &unused_flags)),
        )
        .with(filing)
        .with_all(
            [
                "ProfiloUnitaDocumentaria",
                "ProfiloNormativo",
                "DatiSpecifici",
            ]
            .into_iter()
            .filter_map(block),
        )
        .with(or_empty(&whole, "DocumentiCollegati"))
        .with_all(
            ["NumeroAllegati", "NumeroAnnessi", "NumeroAnnotazioni"]
                .into_iter()
                .filter_map(block),
        )
        .with_all(whole.child("DocumentoPrincipale").map(document))
        .with_all(
            groups.map(|group| Element::new(&group.name).with_all(group.elements().map(document))),
        );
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
