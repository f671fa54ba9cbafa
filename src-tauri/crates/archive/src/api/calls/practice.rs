//! The calls of [`crate::features::practice`].

use super::*;

calls! {
    from practice;
    window {
        /// In a demo archive, the practice conservators' mails about packages that await their outcome.
        pub fn practice_mail() -> Vec<PathBuf>;
    }
}
