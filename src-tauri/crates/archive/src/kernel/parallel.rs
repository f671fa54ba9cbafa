//! Work on many items at once, with the results in the order of the items.

use std::num::NonZero;
use std::sync::mpsc;
use std::thread;

pub(crate) fn cores() -> usize {
    thread::available_parallelism().map_or(1, NonZero::get)
}

/// `work` runs about `ahead` items ahead of `consume`, and stops when that returns.
pub(crate) fn in_order<T: Sync, R: Send, Outcome>(
    items: &[T],
    threads: usize,
    ahead: usize,
    work: impl Fn(&T) -> R + Sync,
    consume: impl FnOnce(&mut dyn Iterator<Item = R>) -> Outcome,
) -> Outcome {
    let (threads, work) = (threads.min(items.len()), &work);
    if threads < 2 {
        return consume(&mut items.iter().map(work));
    }
    thread::scope(|scope| {
        let start = |first: usize| {
            let (sender, receiver) = mpsc::sync_channel(ahead / threads);
            let mut share = items.iter().skip(first).step_by(threads);
            scope.spawn(move || share.all(|item| sender.send(work(item)).is_ok()));
            receiver
        };
        // The items are dealt out in turn, so their results are picked up in turn.
        let shares: Vec<_> = (0..threads).map(start).collect();
        consume(&mut shares.iter().cycle().map_while(|share| share.recv().ok()))
    })
}

/// As `map`, on every core. Each has two threads, so that it works while one of them waits.
pub fn on_all_cores<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    in_order(items, 2 * cores(), items.len(), work, |results| {
        results.collect()
    })
}
