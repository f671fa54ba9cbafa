//! RecStatoOggettoPing: the state of an object that entered through pre-ingest, over SOAP.

use faldone_formats::xml::{self, Element};
use faldone_model::{Known, Message, Problem};
use reqwest::header::CONTENT_TYPE;

use super::client::Client;
use super::{PASSWORD, codes, states};
use crate::http::{self, Failure, Received};
use crate::{Annullability, PreIngestObject, Retry, Standing};

const SOAP: &str = "http://schemas.xmlsoap.org/soap/envelope/";
const SECURITY: &str =
    "http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-wssecurity-secext-1.0.xsd";
const SERVICE: &str = "http://ws.sacerasi.eng.it/";

/// Those of the server's source and those of the specification, which differ.
/// The translation is `parer-ping-{state}`.
pub const PING_STATES: [&str; 34] = [
    "IN_ATTESA_FILE",
    "IN_CODA_HASH",
    "IN_ATTESA_SCHED",
    "IN_ATTESA_VERS",
    "IN_CODA_VERS",
    "CHIUSO_OK",
    "WARNING",
    "CHIUSO_WARNING",
    "IN_CORSO_ANNULLAMENTO",
    "ANNULLATO",
    "DA_TRASFORMARE",
    "IN_ATTESA_TRASFORMAZIONE",
    "TRASFORMAZIONE_NON_ATTIVA",
    "TRASFORMAZIONE_IN_CORSO",
    "TRASFORMATO",
    "WARNING_TRASFORMAZIONE",
    "ERRORE_TRASFORMAZIONE",
    "PREPARAZIONE_OGG_IN_CORSO",
    "VERSATO_A_PING",
    "ERRORE_VERSAMENTO_A_PING",
    "CHIUSO_ERR",
    "CHIUSO_ERR_NOTIF",
    "CHIUSO_ERR_VERIFICA_HASH",
    "CHIUSO_ERR_SCHED",
    "CHIUSO_ERR_CODA",
    "CHIUSO_ERR_VERS",
    "CHIUSO_ERR_TIMEOUT",
    "CHIUSO_ERR_RECUPERABILE",
    "CHIUSO_ERR_TRASFORMAZIONE",
    "CHIUSO_ERR_VERSAMENTO_A_PING",
    "CHIUSO_ERR_CRASH_DPI",
    "CHIUSO_ERR_CRASH_FTP",
    "CHIUSO_ERR_CRASH_FS_PRIM",
    "CHIUSO_ERR_CRASH_FS_SECOND",
];

/// What a reply says, in the server's spelling or the specification's.
pub(super) enum Answer {
    State(Standing),
    Refusal { code: String, text: String },
    Fault { code: String, text: String },
}

impl Client {
    pub(super) fn ping(&self, object: &PreIngestObject) -> Result<Standing, Failure> {
        let token = Element::new("wsse:UsernameToken")
            .field("wsse:Username", self.settings.user_id.trim())
            .field("wsse:Password", self.secret(PASSWORD)?);
        let ambiente = match object.ambiente.trim() {
            "" => self.settings.ambiente.trim(),
            named => named,
        };
        let question = Element::new("ws:getStatoOggetto")
            .attr("xmlns:ws", SERVICE)
            .field("nmAmbiente", ambiente)
            .field("nmVersatore", object.versatore.trim())
            .field("cdKeyObject", object.key.trim());
        let security = Element::new("wsse:Security")
            .attr("xmlns:wsse", SECURITY)
            .with(token);
        let envelope = Element::new("soap:Envelope")
            .attr("xmlns:soap", SOAP)
            .with(Element::new("soap:Header").with(security))
            .with(Element::new("soap:Body").with(question));
        let request = self
            .post_to(self.settings.ping(), false)?
            .header(CONTENT_TYPE, "text/xml; charset=UTF-8")
            .header("SOAPAction", "\"\"")
            .body(envelope.to_ascii());
        let reply = Received::read(http::send(request)?)?;
        let quoted = |id: &str, code: &str, text: &str| {
            Message::new(id).with("code", code).with("text", text)
        };
        let problem = match xml::parse(&reply.bytes).ok().and_then(|root| read(&root)) {
            Some(Answer::State(standing)) => return Ok(standing),
            Some(Answer::Refusal { code, text }) => match codes::find(&code) {
                Some(known) => known.message().with("code", code),
                None => quoted("problem-request-refused", &code, &text),
            },
            // The service reports a failed login, or a missing right, in no other way.
            Some(Answer::Fault { code, text }) => quoted(Problem::LoginRefused.id(), &code, &text),
            None => return Err(reply.unexpected()),
        };
        Err(Failure::undelivered(problem, Retry::ByHand))
    }
}

pub(super) fn read(root: &Element) -> Option<Answer> {
    let text = |names: &[&str]| find(root, names).map(|found| found.text().trim().to_owned());
    if let Some(code) = text(&["faultcode"]) {
        return Some(Answer::Fault {
            code,
            text: text(&["faultstring"]).unwrap_or_default(),
        });
    }
    if !text(&["cdEsito"])?.eq_ignore_ascii_case("OK") {
        return Some(Answer::Refusal {
            code: text(&["cdErr"]).unwrap_or_default(),
            text: text(&["dlErr", "dErr"]).unwrap_or_default(),
        });
    }
    let state = states::spelled(&text(&["statoOggetto"])?);
    let explanation = match (
        PING_STATES.contains(&state.as_str()),
        text(&["descrizioneStatoOggetto"]),
    ) {
        (true, _) => Message::new(format!("parer-ping-{state}")),
        (false, Some(theirs)) if !theirs.is_empty() => Message::literal(theirs),
        (false, _) => Message::new("parer-state-unknown").with("state", &state),
    };
    Some(Answer::State(Standing {
        explanation,
        urn: String::new(),
        is_annulled: state == "ANNULLATO",
        is_settled: state == "ANNULLATO" || state.starts_with("CHIUSO"),
        annullability: Annullability::Unknown,
        state,
    }))
}

/// At any depth and in any case.
fn find<'a>(element: &'a Element, names: &[&str]) -> Option<&'a Element> {
    if names
        .iter()
        .any(|name| element.local_name().eq_ignore_ascii_case(name))
    {
        return Some(element);
    }
    element.elements().find_map(|child| find(child, names))
}
