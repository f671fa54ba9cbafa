//! The commands and their flags. Released ones keep working: add, and never rename.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand};

use faldone_model::State;

/// Composes, sends and verifies records for preservation.
///
/// Exit status: 0 done, 1 blocking findings or a refusal, 2 wrong usage, 3 a fault of disk or network.
#[derive(Parser)]
#[command(name = "faldone-cli", version)]
pub struct Arguments {
    /// The archive's folder. Without it, the one that the window last used
    #[arg(long, global = true, env = "FALDONE_ARCHIVE", value_name = "DIR")]
    pub archive: Option<PathBuf>,
    /// Print one JSON value
    #[arg(long, global = true)]
    pub json: bool,
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Create an archive
    Init {
        /// Add the example catalogue and practice conservators
        #[arg(long)]
        demo: bool,
        /// Use the practice ParER at this address instead of the built-in one
        #[arg(long, requires = "demo", value_name = "URL")]
        parer_url: Option<String>,
    },
    /// Compose, send and retrieve a made-up fascicolo, in a demo archive
    Demo,
    /// Run the practice conservators until stopped
    Sandbox {
        /// Where they keep what they receive
        #[arg(long)]
        dir: PathBuf,
        /// The port of the practice ParER; any free one by default
        #[arg(long, default_value_t = 0, hide_default_value = true)]
        port: u16,
    },
    /// Make one unit of each file; folders are walked
    Import(Import),
    /// List units and fascicoli, newest first
    List(List),
    /// Find records by their metadata and by the text of their files
    Search(Search),
    /// Check records, or ParER SIP indexes
    Validate {
        #[arg(required = true, value_name = "ID|FILE.xml")]
        subjects: Vec<PathBuf>,
    },
    /// Write exactly what would be sent
    Package {
        id: String,
        #[arg(long, value_name = "DIR")]
        out: PathBuf,
    },
    /// Print the completions for a shell
    Completions { shell: clap_complete::Shell },
    /// Answer the window's calls on FALDONE_ARCHIVE, a line of JSON each. For the benchmarks only
    #[command(hide = true)]
    Calls,
    /// Confirm the guessed values of drafts, which `list --json` gives as `guessed`
    Confirm(Confirm),
    /// Queue records and send them
    Submit(Submit),
    #[command(flatten)]
    Account(crate::account::Command),
    #[command(flatten)]
    Care(crate::care::Command),
    #[command(flatten)]
    Intake(crate::intake::Command),
    #[command(flatten)]
    Service(crate::services::Service),
    #[command(flatten)]
    Transfer(crate::transfers::Command),
}

#[derive(Args)]
pub struct Import {
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Instead of the catalogue's first
    #[arg(long)]
    pub tipologia: Option<String>,
    /// FIELD is a path such as chiave/anno, or its last segment if unambiguous
    #[arg(long = "set", value_name = "FIELD=VALUE", value_parser = assignment)]
    pub values: Vec<(String, String)>,
    /// What the files of a folder become
    #[arg(long, value_enum, default_value = "files")]
    pub folders: crate::intake::Folders,
    /// Also take Thumbs.db, Office lock files and the like
    #[arg(long)]
    pub include_system_files: bool,
    /// Never hold back a file whose content the archive already holds
    #[arg(long)]
    pub include_repeats: bool,
}

#[derive(Args)]
pub struct Confirm {
    /// A fascicolo brings its units
    #[arg(required_unless_present = "all", value_name = "ID")]
    pub ids: Vec<String>,
    /// Every draft
    #[arg(long, conflicts_with = "ids")]
    pub all: bool,
}

#[derive(Args)]
pub struct List {
    /// Words that must all occur, ignoring case and accents
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    pub search: Option<String>,
    #[command(flatten)]
    pub filters: Filters,
}

#[derive(Args)]
pub struct Search {
    /// Words that must all occur in the metadata, or all in one file
    #[arg(value_name = "TEXT", allow_hyphen_values = true)]
    pub text: String,
    #[command(flatten)]
    pub filters: Filters,
}

#[derive(Args)]
pub struct Filters {
    #[arg(long)]
    pub anno: Option<i64>,
    #[arg(long)]
    pub registro: Option<String>,
    /// A tipologia, or a type of fascicolo
    #[arg(long)]
    pub tipologia: Option<String>,
    /// A code of the titolario, and those below it
    #[arg(long, value_name = "CODE")]
    pub classifica: Option<String>,
    #[arg(long, value_name = "NAME")]
    pub conservatore: Option<String>,
    #[arg(long, value_parser = PossibleValuesParser::new(State::ALL.map(State::name))
        .try_map(|name| State::from_name(&name).ok_or("unknown state")))]
    pub state: Option<State>,
    #[arg(long, value_name = "N")]
    pub limit: Option<u32>,
}

#[derive(Args)]
pub struct Submit {
    #[arg(
        required_unless_present = "all",
        conflicts_with = "all",
        value_name = "ID"
    )]
    pub ids: Vec<String>,
    /// Every draft, and whatever is still under way
    #[arg(long)]
    pub all: bool,
    /// Stay until each is settled or needs a person
    #[arg(long)]
    pub wait: bool,
    /// Queue now, and send no earlier than this local time, such as 2030-12-31T18:30
    #[arg(long, value_name = "TIME", conflicts_with = "wait")]
    pub at: Option<String>,
}

pub fn assignment(text: &str) -> Result<(String, String), &'static str> {
    let (field, value) = text.split_once('=').ok_or("write it as FIELD=VALUE")?;
    Ok((field.trim().to_owned(), value.to_owned()))
}
