//! One page of a long list.

use serde::Serialize;
use ts_rs::TS;

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Page<T> {
    /// How many rows match, whatever the offset and limit.
    pub total: u64,
    pub rows: Vec<T>,
}

pub(crate) fn clause(offset: Option<u32>, limit: Option<u32>) -> String {
    format!(
        "LIMIT {} OFFSET {}",
        limit.map_or(-1, i64::from),
        offset.unwrap_or(0)
    )
}
