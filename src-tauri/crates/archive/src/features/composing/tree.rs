//! Puts documents and components into units, and moves them between units and roles.

use faldone_model::origin::{Mark, OGGETTO, Origin};
use faldone_model::{Componente, Documento, Error, Message, Result, Ruolo, Unita, defaults};

use super::types::{Change, Target};
use super::work::{self, Work};
use crate::features::records;
use crate::kernel::Kernel;
use crate::kernel::db::not_found;

pub(crate) enum Piece {
    Documento(Box<Documento>),
    Componente(Box<Componente>),
}

impl Piece {
    fn into_document(self, ruolo: Ruolo) -> Documento {
        match self {
            Piece::Documento(documento) => Documento {
                ruolo,
                ..*documento
            },
            Piece::Componente(componente) => defaults::documento(ruolo, *componente),
        }
    }

    fn into_components(self) -> Vec<Componente> {
        match self {
            Piece::Documento(documento) => documento.componenti,
            Piece::Componente(componente) => vec![*componente],
        }
    }
}

impl Target {
    pub(crate) fn unit_id(&self) -> Option<&str> {
        match self {
            Target::Archive | Target::Fascicolo { .. } => None,
            Target::Unita { id: unita, .. }
            | Target::Documento { unita, .. }
            | Target::Componente { unita, .. } => Some(unita),
        }
    }
}

impl Work<'_> {
    /// Gives the units that were made or changed. `prepare` has a say in each new one.
    pub fn place(
        &mut self,
        pieces: Vec<Piece>,
        target: &Target,
        prepare: &dyn Fn(Unita) -> Result<Unita>,
    ) -> Result<Vec<String>> {
        if let Some(id) = target.unit_id() {
            self.reshape(id, |unita| insert(unita, pieces, target))?;
            return Ok(vec![id.to_owned()]);
        }
        let mut ids = Vec::new();
        for piece in pieces {
            let blank = defaults::unita(&self.context.catalogue, self.context.today);
            let mut unita = blank.clone();
            unita.documenti.push(piece.into_document(Ruolo::Principale));
            self.settle(&blank, &mut unita);
            let mut unita = prepare(unita)?;
            defaults::date_today(&mut unita, &self.context.catalogue, self.context.today);
            ids.push(self.create(unita.into())?);
        }
        if let Target::Fascicolo { id } = target {
            self.file_under(id, &ids)?;
        }
        Ok(ids)
    }

    fn reshape<T>(&mut self, id: &str, edit: impl FnOnce(&mut Unita) -> Result<T>) -> Result<T> {
        let before = records::unita(self.context, id)?;
        let mut unita = before.clone();
        let result = edit(&mut unita)?;
        self.settle(&before, &mut unita);
        self.save(id, &unita.into())?;
        Ok(result)
    }

    /// A unit that has documents has a main one, and is named after it until someone types.
    fn settle(&self, before: &Unita, unita: &mut Unita) {
        unita
            .documenti
            .retain(|documento| !documento.componenti.is_empty());
        unita.documenti.sort_by_key(|documento| documento.ruolo);
        if let Some(first) = unita.documenti.first_mut() {
            first.ruolo = Ruolo::Principale;
            if unita.oggetto.trim().is_empty() {
                let mark = Mark::by_default(Origin::Guessed, Message::new("evidence-file-name"));
                unita
                    .origini
                    .offer(OGGETTO, &mut unita.oggetto, &first.componenti[0].nome, mark);
            }
        }
        defaults::follow_unita(before, unita, &self.context.catalogue);
    }
}

/// Takes out one document or component, or with `None` every document.
fn take(unita: &mut Unita, node: Option<&str>) -> Result<Vec<Piece>> {
    let documents = unita
        .documenti
        .extract_if(.., |documento| node.is_none_or(|id| documento.id == id));
    let mut pieces: Vec<Piece> = documents
        .map(|documento| Piece::Documento(documento.into()))
        .collect();
    let mut take_from = |components: &mut Vec<Componente>| {
        let taken = components.extract_if(.., |componente| Some(componente.id.as_str()) == node);
        pieces.extend(taken.map(|componente| Piece::Componente(componente.into())));
    };
    for documento in &mut unita.documenti {
        take_from(&mut documento.componenti);
        for componente in &mut documento.componenti {
            take_from(&mut componente.sottocomponenti);
        }
    }
    if pieces.is_empty() && node.is_some() {
        Err(not_found())
    } else {
        Ok(pieces)
    }
}

fn insert(unita: &mut Unita, pieces: Vec<Piece>, target: &Target) -> Result<()> {
    let unreachable = || Error::usage(Message::new("error-bad-target"));
    let documenti = &mut unita.documenti;
    match target {
        Target::Unita { ruolo, before, .. } => {
            let mut new: Vec<Documento> = pieces
                .into_iter()
                .map(|piece| piece.into_document(*ruolo))
                .collect();
            if *ruolo == Ruolo::Principale {
                for other in documenti.iter_mut().chain(new.iter_mut().skip(1)) {
                    other.ruolo = other.ruolo.max(Ruolo::Allegato);
                }
            }
            let position = documenti
                .iter()
                .position(|documento| Some(&documento.id) == before.as_ref());
            let position = position.unwrap_or(documenti.len());
            documenti.splice(position..position, new);
        }
        Target::Documento { documento, .. } => {
            let documento = documenti
                .iter_mut()
                .find(|d| d.id == *documento)
                .ok_or_else(unreachable)?;
            documento
                .componenti
                .extend(pieces.into_iter().flat_map(Piece::into_components));
        }
        Target::Componente { componente, .. } => {
            let mut components = documenti
                .iter_mut()
                .flat_map(|documento| &mut documento.componenti);
            let parent = components
                .find(|c| c.id == *componente)
                .ok_or_else(unreachable)?;
            for mut sub in pieces.into_iter().flat_map(Piece::into_components) {
                let deeper = std::mem::take(&mut sub.sottocomponenti);
                parent.sottocomponenti.push(sub);
                parent.sottocomponenti.extend(deeper);
            }
        }
        Target::Archive | Target::Fascicolo { .. } => return Err(unreachable()),
    }
    Ok(())
}

pub(crate) fn move_node(
    kernel: &Kernel,
    unita: &str,
    node: Option<&str>,
    target: &Target,
) -> Result<Change> {
    work::change_drafts(kernel, |work| {
        if target.unit_id() == Some(unita) {
            return work.reshape(unita, |draft| {
                take(draft, node).and_then(|pieces| insert(draft, pieces, target))
            });
        }
        if let (None, Target::Unita { .. }) = (node, target) {
            return work.merge(&[unita.to_owned()], target);
        }
        let pieces = work.reshape(unita, |draft| take(draft, node))?;
        if !pieces.is_empty() {
            work.place(pieces, target, &Ok)?;
        }
        match records::unita(work.context, unita)?.documenti.is_empty() {
            true => work.remove(&[unita.to_owned()]),
            false => Ok(()),
        }
    })
}

pub(crate) fn remove_node(kernel: &Kernel, unita: &str, node: &str) -> Result<Change> {
    work::change_drafts(kernel, |work| {
        work.reshape(unita, |draft| take(draft, Some(node)).map(drop))
    })
}

pub(crate) fn add_component(kernel: &Kernel, target: &Target) -> Result<Change> {
    let piece = Piece::Componente(defaults::componente(None).into());
    work::change_drafts(kernel, |work| {
        work.place(vec![piece], target, &Ok).map(drop)
    })
}
