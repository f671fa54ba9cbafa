//! What a drop would become. It is placed for real, less the copying, and all taken back.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use faldone_model::{Result, Ruolo, Unita};

use super::copy;
use super::importing::{ImportOptions, check_target};
use super::placing::Placer;
use super::types::{
    ArrangedFolder, ArrangedUnit, Arrangement, DropChoices, JoinedFile, NamedFile, Offer,
};
use super::walk::files_under;
use crate::features::composing::{Steps, Target, Work};
use crate::features::records;
use crate::features::search::Readers;
use crate::kernel::natural_order::naturally;
use crate::kernel::parallel::on_all_cores;
use crate::kernel::{Context, Kernel, disk};

/// A preview reads every file and holds the database meanwhile, so a larger drop gets none.
const MAX_FILES: usize = 1000;
const MAX_BYTES: u64 = 2 * 1024 * 1024 * 1024;

pub(crate) fn arrange_drop(
    kernel: &Kernel,
    paths: &[PathBuf],
    target: &Target,
    choices: &DropChoices,
) -> Result<Arrangement> {
    let (found, _) = files_under(paths, false);
    let sizes = found
        .iter()
        .filter_map(|path| path.metadata().ok())
        .map(|file| file.len());
    if found.len() > MAX_FILES || sizes.sum::<u64>() > MAX_BYTES {
        return Ok(Arrangement {
            is_too_large: true,
            ..Arrangement::default()
        });
    }
    let readers = Readers::default();
    let files = on_all_cores(&found, |path| copy::glance(path, &readers));
    kernel.write(|context| {
        check_target(context, target)?;
        context.db.run("SAVEPOINT preview", [])?;
        let mut steps = Steps::default();
        let mut work = Work::new(context, &mut steps);
        let mut placer = Placer::new(
            context,
            (paths, &found),
            target,
            &ImportOptions::default(),
            choices,
        )?;
        placer.place(&mut work, files.into_iter().flatten().collect())?;
        let outcome = placer.finish(&mut work)?;
        let mut folders = placer.folders_of(context, &outcome.units)?;
        folders
            .iter_mut()
            .for_each(|folder| folder.offer = offer(folder, choices));
        context.db.run("ROLLBACK TO preview", [])?;
        Ok(Arrangement {
            folders,
            held: outcome.held,
            is_too_large: false,
        })
    })
}

impl Placer {
    fn folders_of(&self, context: &Context, units: &[String]) -> Result<Vec<ArrangedFolder>> {
        let mut folders: Vec<ArrangedFolder> = Vec::new();
        for id in units {
            // An earlier draft that only gains a file is shown with no folder.
            let path = self.ledger.first_path(id)?.unwrap_or_default();
            let parent = path.parent().unwrap_or(&path).to_owned();
            let at = folders
                .iter()
                .position(|folder| folder.path == parent)
                .unwrap_or_else(|| {
                    let inside = self.layout.folder_of(&path);
                    folders.push(ArrangedFolder {
                        name: disk::name_of(&parent),
                        fascicolo: inside
                            .and_then(|folder| self.layout.fascicolo_of(folder))
                            .map(disk::name_of),
                        sottofascicolo: inside
                            .map(|folder| self.layout.sottofascicolo_of(folder))
                            .unwrap_or_default(),
                        path: parent,
                        units: Vec::new(),
                        offer: None,
                    });
                    folders.len() - 1
                });
            folders[at]
                .units
                .push(arranged(path, &records::unita(context, id)?));
        }
        Ok(folders)
    }
}

fn arranged(path: PathBuf, unita: &Unita) -> ArrangedUnit {
    let mut files = unita.documenti.iter().flat_map(|documento| {
        let components = documento.componenti.iter();
        let all = components.flat_map(|own| std::iter::once(own).chain(&own.sottocomponenti));
        all.map(|componente| JoinedFile {
            name: componente.nome.clone(),
            ruolo: documento.ruolo,
        })
    });
    let main = files.next().filter(|main| main.ruolo == Ruolo::Principale);
    let has_number = unita.is_registered() && !unita.chiave.numero.is_empty();
    ArrangedUnit {
        path,
        name: main.map(|main| main.name).unwrap_or_default(),
        chiave: if has_number {
            unita.chiave.to_string()
        } else {
            String::new()
        },
        data: unita.own_date().map(|date| date.to_string()),
        oggetto: unita.oggetto.clone(),
        is_protocolled: unita.is_registered(),
        joined: files.collect(),
        doubts: unita
            .origini
            .doubts
            .iter()
            .map(|doubt| doubt.message.clone())
            .collect(),
    }
}

/// The other files of a folder that has exactly one protocolled document.
fn offer(folder: &ArrangedFolder, choices: &DropChoices) -> Option<Offer> {
    let (mains, others): (Vec<_>, Vec<_>) =
        folder.units.iter().partition(|unit| unit.is_protocolled);
    let [main] = mains[..] else {
        return None;
    };
    let attached = choices
        .attached
        .iter()
        .filter(|path| path.parent() == Some(Path::new(&folder.path)));
    let paths: HashSet<&PathBuf> = others
        .iter()
        .map(|unit| &unit.path)
        .chain(attached)
        .collect();
    let mut others = Vec::from_iter(paths.into_iter().map(|path| NamedFile {
        name: disk::name_of(path),
        path: path.clone(),
    }));
    others.sort_by(|a, b| naturally(&a.name, &b.name));
    (!others.is_empty() && !main.path.as_os_str().is_empty()).then(|| Offer {
        main: main.name.clone(),
        others,
    })
}
