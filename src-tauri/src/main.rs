//! The window: a shell that passes the page's calls to the archive, and its events back.
//! It knows no domain rule.

#![cfg_attr(not(debug_assertions), windows_subsystem = "windows")]

use std::process::ExitCode;

use faldone_archive::api::Desk;
use serde_json::{Value, json};
use tauri::{AppHandle, Emitter, Manager};

/// Calls block on disk and network, so each gets a thread of its own.
#[tauri::command]
async fn call(app: AppHandle, name: String, params: Value) -> Result<Value, Value> {
    let run = move || app.state::<Desk>().call(&name, params);
    match tauri::async_runtime::spawn_blocking(run).await {
        Ok(answer) => answer.map_err(|error| json!(error)),
        Err(error) => Err(json!(error.to_string())),
    }
}

fn has_display() -> bool {
    let is_set = |name| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    !cfg!(target_os = "linux") || is_set("DISPLAY") || is_set("WAYLAND_DISPLAY")
}

fn main() -> ExitCode {
    faldone_archive::serve_as_reader_if_asked();
    if !has_display() {
        eprintln!("There is no display, so the window cannot open. Use faldone-cli instead.");
        return ExitCode::FAILURE;
    }
    let outcome = tauri::Builder::default()
        .plugin(tauri_plugin_dialog::init())
        .invoke_handler(tauri::generate_handler![call])
        .setup(|app| {
            let window = app.handle().clone();
            app.manage(Desk::start(move |event| {
                // This fails only once the window is gone, when there is nobody left to tell.
                let _ = window.emit("desk", event);
            }));
            Ok(())
        })
        .run(tauri::generate_context!());
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("The window could not be opened: {error}");
            ExitCode::FAILURE
        }
    }
}
