//! AggiuntaAllegatiSync: one more document for a stored unit.

use std::fs;

use faldone_formats::xml::Element;
use faldone_formats::xsd::Bundled;

use super::sip::Sip;
use super::{Progress, VERSIONS, documents, files, header, receipt, reply, summary};
use crate::parer::call::{Call, Document, Identity, require_unique};
use crate::parer::findings::{Checked, Finding, require};
use crate::parer::http::{Answer, render};
use crate::parer::names::Key;
use crate::parer::{states, store};

pub(in crate::parer) fn answer(call: &Call) -> Answer {
    let mut progress = Progress::default();
    let added = add(call, &mut progress);
    progress.findings.note(added);
    Answer::xml(render(write(call, &progress)), &progress.findings)
}

fn add<'a>(call: &'a Call, progress: &mut Progress<'a>) -> Checked {
    let fields = call.fields(Identity::Password, "666")?;
    progress.version.clone_from(&fields.version);
    call.admit(&fields, &VERSIONS)?;
    let codes = ["XSD-001-002", "XSD-001-001"];
    let document = Document::read(&fields.xml, Bundled::UnitaSip, "UnitaDocAggAllegati", codes)?;
    header::check_caller(call, &document, "Intestazione", &fields.version)?;
    let knows_force = fields.version == "1.5"
        || document
            .root
            .at("Configurazione/ForzaAggiuntaDocumento")
            .is_none();
    require(
        knows_force,
        "XSD-011-003",
        "ForzaAggiuntaDocumento richiede la versione 1.5",
    )?;

    let _lock = states::lock(&call.dir)?;
    let key = Key::read(document.required("Intestazione/Chiave"));
    let state = states::of_live(call, &key, "UD-005-001")?;
    let mut unit = store::required_unit(&call.dir, &key)?;
    let sip = &Sip::added(document.with_agreed_flags("Configurazione", call), &unit);
    require_unique(
        sip.components().map(|component| &component.id),
        "XSD-002-001",
        "L'ID",
    )?;
    let Some(documento) = sip.documenti.first() else {
        return Err(Finding::new("XSD-001-001", "Manca il documento"));
    };
    let is_open = state != "IN_ARCHIVIO" || sip.option("ForzaAggiuntaDocumento");
    require(is_open, "UD-013-001", "L'unità è in archivio")?;
    let folder = store::folder(&call.dir, &key);
    if let Some(position) = unit
        .documents
        .iter()
        .position(|(id, _)| *id == documento.id())
    {
        let own = folder
            .join(store::addition(&format!("DOC{:05}", position + 1)))
            .join(store::RECEIPT);
        progress.receipt =
            Some(call.earlier_receipt(fs::read_to_string(own).unwrap_or(unit.receipt)));
        return Err(call.duplicate("DOC-008-001", "Il documento è già nell'unità"));
    }

    documents::check(
        call,
        sip,
        header::tipologia_named(call, &unit.tipologia)?,
        &mut progress.findings,
    );
    if progress.findings.has_errors() {
        return Ok(());
    }
    progress.files = files::receive(sip, fields.rest)?;
    files::check(call, sip, &progress.files, &mut progress.findings)?;
    if progress.findings.has_errors() || sip.option("SimulaSalvataggioDatiInDB") {
        return Ok(());
    }

    let canonical = sip.document.canonical()?;
    let receipt = receipt::write(call, sip, progress, &canonical);
    let added = summary(call, sip, &progress.files);
    store::write_papers(
        &folder.join(store::addition(&documento.place)),
        &canonical,
        &receipt,
    )?;
    for file in &added.files {
        if let Some(received) = progress.files.get(&file.id) {
            store::move_to(&received.upload.path, &folder.join(&file.path))?;
        }
    }
    unit.documents.extend(added.documents);
    unit.files.extend(added.files);
    unit.additions.push(documento.place.clone());
    store::rewrite(&folder, unit)?;
    progress.receipt = Some(receipt);
    Ok(())
}

fn write(call: &Call, progress: &Progress<'_>) -> Element {
    let findings = &progress.findings;
    Element::new("EsitoVersAggAllegati")
        .optional("Versione", &progress.version)
        .field("DataVersamento", &call.now)
        .with(findings.esito_generale())
        .with_all(findings.further_errors())
        .with_all(findings.further_warnings())
        .with(reply::call_results(findings))
        .with(Element::new("EsitoXSD").field("CodiceEsito", findings.outcome_of(&["XSD-"])))
        .optional(
            "RapportoVersamento",
            progress.receipt.as_deref().unwrap_or_default(),
        )
}
