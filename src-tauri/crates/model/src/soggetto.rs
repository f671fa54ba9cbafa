//! People and organisations, in a fascicolo or in the address book.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

pub const TITOLARE: &str = "AmministrazioneTitolare";
pub const PARTECIPANTE: &str = "AmministrazionePartecipante";
pub const INTESTATARIO_GIURIDICO: &str = "SoggettoIntestatarioPersonaGiuridica";
pub const INTESTATARIO_FISICO: &str = "SoggettoIntestatarioPersonaFisica";
pub const RUP: &str = "RUP";
pub const ASSEGNATARIO: &str = "Assegnatario";

/// The roles that AgID's metadata knows, each with the kinds of soggetto that may take it.
pub const RUOLI_AGID: [(&str, &[TipoSoggetto]); 6] = {
    use TipoSoggetto::{Pae, Pai, Pf, Pg};
    [
        (TITOLARE, &[Pai]),
        (PARTECIPANTE, &[Pai, Pae]),
        (INTESTATARIO_GIURIDICO, &[Pg, Pai, Pae]),
        (INTESTATARIO_FISICO, &[Pf]),
        (RUP, &[Pf]),
        (ASSEGNATARIO, &[Pf, Pai]),
    ]
};

pub const CODICE_FISCALE: &str = "CodiceFiscale";
pub const PARTITA_IVA: &str = "PartitaIVA";

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "UPPERCASE")]
pub enum TipoSoggetto {
    /// An Italian public administration.
    Pai,
    /// A natural person.
    #[default]
    Pf,
    /// A foreign public administration.
    Pae,
    /// A legal person.
    Pg,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct Soggetto {
    pub ruolo: String,
    pub tipo: TipoSoggetto,
    pub denominazione: String,
    pub cognome: String,
    pub nome: String,
    pub sesso: String,
    pub data_nascita: String,
    pub luogo_nascita: String,
    pub cittadinanza: String,
    pub ipa: Ipa,
    /// The office of a RUP or an assegnatario, inside the body that owns the fascicolo.
    pub ufficio: Ufficio,
    pub indirizzi: Vec<String>,
    pub identificativi: Vec<Identificativo>,
    pub eventi: Vec<Evento>,
}

/// Codes from the Indice delle Pubbliche Amministrazioni.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct Ipa {
    pub amministrazione: String,
    pub aoo: String,
    pub denominazione_aoo: String,
    pub uor: String,
    pub denominazione_uor: String,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct Ufficio {
    pub codice: String,
    pub denominazione: String,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct Identificativo {
    pub tipo: String,
    pub codice: String,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct Evento {
    pub denominazione: String,
    pub data_inizio: String,
    pub data_fine: String,
}

impl Soggetto {
    pub fn display_name(&self) -> String {
        match self.tipo {
            TipoSoggetto::Pf => format!("{} {}", self.cognome.trim(), self.nome.trim()),
            _ => self.denominazione.clone(),
        }
        .trim()
        .to_owned()
    }

    /// The first identifier of a kind, in upper case.
    pub fn code(&self, kind: &str) -> Option<String> {
        let mut identificativi = self.identificativi.iter();
        let found = identificativi.find(|identificativo| identificativo.is(kind))?;
        Some(found.codice.trim().to_uppercase())
    }

    /// The office of an assegnatario: a person's own, or the UOR of an administration.
    pub fn office(&self) -> Ufficio {
        match self.tipo {
            TipoSoggetto::Pai => Ufficio {
                codice: self.ipa.uor.clone(),
                denominazione: self.ipa.denominazione_uor.clone(),
            },
            _ => self.ufficio.clone(),
        }
    }
}

impl Identificativo {
    /// `Codice fiscale`, `CODICE_FISCALE` and `CodiceFiscale` are one kind.
    pub fn is(&self, kind: &str) -> bool {
        let letters: String = self.tipo.chars().filter(|c| c.is_alphabetic()).collect();
        letters.eq_ignore_ascii_case(kind)
    }
}
