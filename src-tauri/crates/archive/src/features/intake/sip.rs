//! Drafts from another program's SIP: one or more ParER indexes, with their files.

use std::collections::HashSet;
use std::io::Read;

use faldone_conservators::parer::files::check_index;
use faldone_conservators::parer::{not_carried, read_index};
use faldone_formats::content::MAX_XML_BYTES;
use faldone_formats::digest::matches_declared;
use faldone_formats::file_name;
use faldone_formats::xml::{self, Element};
use faldone_model::{
    Catalogue, Componente, Finding, Key, Message, Record, Result, State, defaults,
};

use super::bundle::{Bundle, is_index_file};
use super::names::comparable;
use crate::features::composing::Work;
use crate::features::drops::Arrived;
use crate::features::{checks, records};
use crate::kernel::Kernel;
use crate::kernel::disk::At;

const CODE: &str = "FALDONE-SIP";

pub(super) struct Sip {
    /// Units first, so that a fascicolo finds them.
    records: Vec<Parsed>,
    pub findings: Vec<Finding>,
}

struct Parsed {
    record: Record,
    index: Element,
    /// The index as it came, in the store.
    sha256: String,
}

fn about(name: &str, finding: Finding) -> Finding {
    let label = finding.label.clone().or(Some(Message::literal(name)));
    Finding { label, ..finding }
}

/// Checks the schema, and that the files are those named, with the hashes declared.
pub(super) fn read_sip(kernel: &Kernel, bundle: &Bundle, catalogue: &Catalogue) -> Result<Sip> {
    let mut sip = Sip {
        records: Vec::new(),
        findings: Vec::new(),
    };
    let mut unused: HashSet<&std::path::Path> = bundle
        .files
        .iter()
        .map(|file| file.path.as_path())
        .collect();
    for file in &bundle.files {
        let stored = kernel.store.path(&file.file.sha256)?;
        if !is_index_file(&stored) {
            continue;
        }
        unused.remove(file.path.as_path());
        if file.file.size > MAX_XML_BYTES as u64 {
            sip.findings.push(Finding::error(
                CODE,
                "",
                Message::new("error-file-too-large").with("path", &file.name),
            ));
            continue;
        }
        let mut bytes = Vec::new();
        kernel
            .store
            .open(&file.file.sha256)?
            .read_to_end(&mut bytes)
            .at(&stored)?;
        // We write the index again, so warnings about how this one is spelled do not apply.
        sip.findings.extend(
            check_index(&bytes)
                .into_iter()
                .filter(Finding::is_error)
                .map(|finding| about(&file.name, finding)),
        );
        let Some((mut record, index)) = xml::parse(&bytes)
            .ok()
            .and_then(|index| Some((read_index(&index, catalogue)?, index)))
        else {
            continue;
        };
        if let Record::Unita(unita) = &mut record {
            let folder = file.path.parent().unwrap_or(&file.path);
            let beside: Vec<&Arrived> = bundle
                .files
                .iter()
                .filter(|other| other.path != file.path && other.path.starts_with(folder))
                .collect();
            for componente in unita
                .documenti
                .iter_mut()
                .flat_map(|documento| &mut documento.componenti)
            {
                let mut outcomes = vec![attach(kernel, componente, &beside)?];
                for sub in &mut componente.sottocomponenti {
                    outcomes.push(attach(kernel, sub, &beside)?);
                }
                for outcome in outcomes {
                    match outcome {
                        Ok(used) => used
                            .iter()
                            .for_each(|used| _ = unused.remove(used.path.as_path())),
                        Err(finding) => sip.findings.push(finding),
                    }
                }
            }
        }
        sip.records.push(Parsed {
            record,
            index,
            sha256: file.file.sha256.clone(),
        });
    }
    if sip.records.is_empty() && sip.findings.is_empty() {
        sip.findings.push(Finding::error(
            CODE,
            "",
            Message::new("finding-sip-no-index"),
        ));
    } else if sip.findings.is_empty() {
        let strays = bundle
            .files
            .iter()
            .filter(|file| unused.contains(file.path.as_path()));
        sip.findings.extend(strays.map(|file| {
            Finding::error(
                "WS-CHECK",
                "",
                Message::new("finding-sip-stray-file").with("name", &file.name),
            )
        }));
    }
    sip.records
        .sort_by_key(|parsed| matches!(parsed.record, Record::Fascicolo(_)));
    Ok(sip)
}

/// A component's file is named by its `ID` or its `NomeComponente`. Of several, the hash decides.
fn attach<'a>(
    kernel: &Kernel,
    componente: &mut Componente,
    beside: &[&'a Arrived],
) -> Result<Result<Vec<&'a Arrived>, Finding>> {
    // Our ids name the parts of a request, so the producer's is kept in the field meant for it.
    let own_id = std::mem::replace(&mut componente.id, defaults::new_id());
    let names = [&own_id, &componente.nome].map(|name| {
        comparable(&file_name::portable(
            name.rsplit(['/', '\\']).next().unwrap_or(name),
        ))
    });
    if componente.id_versato.is_empty() {
        componente.id_versato = own_id;
    }
    let Some(declared) = componente.file.as_ref().map(|file| file.sha256.clone()) else {
        return Ok(Ok(Vec::new()));
    };
    let mut candidates: Vec<&Arrived> = beside
        .iter()
        .copied()
        .filter(|file| names.contains(&comparable(&file_name::portable(&file.name))))
        .collect();
    let failed = |code: &str, id: &str| {
        Ok(Err(Finding::error(
            code,
            "",
            Message::new(id).with("name", &componente.nome),
        )))
    };
    if candidates.is_empty() {
        return failed("WS-CHECK", "finding-file-missing");
    }
    if !declared.is_empty() {
        let mut matching = Vec::new();
        for file in candidates {
            let is_same = matches_declared(&declared, &mut kernel.store.open(&file.file.sha256)?)
                .at(kernel.store.root())?;
            matching.extend(is_same.then_some(file));
        }
        candidates = matching;
    }
    match candidates[..] {
        [] => failed("HASH-004-001", "finding-sip-hash"),
        [first, ..]
            if candidates
                .iter()
                .any(|other| other.file.sha256 != first.file.sha256) =>
        {
            failed("WS-CHECK", "finding-file-ambiguous")
        }
        [first, ..] => {
            componente.file = Some(first.file.clone());
            Ok(Ok(candidates))
        }
    }
}

impl Sip {
    /// Gives the new drafts. Their findings against the catalogue are added to ours.
    pub fn draft(&mut self, work: &mut Work, source: &str) -> Result<Vec<String>> {
        let context = work.context;
        let mut ids = Vec::new();
        for Parsed { record, sha256, .. } in &mut self.records {
            match record {
                Record::Unita(unita) => defaults::complete(unita, &context.catalogue),
                Record::Fascicolo(fascicolo) => {
                    for entry in &mut fascicolo.contenuto {
                        let known = records::with_key(context.db, &Key::from(&entry.chiave))?
                            .into_iter()
                            .find(|(_, state)| *state != State::Annulled);
                        entry.unita = known.map(|(id, _)| id);
                    }
                }
            }
            let id = work.create(record.clone())?;
            context.db.run(
                "INSERT INTO origins VALUES (?, ?, ?)",
                (&id, source, &*sha256),
            )?;
            ids.push(id);
        }
        for (id, parsed) in ids.iter().zip(&self.records) {
            let assessment = checks::assess(context, id)?;
            let name = parsed.record.key().to_string();
            let written = assessment
                .package()
                .ok()
                .and_then(|package| xml::parse_str(&package.index).ok());
            let written = written
                .filter(|written| !assessment.is_blocked() && written.name == parsed.index.name);
            let lost = written
                .map(|written| not_carried(&parsed.index, &written))
                .unwrap_or_default();
            if !lost.is_empty() {
                let message =
                    Message::new("finding-sip-not-carried").with("names", lost.join(", "));
                self.findings
                    .push(about(&name, Finding::warning(CODE, "", message)));
            }
            self.findings.extend(
                assessment
                    .findings
                    .into_iter()
                    .map(|finding| about(&name, finding)),
            );
        }
        Ok(ids)
    }
}
