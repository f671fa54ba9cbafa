//! Archival packages, built when asked for: the layout of 2020 or, for a unit, that of 2010.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};

use faldone_formats::digest::{copy_hashed, sha256_hex};
use faldone_formats::xml::{self, Element};

use super::archive::{self, Entry, Source};
use super::sincro::{self, Listed};
use crate::parer::call::Call;
use crate::parer::findings::{Checked, require};
use crate::parer::http::Answer;
use crate::parer::names::{Key, cleaned};
use crate::parer::{StoredUnit, states, store};

const UNITS: &str = "Contenuto/UnitaDocumentarie/DettaglioUnitaDocumentarie/UnitaDocumentaria";

#[derive(Default)]
struct Aip {
    entries: Vec<Entry>,
    listed: Vec<Listed>,
}

impl Aip {
    fn add(&mut self, name: String, urn: String, path: &Path) -> io::Result<()> {
        let (_, sha256) = copy_hashed(&mut File::open(path)?, &mut io::sink())?;
        self.listed.push(Listed {
            urn,
            name: name.clone(),
            path: path.to_owned(),
            sha256,
        });
        self.entries.push(Entry {
            name,
            source: Source::File(path.to_owned()),
        });
        Ok(())
    }

    /// Adds the index and, past the state of signing, a list that gives its hash.
    fn close(mut self, name: String, index: String, state: &str) -> Vec<Entry> {
        if ["AIP_FIRMATO", "IN_ARCHIVIO"].contains(&state) {
            let list = Element::new("ElencoDiProva")
                .field("Hash", sha256_hex(index.as_bytes()))
                .field("Algoritmo", "SHA-256");
            self.entries.push(Entry {
                name: "ElencoIndiceAIP_prova.xml".to_owned(),
                source: Source::Text(list.to_utf8()),
            });
        }
        self.entries.push(Entry {
            name,
            source: Source::Text(index),
        });
        self.entries
    }
}

fn require_built(state: &str, code: &'static str, key: &Key) -> Checked {
    let is_built = ![
        "PRESA_IN_CARICO",
        "AIP_DA_GENERARE",
        "IN_VOLUME_DI_CONSERVAZIONE",
    ]
    .contains(&state);
    require(
        is_built,
        code,
        format!("L'AIP di {key} non è stato generato"),
    )
}

/// The name of the ZIP, and its entries.
pub(super) fn of_unit(call: &Call, key: &Key, unit: &StoredUnit) -> Checked<(String, Vec<Entry>)> {
    let state = states::of_live(call, key, "UD-005-001")?;
    require_built(&state, "UD-005-003", key)?;
    let (is_2010, stem) = (
        call.settings.checks.aip_is_of_2010,
        key.file_stem(&call.settings),
    );
    let mut aip = Aip::default();
    let is_stale = call.settings.checks.aip_is_stale;
    let is_indexed =
        |place: &str| !is_stale || !unit.additions.iter().any(|added| place.starts_with(added));
    for file in unit.files.iter().filter(|file| is_indexed(&file.place)) {
        let name = format!("{}.{}", cleaned(&file.place), file.format);
        let name = if is_2010 {
            format!("FileVersati/{stem}_{name}")
        } else {
            format!("file/{name}")
        };
        aip.add(name, format!("{}:{}", unit.urn, file.place), &file.path)?;
    }
    let additions = unit
        .additions
        .iter()
        .filter(|place| is_indexed(place))
        .map(|place| (store::addition(place), format!(":{place}")));
    let updates = (1..=unit.updates.len())
        .map(|number| (store::update(number), format!(":AGG_MD{number:05}")));
    for (subfolder, step) in std::iter::once(Default::default())
        .chain(additions)
        .chain(updates)
    {
        let (subfolder, step): (String, String) = (subfolder, step);
        let folder = store::folder(&call.dir, key).join(&subfolder);
        for paper in ["IndiceSIP", "EdV", "RdV"] {
            let (path, urn) = (
                folder.join(format!("{paper}.xml")),
                format!("{}{step}:{paper}", unit.urn),
            );
            let name = match subfolder.as_str() {
                _ if is_2010 => format!("{}.xml", cleaned(&urn)),
                "" => format!("sip/SIP-UD/{paper}.xml"),
                // Only the latest update has the newer name.
                named if named.contains("AGG_MD") && named != store::update(unit.updates.len()) => {
                    format!(
                        "sip/{}/{paper}.xml",
                        named.replace("AGG_MD", "AGGIORNAMENTO_UPD")
                    )
                }
                named => format!("sip/{named}/{paper}.xml"),
            };
            if path.exists() {
                aip.add(name, urn, &path)?;
            }
        }
    }
    if is_2010 {
        let urn = format!("urn:IndiceAIP-0.1:{}", unit.urn.trim_start_matches("urn:"));
        let index = sincro::of_2010(&urn, &aip.listed, &call.now)?;
        return Ok((
            cleaned(&format!("AIP_{key}.zip")),
            aip.close(format!("{}.xml", cleaned(&urn)), index, &state),
        ));
    }
    // A component with no file is listed too, with a path and no hash.
    let receipt = xml::parse_str(&unit.receipt).map_err(io::Error::other)?;
    for document in receipt
        .all("SIP/UnitaDocumentaria")
        .into_iter()
        .flat_map(Element::elements)
    {
        for bare in document
            .all("Componenti/Componente")
            .into_iter()
            .filter(|one| one.text_at("Hash").is_empty())
        {
            let urn = bare.text_at("URN");
            let name = format!(
                "file/{}",
                cleaned(urn.trim_start_matches(&format!("{}:", unit.urn)))
            );
            aip.listed.push(Listed {
                urn,
                name,
                path: PathBuf::new(),
                sha256: String::new(),
            });
        }
    }
    let index = sincro::of_2020(
        &format!("{}:IndiceAIP-UD-1.0", unit.urn),
        &aip.listed,
        None,
        &call.now,
    );
    Ok((
        format!("{stem}_AIP-UD.zip"),
        aip.close("PIndexUD.xml".to_owned(), index, &state),
    ))
}

pub(super) fn of_fascicolo(call: &Call, key: &Key) -> Checked<Answer> {
    let state = states::of_live(call, key, "RECFAS-001-002")?;
    require_built(&state, "RECFAS-001-001", key)?;
    let (folder, urn) = (store::folder(&call.dir, key), key.urn(&call.settings));
    let scratch = store::scratch(&call.dir)?;
    let (mut aip, mut members) = (Aip::default(), Vec::new());
    let index =
        xml::parse(&std::fs::read(folder.join(store::CANONICAL))?).map_err(io::Error::other)?;
    for (position, member) in index.all(UNITS).into_iter().map(Key::read).enumerate() {
        let Some(unit) = store::unit(&call.dir, &member)? else {
            continue;
        };
        let (name, entries) = of_unit(call, &member, &unit)?;
        let path = scratch.path().join(position.to_string());
        io::copy(
            &mut archive::write(call, entries, None)?,
            &mut File::create(&path)?,
        )?;
        members.push((member, unit.clone(), path.clone()));
        aip.add(
            format!("contenuto/unitadocumentarie/{name}"),
            format!("{}:AIP-UD", unit.urn),
            &path,
        )?;
    }
    for paper in ["IndiceSIP", "RdV"] {
        aip.add(
            format!("sip/SIP-FA/{paper}.xml"),
            format!("{urn}:{paper}"),
            &folder.join(format!("{paper}.xml")),
        )?;
    }
    // The fascicolo's own index stands in for the description that ParER writes.
    aip.add(
        "metadati/MetadatiFascicolo-1.0.xml".to_owned(),
        format!("{urn}:MetadatiFascicolo-1.0"),
        &folder.join(store::CANONICAL),
    )?;
    let metadata = aip.listed.pop();
    let index = sincro::of_2020(
        &format!("{urn}:IndiceAIP-FA-1.0"),
        &aip.listed,
        metadata.as_ref(),
        &call.now,
    );
    // Each unit's ZIP was hashed before this index existed, and is now built again with it inside.
    for (member, unit, path) in members {
        let (_, mut entries) = of_unit(call, &member, &unit)?;
        let name = format!(
            "aggregazioni/fascicoli/{}/PIndexFA.xml",
            key.file_stem(&call.settings)
        );
        entries.push(Entry {
            name,
            source: Source::Text(index.clone()),
        });
        io::copy(
            &mut archive::write(call, entries, None)?,
            &mut File::create(&path)?,
        )?;
    }
    let zip = archive::write(
        call,
        aip.close("PIndexFA.xml".to_owned(), index, &state),
        call.fault,
    )?;
    // ParER leaves the closing quote out.
    let disposition = format!(
        "attachment; filename=\"{}_AIP-FA.zip",
        key.file_stem(&call.settings)
    );
    Ok(Answer::download(zip, "application/zip", &disposition))
}
