//! The values that DAX wants of a Libro Unico del Lavoro, read from a unit through its mapping.

use faldone_formats::xml::{Element, Node};
use faldone_model::value::parse_integer;
use faldone_model::{Catalogue, Documento, Record, Ruolo, Unita};

use crate::mapping::{
    Dialect, FILE_SECTION, Mapped, MappedFile, Mapping, MappingKind, Rule, Sources, TargetField,
};
use crate::{Draft, flat};

pub(super) const NAMESPACE: &str = "urn:IRIS:SIPManifest.xsd";
/// Further `AttributoCustom` that a body agrees with the Region.
const CUSTOM: &str = "custom";

pub const DIALECT: Dialect = Dialect {
    sections: &[CUSTOM],
    has_namespaces: false,
    synonyms: &[],
};

pub(super) const TITLE: &str = "Intitolazione";
pub(super) const SURNAME: &str = "LUL_SOGG_REGISTRA_COGNOME";
pub(super) const FIRST_NAME: &str = "LUL_SOGG_REGISTRA_NOME";
pub(super) const FORMATION: &str = "LUL_MOD_FORMAZIONE";
pub(super) const YEAR: &str = "LUL_ANNO_PERIODO_PAGA";
pub(super) const MONTH: &str = "LUL_MESE_PERIODO_PAGA";
pub(super) const FIRST_PAGE: &str = "LUL_PAGINA_INIZIALE";
pub(super) const LAST_PAGE: &str = "LUL_PAGINA_FINALE";
pub(super) const PROTOCOL_NUMBER: &str = "NroReg_PG";
pub(super) const PROTOCOL_YEAR: &str = "AnnoReg_PG";

/// Each target, its source in the example catalogue, and whether it must have a value.
/// The first ten are the folder route's, in the order of its metadata file.
pub(super) const TARGETS: [(&str, &str, bool); 25] = [
    (TITLE, "oggetto", true),
    (SURNAME, "datiSpecifici/CognomeRegistrante", true),
    (FIRST_NAME, "datiSpecifici/NomeRegistrante", true),
    (FORMATION, "datiSpecifici/ModalitaFormazione", true),
    (YEAR, "datiSpecifici/AnnoRiferimento", true),
    (MONTH, "datiSpecifici/Mese", true),
    (FIRST_PAGE, "datiSpecifici/PaginaIniziale", false),
    (LAST_PAGE, "datiSpecifici/PaginaFinale", false),
    (PROTOCOL_NUMBER, "datiSpecifici/NumeroProtocollo", false),
    (PROTOCOL_YEAR, "datiSpecifici/AnnoProtocollo", false),
    (
        "TipologiaDiFlusso",
        "datiSpecifici/ServizioWeb/Flusso",
        false,
    ),
    ("Riservato", "datiSpecifici/ServizioWeb/Riservato", false),
    (
        "ConservazionePerAnni",
        "datiSpecifici/ServizioWeb/AnniConservazione",
        false,
    ),
    ("DesOgg", "documento/descrizione", false),
    (
        "SigillatoElettronicamente",
        "documento/datiSpecifici/Sigillato",
        false,
    ),
    (
        "MarcaturaTemporale",
        "documento/datiSpecifici/Marcato",
        false,
    ),
    (
        "ConformitaCopieImmagine",
        "documento/datiSpecifici/CopiaConforme",
        false,
    ),
    (
        "VersioneDelDocumento",
        "documento/datiSpecifici/Modifica/Versione",
        false,
    ),
    (
        "TipoModifica",
        "documento/datiSpecifici/Modifica/TipoModifica",
        false,
    ),
    (
        "CognomeAutoreModifica",
        "documento/datiSpecifici/Modifica/CognomeAutore",
        false,
    ),
    (
        "NomeAutoreModifica",
        "documento/datiSpecifici/Modifica/NomeAutore",
        false,
    ),
    (
        "CodiceFiscaleAutoreModifica",
        "documento/datiSpecifici/Modifica/CodiceFiscaleAutore",
        false,
    ),
    (
        "DataModifica",
        "documento/datiSpecifici/Modifica/DataModifica",
        false,
    ),
    (
        "IdVersionePrecedente",
        "documento/datiSpecifici/Modifica/IdPrecedente",
        false,
    ),
    (
        "ImprontaVersionePrecedente",
        "documento/datiSpecifici/Modifica/ImprontaPrecedente",
        false,
    ),
];

/// DAX's fields, each connected to its usual source where the tipologia has that.
/// It applies by itself while the tipologia has no published mapping.
pub fn lul_class(tipologia: &str, catalogue: &Catalogue) -> Mapping {
    let target = |(name, _, required): (&str, &str, bool)| TargetField {
        id: name.to_owned(),
        section: FILE_SECTION.to_owned(),
        name: name.to_owned(),
        is_date: name == "DataModifica",
        required,
        ..TargetField::default()
    };
    let mut mapping = Mapping {
        kind: MappingKind::Dax,
        tipologia: tipologia.to_owned(),
        class_code: "Libro Unico del Lavoro 2022".to_owned(),
        targets: TARGETS.map(target).into(),
        rules: vec![Rule::default()],
        ..Mapping::default()
    };
    let sources = Sources::of(tipologia, catalogue);
    for (name, source, _) in TARGETS {
        // A source that the catalogue lacks leaves its target for the archivist to connect.
        let _ = mapping.connect(0, name, source, &sources);
    }
    mapping
}

/// A draft, with its mapping applied. A fascicolo gives one with no files.
pub(super) struct Lul<'a> {
    pub draft: &'a Draft<'a>,
    pub unita: Option<&'a Unita>,
    pub mapping: Mapping,
    /// 0 for the built-in mapping.
    pub mapping_version: i64,
    pub mapped: Mapped<'a>,
}

impl<'a> Lul<'a> {
    pub fn of(draft: &'a Draft<'a>) -> Lul<'a> {
        let tipologia = draft.record.tipo();
        let (mapping, mapping_version) = match draft.mapping {
            Some((mapping, version)) => (mapping.clone(), version),
            None => (lul_class(tipologia, draft.catalogue), 0),
        };
        let unita = match draft.record {
            Record::Unita(unita) => Some(&**unita),
            Record::Fascicolo(_) => None,
        };
        Lul {
            draft,
            unita,
            mapped: flat::mapped(draft, &mapping),
            mapping,
            mapping_version,
        }
    }

    /// A value of the unit as a whole, which is that of its first file.
    pub fn value(&self, target: &str) -> String {
        let first = self.mapped.files.first();
        first.map(|file| value(file, target)).unwrap_or_default()
    }

    pub fn code(&self) -> &str {
        match self.draft.conservatore.dax.code.trim() {
            "" => self.draft.ente.codice_ipa.trim(),
            code => code,
        }
    }

    /// Each file, with the document that it belongs to.
    pub fn files(&self) -> impl Iterator<Item = (&MappedFile<'a>, &'a Documento)> {
        let documenti = self.unita.into_iter().flat_map(|unita| &unita.documenti);
        let owners = documenti.flat_map(|documento| {
            let own = documento.componenti.iter();
            let all = own.flat_map(|one| std::iter::once(one).chain(&one.sottocomponenti));
            all.filter(|one| one.file.is_some()).map(move |_| documento)
        });
        self.mapped.files.iter().zip(owners)
    }

    pub fn main(&self) -> Option<&MappedFile<'a>> {
        let first = self.files().next();
        first.and_then(|(file, owner)| (owner.ruolo == Ruolo::Principale).then_some(file))
    }

    /// The attributes that the archivist added in the mapping, by name.
    pub fn custom(&self, file: &MappedFile) -> Vec<(&str, String)> {
        let added = self.mapping.leaves().into_iter().map(|leaf| leaf.field);
        let added = added.filter(|field| field.section != FILE_SECTION);
        added
            .map(|field| (field.name.trim(), value(file, &field.id)))
            .collect()
    }
}

/// Spelled as DAX wants it: a month has two digits, and other numbers no leading zeros.
pub(super) fn value(file: &MappedFile, target: &str) -> String {
    let text = file.values.get(target).map_or("", |text| text.trim());
    match (target, parse_integer(text)) {
        (MONTH, Some(month)) => format!("{month:02}"),
        (YEAR | FIRST_PAGE | LAST_PAGE | PROTOCOL_NUMBER | PROTOCOL_YEAR, Some(number)) => {
            number.to_string()
        }
        (FORMATION, _) => text.to_lowercase(),
        _ => text.to_owned(),
    }
}

/// None for an empty value, which is left out.
pub(super) fn attribute(element: &str, name: &str, value: &str) -> Option<Element> {
    let named = Element::new(element).attr("NomeAttributo", name);
    (!value.is_empty()).then(|| named.field("ValoreSemplice", value))
}

/// Attributes are in the namespace too, so a default one would not do.
pub(super) fn document(mut root: Element) -> String {
    fn qualify(element: &mut Element) {
        element.name.insert_str(0, "ns1:");
        for (name, _) in &mut element.attributes {
            name.insert_str(0, "ns1:");
        }
        for child in &mut element.children {
            if let Node::Element(child) = child {
                qualify(child);
            }
        }
    }
    qualify(&mut root);
    root.attributes
        .insert(0, ("xmlns:ns1".to_owned(), NAMESPACE.to_owned()));
    root.to_utf8()
}
