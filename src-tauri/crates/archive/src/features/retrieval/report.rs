//! The page that says what a verification covered, and what it found.

use faldone_model::Message;

use super::Recupero;
use crate::kernel::clock;
use crate::kernel::html::HtmlPage;
use crate::kernel::i18n::Translator;

/// `extracted` has the name under which each entry was unpacked, or is empty.
pub(super) fn page(recupero: &Recupero, extracted: &[String], translator: &Translator) -> Vec<u8> {
    let say = |id: &str| translator.say(&Message::new(format!("verification-{id}")));
    let mut page = HtmlPage::new(&say("title"));
    page.verdict(&translator.say(&recupero.verdict()));
    if !recupero.legal_value {
        page.paragraph(&say("no-legal-value"));
    }
    let kind = translator.say(&Message::new(format!("retrieval-{}", recupero.kind.name())));
    page.table(
        &[],
        [
            vec![
                say("record"),
                format!("{} {}", recupero.chiave, recupero.oggetto),
            ],
            vec![say("package"), kind],
            vec![say("at"), clock::shown(&recupero.at)],
            vec!["SHA-256".to_owned(), recupero.sha256.clone()],
        ],
    );

    page.heading(&say("coverage"));
    recupero
        .notes
        .iter()
        .for_each(|note| page.paragraph(&translator.say(note)));
    let unchecked = recupero
        .entries
        .iter()
        .filter(|entry| entry.unchecked)
        .count();
    page.paragraph(&translator.say(&Message::new("covered-unchecked").count("count", unchecked)));
    page.paragraph(&say("limits"));

    page.heading(&say("comparisons"));
    let comparisons = recupero.comparisons.iter().map(|one| {
        let result = match one.agrees {
            true => "agrees",
            false if one.theirs.is_empty() => "missing",
            false => "disagrees",
        };
        vec![
            translator.say(&one.label),
            say(result),
            one.ours.clone(),
            one.theirs.clone(),
        ]
    });
    page.table(
        &["item", "result", "expected", "found"].map(say),
        comparisons,
    );

    page.heading(&say("entries"));
    let entries = recupero.entries.iter().enumerate().map(|(index, entry)| {
        let remark = if entry.unchecked {
            say("no-reference")
        } else {
            String::new()
        };
        let name = extracted.get(index).unwrap_or(&entry.name);
        let packed = Message::new("verification-packed-as").with("name", &entry.name);
        let packed = if *name == entry.name {
            String::new()
        } else {
            translator.say(&packed)
        };
        vec![
            name.clone(),
            entry.sha256.clone(),
            format!("{remark} {packed}").trim().to_owned(),
        ]
    });
    page.table(&[], entries);
    page.into_bytes()
}
