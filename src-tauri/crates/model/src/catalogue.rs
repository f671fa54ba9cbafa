//! What a body has agreed with its conservators, and the lists that speed up typing.
//! Like drafts, it holds scalars as typed.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Ruolo, Soggetto};

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct Catalogue {
    pub registri: Vec<Registro>,
    /// The first is the default.
    pub tipologie: Vec<Tipologia>,
    pub tipi_struttura: Vec<String>,
    pub tipi_componente: Vec<TipoComponente>,
    pub tipi_fascicolo: Vec<TipoFascicolo>,
    pub livelli_riservatezza: Vec<String>,
    pub titolario: Vec<Voce>,
    pub oggettario: Vec<Modello>,
    pub procedimenti: Vec<Procedimento>,
    /// The address book.
    pub soggetti: Vec<Soggetto>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct Registro {
    pub codice: String,
    pub descrizione: String,
    pub fiscale: bool,
    /// A mask: see `numbering`. Empty allows any number.
    pub formato_numero: String,
    pub primo_anno: String,
    pub ultimo_anno: String,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct Tipologia {
    pub nome: String,
    /// The name of its conservator. Empty means the body's first.
    pub conservatore: String,
    pub registri: Vec<String>,
    /// The conservator refuses a unit with no signed file.
    pub richiede_firma: bool,
    pub tipi_documento: Vec<TipoDocumento>,
    pub dati_specifici: Tracciato,
    pub profilo_normativo: Tracciato,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct TipoDocumento {
    pub nome: String,
    pub ruoli: Vec<Ruolo>,
    pub dati_specifici: Tracciato,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct TipoComponente {
    pub nome: String,
    /// Meant for sub-components.
    pub sottocomponente: bool,
    /// Empty allows any format.
    pub formati: Vec<String>,
    pub dati_specifici: Tracciato,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct TipoFascicolo {
    pub nome: String,
    pub conservatore: String,
    pub formato_numero: String,
    pub primo_anno: String,
    pub ultimo_anno: String,
    pub versione_generale: String,
    /// An empty version means that the type has no such profile.
    pub versione_archivistico: String,
    pub versione_normativo: String,
    pub profilo_specifico: Tracciato,
    /// The conservator's own schemas, which apply besides ours when present.
    pub xsd_generale: String,
    pub xsd_archivistico: String,
    pub xsd_normativo: String,
}

/// The definition of a block of metadata. With no version, there is no such block.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct Tracciato {
    pub versione: String,
    /// The root element of a profile. Dati specifici have a fixed one.
    pub radice: String,
    pub namespace: String,
    pub campi: Vec<Metadato>,
    /// The agreed schema, if the fields came from one. It applies as well.
    pub xsd: String,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct Metadato {
    /// Its key in `Dati`.
    pub nome: String,
    pub etichetta: String,
    pub aiuto: String,
    pub tipo: TipoMetadato,
    pub obbligatorio: bool,
    pub ripetibile: bool,
    pub max_ripetizioni: String,
    pub lunghezza_massima: String,
    pub minimo: String,
    pub massimo: String,
    /// For `Elenco`.
    pub valori: Vec<String>,
    pub predefinito: String,
    /// For `Gruppo`.
    pub campi: Vec<Metadato>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum TipoMetadato {
    #[default]
    Testo,
    Intero,
    Decimale,
    Data,
    DataOra,
    Booleano,
    Elenco,
    Gruppo,
}

/// An entry of the titolario. Its code is whole, such as `6.3.1`, and so implies its parents.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct Voce {
    pub codice: String,
    pub descrizione: String,
    /// Years; 9999 is for ever.
    pub conservazione: String,
}

/// A template of the oggettario.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct Modello {
    pub nome: String,
    pub per_fascicoli: bool,
    pub oggetto: String,
    pub tipologia: String,
    pub tipo_fascicolo: String,
    pub registro: String,
    pub classificazione: String,
    pub riservatezza: String,
    pub conservazione: String,
    /// The code of a procedimento.
    pub procedimento: String,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct Procedimento {
    pub codice: String,
    pub nome: String,
    pub materia: String,
    pub unita_organizzativa: String,
    pub ufficio: String,
    pub responsabile: String,
    pub flusso: String,
    pub stati: String,
    pub durata: String,
    pub uffici_coinvolti: String,
    pub enti_coinvolti: String,
    pub software: String,
    pub tipo_fascicolo: String,
    pub classificazione: String,
    pub riservatezza: String,
    pub conservazione: String,
    pub documenti: Vec<DocumentoPrevisto>,
}

/// A document that a procedimento produces.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct DocumentoPrevisto {
    pub oggetto: String,
    pub tipologia: String,
    pub registro: String,
    pub classificazione: String,
    pub riservatezza: String,
    pub conservazione: String,
    pub quantita_annua: String,
    pub formato: String,
    pub sottoscrizione: String,
    pub produttore: String,
    pub destinatario: String,
    pub protocollo: String,
    pub dati_particolari: bool,
    pub pubblicazione: String,
    pub note: String,
}

/// Conservators match the names of types ignoring case.
pub fn same_name(a: &str, b: &str) -> bool {
    a.trim().to_lowercase() == b.trim().to_lowercase()
}

impl Tracciato {
    pub fn is_active(&self) -> bool {
        !self.versione.trim().is_empty()
    }

    /// The fields in force: none while the block has no version.
    pub fn active_fields(&self) -> &[Metadato] {
        if self.is_active() { &self.campi } else { &[] }
    }
}

impl Tipologia {
    pub fn tipo_documento(&self, nome: &str) -> Option<&TipoDocumento> {
        let mut tipi = self.tipi_documento.iter();
        tipi.find(|tipo| same_name(&tipo.nome, nome))
    }
}

impl Catalogue {
    pub fn registro(&self, codice: &str) -> Option<&Registro> {
        let mut registri = self.registri.iter();
        registri.find(|registro| registro.codice.trim() == codice.trim())
    }

    pub fn tipologia(&self, nome: &str) -> Option<&Tipologia> {
        self.tipologie.iter().find(|t| same_name(&t.nome, nome))
    }

    pub fn tipo_componente(&self, nome: &str) -> Option<&TipoComponente> {
        let mut tipi = self.tipi_componente.iter();
        tipi.find(|tipo| same_name(&tipo.nome, nome))
    }

    pub fn tipo_fascicolo(&self, nome: &str) -> Option<&TipoFascicolo> {
        let mut tipi = self.tipi_fascicolo.iter();
        tipi.find(|tipo| same_name(&tipo.nome, nome))
    }

    pub fn procedimento(&self, codice: &str) -> Option<&Procedimento> {
        let mut procedimenti = self.procedimenti.iter();
        procedimenti.find(|procedimento| same_name(&procedimento.codice, codice))
    }

    pub fn voce(&self, codice: &str) -> Option<&Voce> {
        self.titolario.iter().find(|v| same_name(&v.codice, codice))
    }

    /// The entries from the top of the titolario down to `codice`; none if it is unknown.
    pub fn lineage(&self, codice: &str) -> Vec<&Voce> {
        let Some(voce) = self.voce(codice) else {
            return Vec::new();
        };
        let code = voce.codice.trim();
        let separators = code.match_indices(|c: char| !c.is_alphanumeric());
        let parents = separators.filter_map(|(at, _)| self.voce(&code[..at]));
        let mut lineage: Vec<&Voce> = parents.chain([voce]).collect();
        lineage.dedup();
        lineage
    }

    /// The retention of an entry, or else of its nearest parent that states one.
    pub fn retention(&self, codice: &str) -> Option<&str> {
        let lineage = self.lineage(codice).into_iter().rev();
        let mut periods = lineage.map(|voce| voce.conservazione.trim());
        periods.find(|years| !years.is_empty())
    }
}
