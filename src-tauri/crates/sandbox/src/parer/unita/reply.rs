//! `EsitoVersamento`. A check that never ran reads POSITIVO, as at ParER.

use faldone_formats::xml::Element;

use super::Progress;
use super::files::any_signed;
use super::sip::{Component, Documento, Sip};
use crate::parer::call::{Call, restated};
use crate::parer::findings::Findings;

const FORCING_FLAGS: [&str; 6] = [
    "ForzaAccettazione",
    "ForzaConservazione",
    "ForzaCollegamento",
    "ForzaHash",
    "ForzaFormatoNumero",
    "ForzaFormatoFile",
];

pub(super) fn write(call: &Call, progress: &Progress<'_>) -> Element {
    let (findings, sip) = (&progress.findings, progress.sip.as_ref());
    let urn = sip
        .filter(|_| progress.is_stored)
        .map(|sip| sip.key.urn(&call.settings));
    let sip_urn = urn.as_ref().filter(|_| progress.version == "1.5");
    let echo = progress.echo.as_ref().filter(|_| findings.has_errors());
    Element::new("EsitoVersamento")
        .optional("Versione", &progress.version)
        .with_all(sip.map(|sip| {
            Element::leaf(
                "VersioneXMLChiamata",
                sip.root().text_at("Intestazione/Versione"),
            )
        }))
        .with_all(sip_urn.map(|urn| Element::leaf("URNSIP", format!("{urn}:SIP-UD"))))
        .field("DataVersamento", &call.now)
        .with(findings.esito_generale())
        .with_all(findings.further_errors())
        .with_all(findings.further_warnings())
        .with(call_results(findings))
        .with(schema_results(findings))
        .with_all(sip.map(|sip| configuration(call, sip)))
        .with_all(sip.map(|sip| Writer { sip, progress, urn }.unit(call)))
        .with_all(
            progress
                .receipt
                .as_ref()
                .map(|receipt| Element::leaf("RapportoVersamento", receipt)),
        )
        .with_all(echo.map(|xml| Element::leaf("XMLVersamento", xml)))
}

pub(super) fn call_results(findings: &Findings) -> Element {
    Element::new("EsitoChiamataWS")
        .field(
            "VersioneWSCorretta",
            findings.outcome_of(&["UD-001-010", "UD-001-011", "UD-001-013"]),
        )
        .field(
            "CredenzialiOperatore",
            findings.outcome_of(&["UD-001-004", "UD-001-012"]),
        )
        .field("FileAttesiRicevuti", findings.outcome_of(&["WS-CHECK"]))
}

fn schema_results(findings: &Findings) -> Element {
    Element::new("EsitoXSD")
        .field("CodiceEsito", findings.outcome_of(&["XSD-"]))
        .field("ControlloStrutturaXML", findings.outcome_of(&["XSD-001"]))
        .field(
            "UnivocitaIDComponenti",
            findings.outcome_of(&["XSD-002-001"]),
        )
        .field(
            "UnivocitaIDDocumenti",
            findings.outcome_of(&["XSD-002-002"]),
        )
        .field(
            "CorrispondenzaAllegatiDichiarati",
            findings.outcome_of(&["XSD-003"]),
        )
        .field(
            "CorrispondenzaAnnessiDichiarati",
            findings.outcome_of(&["XSD-004"]),
        )
        .field(
            "CorrispondenzaAnnotazioniDichiarate",
            findings.outcome_of(&["XSD-005"]),
        )
}

fn configuration(call: &Call, sip: &Sip) -> Element {
    let checks = &call.settings.checks;
    let switches = [
        ("AbilitaControlloFormato", checks.format.enabled),
        ("AbilitaControlloCollegamento", checks.links.enabled),
        ("AbilitaControlloHash", checks.hash.enabled),
        ("AbilitaControlloFormatoNumero", checks.number.enabled),
        (
            "AccettaControlloFormatoNegativo",
            checks.format.accept_negative,
        ),
        ("AccettaControlloHashNegativo", checks.hash.accept_negative),
        (
            "AccettaControlloFormatoNumeroNegativo",
            checks.number.accept_negative,
        ),
        (
            "AccettaControlloCollegamentiNegativo",
            checks.links.accept_negative,
        ),
        ("DataObbligatorio", checks.data_required),
        ("OggettoObbligatorio", checks.oggetto_required),
        ("AbilitaVerificaFirma", false),
    ];
    let flags = FORCING_FLAGS
        .map(|flag| (flag, sip.option(flag)))
        .into_iter()
        .chain(switches);
    Element::new("Configurazione")
        .field("TipoConservazione", sip.tipo_conservazione())
        .with_all(flags.map(|(name, value)| Element::leaf(name, value.to_string())))
}

struct Writer<'a> {
    sip: &'a Sip,
    progress: &'a Progress<'a>,
    /// Only of a unit that was stored.
    urn: Option<String>,
}

impl Writer<'_> {
    fn unit(&self, call: &Call) -> Element {
        let findings = &self.progress.findings;
        let results = Element::new("EsitoUnitaDocumentaria")
            .field("CodiceEsito", findings.outcome())
            .field("IdentificazioneVersatore", findings.outcome_of(&["UD-001"]))
            .field("UnivocitaChiave", findings.outcome_of(&["UD-002"]))
            .field("VerificaTipologiaUD", findings.outcome_of(&["UD-003"]))
            .field(
                "CorrispondenzaDatiSpecifici",
                findings.outcome_of(&["DATISPEC"]),
            )
            .field("PresenzaUDCollegate", findings.outcome_of(&["UD-004"]))
            .field(
                "VerificaFirmeUnitaDocumentaria",
                findings.outcome_of(&["UD-008"]),
            );
        let documents = |kind: &'static str| {
            let of_kind = self
                .sip
                .documenti
                .iter()
                .filter(move |documento| documento.element.name == kind);
            of_kind.map(|documento| self.document(documento))
        };
        let group = |wrapper, kind| Element::new(wrapper).with_all(documents(kind)).non_empty();
        Element::new("UnitaDocumentaria")
            .with(restated(self.sip.versatore()))
            .with(self.sip.key.element())
            .field("DataVersamento", &call.now)
            .with_all(
                self.urn
                    .as_ref()
                    .map(|_| Element::leaf("StatoConservazione", "IN_ATTESA_SCHED")),
            )
            .field(
                "FirmatoDigitalmente",
                any_signed(&self.progress.files, self.sip.components()).to_string(),
            )
            .with(results)
            .with_all(documents("DocumentoPrincipale"))
            .with_all(group("Allegati", "Allegato"))
            .with_all(group("Annessi", "Annesso"))
            .with_all(group("Annotazioni", "Annotazione"))
    }

    fn outcome_at(&self, place: &str, code_prefix: &str) -> &'static str {
        let findings = &self.progress.findings;
        findings.outcome_where(|found| {
            found.place.starts_with(place) && found.code.starts_with(code_prefix)
        })
    }

    fn document(&self, documento: &Documento) -> Element {
        let results = Element::new("EsitoDocumento")
            .field("CodiceEsito", self.outcome_at(&documento.place, ""))
            .field(
                "VerificaTipoDocumento",
                self.outcome_at(&documento.place, "DOC-001"),
            );
        let components = documento
            .components
            .iter()
            .map(|component| self.component(component));
        Element::new(&documento.element.name)
            .field("ChiaveDoc", format!("{}-{}", self.sip.key, documento.place))
            .field("IDDocumento", documento.id())
            .field("TipoDocumento", documento.type_name())
            .with(results)
            .with(Element::new("Componenti").with_all(components))
    }

    fn component(&self, component: &Component) -> Element {
        let kind = &component.element.name;
        let order = (component.order > 0)
            .then(|| Element::leaf("OrdinePresentazione", component.order.to_string()));
        let mut entry = Element::new(kind)
            .with_all(order)
            .optional("TipoComponente", &component.token("TipoComponente"));
        if let Some(urn) = &self.urn {
            entry = entry.field("URN", format!("{urn}:{}", component.place));
            if let Some(file) = self.progress.files.get(&component.id) {
                entry = entry
                    .field("Hash", file.upload.sha256.to_ascii_uppercase())
                    .field("AlgoritmoHash", "SHA-256")
                    .field("Encoding", "hexBinary")
                    .field("FormatoRappresentazione", file.extension(component))
                    .field("DimensioneFile", file.upload.size.to_string());
            }
        }
        let sub_components = component
            .sub_components
            .iter()
            .map(|sub| self.component(sub));
        entry
            .with(
                Element::new(format!("Esito{kind}"))
                    .field("CodiceEsito", self.outcome_at(&component.place, "")),
            )
            .with_all(
                Element::new("SottoComponenti")
                    .with_all(sub_components)
                    .non_empty(),
            )
    }
}
