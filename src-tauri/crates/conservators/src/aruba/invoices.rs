//! Ready mappings for invoices. Aruba does not publish what its soggetti mean, so we take the
//! producer to be whoever issued the invoice, and the tax subject to be the body.

use faldone_model::Catalogue;
use faldone_model::agid::{DESTINATARIO, MITTENTE};

use super::class::{DIALECT, invoice_class};
use crate::mapping::{Mapping, Source, SourceMode, Sources};

/// The parts of a soggetto at Aruba, with their names in a unit's soggetti and dati specifici.
const PARTS: [(&str, &str, &str); 5] = [
    ("codicefiscale", "codiceFiscale", "CodiceFiscale"),
    ("cognome", "cognome", "Cognome"),
    ("denominazione", "denominazione", "Denominazione"),
    ("nome", "nome", "Nome"),
    ("partitaiva", "partitaIva", "PartitaIva"),
];
const SUPPLIER: [&str; 2] = ["Fornitore", "Cedente"];
const CUSTOMER: [&str; 2] = ["Cliente", "Cessionario"];
/// The class has no field for the CIG, so it goes in a note.
const CIG_TARGET: &str = "note1";

fn in_dati(sources: &Sources, roles: [&str; 2], part: &str) -> Option<String> {
    let names = roles.into_iter().flat_map(|role| {
        [
            format!("{role}/{part}"),
            format!("{part}{role}"),
            format!("{role}{part}"),
        ]
    });
    names
        .map(|name| format!("datiSpecifici/{name}"))
        .find(|path| sources.has(path))
}

/// The other party comes from the dati specifici, which a person or a sheet may have filled, and
/// else from the soggetti that were read in the invoice.
fn set_party(
    mapping: &mut Mapping,
    sources: &Sources,
    target: &str,
    other: Option<(&str, [&str; 2])>,
) {
    let fields = mapping
        .targets
        .iter()
        .filter(|field| field.name == target)
        .flat_map(|field| &field.children);
    for (field, (_, own, in_block)) in
        fields.filter_map(|field| Some((field, PARTS.iter().find(|part| part.0 == field.name)?)))
    {
        let mut paths = match other {
            None => vec![format!("ente/{own}")],
            Some((role, names)) => {
                let read = format!("agid/soggetti[Ruolo={role}]/{own}");
                in_dati(sources, names, in_block)
                    .into_iter()
                    .chain(sources.has(&read).then_some(read))
                    .collect()
            }
        }
        .into_iter();
        if let Some(path) = paths.next() {
            let fallback = paths
                .next()
                .map(|path| format!("{{{path}}}"))
                .unwrap_or_default();
            mapping.rules[0].sources.insert(
                field.id.clone(),
                Source {
                    fallback,
                    ..Source::path(&path)
                },
            );
        }
    }
}

fn with_parties(sources: &Sources, is_passive: bool) -> Mapping {
    let mut mapping = invoice_class();
    set_party(
        &mut mapping,
        sources,
        "soggettoproduttore",
        is_passive.then_some((MITTENTE, SUPPLIER)),
    );
    set_party(
        &mut mapping,
        sources,
        "destinatario",
        (!is_passive).then_some((DESTINATARIO, CUSTOMER)),
    );
    set_party(&mut mapping, sources, "soggettotributario", None);
    let cig = ["CIG", "Cig", "CodiceCIG"].map(|name| format!("datiSpecifici/{name}"));
    let note = mapping
        .targets
        .iter()
        .find(|field| field.name == CIG_TARGET);
    if let Some((path, note)) = cig.iter().find(|path| sources.has(path)).zip(note) {
        let source = Source {
            kind: SourceMode::Template,
            ..Source::path(&format!("CIG {{{path}}}"))
        };
        mapping.rules[0].sources.insert(note.id.clone(), source);
    }
    mapping
}

/// Every field that has a usual source is connected. Only the class's code is left to type.
pub(super) fn ready(tipologia: &str, catalogue: &Catalogue, is_passive: bool) -> Mapping {
    let sources = Sources::of(tipologia, catalogue);
    let mut mapping = with_parties(&sources, is_passive);
    for suggestion in mapping.suggestions(0, &sources, &DIALECT) {
        // One that does not fit leaves its target for the archivist to connect.
        let _ = mapping.connect(0, &suggestion.target, &suggestion.source, &sources);
    }
    mapping
}

/// The pairs that the editor proposes take the body for the issuer. A tipologia that names a
/// supplier therefore starts with its parties in place.
pub(super) fn to_confirm(tipologia: &str, catalogue: &Catalogue) -> Mapping {
    let sources = Sources::of(tipologia, catalogue);
    match PARTS
        .iter()
        .any(|(.., part)| in_dati(&sources, SUPPLIER, part).is_some())
    {
        true => with_parties(&sources, true),
        false => invoice_class(),
    }
}
