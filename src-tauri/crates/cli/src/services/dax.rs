//! The commands that DAX calls for: its host key, its schema, and its late verdicts.

use std::path::PathBuf;

use clap::Subcommand;
use faldone_archive::Archive;
use faldone_model::{Error, Message, Result};
use serde_json::json;

use crate::console::{Console, Exit};
use crate::sending::explain_versamento;

#[derive(Subcommand)]
pub enum Command {
    /// Pin the key of DAX's SFTP server, once you have checked it; test-connection shows it
    TrustHostKey {
        #[arg(value_name = "NAME")]
        conservatore: String,
        /// As SHA256:…
        fingerprint: String,
    },
    /// Check manifests against DAX's official schema instead of Faldone's reconstruction
    ImportDaxSchema {
        #[arg(value_name = "NAME")]
        conservatore: String,
        #[arg(value_name = "FILE.xsd")]
        file: PathBuf,
    },
    /// Ask DAX's web service for the verdicts that are still awaited
    Poll,
    /// Record DAX's report, bare or in a mail, as the outcome of a record; its own verdict counts
    PairReport { id: String, file: PathBuf },
}

pub fn run(command: Command, archive: &Archive, console: &Console) -> Result<Exit> {
    let settled = match command {
        Command::TrustHostKey {
            conservatore,
            fingerprint,
        } => {
            archive.trust_host_key(&conservatore, &fingerprint)?;
            console.result(&json!({ "fingerprint": fingerprint.trim() }));
            console.line(console.say(&Message::new("cli-host-key-trusted")));
            return Ok(Exit::Done);
        }
        Command::ImportDaxSchema { conservatore, file } => {
            archive.import_dax_schema(&conservatore, &file)?;
            console.result(&json!({ "schema": file }));
            console.line(console.say(&Message::new("cli-dax-schema-imported")));
            return Ok(Exit::Done);
        }
        Command::Poll => {
            let awaited = archive.awaiting_poll()?;
            for versamento in &awaited {
                archive.poll_outcome(*versamento)?;
            }
            awaited
        }
        Command::PairReport { id, file } => {
            let versamento = archive.open_record(&id)?.row.versamento;
            let versamento =
                versamento.ok_or_else(|| Error::refusal(Message::new("error-nothing-to-poll")))?;
            archive.confirm_pairing(
                versamento,
                &archive.examine_pairing(versamento, &file)?.report,
            )?;
            vec![versamento]
        }
    };
    let (mut records, mut exit) = (Vec::new(), Exit::Done);
    for versamento in settled {
        let view = archive.open_versamento(versamento)?;
        exit = exit.max(explain_versamento(&view, console));
        records.push(view.row.record);
    }
    console.rows(&archive.rows(&records)?);
    Ok(exit)
}
