//! ParER's REST services: a GET with a token, answered in JSON.

use faldone_model::{Known, Message, Problem};
use serde_json::Value;

use super::client::Client;
use crate::http::{self, Failure, Received};
use crate::{Names, Retry};

fn refused(problem: Message) -> Failure {
    Failure::undelivered(problem, Retry::ByHand)
}

pub(super) fn items<'a>(parent: &'a Value, name: &str) -> &'a [Value] {
    parent[name].as_array().map_or(&[], Vec::as_slice)
}

pub(super) fn text<'a>(parent: &'a Value, name: &str) -> &'a str {
    parent[name].as_str().unwrap_or_default()
}

pub(super) fn unreadable() -> Failure {
    refused(Message::new("problem-rest-unreadable"))
}

impl Client {
    /// `address` is one of the settings. The answer is an object that has `totale`.
    pub(super) fn get(&self, address: &str, query: &[(&str, String)]) -> Result<Value, Failure> {
        let mut url = self
            .settings
            .stated(address, "finding-no-rest-url")
            .map_err(refused)?;
        url.query_pairs_mut().extend_pairs(query);
        let call = || {
            let request = self
                .http(&url, false)?
                .get(url.clone())
                .bearer_auth(self.token()?);
            let reply = Received::read(http::send(request)?)?;
            Ok::<_, Failure>((
                serde_json::from_slice::<Value>(&reply.bytes).unwrap_or_default(),
                reply,
            ))
        };
        let lacks_right = |answer: &Value| answer.get("PERMISSION-ERROR").is_some();
        let (mut answer, mut reply) = call()?;
        if reply.status == 401 && !lacks_right(&answer) {
            self.token.forget();
            (answer, reply) = call()?;
        }
        match (reply.status, answer.as_object()) {
            (200, Some(members)) if members.contains_key("totale") => Ok(answer),
            (200, _) => Err(unreadable()),
            _ if lacks_right(&answer) => Err(refused(
                Problem::NoRight.message().with("code", "PERMISSION-ERROR"),
            )),
            (400, Some(members)) => {
                let reasons: Vec<&str> = members.values().filter_map(Value::as_str).collect();
                Err(refused(
                    Message::new("problem-rest-refused").with("text", reasons.join("; ")),
                ))
            }
            _ => Err(reply.unexpected()),
        }
    }

    pub(super) fn struttura_query(&self) -> Vec<(&'static str, String)> {
        let account = &self.settings;
        let levels = [
            ("amb", &account.ambiente),
            ("ente", &account.ente),
            ("strut", &account.struttura),
        ];
        levels
            .map(|(name, value)| (name, value.trim().to_owned()))
            .into()
    }

    /// A struttura that ParER does not know has none.
    pub(super) fn names(&self) -> Result<Names, Failure> {
        let answer = self.get(&self.settings.tipi_dato_url, &self.struttura_query())?;
        let of = |classes: &[&str]| {
            let lists = items(&answer, "tipiDato")
                .iter()
                .filter(|list| classes.contains(&text(list, "tipoDato")));
            let names = lists
                .flat_map(|list| items(list, "valori"))
                .filter_map(Value::as_str);
            let mut names: Vec<String> = names.map(str::to_owned).collect();
            names.sort();
            names.dedup();
            names
        };
        Ok(Names {
            registri: of(&["REGISTRO"]),
            tipologie: of(&["TIPO_UNITA_DOC"]),
            tipi_documento: of(&["TIPO_DOC", "TIPO_DOC_PRINC"]),
            tipi_fascicolo: of(&["TIPO_FASCICOLO"]),
        })
    }

    pub(super) fn organisations(&self) -> Result<Vec<String>, Failure> {
        let answer = self.get(
            &self.settings.organizzazioni_url,
            &[("appName", "sacer".to_owned())],
        )?;
        let mut found = Vec::new();
        for ambiente in items(&answer, "organizzazioni")
            .iter()
            .flat_map(|one| items(one, "ambienti"))
        {
            for ente in items(ambiente, "enti") {
                let levels =
                    |struttura| [ambiente, ente, struttura].map(|level| text(level, "nome"));
                found.extend(
                    items(ente, "strutture")
                        .iter()
                        .map(|struttura| levels(struttura).join(" / ")),
                );
            }
        }
        Ok(found)
    }
}
