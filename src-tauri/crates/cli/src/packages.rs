//! The commands about packages that come back: retrieve and verify-package.

use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{ArgGroup, Args};
use faldone_archive::Archive;
use faldone_archive::views::{FileNaming, Recupero, Retrieval, RetrievalKind};
use faldone_formats::file_name;
use faldone_model::{Message, Result};
use serde_json::{Value, json};

use crate::console::{Console, Exit, language};
use crate::preserved::{ByKey, explain_skipped};

#[derive(Args)]
#[command(group(ArgGroup::new("which").required(true).args(["ids", "numero"])))]
pub struct Retrieve {
    /// With several, each goes into a folder named after its key
    #[arg(value_name = "ID")]
    ids: Vec<String>,
    #[command(flatten)]
    by_key: ByKey,
    #[arg(long, value_parser = PossibleValuesParser::new(RetrievalKind::ALL.map(RetrievalKind::name))
        .try_map(|name| RetrievalKind::from_name(&name).ok_or("unknown kind")))]
    kind: RetrievalKind,
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Only the document with this IDDocumento
    #[arg(long, value_name = "ID")]
    document: Option<String>,
    /// Only this component of it, by its OrdinePresentazione
    #[arg(long, value_name = "N", requires = "document")]
    component: Option<u32>,
    /// Only the documents of this type
    #[arg(long, value_name = "TYPE", conflicts_with = "document")]
    document_type: Option<String>,
    /// How the conservator names the files
    #[arg(long, value_parser = PossibleValuesParser::new(["conservator", "original", "original-path"]).map(|name| naming(&name)))]
    names: Option<FileNaming>,
    /// Also write the verification report
    #[arg(long)]
    report: bool,
}

#[derive(Args)]
pub struct VerifyPackage {
    #[arg(value_name = "FILE.zip")]
    file: PathBuf,
    /// Also compare it with what was sent for this record
    #[arg(long, value_name = "ID")]
    record: Option<String>,
    /// Write the verification report into this folder
    #[arg(long, value_name = "DIR")]
    report: Option<PathBuf>,
}

fn naming(name: &str) -> FileNaming {
    match name {
        "original" => FileNaming::Original,
        "original-path" => FileNaming::OriginalPath,
        _ => FileNaming::Conservator,
    }
}

pub fn retrieve(archive: &Archive, retrieve: Retrieve, console: &Console) -> Result<Exit> {
    let retrieval = Retrieval {
        kind: retrieve.kind,
        document: retrieve.document,
        component: retrieve.component,
        document_type: retrieve.document_type,
        naming: retrieve.names,
    };
    let hand_out = |recupero: &Recupero, out: &Path| -> Result<(Value, Exit)> {
        // What failed its verification is kept in the archive, and not handed out as if it were good.
        let files = if recupero.differs {
            Vec::new()
        } else {
            archive.export_recupero(recupero.id, out)?
        };
        let files: Vec<_> = files.iter().map(|path| path.to_string_lossy()).collect();
        files.iter().for_each(|path| console.line(path));
        let mut shown = show(archive, recupero, retrieve.report.then_some(out), console)?;
        shown["files"] = json!(files);
        Ok((shown, Exit::refused_unless(!recupero.differs)))
    };
    let go_on = &|_, _, _: &str| true;
    let recupero = match (retrieve.by_key.key(), &retrieve.ids[..]) {
        (Some(key), _) => archive.retrieve_by_key(&key, &retrieval, go_on)?,
        (None, [id]) => archive.retrieve_part(id, &retrieval, go_on)?,
        (None, ids) => {
            let report = archive.retrieve_many(ids, &retrieval, go_on)?;
            let each = report
                .recuperi
                .iter()
                .map(|one| hand_out(one, &retrieve.out.join(file_name::portable(&one.chiave))));
            let (shown, exits): (Vec<Value>, Vec<Exit>) = each.collect::<Result<_>>()?;
            console.result(&json!(shown));
            return Ok(exits
                .into_iter()
                .fold(explain_skipped(&report.skipped, console), Exit::max));
        }
    };
    let (shown, exit) = hand_out(&recupero, &retrieve.out)?;
    console.result(&shown);
    Ok(exit)
}

pub fn verify(archive: &Archive, verify: &VerifyPackage, console: &Console) -> Result<Exit> {
    let recupero =
        archive.verify_package(&verify.file, verify.record.as_deref(), &|_, _, _| true)?;
    console.result(&show(
        archive,
        &recupero,
        verify.report.as_deref(),
        console,
    )?);
    Ok(Exit::refused_unless(recupero.verified))
}

fn show(
    archive: &Archive,
    recupero: &Recupero,
    report: Option<&Path>,
    console: &Console,
) -> Result<Value> {
    let differing = recupero.comparisons.iter().filter(|one| !one.agrees);
    let differing: Vec<String> = differing.map(|one| console.say(&one.label)).collect();
    for name in &differing {
        console.note(console.say(&Message::new("cli-not-verified").with("name", name)));
    }
    if !recupero.differs {
        console.note(format!(
            "{}: {}",
            recupero.chiave,
            console.say(&recupero.verdict())
        ));
    }
    let notes: Vec<String> = recupero
        .notes
        .iter()
        .map(|note| console.say(note))
        .collect();
    notes.iter().for_each(|note| console.note(note));
    let unchecked = recupero
        .entries
        .iter()
        .filter(|entry| entry.unchecked && !recupero.unexplained.contains(&entry.name));
    for entry in unchecked {
        console.note(format!(
            "{}: {}",
            entry.name,
            console.say(&Message::new("verification-no-reference"))
        ));
    }
    for name in &recupero.unexplained {
        console.note(console.say(&Message::new("cli-unexplained").with("name", name)));
    }
    let report = report
        .map(|dir| archive.export_verification(recupero.id, dir, language()))
        .transpose()?;
    let report = report.as_ref().map(|path| path.to_string_lossy());
    report.iter().for_each(|path| console.line(path));
    Ok(json!({
        "chiave": recupero.chiave, "kind": recupero.kind, "verified": recupero.verified,
        "differing": differing,
        "unexplained": recupero.unexplained,
        "notes": notes, "entries": recupero.entries, "report": report,
    }))
}
