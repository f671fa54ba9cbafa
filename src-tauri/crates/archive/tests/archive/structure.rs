//! The shape of the source: which way imports run, and what only one place may do.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// Each source file under a folder of the repository, by its path below that folder.
fn sources(folder: &str) -> Vec<(String, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../../..")
        .join(folder);
    let files = walkdir::WalkDir::new(&root)
        .into_iter()
        .map(|entry| entry.unwrap().into_path());
    let code = files.filter(|path| {
        path.extension()
            .is_some_and(|end| ["rs", "ts", "tsx"].contains(&end.to_str().unwrap()))
    });
    let found = Vec::from_iter(code.map(|path| {
        let name = path
            .strip_prefix(&root)
            .unwrap()
            .to_str()
            .unwrap()
            .replace('\\', "/");
        (name, fs::read_to_string(path).unwrap())
    }));
    assert!(!found.is_empty(), "{folder}");
    found
}

fn of_archive(folder: &str) -> Vec<(String, String)> {
    sources(&format!("src-tauri/crates/archive/src/{folder}"))
}

fn first_word(text: &str) -> &str {
    text.trim_start()
        .split(|c: char| !c.is_alphanumeric() && c != '_')
        .next()
        .unwrap()
}

/// The names that follow each `prefix`, with `{a, b::c}` giving `a` and `b`.
fn named_after<'a>(source: &'a str, prefix: &str) -> Vec<&'a str> {
    let each = source
        .split(prefix)
        .skip(1)
        .flat_map(|rest| match rest.strip_prefix('{') {
            Some(list) => list
                .split(';')
                .next()
                .unwrap()
                .split(',')
                .map(first_word)
                .collect(),
            None => vec![first_word(rest)],
        });
    each.filter(|name| !name.is_empty()).collect()
}

#[test]
fn the_kernel_knows_no_feature() {
    for (file, source) in of_archive("kernel") {
        let used = named_after(&source, "crate::");
        assert!(
            used.iter().all(|name| *name == "kernel"),
            "{file}: {used:?}"
        );
        assert!(!source.contains("features::"), "{file}");
    }
}

#[test]
fn a_feature_uses_only_the_kernel_and_the_features_before_it() {
    let files = of_archive("features");
    let list = &files.iter().find(|(file, _)| file == "mod.rs").unwrap().1;
    let order = named_after(list, "pub(crate) mod ");
    let rank = |feature: &str| order.iter().position(|one| *one == feature).expect(feature);
    let mut imports = 0;
    for (file, source) in files.iter().filter(|(file, _)| file != "mod.rs") {
        for root in named_after(source, "crate::") {
            assert!(["kernel", "features"].contains(&root), "{file} uses {root}");
        }
        for used in named_after(source, "crate::features::") {
            assert!(rank(used) <= rank(first_word(file)), "{file} uses {used}");
            imports += 1;
        }
        // A chain of `super` could leave the feature without naming another.
        let depth = file.matches('/').count() + usize::from(!file.ends_with("mod.rs"));
        assert!(
            !source.contains(&format!("\nuse {}", "super::".repeat(depth))),
            "{file}"
        );
    }
    assert!(imports > 100);
}

#[test]
fn each_table_is_written_by_the_feature_that_owns_it() {
    let mut writers: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
    for (file, source) in of_archive("features") {
        for verb in [" INTO ", "UPDATE ", "DELETE FROM "] {
            for table in named_after(&source, verb)
                .into_iter()
                .filter(|name| *name != "SET")
            {
                writers
                    .entry(table.to_owned())
                    .or_default()
                    .insert(first_word(&file).to_owned());
            }
        }
    }
    writers.retain(|_, features| features.len() > 1);
    // The architecture page says which of their columns belong to other features.
    assert_eq!(
        Vec::from_iter(writers.keys()),
        ["amendments", "records", "versamenti"],
        "{writers:?}"
    );
}

/// A method can be called without an import, which would hide what a feature uses.
#[test]
fn no_feature_adds_methods_to_the_kernel_or_the_facade() {
    for (file, source) in of_archive("features") {
        for line in source.lines().filter(|line| line.starts_with("impl")) {
            let subject = first_word(line.trim_end_matches(" {").rsplit(' ').next().unwrap());
            assert!(
                !["Archive", "Kernel", "Context", "Db"].contains(&subject),
                "{file}: {line}"
            );
        }
    }
}

#[test]
fn features_read_the_time_and_the_actor_from_the_kernel() {
    for (file, source) in of_archive("features") {
        for global in [
            "Timestamp::now",
            "Clock::system",
            "Actor::system_user",
            "unixepoch()",
            "'now'",
        ] {
            assert!(
                file.ends_with("tests.rs") || !source.contains(global),
                "{file}: {global}"
            );
        }
    }
}

#[test]
fn every_folder_of_modules_has_a_mod_file() {
    let files = sources("src-tauri/crates");
    for (file, _) in &files {
        let folder = format!("{}/", file.trim_end_matches(".rs"));
        assert!(
            !files.iter().any(|(other, _)| other.starts_with(&folder)),
            "{file}"
        );
    }
}

#[test]
fn nothing_compares_a_translation_id_with_text() {
    let files = [sources("src-tauri/crates"), sources("ui/src")].concat();
    for (file, source) in files.iter().filter(|(file, _)| !file.contains("test")) {
        for holder in [
            "message", "problem", "label", "cause", "evidence", "note", "paused",
        ] {
            for comparison in [" == ", " != ", " === ", " !== ", ".as_str()", ".starts"] {
                for access in [".id", "?.id"] {
                    let text = format!("{holder}{access}{comparison}");
                    assert!(
                        file == "api/known.ts" || !source.contains(&text),
                        "{file}: {text}"
                    );
                }
            }
        }
    }
}
