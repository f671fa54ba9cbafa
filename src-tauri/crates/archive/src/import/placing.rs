//! Decides which unit each stored file goes in. Files that belong to another one, such as an
//! SdI message or a detached signature, wait until all the rest are placed.

use std::collections::{HashMap, HashSet};
use std::io::Read;
use std::path::{Path, PathBuf};

use faldone_formats::content::{self, ContentKind};
use faldone_model::{Componente, Edit, Message, Result, Ruolo, Unita, defaults};

use super::ledger::{Ledger, Placed, invoice_name};
use super::{Arrived, ImportOptions, fill, presets};
use crate::archive::Context;
use crate::compose::{Piece, Work};
use crate::views::{DropRule, Target};

pub(crate) struct Placer {
    target: Target,
    rule: DropRule,
    edits: Vec<Edit>,
    /// Files that were dropped by themselves, and so are in no folder of the drop.
    loose: HashSet<PathBuf>,
    /// The unit or the fascicolo that each folder became.
    folders: HashMap<PathBuf, String>,
    ledger: Ledger,
    companions: Vec<Arrived>,
    units: Vec<String>,
    /// New units, with the fascicolo that they are still to be put in.
    unfiled: Vec<(String, String)>,
    notes: Vec<Message>,
}

fn piece(componente: Componente) -> Piece {
    Piece::Componente(componente.into())
}

fn role(id: &str, ruolo: Ruolo) -> Target {
    Target::Unita {
        id: id.to_owned(),
        ruolo,
        before: None,
    }
}

impl Placer {
    pub fn new(
        context: &Context,
        dropped: &[PathBuf],
        target: &Target,
        options: &ImportOptions,
    ) -> Result<Placer> {
        Ok(Placer {
            target: target.clone(),
            rule: options.rule,
            edits: presets::resolve(context, options)?,
            loose: dropped.iter().cloned().collect(),
            folders: HashMap::new(),
            ledger: Ledger::new()?,
            companions: Vec::new(),
            units: Vec::new(),
            unfiled: Vec::new(),
            notes: Vec::new(),
        })
    }

    pub fn place(&mut self, work: &mut Work, files: Vec<Arrived>) -> Result<()> {
        for arrived in files {
            // A release of the same content may have come between its copy and this transaction.
            if work.context.db.is_released(&arrived.file.sha256)? {
                work.context.archive.store.open(&arrived.file.sha256)?;
            }
            self.note_duplicate(work.context, &arrived)?;
            match arrived.kind {
                ContentKind::Sdi(_) if self.target.unit_id().is_some() => {
                    self.place_one(work, &arrived)?
                }
                ContentKind::Sdi(_) | ContentKind::DetachedSignature | ContentKind::Timestamp => {
                    self.companions.push(arrived)
                }
                _ => self.place_one(work, &arrived)?,
            }
        }
        self.file_units(work)
    }

    /// Gives the units that were made or changed, and what there is to know.
    pub fn finish(&mut self, work: &mut Work) -> Result<(Vec<String>, Vec<Message>)> {
        for companion in std::mem::take(&mut self.companions) {
            let is_placed = match &companion.kind {
                ContentKind::Sdi(message) => {
                    self.join_invoice(work, &companion, &message.nome_file)?
                }
                _ => self.join_signed_file(work, &companion)?,
            };
            if !is_placed {
                self.notes
                    .push(Message::new("import-companion-alone").with("name", &companion.name));
                self.place_one(work, &companion)?;
            }
        }
        self.file_units(work)?;
        work.finish()?;
        let mut seen = HashSet::new();
        let is_first = Vec::from_iter(self.units.iter().map(|id| seen.insert(id.as_str())));
        let mut is_first = is_first.into_iter();
        self.units.retain(|_| is_first.next() == Some(true));
        Ok((
            std::mem::take(&mut self.units),
            std::mem::take(&mut self.notes),
        ))
    }

    /// The fascicoli that folders became.
    pub fn fascicoli(&self) -> Vec<String> {
        self.folders
            .values()
            .filter(|_| self.rule == DropRule::FascicoloPerFolder)
            .cloned()
            .collect()
    }

    /// Once for each batch, since saving a large fascicolo is slow.
    fn file_units(&mut self, work: &mut Work) -> Result<()> {
        for run in std::mem::take(&mut self.unfiled).chunk_by(|a, b| a.1 == b.1) {
            work.file_under(
                &run[0].1,
                &run.iter().map(|(unit, _)| unit.clone()).collect::<Vec<_>>(),
            )?;
        }
        Ok(())
    }

    fn note_duplicate(&mut self, context: &Context, arrived: &Arrived) -> Result<()> {
        let sql = "SELECT registro || '-' || coalesce(anno, '') || '-' || numero FROM record_files
                   JOIN records ON id = record WHERE sha256 = ? AND NOT removed LIMIT 1";
        let note = |id: &str| Message::new(id).with("name", &arrived.name);
        if let Some(other) = self.ledger.note_content(arrived)? {
            self.notes
                .push(note("import-same-content").with("other", other));
        } else if let Some(key) = context.db.value::<String>(sql, [&arrived.file.sha256])? {
            self.notes
                .push(note("import-already-here").with("key", key));
        }
        Ok(())
    }

    fn place_one(&mut self, work: &mut Work, arrived: &Arrived) -> Result<()> {
        let componente = arrived.componente();
        let id = componente.id.clone();
        let folder = arrived
            .path
            .parent()
            .filter(|_| !self.loose.contains(&arrived.path));
        let own_unit = folder
            .and_then(|folder| self.folders.get(folder))
            .filter(|_| self.rule == DropRule::UnitPerFolder);
        let existing = match self.target.unit_id() {
            Some(_) => Some(self.target.clone()),
            None => own_unit.map(|unit| role(unit, Ruolo::Allegato)),
        };
        let unit = match existing {
            Some(target) => self.add_to_unit(work, arrived, componente, &target)?,
            None => self.new_unit(work, arrived, componente, folder)?,
        };
        if !arrived.attachments.is_empty() {
            let attachments = arrived
                .attachments
                .iter()
                .map(|file| piece(defaults::componente(Some(file.clone()))));
            work.place(attachments.collect(), &role(&unit, Ruolo::Allegato), &Ok)?;
        }
        self.units.push(unit.clone());
        let is_invoice = matches!(arrived.kind, ContentKind::Fattura(_));
        let placed = Placed {
            unit,
            componente: id,
            sha256: arrived.file.sha256.clone(),
        };
        self.ledger.note_place(&arrived.path, is_invoice, &placed)
    }

    fn add_to_unit(
        &mut self,
        work: &mut Work,
        arrived: &Arrived,
        componente: Componente,
        target: &Target,
    ) -> Result<String> {
        let unit = target.unit_id().unwrap_or_default().to_owned();
        let id = componente.id.clone();
        work.place(vec![piece(componente)], target, &Ok)?;
        // Only the very first file can be the main document.
        if let Target::Unita { ruolo, .. } = &mut self.target {
            *ruolo = (*ruolo).max(Ruolo::Allegato);
        }
        let unita = work.context.unita(&unit)?;
        if unita
            .components()
            .first()
            .is_some_and(|main| main.componente.id == id)
        {
            let catalogue = &work.context.catalogue;
            work.revise(&unit, |unita| {
                Ok(fill::from_file(unita, arrived, catalogue))
            })?;
        }
        Ok(unit)
    }

    fn new_unit(
        &mut self,
        work: &mut Work,
        arrived: &Arrived,
        componente: Componente,
        folder: Option<&Path>,
    ) -> Result<String> {
        let context = work.context;
        let folder_name = || {
            folder
                .and_then(Path::file_name)
                .unwrap_or_default()
                .to_string_lossy()
                .into_owned()
        };
        let is_typed = |path: &str| self.edits.iter().any(|edit| edit.path == path);
        let implied = fill::tipologia(&arrived.kind, &context.setup.ente, &context.catalogue)
            .filter(|_| !is_typed("tipologia"));
        let mut edits = Vec::from_iter(implied.map(|name| Edit::new("tipologia", name)));
        if self.rule == DropRule::UnitPerFolder && folder.is_some() {
            edits.push(Edit::new("oggetto", folder_name()));
        }
        edits.extend(self.edits.iter().cloned());
        let prepare = |unita: Unita| {
            Ok(fill::from_file(
                presets::apply(unita, &edits, &context.catalogue)?,
                arrived,
                &context.catalogue,
            ))
        };
        let unit = work
            .place(vec![piece(componente)], &Target::Archive, &prepare)?
            .concat();
        let fascicolo = match (&self.target, self.rule, folder) {
            (Target::Fascicolo { id }, ..) => Some(id.clone()),
            (_, DropRule::FascicoloPerFolder, Some(folder))
                if !self.folders.contains_key(folder) =>
            {
                let mut fascicolo =
                    defaults::fascicolo(&context.catalogue, &context.setup.ente, context.today);
                fascicolo.oggetto = folder_name();
                let id = work.create(fascicolo.into())?;
                self.folders.insert(folder.to_owned(), id.clone());
                Some(id)
            }
            (_, DropRule::FascicoloPerFolder, Some(folder)) => self.folders.get(folder).cloned(),
            _ => None,
        };
        self.unfiled
            .extend(fascicolo.map(|fascicolo| (unit.clone(), fascicolo)));
        if let (DropRule::UnitPerFolder, Some(folder)) = (self.rule, folder) {
            self.folders.insert(folder.to_owned(), unit.clone());
        }
        Ok(unit)
    }

    /// Its invoice came in this drop, or is still a draft.
    fn join_invoice(&mut self, work: &mut Work, message: &Arrived, stated: &str) -> Result<bool> {
        let name = invoice_name(if stated.is_empty() {
            &message.name
        } else {
            stated
        });
        let mut unit = self.ledger.invoice(&name, &message.path)?;
        if unit.is_none() && name.contains('_') {
            let sql = "SELECT id FROM records WHERE state = 'draft' AND kind = 'unita' AND NOT removed AND instr(search, char(10) || ? || '.xml')";
            unit = work.context.db.value(sql, [&name])?;
        }
        let Some(unit) = unit else {
            return Ok(false);
        };
        if !work.context.unita(&unit)?.files().contains(&&message.file) {
            work.place(
                vec![piece(message.componente())],
                &role(&unit, Ruolo::Annesso),
                &Ok,
            )?;
            let catalogue = &work.context.catalogue;
            work.revise(&unit, |unita| {
                Ok(fill::from_file(unita, message, catalogue))
            })?;
        }
        self.units.push(unit);
        Ok(true)
    }

    fn join_signed_file(&mut self, work: &mut Work, companion: &Arrived) -> Result<bool> {
        let named = self.ledger.namesakes(&companion.path)?.into_iter();
        let is_signature = companion.kind == ContentKind::DetachedSignature;
        let verdicts = named.map(|placed| {
            let is_broken =
                is_signature && differs(work.context, &companion.file.sha256, &placed.sha256);
            (placed, is_broken)
        });
        let Some((signed, is_broken)) = verdicts.min_by_key(|(_, is_broken)| *is_broken) else {
            return Ok(false);
        };
        let mut componente = companion.componente();
        if is_signature { "Firma" } else { "Marca" }.clone_into(&mut componente.tipo);
        componente
            .file
            .iter_mut()
            .for_each(|file| file.broken_signature = is_broken);
        let target = Target::Componente {
            unita: signed.unit.clone(),
            componente: signed.componente.clone(),
        };
        let is_sub = work
            .context
            .unita(&signed.unit)?
            .components()
            .iter()
            .any(|p| p.is_sub && p.componente.id == signed.componente);
        Ok(!is_sub
            && !work
                .place(vec![piece(componente)], &target, &Ok)?
                .is_empty())
    }
}

/// True only if the signature was checked against the content, and does not match it.
fn differs(context: &Context, signature: &str, content: &str) -> bool {
    let read = |sha256: &str| {
        let mut file = context
            .archive
            .store
            .open(sha256)
            .ok()
            .filter(|file| file.remaining() <= content::MAX_BYTES)?;
        let mut bytes = Vec::new();
        file.read_to_end(&mut bytes).ok().map(|_| bytes)
    };
    let checked = read(signature)
        .zip(read(content))
        .map(|(signature, content)| content::detached_signatures(&signature, &content));
    checked.is_some_and(|signatures| {
        signatures
            .iter()
            .any(|signature| signature.matches == Some(false))
    })
}
