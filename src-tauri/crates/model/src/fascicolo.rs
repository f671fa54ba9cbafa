//! The fascicolo. Scalars are the text as typed, so a half-typed draft saves.

use std::fmt;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::dati::Dati;
use crate::origin::Origins;
use crate::soggetto::{ASSEGNATARIO, Evento, RUP, Soggetto, TITOLARE, TipoSoggetto};
use crate::unita::ChiaveUnita;

pub const IN_ARCHIVIO: &str = "IN_ARCHIVIO";

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct Fascicolo {
    pub tipo: String,
    pub chiave: ChiaveFascicolo,
    pub tipo_conservazione: String,
    pub forza: ForzaFascicolo,
    pub soggetto_produttore: SoggettoProduttore,
    /// A code of the titolario.
    pub classificazione: String,
    /// Asked for only when the titolario lacks that code.
    pub descrizione_classificazione: String,
    pub appartenenza: ChiaveFascicolo,
    pub collegamenti: Vec<CollegamentoFascicolo>,
    pub data_apertura: String,
    pub data_chiusura: String,
    pub oggetto: String,
    pub tempo_conservazione: String,
    pub riservatezza: String,
    pub soggetti: Vec<Soggetto>,
    pub eventi: Vec<Evento>,
    pub procedimento: RiferimentoProcedimento,
    pub note: String,
    pub normativo: Normativo,
    pub specifico: Dati,
    pub contenuto: Vec<Inclusione>,
    pub sottofascicoli: Vec<ChiaveFascicolo>,
    pub origini: Origins,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Hash, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct ChiaveFascicolo {
    pub anno: String,
    pub numero: String,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct ForzaFascicolo {
    pub classificazione: bool,
    pub numero: bool,
    pub collegamento: bool,
    /// The flags that an imported SIP stated as false. Any other that is off is left to the
    /// conservator's own default.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[ts(skip)]
    pub declined: Vec<String>,
}

impl ForzaFascicolo {
    /// Takes the defaults of a new type, for each flag that still has that of the old one.
    pub(crate) fn follow(&mut self, was: &Self, is: &Self) {
        for (own, was, is) in [
            (
                &mut self.classificazione,
                was.classificazione,
                is.classificazione,
            ),
            (&mut self.numero, was.numero, is.numero),
            (&mut self.collegamento, was.collegamento, is.collegamento),
        ] {
            if *own == was {
                *own = is;
            }
        }
    }
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct SoggettoProduttore {
    pub ambiente: String,
    pub codice: String,
    pub denominazione: String,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct CollegamentoFascicolo {
    pub chiave: ChiaveFascicolo,
    pub descrizione: String,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct RiferimentoProcedimento {
    pub codice: String,
    pub denominazione: String,
    pub materia: String,
}

/// What AgID's Allegato 5 wants beyond the other profiles.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct Normativo {
    pub tipologia: String,
    /// Left empty, it is read from the fascicolo's number.
    pub progressivo: String,
    pub parole_chiave: Vec<String>,
    pub assegnazioni: Vec<Assegnazione>,
    pub fasi: Vec<Fase>,
    pub catalogo_procedimenti: String,
    pub posizione_fisica: String,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct Assegnazione {
    /// `competenza` or `conoscenza`.
    pub tipo: String,
    /// The name of one of the fascicolo's soggetti.
    pub assegnatario: String,
    pub data_inizio: String,
    pub data_fine: String,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct Fase {
    pub tipo: String,
    pub data_inizio: String,
    pub data_fine: String,
}

/// A unit in a fascicolo: a record of this archive, or one that another system preserved.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct Inclusione {
    /// The id of the record. Without it, `chiave` names the unit.
    pub unita: Option<String>,
    pub chiave: ChiaveUnita,
    /// SHA-256 of the main file of a unit given by key, for the profilo normativo.
    pub impronta: String,
    pub data_inserimento: String,
    /// The sottofascicolo that holds the unit, with `/` between levels. Empty for none.
    pub sottofascicolo: String,
}

impl ChiaveFascicolo {
    /// The key as the conservator will hold it.
    pub fn normalised(&self) -> Self {
        Self {
            anno: crate::value::integer_text(&self.anno),
            numero: self.numero.trim().to_owned(),
        }
    }

    pub fn is_complete(&self) -> bool {
        !self.anno.trim().is_empty() && !self.numero.trim().is_empty()
    }
}

impl fmt::Display for ChiaveFascicolo {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let key = self.normalised();
        write!(formatter, "{}-{}", key.anno, key.numero)
    }
}

impl Fascicolo {
    pub fn titolare(&self) -> Option<&Soggetto> {
        self.soggetti.iter().find(|s| s.ruolo.trim() == TITOLARE)
    }

    /// The soggetto that an assegnazione names; of several, one that acts for an office.
    pub fn assegnatario(&self, assegnazione: &Assegnazione) -> Option<&Soggetto> {
        let named = self.soggetti.iter().filter(|soggetto| {
            matches!(soggetto.tipo, TipoSoggetto::Pf | TipoSoggetto::Pai)
                && soggetto.display_name() == assegnazione.assegnatario.trim()
        });
        named.min_by_key(|soggetto| ![ASSEGNATARIO, RUP].contains(&soggetto.ruolo.trim()))
    }

    pub fn unit_ids(&self) -> impl Iterator<Item = &str> {
        self.contenuto.iter().filter_map(|i| i.unita.as_deref())
    }

    /// The typed progressivo, else the last run of digits in the number that is not its year.
    pub fn progressivo(&self) -> Option<i64> {
        if !self.normativo.progressivo.trim().is_empty() {
            return crate::value::parse_integer(&self.normativo.progressivo);
        }
        let runs = || {
            let runs = self.chiave.numero.rsplit(|c: char| !c.is_ascii_digit());
            runs.filter(|run| !run.is_empty())
        };
        let run = runs().find(|run| *run != self.chiave.anno.trim());
        run.or_else(|| runs().next())?.parse().ok()
    }
}
