//! Tells the window that something changed, and idle jobs that there may be work.

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Condvar, Mutex};
use std::time::Duration;

use super::locked;

#[derive(Default)]
pub(crate) struct News {
    count: AtomicU64,
    sleepers: Mutex<()>,
    alarm: Condvar,
}

impl News {
    /// There is a change to show, and there may be work to do.
    pub fn wake(&self) {
        self.note_change();
        // A thread that saw no change is by now waiting, and so hears the alarm.
        drop(locked(&self.sleepers));
        self.alarm.notify_all();
    }

    pub fn note_change(&self) {
        self.count.fetch_add(1, Ordering::Relaxed);
    }

    pub fn count(&self) -> u64 {
        self.count.load(Ordering::Relaxed)
    }

    /// Returns at the next `wake`, or after this time.
    pub fn wait(&self, at_most: Duration) {
        self.wait_unless_changed(self.count(), at_most);
    }

    /// `seen` is what `count` gave before the caller looked for work.
    pub fn wait_unless_changed(&self, seen: u64, at_most: Duration) {
        let sleepers = locked(&self.sleepers);
        if self.count() == seen {
            drop(self.alarm.wait_timeout(sleepers, at_most));
        }
    }
}
