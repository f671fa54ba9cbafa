//! The file parts: matching them to components, then looking inside.

use std::collections::HashMap;
use std::fs::File;

use faldone_formats::identify::{Identity, UNKNOWN, identify};

use super::hash;
use super::sip::{Component, Sip, allows_format};
use crate::parer::call::{Call, same_name};
use crate::parer::findings::{Checked, Finding, Findings, require};
use crate::parer::http::{Content, Part, Upload};

/// Content that goes unrecognised is surely none of these. It may well be any other format.
const ALWAYS_RECOGNISED: [&str; 9] = [
    "PDF", "P7M", "XML", "ZIP", "DOCX", "ODT", "PNG", "JPG", "TIFF",
];

/// By component `ID`.
pub(super) type Files<'a> = HashMap<String, Received<'a>>;

pub(super) struct Received<'a> {
    pub upload: &'a Upload,
    pub identity: Identity,
}

impl Received<'_> {
    /// The detected format, else the declared one.
    pub fn extension(&self, component: &Component) -> String {
        let declared = component.token("FormatoFileVersato");
        match self.identity.format.as_str() {
            UNKNOWN if declared.is_empty() => "unknown".to_owned(),
            UNKNOWN => declared,
            detected => detected.to_owned(),
        }
    }

    fn could_be(&self, declared: &str) -> bool {
        match self.identity.format.as_str() {
            UNKNOWN => {
                let outermost = declared.rsplit('.').next().unwrap_or(declared);
                !ALWAYS_RECOGNISED
                    .iter()
                    .any(|format| same_name(format, outermost))
            }
            detected => declared.is_empty() || same_name(detected, declared),
        }
    }
}

pub(super) fn receive<'a>(sip: &Sip, parts: &'a [Part]) -> Checked<Files<'a>> {
    let expected = || sip.components().filter(|component| component.is_file());
    let by_id: HashMap<_, _> = expected()
        .map(|component| (&component.id, component))
        .collect();
    let mut files = Files::new();
    for part in parts {
        let refusal =
            |reason: &str| Finding::new("WS-CHECK", format!("La parte {} {reason}", part.name));
        let Content::File(upload) = &part.content else {
            return Err(refusal("è un campo in mezzo ai file"));
        };
        if upload.size == 0 || upload.file_name.is_empty() {
            continue;
        }
        let component = by_id
            .get(&part.name)
            .ok_or_else(|| refusal("non è l'ID di un componente FILE"))?;
        let identity = identify(&mut File::open(&upload.path)?, &component.name())?;
        if files
            .insert(part.name.clone(), Received { upload, identity })
            .is_some()
        {
            return Err(refusal("è ripetuta"));
        }
    }
    for Component { id, .. } in expected() {
        require(
            files.contains_key(id),
            "WS-CHECK",
            format!("Manca il file del componente {id}"),
        )?;
    }
    Ok(files)
}

pub(super) fn check(call: &Call, sip: &Sip, files: &Files<'_>, findings: &mut Findings) -> Checked {
    let (settings, checks) = (&call.settings, &call.settings.checks);
    for component in sip.components() {
        let Some(file) = files.get(&component.id) else {
            continue;
        };
        let (declared, detected) = (component.token("FormatoFileVersato"), &file.identity.format);
        if checks.format.enabled && !file.could_be(&declared) {
            let is_allowed = component
                .configured_type(settings)
                .is_some_and(|known| allows_format(known, detected));
            let found = Finding::new(
                "FORMATO-001-001",
                format!("Il file è {detected}, non {declared}"),
            );
            let forced = is_allowed && sip.forces("ForzaFormatoFile", checks.format);
            findings.note_forceable(forced, Err(found.at(&component.place)));
        }
        if hash::applies(settings, component)
            && let Ok(digest) = hash::declared(component)
            && !hash::matches(&digest, file.upload)?
        {
            let found = Finding::new(
                "HASH-004-001",
                "HashVersato non è l'impronta del file ricevuto",
            );
            findings.note_forceable(
                sip.forces("ForzaHash", checks.hash),
                Err(found.at(&component.place)),
            );
        }
    }
    if checks.signed_file.enabled {
        let signed = require(
            any_signed(files, sip.components()),
            "UD-008-001",
            "Nessun file è firmato",
        );
        findings.note_forceable(sip.forces("ForzaConservazione", checks.signed_file), signed);
    }
    Ok(())
}

pub(super) fn any_signed<'a>(
    files: &Files<'_>,
    mut components: impl Iterator<Item = &'a Component>,
) -> bool {
    components.any(|component| {
        files
            .get(&component.id)
            .is_some_and(|file| file.identity.signed)
    })
}
