//! What the conservators hold, read from their own files and never from the archive.

use std::collections::HashSet;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use faldone_archive::practice;
use faldone_archive::views::VersamentoRow;
use faldone_formats::digest::copy_hashed;
use faldone_sandbox::{aruba, dax};

use super::day::Unit;
use crate::support::Desk;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Place {
    Parer,
    Legaldoc,
    Aruba,
    Dax,
    Handover,
}

impl Place {
    pub const ALL: [Place; 5] = [
        Place::Parer,
        Place::Legaldoc,
        Place::Aruba,
        Place::Dax,
        Place::Handover,
    ];

    pub fn id(self) -> &'static str {
        match self {
            Place::Parer => "parer",
            Place::Legaldoc => "legaldoc",
            Place::Aruba => "aruba",
            Place::Dax => "dax",
            Place::Handover => "consegna",
        }
    }

    pub fn of(row: &VersamentoRow) -> Place {
        let name = row.conservatore.to_lowercase();
        let mut all = Place::ALL.into_iter();
        all.find(|place| name.starts_with(place.id())).unwrap()
    }
}

/// A package that reached a conservator that answers later. Each counts as a copy, even if the
/// practice server refuses it as a repeat, because nobody knows whether the real one would.
pub struct Arrival {
    pub place: Place,
    /// The SHA-256 of each file in it.
    pub files: Vec<String>,
    /// The conservator's report, or the ZIP of a hand-over.
    pub paper: PathBuf,
}

pub struct Holdings {
    dir: PathBuf,
    pub arrivals: Vec<Arrival>,
    /// One entry for each copy of a file, by its SHA-256.
    now: Vec<(Place, String)>,
    ever: HashSet<(Place, String)>,
}

fn listed(dir: PathBuf) -> Vec<PathBuf> {
    let entries = fs::read_dir(dir).into_iter().flatten();
    Vec::from_iter(entries.map(|entry| entry.unwrap().path()))
}

fn hashes_in(zip: &Path) -> Vec<String> {
    let mut zip = zip::ZipArchive::new(File::open(zip).unwrap()).unwrap();
    let count = zip.len();
    let hash = |index| copy_hashed(&mut zip.by_index(index).unwrap(), &mut io::sink());
    Vec::from_iter((0..count).map(hash).map(|hashed| hashed.unwrap().1))
}

fn stem(path: &Path) -> &str {
    path.file_stem().unwrap().to_str().unwrap()
}

impl Holdings {
    pub fn new(dir: &Path) -> Holdings {
        Holdings {
            dir: dir.to_owned(),
            arrivals: Vec::new(),
            now: Vec::new(),
            ever: HashSet::new(),
        }
    }

    pub fn handover_dir(&self) -> PathBuf {
        self.dir.join("consegne")
    }

    pub fn copies(&self, place: Place, file: &str) -> usize {
        let is_it = |held: &&(Place, String)| held.0 == place && held.1 == file;
        self.now.iter().filter(is_it).count()
    }

    pub fn ever_held(&self, place: Place, file: &str) -> bool {
        self.ever.contains(&(place, file.to_owned()))
    }

    pub fn read(&mut self, desk: &Desk, units: &[Unit]) {
        self.read_arrivals(desk, units);
        let at_parer = desk.stored().into_iter().flat_map(|unit| unit.files);
        self.now = Vec::from_iter(at_parer.map(|file| (Place::Parer, file.sha256)));
        // One that was deleted or rectified has a status.
        let at_legaldoc = desk.at_legaldoc().into_iter();
        let live = at_legaldoc.filter(|document| document.status.is_empty());
        self.now
            .extend(live.map(|document| (Place::Legaldoc, document.sha256)));
        for Arrival { place, files, .. } in &self.arrivals {
            self.now
                .extend(files.iter().map(|file| (*place, file.clone())));
        }
        self.ever.extend(self.now.iter().cloned());
    }

    fn read_arrivals(&mut self, desk: &Desk, units: &[Unit]) {
        let at_aruba = practice::aruba_dir(desk.dir());
        for mail in listed(aruba::mail_dir(&at_aruba)) {
            let kept = aruba::downloads_dir(&at_aruba).join(format!("PdD-{}.zip", stem(&mail)));
            self.take_mail(Place::Aruba, hashes_in(&kept), &mail);
        }
        let at_dax = practice::dax_dir(desk.dir());
        for mail in listed(dax::mail_dir(&at_dax)) {
            // The folder keeps no file, but the mail is named after it.
            let is_named = |unit: &&Unit| stem(&mail).contains(&format!(".atto{}", unit.number));
            let book = units.iter().find(is_named).unwrap();
            self.take_mail(Place::Dax, book.files[..1].to_vec(), &mail);
        }
        for folder in listed(dax::packages_dir(&at_dax)) {
            let (zip, report) = (folder.join("sip.zip"), folder.join("SIPResult.xml"));
            self.note_package(Place::Dax, &zip, report);
        }
        for zip in listed(self.handover_dir()) {
            self.note_package(Place::Handover, &zip, zip.clone());
        }
    }

    /// Moves it away, since the mail about a second copy could take the same name.
    fn take_mail(&mut self, place: Place, files: Vec<String>, mail: &Path) {
        let paper = self.dir.join(format!("{}.eml", self.arrivals.len()));
        fs::rename(mail, &paper).unwrap();
        self.arrivals.push(Arrival {
            place,
            files,
            paper,
        });
    }

    fn note_package(&mut self, place: Place, zip: &Path, paper: PathBuf) {
        if self.arrivals.iter().all(|known| known.paper != paper) {
            self.arrivals.push(Arrival {
                place,
                files: hashes_in(zip),
                paper,
            });
        }
    }
}
