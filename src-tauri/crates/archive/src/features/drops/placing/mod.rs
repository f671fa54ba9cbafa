//! Decides which unit each stored file goes in. Files that belong to another one, such as a
//! segnatura or a detached signature, wait until all the rest are placed.

mod companions;

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use faldone_formats::content::{ContentKind, Transmission};
use faldone_model::origin::{Mark, NUMERO, OGGETTO, Origin};
use faldone_model::stamp::Spellings;
use faldone_model::{Componente, Edit, Message, Result, Ruolo, Unita, defaults};

use super::copy::Arrived;
use super::folders::Layout;
use super::importing::ImportOptions;
use super::ledger::{Ledger, Placed};
use super::types::{DropChoices, DropRule, Held};
use super::{fill, presets};
use crate::features::composing::{Piece, Target, Work};
use crate::features::records;
use crate::kernel::{Context, disk};

pub(crate) struct Placer {
    target: Target,
    rule: DropRule,
    includes_repeats: bool,
    numbers_repeats: bool,
    /// The files that the archivist wants as allegati of their folder's protocolled document.
    attached: HashSet<PathBuf>,
    edits: Vec<Edit>,
    spellings: Spellings,
    pub(super) layout: Layout,
    /// The unit or the fascicolo that each folder became.
    folders: HashMap<PathBuf, String>,
    pub(super) ledger: Ledger,
    waiting: Vec<Arrived>,
    /// By hash, the unit that had the same content before this drop.
    known: HashMap<String, String>,
    /// New units, with the fascicolo and the sottofascicolo that they are still to be put in.
    unfiled: Vec<(String, (String, String))>,
    outcome: Outcome,
}

#[derive(Default)]
pub(crate) struct Outcome {
    /// Those that were made or changed.
    pub units: Vec<String>,
    pub held: Vec<Held>,
    pub notes: Vec<Message>,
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
    /// `files` are all those found under what was `dropped`.
    pub fn new(
        context: &Context,
        (dropped, files): (&[PathBuf], &[PathBuf]),
        target: &Target,
        options: &ImportOptions,
        choices: &DropChoices,
    ) -> Result<Placer> {
        Ok(Placer {
            target: target.clone(),
            rule: choices.rule,
            includes_repeats: choices.include_repeats,
            numbers_repeats: choices.numbers_repeats,
            attached: choices.attached.iter().cloned().collect(),
            edits: presets::resolve_presets(context, options)?,
            spellings: Spellings::new(&context.catalogue.registri),
            layout: Layout::new(dropped, files, target, choices),
            folders: HashMap::new(),
            ledger: Ledger::new()?,
            waiting: Vec::new(),
            known: HashMap::new(),
            unfiled: Vec::new(),
            outcome: Outcome::default(),
        })
    }

    pub fn place(&mut self, work: &mut Work, files: Vec<Arrived>) -> Result<()> {
        for arrived in files {
            self.note_duplicate(work.context, &arrived)?;
            let is_paper = !matches!(
                arrived.transmission,
                None | Some(Transmission::Message { .. })
            );
            let waits = match arrived.kind {
                ContentKind::DetachedSignature | ContentKind::Timestamp => true,
                _ if self.target.unit_id().is_some() => false,
                ContentKind::Sdi(_) => true,
                _ => is_paper || self.attached.contains(&arrived.path),
            };
            match waits {
                true => self.waiting.push(arrived),
                false => self.place_one(work, &arrived)?,
            }
        }
        self.file_units(work)
    }

    pub fn finish(&mut self, work: &mut Work) -> Result<Outcome> {
        self.place_waiting(work)?;
        self.file_units(work)?;
        work.finish()?;
        let mut seen = HashSet::new();
        self.outcome.units.retain(|id| seen.insert(id.clone()));
        Ok(std::mem::take(&mut self.outcome))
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
        for run in std::mem::take(&mut self.unfiled).chunk_by(|a, b| a.0 == b.0) {
            work.file_in_sottofascicoli(&run[0].0, run.iter().map(|(_, entry)| entry.clone()))?;
        }
        Ok(())
    }

    fn note_duplicate(&mut self, context: &Context, arrived: &Arrived) -> Result<()> {
        let sql = "SELECT id FROM record_files JOIN records ON id = record
                   WHERE sha256 = ? AND NOT removed AND state != 'annulled' LIMIT 1";
        let (note, sha256) = (
            |id: &str| Message::new(id).with("name", &arrived.name),
            &arrived.file.sha256,
        );
        if let Some(other) = self.ledger.note_content(arrived)? {
            self.outcome
                .notes
                .push(note("import-same-content").with("other", other));
        } else if let Some(unit) = context.db.value::<String>(sql, [sha256])? {
            let key = records::title(context.db, &unit)?;
            self.outcome
                .notes
                .push(note("import-already-here").with("key", key));
            self.known.insert(sha256.clone(), unit);
        }
        Ok(())
    }

    /// In a unit of its own, unless the drop's target or its folder is one.
    fn place_one(&mut self, work: &mut Work, arrived: &Arrived) -> Result<()> {
        let folder = self.layout.folder_of(&arrived.path);
        let own_unit = folder
            .and_then(|folder| self.folders.get(folder))
            .filter(|_| self.rule == DropRule::UnitPerFolder);
        let existing = match self.target.unit_id() {
            Some(_) => Some(self.target.clone()),
            None => own_unit.map(|unit| role(unit, Ruolo::Allegato)),
        };
        if let Some(target) = existing {
            // Only the very first file can be the main document.
            if let Target::Unita { ruolo, .. } = &mut self.target {
                *ruolo = (*ruolo).max(Ruolo::Allegato);
            }
            return self.add_to_unit(work, arrived, &target);
        }
        if let Some(unit) = self.known.get(&arrived.file.sha256)
            && self.holds_repeat_of(unit, work.context)?
        {
            self.outcome.held.push(Held {
                path: arrived.path.clone(),
                record: unit.clone(),
                chiave: records::title(work.context.db, unit)?,
            });
            return Ok(());
        }
        let componente = arrived.componente();
        let id = componente.id.clone();
        let unit = self.new_unit(work, arrived, componente, folder)?;
        self.add_attachments(work, arrived, unit, id)
    }

    fn holds_repeat_of(&self, unit: &str, context: &Context) -> Result<bool> {
        if self.includes_repeats || !self.numbers_repeats {
            return Ok(!self.includes_repeats);
        }
        let first = records::load(context.db, unit)?.0;
        let is_ours = first
            .key()
            .registro
            .is_none_or(|code| context.catalogue.numbers(&code));
        let is_in_file = first
            .origins()
            .marks
            .get(NUMERO)
            .is_some_and(|mark| mark.file.is_some());
        Ok((is_in_file || !is_ours) && self.edits.iter().all(|edit| edit.path != NUMERO))
    }

    fn add_to_unit(&mut self, work: &mut Work, arrived: &Arrived, target: &Target) -> Result<()> {
        let unit = target.unit_id().unwrap_or_default().to_owned();
        let componente = arrived.componente();
        let (id, context) = (componente.id.clone(), work.context);
        work.place(vec![piece(componente)], target, &Ok)?;
        let first = records::unita(context, &unit)?
            .components()
            .first()
            .map(|main| main.componente.id.clone());
        if first.as_ref() == Some(&id) {
            work.revise(&unit, |unita| {
                Ok(fill::from_main_file(
                    unita,
                    arrived,
                    &self.spellings,
                    context,
                ))
            })?;
        } else if arrived.is_segnatura() || matches!(arrived.kind, ContentKind::Sdi(_)) {
            work.revise(&unit, |unita| {
                Ok(fill::from_companion(unita, arrived, context))
            })?;
        }
        self.add_attachments(work, arrived, unit, id)
    }

    /// A mail's attachments follow it. This also notes where the file went.
    fn add_attachments(
        &mut self,
        work: &mut Work,
        arrived: &Arrived,
        unit: String,
        componente: String,
    ) -> Result<()> {
        let is_main = arrived.attachments.is_empty()
            || records::unita(work.context, &unit)?.main_file() == Some(&arrived.file);
        for attachment in &arrived.attachments {
            let ruolo = if attachment.is_segnatura() {
                Ruolo::Annesso
            } else {
                Ruolo::Allegato
            };
            work.place(
                vec![piece(attachment.componente())],
                &role(&unit, ruolo),
                &Ok,
            )?;
        }
        // The segnatura of a mail that is itself only attached says nothing of this unit.
        for segnatura in arrived
            .attachments
            .iter()
            .filter(|one| is_main && one.is_segnatura())
        {
            let context = work.context;
            work.revise(&unit, |unita| {
                Ok(fill::from_companion(unita, segnatura, context))
            })?;
        }
        self.outcome.units.push(unit.clone());
        let sha256 = arrived.file.sha256.clone();
        self.ledger.note_place(
            arrived,
            &Placed {
                unit,
                componente,
                sha256,
            },
        )
    }

    fn new_unit(
        &mut self,
        work: &mut Work,
        arrived: &Arrived,
        componente: Componente,
        folder: Option<&Path>,
    ) -> Result<String> {
        let context = work.context;
        let is_typed = self.edits.iter().any(|edit| edit.path == "tipologia");
        let own_folder = folder.filter(|_| self.rule == DropRule::UnitPerFolder);
        let prepare = |mut unita: Unita| {
            if !is_typed {
                fill::imply_tipologia(&mut unita, arrived, context);
            }
            if let Some(folder) = own_folder {
                unita.origini.offer(
                    OGGETTO,
                    &mut unita.oggetto,
                    &disk::name_of(folder),
                    folder_name(),
                );
            }
            let unita = presets::apply_presets(unita, &self.edits, &context.catalogue)?;
            Ok(fill::from_main_file(
                unita,
                arrived,
                &self.spellings,
                context,
            ))
        };
        let unit = work
            .place(vec![piece(componente)], &Target::Archive, &prepare)?
            .concat();
        if let Some(fascicolo) = self.fascicolo_for(work, folder)? {
            let inner = folder.map(|folder| self.layout.sottofascicolo_of(folder));
            self.unfiled
                .push((fascicolo, (unit.clone(), inner.unwrap_or_default())));
        }
        if let Some(folder) = own_folder {
            self.folders.insert(folder.to_owned(), unit.clone());
        }
        Ok(unit)
    }

    fn fascicolo_for(&mut self, work: &mut Work, folder: Option<&Path>) -> Result<Option<String>> {
        if let Target::Fascicolo { id } = &self.target {
            return Ok(Some(id.clone()));
        }
        let Some(folder) = folder.and_then(|folder| self.layout.fascicolo_of(folder)) else {
            return Ok(None);
        };
        if !self.folders.contains_key(folder) {
            let context = work.context;
            let mut new =
                defaults::fascicolo(&context.catalogue, &context.setup.ente, context.today);
            new.origini.offer(
                OGGETTO,
                &mut new.oggetto,
                &disk::name_of(folder),
                folder_name(),
            );
            self.folders
                .insert(folder.to_owned(), work.create(new.into())?);
        }
        Ok(self.folders.get(folder).cloned())
    }
}

fn folder_name() -> Mark {
    Mark::by_default(Origin::Guessed, Message::new("evidence-folder-name"))
}
