//! The form of a record that was sent under an earlier version of the catalogue.

use faldone_model::field::{Choice, Control, Field, Form, Widget};
use faldone_model::{Catalogue, Record, forms};

/// The form of a sent record. Its classification fields carry the titolario's words of that time
/// as their suggestions, since the window knows only the version in force.
pub(crate) fn form_as_sent(record: &Record, catalogue: &Catalogue) -> Form {
    let codes = match record {
        Record::Unita(unita) => Vec::from_iter(unita.fascicoli.iter().map(|f| &f.classifica)),
        Record::Fascicolo(fascicolo) => vec![&fascicolo.classificazione],
    };
    let described = |code: &String| {
        let words = catalogue.voce(code).map_or("", |voce| &voce.descrizione);
        Choice::described(code.trim(), words)
    };
    let words: Vec<Choice> = codes.into_iter().map(described).collect();
    let mut form = forms::record(record, catalogue);
    for tab in form.parts.iter_mut().flat_map(|part| &mut part.tabs) {
        tab.fields
            .iter_mut()
            .for_each(|field| suggest(field, &words));
    }
    form
}

fn suggest(field: &mut Field, words: &[Choice]) {
    match &mut field.control {
        Control::Text { suggestions, .. } if field.widget == Some(Widget::Titolario) => {
            *suggestions = words.to_vec();
        }
        Control::Group { fields } => fields.iter_mut().for_each(|field| suggest(field, words)),
        Control::List { item, .. } => suggest(item, words),
        _ => {}
    }
}
