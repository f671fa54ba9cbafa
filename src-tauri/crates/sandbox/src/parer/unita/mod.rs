//! VersamentoSync: the submission of a unità documentaria.

pub(super) mod addition;
mod documents;
mod files;
mod hash;
mod header;
mod receipt;
mod reply;
mod sip;
pub(super) mod update;

use std::path::PathBuf;

use faldone_formats::xsd::Bundled;

use super::call::{Call, Document, Fields, Identity};
use super::faults::Fault;
use super::findings::{Checked, Findings, require};
use super::http::{Answer, render};
use super::store::{self, Papers, StoredFile, StoredUnit};
use files::Files;
use sip::Sip;

const VERSIONS: [&str; 2] = ["1.4", "1.5"];

/// How far a submission has come, which decides the blocks of its reply.
#[derive(Default)]
struct Progress<'a> {
    version: String,
    /// The SIP's text, once the caller has logged in.
    echo: Option<String>,
    sip: Option<Sip>,
    files: Files<'a>,
    /// Its own or, for a duplicate, the earlier one.
    receipt: Option<String>,
    is_stored: bool,
    findings: Findings,
}

pub(super) fn answer(call: &Call) -> Answer {
    let mut progress = Progress::default();
    let submitted = submit(call, &mut progress);
    progress.findings.note(submitted);
    Answer::xml(render(reply::write(call, &progress)), &progress.findings)
}

fn submit<'a>(call: &'a Call, progress: &mut Progress<'a>) -> Checked {
    let fields = call.fields(Identity::Password, "666")?;
    progress.version.clone_from(&fields.version);
    call.admit(&fields, &VERSIONS)?;
    progress.echo = Some(fields.xml.clone());
    let codes = ["XSD-001-002", "XSD-001-001"];
    let document = Document::read(&fields.xml, Bundled::UnitaSip, "UnitaDocumentaria", codes)?;
    let sip = &*progress
        .sip
        .insert(Sip::new(document.with_agreed_flags("Configurazione", call)));
    header::check_form(call, sip, &fields.version)?;

    if let Some(earlier) = store::unit(&call.dir, &sip.key)? {
        let is_readable = call.fault != Some(Fault::UnreadableDuplicate);
        progress.receipt = is_readable.then(|| call.earlier_receipt(earlier.receipt));
        progress.echo = None;
        return Err(call.duplicate(
            "UD-002-001",
            format!("La chiave {} è già stata versata", sip.key),
        ));
    }
    let (tipologia, registro) = header::configured_type(call, sip)?;

    let findings = &mut progress.findings;
    header::check_metadata(call, sip, tipologia, registro, findings);
    documents::check(call, sip, tipologia, findings);
    let forbidden = format!("L'utente non è abilitato alla tipologia {}", tipologia.name);
    findings.note(require(
        !tipologia.forbidden,
        "IAM-ABIL-TIPO-DATO-001-001",
        forbidden,
    ));
    if findings.has_errors() {
        return Ok(());
    }
    progress.files = files::receive(sip, fields.rest)?;
    files::check(call, sip, &progress.files, findings)?;
    if findings.has_errors() || sip.option("SimulaSalvataggioDatiInDB") {
        return Ok(());
    }

    require(
        call.fault != Some(Fault::DiskFull),
        "FILESYS-003-001",
        "Spazio su disco esaurito",
    )?;
    let stored = keep(call, &fields, progress);
    if stored.is_err() {
        progress.is_stored = false;
        progress.receipt = None;
    }
    stored
}

fn keep(call: &Call, fields: &Fields<'_>, progress: &mut Progress<'_>) -> Checked {
    let Some(sip) = &progress.sip else {
        return Ok(());
    };
    let canonical = sip.document.canonical()?;
    let receipt = receipt::write(call, sip, progress, &canonical);
    let unit = summary(call, sip, &progress.files);
    progress.receipt = Some(receipt.clone());
    progress.is_stored = true;
    let papers = Papers {
        received: fields.xml_bytes,
        canonical: &canonical,
        receipt: &receipt,
        reply: &render(reply::write(call, progress)),
    };
    let moves: Vec<_> = unit
        .files
        .iter()
        .filter_map(|file| {
            Some((
                progress.files.get(&file.id)?.upload.path.as_path(),
                file.path.as_path(),
            ))
        })
        .collect();
    Ok(store::commit(&call.dir, &sip.key, &unit, &papers, &moves)?)
}

fn summary(call: &Call, sip: &Sip, files: &Files<'_>) -> StoredUnit {
    let stored_files = sip.components().filter_map(|component| {
        let file = files.get(&component.id)?;
        Some(StoredFile {
            id: component.id.clone(),
            name: component.name(),
            sha256: file.upload.sha256.clone(),
            path: PathBuf::from(format!("files/{}", component.place.replace(':', "_"))),
            place: component.place.clone(),
            submitted_urn: component.token("UrnVersato"),
            format: file.extension(component),
        })
    });
    StoredUnit {
        registro: sip.key.registro().to_owned(),
        anno: sip.key.anno,
        numero: sip.key.numero.clone(),
        urn: sip.key.urn(&call.settings),
        stored_at: call.now.clone(),
        documents: sip
            .documenti
            .iter()
            .map(|documento| (documento.id(), documento.type_name()))
            .collect(),
        files: stored_files.collect(),
        tipologia: sip.tipologia(),
        additions: Vec::new(),
        updates: Vec::new(),
        sip: String::new(),
        canonical_sip: String::new(),
        receipt: String::new(),
    }
}
