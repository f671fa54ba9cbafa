//! What a new fascicolo starts with, and what an edit of one implies.

use jiff::civil::Date;

use super::initial::settle;
use super::year_of;
use crate::fascicolo::IN_ARCHIVIO;
use crate::origin::{ANNO, APERTURA, CHIUSURA, Mark, Origin, Source};
use crate::value::day_first;
use crate::{Catalogue, Ente, Fascicolo, Message};

/// A fascicolo of the default type, owned by the body, with no number. Its opening is proposed as
/// today until it holds dated documents.
pub fn fascicolo(catalogue: &Catalogue, ente: &Ente, today: Date) -> Fascicolo {
    let tipo = catalogue.tipi_fascicolo.first();
    let mut fascicolo = Fascicolo {
        tipo: tipo.map(|t| t.nome.trim().to_owned()).unwrap_or_default(),
        tipo_conservazione: IN_ARCHIVIO.to_owned(),
        soggetti: vec![ente.as_titolare()],
        ..Fascicolo::default()
    };
    let origins = &mut fascicolo.origini;
    let guess = |id: &str| Mark::by_default(Origin::Guessed, Message::new(id));
    let opening = &mut fascicolo.data_apertura;
    origins.offer(
        APERTURA,
        opening,
        &day_first(today),
        guess("evidence-today"),
    );
    origins
        .marks
        .insert(CHIUSURA.to_owned(), awaiting_documents());
    let level = catalogue.livelli_riservatezza.first();
    if let Some(level) = level.filter(|_| !catalogue.chiede_riservatezza) {
        let slot = &mut fascicolo.riservatezza;
        origins.offer("riservatezza", slot, level, guess("evidence-first-level"));
    }
    follow(&Fascicolo::default(), &mut fascicolo, catalogue);
    fascicolo
}

/// On an empty closing date that nobody has typed in.
fn awaiting_documents() -> Mark {
    Mark::by_default(Origin::Derived, Message::new("evidence-last-document"))
}

/// Proposes the dates of its first and last documents, where nobody has given its own.
pub fn date_by_documents(
    fascicolo: &mut Fascicolo,
    span: Option<(Date, Date)>,
    catalogue: &Catalogue,
) {
    let before = fascicolo.clone();
    let origins = &mut fascicolo.origini;
    let (opening, closing) = (&mut fascicolo.data_apertura, &mut fascicolo.data_chiusura);
    if let Some((first, last)) = span {
        for (path, slot, date, id) in [
            (APERTURA, opening, first, "evidence-first-document"),
            (CHIUSURA, closing, last, "evidence-last-document"),
        ] {
            if origins.of(path).is_some() {
                let mark = Mark::new(Origin::Guessed, Message::new(id));
                origins.offer(path, slot, &day_first(date), mark);
            }
        }
    } else if origins.is_guessed(CHIUSURA) {
        closing.clear();
        origins
            .marks
            .insert(CHIUSURA.to_owned(), awaiting_documents());
    }
    follow(&before, fascicolo, catalogue);
}

pub(super) fn follow(before: &Fascicolo, fascicolo: &mut Fascicolo, catalogue: &Catalogue) {
    if let Some(tipo) = catalogue
        .tipo_fascicolo(&fascicolo.tipo)
        .filter(|_| before.tipo != fascicolo.tipo)
    {
        let was = catalogue
            .tipo_fascicolo(&before.tipo)
            .map(|old| old.forza.clone());
        fascicolo
            .forza
            .follow(&was.unwrap_or_default(), &tipo.forza);
    }
    let origins = &mut fascicolo.origini;
    let own = &mut fascicolo.procedimento;
    let has_changed = before.procedimento.codice != own.codice;
    let evidence = Message::new("evidence-procedimento").with("code", own.codice.trim());
    let known = catalogue.procedimento(&own.codice);
    for (path, slot, value) in [
        (
            "procedimento/denominazione",
            &mut own.denominazione,
            known.map(|p| &p.nome),
        ),
        (
            "procedimento/materia",
            &mut own.materia,
            known.map(|p| &p.materia),
        ),
        (
            "classificazione",
            &mut fascicolo.classificazione,
            known.map(|p| &p.classificazione),
        ),
    ] {
        let source = Source {
            value: value.map_or("", String::as_str),
            has_changed,
            evidence: evidence.clone(),
        };
        origins.derive(path, slot, source);
    }
    let code = fascicolo.classificazione.trim();
    let source = Source {
        value: catalogue.retention(code).unwrap_or_default(),
        has_changed: before.classificazione != fascicolo.classificazione,
        evidence: Message::new("evidence-titolario").with("code", code),
    };
    origins.derive(
        "tempoConservazione",
        &mut fascicolo.tempo_conservazione,
        source,
    );
    if let Some(year) = year_of(&fascicolo.data_apertura) {
        let source = Source {
            value: &year,
            has_changed: before.data_apertura != fascicolo.data_apertura,
            evidence: Message::new("evidence-year-of-opening"),
        };
        origins.derive(ANNO, &mut fascicolo.chiave.anno, source);
    }
    let tipo = catalogue.tipo_fascicolo(&fascicolo.tipo);
    let tracciato = tipo.map(|tipo| &tipo.profilo_specifico);
    settle(&mut fascicolo.specifico, tracciato, "specifico", origins);
    follow_renamed_soggetti(before, fascicolo);
}

fn follow_renamed_soggetti(before: &Fascicolo, fascicolo: &mut Fascicolo) {
    if before.soggetti.len() != fascicolo.soggetti.len() {
        return;
    }
    let names = |f: &Fascicolo| Vec::from_iter(f.soggetti.iter().map(|s| s.display_name()));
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
