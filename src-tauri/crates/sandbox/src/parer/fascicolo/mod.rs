//! The submission of a fascicolo, in version 2.0 or 3.0.

mod content;
mod context;
mod general;
mod reply;

use faldone_formats::xml::Element;
use faldone_formats::xsd::{Bundled, bundled};

use super::agreed::{self, ProfileCodes};
use super::call::{Call, Document, Identity, same_name, token_at};
use super::findings::{Checked, Finding, Findings, require};
use super::http::{Answer, render};
use super::names::Key;
use super::store::{self, Papers, StoredFascicolo};
use super::{FascicoloType, token};
use content::Listed;
use general::General;

const ARCHIVISTICO: ProfileCodes = ProfileCodes {
    element: "ProfiloArchivistico",
    missing: "FAS_PF_ARCH-001-004",
    unexpected: "FAS_PF_ARCH-001-003",
    unknown_version: "FAS_PF_ARCH-001-002",
    invalid: "FAS_PF_ARCH-002-001",
};
const SPECIFICO: ProfileCodes = ProfileCodes {
    element: "ProfiloSpecifico",
    missing: "FAS_PF_SPEC-001-001",
    unexpected: "FAS_PF_SPEC-001-004",
    unknown_version: "FAS_PF_SPEC-001-002",
    invalid: "FAS_PF_SPEC-002-001",
};
const NORMATIVO: ProfileCodes = ProfileCodes {
    element: "ProfiloNormativo",
    missing: "FAS_PF_NORM-001-001",
    unexpected: "FAS_PF_NORM-001-004",
    unknown_version: "FAS_PF_NORM-001-002",
    invalid: "FAS_PF_NORM-002-001",
};
const GENERALE: ProfileCodes = ProfileCodes {
    element: "ProfiloGenerale",
    missing: general::INVALID,
    unexpected: "FAS_PF_GEN-001-002",
    unknown_version: "FAS_PF_GEN-001-002",
    invalid: general::INVALID,
};

/// How far a submission has come, which decides the blocks of its reply.
#[derive(Default)]
struct Progress {
    /// That of the service which was called.
    version: &'static str,
    echo: Option<String>,
    sip: Option<Document>,
    general: Option<General>,
    listed: Option<Listed>,
    earlier_receipt: Option<String>,
    findings: Findings,
}

pub(super) fn answer(call: &Call, version: &'static str, identity: Identity) -> Answer {
    if identity == Identity::Token && !token::is_authorised(call) {
        return Answer::unauthorised();
    }
    let mut progress = Progress {
        version,
        ..Progress::default()
    };
    let submitted = submit(call, identity, &mut progress);
    progress.findings.note(submitted);
    let is_bad_request = version == "3.0" && progress.findings.code().starts_with("FAS_XSD");
    Answer::xml(render(reply::write(call, &progress)), &progress.findings)
        .with_status(if is_bad_request { 400 } else { 200 })
}

fn submit(call: &Call, identity: Identity, progress: &mut Progress) -> Checked {
    let fields = call.fields(identity, "666")?;
    progress.echo = Some(fields.xml.clone());
    let codes = ["FAS_XSD-001-001", "FAS_XSD-001-002"];
    let sip = Document::read(
        &fields.xml,
        Bundled::FascicoloSip,
        "IndiceSIPFascicolo",
        codes,
    )?;
    let sip = sip.with_agreed_flags("Parametri", call);
    require(
        progress.version != "1.1",
        "FAS_CONFIG-003-002",
        "Qui c'è la versione 1, che il ParER di prova non imita",
    )?;
    let has_profile = progress.version == "2.0" || sip.root.child("ProfiloArchivistico").is_some();
    require(has_profile, "FAS_XSD-001-002", "Manca ProfiloArchivistico")?;
    let is_served = fields.version == progress.version;
    require(
        is_served,
        "FAS_CONFIG-003-002",
        format!("È accettata solo la versione {}", progress.version),
    )?;
    call.log_in(&fields, "FAS_CONFIG-002-003")?;
    let sip = &*progress.sip.insert(sip);
    let key = key_of(sip);
    let known_type = check_header(call, sip, &key, &fields.version)?;

    if let Some(earlier) = store::fascicolo(&call.dir, &key)? {
        let returns_receipt = call.settings.checks.duplicate_fascicolo_returns_receipt;
        progress.earlier_receipt = returns_receipt.then(|| call.earlier_receipt(earlier.receipt));
        progress.echo = None;
        return Err(Finding::new(
            "FASC-001-001",
            format!("Il fascicolo {key} è già stato versato"),
        ));
    }
    let is_final = token_at(&sip.root, "Parametri/TipoConservazione") == "IN_ARCHIVIO";
    require(
        is_final,
        "FAS_PF_GEN-003-010",
        "È ammessa solo la conservazione IN_ARCHIVIO",
    )?;

    let (root, findings) = (&sip.root, &mut progress.findings);
    let archival = bundled_profile(
        root,
        &known_type.profilo_archivistico,
        &ARCHIVISTICO,
        Bundled::ProfiloArchivistico,
        findings,
    );
    findings.note(agreed::check_specific_profile(
        root,
        &known_type.profilo_specifico,
        &SPECIFICO,
    ));
    findings.note(agreed::check_profile(
        root,
        &known_type.profilo_normativo,
        &NORMATIVO,
    ));
    progress.listed = Some(content::check(call, sip, findings));
    let general = bundled_profile(
        root,
        &known_type.profilo_generale,
        &GENERALE,
        Bundled::ProfiloGenerale,
        findings,
    );
    general::check_names(root, findings);
    progress.general =
        general.map(|body| general::check(call, body, archival, progress.version, findings));
    context::check(call, sip, known_type, archival, findings);
    if findings.has_errors() || is_dry_run(sip) {
        return Ok(());
    }

    let canonical = sip.canonical()?;
    let receipt = render(reply::write(call, progress));
    let summary = StoredFascicolo {
        anno: key.anno,
        numero: key.numero.clone(),
        urn: key.urn(&call.settings),
        stored_at: call.now.clone(),
        sip: String::new(),
        receipt: String::new(),
    };
    let papers = Papers {
        received: fields.xml_bytes,
        canonical: &canonical,
        receipt: &receipt,
        reply: &receipt,
    };
    Ok(store::commit(&call.dir, &key, &summary, &papers, &[])?)
}

fn key_of(sip: &Document) -> Key {
    Key::read(sip.required("Intestazione/Chiave"))
}

fn is_dry_run(sip: &Document) -> bool {
    sip.flag("Parametri/SimulaSalvataggioDatiInDB")
}

fn check_header<'a>(
    call: &'a Call,
    sip: &Document,
    key: &Key,
    version: &str,
) -> Checked<&'a FascicoloType> {
    let versatore = sip.required("Intestazione/Versatore");

    call.check_user(versatore, "FAS_CONFIG-002-001")?;
    let same_version = sip.root.text_at("Parametri/VersioneIndiceSIPFascicolo") == version;
    require(
        same_version,
        "FAS_CONFIG-003-003",
        "VersioneIndiceSIPFascicolo differisce dal campo VERSIONE",
    )?;
    call.check_producer(
        versatore,
        [
            "FAS_CONFIG-001-001",
            "FAS_CONFIG-001-002",
            "FAS_CONFIG-001-003",
        ],
    )?;
    let has_producer = sip.root.at("Intestazione/SoggettoProduttore").is_some();
    require(
        !has_producer,
        "FAS_CONFIG-004-003",
        "SoggettoProduttore non è gestito",
    )?;

    let name = token_at(&sip.root, "Intestazione/TipoFascicolo");
    let known = call
        .settings
        .fascicolo_types
        .iter()
        .find(|known| same_name(&known.name, &name));
    let known = known.ok_or_else(|| {
        Finding::new("FASC-002-001", format!("Tipo fascicolo {name} sconosciuto"))
    })?;
    agreed::check_year(key.anno, known.first_year, known.last_year, "FASC-002-003")?;
    Ok(known)
}

/// The body of a profile, if it is present and valid.
fn bundled_profile<'a>(
    root: &'a Element,
    versions: &[String],
    codes: &ProfileCodes,
    schema: Bundled,
    findings: &mut Findings,
) -> Option<&'a Element> {
    let checked =
        agreed::profile(root, &Vec::from_iter(versions), codes).and_then(|profile| match profile {
            Some((_, body)) => agreed::validate(bundled(schema), &body.to_compact())
                .map(|()| Some(body))
                .map_err(|detail| Finding::new(codes.invalid, detail)),
            None => Ok(None),
        });
    checked.unwrap_or_else(|found| {
        findings.note(Err(found));
        None
    })
}
