//! Faldone on the command line: the window's archive, for scripts and servers.
//! It links no GUI library.

mod account;
mod amendments;
mod annulment;
mod arguments;
mod calls;
mod care;
mod console;
mod demo;
mod guesses;
mod intake;
mod packages;
mod preserved;
mod records;
mod sandbox;
mod sending;
mod serve;
mod services;
mod sheets;
mod transfers;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::{Arc, OnceLock};

use clap::{CommandFactory, FromArgMatches};
use faldone_archive::{Archive, Origin, api};
use faldone_model::{Error, Message, Result};
use serde_json::json;

use arguments::{Arguments, Command};
use console::{Console, Exit};

fn main() -> ExitCode {
    faldone_archive::serve_as_reader_if_asked();
    let matches = Arguments::command().get_matches();
    let arguments = Arguments::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    let console = Console::new(arguments.json);
    let opened = OnceLock::new();
    let outcome = run(arguments, &opened, &console);
    if let Some(archive) = opened.get() {
        archive.note(matches.subcommand_name().unwrap_or_default(), &outcome);
    }
    ExitCode::from(outcome.unwrap_or_else(|error| console.failure(&error)) as u8)
}

fn run(arguments: Arguments, opened: &OnceLock<Arc<Archive>>, console: &Console) -> Result<Exit> {
    let named = arguments.archive.as_deref();
    let open = |named| {
        let archive = open(named)?;
        if opened.set(Arc::clone(&archive)).is_ok() && archive.is_on_network() {
            console.note(console.say(&Message::new("care-on-network")));
        }
        Ok(archive)
    };
    match arguments.command {
        Command::Init { demo, parer_url } => init(named, demo, parer_url, console),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "faldone-cli", &mut script);
            // A closed pipe is the reader's choice.
            let _ = std::io::stdout().write_all(&script);
            Ok(Exit::Done)
        }
        Command::Calls => Ok(calls::run()),
        Command::Demo => demo::run(named, console),
        Command::Sandbox { dir, port } => sandbox::run(&dir, port, console),
        Command::Import(import) => records::import(&*open(named)?, import, console),
        Command::List(list) => records::list(&*open(named)?, list, console),
        Command::Validate { subjects } => records::validate(|| open(named), &subjects, console),
        Command::Package { id, out } => records::package(&*open(named)?, &id, &out, console),
        Command::Confirm(confirm) => guesses::confirm(&*open(named)?, confirm, console),
        Command::Submit(submit) => sending::submit(&open(named)?, submit, console),
        Command::Search(search) => records::search(&*open(named)?, search, console),
        Command::Account(command) => account::run(command, &open(named)?, console),
        Command::Care(command) => care::run(command, || open(named), console),
        Command::Intake(intake) => intake::run(intake, || open(named), console),
        Command::Transfer(command) => transfers::run(command, &open(named)?, console),
        Command::Service(service) => services::run(service, || open(named), console),
    }
}

/// The archive that is named, else the one that the window last used, else the default one.
fn open(named: Option<&Path>) -> Result<Arc<Archive>> {
    let mut defaults = [false, true].map(api::default_dir).into_iter();
    let dir = named
        .map(PathBuf::from)
        .or_else(api::remembered_dir)
        .or_else(|| defaults.find(|dir| Archive::exists(dir)));
    Archive::open(&dir.ok_or_else(|| Error::usage(Message::new("cli-no-archive")))?)
}

fn init(
    named: Option<&Path>,
    is_demo: bool,
    parer_url: Option<String>,
    console: &Console,
) -> Result<Exit> {
    let dir = named.map_or_else(|| api::default_dir(is_demo), PathBuf::from);
    let origin = if is_demo {
        Origin::Demo { parer_url }
    } else {
        Origin::Real
    };
    let archive = Archive::create(&dir, &origin)?;
    console.result(&json!(archive.info()?));
    console.line(console.say(&Message::new("cli-created").with("path", archive.dir().display())));
    console.line(console.say(&Message::new(if is_demo {
        "cli-no-legal-value"
    } else {
        "cli-set-up-next"
    })));
    Ok(Exit::Done)
}
