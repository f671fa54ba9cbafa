//! Passwords live in the system's keyring, or in the environment where there is none.
//! They never reach the database.

use faldone_conservators::{Conservatore, Secrets, Uso};
use faldone_model::value::fold;
use faldone_model::{Error, Message, Result};
use keyring::Entry;

use crate::features::practice;

const SERVICE: &str = "Faldone";

/// Such as `FALDONE_PARER_PASSWORD`, after the conservator's name.
pub(crate) fn variable(conservatore: &Conservatore, name: &str) -> String {
    let folded = fold(&format!("faldone {} {name}", conservatore.nome)).to_ascii_uppercase();
    let words = folded.split(|c: char| !c.is_ascii_alphanumeric());
    words
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join("_")
}

fn entry(conservatore: &Conservatore, name: &str) -> keyring::Result<Entry> {
    Entry::new(SERVICE, &format!("{}/{name}", conservatore.id))
}

pub(crate) fn secrets_of(conservatore: &Conservatore) -> Secrets {
    let secret = |name: &&str| {
        let from_environment = std::env::var(variable(conservatore, name))
            .ok()
            .filter(|value| !value.is_empty());
        let value = from_environment.or_else(|| match conservatore.uso {
            Uso::Pratica => practice::secret(conservatore, name),
            _ => entry(conservatore, name)
                .and_then(|entry| entry.get_password())
                .ok(),
        });
        Some(((*name).to_owned(), value?))
    };
    conservatore
        .all_secret_names()
        .iter()
        .filter_map(secret)
        .collect()
}

/// An empty value forgets the secret.
pub(crate) fn set(conservatore: &Conservatore, name: &str, value: &str) -> Result<()> {
    let stored = entry(conservatore, name).and_then(|entry| match value {
        "" => entry.delete_credential(),
        value => entry.set_password(value),
    });
    match stored {
        Ok(()) | Err(keyring::Error::NoEntry) => Ok(()),
        Err(_) => Err(Error::fault(
            Message::new("error-no-keyring").with("variable", variable(conservatore, name)),
        )),
    }
}
