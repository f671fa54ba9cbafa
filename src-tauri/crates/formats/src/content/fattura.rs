//! FatturaPA, ordinary or simplified, and the messages that SdI sends about one.
//! Elements are found by name alone, so an invoice that is slightly invalid is still read.

use std::collections::BTreeSet;

use crate::xml::Element;

const SDI_ROOTS: [&str; 12] = [
    "RicevutaConsegna",
    "NotificaScarto",
    "RicevutaScarto",
    "NotificaMancataConsegna",
    "RicevutaImpossibilitaRecapito",
    "NotificaEsito",
    "NotificaEsitoCommittente",
    "ScartoEsitoCommittente",
    "NotificaDecorrenzaTermini",
    "AttestazioneTrasmissioneFattura",
    "MetadatiInvioFile",
    "FileMetadati",
];

/// One file, which may be a lot of several invoices between the same parties.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Fattura {
    pub supplier: Party,
    pub customer: Party,
    pub invoices: Vec<Invoice>,
    /// The required elements that are missing or malformed. This is less than its schema checks.
    pub flaws: Vec<String>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Party {
    pub denominazione: String,
    pub cognome: String,
    pub nome: String,
    pub codice_fiscale: String,
    /// With its country's prefix, unless that is Italy.
    pub partita_iva: String,
}

/// Amounts have a decimal point.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Invoice {
    /// Such as `TD01`.
    pub tipo: String,
    pub numero: String,
    /// `YYYY-MM-DD`.
    pub data: String,
    pub divisa: String,
    /// As stated, else the sum of its taxable amounts and taxes.
    pub totale: String,
    pub causale: String,
    /// Each CIG that its orders, contracts and other related documents name, once.
    pub cig: Vec<String>,
    pub lines: Vec<Line>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Line {
    pub descrizione: String,
    pub importo: String,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct SdiMessage {
    pub identificativo: String,
    /// The invoice's file. Not every message names it.
    pub nome_file: String,
}

impl Party {
    pub fn name(&self) -> String {
        let parts = [&self.denominazione, &self.cognome, &self.nome]
            .into_iter()
            .filter(|part| !part.is_empty());
        parts.cloned().collect::<Vec<_>>().join(" ")
    }
}

fn text(parent: &Element, path: &str) -> String {
    parent
        .text_at(path)
        .split_whitespace()
        .collect::<Vec<_>>()
        .join(" ")
}

pub(super) fn read(root: &Element) -> Option<Fattura> {
    let header = root
        .child("FatturaElettronicaHeader")
        .filter(|_| root.local_name().starts_with("FatturaElettronica"))?;
    let invoices: Vec<Invoice> = root
        .all("FatturaElettronicaBody")
        .into_iter()
        .filter_map(invoice)
        .collect();
    let party = |name: &str| header.child(name).map(party).unwrap_or_default();
    (!invoices.is_empty()).then(|| Fattura {
        supplier: party("CedentePrestatore"),
        customer: party("CessionarioCommittente"),
        invoices,
        flaws: flaws(root, header),
    })
}

/// Of the elements that both layouts require.
fn flaws(root: &Element, header: &Element) -> Vec<String> {
    let required = [
        "DatiTrasmissione/IdTrasmittente/IdCodice",
        "DatiTrasmissione/ProgressivoInvio",
        "DatiTrasmissione/FormatoTrasmissione",
        "DatiTrasmissione/CodiceDestinatario",
        "CedentePrestatore/Sede",
        "CessionarioCommittente",
    ];
    let mut flaws: BTreeSet<&str> = required
        .into_iter()
        .filter(|path| header.at(path).is_none())
        .collect();
    for body in root.all("FatturaElettronicaBody") {
        let value = |name: &str| text(body, &format!("DatiGenerali/DatiGeneraliDocumento/{name}"));
        let shape = |name: &str| value(name).replace(|c: char| c.is_ascii_digit(), "9");
        let total = value("ImportoTotaleDocumento");
        let checks = [
            ("TipoDocumento", shape("TipoDocumento") == "TD99"),
            ("Divisa", value("Divisa").len() == 3),
            ("Data", shape("Data").starts_with("9999-99-99")),
            (
                "Numero",
                (1..=20).contains(&value("Numero").chars().count()),
            ),
            (
                "ImportoTotaleDocumento",
                total.is_empty() || shape("ImportoTotaleDocumento").ends_with("9.99"),
            ),
            ("DatiBeniServizi", body.child("DatiBeniServizi").is_some()),
        ];
        flaws.extend(
            checks
                .into_iter()
                .filter(|(_, holds)| !holds)
                .map(|(name, _)| name),
        );
    }
    flaws.into_iter().map(str::to_owned).collect()
}

/// The two layouts keep the same elements under different parents.
fn party(element: &Element) -> Party {
    let parents = [
        "DatiAnagrafici/",
        "DatiAnagrafici/Anagrafica/",
        "",
        "IdentificativiFiscali/",
        "AltriDatiIdentificativi/",
    ];
    let find = |name: &str| {
        parents
            .iter()
            .map(|parent| text(element, &format!("{parent}{name}")))
            .find(|text| !text.is_empty())
            .unwrap_or_default()
    };
    let country = Some(find("IdFiscaleIVA/IdPaese"))
        .filter(|country| country != "IT")
        .unwrap_or_default();
    Party {
        denominazione: find("Denominazione"),
        cognome: find("Cognome"),
        nome: find("Nome"),
        codice_fiscale: find("CodiceFiscale"),
        partita_iva: country + &find("IdFiscaleIVA/IdCodice"),
    }
}

fn invoice(body: &Element) -> Option<Invoice> {
    let general = body.at("DatiGenerali/DatiGeneraliDocumento")?;
    let line = |element: &Element, amount: &str| Line {
        descrizione: text(element, "Descrizione"),
        importo: text(element, amount),
    };
    let ordinary = body
        .all("DatiBeniServizi/DettaglioLinee")
        .into_iter()
        .map(|element| line(element, "PrezzoTotale"));
    let simplified = body
        .all("DatiBeniServizi")
        .into_iter()
        .filter(|element| element.child("Importo").is_some());
    let parts = [
        "DatiBeniServizi/DatiRiepilogo/ImponibileImporto",
        "DatiBeniServizi/DatiRiepilogo/Imposta",
        "DatiBeniServizi/Importo",
    ];
    let stated = Some(text(general, "ImportoTotaleDocumento")).filter(|total| !total.is_empty());
    let related = body
        .child("DatiGenerali")
        .into_iter()
        .flat_map(Element::elements);
    let cig: BTreeSet<String> = related
        .map(|one| text(one, "CodiceCIG"))
        .filter(|code| !code.is_empty())
        .collect();
    Some(Invoice {
        cig: cig.into_iter().collect(),
        tipo: text(general, "TipoDocumento"),
        numero: text(general, "Numero"),
        data: text(general, "Data")
            .chars()
            .take("YYYY-MM-DD".len())
            .collect(),
        divisa: text(general, "Divisa"),
        totale: stated
            .or_else(|| sum(parts.iter().flat_map(|path| body.all(path))))
            .unwrap_or_default(),
        causale: general
            .all("Causale")
            .iter()
            .map(|causale| causale.text().trim().to_owned())
            .collect::<Vec<_>>()
            .join(" "),
        lines: ordinary
            .chain(simplified.map(|element| line(element, "Importo")))
            .collect(),
    })
}

/// In cents, as the format has them. None if there is nothing to add, or an amount is unreadable.
fn sum<'a>(amounts: impl Iterator<Item = &'a Element>) -> Option<String> {
    let cents = |amount: &Element| {
        let text = amount.text();
        let (whole, fraction) = text.trim().split_once('.').unwrap_or((text.trim(), ""));
        format!("{whole}{fraction:0<2}")
            .parse::<i64>()
            .ok()
            .filter(|_| fraction.len() <= 2)
    };
    let total = amounts.map(cents).reduce(|a, b| a?.checked_add(b?))??;
    let sign = if total < 0 { "-" } else { "" };
    Some(format!(
        "{sign}{}.{:02}",
        total.unsigned_abs() / 100,
        total.unsigned_abs() % 100
    ))
}

pub(super) fn sdi_message(root: &Element) -> Option<SdiMessage> {
    let identificativo = text(root, "IdentificativoSdI");
    let is_message = SDI_ROOTS.contains(&root.local_name()) && !identificativo.is_empty();
    is_message.then(|| SdiMessage {
        identificativo,
        nome_file: text(root, "NomeFile"),
    })
}
