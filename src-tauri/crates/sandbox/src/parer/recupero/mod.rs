//! The recovery services: the state of a unit or fascicolo, and a unit's packages.

mod archive;
mod package;
mod reply;

use faldone_formats::xsd::Bundled;

use super::call::{Call, Document, Identity};
use super::findings::{Checked, Finding, Findings, require};
use super::http::{Answer, render};
use super::names::Key;
use super::{store, token};
pub(super) use package::Package;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Wanted {
    UnitState,
    FascicoloState,
    Package(Package),
}

/// The elements of a unit's request that version 1.1 lacks.
const SINCE_1_2: [&str; 4] = [
    "Versatore/Utente",
    "Chiave/IDDocumento",
    "Chiave/OrdinePresentazioneComponente",
    "Chiave/TipoDocumento",
];

/// How far a request has come, which decides the blocks of its reply.
#[derive(Default)]
struct Progress {
    version: String,
    echo: Option<String>,
    request: Option<Document>,
    /// The key that was found, and when it was stored.
    found: Option<(Key, String)>,
    findings: Findings,
}

pub(super) fn answer(call: &Call, wanted: Wanted) -> Answer {
    // Any Authorization header is taken for a token, even beside a good password.
    if call.authorization.is_some() && !token::is_authorised(call) {
        return Answer::unauthorised();
    }
    let mut progress = Progress::default();
    match recover(call, wanted, &mut progress) {
        Ok(Some(package)) => return package,
        Ok(None) => {}
        Err(found) => progress.findings.note(Err(found)),
    }
    Answer::xml(
        render(reply::write(call, wanted, &progress)),
        &progress.findings,
    )
}

/// `None` when the answer is a state.
fn recover(call: &Call, wanted: Wanted, progress: &mut Progress) -> Checked<Option<Answer>> {
    let identity = if call.authorization.is_some() {
        Identity::Token
    } else {
        Identity::Password
    };
    let (versions, schema, root_name): (&[&str], _, _) = match wanted {
        Wanted::FascicoloState => (&["1.0"], Bundled::RecuperoFascicolo, "RecuperoFascicolo"),
        _ => (&["1.1", "1.2", "1.3"], Bundled::Recupero, "Recupero"),
    };
    let fields = call.fields(identity, "WS-CHECK")?;
    progress.version.clone_from(&fields.version);
    call.admit(&fields, versions)?;
    progress.echo = Some(fields.xml.clone());
    let request = Document::read(
        &fields.xml,
        schema,
        root_name,
        ["XSD-001-002", "XSD-001-001"],
    )?;
    let request = &*progress.request.insert(request);
    check_request(call, request, &fields.version)?;

    let key = Key::read(request.required("Chiave"));
    if wanted == Wanted::FascicoloState {
        let fascicolo = store::fascicolo(&call.dir, &key)?.ok_or_else(|| {
            Finding::new(
                "RECFAS-001-002",
                format!("Il fascicolo {key} non è stato versato"),
            )
        })?;
        progress.found = Some((key, fascicolo.stored_at));
        return Ok(None);
    }
    for name in ["Numero", "Anno", "TipoRegistro"] {
        let is_given = request.required("Chiave").child(name).is_some();
        require(is_given, "UD-007-001", format!("Nella chiave manca {name}"))?;
    }
    let unit = store::unit(&call.dir, &key)?
        .ok_or_else(|| Finding::new("UD-005-001", format!("L'unità {key} non è stata versata")))?;
    if let Wanted::Package(kind) = wanted {
        return package::build(call, request, &key, &unit, kind).map(Some);
    }
    progress.found = Some((key, unit.stored_at));
    Ok(None)
}

fn check_request(call: &Call, request: &Document, version: &str) -> Checked {
    let (root, versatore) = (&request.root, request.required("Versatore"));
    require(
        root.text_at("Versione") == version,
        "UD-001-013",
        "Versione differisce dal campo VERSIONE",
    )?;
    call.check_user(versatore, "UD-001-005")?;
    let gates = SINCE_1_2
        .map(|path| (path, "1.2"))
        .into_iter()
        .chain([("Parametri", "1.3")]);
    for (path, since) in gates {
        let is_allowed = version >= since || root.at(path).is_none();
        require(
            is_allowed,
            "XSD-011-003",
            format!("{path} non è ammesso nella versione {version}"),
        )?;
    }
    let is_imitated = root.at("Chiave/Urn").is_none() && !request.flag("Parametri/FileSbustato");
    require(
        is_imitated,
        "666",
        "Il ParER di prova non offre Urn e FileSbustato",
    )?;
    call.check_producer(versatore, ["UD-001-001", "UD-001-002", "UD-001-003"])
}
