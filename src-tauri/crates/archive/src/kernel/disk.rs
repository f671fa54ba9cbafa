//! Files outside the database: errors in plain words, and writes that are whole or absent.

use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};

use faldone_formats::file_name;
use faldone_model::{Error, Known, Message, Problem, Result};
use tempfile::NamedTempFile;

/// A catalogue, a schema or a titolario is far smaller.
const MAX_READ_BYTES: u64 = 64 * 1024 * 1024;

pub(crate) fn problem(path: &Path, error: &io::Error) -> Message {
    let id = match error.kind() {
        ErrorKind::NotFound => "error-file-not-found",
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => "error-file-denied",
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => Problem::DiskFull.id(),
        ErrorKind::FileTooLarge => "error-disk-limit",
        _ => Problem::FileFailed.id(),
    };
    Message::new(id)
        .with("path", path.display())
        .with("detail", error)
}

/// A path that was typed where no shell expands it: `~/Archivio` is in the home folder.
pub(crate) fn at_home(path: &Path) -> PathBuf {
    match (path.strip_prefix("~"), dirs::home_dir()) {
        (Ok(rest), Some(home)) => home.join(rest),
        _ => path.to_owned(),
    }
}

pub(crate) fn name_of(path: &Path) -> String {
    let name = path.file_name().unwrap_or_default();
    name.to_string_lossy().into_owned()
}

pub(crate) trait At<T> {
    fn at(self, path: &Path) -> Result<T>;
}

impl<T> At<T> for io::Result<T> {
    fn at(self, path: &Path) -> Result<T> {
        self.map_err(|error| Error::fault(problem(path, &error)))
    }
}

/// A whole file that a user chose.
pub fn read(path: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let read =
        File::open(path).and_then(|file| file.take(MAX_READ_BYTES + 1).read_to_end(&mut bytes));
    match read {
        Ok(size) if size as u64 > MAX_READ_BYTES => Err(Error::usage(
            Message::new("error-file-too-large").with("path", path.display()),
        )),
        Ok(_) => Ok(bytes),
        Err(error) => Err(Error::usage(problem(path, &error))),
    }
}

pub(crate) fn write(path: &Path, bytes: &[u8]) -> Result<()> {
    copy_to(path, &mut &*bytes)
}

/// Replaces `path` only once all of the content is on disk.
pub(crate) fn copy_to(path: &Path, content: &mut dyn Read) -> Result<()> {
    let staged = staged(folder_of(path), content).at(path)?;
    put_in_place(staged, path)
}

fn folder_of(path: &Path) -> &Path {
    let dir = path.parent().filter(|dir| !dir.as_os_str().is_empty());
    dir.unwrap_or(Path::new("."))
}

fn put_in_place(file: NamedTempFile, path: &Path) -> Result<()> {
    let moved = file.persist(path).map_err(io::Error::from);
    moved.map(drop).at(path)
}

/// Writes into `dir` under `name`, or under `name (2)` and so on if that is taken.
pub(crate) fn copy_into(dir: &Path, name: &str, content: &mut dyn Read) -> Result<PathBuf> {
    fs::create_dir_all(dir).at(dir)?;
    let mut staged = staged(dir, content).at(&dir.join(name))?;
    let name = file_name::portable(name);
    let (stem, extension) =
        name.split_at(name.find('.').filter(|dot| *dot > 0).unwrap_or(name.len()));
    let mut path = dir.join(&name);
    for copy in 2.. {
        match staged.persist_noclobber(&path) {
            Ok(_) => break,
            Err(taken) if taken.error.kind() == ErrorKind::AlreadyExists => staged = taken.file,
            Err(failed) => return Err(failed.error).at(&path),
        }
        // A name at the limit loses its end, so there the number goes first.
        let numbered = format!("{stem} ({copy}){extension}");
        let fits = file_name::portable(&numbered) == numbered;
        path = dir.join(if fits {
            numbered
        } else {
            file_name::portable(&format!("({copy}) {name}"))
        });
    }
    Ok(path)
}

fn staged(dir: &Path, content: &mut dyn Read) -> io::Result<NamedTempFile> {
    let mut file = empty_in(dir)?;
    io::copy(content, &mut file)?;
    file.flush()?;
    file.as_file().sync_all()?;
    Ok(file)
}

/// Made like any other file: a temporary one would be readable by its owner alone.
pub(crate) fn empty_in(dir: &Path) -> io::Result<NamedTempFile> {
    tempfile::Builder::new().make_in(dir, |path| File::create_new(path))
}

/// As `copy_to`, for content that is written a piece at a time.
pub(crate) fn write_with(
    path: &Path,
    fill: impl FnOnce(&mut dyn Write) -> Result<()>,
) -> Result<()> {
    let mut file = BufWriter::new(empty_in(folder_of(path)).at(path)?);
    fill(&mut file)?;
    let file = file.into_inner().map_err(io::Error::from).at(path)?;
    file.as_file().sync_all().at(path)?;
    put_in_place(file, path)
}

/// A file that goes away meanwhile is passed over, and so is a folder that does not exist.
pub(crate) fn copy_tree(from: &Path, to: &Path) -> Result<()> {
    for entry in walkdir::WalkDir::new(from).into_iter().flatten() {
        let copy = to.join(entry.path().strip_prefix(from).unwrap_or(entry.path()));
        if entry.file_type().is_dir() {
            fs::create_dir_all(&copy).at(&copy)?;
        } else if let Ok(mut file) = File::open(entry.path()) {
            copy_to(&copy, &mut file)?;
        }
    }
    Ok(())
}

/// An empty file, to be locked.
pub(crate) fn lock_file(path: &Path) -> Result<File> {
    let mut options = File::options();
    options.read(true).write(true).create(true).truncate(false);
    options.open(path).at(path)
}

/// Windows cannot open a folder, and makes a rename durable by itself. So do the network file
/// systems that refuse the request.
pub(crate) fn sync_dir(dir: &Path) -> io::Result<()> {
    if !cfg!(unix) {
        return Ok(());
    }
    match File::open(dir)?.sync_all() {
        Err(error)
            if matches!(
                error.kind(),
                ErrorKind::InvalidInput | ErrorKind::Unsupported
            ) =>
        {
            Ok(())
        }
        synced => synced,
    }
}
