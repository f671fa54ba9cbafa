//! AgID's Allegato 5 for a document: a unit's profilo normativo, as a documento informatico or a
//! documento amministrativo informatico.

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use faldone_formats::xml::Element;
use faldone_model::agid::{ProfiloAgid, is_reserved};
use faldone_model::soggetto::TipoSoggetto;
use faldone_model::value::date_text;
use faldone_model::{Componente, Documento, Finding, Message, Ruolo, Soggetto, Unita};

use super::unita::places;
use crate::Draft;
use crate::agid::{FORMAZIONI, identity};

/// None for a tipologia that does not ask for it.
pub(crate) fn body(unita: &Unita, draft: &Draft) -> Option<Element> {
    let profile = draft.catalogue.profilo_agid(&unita.tipologia);
    let root = match profile {
        ProfiloAgid::None => return None,
        ProfiloAgid::Informatico => "DocumentoInformatico",
        ProfiloAgid::Amministrativo => "DocumentoAmministrativoInformatico",
    };
    let (agid, none) = (&unita.agid, Componente::default());
    let main = unita
        .documenti
        .first()
        .and_then(first_file)
        .unwrap_or(&none);
    let formazione = FORMAZIONI
        .iter()
        .find(|(ours, _)| *ours == agid.formazione.trim());
    let roles = std::iter::once(registrar(profile, draft)).chain(agid.soggetti.iter().map(role));
    let places = places(unita, draft.filed_in);
    let classification = places
        .first()
        .and_then(|place| draft.catalogue.voce(&place.classifica));
    let classification = classification.map(|voce| {
        Element::new("Classificazione")
            .field("IndiceDiClassificazione", voce.codice.trim())
            .field("Descrizione", voce.descrizione.trim())
    });
    let fascicoli = places
        .iter()
        .map(|place| place.fascicolo.identificativo.trim());
    let fascicoli = fascicoli.filter(|id| !id.is_empty()).map(|id| {
        Element::new("TipoAgg")
            .field("TipoAggregazione", "Fascicolo")
            .field("IdAggregazione", id)
    });
    let body = Element::new(root)
        .with(identifier(main, &unita.chiave.to_string()))
        .field(
            "ModalitaDiFormazione",
            formazione.map_or("", |(_, text)| text),
        )
        .field("TipologiaDocumentale", unita.tipologia.trim())
        .with(registration(unita, draft))
        .with(Element::new("Soggetti").with_all(roles))
        .with(Element::new("ChiaveDescrittiva").field("Oggetto", unita.oggetto.trim()))
        .with(attachments(unita))
        .with_all(classification)
        .field(
            "Riservato",
            is_reserved(agid.level(draft.filed_in.first())).to_string(),
        )
        .with(Element::new("IdentificativoDelFormato").field("Formato", main.formato.trim()))
        .with(verification(unita, main))
        .with(Element::new("Agg").with_all(fascicoli))
        .field("NomeDelDocumento", main.nome.trim())
        .field("VersioneDelDocumento", "1");
    Some(body)
}

/// What the profile needs from outside the unit: from the body, and from the fascicolo.
pub(crate) fn check(unita: &Unita, draft: &Draft, findings: &mut Vec<Finding>) {
    let profile = draft.catalogue.profilo_agid(&unita.tipologia);
    let (places, ente) = (places(unita, draft.filed_in), draft.ente);
    let is_filed = places
        .iter()
        .any(|place| !place.fascicolo.identificativo.trim().is_empty())
        && places
            .first()
            .is_some_and(|main| draft.catalogue.voce(&main.classifica).is_some());
    let is_known = [&ente.codice_ipa, &ente.codice_aoo, &ente.pec]
        .iter()
        .all(|own| !own.trim().is_empty());
    let has_files = unita
        .documenti
        .iter()
        .filter(|one| one.ruolo <= Ruolo::Allegato)
        .all(|one| first_file(one).is_some());
    let is_administrative = profile == ProfiloAgid::Amministrativo;
    for (is_wrong, path, id) in [
        (
            unita.agid.level(draft.filed_in.first()).is_empty(),
            "agid/riservatezza",
            "finding-agid-riservatezza",
        ),
        (!has_files, "", "finding-agid-file"),
        (
            is_administrative && !is_filed,
            "fascicoli",
            "finding-agid-fascicolo",
        ),
        (is_administrative && !is_known, "", "finding-agid-ente"),
    ] {
        if is_wrong && profile != ProfiloAgid::None {
            findings.push(Finding::error("PROFNORM-001-003", path, Message::new(id)));
        }
    }
}

fn first_file(documento: &Documento) -> Option<&Componente> {
    documento.componenti.iter().find(|one| one.file.is_some())
}

fn identifier(componente: &Componente, id: &str) -> Element {
    let sha256 = componente.file.as_ref().map_or("", |file| &file.sha256);
    let impronta = Element::new("ImprontaCrittograficaDelDocumento")
        .field(
            "Impronta",
            BASE64_STANDARD.encode(hex::decode(sha256).unwrap_or_default()),
        )
        .field("Algoritmo", "SHA-256");
    Element::new("IdDoc")
        .with(impronta)
        .field("Identificativo", id)
}

fn registration(unita: &Unita, draft: &Draft) -> Element {
    let (key, date) = (unita.chiave.normalised(), date_text(&unita.data));
    let registro = match draft
        .catalogue
        .registro(&key.registro)
        .is_some_and(|own| own.is_protocollo())
    {
        true => Element::new("ProtocolloOrdinario_ProtocolloEmergenza")
            .field("TipoRegistro", r"ProtocolloOrdinario\ProtocolloEmergenza")
            .field("DataProtocollazioneDocumento", date)
            .field("NumeroProtocolloDocumento", format!("{:0>7}", key.numero)),
        false => Element::new("Repertorio_Registro")
            .field("TipoRegistro", r"Repertorio\Registro")
            .field("DataRegistrazioneDocumento", date)
            .field("NumeroRegistrazioneDocumento", key.numero),
    };
    Element::new("DatiDiRegistrazione")
        .field("TipologiaDiFlusso", unita.agid.flusso.trim())
        .with(Element::new("TipoRegistro").with(registro.field("CodiceRegistro", key.registro)))
}

fn in_role(element: &str, fixed: &str, soggetto: &Soggetto) -> Element {
    Element::new("Ruolo").with(
        Element::new(element)
            .field("TipoRuolo", fixed)
            .with(identity(soggetto)),
    )
}

/// The schema of a documento informatico has no place for an administration in this role.
fn registrar(profile: ProfiloAgid, draft: &Draft) -> Element {
    let mut body = draft.ente.as_titolare();
    if profile == ProfiloAgid::Amministrativo {
        let fixed = "Amministrazione Che Effettua La Registrazione";
        return in_role("AmministrazioneCheEffettuaLaRegistrazione", fixed, &body);
    }
    body.tipo = TipoSoggetto::Pg;
    in_role(
        "SoggettoCheEffettuaLaRegistrazione",
        "Soggetto Che Effettua La Registrazione",
        &body,
    )
}

fn role(soggetto: &Soggetto) -> Element {
    let element = soggetto.ruolo.trim();
    let fixed = match element {
        "ResponsabileGestioneDocumentale" => "Responsabile della Gestione Documentale",
        "ResponsabileServizioProtocollo" => "Responsabile del Servizio di Protocollo",
        same => same,
    };
    in_role(element, fixed, soggetto)
}

fn attachments(unita: &Unita) -> Element {
    let allegati = unita
        .documenti
        .iter()
        .filter(|one| one.ruolo == Ruolo::Allegato);
    let entries = Vec::from_iter(allegati.filter_map(|documento| {
        let file = first_file(documento)?;
        let described = Some(documento.descrizione.trim()).filter(|text| !text.is_empty());
        let entry = Element::new("IndiceAllegati").with(identifier(file, &documento.id));
        Some(entry.field("Descrizione", described.unwrap_or(file.nome.trim())))
    }));
    Element::new("Allegati")
        .field("NumeroAllegati", entries.len().to_string())
        .with_all(entries)
}

fn verification(unita: &Unita, main: &Componente) -> Element {
    let files = || {
        std::iter::once(main)
            .chain(&main.sottocomponenti)
            .filter_map(|one| one.file.as_ref())
    };
    let is_stamp = |format: &str| format.ends_with("TSR") || format.ends_with("TSD");
    let is_signed = files().any(|file| file.signed && file.format != "TSR");
    let is_marked = unita.agid.marcato || files().any(|file| is_stamp(&file.format));
    Element::new("Verifica")
        .field("FirmatoDigitalmente", is_signed.to_string())
        .field(
            "SigillatoElettronicamente",
            unita.agid.sigillato.to_string(),
        )
        .field("MarcaturaTemporale", is_marked.to_string())
        .field(
            "ConformitaCopieImmagineSuSupportoInformatico",
            unita.agid.copia_conforme.to_string(),
        )
}
