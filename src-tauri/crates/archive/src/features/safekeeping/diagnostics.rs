//! What someone who gives support needs, and nothing of the records: versions, counts, codes, logs.

use std::fs;
use std::io::{self, Cursor, Write};
use std::path::Path;

use faldone_model::{Message, Result};
use serde_json::{Value, json};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::{care_status, tables};
use crate::features::{monitor, search};
use crate::kernel::disk::{self, At};
use crate::kernel::{Kernel, db, log};

const LAST_EVENTS: &str = "SELECT e.at || ' versamento ' || versamento || ' ' || (message ->> 'id') FROM events e ORDER BY id DESC LIMIT 500";

/// A ZIP. Each value in it is picked here by name, so that a new setting cannot slip in.
pub(crate) fn export_diagnostics(kernel: &Kernel, path: &Path) -> Result<()> {
    let (care, setup) = (
        care_status(kernel)?,
        kernel.read_context(|context| Ok(context.setup.clone()))?,
    );
    let conservatori = setup.conservatori.iter();
    let conservatori = conservatori.map(|one| json!({ "tipo": one.tipo, "uso": one.uso }));
    let (tables, events, pauses) = kernel.read(|db| {
        let rows = |table: String| {
            let count = db.count(&format!("SELECT count(*) FROM \"{table}\""), [])?;
            Ok((table, count))
        };
        Ok((
            tables::table_names(db)?
                .into_iter()
                .map(rows)
                .collect::<Result<Value>>()?,
            db.values::<String>(LAST_EVENTS, [])?,
            db.values::<String>("SELECT problem ->> 'id' FROM pauses", [])?,
        ))
    })?;
    let summary = json!({
        "at": kernel.clock.now(),
        "version": env!("CARGO_PKG_VERSION"),
        "system": [std::env::consts::OS, std::env::consts::ARCH],
        "sqlite": rusqlite::version(),
        "format": db::FORMAT,
        "demo": kernel.is_demo(),
        "isOnNetwork": care.is_on_network,
        "conservatori": conservatori.collect::<Value>(),
        "setupFindings": Value::from_iter(setup.findings(kernel.is_demo()).into_iter().map(|one| [one.path, one.message.id])),
        "pauses": pauses,
        "records": monitor::overview(kernel)?.counts,
        "rows": tables,
        "texts": search::text_status(kernel)?,
        "auditEntries": care.audit.id,
        "lastVerification": care.last_verification.map(|last| json!({
            "at": last.at,
            "flaws": Value::from_iter(last.flaws.into_iter().map(|flaw| flaw.message.id)),
        })),
        "lastBackup": care.last_backup.map(|last| last.at),
        "backupProblem": care.backup_problem.map(|problem| problem.id),
    });
    let mut entries = vec![
        (
            "summary.json".to_owned(),
            format!("{summary:#}\n").into_bytes(),
        ),
        ("queue.log".to_owned(), events.join("\n").into_bytes()),
    ];
    for log in log::files(kernel.dir()) {
        let name = log.file_name().unwrap_or_default().display().to_string();
        entries.extend(fs::read(&log).map(|bytes| (name, bytes)));
    }
    disk::write(path, &zipped(entries).at(path)?)?;
    kernel.audit_afterwards(None, &Message::new("audit-diagnostics"));
    Ok(())
}

fn zipped(entries: Vec<(String, Vec<u8>)>) -> io::Result<Vec<u8>> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in entries {
        zip.start_file(name, SimpleFileOptions::default())?;
        zip.write_all(&bytes)?;
    }
    Ok(zip.finish()?.into_inner())
}
