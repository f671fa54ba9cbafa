//! What goes into each package, and under which names.

use std::collections::HashSet;
use std::fs::File;

use faldone_formats::xml::Element;

use super::aip;
use super::archive::{self, Entry, Source};
use crate::parer::call::{Call, Document, same_name, token_at};
use crate::parer::findings::{Checked, Finding, POSITIVO, require};
use crate::parer::http::Answer;
use crate::parer::names::{Key, cleaned};
use crate::parer::{StoredFile, StoredUnit, states, store};

#[derive(Clone, Copy, PartialEq)]
pub(in crate::parer) enum Package {
    Files,
    Receipts,
    Esibizione,
    Aip,
    Proofs,
    Rendition,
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
    let added = unit.additions.iter().map(|place| Entry {
        name: format!("{}.xml", cleaned(&format!("{}:{place}:RdV", unit.urn))),
        source: Source::File(
            store::folder(&call.dir, key)
                .join(store::addition(place))
                .join(store::RECEIPT),
        ),
    });
    let receipts = std::iter::once(receipt).chain(added);
    let attachment = |name: &str| format!("attachment; filename=\"{name}\"");
    let (disposition, entries) = match kind {
        Package::Aip => {
            let (name, entries) = aip::of_unit(call, key, unit)?;
            (attachment(&name), entries)
        }
        Package::Proofs => (
            format!(
                "attachment; filename=\"PC-UD_{}.zip",
                key.to_string().replace(':', "_")
            ),
            proofs(call, key)?,
        ),
        Package::Rendition => {
            let names_one = request
                .root
                .at("Chiave/OrdinePresentazioneComponente")
                .is_some();
            require(
                names_one,
                "COMP-010-002",
                "Servono IDDocumento e OrdinePresentazioneComponente",
            )?;
            let files = select(request, key, unit, false)?.files;
            let entries = files.iter().map(|file| Entry {
                name: format!("{}.txt", cleaned(&format!("{key}-{}", file.place))),
                source: Source::Text(format!("Trasformazione di prova di {}.\n", file.name)),
            });
            (
                format!(
                    "attachment; filename=\"DIP_{}.zip",
                    cleaned(&key.to_string())
                ),
                entries.collect(),
            )
        }
        // ParER leaves the closing quote out.
        Package::Receipts => (
            format!(
                "attachment; filename=\"RV-UD_{}.zip",
                key.to_string().replace(':', "_")
            ),
            receipts.collect(),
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
            entries.push(Entry {
                name,
                source: Source::Text(declaration),
            });
            entries.extend(receipts);
            (attachment(&format!("DIP_{}.zip", selection.label)), entries)
        }
    };
    Ok(Answer::download(
        archive::write(call, entries, call.fault)?,
        "application/zip",
        &disposition,
    ))
}

/// Only a unit that was closed in a volume has any.
fn proofs(call: &Call, key: &Key) -> Checked<Vec<Entry>> {
    const DIRECTORY: &str = "proveConservazione_vol-1";
    let is_in_volume = states::of(call, key).as_deref() == Some("IN_VOLUME_DI_CONSERVAZIONE");
    require(
        is_in_volume,
        "UD-005-002",
        format!("L'unità {key} non è in alcun volume"),
    )?;
    let volume = Element::new("Volume")
        .field("IdVolume", "1")
        .field("NomeVolume", "Volume di prova")
        .field("Directory", DIRECTORY);
    let call_results = Element::new("EsitoChiamataWS")
        .field("VersioneWSCorretta", POSITIVO)
        .field("CredenzialiOperatore", POSITIVO);
    let index = Element::new("IndiceProveConservazione")
        .field("DataRichiestaStato", &call.now)
        .with(Element::new("EsitoGenerale").field("CodiceEsito", POSITIVO))
        .with(call_results)
        .with(key.element())
        .with(Element::new("Volumi").with(volume));
    let of_volume = Element::leaf("VolumeDiProva", "Non ha valore legale.");
    Ok(vec![
        Entry {
            name: format!("{DIRECTORY}/indice_conservazione.xml"),
            source: Source::Text(of_volume.to_utf8()),
        },
        Entry {
            name: "IndiceProveConservazione.xml".to_owned(),
            source: Source::Text(index.to_utf8()),
        },
    ])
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
