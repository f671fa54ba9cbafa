//! Dati specifici and profiles, written as their definition says.

use faldone_formats::xml::{self, Element, Node};
use faldone_model::Tracciato;
use faldone_model::catalogue::{Metadato, TipoMetadato};
use faldone_model::dati::{Dati, Dato, TEXT_KEY};
use faldone_model::value::{date_text, integer_text, parse_date_time, parse_decimal};

/// None while the catalogue defines no such block.
pub(crate) fn dati_specifici(tracciato: Option<&Tracciato>, dati: &Dati) -> Option<Element> {
    let tracciato = tracciato.filter(|tracciato| tracciato.is_active())?;
    let block =
        Element::new("DatiSpecifici").field("VersioneDatiSpecifici", tracciato.versione.trim());
    Some(filled(block, &tracciato.campi, dati))
}

pub(crate) const SPECIFIC_PROFILE: &str = "ProfiloSpecifico";

/// ParER validates this element itself, so the fields are its children.
pub(crate) fn specific_profile(tracciato: &Tracciato, dati: &Dati) -> Option<Element> {
    let root = Element::new(SPECIFIC_PROFILE).attr("versione", tracciato.versione.trim());
    tracciato
        .is_active()
        .then(|| filled(root, &tracciato.campi, dati))
}

/// Whether the fields came from a schema whose root is not the one that ParER validates.
pub(crate) fn has_wrapper_schema(tracciato: &Tracciato) -> bool {
    !tracciato.xsd.trim().is_empty() && tracciato.radice.trim() != SPECIFIC_PROFILE
}

/// The single child of a normative profile's element.
pub(crate) fn profile_body(tracciato: &Tracciato, dati: &Dati) -> Option<Element> {
    let root = tracciato.radice.trim();
    let root = match tracciato.namespace.trim() {
        _ if !tracciato.is_active() => return None,
        "" => Element::new(root),
        namespace if qualifies_children(tracciato) => Element::new(root).attr("xmlns", namespace),
        namespace => Element::new(format!("p:{root}")).attr("xmlns:p", namespace),
    };
    Some(filled(root, &tracciato.campi, dati))
}

fn qualifies_children(tracciato: &Tracciato) -> bool {
    xml::parse_str(&tracciato.xsd).map_or(true, |schema| {
        schema.attribute("elementFormDefault") == Some("qualified")
    })
}

fn filled(mut parent: Element, campi: &[Metadato], dati: &Dati) -> Element {
    for campo in campi {
        let items = dati.get(&campo.nome).map_or(&[][..], Dato::items);
        let mut items = items.iter().filter(|item| !item.is_blank()).peekable();
        if items.peek().is_none() && campo.obbligatorio && campo.tipo == TipoMetadato::Gruppo {
            parent = parent.with(filled(
                Element::new(&campo.nome),
                &campo.campi,
                &Dati::new(),
            ));
        }
        for item in items {
            match (item, campo.nome.strip_prefix('@')) {
                (Dato::Text(text), Some(name)) => parent = parent.attr(name, lexical(campo, text)),
                (Dato::Text(text), None) if campo.nome == TEXT_KEY => {
                    parent.children.push(Node::Text(lexical(campo, text)));
                }
                (Dato::Text(text), None) => {
                    parent = parent.field(&campo.nome, lexical(campo, text))
                }
                (Dato::Group(inner), _) => {
                    parent = parent.with(filled(Element::new(&campo.nome), &campo.campi, inner))
                }
                (Dato::List(_), _) => {}
            }
        }
    }
    parent
}

/// The value as XML Schema spells it. What cannot be read stays as typed, and has a finding.
fn lexical(campo: &Metadato, typed: &str) -> String {
    match campo.tipo {
        TipoMetadato::Intero => Some(integer_text(typed)),
        TipoMetadato::Decimale => parse_decimal(typed),
        TipoMetadato::Data => Some(date_text(typed)),
        TipoMetadato::DataOra => parse_date_time(typed),
        _ => None,
    }
    .unwrap_or_else(|| typed.trim().to_owned())
}
