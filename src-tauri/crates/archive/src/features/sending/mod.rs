//! The persistent queue: it freezes packages, sends them, and reports what happened to `lifecycle`.
//!
//! It owns `waits` and `parts`.

mod attempt;
mod claim;
mod control;
mod freeze;
mod journal;
mod poll;
mod pre_ingest;
mod reopen;
mod submission;
pub(crate) mod types;
mod upload;
mod verdict;

pub(crate) use attempt::{attempt_next, send_again};
pub(crate) use control::{
    cancel_sending, queue_status, retry_all, schedule, scheduled, set_paused,
};
pub(crate) use freeze::{enqueue, order_after_others};
pub(crate) use journal::{Question, question, resolve_doubt, retire_parts};
pub(crate) use poll::{awaited_outcome, awaiting_poll, poll_next, poll_outcome, polls_within};
pub(crate) use pre_ingest::{goes_by_pre_ingest, write_for_pre_ingest};
pub(crate) use reopen::{reopen, withdraw_amendment};
pub(crate) use submission::{dry_run, retry, submit};
pub(crate) use upload::stored_files;
pub(crate) use verdict::accept_adopted;
