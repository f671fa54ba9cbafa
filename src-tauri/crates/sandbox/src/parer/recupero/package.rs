//! What goes into each package, and under which names.

use std::collections::HashSet;
use std::fs::File;

use super::archive::{self, Entry, Source};
use crate::parer::call::{Call, Document, same_name, token_at};
use crate::parer::findings::{Checked, Finding, require};
use crate::parer::http::Answer;
use crate::parer::names::{Key, cleaned};
use crate::parer::{StoredFile, StoredUnit};

#[derive(Clone, Copy, PartialEq)]
pub(in crate::parer) enum Package {
    Files,
    Receipts,
    Esibizione,
    Aip,
}

struct Selection<'a> {
    /// Such as `UD_PG-2025-1` or `DOC_PG-2025-1-DOC00002`.
    label: String,
    files: Vec<&'a StoredFile>,
}

pub(super) fn build(
    call: &Call,
    request: &Document,
    key: &Key,
    unit: &StoredUnit,
    kind: Package,
) -> Checked<Answer> {
    let receipt = Entry {
        name: format!("{}.xml", cleaned(&format!("{}:RdV", unit.urn))),
        source: Source::Text(unit.receipt.clone()),
    };
    let attachment = |name: &str| format!("attachment; filename=\"{name}\"");
    let (disposition, entries) = match kind {
        Package::Aip => {
            return Err(Finding::new(
                "UD-005-003",
                format!("L'AIP di {key} non è stato generato"),
            ));
        }
        // ParER leaves the closing quote out.
        Package::Receipts => (
            format!(
                "attachment; filename=\"RV-UD_{}.zip",
                key.to_string().replace(':', "_")
            ),
            vec![receipt],
        ),
        Package::Files => {
            let selection = select(request, key, unit, true)?;
            let entries = file_entries(call, request, key, &selection.files);
            if request.flag("Parametri/FileUnzippato") {
                let ([file], [entry]) = (&selection.files[..], &entries[..]) else {
                    return Err(Finding::new(
                        "COMP-003-006",
                        "FileUnzippato richiede esattamente un file",
                    ));
                };
                let name = entry.name.rsplit('/').next().unwrap_or_default();
                return Ok(Answer::download(
                    File::open(&file.path)?,
                    "application/octet-stream",
                    &attachment(name),
                ));
            }
            (attachment(&format!("{}.zip", selection.label)), entries)
        }
        Package::Esibizione => {
            let selection = select(request, key, unit, false)?;
            let mut entries = file_entries(call, request, key, &selection.files);
            let declaration = format!(
                "Pacchetto di prova per l'esibizione di {}.\nNon ha valore legale.\n",
                unit.urn
            );
            let name = "dichiarazione_DIP_esibizione.txt".to_owned();
            entries.extend([
                Entry {
                    name,
                    source: Source::Text(declaration),
                },
                receipt,
            ]);
            (attachment(&format!("DIP_{}.zip", selection.label)), entries)
        }
    };
    Ok(Answer::download(
        archive::write(call, entries)?,
        "application/zip",
        &disposition,
    ))
}

fn select<'a>(
    request: &Document,
    key: &Key,
    unit: &'a StoredUnit,
    honours_type: bool,
) -> Checked<Selection<'a>> {
    let selector =
        |name| Some(token_at(request.required("Chiave"), name)).filter(|value| !value.is_empty());
    let (id, order) = (
        selector("IDDocumento"),
        selector("OrdinePresentazioneComponente"),
    );
    let type_name = selector("TipoDocumento").filter(|_| honours_type);
    require(
        order.is_none() || id.is_some(),
        "COMP-010-002",
        "OrdinePresentazioneComponente richiede IDDocumento",
    )?;
    require(
        type_name.is_none() || id.is_none(),
        "DOC-011-001",
        "TipoDocumento esclude IDDocumento",
    )?;

    let places: Vec<String> = (1..)
        .zip(&unit.documents)
        .filter(|(_, (known, _))| id.as_ref().is_none_or(|id| id == known))
        .filter(|(_, (_, known))| type_name.as_ref().is_none_or(|name| same_name(name, known)))
        .map(|(number, _)| format!("DOC{number:05}"))
        .collect();
    let Some(first_place) = places.first() else {
        return Err(Finding::new(
            "DOC-010-001",
            "L'unità non ha il documento richiesto",
        ));
    };
    let mut files = unit
        .files
        .iter()
        .filter(|file| places.iter().any(|place| file.place.starts_with(place)));
    let (label, files) = match (id, order) {
        (None, _) => (format!("UD_{key}"), files.collect()),
        (Some(_), None) => (format!("DOC_{key}-{first_place}"), files.collect()),
        (Some(_), Some(order)) => {
            let ending = format!(":{:05}", order.parse::<u32>().unwrap_or(0));
            let file = files.find(|file| file.place.ends_with(&ending));
            let file = file.ok_or_else(|| {
                Finding::new(
                    "COMP-010-001",
                    format!("Il documento non ha un file {order}"),
                )
            })?;
            let prefix = if file.place.matches(':').count() > 1 {
                "SUBCOMP"
            } else {
                "COMP"
            };
            (format!("{prefix}_{key}-{}", file.place), vec![file])
        }
    };
    Ok(Selection {
        label: cleaned(&label),
        files,
    })
}

fn file_entries(call: &Call, request: &Document, key: &Key, files: &[&StoredFile]) -> Vec<Entry> {
    let naming = request.root.text_at("Parametri/TipoNomeFile");
    let stem = key.file_stem(&call.settings);
    let mut taken = HashSet::new();
    let entry = |file: &&StoredFile| {
        let name = match naming.as_str() {
            "NOME_FILE_URN_VERSATO" if !file.submitted_urn.is_empty() => {
                as_path(&format!("{}/{}", file.submitted_urn, file.name))
            }
            "NOME_FILE_URN_VERSATO" | "NOME_FILE_VERSATO" => as_path(&file.name),
            _ => format!("{stem}_{}.{}", cleaned(&file.place), file.format),
        };
        Entry {
            name: format!("FileVersati/{}", unused(&name, &mut taken)),
            source: Source::File(file.path.clone()),
        }
    };
    files.iter().map(entry).collect()
}

/// Like ParER, this leaves slashes and dots alone: the client must not trust the result.
fn as_path(name: &str) -> String {
    name.replace('\\', "/")
        .replace(|c| "#$%&*,:;<>?|".contains(c), "_")
}

fn unused(name: &str, taken: &mut HashSet<String>) -> String {
    let (stem, extension) = name.split_at(name.rfind('.').unwrap_or(name.len()));
    let mut candidate = name.to_owned();
    let mut clashes = 0;
    while !taken.insert(candidate.clone()) {
        clashes += 1;
        candidate = format!("{stem}({clashes}){extension}");
    }
    candidate
}
