//! Generated records for a demo archive. Every name and fact in them is fictitious.

mod invoice;
mod pdf;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use faldone_model::value::day_first;
use faldone_model::{Edit, Kind, Result, Ruolo};
use jiff::Span;

use crate::features::background::{self, Patience};
use crate::features::composing::{self, Target};
use crate::features::drops::{self, ImportOptions};
use crate::features::sending;
use crate::kernel::Kernel;
use crate::kernel::disk::{self, At};

pub use pdf::pdf;

struct Case {
    oggetto: &'static str,
    classificazione: &'static str,
    is_closed: bool,
    /// Each unit's oggetto, and the titles of its allegati.
    units: &'static [(&'static str, &'static [&'static str])],
}

const CASES: [Case; 4] = [
    Case {
        oggetto: "Permesso di costruire in via degli Esempi 12",
        classificazione: "6.3",
        is_closed: true,
        units: &[
            (
                "Istanza di permesso di costruire",
                &["Relazione tecnica", "Planimetria"],
            ),
            (
                "Parere della commissione per la qualità architettonica",
                &[],
            ),
            ("Permesso di costruire n. 14", &["Prospetto degli oneri"]),
        ],
    },
    Case {
        oggetto: "Concorso per un istruttore amministrativo",
        classificazione: "3.1",
        is_closed: true,
        units: &[
            ("Bando di concorso", &["Modulo di domanda"]),
            ("Verbale della commissione", &[]),
            ("Graduatoria finale", &[]),
        ],
    },
    Case {
        oggetto: "Rifacimento del tetto della scuola primaria Fantasia",
        classificazione: "6.5",
        is_closed: true,
        units: &[
            (
                "Determina a contrarre",
                &["Capitolato speciale", "Computo metrico"],
            ),
            ("Contratto d’appalto", &[]),
            ("Certificato di regolare esecuzione", &[]),
        ],
    },
    Case {
        oggetto: "Festa d’estate in piazza Immaginaria",
        classificazione: "7.6",
        is_closed: false,
        units: &[
            ("Richiesta di patrocinio", &["Programma della festa"]),
            ("Ordinanza sulla viabilità", &[]),
        ],
    },
];

const LOOSE_UNITS: [&str; 3] = [
    "Richiesta di accesso agli atti",
    "Segnalazione di un lampione spento",
    "Convocazione del consiglio comunale",
];

fn sample_file(dir: &Path, title: &str) -> Result<PathBuf> {
    let lines = [
        "Comune di Esempio",
        "",
        "Questo documento è inventato e non ha alcun valore.",
        "Serve soltanto a provare Faldone.",
    ];
    disk::copy_into(
        dir,
        &format!("{title}.pdf"),
        &mut pdf(title, &lines).as_slice(),
    )
}

fn add_unit(
    kernel: &Kernel,
    dir: &Path,
    target: &Target,
    (oggetto, allegati): (&str, &[&str]),
    date: &str,
) -> Result<()> {
    let values = [("oggetto", oggetto), ("data", date)]
        .map(|(name, value)| (name.to_owned(), value.to_owned()));
    let options = ImportOptions {
        values: values.into(),
        ..ImportOptions::default()
    };
    let report = drops::import(
        kernel,
        &[sample_file(dir, oggetto)?],
        target,
        &options,
        &|_, _, _| true,
    )?;
    let allegati = allegati
        .iter()
        .map(|title| sample_file(dir, title))
        .collect::<Result<Vec<_>>>()?;
    for id in report.units {
        let target = Target::Unita {
            id,
            ruolo: Ruolo::Allegato,
            before: None,
        };
        drops::import(
            kernel,
            &allegati,
            &target,
            &ImportOptions::default(),
            &|_, _, _| true,
        )?;
    }
    Ok(())
}

fn days_ago(kernel: &Kernel, days: i64) -> String {
    day_first(kernel.clock.today() - Span::new().days(days))
}

fn compose(kernel: &Kernel, dir: &Path, case: &Case) -> Result<String> {
    let id = composing::create_record(kernel, Kind::Fascicolo, None, None)?;
    let closed = if case.is_closed {
        days_ago(kernel, 1)
    } else {
        String::new()
    };
    let edits = [
        Edit::new("oggetto", case.oggetto),
        Edit::new("classificazione", case.classificazione),
        Edit::new("dataApertura", days_ago(kernel, 90)),
        Edit::new("dataChiusura", closed),
    ];
    composing::edit_record(kernel, &id, &edits)?;
    let target = Target::Fascicolo { id: id.clone() };
    for (unit, days) in case.units.iter().zip([90, 45, 10]) {
        add_unit(kernel, dir, &target, *unit, &days_ago(kernel, days))?;
    }
    Ok(id)
}

/// Composes one closed fascicolo from files that it writes in `dir`, and gives its id.
pub(crate) fn compose_fascicolo(kernel: &Kernel, dir: &Path) -> Result<String> {
    compose(kernel, dir, &CASES[0])
}

/// Some fascicoli already preserved, one ready to send, one still open, and loose documents.
pub(crate) fn fill(kernel: &Arc<Kernel>) -> Result<()> {
    let dir = tempfile::tempdir_in(kernel.owner.scratch()).at(kernel.dir())?;
    let ids = CASES
        .iter()
        .map(|case| compose(kernel, dir.path(), case))
        .collect::<Result<Vec<_>>>()?;
    for (oggetto, days) in LOOSE_UNITS.into_iter().zip([6, 3, 0]) {
        add_unit(
            kernel,
            dir.path(),
            &Target::Archive,
            (oggetto, &[]),
            &days_ago(kernel, days),
        )?;
    }
    invoice::add(kernel, dir.path(), &days_ago(kernel, 2))?;
    sending::submit(kernel, &ids[..2])?;
    background::drain(kernel, Patience::Once)
}
