//! A unità documentaria from its index.

use faldone_formats::xml::Element;
use faldone_model::unita::{CollegamentoUnita, Collocazione, Etichetta, ForzaUnita, Supporto};
use faldone_model::{Catalogue, ChiaveUnita, Componente, Documento, Ruolo, StoredFile, Unita};

use super::{date, dati_specifici, flag, profile, text};
use crate::parer::places::DOCUMENTS;

pub(super) fn read(root: &Element, catalogue: &Catalogue) -> Unita {
    let name = text(root, "Intestazione/TipologiaUnitaDocumentaria");
    let tipologia = catalogue.tipologia(&name);
    let forced = |name: &str| flag(root, &format!("Configurazione/Forza{name}"));
    let places = [
        root.all("ProfiloArchivistico/FascicoloPrincipale"),
        root.all("ProfiloArchivistico/FascicoliSecondari/FascicoloSecondario"),
    ];
    let links = root
        .all("DocumentiCollegati/DocumentoCollegato")
        .into_iter();
    let documento = |ruolo: Ruolo, element: &Element| {
        let tipo = text(element, "TipoDocumento");
        let known = tipologia.and_then(|tipologia| tipologia.tipo_documento(&tipo));
        Documento {
            id: text(element, "IDDocumento"),
            ruolo,
            tipo,
            descrizione: text(element, "ProfiloDocumento/Descrizione"),
            autore: text(element, "ProfiloDocumento/Autore"),
            tipo_struttura: text(element, "StrutturaOriginale/TipoStruttura"),
            dati_specifici: dati_specifici(element, known.map(|tipo| &tipo.dati_specifici)),
            componenti: components(
                element,
                "StrutturaOriginale/Componenti/Componente",
                catalogue,
            ),
        }
    };
    let documenti = Ruolo::ALL
        .into_iter()
        .zip(DOCUMENTS)
        .flat_map(|(ruolo, path)| {
            root.all(path)
                .into_iter()
                .map(move |element| documento(ruolo, element))
        });
    Unita {
        tipologia: name,
        chiave: chiave(root, "Intestazione/Chiave"),
        oggetto: text(root, "ProfiloUnitaDocumentaria/Oggetto"),
        data: date(root, "ProfiloUnitaDocumentaria/Data"),
        cartaceo: flag(root, "ProfiloUnitaDocumentaria/Cartaceo"),
        tipo_conservazione: text(root, "Configurazione/TipoConservazione"),
        sistema_di_migrazione: text(root, "Configurazione/SistemaDiMigrazione"),
        forza: ForzaUnita {
            declined: super::declined(root, "Configurazione"),
            accettazione: forced("Accettazione"),
            conservazione: forced("Conservazione"),
            collegamento: forced("Collegamento"),
            hash: forced("Hash"),
            formato_numero: forced("FormatoNumero"),
            formato_file: forced("FormatoFile"),
        },
        fascicoli: places.into_iter().flatten().map(collocazione).collect(),
        collegamenti: links
            .map(|link| CollegamentoUnita {
                chiave: chiave(link, "ChiaveCollegamento"),
                descrizione: text(link, "DescrizioneCollegamento"),
            })
            .collect(),
        dati_specifici: dati_specifici(root, tipologia.map(|t| &t.dati_specifici)),
        profilo_normativo: profile(
            root,
            "ProfiloNormativo",
            tipologia.map(|t| &t.profilo_normativo),
        ),
        documenti: documenti.collect(),
        ..Unita::default()
    }
}

fn chiave(parent: &Element, path: &str) -> ChiaveUnita {
    ChiaveUnita {
        registro: text(parent, &format!("{path}/TipoRegistro")),
        anno: text(parent, &format!("{path}/Anno")),
        numero: text(parent, &format!("{path}/Numero")),
    }
}

fn collocazione(element: &Element) -> Collocazione {
    let etichetta = |name: &str| Etichetta {
        identificativo: text(element, &format!("{name}/Identificativo")),
        oggetto: text(element, &format!("{name}/Oggetto")),
    };
    Collocazione {
        classifica: text(element, "Classifica"),
        fascicolo: etichetta("Fascicolo"),
        sottofascicolo: etichetta("SottoFascicolo"),
    }
}

fn components(parent: &Element, path: &str, catalogue: &Catalogue) -> Vec<Componente> {
    let mut elements = parent.all(path);
    elements.sort_by_key(|element| text(element, "OrdinePresentazione").parse::<u32>().ok());
    elements
        .into_iter()
        .map(|element| componente(element, catalogue))
        .collect()
}

fn componente(element: &Element, catalogue: &Catalogue) -> Componente {
    let tipo = text(element, "TipoComponente");
    let tracciato = catalogue
        .tipo_componente(&tipo)
        .map(|tipo| &tipo.dati_specifici);
    let supporto = match text(element, "TipoSupportoComponente").as_str() {
        "METADATI" => Supporto::Metadati,
        "RIFERIMENTO" => Supporto::Riferimento,
        _ => Supporto::File,
    };
    Componente {
        id: text(element, "ID"),
        tipo,
        supporto,
        riferimento: chiave(element, "Riferimento"),
        nome: text(element, "NomeComponente"),
        formato: text(element, "FormatoFileVersato"),
        file: (supporto == Supporto::File).then(|| StoredFile {
            sha256: text(element, "HashVersato"),
            ..StoredFile::default()
        }),
        rappresentazione: text(element, "TipoRappresentazioneComponente"),
        urn_versato: text(element, "UrnVersato"),
        id_versato: text(element, "IDComponenteVersato"),
        dati_specifici: dati_specifici(element, tracciato),
        usa_data_firma: flag(element, "UtilizzoDataFirmaPerRifTemp"),
        riferimento_temporale: text(element, "RiferimentoTemporale"),
        descrizione_riferimento_temporale: text(element, "DescrizioneRiferimentoTemporale"),
        sottocomponenti: components(element, "SottoComponenti/SottoComponente", catalogue),
    }
}
