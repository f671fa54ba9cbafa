//! Everything that a record can be found by.

use faldone_model::dati::{Dati, Dato};
use faldone_model::{Fascicolo, Rapporto, Record, Result, Soggetto, Unita};

use crate::kernel::db::{Db, Json};

pub(super) struct Description {
    /// Key and oggetto, which every list shows anyway.
    pub title: String,
    pub details: Vec<String>,
    /// Hashes and URNs.
    pub identifiers: Vec<String>,
}

pub(super) fn describe(db: Db, id: &str, record: &Record) -> Result<Description> {
    let mut found = Description {
        title: format!("{} {}", record.key(), record.oggetto()),
        details: vec![record.tipo().to_owned()],
        identifiers: vec![id.to_owned()],
    };
    match record {
        Record::Unita(unita) => found.add_unita(unita),
        Record::Fascicolo(fascicolo) => found.add_fascicolo(fascicolo),
    }
    let sql = "SELECT rapporto FROM versamenti JOIN papers ON versamento = id WHERE record = ? AND rapporto IS NOT NULL";
    for Json(rapporto) in db.values::<Json<Rapporto>>(sql, [id])? {
        found.identifiers.push(rapporto.urn);
        let compared = rapporto.comparisons.into_iter();
        found.identifiers.extend(compared.map(|one| one.urn));
    }
    found.details.retain(|text| !text.trim().is_empty());
    found.identifiers.retain(|text| !text.trim().is_empty());
    Ok(found)
}

impl Description {
    fn add<'a>(&mut self, texts: impl IntoIterator<Item = &'a String>) {
        self.details.extend(texts.into_iter().cloned());
    }

    fn add_dati(&mut self, dati: &Dati) {
        dati.values().for_each(|dato| self.add_dato(dato));
    }

    fn add_dato(&mut self, dato: &Dato) {
        match dato {
            Dato::Text(text) => self.add([text]),
            Dato::List(items) => items.iter().for_each(|item| self.add_dato(item)),
            Dato::Group(dati) => self.add_dati(dati),
        }
    }

    fn add_unita(&mut self, unita: &Unita) {
        for place in &unita.fascicoli {
            self.add([&place.classifica]);
            for label in [&place.fascicolo, &place.sottofascicolo] {
                self.add([&label.identificativo, &label.oggetto]);
            }
        }
        self.add_dati(&unita.dati_specifici);
        self.add_dati(&unita.profilo_normativo);
        self.add([&unita.agid.protocollo_mittente]);
        self.add_soggetti(&unita.agid.soggetti);
        for documento in &unita.documenti {
            self.add([&documento.descrizione, &documento.autore]);
            self.add_dati(&documento.dati_specifici);
        }
        for componente in unita.components().iter().map(|placed| placed.componente) {
            self.add([&componente.nome, &componente.id_versato]);
            self.add_dati(&componente.dati_specifici);
            let hash = componente.file.as_ref().map(|file| file.sha256.clone());
            self.identifiers.extend(hash);
            self.identifiers.push(componente.urn_versato.clone());
        }
    }

    fn add_fascicolo(&mut self, fascicolo: &Fascicolo) {
        let procedimento = &fascicolo.procedimento;
        self.add([&fascicolo.classificazione, &fascicolo.note]);
        self.add([&procedimento.codice, &procedimento.denominazione]);
        self.add(&fascicolo.normativo.parole_chiave);
        self.add_dati(&fascicolo.specifico);
        self.add_soggetti(&fascicolo.soggetti);
    }

    fn add_soggetti(&mut self, soggetti: &[Soggetto]) {
        for soggetto in soggetti {
            self.details.push(soggetto.display_name());
            self.add(&soggetto.indirizzi);
            self.add(soggetto.identificativi.iter().map(|one| &one.codice));
        }
    }
}
