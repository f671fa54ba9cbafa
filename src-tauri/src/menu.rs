//! The menu bar. The page owns its entries and their words; a choice goes back to it as an event.

use serde::Deserialize;
use tauri::menu::{Menu, MenuItem, PredefinedMenuItem, Submenu};
use tauri::{AppHandle, Wry};

#[derive(Deserialize)]
#[serde(untagged)]
pub enum Entry {
    Group {
        label: String,
        entries: Vec<Entry>,
    },
    Command {
        id: String,
        label: String,
        enabled: bool,
        accelerator: Option<String>,
    },
    Separator,
}

/// A lone `&` would be taken for the mark of a mnemonic, and a folder's name may hold one.
fn literal(label: &str) -> String {
    label.replace('&', "&&")
}

fn submenu(app: &AppHandle, label: &str, entries: &[Entry]) -> tauri::Result<Submenu<Wry>> {
    let group = Submenu::new(app, literal(label), !entries.is_empty())?;
    for entry in entries {
        match entry {
            Entry::Group { label, entries } => group.append(&submenu(app, label, entries)?)?,
            Entry::Command {
                id,
                label,
                enabled,
                accelerator,
            } => group.append(&MenuItem::with_id(
                app,
                id,
                literal(label),
                *enabled,
                accelerator.as_ref(),
            )?)?,
            Entry::Separator => group.append(&PredefinedMenuItem::separator(app)?)?,
        }
    }
    Ok(group)
}

#[tauri::command]
pub fn set_menu(app: AppHandle, groups: Vec<Entry>) -> tauri::Result<()> {
    let menu = Menu::new(&app)?;
    for group in &groups {
        if let Entry::Group { label, entries } = group {
            menu.append(&submenu(&app, label, entries)?)?;
        }
    }
    app.set_menu(menu).map(drop)
}
