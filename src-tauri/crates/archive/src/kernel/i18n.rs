//! Turns a `Message` into a sentence, for the command line. The window does its own,
//! from the same files.

use std::sync::LazyLock;

use faldone_model::{Argument, Message};
use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};

macro_rules! sources {
    ($($file:literal),*) => {
        const ITALIAN: &[&str] = &[$(include_str!(concat!("../../../../../assets/i18n/it/", $file, ".ftl"))),*];
        const ENGLISH: &[&str] = &[$(include_str!(concat!("../../../../../assets/i18n/en/", $file, ".ftl"))),*];
    };
}

sources!(
    "archive",
    "aruba",
    "cli",
    "dax",
    "fields",
    "first-contact",
    "findings",
    "intake",
    "legaldoc",
    "lifecycle",
    "mailbox",
    "migration",
    "origins",
    "outcomes",
    "parer-account",
    "parer-codes",
    "parer-files",
    "parer-services",
    "sheets",
    "trust"
);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Language {
    Italian,
    English,
}

pub struct Translator(FluentBundle<FluentResource>, Language);

/// Phrases of the libraries and of the system, each with its cause in Italian. The first that
/// matches counts, and the last matches anything.
static CAUSES: LazyLock<Vec<(Vec<String>, String)>> = LazyLock::new(|| {
    serde_json::from_str(include_str!("../../../../../assets/i18n/causes-it.json"))
        .unwrap_or_default()
});

/// The argument `detail` holds a library's own English. Italian gives its cause instead, with
/// the names that it quotes. A single word, such as a version, is no English.
fn italian_cause(detail: &str) -> String {
    let lower = detail.to_lowercase();
    let mut causes = CAUSES.iter();
    let found = causes.find(|(phrases, _)| phrases.iter().any(|phrase| lower.contains(phrase)));
    let names: Vec<&str> = detail
        .split(['`', '\''])
        .skip(1)
        .step_by(2)
        .filter(|name| !name.contains(' '))
        .collect();
    match found {
        Some((phrases, _)) if phrases[0].is_empty() && !detail.contains(' ') => detail.to_owned(),
        Some((_, cause)) if names.is_empty() => cause.clone(),
        Some((_, cause)) => format!("{cause}: {}", names.join(", ")),
        None => detail.to_owned(),
    }
}

impl Language {
    /// Such as `it-IT`.
    pub fn from_tag(tag: &str) -> Language {
        match tag.starts_with("it") {
            true => Language::Italian,
            false => Language::English,
        }
    }

    /// Italian where the system is, and English anywhere else.
    pub fn of_system() -> Language {
        Language::from_tag(&sys_locale::get_locale().unwrap_or_default())
    }
}

impl Translator {
    pub fn new(language: Language) -> Translator {
        let (tag, sources) = match language {
            Language::Italian => ("it", ITALIAN),
            Language::English => ("en", ENGLISH),
        };
        let mut bundle = FluentBundle::new_concurrent(tag.parse().into_iter().collect());
        bundle.set_use_isolating(false);
        for source in sources {
            let resource = FluentResource::try_new((*source).to_owned());
            bundle.add_resource_overriding(resource.unwrap_or_else(|(readable, _)| readable));
        }
        Translator(bundle, language)
    }

    /// None if the message is unknown or lacks an argument.
    pub fn translate(&self, message: &Message) -> Option<String> {
        let pattern = self.0.get_message(&message.id)?.value()?;
        let mut arguments = FluentArgs::new();
        for (name, argument) in &message.args {
            match argument {
                Argument::Number(number) => arguments.set(name.as_str(), *number),
                Argument::Text(text) if name == "detail" && self.1 == Language::Italian => {
                    arguments.set(name.as_str(), italian_cause(text));
                }
                Argument::Text(text) => arguments.set(name.as_str(), text.as_str()),
            }
        }
        let mut errors = Vec::new();
        let text = self
            .0
            .format_pattern(pattern, Some(&arguments), &mut errors)
            .into_owned();
        errors.is_empty().then_some(text)
    }

    pub fn say(&self, message: &Message) -> String {
        self.translate(message)
            .unwrap_or_else(|| format!("{} {:?}", message.id, message.args))
    }
}
