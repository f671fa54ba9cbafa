//! The recovery services: the state and the packages of a unit or a fascicolo.

mod aip;
mod archive;
mod package;
mod reply;
mod sincro;

use faldone_formats::xsd::Bundled;

use super::call::{Call, Document};
use super::findings::{Checked, Finding, Findings, require};
use super::http::{Answer, render};
use super::names::Key;
use super::{states, store, token};
pub(super) use package::Package;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Wanted {
    UnitState,
    FascicoloState,
    FascicoloAip,
    Package(Package),
}

impl Wanted {
    fn is_of_fascicolo(self) -> bool {
        matches!(self, Self::FascicoloState | Self::FascicoloAip)
    }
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
    /// The key that was found, and its state.
    found: Option<(Key, String)>,
    /// Unknown once it is annulled.
    stored_at: Option<String>,
    findings: Findings,
}

pub(super) fn answer(call: &Call, wanted: Wanted) -> Answer {
    if wanted != Wanted::FascicoloAip && call.authorization.is_some() && !token::is_authorised(call)
    {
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
    // No token is read on the path of a fascicolo's AIP.
    let identity = call.identity(wanted != Wanted::FascicoloAip, true);
    let (versions, schema, root_name): (&[&str], _, _) = match wanted {
        _ if wanted.is_of_fascicolo() => {
            (&["1.0"], Bundled::RecuperoFascicolo, "RecuperoFascicolo")
        }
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
    for name in ["Numero", "Anno", "TipoRegistro"] {
        let is_given = wanted.is_of_fascicolo() || request.required("Chiave").child(name).is_some();
        require(is_given, "UD-007-001", format!("Nella chiave manca {name}"))?;
    }
    let (unknown, stored_at) = match wanted {
        Wanted::FascicoloAip => return aip::of_fascicolo(call, &key).map(Some),
        Wanted::Package(kind) => {
            states::of_live(call, &key, "UD-005-001")?;
            let unit = store::required_unit(&call.dir, &key)?;
            return package::build(call, request, &key, &unit, kind).map(Some);
        }
        Wanted::UnitState => (
            "UD-005-001",
            store::unit(&call.dir, &key)?.map(|unit| unit.stored_at),
        ),
        Wanted::FascicoloState => ("RECFAS-001-002", None),
    };
    // Only the two state services see a record that was annulled.
    let state = states::of(call, &key)
        .ok_or_else(|| Finding::new(unknown, format!("La chiave {key} non è stata versata")))?;
    progress.found = Some((key, state));
    progress.stored_at = stored_at;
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
