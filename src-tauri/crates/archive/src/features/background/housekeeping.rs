//! What an open archive does by itself: indexing, reading texts, and scheduled checks and backups.

use std::sync::Arc;
use std::time::{Duration, Instant};

use crate::features::safekeeping;
use crate::features::search::{self, MAX_BATCH, Reader};
use crate::kernel::Kernel;
use crate::kernel::jobs::{Job, Jobs, Rest};

const IDLE: Duration = Duration::from_secs(1);
/// Between two batches, so that whoever waits for the database gets it.
const BETWEEN_BATCHES: Duration = Duration::from_millis(20);
/// How often the window hears that more texts can be found.
const BETWEEN_NEWS: Duration = Duration::from_secs(5);
const BETWEEN_SCHEDULES: Duration = Duration::from_secs(60);
const AFTER_FAULT: Duration = Duration::from_secs(15 * 60);

pub(crate) fn start_housekeeping(kernel: &Arc<Kernel>) -> Jobs {
    let jobs = Jobs::new(kernel);
    let (mut reader, mut untold_since) = (Reader::default(), None::<Instant>);
    jobs.repeat(Job::Indexing, BETWEEN_SCHEDULES, move |kernel, _| {
        if search::index_some(kernel)? == MAX_BATCH {
            return Ok(Rest::For(BETWEEN_BATCHES));
        }
        let read = search::read_some_texts(kernel, &mut reader)?;
        if read > 0 {
            untold_since.get_or_insert_with(Instant::now);
        } else {
            reader = Reader::default();
        }
        if untold_since
            .take_if(|since| read == 0 || since.elapsed() > BETWEEN_NEWS)
            .is_some()
        {
            kernel.news.wake();
        }
        Ok(Rest::For(if read > 0 { BETWEEN_BATCHES } else { IDLE }))
    });
    jobs.repeat(Job::ScheduledCare, AFTER_FAULT, |kernel, progress| {
        safekeeping::do_what_is_due(kernel, progress).map(|()| Rest::For(BETWEEN_SCHEDULES))
    });
    jobs
}
