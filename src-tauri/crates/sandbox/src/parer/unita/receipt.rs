//! The rapporto di versamento of a unit.

use faldone_formats::digest::sha256_hex;
use faldone_formats::xml::Element;

use super::Progress;
use super::files::{Files, any_signed};
use super::sip::{Component, Documento, Sip};
use crate::parer::Fault;
use crate::parer::call::{Call, restated};

struct Writer<'a> {
    sip: &'a Sip,
    files: &'a Files<'a>,
    urn: String,
    is_1_5: bool,
    /// The component whose hash a fault misstates.
    misstated: Option<&'a str>,
}

pub(super) fn write(call: &Call, sip: &Sip, progress: &Progress<'_>, canonical: &str) -> String {
    let first_file = sip.components().find(|component| component.is_file());
    let writer = Writer {
        sip,
        files: &progress.files,
        urn: sip.key.urn(&call.settings),
        is_1_5: progress.version == "1.5",
        misstated: first_file
            .map(|component| component.id.as_str())
            .filter(|_| call.fault == Some(Fault::WrongFileHash)),
    };
    let (urn, kind) = match sip.documenti.first().filter(|_| sip.added_to.is_some()) {
        Some(added) => (
            format!("{}:{}", writer.urn, added.place),
            "SIP-AGGIUNTA_DOC",
        ),
        None => (writer.urn.clone(), "SIP-UD"),
    };
    let index_hash = stated(
        sha256_hex(canonical.as_bytes()),
        call.fault == Some(Fault::WrongIndexHash),
    );
    let unit = Element::new("UnitaDocumentaria")
        .with(sip.key.element())
        .field("TipologiaUnitaDocumentaria", sip.tipologia())
        .with_all(
            sip.documenti
                .iter()
                .map(|documento| writer.document(documento)),
        );
    let submission = Element::new("SIP")
        .with_all(
            writer
                .is_1_5
                .then(|| Element::leaf("URNSIP", format!("{urn}:{kind}"))),
        )
        .field("URNIndiceSIP", format!("{urn}:IndiceSIP"))
        .field("HashIndiceSIP", index_hash)
        .field("AlgoritmoHashIndiceSIP", "SHA-256")
        .field("EncodingHashIndiceSIP", "hexBinary")
        .field("DataVersamento", &call.now)
        .with(unit);
    Element::new("RapportoVersamento")
        .field("Versione", "1.0")
        .field("URNRapportoVersamento", format!("{urn}:RdV"))
        .field("DataRapportoVersamento", &call.now)
        .with(progress.findings.esito_generale())
        .with_all(progress.findings.further_warnings())
        .with(restated(sip.versatore()))
        .with(submission)
        .to_compact()
}

/// The hash of a hash is well-formed and surely wrong.
fn stated(hash: String, is_misstated: bool) -> String {
    if is_misstated {
        sha256_hex(hash.as_bytes())
    } else {
        hash
    }
}

impl Writer<'_> {
    fn document(&self, documento: &Documento) -> Element {
        let components = documento
            .all_components()
            .map(|component| self.component(component));
        Element::new(&documento.element.name)
            .field("ChiaveDoc", format!("{}-{}", self.sip.key, documento.place))
            .field("IDDocumento", documento.id())
            .field("TipoDocumento", documento.type_name())
            .field(
                "FirmatoDigitalmente",
                any_signed(self.files, documento.all_components()).to_string(),
            )
            .with(Element::new("Componenti").with_all(components))
    }

    fn component(&self, component: &Component) -> Element {
        let entry =
            Element::new("Componente").field("URN", format!("{}:{}", self.urn, component.place));
        let entry = match self.files.get(&component.id) {
            Some(file) => entry
                .field(
                    "Hash",
                    stated(
                        file.upload.sha256.clone(),
                        self.misstated == Some(&component.id),
                    ),
                )
                .field("AlgoritmoHash", "SHA-256")
                .field("Encoding", "hexBinary"),
            None => entry.field("Hash", ""),
        };
        if !self.is_1_5 || component.is_sub_component() {
            return entry;
        }
        // ParER writes the names of a sub-component over those of its parent.
        let named = component.sub_components.last().unwrap_or(component);
        entry
            .optional("NomeComponente", &named.name())
            .optional("UrnVersato", &named.token("UrnVersato"))
            .optional("HashVersato", &component.token("HashVersato"))
            .optional("IDComponenteVersato", &named.token("IDComponenteVersato"))
    }
}
