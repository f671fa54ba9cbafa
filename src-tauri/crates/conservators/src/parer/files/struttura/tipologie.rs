//! The tipologie of a struttura, with their registri and their types of document.

use faldone_formats::xml::Element;
use faldone_model::catalogue::{TipoDocumento, Tipologia};
use faldone_model::{Message, Ruolo};

use super::export::{self, flag, links, text};
use super::{Filling, set};

impl<'a> Filling<'a> {
    pub(super) fn tipologie(&mut self, tipologie: &mut Vec<Tipologia>) {
        let entries = self.entries(self.root, "decTipoUnitaDocs", "nmTipoUnitaDoc", "tipologia");
        let documents = self.entries(self.root, "decTipoDocs", "nmTipoDoc", "documento");
        self.merge(
            "tipologia",
            tipologie,
            |one| &one.nome,
            &entries,
            |filling, tipologia, name, entry| {
                if tipologia.nome.is_empty() {
                    name.clone_into(&mut tipologia.nome);
                }
                let mut changed = Vec::new();
                let registri = filling.registri_of(entry);
                let is_same = registri.len() == tipologia.registri.len()
                    && registri.iter().all(|one| tipologia.registri.contains(one));
                if !registri.is_empty() && !is_same {
                    changed.extend(set(&mut tipologia.registri, registri, "registri"));
                }
                let tipi = filling.documents_of(entry, name, &documents, tipologia);
                changed.extend(set(&mut tipologia.tipi_documento, tipi, "documents"));
                changed.extend(filling.dati_specifici(entry, name, &mut tipologia.dati_specifici));
                filling.note_the_rest(entry, name);
                changed
            },
        );
    }

    fn registri_of(&self, tipologia: &Element) -> Vec<String> {
        let id = text(tipologia, "idTipoUnitaDoc");
        let registri = self
            .root
            .all("decRegistroUnitaDocs")
            .into_iter()
            .filter(|registro| {
                export::is_in_force(registro, self.today)
                    && links(registro, "decTipoUnitaDocAmmessos/decTipoUnitaDoc").contains(&id)
            });
        registri
            .map(|registro| text(registro, "cdRegistroUnitaDoc"))
            .collect()
    }

    /// Those that it had, and those that the export gives it. A tipologia that names none is
    /// offered them all, if it has none yet.
    fn documents_of(
        &mut self,
        entry: &Element,
        name: &str,
        documents: &[(String, &'a Element)],
        tipologia: &Tipologia,
    ) -> Vec<TipoDocumento> {
        let ids = links(entry, "decTipoStrutUnitaDocs/decTipoDocAmmessos");
        let takes_all = ids.is_empty() && tipologia.tipi_documento.is_empty();
        self.left
            .extend(takes_all.then(|| Message::new("struttura-all-documents").with("name", name)));
        let mut tipi = tipologia.tipi_documento.clone();
        for (nome, document) in documents {
            let admitted = document
                .all("decTipoDocAmmessos")
                .into_iter()
                .filter(|one| ids.contains(&text(one, "idTipoDocAmmesso")));
            let stated: Vec<Ruolo> = admitted
                .filter_map(|one| export::ruolo(&text(one, "tiDoc")))
                .collect();
            let is_allowed = |ruolo: &Ruolo| match takes_all {
                true => *ruolo != Ruolo::Principale || flag(document, "flTipoDocPrincipale"),
                false => stated.contains(ruolo),
            };
            let ruoli: Vec<Ruolo> = Ruolo::ALL.into_iter().filter(is_allowed).collect();
            let known = tipi
                .iter()
                .position(|tipo| faldone_model::catalogue::same_name(&tipo.nome, nome));
            if known.is_none() && !ruoli.is_empty() {
                tipi.push(TipoDocumento {
                    nome: nome.clone(),
                    ..TipoDocumento::default()
                });
            }
            let own = known.or((!ruoli.is_empty()).then(|| tipi.len() - 1));
            if let Some(tipo) = own.map(|at| &mut tipi[at]) {
                if !ruoli.is_empty() {
                    tipo.ruoli = ruoli;
                }
                self.dati_specifici(document, nome, &mut tipo.dati_specifici);
            }
        }
        tipi
    }

    fn note_the_rest(&mut self, entry: &Element, name: &str) {
        for model in entry.all("decUsoModelloXsdUniDocs/decModelloXsdUd") {
            let note = Message::new("struttura-model").with("name", name);
            self.left.push(
                note.with("model", text(model, "tiModelloXsd"))
                    .with("version", text(model, "cdXsd")),
            );
        }
        for setting in entry.all("aplValoreParamApplics") {
            let note = Message::new("struttura-setting").with("name", name);
            let note = note.with("setting", text(setting, "aplParamApplic/nmParamApplic"));
            self.left
                .push(note.with("value", text(setting, "dsValoreParamApplic")));
        }
    }
}
