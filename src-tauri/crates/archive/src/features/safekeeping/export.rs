//! The whole archive as ordinary files and folders, in a BagIt bag (RFC 8493).

use std::collections::HashSet;
use std::fs::{self, File};
use std::io::{self, BufWriter, Cursor, Read, Write};
use std::path::Path;

use faldone_formats::digest::copy_hashed;
use faldone_formats::file_name::portable;
use faldone_formats::identify::{UNKNOWN, identify};
use faldone_formats::spreadsheet::CsvWriter;
use faldone_model::{Message, Record, Result};

use super::audit::write_trail;
use super::types::{CopyReport, FlawKind};
use super::{fixity, folders, tables};
use crate::features::{lifecycle, previews, records};
use crate::kernel::db::{self, Db};
use crate::kernel::disk::{self, At};
use crate::kernel::i18n::{Language, Translator};
use crate::kernel::progress::{Progress, go_on};
use crate::kernel::{Kernel, store};

/// Paths stay short enough for Windows.
const MAX_NAME_CHARACTERS: usize = 80;

struct Bag<'a> {
    kernel: &'a Kernel,
    db: Db<'a>,
    words: Translator,
    manifest: BufWriter<File>,
    /// Each hash that was written, or found wanting.
    seen: HashSet<String>,
    report: CopyReport,
}

/// Keeps the end, where the extension is. BagIt readers disagree on how `%` is escaped.
fn short(name: &str) -> String {
    let name: Vec<char> = name.replace('%', "_").chars().collect();
    let start = name.len().min(MAX_NAME_CHARACTERS - 12);
    let end = name.len().saturating_sub(12).max(start);
    portable(String::from_iter(name[..start].iter().chain(&name[end..])).trim())
}

fn extension(bytes: &[u8]) -> String {
    let found = identify(&mut Cursor::new(bytes), "").ok();
    let format = found.map(|one| one.format).filter(|one| one != UNKNOWN);
    format.map_or("bin".to_owned(), |format| format.to_lowercase())
}

/// Into a new or empty folder. Nothing is left of an export that fails or is cancelled.
pub(crate) fn export_archive(
    kernel: &Kernel,
    dir: &Path,
    language: &str,
    progress: Progress,
) -> Result<CopyReport> {
    let (_held, dir) = (folders::hold_files(kernel)?, folders::outside(kernel, dir)?);
    folders::claim_folder(&dir, |_| false)?;
    let manifest = dir.join("unfinished.txt");
    let report = kernel.read(|db| {
        let bag = Bag {
            kernel,
            db,
            words: Translator::new(Language::from_tag(language)),
            manifest: BufWriter::new(File::create(&manifest).at(&dir)?),
            seen: HashSet::new(),
            report: CopyReport {
                dir: dir.clone(),
                at: kernel.clock.now(),
                ..CopyReport::default()
            },
        };
        bag.fill(&manifest, progress)
    });
    let report = report.inspect_err(|_| {
        let _ = (
            fs::remove_dir_all(dir.join("data")),
            fs::remove_file(&manifest),
        );
    })?;
    let exported = Message::new("audit-exported").with("path", dir.display());
    kernel.audit_afterwards(None, &exported);
    Ok(report)
}

impl Bag<'_> {
    fn fill(mut self, manifest: &Path, progress: Progress) -> Result<CopyReport> {
        let (db, dir) = (self.db, self.report.dir.clone());
        let total = records::count(db)?;
        let index = self.place("indice.csv")?;
        disk::write_with(&index, |file| {
            let mut sheet = CsvWriter::new(file).at(&index)?;
            sheet
                .row(self.say("export-columns").split(';'))
                .at(&index)?;
            let sql = "SELECT id FROM records WHERE NOT removed ORDER BY seq";
            db.each(sql, [], |row| {
                let id: String = row.get(0).map_err(db::fault)?;
                go_on(progress(self.report.records, total, ""))?;
                for line in self.record(&id)? {
                    sheet.row(line).at(&index)?;
                }
                self.report.records += 1;
                Ok(true)
            })?;
            sheet.finish().at(&index)
        })?;
        self.list("indice.csv")?;
        let goes_on = || progress(total, total + 1, "");
        self.other_files(&goes_on)?;
        for name in ["registro.csv", "registro.jsonl"] {
            write_trail(db, &self.place(name)?, &self.words, &|_, _, _| goes_on())?;
            self.list(name)?;
        }
        for table in tables::table_names(db)? {
            let name = format!("tabelle/{}.jsonl", short(&table));
            let path = self.place(&name)?;
            disk::write_with(&path, |file| {
                tables::write_table(db, &table, file, &path, &goes_on)
            })?;
            self.list(&name)?;
        }
        let mut guide = self.say("export-guide");
        if !db.exists("SELECT 1 FROM versamenti WHERE legal_value", [])? {
            guide = format!("{}\n\n{guide}", self.say("export-no-legal-value"));
        }
        self.add(&self.say("export-guide-name"), &mut guide.as_bytes())?;

        let head = db.audit_head()?;
        let info = format!(
            "Bagging-Date: {}\nBag-Software-Agent: Faldone {}\nFaldone-Audit-Head: {} {}\n",
            self.kernel.clock.today(),
            env!("CARGO_PKG_VERSION"),
            head.id,
            head.hash
        );
        let list = self.manifest.into_inner().map_err(io::Error::from);
        list.and_then(|file| file.sync_all()).at(&dir)?;
        fs::rename(manifest, dir.join("manifest-sha256.txt")).at(&dir)?;
        disk::write(&dir.join("bag-info.txt"), info.as_bytes())?;
        let declaration = b"BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n";
        disk::write(&dir.join("bagit.txt"), declaration)?;
        progress(total, total, "");
        Ok(self.report)
    }

    fn say(&self, id: &str) -> String {
        self.words.say(&Message::new(id))
    }

    /// Where a name of the payload goes, with its folders made.
    fn place(&self, name: &str) -> Result<std::path::PathBuf> {
        let path = self.report.dir.join("data").join(name);
        fs::create_dir_all(path.parent().unwrap_or(&path)).at(&path)?;
        Ok(path)
    }

    /// Hashes what is on the disk, not what was meant to be, and gives that hash.
    fn list(&mut self, name: &str) -> Result<String> {
        let path = self.place(name)?;
        let hashed = File::open(&path).and_then(|mut file| copy_hashed(&mut file, &mut io::sink()));
        let sha256 = hashed.at(&path)?.1;
        writeln!(self.manifest, "{sha256}  data/{name}").at(&path)?;
        Ok(sha256)
    }

    fn add(&mut self, name: &str, content: &mut dyn Read) -> Result<String> {
        disk::copy_to(&self.place(name)?, content)?;
        self.list(name)
    }

    /// Gives the id of the message that says whether it is in the bag.
    fn add_stored(&mut self, name: &str, sha256: &str) -> Result<&'static str> {
        let is_new = self.seen.insert(sha256.to_owned());
        let (kind, outcome) = match File::open(self.kernel.store.path(sha256)?) {
            Ok(mut file) => match self.add(name, &mut file)? == sha256 {
                true => {
                    self.report.files += 1;
                    self.report.copied += 1;
                    return Ok("export-file-here");
                }
                false => (FlawKind::Altered, "export-file-altered"),
            },
            Err(_) if self.db.is_released(sha256)? => {
                self.report.released += u64::from(is_new);
                return Ok("export-file-released");
            }
            Err(_) => (FlawKind::Missing, "export-file-missing"),
        };
        if is_new {
            self.report
                .flaws
                .push(fixity::file_flaw(self.db, kind, sha256)?);
        }
        Ok(outcome)
    }

    /// Writes its folder, and gives its lines of the index: one for each file.
    fn record(&mut self, id: &str) -> Result<Vec<Vec<String>>> {
        let db = self.db;
        let (record, state) = records::load(db, id)?;
        let key = record.key();
        let shelf = if key.registro.is_some() {
            "unita"
        } else {
            "fascicoli"
        };
        let sql = "SELECT seq FROM records WHERE id = ?";
        let seq: i64 = db.value(sql, [id])?.unwrap_or(0);
        let name = short(&format!("{key} ({seq})"));
        let folder = format!("{shelf}/{}/{name}", short(&key.anno));
        let metadata = serde_json::json!({ "id": id, "state": state, "record": record });
        self.add(
            &format!("{folder}/scheda.json"),
            &mut format!("{metadata:#}\n").as_bytes(),
        )?;
        let sql = "SELECT id FROM versamenti WHERE record = ? ORDER BY id";
        for versamento in db.values::<i64>(sql, [id])? {
            self.versamento(&format!("{folder}/versamento-{versamento}"), versamento)?;
        }
        let sql = "SELECT conservatore_nome, coalesce(rapporto ->> 'urn', '') FROM versamenti JOIN papers ON versamento = id WHERE id = ?";
        let sent = db.row(sql, [lifecycle::current_versamento(db, id)?], |row| {
            Ok([row.get(0)?, row.get(1)?])
        })?;
        let holders: Result<Vec<_>> = records::holders(db, id)?
            .iter()
            .map(|one| records::chiave(db, one))
            .collect();
        let mut line = vec![
            key.to_string(),
            record.oggetto().to_owned(),
            record.tipo().to_owned(),
            self.say(&format!("state-{}", state.name())),
            holders?.join(", "),
        ];
        line.extend::<[String; 2]>(sent.unwrap_or_default());
        line.push(folder.clone());
        let sql =
            "SELECT by_hand FROM versamenti WHERE id = ? AND state IN ('accepted', 'rejected')";
        let witness = match db.value(sql, [lifecycle::current_versamento(db, id)?])? {
            Some(true) => self.say("witness-person"),
            Some(false) => self.say("witness-document"),
            None => String::new(),
        };
        let mut lines = Vec::new();
        if let Record::Unita(unita) = &record {
            for (index, placed) in unita.components().iter().enumerate() {
                let (own, Some(file)) = (&placed.componente.nome, &placed.componente.file) else {
                    continue;
                };
                // The number keeps namesakes apart, also where case is ignored.
                let name = format!("{folder}/{} {}", index + 1, short(own));
                let outcome = self.add_stored(&name, &file.sha256)?;
                let cells = [
                    own.clone(),
                    name,
                    file.sha256.clone(),
                    self.say(outcome),
                    witness.clone(),
                ];
                lines.push([&line[..], &cells].concat());
            }
        }
        if lines.is_empty() {
            let no_file = vec![String::new(); 4];
            lines.push([line, no_file, vec![witness]].concat());
        }
        Ok(lines)
    }

    fn versamento(&mut self, folder: &str, id: i64) -> Result<()> {
        let package = lifecycle::package(self.db, id)?;
        let prefix = if package.is_adopted() { "" } else { "inviato " };
        for (name, text) in previews::indexes(&package) {
            self.add(
                &format!("{folder}/{prefix}{}", short(&name)),
                &mut text.as_bytes(),
            )?;
        }
        let sql = "SELECT 'risposta-' || id, reply FROM events WHERE versamento = ?1 AND length(reply) > 0
                   UNION ALL SELECT 'ricevuta-' || id, receipt FROM parts WHERE versamento = ?1 AND receipt IS NOT NULL
                   UNION ALL SELECT 'consegna', report FROM handovers WHERE versamento = ?1 AND length(report) > 0
                   UNION ALL SELECT 'rapporto', document FROM papers WHERE versamento = ?1 AND document IS NOT NULL";
        let papers: Vec<(String, Vec<u8>)> = self
            .db
            .rows(sql, [id], |row| Ok((row.get(0)?, row.get(1)?)))?;
        for (name, bytes) in papers {
            self.add(
                &format!("{folder}/{name}.{}", extension(&bytes)),
                &mut &*bytes,
            )?;
        }
        Ok(())
    }

    /// Retrieved packages and mail, then whatever else the store holds, such as the files of removed drafts.
    fn other_files(&mut self, goes_on: &dyn Fn() -> bool) -> Result<()> {
        let sql =
            "SELECT id || ' ' || chiave || ' ' || kind || '.zip', sha256, 'recuperi' FROM recuperi
                   UNION ALL SELECT id || ' ' || subject || '.eml', sha256, 'posta' FROM mails";
        let recuperi: Vec<[String; 3]> = self
            .db
            .rows(sql, [], |row| Ok([row.get(0)?, row.get(1)?, row.get(2)?]))?;
        for [name, sha256, folder] in recuperi {
            go_on(goes_on())?;
            self.add_stored(&format!("{folder}/{}", short(&name)), &sha256)?;
        }
        for index in 0..store::FOLDERS {
            for sha256 in self.kernel.store.list(&store::folder(index))? {
                go_on(goes_on())?;
                if !self.seen.contains(&sha256) {
                    self.add_stored(&format!("altri/{sha256}"), &sha256)?;
                }
            }
        }
        Ok(())
    }
}
