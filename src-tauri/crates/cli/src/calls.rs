//! The window's calls with no window, so that the benchmarks can time them.

use std::io::{Write, stdin, stdout};
use std::time::Instant;

use faldone_archive::api::Desk;
use serde_json::Value;

use crate::console::Exit;

/// Answers each line `{name, params}` with a line `{result | error, seconds}`. The time includes
/// writing the answer out as text, as it is for the window.
pub fn run() -> Exit {
    let desk = Desk::start(|_| {});
    for line in stdin().lines().map_while(Result::ok) {
        let mut call: Value = serde_json::from_str(&line).unwrap_or_default();
        let params = call.get_mut("params").map(Value::take).unwrap_or_default();
        let started = Instant::now();
        let (key, text) = match desk.call(call["name"].as_str().unwrap_or_default(), params) {
            Ok(result) => ("result", serde_json::to_string(&result)),
            Err(error) => ("error", serde_json::to_string(&error)),
        };
        let (text, seconds) = (text.unwrap_or_default(), started.elapsed().as_secs_f64());
        if writeln!(stdout(), r#"{{"{key}":{text},"seconds":{seconds}}}"#).is_err() {
            return Exit::Fault;
        }
    }
    Exit::Done
}
