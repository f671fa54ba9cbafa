//! What ParER would refuse and the model cannot know: schemas, sizes and the account.

use faldone_formats::identify::extension_agrees;
use faldone_formats::xml::Element;
use faldone_formats::xsd::{Bundled, Schema, Violation, bundled};
use faldone_model::catalogue::Metadato;
use faldone_model::dati::{Dati, Dato, TEXT_KEY};
use faldone_model::path::{is_within, join};
use faldone_model::{Catalogue, Fascicolo, Finding, Message, Record, Tracciato, Unita};

use super::files::{disagreements, schema_finding};
use super::write::{dati, documento_agid, fascicolo, normativo, package};
use crate::{Draft, Uso, schemas, setup};

const MAX_URN_LENGTH: usize = 254;
const MAX_PROFILE_VALUE_CHARACTERS: usize = 4000;

pub(crate) fn check(draft: &Draft, findings: &mut Vec<Finding>) {
    let (schema, code) = match draft.record {
        Record::Unita(unita) => {
            check_unita(unita, draft, findings);
            (Bundled::UnitaSip, "XSD-001-001")
        }
        Record::Fascicolo(fascicolo) => {
            check_fascicolo(fascicolo, draft, findings);
            (Bundled::FascicoloSip, "FAS_XSD-001-002")
        }
    };
    // The fields already cover the schema, in better words. This is the net under them.
    if !findings.iter().any(Finding::is_error) {
        let violations = bundled(schema).validate(&package(draft).index);
        findings.extend(
            violations
                .iter()
                .map(|violation| schema_finding(violation, code, "")),
        );
    }
}

/// The schemas that a catalogue holds must compile, and agree with the fields beside them.
pub fn check_catalogue(catalogue: &Catalogue) -> Vec<Finding> {
    let tracciati = catalogue.tracciati().into_iter();
    let mut schemas: Vec<_> = tracciati
        .map(|(at, tracciato, _)| (format!("{at}/xsd"), &tracciato.xsd))
        .collect();
    for (index, tipo) in catalogue.tipi_fascicolo.iter().enumerate() {
        let own = [
            ("Generale", &tipo.xsd_generale),
            ("Archivistico", &tipo.xsd_archivistico),
            ("Normativo", &tipo.xsd_normativo),
        ];
        schemas.extend(own.map(|(name, xsd)| (format!("tipiFascicolo/{index}/xsd{name}"), xsd)));
    }
    let schemas = schemas
        .into_iter()
        .filter(|(_, xsd)| !xsd.trim().is_empty());
    let tracciati = catalogue.tracciati().into_iter();
    let disagreements = tracciati.flat_map(|(at, tracciato, _)| disagreements(tracciato, &at));
    let tipi = catalogue.tipi_fascicolo.iter().enumerate();
    let wrappers = tipi
        .filter(|(_, tipo)| dati::has_wrapper_schema(&tipo.profilo_specifico))
        .map(|(index, tipo)| {
            let message = Message::new("finding-specific-profile-root")
                .with("root", &tipo.profilo_specifico.radice);
            Finding::warning(
                "FALDONE-CATALOGO",
                format!("tipiFascicolo/{index}/profiloSpecifico/xsd"),
                message,
            )
        });
    schemas
        .filter_map(|(at, xsd)| {
            Some(Finding::error(
                "FALDONE-CATALOGO",
                at,
                schemas::compiled(xsd).err()?,
            ))
        })
        .chain(disagreements)
        .chain(wrappers)
        .collect()
}

fn check_unita(unita: &Unita, draft: &Draft, findings: &mut Vec<Finding>) {
    let tipologia = draft.catalogue.tipologia(&unita.tipologia);
    check_dati(
        tipologia.map(|t| &t.dati_specifici),
        &unita.dati_specifici,
        "",
        findings,
    );
    if let Some(tracciato) = tipologia.map(|t| &t.profilo_normativo) {
        let body = dati::profile_body(tracciato, &unita.profilo_normativo);
        check_block(
            tracciato,
            body,
            "profiloNormativo",
            "PROFNORM-001-003",
            findings,
        );
    }
    for (index, documento) in unita.documenti.iter().enumerate() {
        let tipo = tipologia.and_then(|tipologia| tipologia.tipo_documento(&documento.tipo));
        check_dati(
            tipo.map(|t| &t.dati_specifici),
            &documento.dati_specifici,
            &format!("documenti/{index}"),
            findings,
        );
    }
    check_agid(unita, draft, findings);
    check_version(unita, draft, findings);
    let components = unita.components();
    for placed in &components {
        let componente = placed.componente;
        let tipo = draft.catalogue.tipo_componente(&componente.tipo);
        check_dati(
            tipo.map(|t| &t.dati_specifici),
            &componente.dati_specifici,
            &placed.path,
            findings,
        );
        let format = componente.file.as_ref().map_or("", |file| &file.format);
        if !format.is_empty() && !extension_agrees(format, &componente.nome) {
            let message = Message::new("finding-extension").with("format", format);
            findings.push(Finding::warning(
                "FALDONE-ESTENSIONE",
                join(&placed.path, "nome"),
                message,
            ));
        }
    }
    // The URN opens with the name of ParER's system, which we cannot know; the ambiente stands in.
    let account = &draft.conservatore.parer;
    let tail = if components.iter().any(|placed| placed.is_sub) {
        ":00001"
    } else {
        ""
    };
    let urn = format!(
        "urn:{}:{}:{}:{}:DOC00001:00001{tail}",
        account.ambiente, account.ente, account.struttura, unita.chiave
    );
    if urn.chars().count() > MAX_URN_LENGTH {
        findings.push(Finding::error(
            "UD-007-003",
            "chiave/numero",
            Message::new("finding-urn-too-long"),
        ));
    }
    let bytes: u64 = unita.files().iter().map(|file| file.size).sum();
    if bytes > account.max_request_bytes() {
        let message = Message::new("finding-over-request-limit")
            .count("max", account.max_request_bytes() / 1_000_000);
        findings.push(Finding::warning("666", "", message));
    }
}

fn check_agid(unita: &Unita, draft: &Draft, findings: &mut Vec<Finding>) {
    documento_agid::check(unita, draft, findings);
    let xsd = draft
        .catalogue
        .tipologia(&unita.tipologia)
        .map_or("", |own| &own.xsd_agid);
    if !xsd.trim().is_empty()
        && !findings.iter().any(Finding::is_error)
        && let (Some(body), Ok(schema)) =
            (documento_agid::body(unita, draft), schemas::compiled(xsd))
    {
        let violations = schema.validate(&body.to_compact());
        findings.extend(
            violations
                .iter()
                .map(|one| schema_finding(one, "PROFNORM-001-003", "agid")),
        );
    }
}

/// What version 1.4 has no place for is reported, never dropped in silence.
fn check_version(unita: &Unita, draft: &Draft, findings: &mut Vec<Finding>) {
    let tipologia = draft.catalogue.tipologia(&unita.tipologia);
    let profile =
        tipologia.and_then(|t| dati::profile_body(&t.profilo_normativo, &unita.profilo_normativo));
    let newer = [
        ("forza/hash", "XSD-011-003", unita.forza.hash),
        (
            "forza/formatoNumero",
            "XSD-011-003",
            unita.forza.formato_numero,
        ),
        ("forza/formatoFile", "XSD-011-003", unita.forza.formato_file),
        ("profiloNormativo", "XSD-006-007", profile.is_some()),
        (
            "agid",
            "XSD-006-007",
            draft.catalogue.profilo_agid(&unita.tipologia)
                != faldone_model::agid::ProfiloAgid::None,
        ),
    ];
    for (path, code, is_used) in newer {
        if is_used && draft.conservatore.parer.unita_version == "1.4" {
            findings.push(Finding::error(
                code,
                path,
                Message::new("finding-needs-version-1-5"),
            ));
        }
    }
}

fn check_fascicolo(record: &Fascicolo, draft: &Draft, findings: &mut Vec<Finding>) {
    let account = &draft.conservatore.parer;
    let is_practice = draft.conservatore.uso == Uso::Pratica;
    if account
        .missing_for_fascicoli()
        .iter()
        .any(|key| !is_practice || *key != "tokenUrl")
    {
        findings.push(Finding::error(
            setup::CODE,
            "",
            Message::new("finding-no-fascicolo-url"),
        ));
    }
    let Some(tipo) = draft.catalogue.tipo_fascicolo(&record.tipo) else {
        return;
    };
    if account.writes_fascicolo_3() && !tipo.has_archivistico() {
        findings.push(Finding::error(
            "FAS_XSD-001-002",
            "tipo",
            Message::new("finding-needs-archival-profile"),
        ));
    }
    let is_otherwise_sound = !findings.iter().any(Finding::is_error);
    let tracciato = &tipo.profilo_specifico;
    let specific = dati::specific_profile(tracciato, &record.specifico);
    for value in specific.iter().flat_map(Element::elements) {
        let at = join("specifico", value.local_name());
        let is_reported = findings
            .iter()
            .any(|one| one.is_error() && is_within(&one.path, &at));
        if value.text().chars().count() > MAX_PROFILE_VALUE_CHARACTERS && !is_reported {
            let message = Message::new("finding-profile-value-too-long")
                .count("max", MAX_PROFILE_VALUE_CHARACTERS);
            findings.push(Finding::error("FAS_PF_SPEC-002-001", at, message));
        }
    }
    // Such a schema still judges the values, under its own root.
    let specific = match dati::has_wrapper_schema(tracciato) {
        true => dati::profile_body(tracciato, &record.specifico),
        false => specific,
    };
    check_block(
        &tipo.profilo_specifico,
        specific,
        "specifico",
        "FAS_PF_SPEC-002-001",
        findings,
    );
    if !is_otherwise_sound {
        return;
    }
    let mut check_profile = |ours: Option<Bundled>, xsd: &str, body: Element, code: &str| {
        let imported = Some(xsd)
            .filter(|xsd| !xsd.trim().is_empty())
            .and_then(|xsd| schemas::compiled(xsd).ok());
        let schemas = ours.map(bundled).into_iter().chain(imported.as_deref());
        let violations = schemas.flat_map(|schema: &Schema| schema.validate(&body.to_compact()));
        findings.extend(violations.map(|violation| schema_finding(&violation, code, "")));
    };
    check_profile(
        Some(Bundled::ProfiloGenerale),
        &tipo.xsd_generale,
        fascicolo::generale(record, draft),
        "FAS_PF_GEN-002-001",
    );
    if tipo.has_archivistico() {
        let body = fascicolo::archivistico(record, draft);
        check_profile(
            Some(Bundled::ProfiloArchivistico),
            &tipo.xsd_archivistico,
            body,
            "FAS_PF_ARCH-002-001",
        );
    }
    if tipo.has_normativo() {
        check_profile(
            None,
            &tipo.xsd_normativo,
            normativo::body(record, draft),
            "FAS_PF_NORM-002-001",
        );
    }
}

fn check_dati(
    tracciato: Option<&Tracciato>,
    values: &Dati,
    owner: &str,
    findings: &mut Vec<Finding>,
) {
    let Some(tracciato) = tracciato else {
        return;
    };
    let at = join(owner, "datiSpecifici");
    for campo in tracciato.active_fields() {
        if matches!(values.get(&campo.nome), Some(Dato::List(items)) if items.len() > 1) {
            findings.push(Finding::error(
                "DATISPEC-002-002",
                join(&at, &campo.nome),
                Message::new("finding-top-level-repeats"),
            ));
        }
    }
    let body = dati::dati_specifici(Some(tracciato), values);
    check_block(tracciato, body, &at, "DATISPEC-003-001", findings);
}

/// Applies the agreed schema, which knows what fields cannot say: patterns, choices, minima.
fn check_block(
    tracciato: &Tracciato,
    body: Option<Element>,
    at: &str,
    code: &str,
    findings: &mut Vec<Finding>,
) {
    let Some(body) = body.filter(|_| !tracciato.xsd.trim().is_empty()) else {
        return;
    };
    let schema = match schemas::compiled(&tracciato.xsd) {
        Ok(schema) => schema,
        Err(problem) => return findings.push(Finding::error(code, at, problem)),
    };
    let reported = findings.len();
    for violation in schema.validate(&body.to_compact()) {
        let path = field_path(&violation, &tracciato.campi, at);
        let is_known = findings[..reported]
            .iter()
            .any(|f| f.is_error() && is_within(&f.path, &path));
        if !is_known {
            findings.push(schema_finding(&violation, code, &path));
        }
    }
}

/// From `/Root/Parte[2]/Nome` to `{at}/Parte/1/Nome`.
fn field_path(violation: &Violation, mut campi: &[Metadato], at: &str) -> String {
    let mut path = at.to_owned();
    for step in violation.path.split('/').skip(2) {
        let (name, position) = step
            .trim_end_matches(']')
            .split_once('[')
            .unwrap_or((step, "1"));
        let Some(campo) = campi.iter().find(|campo| campo.nome == name) else {
            return path;
        };
        path = join(&path, name);
        if campo.ripetibile {
            path = join(
                &path,
                &position
                    .parse::<usize>()
                    .unwrap_or(1)
                    .saturating_sub(1)
                    .to_string(),
            );
        }
        campi = &campo.campi;
    }
    let is_about_text =
        campi.iter().any(|campo| campo.nome == TEXT_KEY) && !violation.kind.is_about_attribute();
    if is_about_text {
        join(&path, TEXT_KEY)
    } else {
        path
    }
}
