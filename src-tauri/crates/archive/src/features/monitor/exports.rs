//! The list of rapporti as a spreadsheet, and their originals as a ZIP.

use std::collections::HashSet;
use std::io::{self, Write};
use std::path::Path;

use faldone_formats::identify::identify;
use faldone_formats::{file_name, spreadsheet};
use faldone_model::rapporto::Remark;
use faldone_model::{Message, Rapporto, Result};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::{VersamentoQuery, VersamentoRow, versamenti};
use crate::kernel::db::{Json, not_found};
use crate::kernel::disk::{self, At};
use crate::kernel::i18n::{Language, Translator};
use crate::kernel::{Kernel, clock};

/// As programs know them. For people, each has the translation `rapporti-column-{name}`.
const COLUMNS: [&str; 18] = [
    "chiave",
    "tipo",
    "operazione",
    "oggetto",
    "conservatore",
    "valore_legale",
    "stato",
    "esito",
    "codici",
    "messaggi",
    "urn_rapporto",
    "data_rapporto",
    "corrisponde",
    "stato_conservazione",
    "esaminato_il",
    "nota",
    "esito_dato_da",
    "esito_registrato_il",
];

fn with_rapporto(kernel: &Kernel, query: &VersamentoQuery) -> Result<Vec<VersamentoRow>> {
    let query = VersamentoQuery {
        with_rapporto: Some(true),
        offset: None,
        limit: None,
        ..query.clone()
    };
    Ok(versamenti::list_versamenti(kernel, &query)?.rows)
}

/// With a translator it is for people, in words and local times. Without, it has the codes and the
/// instants that programs rely on.
fn write_list(
    kernel: &Kernel,
    query: &VersamentoQuery,
    path: &Path,
    translator: Option<&Translator>,
) -> Result<u32> {
    let word = |family: &str, name: &str| {
        translator.map_or_else(
            || name.to_owned(),
            |own| own.say(&Message::new(format!("{family}-{name}"))),
        )
    };
    let instant = |at: &str| translator.map_or_else(|| at.to_owned(), |_| clock::shown(at));
    let yes_or_no = |is_so: bool| match translator {
        Some(_) => word("rapporti", if is_so { "yes" } else { "no" }),
        None => if is_so { "sì" } else { "no" }.to_owned(),
    };
    let rows = with_rapporto(kernel, query)?;
    let mut table = vec![COLUMNS.map(|name| word("rapporti-column", name)).to_vec()];
    for row in &rows {
        let sql = "SELECT rapporto FROM papers WHERE versamento = ?";
        let Json(rapporto) = kernel
            .read(|db| db.value::<Json<Rapporto>>(sql, [row.id]))?
            .ok_or_else(not_found)?;
        let of_remarks =
            |part: fn(&Remark) -> &str| Vec::from_iter(rapporto.remarks.iter().map(part));
        table.push(vec![
            row.chiave.clone(),
            word("kind", row.kind.name()),
            word("operation", row.operation.name()),
            row.oggetto.clone(),
            row.conservatore.clone(),
            yes_or_no(row.legal_value),
            word("state", row.state.name()),
            word(
                "outcome",
                serde_json::json!(rapporto.outcome)
                    .as_str()
                    .unwrap_or_default(),
            ),
            of_remarks(|remark| &remark.code).join(" "),
            of_remarks(|remark| &remark.text).join(" | "),
            rapporto.urn.clone(),
            instant(&rapporto.issued_at),
            yes_or_no(rapporto.agrees()),
            row.standing
                .as_ref()
                .map(|standing| standing.state.clone())
                .unwrap_or_default(),
            instant(row.reviewed_at.as_deref().unwrap_or_default()),
            row.review_note.clone(),
            word(
                "witness",
                if row.verdict_by_hand {
                    "person"
                } else {
                    "document"
                },
            ),
            instant(row.settled_at.as_deref().unwrap_or_default()),
        ]);
    }
    disk::write(path, &spreadsheet::write_csv(&table))?;
    Ok(rows.len() as u32)
}

pub(crate) fn export_rapporti_csv(
    kernel: &Kernel,
    query: &VersamentoQuery,
    path: &Path,
) -> Result<u32> {
    write_list(kernel, query, path, None)
}

pub(crate) fn export_rapporti_list(
    kernel: &Kernel,
    query: &VersamentoQuery,
    path: &Path,
    language: &str,
) -> Result<u32> {
    write_list(
        kernel,
        query,
        path,
        Some(&Translator::new(Language::from_tag(language))),
    )
}

fn extension(original: &[u8]) -> String {
    let found =
        identify(&mut io::Cursor::new(original), "").map(|identity| identity.format.to_lowercase());
    let is_known = |format: &String| {
        ["xml", "pdf", "zip", "eml", "html"].contains(&format.as_str()) || format.ends_with("p7m")
    };
    found
        .ok()
        .filter(is_known)
        .unwrap_or_else(|| "txt".to_owned())
}

/// Gives their number. A refusal that a person recorded with no report has no original.
pub(crate) fn export_original_rapporti(
    kernel: &Kernel,
    query: &VersamentoQuery,
    path: &Path,
) -> Result<u32> {
    let (rows, mut names) = (with_rapporto(kernel, query)?, HashSet::new());
    disk::write_with(path, |out| {
        let mut zip = ZipWriter::new_stream(out);
        for row in rows.iter().rev() {
            let original = kernel.read(|db| versamenti::original(db, row.id))?;
            let Some(original) = original.filter(|bytes| !bytes.is_empty()) else {
                continue;
            };
            let named = |suffix: &str| {
                file_name::portable(&format!(
                    "Rapporto {}{suffix}.{}",
                    row.chiave,
                    extension(&original)
                ))
            };
            let name = match names.contains(&named("").to_lowercase()) {
                true => named(&format!(" ({})", row.id)),
                false => named(""),
            };
            zip.start_file(&name, SimpleFileOptions::default())
                .map_err(io::Error::from)
                .at(path)?;
            zip.write_all(&original).at(path)?;
            names.insert(name.to_lowercase());
        }
        zip.finish().map(drop).map_err(io::Error::from).at(path)
    })?;
    Ok(names.len() as u32)
}
