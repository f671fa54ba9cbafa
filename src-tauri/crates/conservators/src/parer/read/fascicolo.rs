//! A fascicolo from its index.

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use faldone_formats::xml::Element;
use faldone_model::fascicolo::{
    Assegnazione, CollegamentoFascicolo, Fase, ForzaFascicolo, Inclusione, Normativo,
    RiferimentoProcedimento, SoggettoProduttore,
};
use faldone_model::path::join;
use faldone_model::soggetto::{
    ASSEGNATARIO, Evento, Identificativo, Ipa, RUP, TipoSoggetto, Ufficio,
};
use faldone_model::{Catalogue, ChiaveFascicolo, ChiaveUnita, Fascicolo, Soggetto};

use super::{date, flag, text};
use crate::agid::{ASSEGNAZIONI, FASI};

pub(super) fn read(root: &Element, catalogue: &Catalogue) -> Fascicolo {
    let absent = Element::new("");
    let body = |name: &str| {
        root.child(name)
            .and_then(|profile| profile.elements().next())
    };
    let general = body("ProfiloGenerale").unwrap_or(&absent);
    let archival = body("ProfiloArchivistico").unwrap_or(&absent);
    let classification = archival
        .at("SegnaturaArchivistica/Classificazione")
        .unwrap_or(&absent);
    let code = text(classification, "IndiceClassificazione");
    let levels = classification.all("DescrizioneIndiceClassificazione/VoceClassificazione");
    let unlisted = levels.last().filter(|_| catalogue.voce(&code).is_none());
    let tipo = text(root, "Intestazione/TipoFascicolo");
    let specifico = catalogue
        .tipo_fascicolo(&tipo)
        .map(|tipo| &tipo.profilo_specifico);
    let links = archival.all("Collegamenti/FascicoloCollegato").into_iter();
    let nested = root
        .all("Contenuto/Fascicoli/DettaglioFascicoli/Fascicolo")
        .into_iter();
    let mut fascicolo = Fascicolo {
        tipo,
        chiave: chiave(root, "Intestazione/Chiave"),
        tipo_conservazione: text(root, "Parametri/TipoConservazione"),
        forza: ForzaFascicolo {
            classificazione: flag(root, "Parametri/ForzaClassificazione"),
            numero: flag(root, "Parametri/ForzaNumero"),
            collegamento: flag(root, "Parametri/ForzaCollegamento"),
            declined: super::declined(root, "Parametri"),
        },
        soggetto_produttore: SoggettoProduttore {
            ambiente: text(root, "Intestazione/SoggettoProduttore/Ambiente"),
            codice: text(root, "Intestazione/SoggettoProduttore/Codice"),
            denominazione: text(root, "Intestazione/SoggettoProduttore/Denominazione"),
        },
        classificazione: code,
        descrizione_classificazione: unlisted
            .map(|voce| text(voce, "DescrizioneVoce"))
            .unwrap_or_default(),
        appartenenza: chiave(
            archival,
            "SegnaturaArchivistica/ChiaveFascicoloDiAppartenenza",
        ),
        collegamenti: links
            .map(|link| CollegamentoFascicolo {
                chiave: chiave(link, "ChiaveCollegamento"),
                descrizione: text(link, "DescrizioneCollegamento"),
            })
            .collect(),
        data_apertura: date(general, "DataApertura"),
        data_chiusura: date(general, "DataChiusura"),
        oggetto: text(general, "Oggetto"),
        // Version 3.0 moved it to the archival profile.
        tempo_conservazione: match general.child("TempoConservazione") {
            Some(_) => text(general, "TempoConservazione"),
            None => text(archival, "PianoConservazione/TempoConservazione"),
        },
        riservatezza: text(general, "LivelloRiservatezza"),
        soggetti: general
            .all("Soggetti/Soggetto")
            .into_iter()
            .filter_map(soggetto)
            .collect(),
        eventi: eventi(general),
        procedimento: RiferimentoProcedimento {
            codice: text(general, "ProcedimentoAmministrativo/CodiceProcedimento"),
            denominazione: text(
                general,
                "ProcedimentoAmministrativo/DenominazioneProcedimento",
            ),
            materia: text(
                general,
                "ProcedimentoAmministrativo/MateriaArgomentoStruttura",
            ),
        },
        note: text(general, "Note"),
        normativo: Normativo::default(),
        specifico: super::specific_profile(root, specifico),
        contenuto: content(root),
        sottofascicoli: nested.map(|element| chiave(element, "")).collect(),
        ..Fascicolo::default()
    };
    if let Some(agid) = body("ProfiloNormativo") {
        add_normativo(&mut fascicolo, agid);
    }
    fascicolo
}

fn chiave(parent: &Element, path: &str) -> ChiaveFascicolo {
    ChiaveFascicolo {
        anno: text(parent, &join(path, "Anno")),
        numero: text(parent, &join(path, "Numero")),
    }
}

fn texts(parent: &Element, path: &str) -> Vec<String> {
    parent
        .all(path)
        .iter()
        .map(|element| element.text().trim().to_owned())
        .collect()
}

fn soggetto(element: &Element) -> Option<Soggetto> {
    let kinds = [
        ("TipoSoggettoPAI", TipoSoggetto::Pai),
        ("TipoSoggettoPAE", TipoSoggetto::Pae),
        ("TipoSoggettoPG", TipoSoggetto::Pg),
        ("TipoSoggettoPF", TipoSoggetto::Pf),
    ];
    let (identity, tipo) = kinds
        .into_iter()
        .find_map(|(name, tipo)| Some((element.child(name)?, tipo)))?;
    let codes = identity.all("Identificativi/Identificativo").into_iter();
    Some(Soggetto {
        ruolo: text(element, "Ruolo"),
        tipo,
        denominazione: text(identity, "Denominazione"),
        cognome: text(identity, "Cognome"),
        nome: text(identity, "Nome"),
        sesso: text(identity, "Sesso"),
        data_nascita: date(identity, "DataNascita"),
        luogo_nascita: text(identity, "LuogoNascita"),
        cittadinanza: text(identity, "Cittadinanza"),
        ipa: Ipa {
            amministrazione: text(identity, "Identificativi/Identificativo/IPAAmm"),
            aoo: text(identity, "Identificativi/Identificativo/IPAAOO"),
            uor: text(identity, "Identificativi/Identificativo/IPAUOR"),
            ..Ipa::default()
        },
        ufficio: Ufficio::default(),
        indirizzi: texts(
            identity,
            "IndirizziDigitaliDiRiferimento/IndirizzoDigitaleDiRiferimento",
        ),
        identificativi: codes
            .filter(|code| code.child("Codice").is_some())
            .map(|code| Identificativo {
                tipo: text(code, "TipoCodice"),
                codice: text(code, "Codice"),
            })
            .collect(),
        eventi: eventi(element),
    })
}

fn eventi(parent: &Element) -> Vec<Evento> {
    let evento = |element: &Element| Evento {
        denominazione: text(element, "Denominazione"),
        data_inizio: date(element, "DataInizio"),
        data_fine: date(element, "DataFine"),
    };
    parent
        .all("Eventi/Evento")
        .into_iter()
        .map(evento)
        .collect()
}

fn content(root: &Element) -> Vec<Inclusione> {
    let mut units =
        root.all("Contenuto/UnitaDocumentarie/DettaglioUnitaDocumentarie/UnitaDocumentaria");
    units.sort_by_key(|unit| text(unit, "Posizione").parse().unwrap_or(i64::MAX));
    let entry = |unit: &Element| Inclusione {
        chiave: ChiaveUnita {
            registro: text(unit, "Registro"),
            anno: text(unit, "Anno"),
            numero: text(unit, "Numero"),
        },
        data_inserimento: date(unit, "DataInserimentoFascicolo"),
        ..Inclusione::default()
    };
    units.into_iter().map(entry).collect()
}

fn add_normativo(fascicolo: &mut Fascicolo, agid: &Element) {
    let chosen = |path: &str| {
        agid.all(path)
            .into_iter()
            .filter_map(|choice| choice.elements().next())
    };
    let ours = |table: &[(&str, &str, &str)], element: &Element| {
        let known = table
            .iter()
            .find(|(_, name, _)| *name == element.local_name());
        known
            .map(|(ours, ..)| (*ours).to_owned())
            .unwrap_or_default()
    };
    let progressivo = text(agid, "Progressivo");
    let is_implied = fascicolo
        .progressivo()
        .is_some_and(|n| n.to_string() == progressivo);
    fascicolo.normativo = Normativo {
        tipologia: text(agid, "TipologiaFascicolo"),
        progressivo: if is_implied {
            String::new()
        } else {
            progressivo
        },
        parole_chiave: texts(agid, "ChiaveDescrittiva/ParoleChiave"),
        assegnazioni: chosen("Assegnazione/TipoAssegnazione")
            .map(|one| Assegnazione {
                tipo: ours(&ASSEGNAZIONI, one),
                assegnatario: one
                    .child("SoggettoAssegnatario")
                    .map(name_of)
                    .unwrap_or_default(),
                data_inizio: date(one, "DataInizioAssegnazione"),
                data_fine: date(one, "DataFineAssegnazione"),
            })
            .collect(),
        fasi: chosen("ProcedimentoAmministrativo/Fasi/TipoFase")
            .map(|one| Fase {
                tipo: ours(&FASI, one),
                data_inizio: date(one, "DataInizioFase"),
                data_fine: date(one, "DataFineFase"),
            })
            .collect(),
        catalogo_procedimenti: text(agid, "ProcedimentoAmministrativo/CatalogoProcedimenti"),
        posizione_fisica: text(agid, "PosizioneFisicaAggregazioneDocumentale"),
    };
    if fascicolo.classificazione.is_empty() {
        fascicolo.classificazione = text(agid, "Classificazione/IndiceDiClassificazione");
        fascicolo.descrizione_classificazione = text(agid, "Classificazione/Descrizione");
    }
    let roles = chosen("Soggetti/Ruolo")
        .filter_map(|role| Some((Some(role.local_name()), role.elements().nth(1)?)));
    let assigned = chosen("Assegnazione/TipoAssegnazione")
        .filter_map(|one| Some((None, one.child("SoggettoAssegnatario")?)));
    for (role, identity) in roles.chain(assigned) {
        let is_same = |s: &&mut Soggetto| {
            let has_role = match role {
                Some(role) => s.ruolo == role,
                None => {
                    s.office().codice.is_empty() || s.ipa.uor == text(identity, "IPAUOR/CodiceIPA")
                }
            };
            has_role && s.display_name() == name_of(identity)
        };
        if let Some(soggetto) = fascicolo.soggetti.iter_mut().find(is_same) {
            add_offices(soggetto, identity);
        }
    }
    for document in chosen("IndiceDocumenti/TipoDocumento") {
        let key = text(document, "Identificativo");
        let digest =
            BASE64_STANDARD.decode(text(document, "ImprontaCrittograficaDelDocumento/Impronta"));
        if let Some(entry) = fascicolo
            .contenuto
            .iter_mut()
            .find(|entry| entry.chiave.to_string() == key)
        {
            entry.impronta = digest.map(hex::encode).unwrap_or_default();
        }
    }
}

fn name_of(identity: &Element) -> String {
    match identity.child("Cognome") {
        Some(_) => format!("{} {}", text(identity, "Cognome"), text(identity, "Nome")),
        None => text(identity, "IPAAmm/Denominazione"),
    }
}

/// Only this profile names the offices.
fn add_offices(soggetto: &mut Soggetto, identity: &Element) {
    if soggetto.tipo == TipoSoggetto::Pai {
        soggetto.ipa.denominazione_aoo = text(identity, "IPAAOO/Denominazione");
        soggetto.ipa.denominazione_uor = text(identity, "IPAUOR/Denominazione");
    } else if [RUP, ASSEGNATARIO].contains(&soggetto.ruolo.as_str()) {
        soggetto.ufficio = Ufficio {
            codice: text(identity, "IPAUOR/CodiceIPA"),
            denominazione: text(identity, "IPAUOR/Denominazione"),
        };
    }
}
