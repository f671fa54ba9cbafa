//! Rebuilds a unit that another system sent, from its listing, its rapporti and its files.

use faldone_formats::xml::Element;
use faldone_model::defaults::{componente, new_id};
use faldone_model::rapporto::Comparison;
use faldone_model::{
    ChiaveUnita, Componente, Documento, Error, Key, Kind, Message, Result, Ruolo, StoredFile, Unita,
};

use super::client::Client;
use super::reply::key_text;
use super::submit::receipt;
use crate::connection::ADOPTED_INDEX;
use crate::{Adoption, Evidence, Package, PackageFile, RecuperoEntry, Subject};

const NOT_SENT: &str =
    "Scheda scritta da Faldone. Non è mai stata inviata: l'indice originale è nell'AIP.";

fn ruolo(document: &Element) -> Option<Ruolo> {
    match document.local_name() {
        "DocumentoPrincipale" => Some(Ruolo::Principale),
        "Allegato" => Some(Ruolo::Allegato),
        "Annesso" => Some(Ruolo::Annesso),
        "Annotazione" => Some(Ruolo::Annotazione),
        _ => None,
    }
}

/// Each file is compared with the hash in its rapporto. A component with no file is left out,
/// since the rapporto does not say what it is.
fn components(
    document: &Element,
    files: &[RecuperoEntry],
    comparisons: &mut Vec<Comparison>,
) -> Vec<Componente> {
    let listed = document.all("Componenti/Componente");
    let urns: Vec<String> = listed
        .iter()
        .map(|one| one.text_at("URN").trim().to_owned())
        .collect();
    let is_under = |inner: &str, outer: &str| {
        inner
            .strip_prefix(outer)
            .is_some_and(|rest| rest.starts_with(':'))
    };
    let mut found: Vec<(&str, Componente)> = Vec::new();
    for (one, urn) in listed.iter().zip(&urns) {
        let hash = one.text_at("Hash").trim().to_lowercase();
        if hash.is_empty() {
            continue;
        }
        let entry = files.iter().find(|entry| entry.sha256 == hash);
        let in_package = entry
            .and_then(|entry| entry.name.rsplit('/').next())
            .unwrap_or(urn);
        // ParER writes the name of a sub-component over its parent's.
        let is_parent = urns.iter().any(|other| is_under(other, urn));
        let stated = Some(one.text_at("NomeComponente"))
            .filter(|name| !is_parent && !name.trim().is_empty());
        let name = stated.unwrap_or_else(|| in_package.to_owned());
        let retrieved = entry.map_or("", |entry| &entry.sha256);
        comparisons.push(Comparison::of_hash(Message::literal(&name), retrieved, &hash).at(urn));
        let file = StoredFile {
            sha256: hash,
            size: entry.map_or(0, |entry| entry.size),
            ..StoredFile::default()
        };
        let own = componente(Some((name, file)));
        match found.iter_mut().find(|(parent, _)| is_under(urn, parent)) {
            Some((_, parent)) => parent.sottocomponenti.push(own),
            None => found.push((urn, own)),
        }
    }
    found.into_iter().map(|(_, own)| own).collect()
}

impl Client {
    pub(super) fn rebuild(&self, key: &Key, files: &[RecuperoEntry]) -> Result<Adoption> {
        let refused = |id: &str| Error::refusal(Message::new(id).with("key", key));
        let holding = self
            .find_unit(key)?
            .ok_or_else(|| refused("error-adopt-unlisted"))?;
        let subject = Subject {
            key: key.clone(),
            sent: Vec::new(),
        };
        let mut receipts: Vec<_> = self
            .download_receipts(&subject)?
            .into_iter()
            .filter_map(receipt)
            .collect();
        let is_main = |root: &Element| {
            root.at("SIP/UnitaDocumentaria/DocumentoPrincipale")
                .is_some()
        };
        receipts.sort_by_key(|(_, root, _)| !is_main(root));

        let (mut documenti, mut comparisons) = (Vec::new(), Vec::new());
        for unit in receipts
            .iter()
            .filter_map(|(_, root, _)| root.at("SIP/UnitaDocumentaria"))
        {
            let theirs = unit.child("Chiave").map(key_text).unwrap_or_default();
            let compared =
                Comparison::of_text(Message::new("field-chiave"), &key.to_string(), &theirs);
            comparisons.extend((!comparisons.contains(&compared)).then_some(compared));
            // A role's documents may come in a wrapper of their own.
            for document in unit
                .elements()
                .flat_map(|child| std::iter::once(child).chain(child.elements()))
            {
                documenti.extend(ruolo(document).map(|ruolo| {
                    Documento {
                        id: Some(document.text_at("IDDocumento"))
                            .filter(|id| !id.is_empty())
                            .unwrap_or_else(new_id),
                        ruolo,
                        tipo: document.text_at("TipoDocumento"),
                        componenti: components(document, files, &mut comparisons),
                        ..Documento::default()
                    }
                }));
            }
        }
        documenti.sort_by_key(|documento| documento.ruolo);
        let main = receipts
            .into_iter()
            .next()
            .filter(|(_, root, _)| is_main(root));
        let (document, _, mut rapporto) = main.ok_or_else(|| refused("problem-no-receipt"))?;
        rapporto.comparisons = comparisons;
        rapporto.notes.push(Message::new("note-adopted"));

        let chiave = ChiaveUnita {
            registro: key.registro.clone().unwrap_or_default(),
            anno: key.anno.clone(),
            numero: key.numero.clone(),
        };
        let own_key = Element::new("Chiave")
            .field("Numero", &chiave.numero)
            .field("Anno", &chiave.anno)
            .field("TipoRegistro", &chiave.registro);
        let header = Element::new("Intestazione")
            .with(self.versatore(&subject))
            .with(own_key);
        let unita = Unita {
            tipologia: holding.tipologia,
            oggetto: holding.oggetto,
            data: holding.data,
            chiave,
            documenti,
            ..Unita::default()
        };
        let package = Package {
            kind: Kind::Unita,
            index_name: ADOPTED_INDEX.to_owned(),
            index: Element::new("UnitaAdottata")
                .field("Avvertenza", NOT_SENT)
                .with(header)
                .to_ascii(),
            files: PackageFile::all_of(&unita),
            parcel: None,
            parts: Vec::new(),
        };
        let evidence = Evidence {
            rapporto,
            reply: document.clone(),
            document: Some(document),
        };
        Ok(Adoption {
            unita,
            package,
            evidence,
        })
    }
}
