//! What DAX would refuse, as far as it can be known beforehand.

use faldone_model::rules::Filing;
use faldone_model::value::parse_integer;
use faldone_model::{Documento, Fascicolo, Finding, Message, Record, forms, path, rules};

use super::lul::{
    self, FIRST_PAGE, FORMATION, LAST_PAGE, Lul, MONTH, PROTOCOL_NUMBER, PROTOCOL_YEAR, TARGETS,
    YEAR,
};
use super::manifest::{self, aggregation, subjects};
use super::settings::is_code;
use super::{Route, schema};
use crate::Draft;
use crate::agid::FORMAZIONI;
use crate::mapping::MappedFile;
use crate::parer::files::schema_finding;

pub(super) const CODE: &str = "FALDONE-DAX";

pub(crate) fn check(draft: &Draft, findings: &mut Vec<Finding>) {
    let lul = Lul::of(draft);
    let own = match draft.record {
        Record::Fascicolo(fascicolo) => of_fascicolo(fascicolo, draft),
        Record::Unita(_) => of_unit(&lul),
    };
    for finding in own {
        // A field that the form already complains of needs no second complaint.
        let is_told = |known: &Finding| {
            known.is_error()
                && known.path == finding.path
                && (known.code != CODE || known.message == finding.message)
        };
        if finding.path.is_empty() || !findings.iter().any(is_told) {
            findings.push(finding);
        }
    }
    // The schema comes last, because its words are the least plain.
    let settings = &draft.conservatore.dax;
    if settings.route == Route::Service && !findings.iter().any(Finding::is_error) {
        let code = if settings.xsd.is_empty() {
            "FALDONE-DAX-XSD-RICOSTRUITO"
        } else {
            "FALDONE-DAX-XSD"
        };
        match schema::violations(settings, &manifest::package(&lul).index) {
            Ok(violations) => {
                findings.extend(violations.iter().map(|one| schema_finding(one, code, "")))
            }
            Err(message) => findings.push(Finding::error(code, "", message)),
        }
    }
}

fn error(path: impl Into<String>, id: &str) -> Finding {
    Finding::error(CODE, path, Message::new(id))
}

fn of_fascicolo(fascicolo: &Fascicolo, draft: &Draft) -> Vec<Finding> {
    match draft.conservatore.dax.route {
        Route::Folder => vec![error("", "finding-dax-no-fascicoli")],
        Route::Service => [
            vec![error("", "finding-dax-fascicolo-travels")],
            aggregation::check(fascicolo),
        ]
        .concat(),
    }
}

fn of_unit(lul: &Lul) -> Vec<Finding> {
    let draft = lul.draft;
    if TARGETS
        .iter()
        .any(|(id, ..)| lul.mapping.targets.iter().all(|target| target.id != *id))
    {
        return vec![error("tipologia", "finding-dax-other-mapping")];
    }
    let problems = lul.mapped.problems.iter();
    let mut findings: Vec<Finding> = problems
        .map(|problem| Finding::error(CODE, &problem.in_unit, problem.message.clone()))
        .collect();
    if !is_code(lul.code()) {
        findings.push(Finding::error(
            CODE,
            "",
            Message::new("finding-dax-code").with("code", lul.code()),
        ));
    }
    findings.extend(of_files(lul));
    findings.extend(of_values(lul));
    if draft.conservatore.dax.route == Route::Service {
        findings.extend(subjects::check(lul));
        findings.extend(of_key(lul));
        findings.extend(of_versions(lul));
        findings.extend(
            draft
                .filed_in
                .first()
                .and_then(|holder| of_holder(holder, draft)),
        );
    }
    findings
}

/// Without a protocol the unit's key is its only registration, and that needs a plain number.
fn of_key(lul: &Lul) -> Option<Finding> {
    let is_registered = !manifest::registrations(lul, lul.unita?).is_empty();
    (!is_registered).then(|| error("chiave/numero", "finding-dax-unregistered"))
}

/// Its list of units is not sent, and was not even read.
fn is_complete(holder: &Fascicolo, draft: &Draft) -> bool {
    let record = Record::Fascicolo(Box::new(holder.clone()));
    let of_form = rules::fields(
        &forms::record(&record, draft.catalogue),
        &path::to_json(&record),
    );
    let mut findings = of_form.into_iter().chain(aggregation::check(holder));
    !findings.any(|finding| finding.is_error() && !finding.path.starts_with("contenuto"))
}

fn of_holder(holder: &Fascicolo, draft: &Draft) -> Option<Finding> {
    let about = |id: &str| Message::new(id).with("key", &holder.chiave);
    match draft.around.filing {
        Filing::Due if !is_complete(holder, draft) => Some(Finding::error(
            CODE,
            "",
            about("finding-dax-holder-incomplete"),
        )),
        Filing::Due if holder.appartenenza.is_complete() => {
            let message = about("finding-dax-parent").with("parent", &holder.appartenenza);
            Some(Finding::warning(CODE, "", message))
        }
        _ => None,
    }
}

fn of_files(lul: &Lul) -> Vec<Finding> {
    let mut findings = Vec::new();
    let is_folder = lul.draft.conservatore.dax.route == Route::Folder;
    let components = lul
        .unita
        .map(|unita| unita.components())
        .unwrap_or_default();
    for (position, placed) in components.into_iter().enumerate() {
        let Some(file) = &placed.componente.file else {
            let message = Message::new("finding-files-only")
                .with("conservatore", &lul.draft.conservatore.nome);
            findings.push(Finding::error(CODE, placed.path, message));
            continue;
        };
        match (position, file.format.as_str()) {
            (0, "PDF") => {}
            (0, "PDF.P7M") if is_folder => {}
            (0, "PDF.P7M") => findings.push(Finding::warning(
                CODE,
                placed.path,
                Message::new("finding-dax-p7m"),
            )),
            (0, _) => findings.push(error(placed.path, "finding-dax-not-pdf")),
            _ if is_folder => findings.push(error(placed.path, "finding-dax-one-file")),
            _ => {}
        }
    }
    findings
}

/// The field that a target reads, where it reads one of the unit's dati specifici.
fn field_of(lul: &Lul, target: &str) -> String {
    let source = lul
        .mapping
        .source(0, target)
        .map(|(_, source)| source.value.trim());
    source
        .filter(|path| path.starts_with("datiSpecifici/"))
        .unwrap_or_default()
        .to_owned()
}

/// A mapping can bring anything, whatever the limits of the form.
fn of_values(lul: &Lul) -> Vec<Finding> {
    let ranges = [
        (YEAR, 1000, 9999),
        (MONTH, 1, 12),
        (FIRST_PAGE, 1, i64::from(i32::MAX)),
        (LAST_PAGE, 1, i64::from(i32::MAX)),
        (PROTOCOL_NUMBER, 1, 9_999_999),
        (PROTOCOL_YEAR, 1000, 9999),
    ];
    let mut findings = Vec::new();
    let mut refuse = |target: &str, message: Message| {
        findings.push(Finding::error(
            CODE,
            field_of(lul, target),
            message.with("target", target),
        ));
    };
    for (target, min, max) in ranges {
        let value = lul.value(target);
        if !value.is_empty()
            && parse_integer(&value).is_none_or(|number| number < min || number > max)
        {
            refuse(
                target,
                Message::new("finding-dax-number")
                    .with("value", value)
                    .with("min", min)
                    .with("max", max),
            );
        }
    }
    let letter = lul.value(FORMATION);
    if !letter.is_empty() && FORMAZIONI.iter().all(|(known, _)| *known != letter) {
        refuse(
            FORMATION,
            Message::new("finding-dax-formation").with("value", letter),
        );
    }
    // Half a protocol would be completed by a stand-in, and so name another document.
    match (
        lul.value(PROTOCOL_NUMBER).is_empty(),
        lul.value(PROTOCOL_YEAR).is_empty(),
    ) {
        (true, false) => refuse(PROTOCOL_NUMBER, Message::new("finding-dax-half-protocol")),
        (false, true) => refuse(PROTOCOL_YEAR, Message::new("finding-dax-half-protocol")),
        _ => {}
    }
    findings
}

fn of_versions(lul: &Lul) -> Vec<Finding> {
    let documenti = lul.unita.map_or(&[][..], |unita| &unita.documenti);
    let flaw = |(file, owner): (&MappedFile, &Documento)| {
        let of = |target: &str| lul::value(file, target);
        let is_later = !["", "1", "1.0"].contains(&of("VersioneDelDocumento").as_str());
        let (id, digest) = (of("IdVersionePrecedente"), of("ImprontaVersionePrecedente"));
        let is_digest = hex::decode(&digest).is_ok_and(|bytes| bytes.len() == 32);
        let message = match () {
            () if is_later && of("TipoModifica").is_empty() => "finding-dax-untracked",
            () if id.is_empty() && digest.is_empty() => return None,
            () if id.is_empty() || !is_digest => "finding-dax-earlier-version",
            () => return None,
        };
        let position = documenti.iter().position(|one| std::ptr::eq(one, owner))?;
        Some(error(
            format!("documenti/{position}/datiSpecifici/Modifica"),
            message,
        ))
    };
    lul.files().filter_map(flaw).collect()
}
