//! Who a document is from and to, and so which way it went, as its files say.

use faldone_formats::content::{Correspondent, Fattura, Mail, Party, Segnatura};
use faldone_model::agid::{DESTINATARIO, MITTENTE};
use faldone_model::catalogue::same_name;
use faldone_model::origin::Mark;
use faldone_model::soggetto::{CODICE_FISCALE, Identificativo, PARTITA_IVA, TipoSoggetto};
use faldone_model::{Ente, Soggetto, Unita};

const SOGGETTI: &str = "agid/soggetti";

fn set(unita: &mut Unita, soggetti: Vec<Soggetto>, flusso: &str, mark: &Mark) {
    let (origins, agid) = (&mut unita.origini, &mut unita.agid);
    origins.offer("agid/flusso", &mut agid.flusso, flusso, mark.clone());
    if !soggetti.is_empty() && origins.admits(SOGGETTI, agid.soggetti.is_empty(), mark) {
        agid.soggetti = soggetti;
        origins.marks.insert(SOGGETTI.to_owned(), mark.clone());
    }
}

fn flow(is_from_us: bool, is_to_us: bool) -> &'static str {
    match (is_from_us, is_to_us) {
        (true, true) => "I",
        (true, false) => "U",
        (false, true) => "E",
        (false, false) => "",
    }
}

fn body_as(ruolo: &str, ente: &Ente) -> Soggetto {
    Soggetto {
        ruolo: ruolo.to_owned(),
        ..ente.as_titolare()
    }
}

fn named(
    ruolo: &str,
    [denominazione, cognome, nome]: [&String; 3],
    codes: &[(&str, &String)],
) -> Soggetto {
    let codes = codes.iter().filter(|(_, code)| !code.is_empty());
    let identificativi = codes.map(|(tipo, code)| Identificativo {
        tipo: (*tipo).to_owned(),
        codice: (*code).clone(),
    });
    Soggetto {
        ruolo: ruolo.to_owned(),
        tipo: if denominazione.is_empty() {
            TipoSoggetto::Pf
        } else {
            TipoSoggetto::Pg
        },
        denominazione: denominazione.clone(),
        cognome: cognome.clone(),
        nome: nome.clone(),
        identificativi: identificativi.collect(),
        ..Soggetto::default()
    }
}

pub(super) fn is_ours(party: &Party, ente: &Ente) -> bool {
    [&party.codice_fiscale, &party.partita_iva]
        .iter()
        .any(|code| !code.is_empty() && *code == ente.codice_fiscale.trim())
}

pub(super) fn from_invoice(unita: &mut Unita, fattura: &Fattura, ente: &Ente, mark: &Mark) {
    let soggetto = |ruolo: &str, party: &Party| {
        if is_ours(party, ente) {
            return body_as(ruolo, ente);
        }
        // A foreign VAT number has letters, and no place in AgID's metadata.
        let mut codes = vec![(CODICE_FISCALE, &party.codice_fiscale)];
        codes.extend(
            Some((PARTITA_IVA, &party.partita_iva))
                .filter(|(_, code)| !code.contains(char::is_alphabetic)),
        );
        named(
            ruolo,
            [&party.denominazione, &party.cognome, &party.nome],
            &codes,
        )
    };
    let soggetti = vec![
        soggetto(MITTENTE, &fattura.supplier),
        soggetto(DESTINATARIO, &fattura.customer),
    ];
    let is_from_us = is_ours(&fattura.supplier, ente);
    set(
        unita,
        soggetti,
        flow(is_from_us, !is_from_us || is_ours(&fattura.customer, ente)),
        mark,
    );
}

/// An address says neither a name nor a kind of soggetto, so a mail gives only its direction.
pub(super) fn from_mail(unita: &mut Unita, mail: &Mail, ente: &Ente, mark: &Mark) {
    let is_ours = |address: &String| !ente.pec.trim().is_empty() && same_name(address, &ente.pec);
    let is_from_us = is_ours(&mail.from);
    let is_to_us = if is_from_us {
        mail.to.iter().all(is_ours)
    } else {
        mail.to.iter().any(is_ours)
    };
    set(
        unita,
        Vec::new(),
        flow(is_from_us, is_to_us && !mail.to.is_empty()),
        mark,
    );
}

pub(super) fn from_segnatura(
    unita: &mut Unita,
    segnatura: &Segnatura,
    is_ours: bool,
    ente: &Ente,
    mark: &Mark,
) {
    let is_us = |party: &Correspondent| {
        !party.codice_ipa.is_empty()
            && same_name(&party.codice_ipa, &ente.codice_ipa)
            && (party.codice_aoo.is_empty() || same_name(&party.codice_aoo, &ente.codice_aoo))
    };
    let soggetto = |ruolo: &str, party: &Correspondent| {
        if is_us(party) {
            return body_as(ruolo, ente);
        }
        let names = [&party.denominazione, &party.cognome, &party.nome];
        let mut soggetto = named(ruolo, names, &[(CODICE_FISCALE, &party.codice_fiscale)]);
        soggetto
            .indirizzi
            .extend(Some(party.address.clone()).filter(|address| !address.is_empty()));
        if party.is_administration {
            soggetto.tipo = if party.is_foreign {
                TipoSoggetto::Pae
            } else {
                TipoSoggetto::Pai
            };
            soggetto.ipa.amministrazione.clone_from(&party.codice_ipa);
            soggetto.ipa.aoo.clone_from(&party.codice_aoo);
        }
        soggetto
    };
    let (senders, recipients) = (&segnatura.senders, &segnatura.recipients);
    let soggetti = senders.iter().map(|party| soggetto(MITTENTE, party));
    let soggetti = soggetti.chain(recipients.iter().map(|party| soggetto(DESTINATARIO, party)));
    let is_from_us = is_ours
        && senders
            .iter()
            .all(|party| is_us(party) || (party.is_administration && party.codice_ipa.is_empty()));
    let is_to_us = !is_from_us || (!recipients.is_empty() && recipients.iter().all(is_us));
    set(unita, soggetti.collect(), flow(is_from_us, is_to_us), mark);
    if segnatura.is_reserved {
        unita.origini.offer(
            "agid/riservatezza",
            &mut unita.agid.riservatezza,
            "Riservato",
            mark.clone(),
        );
    }
}
