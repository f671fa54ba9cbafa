//! The unità documentaria. Scalars are the text as typed, so a half-typed draft saves.

use std::fmt;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::agid::{AGID, DatiAgid};
use crate::dati::Dati;
use crate::origin::{DATA, NUMERO, Origin, Origins};

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct Unita {
    pub tipologia: String,
    pub chiave: ChiaveUnita,
    pub oggetto: String,
    pub data: String,
    pub cartaceo: bool,
    pub tipo_conservazione: String,
    pub sistema_di_migrazione: String,
    pub forza: ForzaUnita,
    /// The first is the main one. Left empty, the fascicolo that holds the unit is named.
    pub fascicoli: Vec<Collocazione>,
    pub collegamenti: Vec<CollegamentoUnita>,
    pub dati_specifici: Dati,
    pub profilo_normativo: Dati,
    pub agid: DatiAgid,
    /// Kept in the order in which they are sent: by role, then as arranged.
    pub documenti: Vec<Documento>,
    /// The paths that `origini` marks as read, outside `agid`. Released programs look for them here.
    pub ricavati: Vec<String>,
    pub origini: Origins,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Hash, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct ChiaveUnita {
    pub registro: String,
    pub anno: String,
    pub numero: String,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct ForzaUnita {
    pub accettazione: bool,
    pub conservazione: bool,
    pub collegamento: bool,
    pub hash: bool,
    pub formato_numero: bool,
    pub formato_file: bool,
    /// The flags that an imported SIP stated as false. Any other that is off is left to the
    /// conservator's own default.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[ts(skip)]
    pub declined: Vec<String>,
}

impl ForzaUnita {
    /// Takes the defaults of a new type, for each flag that still has that of the old one.
    pub(crate) fn follow(&mut self, was: &Self, is: &Self) {
        for (own, was, is) in [
            (&mut self.accettazione, was.accettazione, is.accettazione),
            (&mut self.conservazione, was.conservazione, is.conservazione),
            (&mut self.collegamento, was.collegamento, is.collegamento),
            (&mut self.hash, was.hash, is.hash),
            (
                &mut self.formato_numero,
                was.formato_numero,
                is.formato_numero,
            ),
            (&mut self.formato_file, was.formato_file, is.formato_file),
        ] {
            if *own == was {
                *own = is;
            }
        }
    }
}

/// Where a unit is filed.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct Collocazione {
    pub classifica: String,
    pub fascicolo: Etichetta,
    pub sottofascicolo: Etichetta,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct Etichetta {
    pub identificativo: String,
    pub oggetto: String,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct CollegamentoUnita {
    pub chiave: ChiaveUnita,
    pub descrizione: String,
}

#[derive(
    Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, TS,
)]
#[serde(rename_all = "camelCase")]
pub enum Ruolo {
    #[default]
    Principale,
    Allegato,
    Annesso,
    Annotazione,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct Documento {
    pub id: String,
    pub ruolo: Ruolo,
    pub tipo: String,
    pub descrizione: String,
    pub autore: String,
    pub tipo_struttura: String,
    pub dati_specifici: Dati,
    pub componenti: Vec<Componente>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum Supporto {
    #[default]
    File,
    Metadati,
    Riferimento,
}

/// A component, or a sub-component: that has no time reference and no children.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct Componente {
    pub id: String,
    pub tipo: String,
    pub supporto: Supporto,
    pub riferimento: ChiaveUnita,
    pub nome: String,
    /// The declared format.
    pub formato: String,
    pub file: Option<StoredFile>,
    pub rappresentazione: String,
    pub urn_versato: String,
    pub id_versato: String,
    pub dati_specifici: Dati,
    pub usa_data_firma: bool,
    pub riferimento_temporale: String,
    pub descrizione_riferimento_temporale: String,
    pub sottocomponenti: Vec<Componente>,
}

/// Content in the archive's file store.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct StoredFile {
    pub sha256: String,
    pub size: u64,
    /// As recognised from the content; empty if it was not.
    pub format: String,
    pub signed: bool,
    /// A signature was checked, and does not match the content.
    pub broken_signature: bool,
    /// For an electronic invoice, the required elements that it lacks or misstates.
    pub invoice_flaws: Vec<String>,
}

impl Ruolo {
    pub const ALL: [Ruolo; 4] = [
        Ruolo::Principale,
        Ruolo::Allegato,
        Ruolo::Annesso,
        Ruolo::Annotazione,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Ruolo::Principale => "principale",
            Ruolo::Allegato => "allegato",
            Ruolo::Annesso => "annesso",
            Ruolo::Annotazione => "annotazione",
        }
    }
}

impl ChiaveUnita {
    /// The key as the conservator will hold it.
    pub fn normalised(&self) -> Self {
        Self {
            registro: self.registro.trim().to_owned(),
            anno: crate::value::integer_text(&self.anno),
            numero: self.numero.trim().to_owned(),
        }
    }

    pub fn is_complete(&self) -> bool {
        [&self.registro, &self.anno, &self.numero]
            .iter()
            .all(|part| !part.trim().is_empty())
    }
}

impl fmt::Display for ChiaveUnita {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let key = self.normalised();
        write!(formatter, "{}-{}-{}", key.registro, key.anno, key.numero)
    }
}

/// A component or sub-component, with its place in the unit.
#[derive(Debug, Clone)]
pub struct Placed<'a> {
    pub path: String,
    pub componente: &'a Componente,
    pub is_sub: bool,
}

impl Unita {
    pub(crate) fn list_ricavati(&mut self) {
        let marks = self.origini.marks.iter();
        let read = marks
            .filter(|(at, mark)| mark.origin == Origin::Read && !crate::path::is_within(at, AGID));
        self.ricavati = read.map(|(path, _)| path.clone()).collect();
    }

    /// It has a number that Faldone did not propose, or its files claim more than one.
    pub fn is_registered(&self) -> bool {
        let has_number = !self.chiave.numero.trim().is_empty() && !self.origini.is_default(NUMERO);
        has_number || self.origini.is_doubted(NUMERO)
    }

    /// Its date, unless that is only the day on which it was made here.
    pub fn own_date(&self) -> Option<jiff::civil::Date> {
        crate::value::parse_date(&self.data).filter(|_| !self.origini.is_default(DATA))
    }

    /// Every component, each followed by its sub-components.
    pub fn components(&self) -> Vec<Placed<'_>> {
        let mut placed = Vec::new();
        for (d, documento) in self.documenti.iter().enumerate() {
            for (c, componente) in documento.componenti.iter().enumerate() {
                let path = format!("documenti/{d}/componenti/{c}");
                let subs = componente.sottocomponenti.iter().enumerate();
                let subs: Vec<_> = subs
                    .map(|(s, componente)| Placed {
                        path: format!("{path}/sottocomponenti/{s}"),
                        componente,
                        is_sub: true,
                    })
                    .collect();
                placed.push(Placed {
                    path,
                    componente,
                    is_sub: false,
                });
                placed.extend(subs);
            }
        }
        placed
    }

    pub fn files(&self) -> Vec<&StoredFile> {
        let placed = self.components().into_iter();
        placed
            .filter_map(|placed| placed.componente.file.as_ref())
            .collect()
    }

    /// The first file of the main document, which stands for the unit in an index.
    pub fn main_file(&self) -> Option<&StoredFile> {
        let mut documenti = self.documenti.iter();
        let main = documenti.find(|documento| documento.ruolo == Ruolo::Principale)?;
        main.componenti.iter().find_map(|c| c.file.as_ref())
    }
}
