//! The calls of [`crate::features::drops`].

use super::*;

calls! {
    from drops;
    window {
        /// What `importArranged` would make. It reads every file, and changes nothing.
        fn arrange_drop(paths: &[PathBuf], target: &Target, choices: &DropChoices) -> Arrangement;
    }
    library {
        pub fn import(paths: &[PathBuf], target: &Target, options: &ImportOptions) with progress -> ImportReport;
        pub fn import_arranged(paths: &[PathBuf], target: &Target, options: &ImportOptions, choices: &DropChoices) with progress -> ImportReport;
    }
}
