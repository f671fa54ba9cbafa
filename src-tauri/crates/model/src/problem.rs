//! The messages that code reacts to, as enums. The window gets the same enums.
//!
//! A message is stored and sent under its translation id, so each variant is tied to one id
//! here. No other code compares ids.

use crate::Message;

/// A message that code may recognise with [`Message::is`].
pub trait Known: Copy + std::fmt::Debug + 'static {
    const ALL: &'static [Self];

    fn id(self) -> &'static str;

    fn message(self) -> Message {
        Message::new(self.id())
    }
}

macro_rules! known_messages {
    ($(#[$doc:meta])* $name:ident { $($(#[$own:meta])* $variant:ident = $id:literal,)* }) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum $name {
            $($(#[$own])* $variant,)*
        }

        impl Known for $name {
            const ALL: &'static [Self] = &[$($name::$variant),*];

            fn id(self) -> &'static str {
                match self {
                    $($name::$variant => $id,)*
                }
            }
        }
    };
}

known_messages! {
    /// Something amiss, in an error, a finding or the row of a versamento.
    Problem {
        AlreadyMigrated = "problem-migration-already-there",
        AuthorityFileUnusable = "problem-ca-file",
        Cancelled = "error-cancelled",
        CertificateUntrusted = "problem-certificate",
        DatabaseBroken = "error-database",
        DatabaseBusy = "error-database-busy",
        DatabaseDenied = "error-database-denied",
        DatabaseFull = "error-database-full",
        DatabaseIo = "error-database-io",
        DiskFull = "error-disk-full",
        EditedElsewhere = "error-edited-elsewhere",
        FileFailed = "error-file",
        FileReleased = "error-file-released",
        HandoverWaits = "problem-handover-waits",
        HasFindings = "error-has-findings",
        HostKeyChanged = "problem-host-key-changed",
        HostKeyUnknown = "problem-host-key-unknown",
        KeyFileUnusable = "problem-sftp-key-file",
        JobPanicked = "problem-job-panicked",
        /// After it, nothing may log in again until a person has looked.
        LoginRefused = "problem-login",
        MigrationUnderWay = "problem-migration-under-way",
        NoPassword = "problem-no-password",
        /// The account may not use this one service.
        NoRight = "problem-no-right",
        NotAccepted = "error-not-accepted",
        /// The conservator has no such service.
        NotOffered = "error-not-offered",
        PackageNotReady = "problem-package-not-ready",
        /// Only a person lifts this pause.
        PausedByHand = "problem-paused",
        ProxyLoginRefused = "problem-proxy-login",
        ProxyScript = "problem-proxy-script",
        /// A trigger of the database raises it.
        ReleasedFilesBlockAnnulment = "error-annul-released",
        Required = "finding-required",
        SchemaVersionUnknown = "parer-xsd-version-unknown",
        /// The service has no published address, and none was typed.
        ServiceUnset = "finding-no-rest-url",
        /// It can only go through the conservator's pre-ingest service.
        TooLargeToSend = "problem-too-large-to-send",
        Unconfirmed = "finding-unconfirmed",
        UnitsAnnulled = "problem-units-annulled",
        Unreachable = "problem-unreachable",
    }
}

known_messages! {
    /// A label or an event that is no problem.
    Note {
        Asking = "event-asking",
        /// A fascicolo's rapporto has one such comparison for each of its units.
        ComparedUnit = "compared-unit",
        /// On a rapporto whose verdict a person gave.
        ConfirmedByHand = "note-confirmed-by-hand",
        /// Words of a user or a conservator, which are not translated.
        Literal = "literal",
        MailDate = "evidence-mail-date",
        Sending = "event-sending",
        /// The group of a mapping's sources that holds the unit's own fields.
        UnitSources = "source-unita",
    }
}
