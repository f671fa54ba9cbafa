//! RecStatoOggettoPing, over SOAP. It knows only the objects that the settings list.

use faldone_formats::xml::{self, Element};

use super::call::Call;
use super::findings::{Checked, Finding, Findings, require};
use super::http::{Answer, render};

const MAX_KEY_CHARS: usize = 96;

pub(super) fn answer(call: &Call) -> Answer {
    let text = call.form.parts.first().and_then(|part| part.text());
    let envelope = text
        .and_then(|text| xml::parse_str(&text).ok())
        .unwrap_or_else(|| Element::new("Envelope"));
    let mut findings = Findings::default();
    let token = |name: &str| envelope.text_at(&format!("Header/Security/UsernameToken/{name}"));
    let is_known =
        token("Username") == call.settings.user_id && token("Password") == call.settings.password;
    let Some(question) = envelope.at("Body/getStatoOggetto").filter(|_| is_known) else {
        let reason = if is_known {
            "Operazione sconosciuta"
        } else {
            "Utente o password non riconosciuti"
        };
        findings.note(Err(Finding::new("Fault", reason)));
        let fault = Element::new("soap:Fault")
            .field("faultcode", "soap:Client")
            .field("faultstring", reason);
        return Answer::xml(enveloped(fault), &findings).with_status(500);
    };
    let result = match state(call, question) {
        Ok(state) => Element::new("return")
            .field("cdEsito", "OK")
            .with_all(
                ["nmAmbiente", "nmVersatore", "cdKeyObject"]
                    .map(|name| Element::leaf(name, question.text_at(name))),
            )
            .field("statoOggetto", state),
        Err(found) => {
            let result = Element::new("return")
                .field("cdEsito", "KO")
                .field("cdErr", found.code)
                .field("dlErr", &found.message);
            findings.note(Err(found));
            result
        }
    };
    let response = Element::new("ns2:getStatoOggettoResponse")
        .attr("xmlns:ns2", "http://ws.sacerasi.eng.it/")
        .with(result);
    Answer::xml(enveloped(response), &findings)
}

fn state<'a>(call: &'a Call, question: &Element) -> Checked<&'a str> {
    let (settings, key) = (&call.settings, question.text_at("cdKeyObject"));
    require(
        question.text_at("nmAmbiente") == settings.ambiente,
        "PING-RECDIPSTATO-001",
        "Ambiente sconosciuto",
    )?;
    require(
        question.text_at("nmVersatore") == settings.struttura,
        "PING-RECDIPSTATO-002",
        "Versatore sconosciuto",
    )?;
    require(
        !key.trim().is_empty(),
        "PING-RECDIPSTATO-004",
        "La chiave è vuota",
    )?;
    require(
        key.chars().count() <= MAX_KEY_CHARS,
        "PING-RECDIPSTATO-006",
        "La chiave è troppo lunga",
    )?;
    let state = settings.pre_ingest.get(&key).map(String::as_str);
    state.ok_or_else(|| Finding::new("PING-RECDIPSTATO-005", "Oggetto sconosciuto"))
}

fn enveloped(content: Element) -> String {
    let envelope = Element::new("soap:Envelope")
        .attr("xmlns:soap", "http://schemas.xmlsoap.org/soap/envelope/");
    render(envelope.with(Element::new("soap:Body").with(content)))
}
