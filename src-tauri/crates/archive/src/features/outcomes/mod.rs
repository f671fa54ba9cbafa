//! Verdicts that arrive later, by mail or in a person's hands.
//!
//! It owns `mails`, `mail_matches`, `mailboxes`, `handovers` and `wordings`.

mod correction;
mod handover;
mod mail;
mod reports;
mod stated;
pub(crate) mod types;
mod wordings;

pub(crate) use correction::correct_verdict;
pub(crate) use handover::{read_handover_report, record_handover, record_read_handover};
pub(crate) use mail::{check_mail, check_mail_due, dismiss_mail, mailed_reports, tray};
pub(crate) use reports::{confirm_outcomes, examine_reports};
pub(crate) use stated::{confirm_pairing, examine_pairing, mailed_pairings};
