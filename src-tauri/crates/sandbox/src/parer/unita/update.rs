//! AggiornamentoUnitaDocumentariaSync: new metadata for a stored unit.

use faldone_formats::digest::sha256_hex;
use faldone_formats::xml::Element;

use super::header;
use super::sip::DOCUMENT_PATHS;
use crate::parer::call::{Call, Document, Identity, restated, same_name, token_at};
use crate::parer::findings::{Checked, Findings, POSITIVO, require};
use crate::parer::http::{Answer, render};
use crate::parer::names::Key;
use crate::parer::{StoredUnit, agreed, states, store};

const VERSION: &str = "1.5";
const HEADER: &str = "UnitaDocumentaria/Intestazione";

pub(in crate::parer) fn answer(call: &Call) -> Answer {
    let (mut request, mut findings) = (None, Findings::default());
    let reply = update(call, &mut request).unwrap_or_else(|found| {
        let error = Element::new("Errore")
            .field("Codice", found.code)
            .field("Messaggio", &found.message);
        let failed = Element::new("ControlloFallito")
            .field("TipoControllo", "Richiesta")
            .with(error);
        findings.note(Err(found));
        let outcome = Element::new("EsitoGenerale")
            .field("CodiceEsito", findings.outcome())
            .with(failed);
        let unit = request
            .as_ref()
            .map(|request| unit_block(request, findings.outcome(), None));
        enclosed(
            call,
            "",
            Element::new("EsitoNegativoAggiornamento")
                .with(outcome)
                .with_all(unit),
        )
    });
    Answer::xml(reply, &findings)
}

/// Gives the reply, which is also the rapporto.
fn update(call: &Call, read: &mut Option<Document>) -> Checked<String> {
    let fields = call.fields(Identity::Password, "666")?;
    call.admit(&fields, &[VERSION])?;
    let request = Document::parse(
        &fields.xml,
        "IndiceSIPAggiornamentoUnitaDocumentaria",
        ["XSD-001-002"; 2],
    )?;
    header::check_caller(call, &request, HEADER, VERSION)?;
    let request = &*read.insert(request);

    let _lock = states::lock(&call.dir)?;
    let key = Key::read(request.required(&format!("{HEADER}/Chiave")));
    let state = states::of_live(call, &key, "UD-005-001")?;
    let mut unit = store::required_unit(&call.dir, &key)?;
    let canonical = request.canonical()?;
    let hash = sha256_hex(canonical.as_bytes());
    require(
        unit.updates.last() != Some(&hash),
        "UD-015-002",
        "L'aggiornamento è uguale all'ultimo",
    )?;
    let is_open = match state.as_str() {
        "IN_ARCHIVIO" => request.flag("ParametriAggiornamento/ForzaAggiornamento"),
        state => !["AIP_DA_GENERARE", "VERSAMENTO_IN_ARCHIVIO", "IN_CUSTODIA"].contains(&state),
    };
    require(
        is_open,
        "UD-013-003",
        format!("Lo stato {state} non consente aggiornamenti"),
    )?;
    check_metadata(call, request, &unit)?;

    unit.updates.push(hash);
    let number = unit.updates.len();
    let urn = format!("{}:AGG_MD{number:05}", unit.urn);
    let submission = Element::new("SIP")
        .field("URNSIP", format!("{urn}:SIP-AGG_MD"))
        .field("URNIndiceSIP", format!("{urn}:IndiceSIP"))
        .field("DataVersamento", &call.now);
    let receipt = Element::new("RapportoVersamento")
        .field("VersioneRapportoVersamento", VERSION)
        .field("IdentificativoRapportoVersamento", format!("{urn}:RdV"))
        .field("DataRapportoVersamento", &call.now)
        .with(submission)
        .with(Element::new("EsitoGenerale").field("CodiceEsito", POSITIVO))
        .with(checks(
            "ControlliGenerali",
            "Versione, credenziali e versatore",
            POSITIVO,
        ))
        .with(Element::new("ParametriAggiornamento").field("TipoAggiornamento", "METADATI"))
        .with(unit_block(request, POSITIVO, Some(number)));
    let reply = enclosed(call, &format!("{urn}:SIP-AGG_MD"), receipt);
    let folder = store::folder(&call.dir, &key);
    store::write_papers(&folder.join(store::update(number)), &canonical, &reply)?;
    store::rewrite(&folder, unit)?;
    Ok(reply)
}

fn check_metadata(call: &Call, request: &Document, unit: &StoredUnit) -> Checked {
    let root = request.required("UnitaDocumentaria");
    let named = token_at(root, "Intestazione/TipologiaUnitaDocumentaria");
    require(
        same_name(&named, &unit.tipologia),
        "UD-015-001",
        "La tipologia non può cambiare",
    )?;
    let tipologia = header::tipologia_named(call, &named)?;
    if root.child("ProfiloUnitaDocumentaria").is_some() {
        header::check_description(call, root)?;
    }
    if root.child("DatiSpecifici").is_some() {
        agreed::check_dati_specifici(root, &tipologia.dati_specifici)?;
    }
    for document in DOCUMENT_PATHS.iter().flat_map(|path| root.all(path)) {
        let id = document.text_at("IDDocumento");
        let is_held = unit.documents.iter().any(|(known, _)| *known == id);
        require(
            is_held,
            "UD-016-001",
            format!("L'unità non ha il documento {id}"),
        )?;
    }
    // An update ignores `ForzaCollegamento`.
    for key in root
        .all("DocumentiCollegati/DocumentoCollegato/ChiaveCollegamento")
        .into_iter()
        .map(Key::read)
    {
        let is_allowed = !call.settings.checks.links.enabled || store::holds(&call.dir, &key);
        require(
            is_allowed,
            "UD-016-003",
            format!("L'unità collegata {key} non è stata versata"),
        )?;
    }
    Ok(())
}

fn unit_block(request: &Document, outcome: &str, number: Option<usize>) -> Element {
    let header = request.required(HEADER);
    let key = Element::new("Chiave")
        .field("Registro", header.text_at("Chiave/TipoRegistro"))
        .field("Anno", header.text_at("Chiave/Anno"))
        .field("Numero", header.text_at("Chiave/Numero"));
    Element::new("UnitaDocumentaria")
        .with_all(header.child("Versatore").map(restated))
        .with(key)
        .field(
            "TipologiaUnitaDocumentaria",
            header.text_at("TipologiaUnitaDocumentaria"),
        )
        .with_all(
            number.map(|number| Element::leaf("ProgressivoAggiornamento", number.to_string())),
        )
        .with(checks(
            "ControlliUnitaDocumentaria",
            "Stato e metadati dell'unità",
            outcome,
        ))
}

fn checks(wrapper: &str, name: &str, outcome: &str) -> Element {
    Element::new(wrapper).with(
        Element::new("Controllo")
            .field("TipoControllo", name)
            .field("Esito", outcome),
    )
}

fn enclosed(call: &Call, urn: &str, body: Element) -> String {
    let reply = Element::new("EsitoAggiornamento")
        .field("VersioneEsitoAggiornamento", VERSION)
        .field("VersioneIndiceSIPAggiornamento", VERSION)
        .field("URNSIP", urn)
        .field("DataEsitoAggiornamento", &call.now);
    render(reply.with(body))
}
