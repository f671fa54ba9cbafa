//! Passwords live in the system's keyring, or in the environment where there is none.
//! They never reach the database.

use faldone_conservators::{Conservatore, Secrets, Uso};
use faldone_model::value::fold;
use faldone_model::{Error, Message, Result};
use keyring_core::Entry;

use super::keyring;
use crate::features::practice;

/// Such as `FALDONE_PARER_PASSWORD`, after the conservator's name.
pub(crate) fn variable(conservatore: &Conservatore, name: &str) -> String {
    let folded = fold(&format!("faldone {} {name}", conservatore.nome)).to_ascii_uppercase();
    let words = folded.split(|c: char| !c.is_ascii_alphanumeric());
    words
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join("_")
}

fn with_entry<T>(
    conservatore: &Conservatore,
    name: &str,
    work: impl FnOnce(Entry) -> keyring_core::Result<T>,
) -> keyring_core::Result<T> {
    keyring::with_entry(&format!("{}/{name}", conservatore.id), work)
}

/// An error if the keyring is locked and the environment has nothing in its place.
pub(crate) fn secrets_of(conservatore: &Conservatore) -> Result<Secrets> {
    let (mut secrets, mut is_locked) = (Secrets::new(), false);
    for name in conservatore.all_secret_names() {
        let from_environment = std::env::var(variable(conservatore, name)).ok();
        let value = match from_environment.filter(|value| !value.is_empty()) {
            Some(value) => Some(value),
            None if conservatore.uso == Uso::Pratica => practice::secret(conservatore, name),
            // Each attempt would ask the person to unlock it again.
            None if is_locked => None,
            None => {
                let stored = with_entry(conservatore, name, |entry| entry.get_password());
                is_locked = matches!(stored, Err(keyring_core::Error::NoStorageAccess(_)));
                stored.ok()
            }
        };
        secrets.extend(value.map(|value| (name.to_owned(), value)));
    }
    match is_locked && secrets.is_empty() {
        true => Err(Error::refusal(Message::new("problem-keyring-locked"))),
        false => Ok(secrets),
    }
}

/// An empty value forgets the secret.
pub(crate) fn set(conservatore: &Conservatore, name: &str, value: &str) -> Result<()> {
    let stored = with_entry(conservatore, name, |entry| match value {
        "" => entry.delete_credential(),
        value => entry.set_password(value),
    });
    match stored {
        Ok(()) | Err(keyring_core::Error::NoEntry) => Ok(()),
        Err(_) => Err(Error::fault(
            Message::new("error-no-keyring").with("variable", variable(conservatore, name)),
        )),
    }
}
