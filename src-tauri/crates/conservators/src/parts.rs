//! For a conservator that takes a unit in several calls: what each sends, and what is known of it.

use faldone_model::Result;
use serde::{Deserialize, Serialize};

/// The documents that go with one file of a package, frozen with it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Part {
    pub index: String,
    pub parameters: String,
}

/// The last that is known of one file of a record, at one conservator.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct PartState {
    /// The fingerprint of what the conservator holds, and its receipt for that.
    pub held: Option<(String, Vec<u8>)>,
    /// A call left and no answer is on record.
    pub is_in_doubt: bool,
}

/// Durable notes that outlive an attempt, a program, and a record's return to draft.
pub trait Journal: Sync {
    fn state(&self, file: &str) -> Result<PartState>;

    /// Every file for which there is a receipt.
    fn held_files(&self) -> Result<Vec<String>>;

    /// Before the call leaves.
    fn begin(&self, file: &str, fingerprint: &str) -> Result<()>;

    /// After it: with its receipt, or with none if it is known to have stored nothing.
    fn finish(&self, file: &str, receipt: Option<&[u8]>) -> Result<()>;
}
