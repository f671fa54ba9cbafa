//! What the catalogue lets us fill in: for a new record, and after an edit.

use jiff::civil::Date;

use crate::catalogue::same_name;
use crate::dati::{self, Dati};
use crate::fascicolo::IN_ARCHIVIO;
use crate::unita::Supporto;
use crate::value::day_first;
use crate::{
    Catalogue, Componente, Documento, Ente, Fascicolo, Record, Ruolo, StoredFile, Tracciato, Unita,
};

pub fn new_id() -> String {
    uuid::Uuid::new_v4().simple().to_string()
}

/// A unit of the default tipologia, dated today, with no number and no document.
pub fn unita(catalogue: &Catalogue, today: Date) -> Unita {
    let mut unita = Unita {
        tipologia: catalogue
            .tipologie
            .first()
            .map(|t| t.nome.trim().to_owned())
            .unwrap_or_default(),
        data: day_first(today),
        ..Unita::default()
    };
    unita.chiave.anno = today.year().to_string();
    follow_unita(&Unita::default(), &mut unita, catalogue);
    unita
}

/// A fascicolo of the default type, opened today and owned by the body, with no number.
pub fn fascicolo(catalogue: &Catalogue, ente: &Ente, today: Date) -> Fascicolo {
    let mut fascicolo = Fascicolo {
        tipo: catalogue
            .tipi_fascicolo
            .first()
            .map(|t| t.nome.trim().to_owned())
            .unwrap_or_default(),
        tipo_conservazione: IN_ARCHIVIO.to_owned(),
        data_apertura: day_first(today),
        riservatezza: catalogue
            .livelli_riservatezza
            .first()
            .cloned()
            .unwrap_or_default(),
        soggetti: vec![ente.as_titolare()],
        ..Fascicolo::default()
    };
    fascicolo.chiave.anno = today.year().to_string();
    follow_fascicolo(&Fascicolo::default(), &mut fascicolo, catalogue);
    fascicolo
}

/// A component for a file; with none, one that refers to another unit.
pub fn componente(file: Option<(String, StoredFile)>) -> Componente {
    let (nome, file) = file.unzip();
    Componente {
        id: new_id(),
        supporto: if file.is_some() {
            Supporto::File
        } else {
            Supporto::Riferimento
        },
        nome: nome.unwrap_or_default(),
        formato: file
            .as_ref()
            .map(|file| file.format.clone())
            .unwrap_or_default(),
        file,
        ..Componente::default()
    }
}

pub fn documento(ruolo: Ruolo, componente: Componente) -> Documento {
    Documento {
        id: new_id(),
        ruolo,
        componenti: vec![componente],
        ..Documento::default()
    }
}

/// Brings along what an edit implies. Nothing that was typed is dropped.
pub fn follow(before: &Record, after: &mut Record, catalogue: &Catalogue) {
    match (before, after) {
        (Record::Unita(before), Record::Unita(after)) => follow_unita(before, after, catalogue),
        (Record::Fascicolo(before), Record::Fascicolo(after)) => {
            follow_fascicolo(before, after, catalogue)
        }
        _ => {}
    }
}

/// Fits a draft's metadata to a catalogue that may have changed since it was saved.
pub fn conform(record: &mut Record, catalogue: &Catalogue) {
    let before = record.clone();
    follow(&before, record, catalogue);
}

fn settle(values: &mut Dati, tracciato: Option<&Tracciato>) {
    let campi = tracciato.map_or(&[][..], Tracciato::active_fields);
    dati::conform(values, campi);
    dati::fill_initial(values, campi);
}

pub fn follow_unita(before: &Unita, unita: &mut Unita, catalogue: &Catalogue) {
    let tipologia = catalogue.tipologia(&unita.tipologia);
    let is_retyped = before.tipologia != unita.tipologia;
    if let Some(tipologia) = tipologia.filter(|_| is_retyped) {
        tipologia.nome.trim().clone_into(&mut unita.tipologia);
        if !tipologia.registri.contains(&unita.chiave.registro) {
            unita.chiave.registro = tipologia.registri.first().cloned().unwrap_or_default();
        }
    }
    let is_renumbered = before.chiave.registro != unita.chiave.registro;
    if unita.tipo_conservazione.is_empty()
        || (is_renumbered && unita.tipo_conservazione != "MIGRAZIONE")
    {
        let is_fiscal = catalogue
            .registro(&unita.chiave.registro)
            .is_some_and(|r| r.fiscale);
        unita.tipo_conservazione = if is_fiscal {
            "FISCALE"
        } else {
            "VERSAMENTO_ANTICIPATO"
        }
        .to_owned();
    }
    settle(
        &mut unita.dati_specifici,
        tipologia.map(|t| &t.dati_specifici),
    );
    settle(
        &mut unita.profilo_normativo,
        tipologia.map(|t| &t.profilo_normativo),
    );

    unita.documenti.sort_by_key(|documento| documento.ruolo);
    let earlier = before.components();
    for documento in &mut unita.documenti {
        let is_placed = before
            .documenti
            .iter()
            .any(|d| d.id == documento.id && d.ruolo == documento.ruolo);
        if is_retyped || !is_placed {
            let tipi = tipologia
                .iter()
                .flat_map(|tipologia| &tipologia.tipi_documento);
            let allowed = tipi.filter(|tipo| tipo.ruoli.contains(&documento.ruolo));
            choose(&mut documento.tipo, allowed.map(|tipo| &tipo.nome));
            choose(&mut documento.tipo_struttura, &catalogue.tipi_struttura);
        }
        let tipo = tipologia.and_then(|tipologia| tipologia.tipo_documento(&documento.tipo));
        settle(
            &mut documento.dati_specifici,
            tipo.map(|tipo| &tipo.dati_specifici),
        );
        let follow_component = |componente: &mut Componente, is_sub: bool| {
            if !earlier
                .iter()
                .any(|p| p.componente.id == componente.id && p.is_sub == is_sub)
            {
                let allowed = catalogue
                    .tipi_componente
                    .iter()
                    .filter(|t| t.sottocomponente == is_sub);
                choose(&mut componente.tipo, allowed.map(|tipo| &tipo.nome));
            }
            let tipo = catalogue.tipo_componente(&componente.tipo);
            settle(
                &mut componente.dati_specifici,
                tipo.map(|tipo| &tipo.dati_specifici),
            );
        };
        for componente in &mut documento.componenti {
            follow_component(componente, false);
            for sub in &mut componente.sottocomponenti {
                follow_component(sub, true);
            }
        }
    }
}

/// For a unit that another program described: fills in the types that it left to the conservator's
/// defaults, and spells the others as the catalogue does, since conservators ignore their case.
pub fn complete(unita: &mut Unita, catalogue: &Catalogue) {
    fn spell<'a>(value: &mut String, known: impl IntoIterator<Item = &'a String>) {
        if let Some(name) = known
            .into_iter()
            .find(|name| value.is_empty() || same_name(name, value))
        {
            name.trim().clone_into(value);
        }
    }
    spell(
        &mut unita.tipologia,
        catalogue.tipologie.iter().map(|t| &t.nome),
    );
    let tipi = catalogue
        .tipologia(&unita.tipologia)
        .map_or(&[][..], |t| &t.tipi_documento);
    let components = |is_sub: bool| {
        catalogue
            .tipi_componente
            .iter()
            .filter(move |t| t.sottocomponente == is_sub)
            .map(|t| &t.nome)
    };
    for documento in &mut unita.documenti {
        spell(&mut documento.tipo, tipi.iter().map(|tipo| &tipo.nome));
        spell(&mut documento.tipo_struttura, &catalogue.tipi_struttura);
        for componente in &mut documento.componenti {
            spell(&mut componente.tipo, components(false));
            componente
                .sottocomponenti
                .iter_mut()
                .for_each(|sub| spell(&mut sub.tipo, components(true)));
        }
    }
    follow_unita(&unita.clone(), unita, catalogue);
}

/// Keeps a value that is allowed, and otherwise takes the first that is.
fn choose<'a>(value: &mut String, allowed: impl IntoIterator<Item = &'a String>) {
    let allowed: Vec<&str> = allowed.into_iter().map(|name| name.trim()).collect();
    if let Some(first) = allowed
        .first()
        .filter(|_| !allowed.contains(&value.as_str()))
    {
        (*first).clone_into(value);
    }
}

fn follow_fascicolo(before: &Fascicolo, fascicolo: &mut Fascicolo, catalogue: &Catalogue) {
    // A value follows its source only while nobody has typed over it.
    let follow = |value: &mut String, was: Option<&str>, now: Option<&str>| {
        if let Some(now) = now.filter(|_| value.trim().is_empty() || Some(value.trim()) == was) {
            now.clone_into(value);
        }
    };
    if before.procedimento.codice != fascicolo.procedimento.codice {
        let was = catalogue.procedimento(&before.procedimento.codice);
        let now = catalogue.procedimento(&fascicolo.procedimento.codice);
        let procedimento = &mut fascicolo.procedimento;
        follow(
            &mut procedimento.denominazione,
            was.map(|p| p.nome.trim()),
            now.map(|p| p.nome.trim()),
        );
        follow(
            &mut procedimento.materia,
            was.map(|p| p.materia.trim()),
            now.map(|p| p.materia.trim()),
        );
        follow(
            &mut fascicolo.classificazione,
            None,
            now.map(|p| p.classificazione.trim()),
        );
    }
    if before.classificazione != fascicolo.classificazione {
        let was = catalogue.retention(&before.classificazione);
        let now = catalogue.retention(&fascicolo.classificazione);
        follow(&mut fascicolo.tempo_conservazione, was, now);
    }
    if before.soggetti.len() == fascicolo.soggetti.len() {
        let names = |f: &Fascicolo| -> Vec<String> {
            f.soggetti.iter().map(|s| s.display_name()).collect()
        };
        let (were, are) = (names(before), names(fascicolo));
        for assegnazione in &mut fascicolo.normativo.assegnazioni {
            let renamed = were
                .iter()
                .position(|name| !name.is_empty() && *name == assegnazione.assegnatario);
            if let Some(index) = renamed.filter(|_| !are.contains(&assegnazione.assegnatario)) {
                assegnazione.assegnatario.clone_from(&are[index]);
            }
        }
    }
    let tipo = catalogue.tipo_fascicolo(&fascicolo.tipo);
    settle(
        &mut fascicolo.specifico,
        tipo.map(|tipo| &tipo.profilo_specifico),
    );
}
