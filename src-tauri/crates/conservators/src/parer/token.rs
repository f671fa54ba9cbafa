//! OAuth2 tokens: asked for when needed, and kept until shortly before they expire.

use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use faldone_model::{Known, Message, Problem};

use super::client::Client;
use super::settings::Grant;
use super::{CLIENT_SECRET, PASSWORD};
use crate::Retry;
use crate::http::{self, Failure, Received};

/// A token is renewed this long before it expires.
const MARGIN: Duration = Duration::from_secs(30);

/// With the instant of its renewal.
#[derive(Default)]
pub(super) struct Kept(Mutex<Option<(String, Instant)>>);

impl Kept {
    pub fn forget(&self) {
        *self.0.lock().unwrap_or_else(PoisonError::into_inner) = None;
    }
}

impl Client {
    pub(super) fn token(&self) -> Result<String, Failure> {
        let mut kept = self.token.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((token, _)) = kept
            .as_ref()
            .filter(|(_, renewal)| Instant::now() < *renewal)
        {
            return Ok(token.clone());
        }
        // Whatever goes wrong here, the request itself has not left.
        let (token, lifetime) = self.request_token().map_err(|failure| Failure {
            was_delivered: false,
            reply: None,
            ..failure
        })?;
        *kept = Some((
            token.clone(),
            Instant::now() + lifetime.saturating_sub(MARGIN),
        ));
        Ok(token)
    }

    pub(super) fn request_token(&self) -> Result<(String, Duration), Failure> {
        let mut form = vec![("client_id", self.settings.client_id.trim())];
        let client_secret = self
            .secret(CLIENT_SECRET)
            .map(|secret| ("client_secret", secret));
        match self.settings.grant {
            Grant::Password => {
                form.extend([
                    ("grant_type", "password"),
                    ("username", self.settings.user_id.trim()),
                    ("password", self.secret(PASSWORD)?),
                ]);
                // A public client has none.
                form.extend(client_secret);
            }
            Grant::ClientCredentials => {
                form.extend([("grant_type", "client_credentials"), client_secret?]);
            }
        }
        let response = http::send(self.post_to(self.settings.token(), false)?.form(&form))?;
        let reply = Received::read(response)?;
        let answer: serde_json::Value = serde_json::from_slice(&reply.bytes).unwrap_or_default();
        match (answer["access_token"].as_str(), answer["error"].as_str()) {
            (Some(token), _) if reply.status == 200 => {
                let seconds = answer["expires_in"].as_u64().unwrap_or(0).min(86_400);
                Ok((token.to_owned(), Duration::from_secs(seconds)))
            }
            // An error under another status, such as 404, says nothing of the credentials.
            (_, Some(code)) if matches!(reply.status, 200 | 400 | 401 | 403) => {
                let text = answer["error_description"].as_str().unwrap_or("OAuth2");
                // Only the user's own password can lock the account that units use too.
                let id = match code {
                    "invalid_grant" => Problem::LoginRefused.id(),
                    _ => "problem-token-refused",
                };
                let problem = Message::new(id).with("code", code).with("text", text);
                Err(Failure::undelivered(problem, Retry::AfterPause))
            }
            _ => Err(reply.unexpected()),
        }
    }
}
