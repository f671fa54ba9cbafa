//! The index of a unità documentaria.

use faldone_formats::xml::Element;
use faldone_model::catalogue::Tipologia;
use faldone_model::unita::{Collocazione, Etichetta, Supporto};
use faldone_model::value::{date_text, parse_date_time};
use faldone_model::{Catalogue, ChiaveUnita, Componente, Documento, Fascicolo, Ruolo, Unita};

use super::{dati, documento_agid, profile, versatore, wrapped};
use crate::Draft;

/// The role, the element that counts its documents, their wrapper, and each one's element.
const SECONDARY_ROLES: [(Ruolo, &str, &str, &str); 3] = [
    (Ruolo::Allegato, "NumeroAllegati", "Allegati", "Allegato"),
    (Ruolo::Annesso, "NumeroAnnessi", "Annessi", "Annesso"),
    (
        Ruolo::Annotazione,
        "NumeroAnnotazioni",
        "Annotazioni",
        "Annotazione",
    ),
];

pub(super) fn index(unita: &Unita, draft: &Draft, version: &str) -> Element {
    let tipologia = draft.catalogue.tipologia(&unita.tipologia);
    let header = Element::new("Intestazione")
        .field("Versione", version)
        .with(versatore(&draft.conservatore.parer))
        .with(chiave("Chiave", &unita.chiave))
        .field("TipologiaUnitaDocumentaria", unita.tipologia.trim());
    let description = Element::new("ProfiloUnitaDocumentaria")
        .optional("Oggetto", unita.oggetto.trim())
        .optional("Data", &date_text(&unita.data))
        .field("Cartaceo", unita.cartaceo.to_string());
    let normativo = tipologia.and_then(|tipologia| {
        if let Some(body) = documento_agid::body(unita, draft) {
            return Some(profile("ProfiloNormativo", &tipologia.versione_agid, body));
        }
        let tracciato = &tipologia.profilo_normativo;
        let body = dati::profile_body(tracciato, &unita.profilo_normativo)?;
        Some(profile("ProfiloNormativo", &tracciato.versione, body))
    });
    let links = unita.collegamenti.iter().map(|link| {
        Element::new("DocumentoCollegato")
            .with(chiave("ChiaveCollegamento", &link.chiave))
            .field("DescrizioneCollegamento", link.descrizione.trim())
    });
    let with_role = |ruolo: Ruolo, name: &'static str| {
        let documenti = unita.documenti.iter().filter(move |d| d.ruolo == ruolo);
        documenti.map(move |d| documento(name, d, tipologia, draft.catalogue))
    };
    let count = |ruolo: Ruolo| unita.documenti.iter().filter(|d| d.ruolo == ruolo).count();
    Element::new("UnitaDocumentaria")
        .with(header)
        .with(configuration(unita, version))
        .with_all(filing(unita, draft.filed_in))
        .with(description)
        .with_all(normativo)
        .with_all(dati::dati_specifici(
            tipologia.map(|t| &t.dati_specifici),
            &unita.dati_specifici,
        ))
        .with_all(wrapped("DocumentiCollegati", links))
        .with_all(
            SECONDARY_ROLES.map(|(ruolo, name, ..)| Element::leaf(name, count(ruolo).to_string())),
        )
        .with_all(with_role(Ruolo::Principale, "DocumentoPrincipale"))
        .with_all(
            SECONDARY_ROLES
                .into_iter()
                .filter_map(|(ruolo, _, wrapper, name)| wrapped(wrapper, with_role(ruolo, name))),
        )
}

fn chiave(name: &str, chiave: &ChiaveUnita) -> Element {
    let chiave = chiave.normalised();
    Element::new(name)
        .field("Numero", chiave.numero)
        .field("Anno", chiave.anno)
        .field("TipoRegistro", chiave.registro)
}

fn configuration(unita: &Unita, version: &str) -> Element {
    let kind = unita.tipo_conservazione.trim();
    let system = if kind == "MIGRAZIONE" {
        unita.sistema_di_migrazione.trim()
    } else {
        ""
    };
    let forza = &unita.forza;
    let flags = [
        ("ForzaAccettazione", forza.accettazione),
        ("ForzaConservazione", forza.conservazione),
        ("ForzaCollegamento", forza.collegamento),
        ("ForzaHash", forza.hash),
        ("ForzaFormatoNumero", forza.formato_numero),
        ("ForzaFormatoFile", forza.formato_file),
    ];
    // The last three came with version 1.5.
    let known = if version == "1.4" { 3 } else { flags.len() };
    Element::new("Configurazione")
        .optional("TipoConservazione", kind)
        .optional("SistemaDiMigrazione", system)
        .with_all(super::stated_flags(&flags[..known], &forza.declined))
}

/// Where a unit is filed. ParER refuses nested fascicoli, so a sottofascicolo travels with each of
/// its units.
pub(super) fn places(unita: &Unita, filed_in: &[Fascicolo]) -> Vec<Collocazione> {
    let holders = filed_in.iter().filter(|f| f.chiave.is_complete());
    let mut holders = holders.map(|fascicolo| {
        let inner = fascicolo
            .contenuto
            .first()
            .map_or("", |e| &e.sottofascicolo);
        Collocazione {
            classifica: fascicolo.classificazione.clone(),
            fascicolo: Etichetta {
                identificativo: fascicolo.chiave.to_string(),
                oggetto: fascicolo.oggetto.clone(),
            },
            sottofascicolo: Etichetta {
                identificativo: inner.to_owned(),
                oggetto: inner.to_owned(),
            },
        }
    });
    let mut places = unita.fascicoli.clone();
    match &mut places[..] {
        [] => places.extend(holders),
        // A classification alone does not take the unit out of the fascicolo that holds it.
        [own]
            if (&own.fascicolo, &own.sottofascicolo)
                == (&Etichetta::default(), &Etichetta::default()) =>
        {
            if let Some(holder) = holders.next() {
                (own.fascicolo, own.sottofascicolo) = (holder.fascicolo, holder.sottofascicolo);
            }
            places.extend(holders);
        }
        _ => {}
    }
    places
}

fn filing(unita: &Unita, filed_in: &[Fascicolo]) -> Option<Element> {
    let places = places(unita, filed_in);
    let (main, others) = places.split_first()?;
    let others = others
        .iter()
        .map(|place| collocazione("FascicoloSecondario", place));
    let profile =
        Element::new("ProfiloArchivistico").with(collocazione("FascicoloPrincipale", main));
    Some(profile.with_all(wrapped("FascicoliSecondari", others)))
}

fn collocazione(name: &str, place: &Collocazione) -> Element {
    let label = |name: &str, etichetta: &Etichetta| {
        Element::new(name)
            .optional("Identificativo", etichetta.identificativo.trim())
            .optional("Oggetto", etichetta.oggetto.trim())
            .non_empty()
    };
    Element::new(name)
        .optional("Classifica", place.classifica.trim())
        .with_all(label("Fascicolo", &place.fascicolo))
        .with_all(label("SottoFascicolo", &place.sottofascicolo))
}

fn documento(
    name: &str,
    documento: &Documento,
    tipologia: Option<&Tipologia>,
    catalogue: &Catalogue,
) -> Element {
    let tipo = tipologia.and_then(|tipologia| tipologia.tipo_documento(&documento.tipo));
    let description = Element::new("ProfiloDocumento")
        .optional("Descrizione", documento.descrizione.trim())
        .optional("Autore", documento.autore.trim());
    // One order runs through a document's components and their sub-components.
    let mut order = 0;
    let components = documento
        .componenti
        .iter()
        .map(|c| componente(c, false, &mut order, catalogue));
    let structure = Element::new("StrutturaOriginale")
        .optional("TipoStruttura", documento.tipo_struttura.trim())
        .with(Element::new("Componenti").with_all(components));
    Element::new(name)
        .field("IDDocumento", &documento.id)
        .field("TipoDocumento", documento.tipo.trim())
        .with_all(description.non_empty())
        .with_all(dati::dati_specifici(
            tipo.map(|t| &t.dati_specifici),
            &documento.dati_specifici,
        ))
        .with(structure)
}

fn componente(one: &Componente, is_sub: bool, order: &mut u32, catalogue: &Catalogue) -> Element {
    *order += 1;
    let of_component = |text: &str| {
        if is_sub {
            String::new()
        } else {
            text.trim().to_owned()
        }
    };
    let support = match one.supporto {
        Supporto::File => "FILE",
        Supporto::Metadati => "METADATI",
        Supporto::Riferimento => "RIFERIMENTO",
    };
    let tracciato = catalogue
        .tipo_componente(&one.tipo)
        .map(|tipo| &tipo.dati_specifici);
    let instant = parse_date_time(&one.riferimento_temporale)
        .unwrap_or_else(|| one.riferimento_temporale.clone());
    let element = Element::new(if is_sub {
        "SottoComponente"
    } else {
        "Componente"
    })
    .field("ID", &one.id)
    .field("OrdinePresentazione", order.to_string())
    .optional("TipoComponente", one.tipo.trim())
    .field("TipoSupportoComponente", support)
    .with_all(
        (one.supporto == Supporto::Riferimento).then(|| chiave("Riferimento", &one.riferimento)),
    )
    .optional(
        "TipoRappresentazioneComponente",
        &of_component(&one.rappresentazione),
    )
    .optional("NomeComponente", one.nome.trim())
    .optional("FormatoFileVersato", one.formato.trim())
    .optional(
        "HashVersato",
        &of_component(one.file.as_ref().map_or("", |file| &file.sha256)),
    )
    .optional("UrnVersato", one.urn_versato.trim())
    .optional("IDComponenteVersato", one.id_versato.trim())
    .with_all(dati::dati_specifici(tracciato, &one.dati_specifici))
    .optional(
        "UtilizzoDataFirmaPerRifTemp",
        &of_component(if one.usa_data_firma { "true" } else { "" }),
    )
    .optional("RiferimentoTemporale", &of_component(&instant))
    .optional(
        "DescrizioneRiferimentoTemporale",
        &of_component(&one.descrizione_riferimento_temporale),
    );
    let subs = one
        .sottocomponenti
        .iter()
        .map(|sub| componente(sub, true, order, catalogue));
    element.with_all(wrapped("SottoComponenti", subs))
}
