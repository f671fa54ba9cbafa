//! A conservator is named only in its own files, its words and the registries. Comments may name
//! one, to give the reason for a rule.

use std::fs;
use std::path::Path;

use faldone_conservators::registry;
use walkdir::WalkDir;

/// Files that may name any conservator.
const LISTS: [&str; 7] = [
    // The registries: of providers, of practice servers, of the window's panels and of words.
    "conservators/src/registry.rs",
    "archive/src/features/practice/mod.rs",
    "cli/src/sandbox.rs",
    "ui/src/conservators/registry.tsx",
    "archive/src/kernel/i18n.rs",
    // What a release has fixed.
    "/released.rs",
    "archive/src/features/mappings/start.rs",
];

/// Text that may appear in any file.
const EXCEPTIONS: [&str; 11] = [
    // Released names of a flag, of two calls and of a group of commands.
    "parer_url",
    "use dax::{forget_dax_schema",
    "_dax_schema",
    "Dax(dax::Command)",
    "Service::Dax(command) => dax::run",
    // ParER's file formats are Faldone's own, whatever the conservator: SIPs, titolari and
    // tracciati are imported in them. These are their readers, their schemas and their words.
    "parer::files",
    "parer::{not_carried, read_index}",
    "parer::check_catalogue",
    "compiled_once!(\"parer/",
    "\"parer-xml-",
    "\"parer-xsd-",
];

/// A delivery by hand is one of Faldone's own ideas, so its provider's name is an ordinary word.
fn names() -> Vec<&'static str> {
    let all = registry::providers().into_iter().map(|one| one.name());
    let named = all.filter(|name| *name != "handover" && !name.starts_with("toy"));
    named.chain(["arancia"]).collect()
}

/// What a line names that it should not, given the path of its file.
fn leak(path: &str, line: &str, names: &[&'static str]) -> Option<&'static str> {
    let code = line.trim();
    let module = code.strip_suffix(';').and_then(|it| it.split_once("mod "));
    let is_comment = ["//", "/*", "* "].iter().any(|mark| code.starts_with(mark));
    if is_comment || module.is_some_and(|(_, name)| names.contains(&name)) {
        return None;
    }
    let is_own = |name: &str| path.split(['/', '.']).any(|step| step == name);
    let code = EXCEPTIONS
        .iter()
        .fold(code.to_owned(), |code, allowed| code.replace(allowed, ""));
    if code.contains("TipoConservatore::") && !names.iter().any(|name| is_own(name)) {
        return Some("TipoConservatore");
    }
    // "Parere" is Italian for an opinion.
    let code = code.to_lowercase().replace("parere ", "");
    let mut names = names.iter().copied();
    names.find(|name| code.contains(name) && !is_own(name))
}

#[test]
fn shared_code_names_no_conservator() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../..");
    let crates = ["archive", "cli", "conservators", "formats", "model"];
    let dirs = crates.map(|name| format!("src-tauri/crates/{name}/src"));
    let dirs = dirs
        .iter()
        .map(String::as_str)
        .chain(["src-tauri/src", "ui/src"]);
    let (names, mut leaks, mut read) = (names(), Vec::new(), 0);
    for entry in dirs.flat_map(|dir| WalkDir::new(root.join(dir))) {
        let file = entry.unwrap().into_path();
        let path = file
            .strip_prefix(&root)
            .unwrap()
            .to_string_lossy()
            .replace('\\', "/");
        let ends = |endings: &[&str]| endings.iter().any(|ending| path.ends_with(ending));
        if !ends(&[".rs", ".ts", ".tsx", ".sql"])
            || ends(&LISTS)
            || ends(&["generated.ts", "tests.rs", ".test.ts"])
        {
            continue;
        }
        read += 1;
        for (number, line) in (1..).zip(fs::read_to_string(&file).unwrap().lines()) {
            leaks.extend(leak(&path, line, &names).map(|name| format!("{path}:{number}: {name}")));
        }
    }
    assert!(read > 400, "only {read} files were found");
    assert!(leaks.is_empty(), "ask the provider instead: {leaks:#?}");
}

#[test]
fn a_leak_is_told_from_a_conservators_own_code() {
    let check = |path, line| leak(path, line, &names());
    assert_eq!(check("queue.rs", "account.dax.route"), Some("dax"));
    assert_eq!(check("List.tsx", "<LegalDocBadge />"), Some("legaldoc"));
    assert_eq!(check("dax/check.rs", "aruba::is_ipdv(root)"), Some("aruba"));
    assert_eq!(
        check("queue.rs", "TipoConservatore::Handover"),
        Some("TipoConservatore")
    );
    assert_eq!(check("dax/check.rs", "account.dax.route"), None);
    assert_eq!(check("queue.rs", "// DAX answers later."), None);
}
