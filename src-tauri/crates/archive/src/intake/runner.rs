//! Keeps the watched folders and the service running as the settings say.

use std::collections::HashMap;
use std::fs::File;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};
use std::thread;
use std::time::{Duration, Instant};

use faldone_model::{Finding, Result, path};
use notify::{RecommendedWatcher, RecursiveMode, Watcher};
use serde::{Deserialize, Serialize};

use super::service::Service;
use super::settings::{self, CODE, SETTINGS};
use super::watch::Watch;
use crate::Archive;
use crate::disk::At;
use crate::views::{IntakeSettings, ServiceSettings, WatchedFolder};

pub(super) const STATUS: &str = "intake-status";
const TICK: Duration = Duration::from_millis(500);
/// A network share sends no notice of changes, so every folder is also scanned this often.
const SCAN_INTERVAL: Duration = Duration::from_secs(30);

/// Written for the window, which may be another program.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Status {
    pub owner: String,
    pub service_url: Option<String>,
    pub problems: Vec<Finding>,
}

/// Dropping it stops the folders and the service. Of the programs that have an archive open,
/// one at a time runs them.
pub struct Intake {
    stop: Arc<AtomicBool>,
    is_ours: Arc<OnceLock<bool>>,
}

struct Folder {
    watch: Watch,
    has_changed: Arc<AtomicBool>,
    _notices: Option<RecommendedWatcher>,
    scanned: Instant,
    outcome: Result<()>,
}

#[derive(Default)]
struct Running {
    lock: Option<File>,
    folders: HashMap<String, Folder>,
    service: Option<(ServiceSettings, Result<Service>, Instant)>,
    status: Status,
}

impl Intake {
    /// `adjust` changes the stored settings for this run alone.
    pub fn start(
        archive: &Arc<Archive>,
        adjust: impl Fn(&mut IntakeSettings) + Send + 'static,
    ) -> Intake {
        let stop = Arc::new(AtomicBool::new(false));
        let (archive, stopped) = (Arc::clone(archive), Arc::clone(&stop));
        let is_ours = Arc::new(OnceLock::new());
        let first_outcome = Arc::clone(&is_ours);
        thread::spawn(move || {
            let mut running = Running::default();
            while !stopped.load(Ordering::Relaxed) {
                // A database that cannot be read fails the window's own calls too, and says why.
                if let Ok(is_ours) = running.tick(&archive, &adjust) {
                    first_outcome.get_or_init(|| is_ours);
                }
                thread::sleep(TICK);
            }
        });
        Intake { stop, is_ours }
    }

    /// None while it is starting. False if another program was already running them.
    pub fn is_ours(&self) -> Option<bool> {
        self.is_ours.get().copied()
    }
}

impl Drop for Intake {
    fn drop(&mut self) {
        self.stop.store(true, Ordering::Relaxed);
    }
}

impl Running {
    fn tick(
        &mut self,
        archive: &Arc<Archive>,
        adjust: &impl Fn(&mut IntakeSettings),
    ) -> Result<bool> {
        let mut settings: IntakeSettings =
            archive.peek(|db| db.setting(SETTINGS))?.unwrap_or_default();
        adjust(&mut settings);
        let is_wanted =
            settings.service.enabled || settings.folders.iter().any(|folder| folder.enabled);
        if self.lock.is_none() {
            let path = archive.dir().join("intake.lock");
            let Some(lock) = is_wanted
                .then(|| File::create(&path).at(&path))
                .transpose()?
                .filter(|lock| lock.try_lock().is_ok())
            else {
                return Ok(!is_wanted);
            };
            self.lock = Some(lock);
        }
        let catalogue = archive.transact(|context| Ok(Arc::clone(&context.catalogue)))?;
        let mut problems = settings::findings(&settings, &catalogue, archive.dir());
        let flawed: Vec<String> = problems
            .iter()
            .map(|finding| finding.path.clone())
            .collect();
        let is_sound = |at: &str| !flawed.iter().any(|path| path::is_within(path, at));
        self.serve(
            archive,
            Some(&settings.service).filter(|service| service.enabled && is_sound("service")),
        );
        let service = self
            .service
            .as_ref()
            .map(|(_, service, _)| service.as_ref());
        problems.extend(
            service
                .and_then(Result::err)
                .map(|error| Finding::error(CODE, "service/enabled", error.message.clone())),
        );
        let service_url = service
            .and_then(Result::ok)
            .map(|service| service.url.clone());
        let mut before = std::mem::take(&mut self.folders);
        for (index, folder) in settings.folders.iter().enumerate() {
            let at = format!("folders/{index}");
            if folder.enabled && is_sound(&at) {
                let mut state = before
                    .remove(&folder.path)
                    .unwrap_or_else(|| Folder::new(folder));
                state.look(archive, folder);
                problems.extend(
                    state
                        .outcome
                        .clone()
                        .err()
                        .map(|error| Finding::error(CODE, format!("{at}/path"), error.message)),
                );
                self.folders.insert(folder.path.clone(), state);
            }
        }
        let status = Status {
            owner: archive.owner.id.clone(),
            service_url,
            problems,
        };
        if status != self.status {
            archive.transact(|context| context.db.set_setting(STATUS, &status))?;
            archive.dispatch.wake();
            self.status = status;
        }
        if !is_wanted {
            *self = Running::default();
        }
        Ok(true)
    }

    fn serve(&mut self, archive: &Arc<Archive>, wanted: Option<&ServiceSettings>) {
        // A port that was busy is tried again after a while.
        let is_current = |(settings, service, since): &(_, Result<Service>, Instant)| {
            Some(settings) == wanted && (service.is_ok() || since.elapsed() < SCAN_INTERVAL)
        };
        self.service = self.service.take().filter(is_current);
        if let (None, Some(settings)) = (&self.service, wanted) {
            self.service = Some((
                settings.clone(),
                Service::start(archive, settings),
                Instant::now(),
            ));
        }
    }
}

impl Folder {
    fn new(folder: &WatchedFolder) -> Folder {
        let has_changed = Arc::new(AtomicBool::new(true));
        let flag = Arc::clone(&has_changed);
        let on_notice = move |notice: notify::Result<notify::Event>| {
            // Our own scan reads the folder, which is no change.
            if !notice.is_ok_and(|event| event.kind.is_access()) {
                flag.store(true, Ordering::Relaxed);
            }
        };
        let notices = notify::recommended_watcher(on_notice).ok();
        let notices = notices.and_then(|mut watcher| {
            watcher
                .watch(Path::new(folder.path.trim()), RecursiveMode::Recursive)
                .ok()
                .map(|()| watcher)
        });
        Folder {
            watch: Watch::default(),
            has_changed,
            _notices: notices,
            scanned: Instant::now(),
            outcome: Ok(()),
        }
    }

    fn look(&mut self, archive: &Archive, folder: &WatchedFolder) {
        if self.has_changed.swap(false, Ordering::Relaxed)
            || self.watch.is_waiting()
            || self.scanned.elapsed() >= SCAN_INTERVAL
        {
            let outcome = self.watch.scan(archive, folder);
            // A failure stays on show while its entry waits for another try.
            if outcome.is_err() || !self.watch.is_waiting() {
                self.outcome = outcome;
            }
            self.scanned = Instant::now();
        }
    }
}
