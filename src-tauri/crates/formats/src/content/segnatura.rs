//! The segnatura di protocollo, in its three generations: the DTD of 2001, the schema of 2013,
//! and AgID's version 3. They share most names, so elements are found by name alone.

use base64::Engine;
use base64::prelude::BASE64_STANDARD;

use crate::xml::Element;

pub(super) const ROOTS: [&str; 2] = ["SegnaturaInformatica", "Segnatura"];

/// The registration of the body that sent a message.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Segnatura {
    pub amministrazione: String,
    pub aoo: String,
    /// Empty in some of 2001.
    pub registro: String,
    /// Digits only.
    pub numero: String,
    /// `YYYY-MM-DD` in form, but perhaps not a day that exists.
    pub data: String,
    pub oggetto: String,
    pub is_reserved: bool,
    pub senders: Vec<Correspondent>,
    pub recipients: Vec<Correspondent>,
    /// None where the document is the text of the message.
    pub main: Option<ListedFile>,
    pub attachments: Vec<ListedFile>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Correspondent {
    /// Empty for a person.
    pub denominazione: String,
    pub cognome: String,
    pub nome: String,
    pub codice_fiscale: String,
    pub is_administration: bool,
    pub is_foreign: bool,
    pub codice_ipa: String,
    pub codice_aoo: String,
    pub address: String,
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct ListedFile {
    pub name: String,
    /// In hexadecimal. None if it has no hash, or one of another algorithm.
    pub sha256: Option<String>,
}

/// The first of these paths that has any text, with single spaces between words.
fn text(element: &Element, paths: &[&str]) -> String {
    let texts = paths.iter().map(|path| element.text_at(path));
    let mut texts = texts.map(|text| Vec::from_iter(text.split_whitespace()).join(" "));
    texts.find(|text| !text.is_empty()).unwrap_or_default()
}

/// The error is the element that is missing, repeated or not of its form.
pub(super) fn read(root: &Element) -> Result<Segnatura, &'static str> {
    let [header] = root.all("Intestazione")[..] else {
        return Err("Intestazione");
    };
    let [id] = header.all("Identificatore")[..] else {
        return Err("Identificatore");
    };
    let field = |name: &'static str, is_valid: fn(&str) -> bool| {
        Some(text(id, &[name]))
            .filter(|value| id.all(name).len() <= 1 && is_valid(value))
            .ok_or(name)
    };
    let is_filled = |value: &str| !value.is_empty();
    let is_number = |value: &str| !value.is_empty() && value.bytes().all(|b| b.is_ascii_digit());
    let each = |paths: &[&str]| Vec::from_iter(paths.iter().flat_map(|path| root.all(path)));
    let parties = |paths| Vec::from_iter(each(paths).into_iter().filter_map(correspondent));
    let reserved = header.child("Riservato").map(Element::text);
    Ok(Segnatura {
        amministrazione: field("CodiceAmministrazione", is_filled)?,
        aoo: field("CodiceAOO", is_filled)?,
        registro: field("CodiceRegistro", |_| true)?,
        numero: field("NumeroRegistrazione", is_number)?,
        data: field("DataRegistrazione", is_iso_date)?[..DATE_FORM.len()].to_owned(),
        oggetto: text(header, &["Oggetto"]),
        is_reserved: reserved.is_some_and(|text| !["false", "0"].contains(&text.trim())),
        senders: parties(&["Descrizione/Mittente", "Intestazione/Origine"]),
        recipients: parties(&["Descrizione/Destinatario", "Intestazione/Destinazione"]),
        main: each(&["Descrizione/DocumentoPrimario", "Descrizione/Documento"])
            .first()
            .map(|main| listed(main)),
        attachments: each(&["Descrizione/Allegato", "Descrizione/Allegati/Documento"])
            .into_iter()
            .map(listed)
            .collect(),
    })
}

const DATE_FORM: &str = "0000-00-00";

/// A time or a zone may follow. Any other form could have its day and month either way round.
fn is_iso_date(text: &str) -> bool {
    let form: String = text
        .chars()
        .map(|c| if c.is_ascii_digit() { '0' } else { c })
        .collect();
    form.strip_prefix(DATE_FORM)
        .is_some_and(|rest| rest.is_empty() || rest.starts_with(['T', 'Z', '+', '-']))
}

fn listed(document: &Element) -> ListedFile {
    let name = document
        .attribute("nomeFile")
        .or(document.attribute("nome"));
    let declared = text(document, &["Impronta"]).replace(' ', "");
    let digest = hex::decode(&declared).or_else(|_| BASE64_STANDARD.decode(&declared));
    ListedFile {
        name: name.unwrap_or_default().trim().to_owned(),
        sha256: digest
            .ok()
            .filter(|digest| digest.len() == 32)
            .map(hex::encode),
    }
}

/// The earlier generations wrap the party, and keep its address beside it.
fn correspondent(outer: &Element) -> Option<Correspondent> {
    let party = outer
        .child("Mittente")
        .or(outer.child("Destinatario"))
        .unwrap_or(outer);
    let is_foreign = party.child("AmministrazioneEstera").is_some();
    let denominazione = text(
        party,
        &[
            "Amministrazione/DenominazioneAmministrazione",
            "AmministrazioneEstera/DenominazioneAmministrazione",
            "Amministrazione/Denominazione",
            "PersonaGiuridica/Denominazione",
            "Denominazione",
        ],
    );
    let person = party.child("PersonaFisica").or(party.child("Persona"));
    let of_person = |name| person.map(|one| text(one, &[name])).unwrap_or_default();
    let is_person = denominazione.is_empty();
    let found = Correspondent {
        cognome: if is_person {
            of_person("Cognome")
        } else {
            String::new()
        },
        nome: if is_person {
            of_person("Nome")
        } else {
            String::new()
        },
        codice_fiscale: match is_person {
            true => of_person("CodiceFiscale"),
            false => text(
                party,
                &[
                    "Amministrazione/CFAmministrazione",
                    "PersonaGiuridica/PIVAoCF",
                ],
            ),
        },
        denominazione,
        is_administration: is_foreign || party.child("Amministrazione").is_some(),
        is_foreign,
        codice_ipa: text(
            party,
            &[
                "Amministrazione/CodiceIPAAmministrazione",
                "Amministrazione/CodiceAmministrazione",
            ],
        ),
        codice_aoo: text(party, &["Amministrazione/CodiceIPAAOO", "AOO/CodiceAOO"]),
        address: text(
            outer,
            &[
                "IndirizzoTelematico",
                "Amministrazione/ContattiAOO/IndirizzoTelematico",
                "Amministrazione/ContattiAmministrazione/IndirizzoTelematico",
                "AmministrazioneEstera/ContattiAmministrazione/IndirizzoTelematico",
                "PersonaGiuridica/ContattiPersonaGiuridica/IndirizzoTelematico",
                "PersonaFisica/Contatti/IndirizzoTelematico",
            ],
        ),
    };
    (!is_person || !found.cognome.is_empty()).then_some(found)
}
