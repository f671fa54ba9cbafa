//! Asks for annulments, and reads what became of each item.

use faldone_formats::xml::Element;
use faldone_model::Message;
use faldone_model::rapporto::Outcome;

use super::client::{Client, Reply};
use super::codes::{self, Advice};
use super::reply::is_key;
use super::{recupero, states};
use crate::http::Failure;
use crate::{AnnulmentOrder, AnnulmentOutcome, AnnulmentReply, Retry, Subject};

pub(super) const ITEMS: &str = "VersamentiDaAnnullare/VersamentoDaAnnullare";

/// These say that the request's code was seen before, and nothing of any one item.
fn if_still_held(code: &str) -> Option<AnnulmentOutcome> {
    match code {
        "RICH-ANN-VERS-015" => Some(AnnulmentOutcome::Refused),
        "RICH-ANN-VERS-009" | "RICH-ANN-VERS-014" => Some(AnnulmentOutcome::Pending),
        _ => None,
    }
}

impl Client {
    pub(super) fn request_annulment(
        &self,
        order: &AnnulmentOrder,
    ) -> Result<AnnulmentReply, Failure> {
        let version = &self.settings.annullamento_version;
        // Always stated where it exists: with fascicoli the server reads it unguarded.
        let kind = if version == "1.4" {
            "ANNULLAMENTO_VERSAMENTO"
        } else {
            ""
        };
        let details = Element::new("Richiesta")
            .field("Codice", &order.code)
            .field("Descrizione", "Annullamento richiesto con Faldone")
            .field("Motivazione", order.motivazione.trim())
            .field("Immediata", order.is_immediate.to_string())
            .field("ForzaAnnullamento", order.is_forced.to_string())
            .optional("TipoAnnullamento", kind);
        let request = Element::new("RichiestaAnnullamentoVersamenti")
            .field("VersioneXmlRichiesta", version)
            .with_all(
                order
                    .subjects
                    .first()
                    .map(|subject| self.versatore(subject)),
            )
            .with(details)
            .with(Element::new("VersamentiDaAnnullare").with_all(order.subjects.iter().map(item)))
            .to_ascii();
        self.require_one_struttura(order)?;
        let reply =
            Reply::of(self.post(&self.settings.annullamento(), version, &request, None)?)?;
        if matches!(
            codes::advice(reply.code()),
            Advice::Login | Advice::Fault | Advice::Later
        ) {
            return Err(recupero::refusal(&reply, "problem-try-later"));
        }
        let items = order
            .subjects
            .iter()
            .map(|subject| outcome(&reply, order, subject));
        Ok(AnnulmentReply {
            items: items.collect(),
            if_still_held: if_still_held(reply.code()),
            request,
            rapporto: reply.rapporto,
            reply: reply.bytes,
        })
    }

    /// A request names one struttura, where the same key may belong to another record.
    fn require_one_struttura(&self, order: &AnnulmentOrder) -> Result<(), Failure> {
        let owners: Vec<Element> = order
            .subjects
            .iter()
            .map(|one| self.versatore(one))
            .collect();
        if owners.windows(2).all(|pair| pair[0] == pair[1]) {
            return Ok(());
        }
        let problem = Message::new("problem-several-strutture");
        Err(Failure::undelivered(problem, Retry::ByHand))
    }
}

fn item(subject: &Subject) -> Element {
    let key = &subject.key;
    let kind = if key.registro.is_some() {
        "UNITA' DOCUMENTARIA"
    } else {
        "FASCICOLO"
    };
    Element::new("VersamentoDaAnnullare")
        .field("TipoVersamento", kind)
        .field("Numero", &key.numero)
        .field("Anno", &key.anno)
        .optional("TipoRegistro", key.registro.as_deref().unwrap_or_default())
}

/// Only an item's own `ANNULLATO` annuls: a deferred request reads POSITIVO whatever it holds.
fn outcome(reply: &Reply, order: &AnnulmentOrder, subject: &Subject) -> (AnnulmentOutcome, String) {
    if if_still_held(reply.code()).is_some() {
        return (AnnulmentOutcome::Unknown, String::new());
    }
    let items = reply.root.all(ITEMS);
    let item = items.into_iter().find(|item| is_key(item, &subject.key));
    let text = |name: &str| item.map(|item| item.text_at(name)).unwrap_or_default();
    let errors = text("ErroriRilevati").trim().to_owned();
    let is_ours = reply.root.text_at("Richiesta/Codice").trim() == order.code;
    let outcome = match states::spelled(&text("Stato")).as_str() {
        _ if reply.rapporto.outcome == Outcome::Negative => AnnulmentOutcome::Refused,
        _ if item.is_none() || !is_ours => AnnulmentOutcome::Unknown,
        "NON_ANNULLABILE" => AnnulmentOutcome::Refused,
        "" if !errors.is_empty() => AnnulmentOutcome::Refused,
        "ANNULLATO" if order.is_immediate && errors.is_empty() => AnnulmentOutcome::Annulled,
        _ => AnnulmentOutcome::Pending,
    };
    (outcome, errors)
}
