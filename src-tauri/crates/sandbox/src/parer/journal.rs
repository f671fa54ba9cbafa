//! `requests.jsonl`: one line for each call, without any value that was sent.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;

use serde::{Deserialize, Serialize};

use super::Service;

const FILE_NAME: &str = "requests.jsonl";

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct LoggedRequest {
    pub service: Service,
    pub path: String,
    /// The names of the parts, or of the form fields, in the order received.
    pub parts: Vec<String>,
    /// `POSITIVO`, `WARNING`, `NEGATIVO`, or `FAULT` when a fault replaced the service.
    pub outcome: String,
    /// Empty on success.
    pub code: String,
}

pub(super) fn append(dir: &Path, request: &LoggedRequest) -> io::Result<()> {
    let mut line = serde_json::to_vec(request)?;
    line.push(b'\n');
    // One write in append mode keeps the lines of several processes apart.
    File::options()
        .create(true)
        .append(true)
        .open(dir.join(FILE_NAME))?
        .write_all(&line)
}

/// Every call served over `dir`, oldest first.
pub fn logged_requests(dir: &Path) -> io::Result<Vec<LoggedRequest>> {
    match fs::read_to_string(dir.join(FILE_NAME)) {
        Ok(text) => text
            .lines()
            .map(|line| Ok(serde_json::from_str(line)?))
            .collect(),
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(Vec::new()),
        Err(error) => Err(error),
    }
}
