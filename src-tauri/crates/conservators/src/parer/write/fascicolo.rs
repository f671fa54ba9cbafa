//! The index of a fascicolo, with its archival and general profiles.

use faldone_formats::xml::Element;
use faldone_model::fascicolo::Inclusione;
use faldone_model::rules::Surroundings;
use faldone_model::soggetto::{Evento, TipoSoggetto};
use faldone_model::value::{date_text, integer_text};
use faldone_model::{Catalogue, ChiaveFascicolo, Fascicolo, Key, Soggetto};

use super::{dati, normativo, profile, versatore, wrapped};
use crate::Draft;

pub(super) fn index(fascicolo: &Fascicolo, draft: &Draft) -> Element {
    let tipo = draft.catalogue.tipo_fascicolo(&fascicolo.tipo);
    let version = draft.conservatore.parer.fascicolo_version.as_str();
    let forza = &fascicolo.forza;
    let flags = [
        ("ForzaClassificazione", forza.classificazione),
        ("ForzaNumero", forza.numero),
        ("ForzaCollegamento", forza.collegamento),
    ];
    let parameters = Element::new("Parametri")
        .field("VersioneIndiceSIPFascicolo", version)
        .field("TipoConservazione", fascicolo.tipo_conservazione.trim())
        .with_all(super::stated_flags(&flags, &forza.declined));
    let produttore = &fascicolo.soggetto_produttore;
    let produttore = Element::new("SoggettoProduttore")
        .optional("Ambiente", produttore.ambiente.trim())
        .optional("Codice", produttore.codice.trim())
        .optional("Denominazione", produttore.denominazione.trim());
    let header = Element::new("Intestazione")
        .with(versatore(&draft.conservatore.parer))
        .with_all(produttore.non_empty())
        .with(chiave("Chiave", &fascicolo.chiave))
        .field("TipoFascicolo", fascicolo.tipo.trim());
    let archival = tipo.filter(|tipo| tipo.has_archivistico()).map(|tipo| {
        profile(
            "ProfiloArchivistico",
            &tipo.versione_archivistico,
            archivistico(fascicolo, draft),
        )
    });
    let normative = tipo.filter(|tipo| tipo.has_normativo()).map(|tipo| {
        profile(
            "ProfiloNormativo",
            &tipo.versione_normativo,
            normativo::body(fascicolo, draft),
        )
    });
    let general_version = tipo.map_or(version, |tipo| &tipo.versione_generale);
    let specific =
        tipo.and_then(|tipo| dati::specific_profile(&tipo.profilo_specifico, &fascicolo.specifico));
    Element::new("IndiceSIPFascicolo")
        .with(parameters)
        .with(header)
        .with_all(archival)
        .with_all(normative)
        .with(profile(
            "ProfiloGenerale",
            general_version,
            generale(fascicolo, draft),
        ))
        .with_all(specific)
        .with(content(fascicolo, draft.around))
}

fn chiave(name: &str, chiave: &ChiaveFascicolo) -> Element {
    let chiave = chiave.normalised();
    Element::new(name)
        .field("Anno", chiave.anno)
        .field("Numero", chiave.numero)
}

/// Each level's code and description, from the top of the titolario.
pub(super) fn classification<'a>(
    fascicolo: &'a Fascicolo,
    catalogue: &'a Catalogue,
) -> Vec<(&'a str, &'a str)> {
    let code = fascicolo.classificazione.trim();
    let lineage = catalogue.lineage(code).into_iter();
    let mut levels: Vec<_> = lineage
        .map(|voce| (voce.codice.trim(), voce.descrizione.trim()))
        .collect();
    if levels.is_empty() && !code.is_empty() {
        levels.push((code, fascicolo.descrizione_classificazione.trim()));
    }
    levels
}

pub(crate) fn archivistico(fascicolo: &Fascicolo, draft: &Draft) -> Element {
    let levels = classification(fascicolo, draft.catalogue);
    let entries = levels.iter().map(|(code, description)| {
        Element::new("VoceClassificazione")
            .field("CodiceVoce", *code)
            .field("DescrizioneVoce", *description)
    });
    let classificazione = Element::new("Classificazione")
        .optional(
            "IndiceClassificazione",
            levels.last().map_or("", |(code, _)| code),
        )
        .with_all(wrapped("DescrizioneIndiceClassificazione", entries));
    let parent = Some(&fascicolo.appartenenza).filter(|parent| parent.is_complete());
    let segnatura = Element::new("SegnaturaArchivistica")
        .with_all(classificazione.non_empty())
        .with_all(parent.map(|parent| chiave("ChiaveFascicoloDiAppartenenza", parent)));
    let links = fascicolo.collegamenti.iter().map(|link| {
        Element::new("FascicoloCollegato")
            .with(chiave("ChiaveCollegamento", &link.chiave))
            .field("DescrizioneCollegamento", link.descrizione.trim())
    });
    Element::new("ProfiloArchivisticoFascicolo")
        .with_all(segnatura.non_empty())
        .with_all(wrapped("Collegamenti", links))
        .with_all(wrapped(
            "PianoConservazione",
            retention(fascicolo).filter(|_| draft.conservatore.parer.writes_fascicolo_3()),
        ))
}

/// Version 3.0 moved it from the general profile to the archival one.
fn retention(fascicolo: &Fascicolo) -> Option<Element> {
    Element::leaf(
        "TempoConservazione",
        integer_text(&fascicolo.tempo_conservazione),
    )
    .non_empty()
}

pub(crate) fn generale(fascicolo: &Fascicolo, draft: &Draft) -> Element {
    let procedimento = Element::new("ProcedimentoAmministrativo")
        .optional(
            "MateriaArgomentoStruttura",
            fascicolo.procedimento.materia.trim(),
        )
        .optional("CodiceProcedimento", fascicolo.procedimento.codice.trim())
        .optional(
            "DenominazioneProcedimento",
            fascicolo.procedimento.denominazione.trim(),
        );
    Element::new("ProfiloGeneraleFascicolo")
        .field("DataApertura", date_text(&fascicolo.data_apertura))
        .optional("DataChiusura", &date_text(&fascicolo.data_chiusura))
        .field("Oggetto", fascicolo.oggetto.trim())
        .with_all(retention(fascicolo).filter(|_| !draft.conservatore.parer.writes_fascicolo_3()))
        .field("LivelloRiservatezza", fascicolo.riservatezza.trim())
        .with_all(wrapped("Soggetti", fascicolo.soggetti.iter().map(soggetto)))
        .with_all(eventi(&fascicolo.eventi))
        .with_all(procedimento.non_empty())
        .optional("Note", fascicolo.note.trim())
}

fn soggetto(soggetto: &Soggetto) -> Element {
    let named =
        |name: &str| Element::new(name).field("Denominazione", soggetto.denominazione.trim());
    let identity = match soggetto.tipo {
        TipoSoggetto::Pai => named("TipoSoggettoPAI"),
        TipoSoggetto::Pae => named("TipoSoggettoPAE"),
        TipoSoggetto::Pg => named("TipoSoggettoPG"),
        TipoSoggetto::Pf => Element::new("TipoSoggettoPF")
            .field("Cognome", soggetto.cognome.trim())
            .field("Nome", soggetto.nome.trim())
            .optional("Sesso", soggetto.sesso.trim())
            .optional("DataNascita", &date_text(&soggetto.data_nascita))
            .optional("LuogoNascita", soggetto.luogo_nascita.trim())
            .optional("Cittadinanza", soggetto.cittadinanza.trim()),
    };
    let addresses = soggetto.indirizzi.iter();
    let addresses =
        addresses.map(|address| Element::leaf("IndirizzoDigitaleDiRiferimento", address.trim()));
    let ipa = Element::new("Identificativo")
        .optional("IPAAmm", soggetto.ipa.amministrazione.trim())
        .optional("IPAAOO", soggetto.ipa.aoo.trim())
        .optional("IPAUOR", soggetto.ipa.uor.trim())
        .non_empty()
        .filter(|_| soggetto.tipo == TipoSoggetto::Pai);
    let codes = soggetto.identificativi.iter().map(|code| {
        Element::new("Identificativo")
            .field("TipoCodice", code.tipo.trim())
            .field("Codice", code.codice.trim())
    });
    let identity = identity
        .with_all(wrapped("IndirizziDigitaliDiRiferimento", addresses))
        .with_all(wrapped("Identificativi", ipa.into_iter().chain(codes)));
    Element::new("Soggetto")
        .field("Ruolo", soggetto.ruolo.trim())
        .with(identity)
        .with_all(eventi(&soggetto.eventi))
}

fn eventi(eventi: &[Evento]) -> Option<Element> {
    let evento = |evento: &Evento| {
        Element::new("Evento")
            .field("Denominazione", evento.denominazione.trim())
            .field("DataInizio", date_text(&evento.data_inizio))
            .optional("DataFine", &date_text(&evento.data_fine))
    };
    wrapped("Eventi", eventi.iter().map(evento))
}

pub(super) fn key_of(entry: &Inclusione, around: &Surroundings) -> Key {
    let member = entry.unita.as_ref().and_then(|id| around.members.get(id));
    member.map_or_else(|| Key::from(&entry.chiave), |member| member.key.clone())
}

fn content(fascicolo: &Fascicolo, around: &Surroundings) -> Element {
    let units = fascicolo
        .contenuto
        .iter()
        .zip(1..)
        .map(|(entry, position): (_, u32)| {
            let key = key_of(entry, around);
            Element::new("UnitaDocumentaria")
                .field("Registro", key.registro.unwrap_or_default())
                .field("Anno", key.anno)
                .field("Numero", key.numero)
                .field("Posizione", position.to_string())
                .optional(
                    "DataInserimentoFascicolo",
                    &date_text(&entry.data_inserimento),
                )
        });
    let units = wrapped("DettaglioUnitaDocumentarie", units).map(|detail| {
        Element::new("UnitaDocumentarie")
            .field(
                "NumeroUnitaDocumentarie",
                fascicolo.contenuto.len().to_string(),
            )
            .with(detail)
    });
    let nested = fascicolo
        .sottofascicoli
        .iter()
        .map(|key| chiave("Fascicolo", key));
    let nested = wrapped("DettaglioFascicoli", nested).map(|detail| {
        Element::new("Fascicoli")
            .field(
                "NumeroFascicoli",
                fascicolo.sottofascicoli.len().to_string(),
            )
            .with(detail)
    });
    Element::new("Contenuto").with_all(units).with_all(nested)
}
