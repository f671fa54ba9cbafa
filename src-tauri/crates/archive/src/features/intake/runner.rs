//! Keeps the watched folders and the service running as the settings say.

use std::collections::HashMap;
use std::fs::File;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use faldone_model::{Finding, Result, path};
use notify::{RecommendedWatcher, RecursiveMode, Watcher};
use serde::{Deserialize, Serialize};

use super::service::Service;
use super::settings::{self, CODE, SETTINGS};
use super::types::{IntakeSettings, ServiceSettings, WatchedFolder};
use super::watch::Watch;
use crate::kernel::Kernel;
use crate::kernel::disk::At;
use crate::kernel::jobs::{Job, Jobs, Rest};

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
    _jobs: Jobs,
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
    pub(crate) fn run(
        kernel: &Arc<Kernel>,
        adjust: impl Fn(&mut IntakeSettings) + Send + 'static,
    ) -> Intake {
        // What arrives by itself must not push a person's changes out of their undo history.
        let jobs = Jobs::new(&kernel.acting_as(kernel.actor.clone()));
        let is_ours = Arc::new(OnceLock::new());
        let first_outcome = Arc::clone(&is_ours);
        let mut running = Running::default();
        jobs.repeat(Job::Intake, TICK, move |kernel, _| {
            let is_ours = running.tick(kernel, &adjust)?;
            first_outcome.get_or_init(|| is_ours);
            Ok(Rest::For(TICK))
        });
        Intake {
            _jobs: jobs,
            is_ours,
        }
    }

    /// None while it is starting. False if another program was already running them.
    pub fn is_ours(&self) -> Option<bool> {
        self.is_ours.get().copied()
    }
}

impl Running {
    fn tick(
        &mut self,
        kernel: &Arc<Kernel>,
        adjust: &impl Fn(&mut IntakeSettings),
    ) -> Result<bool> {
        let mut settings: IntakeSettings =
            kernel.read(|db| db.setting(SETTINGS))?.unwrap_or_default();
        adjust(&mut settings);
        let is_wanted =
            settings.service.enabled || settings.folders.iter().any(|folder| folder.enabled);
        if self.lock.is_none() {
            let path = kernel.dir().join("intake.lock");
            let Some(lock) = is_wanted
                .then(|| File::create(&path).at(&path))
                .transpose()?
                .filter(|lock| lock.try_lock().is_ok())
            else {
                return Ok(!is_wanted);
            };
            self.lock = Some(lock);
        }
        let catalogue = kernel.read_context(|context| Ok(Arc::clone(&context.catalogue)))?;
        let mut problems = settings::findings(&settings, &catalogue, kernel.dir());
        let flawed: Vec<String> = problems
            .iter()
            .map(|finding| finding.path.clone())
            .collect();
        let is_sound = |at: &str| !flawed.iter().any(|path| path::is_within(path, at));
        self.serve(
            kernel,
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
                state.look(kernel, folder);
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
            owner: kernel.owner.id.clone(),
            service_url,
            problems,
        };
        if status != self.status {
            kernel.write(|context| context.db.set_setting(STATUS, &status))?;
            kernel.news.wake();
            self.status = status;
        }
        if !is_wanted {
            *self = Running::default();
        }
        Ok(true)
    }

    fn serve(&mut self, kernel: &Arc<Kernel>, wanted: Option<&ServiceSettings>) {
        // A port that was busy is tried again after a while.
        let is_current = |(settings, service, since): &(_, Result<Service>, Instant)| {
            Some(settings) == wanted && (service.is_ok() || since.elapsed() < SCAN_INTERVAL)
        };
        self.service = self.service.take().filter(is_current);
        if let (None, Some(settings)) = (&self.service, wanted) {
            self.service = Some((
                settings.clone(),
                Service::start(kernel, settings),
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

    fn look(&mut self, kernel: &Kernel, folder: &WatchedFolder) {
        if self.has_changed.swap(false, Ordering::Relaxed)
            || self.watch.is_waiting()
            || self.scanned.elapsed() >= SCAN_INTERVAL
        {
            let outcome = self.watch.scan(kernel, folder);
            // A failure stays on show while its entry waits for another try.
            if outcome.is_err() || !self.watch.is_waiting() {
                self.outcome = outcome;
            }
            self.scanned = Instant::now();
        }
    }
}
