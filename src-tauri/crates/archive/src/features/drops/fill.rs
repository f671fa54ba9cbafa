//! Fills a unit's fields from what its files say. It marks them, and leaves what was typed.

use faldone_formats::content::{ContentKind, Fattura, Mail};
use faldone_model::catalogue::{Metadato, TipoMetadato};
use faldone_model::origin::{DATA, Mark, NUMERO, Origin};
use faldone_model::stamp::Spellings;
use faldone_model::value::{day_first, letters, parse_date};
use faldone_model::{Edit, Known, Message, Note, Unita, defaults, path};

use super::copy::Arrived;
use super::segnatura::{self, Source};
use super::{clues, parties};
use crate::kernel::Context;

fn read_from(file: &Arrived) -> Mark {
    let evidence = Message::new("evidence-read").with("name", &file.name);
    Mark::in_file(Origin::Read, evidence, &file.file.sha256)
}

/// Takes the tipologia that a file implies, if the catalogue has one of the usual name.
pub(super) fn imply_tipologia(unita: &mut Unita, file: &Arrived, context: &Context) {
    let name = match &file.kind {
        ContentKind::Fattura(own) if parties::is_ours(&own.supplier, &context.setup.ente) => {
            "Fattura attiva"
        }
        ContentKind::Fattura(_) => "Fattura passiva",
        ContentKind::Mail(mail) if mail.is_pec => "Messaggio PEC",
        _ => return,
    };
    if let Some(tipologia) = context.catalogue.tipologia(name) {
        let before = unita.clone();
        let evidence = Message::new("evidence-kind-of-file").with("name", &file.name);
        let mark = Mark::in_file(Origin::Derived, evidence, &file.file.sha256);
        unita
            .origini
            .offer("tipologia", &mut unita.tipologia, &tipologia.nome, mark);
        defaults::follow_unita(&before, unita, &context.catalogue);
    }
}

/// What its data states is read, and what its name and its first page suggest is guessed.
pub(super) fn from_main_file(
    mut unita: Unita,
    file: &Arrived,
    spellings: &Spellings,
    context: &Context,
) -> Unita {
    let (before, catalogue) = (unita.clone(), &context.catalogue);
    match file.transmission {
        // Alone, it is not the document that it registers, so only its flaws are noted.
        Some(faldone_formats::content::Transmission::Segnatura(_)) => {}
        _ => read(&mut unita, file, context),
    }
    clues::guess(&mut unita, file, spellings, catalogue);
    defaults::follow_unita(&before, &mut unita, catalogue);
    unita
}

/// For a segnatura, or a message of SdI.
pub(super) fn from_companion(mut unita: Unita, file: &Arrived, context: &Context) -> Unita {
    let before = unita.clone();
    read(&mut unita, file, context);
    defaults::follow_unita(&before, &mut unita, &context.catalogue);
    unita
}

/// What a file offers: for fixed fields by path, and for dati specifici by name.
#[derive(Default)]
struct Offer {
    fixed: Vec<(&'static str, String)>,
    named: Vec<(String, String)>,
}

impl Offer {
    fn name(&mut self, names: &[&str], value: &str) {
        self.named
            .extend(names.iter().map(|name| (letters(name), value.to_owned())));
    }

    fn date(&mut self, written: &str, names: &[&str]) {
        if let Some(date) = written.get(.."YYYY-MM-DD".len()).and_then(parse_date) {
            self.fixed.push(("data", day_first(date)));
            self.name(names, &day_first(date));
        }
    }

    /// The fields of a lot describe its first invoice, and the oggetto names them all.
    fn fattura(&mut self, fattura: &Fattura) {
        let Some(first) = fattura.invoices.first() else {
            return;
        };
        let what = match (fattura.invoices.len(), first.tipo.as_str()) {
            (2.., _) => "Fatture",
            (_, "TD04" | "TD08") => "Nota di credito",
            (_, "TD05" | "TD09") => "Nota di debito",
            (_, "TD06") => "Parcella",
            _ => "Fattura",
        };
        let day = |written: &str| parse_date(written).map_or_else(|| written.to_owned(), day_first);
        let each: Vec<String> = fattura
            .invoices
            .iter()
            .take(50)
            .map(|one| format!("{} del {}", one.numero, day(&one.data)))
            .collect();
        self.fixed.push((
            "oggetto",
            format!(
                "{what} {} di {} a {}",
                each.join(", "),
                fattura.supplier.name(),
                fattura.customer.name()
            ),
        ));
        self.date(
            &first.data,
            &["DataFattura", "DataEmissione", "DataDocumento"],
        );
        self.name(&["NumeroFattura", "NumeroDocumento"], &first.numero);
        self.name(&["TipoFattura", "TipoDocumento"], &first.tipo);
        self.name(
            &["ImportoTotale", "ImportoTotaleDocumento", "Totale"],
            &first.totale.replace('.', ","),
        );
        self.name(&["CIG", "CodiceCIG"], &first.cig.join(" "));
        self.name(&["Divisa"], &first.divisa);
        self.name(&["Causale"], &first.causale);
        for (roles, party) in [
            (["Fornitore", "Cedente"], &fattura.supplier),
            (["Cliente", "Cessionario"], &fattura.customer),
        ] {
            let name = party.name();
            let parts = [
                ("Denominazione", &name),
                ("Cognome", &party.cognome),
                ("Nome", &party.nome),
                ("CodiceFiscale", &party.codice_fiscale),
                ("PartitaIva", &party.partita_iva),
            ];
            for (role, (part, value)) in
                roles.iter().flat_map(|role| parts.map(|part| (role, part)))
            {
                self.name(&[&format!("{part}{role}"), &format!("{role}{part}")], value);
            }
        }
    }

    fn mail(&mut self, mail: &Mail) {
        self.fixed.extend([
            ("oggetto", mail.subject.clone()),
            ("documenti/0/autore", mail.from.clone()),
        ]);
        self.date(&mail.date, &["DataInvio", "DataMessaggio"]);
        self.name(&["Mittente"], &mail.from);
        self.name(&["Destinatari", "Destinatario"], &mail.to.join(", "));
    }
}

fn read(unita: &mut Unita, file: &Arrived, context: &Context) {
    let (catalogue, ente, mark) = (&context.catalogue, &context.setup.ente, read_from(file));
    let mut offer = Offer::default();
    match (&file.kind, &file.transmission) {
        (ContentKind::Fattura(fattura), _) => {
            offer.fattura(fattura);
            parties::from_invoice(unita, fattura, ente, &mark);
            // A supplier's number is no key of ours, and an invoice's is none of the protocollo.
            let is_fiscal = catalogue
                .registro(&unita.chiave.registro)
                .is_some_and(|own| own.fiscale);
            if let Some(first) = fattura
                .invoices
                .first()
                .filter(|_| is_fiscal && parties::is_ours(&fattura.supplier, ente))
            {
                offer.fixed.push((NUMERO, first.numero.clone()));
            }
        }
        (ContentKind::Mail(mail), _) => {
            offer.mail(mail);
            parties::from_mail(unita, mail, ente, &mark);
        }
        (ContentKind::Sdi(message), _) => {
            offer.name(&["IdentificativoSdI"], &message.identificativo)
        }
        (_, Some(transmission)) => {
            let source = Source {
                name: &file.name,
                sha256: &file.file.sha256,
                transmission,
            };
            return segnatura::apply(unita, &source, ente, catalogue);
        }
        _ => return,
    }
    let mut offered: Vec<(String, String)> = offer
        .fixed
        .into_iter()
        .map(|(path, value)| (path.to_owned(), value))
        .collect();
    let campi = catalogue
        .tipologia(&unita.tipologia)
        .map_or(&[][..], |t| t.dati_specifici.active_fields());
    for at in scalar_paths(campi, "") {
        let value = offer.named.iter().find(|(name, _)| *name == letters(&at));
        offered.extend(value.map(|(_, value)| (format!("datiSpecifici/{at}"), value.clone())));
    }
    let json = path::to_json(unita);
    // A mail is often registered after the day that it left.
    let is_date_a_guess =
        matches!(file.kind, ContentKind::Mail(_)) && !catalogue.numbers(&unita.chiave.registro);
    let mark_of = |at: &str| match at {
        DATA if is_date_a_guess => Mark {
            origin: Origin::Guessed,
            evidence: Note::MailDate.message().with("name", &file.name),
            ..mark.clone()
        },
        _ => mark.clone(),
    };
    offered.retain(|(at, value)| {
        !value.is_empty()
            && unita
                .origini
                .admits(at, path::is_blank(path::get(&json, at)), &mark_of(at))
    });
    for (at, value) in offered {
        if let Ok(filled) = path::apply(unita, &[Edit::new(&at, value)]) {
            *unita = filled;
            unita.origini.marks.insert(at.clone(), mark_of(&at));
        }
    }
}

fn scalar_paths(campi: &[Metadato], at: &str) -> Vec<String> {
    let paths = campi
        .iter()
        .filter(|campo| !campo.ripetibile)
        .flat_map(|campo| match campo.tipo {
            TipoMetadato::Gruppo => scalar_paths(&campo.campi, &path::join(at, &campo.nome)),
            _ => vec![path::join(at, &campo.nome)],
        });
    paths.collect()
}
