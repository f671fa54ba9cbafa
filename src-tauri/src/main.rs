//! The window: a shell that passes the page's calls to the archive, and its events back.
//! It knows no domain rule.

#![cfg_attr(not(debug_assertions), windows_subsystem = "windows")]

mod menu;

use std::process::ExitCode;

use faldone_archive::api::Desk;
use serde_json::{Value, json};
use tauri::{AppHandle, Emitter, Manager, Url, Wry};
use tauri_plugin_notification::NotificationExt;
use tauri_plugin_window_state::StateFlags;

/// Calls block on disk and network, so each gets a thread of its own.
#[tauri::command]
async fn call(app: AppHandle, name: String, params: Value) -> Result<Value, Value> {
    let run = move || app.state::<Desk>().call(&name, params);
    match tauri::async_runtime::spawn_blocking(run).await {
        Ok(answer) => answer.map_err(|error| json!(error)),
        Err(error) => Err(json!(error.to_string())),
    }
}

#[tauri::command]
fn notify(app: AppHandle, title: String, body: String) {
    // A desktop may have nothing that shows notifications, and the window says the same.
    let _ = app.notification().builder().title(title).body(body).show();
}

#[tauri::command]
fn version() -> &'static str {
    env!("CARGO_PKG_VERSION")
}

/// What a second start does, instead of opening another window.
fn come_forward(app: &AppHandle) {
    for window in app.webview_windows().values() {
        let _ = window.unminimize().and_then(|()| window.set_focus());
    }
}

/// The content security policy does not cover leaving the page.
fn is_our_page(url: &Url) -> bool {
    url.scheme() == "tauri" || url.host_str() == Some("tauri.localhost")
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
    let remembered = StateFlags::SIZE | StateFlags::POSITION | StateFlags::MAXIMIZED;
    let outcome = tauri::Builder::default()
        .plugin(tauri_plugin_single_instance::init(|app, _, _| {
            come_forward(app)
        }))
        .plugin(
            tauri_plugin_window_state::Builder::new()
                .with_state_flags(remembered)
                .build(),
        )
        .plugin(tauri_plugin_notification::init())
        .plugin(
            tauri::plugin::Builder::<Wry>::new("stay")
                .on_navigation(|_, url| is_our_page(url))
                .build(),
        )
        .on_menu_event(|app, event| drop(app.emit("menu", event.id())))
        .plugin(tauri_plugin_dialog::init())
        .invoke_handler(tauri::generate_handler![
            call,
            menu::set_menu,
            notify,
            version
        ])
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
