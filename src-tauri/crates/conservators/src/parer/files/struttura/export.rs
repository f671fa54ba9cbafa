//! Reads the export of a struttura. Its shape comes from the entity classes in ParER's source, and
//! no real export has been seen.

use faldone_formats::xml::Element;
use faldone_model::Ruolo;
use jiff::civil::Date;

pub(super) fn text(parent: &Element, name: &str) -> String {
    parent.text_at(name).trim().to_owned()
}

pub(super) fn flag(parent: &Element, name: &str) -> bool {
    text(parent, name) == "1"
}

/// The export also holds what was withdrawn, and what is not in force yet.
pub(super) fn is_in_force(entry: &Element, today: Date) -> bool {
    let day = |name: &str| {
        text(entry, name)
            .get(.."YYYY-MM-DD".len())?
            .parse::<Date>()
            .ok()
    };
    day("dtIstituz").is_none_or(|from| from <= today)
        && day("dtSoppres").is_none_or(|to| today < to)
}

/// The ids that an entry links to, each the text of an element at `path`.
pub(super) fn links(entry: &Element, path: &str) -> Vec<String> {
    entry
        .all(path)
        .into_iter()
        .map(|link| link.text().trim().to_owned())
        .collect()
}

pub(super) fn ruolo(name: &str) -> Option<Ruolo> {
    Ruolo::ALL
        .into_iter()
        .find(|ruolo| ruolo.name().eq_ignore_ascii_case(name))
}

/// What registri and types of fascicolo call the same things.
pub(super) struct NumberingNames {
    pub periods: &'static str,
    pub first_year: &'static str,
    pub last_year: &'static str,
    pub parts: &'static str,
    pub order: &'static str,
}

pub(super) const OF_REGISTRO: NumberingNames = NumberingNames {
    periods: "decAaRegistroUnitaDocs",
    first_year: "aaMinRegistroUnitaDoc",
    last_year: "aaMaxRegistroUnitaDoc",
    parts: "decParteNumeroRegistros",
    order: "niParteNumeroRegistro",
};

pub(super) const OF_FASCICOLO: NumberingNames = NumberingNames {
    periods: "decAaTipoFascicolos",
    first_year: "aaIniTipoFascicolo",
    last_year: "aaFinTipoFascicolo",
    parts: "decParteNumeroFascicolos",
    order: "niParteNumero",
};

pub(super) struct Numbering {
    pub first_year: String,
    pub last_year: String,
    /// None if a mask cannot say it, or if it differs between periods.
    pub mask: Option<String>,
}

/// None if the export states no period.
pub(super) fn numbering(entry: &Element, names: &NumberingNames) -> Option<Numbering> {
    let periods = entry.all(names.periods);
    let years = |name: &str| {
        Vec::from_iter(
            periods
                .iter()
                .map(|period| text(period, name).parse::<u16>().ok()),
        )
    };
    let shown = |year: Option<u16>| {
        year.filter(|year| (1000..9999).contains(year))
            .map(|year| year.to_string())
            .unwrap_or_default()
    };
    let first = mask(periods.first()?, names);
    Some(Numbering {
        first_year: shown(years(names.first_year).into_iter().min().flatten()),
        last_year: shown(
            years(names.last_year)
                .into_iter()
                .map(|year| year.unwrap_or(u16::MAX))
                .max(),
        ),
        mask: first
            .clone()
            .filter(|_| periods.iter().all(|period| mask(period, names) == first)),
    })
}

/// Lengths and padding are left out, so the mask refuses no number that ParER takes.
fn mask(period: &Element, names: &NumberingNames) -> Option<String> {
    let mut parts = period.all(names.parts);
    parts.sort_by_key(|part| text(part, names.order).parse::<u32>().ok());
    let mut mask = String::new();
    for (part, number) in parts.iter().zip(1..) {
        mask += match (
            text(part, "tiParte").as_str(),
            text(part, "tiCharParte").as_str(),
        ) {
            (_, "GENERICO") => return Some(String::new()),
            ("ANNO", _) => "{anno}",
            ("CLASSIF", _) => "{classifica}",
            (_, "NUMERICO") => "{numero}",
            (_, "ALFABETICO") => "{lettere}",
            (_, "ALFANUMERICO" | "NUMERICO_GENERICO" | "NUMERI_ROMANI" | "PARTE_GENERICO") => {
                "{testo}"
            }
            _ => return None,
        };
        if number < parts.len() {
            mask += &part.text_at("tiCharSep");
        }
    }
    Some(mask)
}
