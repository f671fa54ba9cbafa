//! The archive that a window has open, with its queue running behind it.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use faldone_model::{Error, ErrorKind, Message, Result, value};
use serde::Serialize;
use serde_json::Value;
use ts_rs::TS;

use super::calls;
use super::places::{default_dir, recent_dirs, remember, remembered_dir};
use crate::kernel::locked;
use crate::views::{CopyReport, DropChoices, DropRule, ImportReport, ReplyView, Status, Target};
use crate::{Archive, Housekeeping, ImportOptions, Intake, Origin, Progress, Workers, demo};

const PROGRESS_INTERVAL: Duration = Duration::from_millis(100);

/// Sent to the window without its asking.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "type", rename_all = "camelCase")]
pub enum DeskEvent {
    /// The queue or another program changed the archive: read again what is on screen.
    Changed,
    /// Of an import or a retrieval, which `cancel` stops. A `total` of 0 is unknown.
    Progress { done: u64, total: u64, name: String },
}

/// An archive, with the background work that stops when it is closed.
struct Open {
    archive: Arc<Archive>,
    _workers: Workers,
    _intake: Intake,
    _housekeeping: Housekeeping,
}

pub struct Desk {
    open: Mutex<Result<Open, Option<Message>>>,
    on_event: Arc<dyn Fn(DeskEvent) + Send + Sync>,
    /// Work stops when this differs from what it was at the start.
    cancellations: AtomicU64,
}

impl Desk {
    /// Opens `FALDONE_ARCHIVE`, else the archive last used.
    pub fn start(on_event: impl Fn(DeskEvent) + Send + Sync + 'static) -> Desk {
        let desk = Desk {
            open: Mutex::new(Err(None)),
            on_event: Arc::new(on_event),
            cancellations: AtomicU64::new(0),
        };
        let named = std::env::var_os("FALDONE_ARCHIVE").filter(|dir| !dir.is_empty());
        match named
            .map(PathBuf::from)
            .or_else(remembered_dir)
            .map(|dir| Archive::open(&dir))
        {
            Some(Ok(archive)) => desk.adopt(archive),
            Some(Err(error)) => *locked(&desk.open) = Err(Some(error.message)),
            None => {}
        }
        desk
    }

    /// Runs one call of the contract. It blocks, and may run on several threads at once.
    pub fn call(&self, name: &str, params: Value) -> Result<Value> {
        let answer = calls::dispatch(self, name, params);
        let is_notable = |error: &Error| error.kind != ErrorKind::Usage;
        if let (true, Ok(archive)) = (answer.as_ref().is_err_and(is_notable), self.archive()) {
            archive.note(name, &answer);
        }
        answer
    }

    fn adopt(&self, archive: Arc<Archive>) {
        let on_event = Arc::clone(&self.on_event);
        archive.note(concat!("window ", env!("CARGO_PKG_VERSION")), &Ok(()));
        let workers = Workers::start(&archive, move || on_event(DeskEvent::Changed));
        let intake = Intake::start(&archive, |_| {});
        *locked(&self.open) = Ok(Open {
            _housekeeping: Housekeeping::start(&archive),
            archive,
            _workers: workers,
            _intake: intake,
        });
    }

    pub(super) fn desk(&self) -> Result<&Desk> {
        Ok(self)
    }

    pub(super) fn archive(&self) -> Result<Arc<Archive>> {
        let open = locked(&self.open);
        let archive = open.as_ref().map(|open| Arc::clone(&open.archive));
        archive.map_err(|_| Error::usage(Message::new("error-no-archive-open")))
    }

    pub(super) fn status(&self) -> Result<Status> {
        let problem = locked(&self.open).as_ref().err().cloned().flatten();
        Ok(Status {
            archive: self
                .archive()
                .ok()
                .map(|archive| archive.info())
                .transpose()?,
            problem,
            default_dir: default_dir(false),
            demo_dir: default_dir(true),
            recent: recent_dirs(),
        })
    }

    pub(super) fn create_archive(&self, dir: &Path, is_demo: bool) -> Result<Status> {
        let archive = match (Archive::exists(dir), is_demo) {
            (true, _) => Archive::open(dir)?,
            (false, false) => Archive::create(dir, &Origin::Real)?,
            (false, true) => {
                let archive = Archive::create(dir, &Origin::Demo { parer_url: None })?;
                demo::fill(&archive)?;
                archive
            }
        };
        if archive.is_demo() != is_demo {
            return Err(Error::refusal(
                Message::new("error-archive-exists").with("path", dir.display()),
            ));
        }
        self.switch_to(archive)
    }

    pub(super) fn open_archive(&self, dir: &Path) -> Result<Status> {
        self.switch_to(Archive::open(dir)?)
    }

    fn switch_to(&self, archive: Arc<Archive>) -> Result<Status> {
        remember(Some(archive.dir()));
        self.adopt(archive);
        self.status()
    }

    pub(super) fn close_archive(&self) -> Result<Status> {
        remember(None);
        *locked(&self.open) = Err(None);
        self.status()
    }

    pub(super) fn normalise_date(&self, text: &str) -> Result<Option<String>> {
        Ok(value::parse_date(text).map(value::day_first))
    }

    pub(super) fn import_files(
        &self,
        paths: &[PathBuf],
        target: &Target,
        include_system_files: bool,
        progress: Progress,
    ) -> Result<ImportReport> {
        let options = ImportOptions {
            include_system_files,
            ..ImportOptions::default()
        };
        let choices = DropChoices::default();
        self.archive()?
            .import_arranged(paths, target, &options, &choices, progress)
    }

    pub(super) fn import_folders(
        &self,
        paths: &[PathBuf],
        target: &Target,
        rule: DropRule,
        progress: Progress,
    ) -> Result<ImportReport> {
        self.import_arranged(
            paths,
            target,
            &DropChoices {
                rule,
                ..DropChoices::default()
            },
            progress,
        )
    }

    pub(super) fn import_arranged(
        &self,
        paths: &[PathBuf],
        target: &Target,
        choices: &DropChoices,
        progress: Progress,
    ) -> Result<ImportReport> {
        self.archive()?
            .import_arranged(paths, target, &ImportOptions::default(), choices, progress)
    }

    pub(super) fn open_reply(&self, path: &Path) -> Result<ReplyView> {
        crate::open_reply(path)
    }

    pub(super) fn restore(
        &self,
        backup: &Path,
        dir: &Path,
        progress: Progress,
    ) -> Result<CopyReport> {
        crate::restore(backup, dir, progress)
    }

    pub(super) fn export_archive(
        &self,
        dir: &Path,
        language: &str,
        progress: Progress,
    ) -> Result<CopyReport> {
        let archive = self.archive()?;
        let dir = dir.join(format!("Faldone {}", archive.kernel.clock.stamp()));
        archive.export_archive(&dir, language, progress)
    }

    pub(super) fn cancel(&self) -> Result<()> {
        self.cancellations.fetch_add(1, Ordering::Relaxed);
        Ok(())
    }

    pub(super) fn progress(&self) -> impl Fn(u64, u64, &str) -> bool + Sync {
        let cancellations = self.cancellations.load(Ordering::Relaxed);
        let last_report: Mutex<Option<Instant>> = Mutex::new(None);
        move |done, total, name| {
            let mut last = locked(&last_report);
            if done == total || last.is_none_or(|last| last.elapsed() >= PROGRESS_INTERVAL) {
                *last = Some(Instant::now());
                let name = name.to_owned();
                (self.on_event)(DeskEvent::Progress { done, total, name });
            }
            self.cancellations.load(Ordering::Relaxed) == cancellations
        }
    }
}
