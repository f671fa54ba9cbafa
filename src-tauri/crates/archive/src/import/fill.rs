//! Fills a unit's fields from what its files say. It marks them, and leaves what was typed.

use faldone_formats::content::{ContentKind, Fattura, Mail, Party};
use faldone_model::catalogue::{Metadato, TipoMetadato};
use faldone_model::origin::{Mark, Origin};
use faldone_model::value::{day_first, letters, parse_date};
use faldone_model::{Catalogue, Edit, Ente, Message, Unita, defaults, path};

use super::Arrived;

/// The tipologia that a file implies, by the name that the catalogue would give it.
pub(super) fn tipologia<'a>(
    kind: &ContentKind,
    ente: &Ente,
    catalogue: &'a Catalogue,
) -> Option<&'a str> {
    let is_ours = |party: &Party| {
        [&party.codice_fiscale, &party.partita_iva]
            .iter()
            .any(|code| !code.is_empty() && *code == ente.codice_fiscale.trim())
    };
    let name = match kind {
        ContentKind::Fattura(fattura) if is_ours(&fattura.supplier) => "Fattura attiva",
        ContentKind::Fattura(_) => "Fattura passiva",
        ContentKind::Mail(mail) if mail.is_pec => "Messaggio PEC",
        _ => return None,
    };
    catalogue
        .tipologia(name)
        .map(|tipologia| tipologia.nome.as_str())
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

pub(super) fn from_file(mut unita: Unita, arrived: &Arrived, catalogue: &Catalogue) -> Unita {
    let mut offer = Offer::default();
    match &arrived.kind {
        ContentKind::Fattura(fattura) => offer.fattura(fattura),
        ContentKind::Mail(mail) => offer.mail(mail),
        ContentKind::Sdi(message) => offer.name(&["IdentificativoSdI"], &message.identificativo),
        _ => return unita,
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
    let evidence = Message::new("evidence-read").with("name", &arrived.name);
    let mark = Mark::in_file(Origin::Read, evidence, &arrived.file.sha256);
    let (before, json) = (unita.clone(), path::to_json(&unita));
    offered.retain(|(at, value)| {
        !value.is_empty()
            && unita
                .origini
                .admits(at, path::is_blank(path::get(&json, at)), &mark)
    });
    for (at, value) in offered {
        if let Ok(filled) = path::apply(&unita, &[Edit::new(&at, value)]) {
            unita = filled;
            unita.origini.marks.insert(at, mark.clone());
        }
    }
    defaults::follow_unita(&before, &mut unita, catalogue);
    unita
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
