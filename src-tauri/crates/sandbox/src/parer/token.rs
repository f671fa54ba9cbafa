//! The OAuth2 token endpoint. A token is a file, so every process over a folder honours it.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use faldone_formats::digest::sha256_hex;
use jiff::Timestamp;
use serde_json::json;

use super::Fault;
use super::call::Call;
use super::http::Answer;

const FOLDER: &str = "tokens";

pub(super) fn answer(call: &Call) -> io::Result<Answer> {
    let settings = &call.settings;
    let has = |name: &str, value: &str| {
        let part = call.form.parts.iter().find(|part| part.name == name);
        part.and_then(|part| part.text())
            .is_some_and(|text| text == value)
    };
    if !call.form.parts.iter().any(|part| part.name == "grant_type") {
        return Ok(Answer::oauth_error(400, "invalid_request"));
    }
    if !has("client_id", &settings.client_id) || !has("client_secret", &settings.client_secret) {
        return Ok(Answer::oauth_error(401, "invalid_client"));
    }
    if has("grant_type", "password") {
        if !has("username", &settings.user_id) || !has("password", &settings.password) {
            return Ok(Answer::oauth_error(401, "invalid_grant"));
        }
    } else if !has("grant_type", "client_credentials") {
        return Ok(Answer::oauth_error(400, "unsupported_grant_type"));
    }

    let token = uuid::Uuid::new_v4().simple().to_string();
    let lifetime = match call.fault {
        Some(Fault::ExpiredToken) => 0,
        _ => i64::from(settings.token_lifetime_seconds),
    };
    let expiry = Timestamp::now().as_millisecond() + lifetime * 1000;
    fs::create_dir_all(call.dir.join(FOLDER))?;
    fs::write(path(&call.dir, &token), expiry.to_string())?;
    Ok(Answer::json(&json!({
        "access_token": token,
        "token_type": "Bearer",
        "expires_in": settings.token_lifetime_seconds,
    })))
}

/// Whether the call bears a token that was issued here and has not expired.
pub(super) fn is_authorised(call: &Call) -> bool {
    let expiry = || {
        let (scheme, token) = call.authorization.as_deref()?.split_once(' ')?;
        scheme.eq_ignore_ascii_case("Bearer").then_some(())?;
        fs::read_to_string(path(&call.dir, token.trim()))
            .ok()?
            .parse::<i64>()
            .ok()
    };
    expiry().is_some_and(|expiry| Timestamp::now().as_millisecond() < expiry)
}

fn path(dir: &Path, token: &str) -> PathBuf {
    dir.join(FOLDER).join(sha256_hex(token.as_bytes()))
}
