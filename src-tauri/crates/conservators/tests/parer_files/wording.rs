//! Every message can be shown in both languages.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::sync::LazyLock;

use faldone_model::{Argument, Message};
use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};

const FILES: [(&str, &str); 2] = [
    (
        "it",
        include_str!("../../../../../assets/i18n/it/parer-files.ftl"),
    ),
    (
        "en",
        include_str!("../../../../../assets/i18n/en/parer-files.ftl"),
    ),
];

static BUNDLES: LazyLock<[FluentBundle<FluentResource>; 2]> = LazyLock::new(|| {
    FILES.map(|(language, source)| {
        let mut bundle = FluentBundle::new_concurrent(vec![language.parse().unwrap()]);
        bundle.set_use_isolating(false);
        bundle
            .add_resource(FluentResource::try_new(source.to_owned()).unwrap())
            .unwrap();
        bundle
    })
});

/// The English text. Fails if either language lacks the message or wants another argument.
pub fn english(message: &Message) -> String {
    let mut args = FluentArgs::new();
    for (name, value) in &message.args {
        match value {
            Argument::Number(number) => args.set(name, *number),
            Argument::Text(text) => args.set(name, text),
        }
    }
    let [_, english] = BUNDLES.each_ref().map(|bundle| {
        let pattern = bundle
            .get_message(&message.id)
            .and_then(|found| found.value());
        let mut errors = Vec::new();
        let text = bundle.format_pattern(pattern.expect(&message.id), Some(&args), &mut errors);
        assert_eq!(errors, [], "{}", message.id);
        text.into_owned()
    });
    english
}

/// A message's id, without `parer-`, then its arguments in the order of their names.
pub fn brief(message: &Message) -> String {
    english(message);
    let values = message.args.values().map(|value| match value {
        Argument::Number(number) => format!(" {number}"),
        Argument::Text(text) => format!(" {text}"),
    });
    message.id.trim_start_matches("parer-").to_owned() + &values.collect::<String>()
}

fn ids_in_code(folder: &Path, ids: &mut BTreeSet<String>) {
    for path in fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path())
    {
        if path.is_dir() {
            ids_in_code(&path, ids);
        } else {
            let code = fs::read_to_string(path).unwrap();
            ids.extend(
                code.split('"')
                    .filter(|text| text.starts_with("parer-"))
                    .map(String::from),
            );
        }
    }
}

#[test]
fn each_language_has_exactly_the_messages_that_the_code_uses() {
    let mut used = BTreeSet::new();
    ids_in_code(
        &Path::new(env!("CARGO_MANIFEST_DIR")).join("src/parer/files"),
        &mut used,
    );
    for (language, source) in FILES {
        let ids = source.lines().filter_map(|line| line.split_once(" = "));
        let written: BTreeSet<_> = ids.map(|(id, _)| id.to_owned()).collect();
        let different = Vec::from_iter(written.symmetric_difference(&used));
        assert!(different.is_empty(), "{language}: {different:?}");
    }
}
