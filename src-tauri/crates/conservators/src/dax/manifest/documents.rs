//! `DigDocs`: the main file, and every other as an allegato.

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use faldone_formats::xml::{self, Element};

use super::or;
use crate::PackageFile;
use crate::agid::FORMAZIONI;
use crate::dax::lul::{self, FIRST_PAGE, FORMATION, LAST_PAGE, Lul, MONTH, YEAR, value};
use crate::dax::schema;
use crate::mapping::MappedFile;

pub(super) fn all(lul: &Lul, reference: &str, packed: &[PackageFile]) -> Vec<Element> {
    // Where our sources disagree on a spelling, the official schema decides.
    let official = xml::parse_str(&lul.draft.conservatore.dax.xsd).ok();
    let stated = |name: &str| {
        official
            .as_ref()
            .map(|xsd| schema::stated(xsd, name))
            .unwrap_or_default()
    };
    let (names, literals) = (stated("name"), stated("value"));
    let numbering = match names.contains(&"NroAllegato") && !names.contains(&"NumeroAllegato") {
        true => "NroAllegato",
        false => "NumeroAllegato",
    };
    let document = |(position, (file, packed)): (usize, (&MappedFile, &PackageFile))| {
        let is_main = position == 0;
        let element = Element::new("DigDocs")
            .attr("RelVsSD", if is_main { "P" } else { "ALL" })
            .attr("Id", format!("{reference}-{:03}", position + 1));
        let (element, kind) = match is_main {
            true => (
                element.attr("NumeroAllegati", (lul.mapped.files.len() - 1).to_string()),
                lul.mapping.class_code.trim(),
            ),
            false => (
                element.attr(numbering, position.to_string()),
                "Allegato 2022",
            ),
        };
        let period = [YEAR, MONTH, FIRST_PAGE, LAST_PAGE].map(|name| (name, value(file, name)));
        // The pages are the book's, and say nothing of an allegato.
        let attributes = period.into_iter().take(if is_main { 4 } else { 2 });
        let attributes = attributes
            .chain(lul.custom(file))
            .filter_map(|(name, value)| lul::attribute("AttributoCustom", name, &value));
        element
            .attr(
                "VersioneDelDocumento",
                or(value(file, "VersioneDelDocumento"), "1.0"),
            )
            .with(Element::new("SupportoFisico").field("Codice", "D"))
            .with(Element::new("Tipo").field("Intestazione", kind))
            .field(
                "ModalitaDiFormazione",
                formation(&value(file, FORMATION), &literals),
            )
            .field("Riservato", or(value(file, "Riservato"), "false"))
            .field("DesOgg", or(value(file, "DesOgg"), file.name))
            .with_all(tracking(file))
            .with_all(attributes)
            .with(Element::new("ComponentiDigitali").with(content(file, packed)))
    };
    lul.mapped
        .files
        .iter()
        .zip(packed)
        .enumerate()
        .map(document)
        .collect()
}

fn formation<'a>(letter: &str, official: &[&'a str]) -> &'a str {
    let found = FORMAZIONI.iter().find(|(known, _)| *known == letter);
    let Some((_, ours)) = found else {
        return "";
    };
    let opening = ours.split_inclusive(' ').take(2).collect::<String>();
    let theirs = official.iter().find(|literal| literal.contains(&opening));
    theirs.copied().unwrap_or(ours)
}

fn tracking(file: &MappedFile) -> Option<Element> {
    let of = |target: &str| value(file, target);
    let author = Element::new("SoggettoAutoreDellaModifica")
        .field("Cognome", of("CognomeAutoreModifica"))
        .field("Nome", of("NomeAutoreModifica"))
        .optional(
            "CodiceFiscale",
            &of("CodiceFiscaleAutoreModifica").to_uppercase(),
        );
    let earlier = (!of("IdVersionePrecedente").is_empty()).then(|| {
        let digest = hex::decode(of("ImprontaVersionePrecedente")).unwrap_or_default();
        let digest = Element::new("ImprontaCrittograficaDelDocumento")
            .field("Impronta", BASE64_STANDARD.encode(digest))
            .field("Algoritmo", "SHA-256");
        Element::new("IdDocVersionePrecedente")
            .with(digest)
            .field("Identificativo", of("IdVersionePrecedente"))
    });
    (!of("TipoModifica").is_empty()).then(|| {
        Element::new("TracciatureModificheDocumento")
            .field("TipoModifica", of("TipoModifica"))
            .with(author)
            .optional("DataModifica", &of("DataModifica"))
            .with_all(earlier)
    })
}

fn content(file: &MappedFile, packed: &PackageFile) -> Element {
    let flag = |target: &str| or(value(file, target), "false");
    let verified = Element::new("Verifica")
        .field("FirmatoDigitalmente", file.content.signed.to_string())
        .field(
            "SigillatoElettronicamente",
            flag("SigillatoElettronicamente"),
        )
        .field("MarcaturaTemporale", flag("MarcaturaTemporale"))
        .field(
            "ConformitaCopieImmagineSuSupportoInformatico",
            flag("ConformitaCopieImmagine"),
        );
    let hash = Element::leaf("Hash", &packed.sha256)
        .attr("encoding", "hex")
        .attr("func", "SHA-256");
    Element::new("FilePrincipale")
        .field("Path", &packed.id)
        .with(hash)
        .with(
            Element::new("IdentificativoDelFormato")
                .field("Formato", crate::flat::media_type(&file.content.format)),
        )
        .with(verified)
}
