//! The calls of [`crate::features::outcomes`].

use super::*;

calls! {
    from outcomes;
    window {
        /// Reads mails, signed files, reports and distribution packages. It settles nothing.
        pub fn examine_reports(paths: &[PathBuf]) -> Vec<ExaminedReport>;
        pub fn confirm_outcomes(outcomes: &[ConfirmedOutcome]) -> ();
        /// For a versamento that has a `handover`. It stays `delivered` while nothing proves it.
        pub fn record_handover(versamento: i64, outcome: &HandoverOutcome) -> State;
        /// The text of a hand-over's report, or with no `path` of the one on file.
        pub fn read_handover_report(versamento: i64, path: Option<&Path>) -> Wording;
        /// As `recordHandover`. `despiteSigns` says that its words of refusal were read, and are none.
        pub fn record_read_handover(versamento: i64, outcome: &HandoverOutcome, despite_signs: bool) -> State;
        /// Takes back a verdict that a person gave. Gives `delivered` if it awaits its outcome again.
        pub fn correct_verdict(versamento: i64, reason: &str) -> State;
        /// Reads every configured mailbox now. The queue also does so every ten minutes.
        pub fn check_mail() -> Tray;
        /// Like `examineReports`, for the fetched mails about packages that await their outcome.
        pub fn mailed_reports() -> Vec<ExaminedReport>;
        pub fn dismiss_mail(id: i64) -> ();
        /// What awaits a person, of the packages whose outcome comes later. It reads no mailbox.
        pub fn tray() -> Tray;
        /// For a report of known layout that names no file: what it would say of this versamento.
        pub fn examine_pairing(versamento: i64, path: &Path) -> Pairing;
        /// Likewise, for each fetched mail that names no package and could be about this one.
        pub fn mailed_pairings(versamento: i64) -> Vec<Pairing>;
        pub fn confirm_pairing(versamento: i64, report: &str) -> ();
    }
}
