//! Copies many files on every core, and hands them on in their order, a durable batch at a time.

use std::mem::take;
use std::panic::resume_unwind;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::mpsc;
use std::thread;
use std::time::{Duration, Instant};

use faldone_model::Result;

use super::copy::{self, Arrived, Copied};
use super::types::{ImportReport, SetAside};
use crate::features::search::Readers;
use crate::kernel::progress::Progress;
use crate::kernel::store::Store;
use crate::kernel::{disk, parallel};

/// Drafts are committed this many at a time, so that the window is never kept waiting.
const BATCH_FILES: usize = 500;
/// Large files close a batch sooner, so that the disk writes while the next ones are hashed.
const BATCH_BYTES: u64 = 32 * 1024 * 1024;
const BATCH_TIME: Duration = Duration::from_secs(1);
/// A disk takes several flushes at once in about the time of one.
const FLUSHING_THREADS: usize = 8;

/// Gives how many of `paths` it got through. `place` hears only of files that are durable.
pub(super) fn store_all(
    store: &Store,
    paths: &[PathBuf],
    progress: Progress,
    report: &mut ImportReport,
    place: impl FnMut(Vec<Arrived>) -> Result<()>,
) -> Result<u64> {
    let has_failed = AtomicBool::new(false);
    let progress = |done, total, name: &str| {
        !has_failed.load(Ordering::Relaxed) && progress(done, total, name)
    };
    // The disk flushes one batch while the drafts of the one before are written.
    thread::scope(|scope| {
        let ((sender, batches), progress) = (mpsc::sync_channel(1), &progress);
        let storing = scope.spawn(move || {
            // Nobody listens after a failure, which `progress` then tells.
            store_batches(store, paths, progress, report, |files| {
                drop(sender.send(files))
            })
        });
        let placed = batches.into_iter().try_for_each(place);
        has_failed.store(placed.is_err(), Ordering::Relaxed);
        let done = storing.join().unwrap_or_else(|panic| resume_unwind(panic));
        placed.and(done)
    })
}

fn store_batches(
    store: &Store,
    paths: &[PathBuf],
    progress: Progress,
    report: &mut ImportReport,
    hand_on: impl Fn(Vec<Arrived>),
) -> Result<u64> {
    let batch = store.batch(paths.len());
    let threads = match batch.flushes_each_file() {
        true => parallel::cores().max(FLUSHING_THREADS),
        false => parallel::cores(),
    };
    let (done, is_over) = (AtomicU64::new(0), AtomicBool::new(false));
    let goes_on = |path: &Path| {
        let name = disk::name_of(path);
        !is_over.load(Ordering::Relaxed)
            && progress(done.load(Ordering::Relaxed), paths.len() as u64, &name)
    };
    let readers = Readers::default();
    let copy = |path: &PathBuf| {
        let mut staged = Vec::new();
        let copied = copy::stage(&batch, path, Some(&readers), &|| goes_on(path), &mut staged);
        copied.map(|copied| (copied, staged))
    };
    parallel::in_order(paths, threads, BATCH_FILES, copy, |copies| {
        let mut gather = || {
            let (mut files, mut staged) = (Vec::new(), Vec::new());
            let (mut bytes, mut begun) = (0, Instant::now());
            for (path, outcome) in paths.iter().zip(&mut *copies) {
                let (copied, content) = outcome?;
                match copied {
                    Copied::Stored(arrived) if goes_on(path) => {
                        bytes += arrived.file.size;
                        report.files += 1;
                        files.push(*arrived);
                        staged.extend(content);
                    }
                    Copied::Refused(reason) => report.set_aside.push(SetAside {
                        path: path.clone(),
                        is_system_file: false,
                        reason,
                    }),
                    Copied::Stored(_) | Copied::Cancelled => {
                        report.cancelled = true;
                        break;
                    }
                }
                done.fetch_add(1, Ordering::Relaxed);
                if files.len() >= BATCH_FILES
                    || bytes >= BATCH_BYTES
                    || begun.elapsed() >= BATCH_TIME
                {
                    batch.keep(take(&mut staged))?;
                    hand_on(take(&mut files));
                    (bytes, begun) = (0, Instant::now());
                }
            }
            batch.keep(staged).map(|()| hand_on(files))
        };
        let gathered = gather();
        // A large file that is being copied ahead is given up.
        is_over.store(true, Ordering::Relaxed);
        gathered
    })?;
    Ok(done.into_inner())
}
