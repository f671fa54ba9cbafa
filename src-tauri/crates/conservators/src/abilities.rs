//! What a conservator can do. The window and the command line offer only that.

use serde::Serialize;
use ts_rs::TS;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Abilities {
    pub dry_run: bool,
    pub connection_test: bool,
    /// It tells the state of a record that it holds.
    pub states: bool,
    /// It takes added documents and changes of metadata.
    pub amendments: bool,
    pub annulment: bool,
    /// It finds a record by key, also one that this desk never sent, and part of a record.
    pub by_key: bool,
    /// It lists the units that it holds, and tells which services an account may use.
    pub listing: bool,
    /// Its outcome is a report that arrives later, by mail or otherwise.
    pub answers_by_report: bool,
    /// Faldone only prepares the package: a person delivers it.
    pub by_hand: bool,
}
