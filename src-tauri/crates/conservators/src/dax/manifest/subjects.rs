//! The soggetti of a document record. A list cannot pass through a mapping, so they are read
//! from the unit's own `ServizioWeb/Soggetti`.

use faldone_formats::xml::Element;
use faldone_model::catalogue::same_name;
use faldone_model::soggetto::{CODICE_FISCALE, Identificativo, Ipa, TipoSoggetto, Ufficio};
use faldone_model::{Finding, Message, Soggetto, path};
use serde_json::Value;

use crate::agid;
use crate::dax::check::CODE;
use crate::dax::lul::{FIRST_NAME, Lul, SURNAME};

const LIST: &str = "datiSpecifici/ServizioWeb/Soggetti";
const PARTIES: &[&str] = &["PF", "PG", "PAI", "PAE"];

/// Each role's fixed text, its element, and the kinds of subject that may take it.
const ROLES: [(&str, &str, &[&str]); 10] = [
    (
        "Soggetto Che Effettua La Registrazione",
        "SoggettoCheEffettuaLaRegistrazione",
        &["PF", "PG"],
    ),
    ("Autore", "Autore", PARTIES),
    ("Destinatario", "Destinatario", PARTIES),
    ("Mittente", "Mittente", PARTIES),
    ("Operatore", "Operatore", &["PF"]),
    (
        "Responsabile della Gestione Documentale",
        "ResponsabileGestioneDocumentale",
        &["PF"],
    ),
    (
        "Responsabile del Servizio di Protocollo",
        "ResponsabileServizioProtocollo",
        &["PF"],
    ),
    ("Produttore", "Produttore", &["SW"]),
    ("Assegnatario", "Assegnatario", &["AS"]),
    ("Altro", "Altro", PARTIES),
];

/// Each kind as the form names it, its element, and the fields that it cannot do without.
const KINDS: [(&str, &str, &[&str]); 6] = [
    ("Persona fisica", "PF", &["Cognome", "Nome"]),
    ("Organizzazione", "PG", &["Denominazione"]),
    (
        "Amministrazione italiana",
        "PAI",
        &["Denominazione", "CodiceIpa", "CodiceAoo", "Indirizzo"],
    ),
    (
        "Amministrazione estera",
        "PAE",
        &["Denominazione", "Indirizzo"],
    ),
    (
        "Ufficio dell’ente",
        "AS",
        &["CodiceUfficio", "Ufficio", "Indirizzo"],
    ),
    ("Software", "SW", &["Denominazione"]),
];

struct Entry(Value);

impl Entry {
    fn all(lul: &Lul) -> Vec<Entry> {
        let unita = lul.unita.map(path::to_json).unwrap_or_default();
        let listed = path::get(&unita, LIST).as_array().cloned();
        listed.into_iter().flatten().map(Entry).collect()
    }

    fn text(&self, key: &str) -> &str {
        self.0[key].as_str().unwrap_or_default().trim()
    }

    fn role(&self) -> Option<(&'static str, &'static str, &'static [&'static str])> {
        ROLES
            .into_iter()
            .find(|(fixed, ..)| same_name(fixed, self.text("Ruolo")))
    }

    fn kind(&self) -> Option<(&'static str, &'static str, &'static [&'static str])> {
        KINDS
            .into_iter()
            .find(|(name, ..)| same_name(name, self.text("TipoSoggetto")))
    }

    fn soggetto(&self, tipo: TipoSoggetto) -> Soggetto {
        let text = |key: &str| self.text(key).to_owned();
        let filled = |key: &str| Some(text(key)).filter(|text| !text.is_empty());
        let code = filled("CodiceFiscale").map(|codice| Identificativo {
            tipo: CODICE_FISCALE.to_owned(),
            codice,
        });
        Soggetto {
            tipo,
            denominazione: text("Denominazione"),
            cognome: text("Cognome"),
            nome: text("Nome"),
            ipa: Ipa {
                amministrazione: text("CodiceIpa"),
                aoo: text("CodiceAoo"),
                denominazione_aoo: text("DenominazioneAoo"),
                uor: text("CodiceUfficio"),
                denominazione_uor: text("Ufficio"),
            },
            ufficio: Ufficio {
                codice: text("CodiceUfficio"),
                denominazione: text("Ufficio"),
            },
            indirizzi: Vec::from_iter(filled("Indirizzo")),
            identificativi: Vec::from_iter(code),
            ..Soggetto::default()
        }
    }

    fn subject(&self, body: &Soggetto) -> Option<Element> {
        let of = |tipo| agid::identity(&self.soggetto(tipo));
        Some(match self.kind()?.1 {
            "PF" => of(TipoSoggetto::Pf),
            "PG" => of(TipoSoggetto::Pg),
            "PAI" => of(TipoSoggetto::Pai),
            "PAE" => of(TipoSoggetto::Pae),
            "SW" => Element::new("SW").field("DenominazioneSistema", self.text("Denominazione")),
            _ => {
                let office = self.soggetto(TipoSoggetto::Pf);
                Element::new("AS")
                    .optional("Cognome", &office.cognome)
                    .optional("Nome", &office.nome)
                    .optional("CodiceFiscale", &self.text("CodiceFiscale").to_uppercase())
                    .with_all(agid::administration(body))
                    .with(agid::uor(&office))
                    .with_all(agid::addresses(&office))
            }
        })
    }
}

fn role((fixed, name, _): (&str, &str, &[&str]), subject: Element) -> Element {
    Element::new("Ruolo").with(Element::new(name).field("TipoRuolo", fixed).with(subject))
}

/// Whoever registered the book comes first. DAX needs an author: unless one is listed, the body.
pub(super) fn roles(lul: &Lul) -> Vec<Element> {
    let (entries, body) = (Entry::all(lul), lul.draft.ente.as_titolare());
    let registrar = Element::new("PF")
        .field("Cognome", lul.value(SURNAME))
        .field("Nome", lul.value(FIRST_NAME));
    let mut roles = vec![role(ROLES[0], registrar)];
    if entries.iter().all(|entry| entry.role() != Some(ROLES[1])) {
        roles.push(role(ROLES[1], agid::identity(&body)));
    }
    roles.extend(
        entries
            .iter()
            .filter_map(|entry| Some(role(entry.role()?, entry.subject(&body)?))),
    );
    roles
}

pub(in crate::dax) fn check(lul: &Lul) -> Vec<Finding> {
    let mut findings = Vec::new();
    for (index, entry) in Entry::all(lul).iter().enumerate() {
        let mut refuse = |key: &str, message: Message| {
            findings.push(Finding::error(
                CODE,
                format!("{LIST}/{index}/{key}"),
                message,
            ));
        };
        let Some((_, _, allowed)) = entry.role() else {
            refuse("Ruolo", Message::new("finding-dax-role"));
            continue;
        };
        match entry.kind().filter(|(_, tag, _)| allowed.contains(tag)) {
            Some((kind, tag, needed)) => {
                for key in needed.iter().filter(|key| entry.text(key).is_empty()) {
                    refuse(
                        key,
                        Message::new("finding-dax-subject-needs").with("kind", kind),
                    );
                }
                let code = entry.text("CodiceFiscale");
                if tag == "PG" && !code.is_empty() && !faldone_model::tax_code::is_numeric(code) {
                    refuse("CodiceFiscale", Message::new("finding-codice-fiscale"));
                }
            }
            None => {
                let kinds = KINDS.iter().filter(|(_, tag, _)| allowed.contains(tag));
                let names: Vec<&str> = kinds.map(|(name, ..)| *name).collect();
                refuse(
                    "TipoSoggetto",
                    Message::new("finding-dax-role-kind").with("kinds", names.join(", ")),
                );
            }
        }
    }
    findings
}
