//! Builds the page before the program that embeds it, so that `cargo build` is the only command needed.

use std::{fs, process::Command, time::SystemTime};

const INPUTS: &[&str] = &[
    "ui/src",
    "ui/index.html",
    "assets/i18n",
    "assets/icons",
    "docs/guida.md",
    "docs/images",
    "package.json",
    "package-lock.json",
    "vite.config.js",
    "src-tauri/capabilities",
];

fn main() {
    for input in INPUTS {
        println!("cargo::rerun-if-changed={input}");
    }
    if let Err(message) = build() {
        println!("cargo::error={message}");
    }
}

fn build() -> Result<(), String> {
    // npm writes this file last, so it also tells a finished installation from an interrupted one.
    if modified("node_modules/.package-lock.json") < modified("package-lock.json") {
        npm(&["ci", "--include=dev"])?;
    }
    npm(&["run", "build"])?;
    let attributes =
        tauri_build::Attributes::new().capabilities_path_pattern("src-tauri/capabilities/*.json");
    tauri_build::try_build(attributes).map_err(|error| format!("{error:#}"))
}

fn modified(path: &str) -> Option<SystemTime> {
    fs::metadata(path).and_then(|file| file.modified()).ok()
}

fn npm(args: &[&str]) -> Result<(), String> {
    let program = if cfg!(windows) { "npm.cmd" } else { "npm" };
    // Cargo reads this script's standard output as instructions, so npm's goes to standard error.
    let status = Command::new(program)
        .args(args)
        .stdout(std::io::stderr())
        .status()
        .map_err(|error| {
            format!(
                "The window is built with Node.js, but npm could not be started ({error}). \
                 Install Node.js 20.19 or newer, or build the command line alone with \
                 `cargo build -p faldone-cli`."
            )
        })?;
    if status.success() {
        Ok(())
    } else {
        let command = args.join(" ");
        Err(format!(
            "`npm {command}` failed. Run it in the project's folder to see why."
        ))
    }
}
