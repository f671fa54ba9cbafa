//! What a body has agreed with its conservators, and the lists that speed up typing.
//! Like drafts, it holds scalars as typed.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::agid::ProfiloAgid;
use crate::fascicolo::ForzaFascicolo;
use crate::numbering::Mask;
use crate::unita::ForzaUnita;
use crate::{Record, Ruolo, Soggetto};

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
    /// A new fascicolo has no level until a person or a template gives one. Otherwise the first
    /// is proposed.
    pub chiede_riservatezza: bool,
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
    pub numerazione: Numerazione,
    /// It is the body's protocollo, which a stamp means when it names no registro.
    pub protocollo: bool,
    /// How the body writes this registro's numbers, besides the usual spellings.
    pub esempi: Vec<Esempio>,
    /// A mask: see `numbering`. Empty allows any number.
    pub formato_numero: String,
    pub primo_anno: String,
    pub ultimo_anno: String,
}

/// Who gives the numbers of a registro.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum Numerazione {
    /// Nobody was asked. Faldone numbers it, as it did before the question existed.
    #[default]
    #[serde(rename = "")]
    Unstated,
    Faldone,
    /// Another system, such as the protocollo's. Faldone never makes up its numbers or dates.
    Altrove,
}

/// A file's name or a stamp, with the values that a person reads in it.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct Esempio {
    pub testo: String,
    pub numero: String,
    pub anno: String,
    pub data: String,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
pub struct Tipologia {
    pub nome: String,
    /// The names that it was published under before. They still mean it.
    pub nomi_precedenti: Vec<String>,
    /// The id of its conservator. Empty means the body's first.
    pub conservatore: String,
    pub registri: Vec<String>,
    /// The conservator refuses a unit with no signed file.
    pub richiede_firma: bool,
    /// What a unit of this tipologia starts with.
    pub forza: ForzaUnita,
    pub tipi_documento: Vec<TipoDocumento>,
    pub dati_specifici: Tracciato,
    pub profilo_normativo: Tracciato,
    /// Instead of `profilo_normativo`, a profile that Faldone writes from the unit itself.
    pub profilo_agid: ProfiloAgid,
    /// What the conservator calls that profile, and its own schema for it, which applies if present.
    pub versione_agid: String,
    pub xsd_agid: String,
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
    pub nomi_precedenti: Vec<String>,
    pub conservatore: String,
    pub formato_numero: String,
    pub primo_anno: String,
    pub ultimo_anno: String,
    pub versione_generale: String,
    /// An empty version means that the type has no such profile.
    pub versione_archivistico: String,
    pub versione_normativo: String,
    pub profilo_specifico: Tracciato,
    /// What a fascicolo of this type starts with.
    pub forza: ForzaFascicolo,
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
    /// The root element of a normative profile. Dati specifici and a specific profile have fixed ones.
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

impl Registro {
    /// In a catalogue from before registri said so, its name tells.
    pub fn is_protocollo(&self) -> bool {
        let is_named_so = same_name(&self.codice, "PG")
            || self
                .descrizione
                .trim()
                .to_lowercase()
                .starts_with("protocollo");
        self.protocollo || (self.numerazione == Numerazione::Unstated && is_named_so)
    }
}

/// By its name, or else by one that it had.
fn named<'a, T>(
    items: &'a [T],
    nome: &str,
    names: impl Fn(&T) -> (&String, &Vec<String>),
) -> Option<&'a T> {
    let had = |item: &&T| names(item).1.iter().any(|name| same_name(name, nome));
    let has = items.iter().find(|item| same_name(names(item).0, nome));
    has.or_else(|| items.iter().find(had))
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

impl TipoFascicolo {
    pub fn has_archivistico(&self) -> bool {
        !self.versione_archivistico.trim().is_empty()
    }

    pub fn has_normativo(&self) -> bool {
        !self.versione_normativo.trim().is_empty()
    }
}

impl Tipologia {
    pub fn tipo_documento(&self, nome: &str) -> Option<&TipoDocumento> {
        let mut tipi = self.tipi_documento.iter();
        tipi.find(|tipo| same_name(&tipo.nome, nome))
    }
}

impl Catalogue {
    /// Every block of metadata, with its path and whether it is a profile.
    pub fn tracciati(&self) -> Vec<(String, &Tracciato, bool)> {
        let mut found = Vec::new();
        for (t, tipologia) in self.tipologie.iter().enumerate() {
            let at = format!("tipologie/{t}");
            found.push((
                format!("{at}/datiSpecifici"),
                &tipologia.dati_specifici,
                false,
            ));
            found.push((
                format!("{at}/profiloNormativo"),
                &tipologia.profilo_normativo,
                true,
            ));
            for (d, tipo) in tipologia.tipi_documento.iter().enumerate() {
                found.push((
                    format!("{at}/tipiDocumento/{d}/datiSpecifici"),
                    &tipo.dati_specifici,
                    false,
                ));
            }
        }
        for (c, tipo) in self.tipi_componente.iter().enumerate() {
            found.push((
                format!("tipiComponente/{c}/datiSpecifici"),
                &tipo.dati_specifici,
                false,
            ));
        }
        for (f, tipo) in self.tipi_fascicolo.iter().enumerate() {
            found.push((
                format!("tipiFascicolo/{f}/profiloSpecifico"),
                &tipo.profilo_specifico,
                true,
            ));
        }
        found
    }

    /// The id of the conservator that a record's type asks for; empty for the body's first.
    pub fn conservatore_of(&self, record: &Record) -> &str {
        let named = match record {
            Record::Unita(unita) => self.tipologia(&unita.tipologia).map(|t| &t.conservatore),
            Record::Fascicolo(f) => self.tipo_fascicolo(&f.tipo).map(|t| &t.conservatore),
        };
        named.map_or("", |name| name.trim())
    }

    /// The format that a record's number must have.
    pub fn mask_of(&self, record: &Record) -> Mask {
        let mask = match record {
            Record::Unita(u) => self.registro(&u.chiave.registro).map(|r| &r.formato_numero),
            Record::Fascicolo(f) => self.tipo_fascicolo(&f.tipo).map(|t| &t.formato_numero),
        };
        Mask::of(mask.map_or("", String::as_str))
    }

    pub fn registro(&self, codice: &str) -> Option<&Registro> {
        let mut registri = self.registri.iter();
        registri.find(|registro| registro.codice.trim() == codice.trim())
    }

    /// Whether Faldone gives the numbers of this registro. It gives none to one that it does not know.
    pub fn numbers(&self, registro: &str) -> bool {
        self.registro(registro)
            .is_some_and(|known| known.numerazione != Numerazione::Altrove)
    }

    pub fn tipologia(&self, nome: &str) -> Option<&Tipologia> {
        named(&self.tipologie, nome, |t| (&t.nome, &t.nomi_precedenti))
    }

    pub fn profilo_agid(&self, tipologia: &str) -> ProfiloAgid {
        self.tipologia(tipologia)
            .map(|own| own.profilo_agid)
            .unwrap_or_default()
    }

    pub fn tipo_componente(&self, nome: &str) -> Option<&TipoComponente> {
        let mut tipi = self.tipi_componente.iter();
        tipi.find(|tipo| same_name(&tipo.nome, nome))
    }

    pub fn tipo_fascicolo(&self, nome: &str) -> Option<&TipoFascicolo> {
        named(&self.tipi_fascicolo, nome, |t| {
            (&t.nome, &t.nomi_precedenti)
        })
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
