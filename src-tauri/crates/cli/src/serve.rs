//! The commands of an archive that runs unattended: serve and producer.

use crate::console::{Console, Exit};
use clap::{Args, Subcommand};
use faldone_archive::views::{IntakeSettings, WatchedFolder};
use faldone_archive::{Archive, Intake, Workers};
use faldone_model::{Error, Message, Result};
use serde_json::json;
use std::path::PathBuf;
use std::sync::Arc;
use std::thread;
use std::time::Duration;

const START_POLL: Duration = Duration::from_millis(50);
const START_POLLS: u32 = 600;

/// The flags add to the archive's own settings, for this run.
#[derive(Args, Clone)]
pub struct Serve {
    /// Turn the service on, at this port; 0 takes any free one
    #[arg(long)]
    port: Option<u16>,
    /// Watch this folder too
    #[arg(long, value_name = "DIR")]
    watch: Vec<PathBuf>,
    /// Send what arrives in those folders, instead of keeping it as drafts
    #[arg(long, requires = "watch")]
    send: bool,
    /// How long a file in those folders must stay unchanged
    #[arg(long, default_value_t = 10, value_name = "SECONDS")]
    quiet: u32,
}

#[derive(Subcommand)]
pub enum ProducerCommand {
    /// Print a new token, which replaces any earlier one of that producer
    Add {
        name: String,
        /// Keep its records as drafts, instead of sending them
        #[arg(long)]
        draft: bool,
    },
    Revoke {
        name: String,
    },
    List,
}

pub fn serve(archive: &Arc<Archive>, flags: Serve, console: &Console) -> Result<Exit> {
    let adjust = move |settings: &mut IntakeSettings| {
        if let Some(port) = flags.port {
            (settings.service.enabled, settings.service.port) = (true, port.to_string());
        }
        settings.folders.extend(flags.watch.iter().map(|dir| {
            WatchedFolder {
                path: std::path::absolute(dir)
                    .unwrap_or_default()
                    .to_string_lossy()
                    .into_owned(),
                enabled: true,
                sends: flags.send,
                quiet_seconds: flags.quiet.to_string(),
                ..WatchedFolder::default()
            }
        }));
    };
    let _workers = Workers::start(archive, || {});
    let _housekeeping = faldone_archive::Housekeeping::start(archive);
    let intake = Intake::start(archive, adjust);
    let started = (0..START_POLLS).find_map(|_| {
        intake.is_ours().or_else(|| {
            thread::sleep(START_POLL);
            None
        })
    });
    if started == Some(false) {
        return Err(Error::refusal(Message::new("cli-intake-elsewhere")));
    }
    let view = archive.open_intake()?;
    if let Some(finding) = view
        .findings
        .iter()
        .find(|finding| finding.is_error() && finding.path.starts_with("service"))
    {
        return Err(Error::fault(finding.message.clone()));
    }
    console.result(&json!({ "service": view.service_url }));
    console.line(console.say(&Message::new("cli-serving")));
    view.service_url.iter().for_each(|url| {
        console.line(console.say(&Message::new("cli-service-url").with("url", url)))
    });
    let mut told = Vec::new();
    loop {
        let findings = archive
            .open_intake()
            .map(|view| view.findings)
            .unwrap_or_default();
        findings
            .iter()
            .filter(|finding| !told.contains(*finding))
            .for_each(|finding| console.note(console.finding(finding)));
        told = findings;
        thread::sleep(Duration::from_secs(5));
    }
}

pub fn producer(archive: &Archive, command: ProducerCommand, console: &Console) -> Result<()> {
    if let ProducerCommand::Add { name, draft } = &command {
        let token = archive.issue_token(name, !draft)?;
        console.result(&json!({ "token": token }));
        console.line(token);
        return Ok(());
    }
    if let ProducerCommand::Revoke { name } = &command {
        archive.revoke_token(name)?;
    }
    let producers = archive.open_intake()?.producers;
    console.result(&json!(producers));
    producers
        .iter()
        .filter(|producer| !producer.is_revoked)
        .for_each(|producer| console.line(&producer.name));
    Ok(())
}
