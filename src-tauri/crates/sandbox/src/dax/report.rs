//! A `SIPResult` in the layout of schema 1.0, with words and codes of our own.

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use faldone_formats::xml::Element;

const NOTICE: &str =
    "Rapporto del DAX di prova di Faldone, senza valore legale. Codici e messaggi sono inventati.";

pub(super) struct Sender {
    pub package: String,
    pub code: String,
    pub name: String,
    pub application: String,
    pub label: String,
}

/// A code, which becomes `PROVA-…`, and its message.
pub(super) type Refusal = (&'static str, String);

pub(super) struct Item {
    pub id: String,
    pub is_record: bool,
    /// The id of each, the main one first.
    pub documents: Vec<String>,
    pub refusal: Option<Refusal>,
}

pub(super) fn new_id() -> String {
    uuid::Uuid::new_v4().to_string()
}

fn error((code, text): &Refusal) -> Element {
    Element::new("r:Errore")
        .attr("r:Codice", format!("PROVA-{code}"))
        .field("r:Messaggio", text)
}

fn verdict(code: &str) -> Element {
    Element::new("r:Esito").attr("r:Codice", code)
}

fn detail(item: &Item) -> Element {
    let judged = |element: Element, errors: Option<Element>| match item.refusal {
        None => element
            .attr("r:Op", "I")
            .attr("r:RegId", new_id())
            .with(verdict("OK")),
        Some(_) => element
            .attr("r:Op", "I")
            .with(verdict("KO").with_all(errors)),
    };
    let documents = item.documents.iter().enumerate().map(|(position, id)| {
        let role = if position == 0 { "P" } else { "ALL" };
        judged(
            Element::new("r:Doc")
                .attr("r:RelVsSD", role)
                .attr("r:Id", id),
            None,
        )
    });
    let kind = if item.is_record { "SD" } else { "UA" };
    let own = Element::new("r:Item")
        .attr("r:Id", &item.id)
        .attr("r:type", kind);
    judged(own, item.refusal.as_ref().map(error)).with_all(documents)
}

fn tally<'a>(name: &str, items: impl Iterator<Item = &'a Item>) -> Element {
    let (taken, refused): (Vec<_>, Vec<_>) = items.partition(|item| item.refusal.is_none());
    let accepted = Element::new("r:NroAccettati")
        .field("r:NroSenzaAvvertimenti", taken.len().to_string())
        .field("r:NroConAvvertimenti", "0");
    Element::new(name)
        .field("r:NroTotale", (taken.len() + refused.len()).to_string())
        .with(accepted)
        .field("r:NroRifiutati", refused.len().to_string())
}

pub(super) fn write(
    sender: &Sender,
    registered: &str,
    outcome: &Result<Vec<Item>, Refusal>,
) -> String {
    let now = jiff::tz::TimeZone::system()
        .to_datetime(jiff::Timestamp::now())
        .strftime("%Y-%m-%dT%H:%M:%S")
        .to_string();
    let producer = Element::new("r:Produttore")
        .attr("r:CodiceAOO", &sender.code)
        .field("r:Tipo", "PA")
        .field("r:Intestazione", &sender.name);
    let reference = Element::new("r:RifSIP")
        .attr("r:Id", &sender.package)
        .attr("r:RegId", registered)
        .with(producer)
        .with(Element::new("r:CreatoDaApplicazione").attr("r:nome", &sender.application))
        .field("r:TsGenerazione", &now)
        .field("r:TsVersamento", &now)
        .field(
            "r:Label",
            sender.label.chars().take(150).collect::<String>(),
        );
    let work = Element::new("r:ElaborazioneSIP")
        .field("r:TsInizio", &now)
        .field("r:TsFine", &now);
    let overall = |code: &str| verdict(code).field("r:Descrizione", NOTICE);
    let work = match outcome {
        Err(refusal) => work.with(overall("KO").with(error(refusal))),
        Ok(items) => {
            let tallies = Element::new("r:InfoRiepilogo")
                .with(tally(
                    "r:RiepilogoUA",
                    items.iter().filter(|item| !item.is_record),
                ))
                .with(tally(
                    "r:RepilogoSD",
                    items.iter().filter(|item| item.is_record),
                ))
                .with(tally("r:ReipilogoUC", [].iter()));
            let is_whole = items.iter().all(|item| item.refusal.is_none());
            work.with(overall(if is_whole { "OK" } else { "ERR" }))
                .with(tallies)
                .with(Element::new("r:InfoDettaglio").with_all(items.iter().map(detail)))
        }
    };
    Element::new("r:SIPResult")
        .attr("xmlns:r", "urn:IRIS:SIPResult.xsd")
        .attr("r:SIPResulturl", "http:/eng.it/IRIS/")
        .attr("r:SIPResultver", "1.0")
        .with(reference)
        .with(work)
        .to_utf8()
}

pub(super) fn mail(file: &str, report: &str) -> String {
    let encoded = BASE64_STANDARD.encode(report).into_bytes();
    let lines: Vec<_> = encoded.chunks(76).map(String::from_utf8_lossy).collect();
    format!(
        "From: esiti@dax-di-prova.example\nTo: protocollo@pec.comune.example\nSubject: Esito di prova per {file}\n\
         MIME-Version: 1.0\nContent-Type: multipart/mixed; boundary=esito\n\n\
         --esito\nContent-Type: text/plain; charset=utf-8\n\n{NOTICE}\nAnche questa mail: quella di DAX non è pubblica.\n\
         --esito\nContent-Type: application/xml; name=SIPResult.xml\nContent-Transfer-Encoding: base64\n\n{}\n--esito--\n",
        lines.join("\n")
    )
    .replace('\n', "\r\n")
}
