//! Checks against what was agreed with the producer: schemas, patterns and years.

use faldone_formats::xml::Element;
use faldone_formats::xsd::Schema;
use regex::Regex;

use super::call::require_unique;
use super::findings::{Checked, Finding, require};
use super::{ProfileVersions, Schemas};

const MAX_VALUE_CHARS: usize = 4000;

/// What a service calls each way in which a profile can be wrong.
pub(super) struct ProfileCodes {
    pub element: &'static str,
    pub missing: &'static str,
    pub unexpected: &'static str,
    pub unknown_version: &'static str,
    pub invalid: &'static str,
}

/// The first violation, in words.
pub(super) fn validate(schema: &Schema, xml: &str) -> Result<(), String> {
    schema.validate(xml).first().map_or(Ok(()), |violation| {
        Err(format!(
            "Schema non rispettato in {}: {}",
            violation.path, violation.detail
        ))
    })
}

fn validate_with(xsd: &str, element: &Element, code: &'static str) -> Checked {
    let schema = Schema::compile(xsd).map_err(|error| {
        Finding::new("666", format!("Schema configurato inutilizzabile: {error}"))
    })?;
    validate(&schema, &element.to_compact()).map_err(|detail| Finding::new(code, detail))
}

/// A child that is present and not nil.
fn block<'a>(parent: &'a Element, name: &str) -> Option<&'a Element> {
    parent
        .child(name)
        .filter(|block| !matches!(block.attribute("nil"), Some("true" | "1")))
}

/// The version and the element of a profile, which is required if configured and refused if not.
fn stated<'a>(
    root: &'a Element,
    versions: &[&String],
    codes: &ProfileCodes,
) -> Checked<Option<(&'a str, &'a Element)>> {
    let name = codes.element;
    let Some(profile) = block(root, name) else {
        return require(versions.is_empty(), codes.missing, format!("Manca {name}")).map(|()| None);
    };
    require(
        !versions.is_empty(),
        codes.unexpected,
        format!("{name} non è previsto per questo tipo"),
    )?;
    let version = profile.attribute("versione").unwrap_or_default();
    let is_known = versions.iter().any(|known| *known == version);
    require(
        is_known,
        codes.unknown_version,
        format!("{name} non ha una versione {version}"),
    )?;
    Ok(Some((version, profile)))
}

/// The element itself is validated, and its children are the fields.
pub(super) fn check_specific_profile(
    root: &Element,
    versions: &ProfileVersions,
    codes: &ProfileCodes,
) -> Checked {
    let Some((version, profile)) = stated(root, &Vec::from_iter(versions.keys()), codes)? else {
        return Ok(());
    };
    if let Some(Some(xsd)) = versions.get(version) {
        validate_with(xsd, profile, codes.invalid)?;
    }
    check_lengths(profile, codes.invalid)
}

/// The version and the single child of any other profile.
pub(super) fn profile<'a>(
    root: &'a Element,
    versions: &[&String],
    codes: &ProfileCodes,
) -> Checked<Option<(&'a str, &'a Element)>> {
    let Some((version, profile)) = stated(root, versions, codes)? else {
        return Ok(None);
    };
    let (name, mut children) = (codes.element, profile.elements());
    match (children.next(), children.next()) {
        (Some(body), None) => Ok(Some((version, body))),
        _ => Err(Finding::new(
            codes.invalid,
            format!("{name} deve avere un solo elemento"),
        )),
    }
}

pub(super) fn check_profile(
    root: &Element,
    versions: &ProfileVersions,
    codes: &ProfileCodes,
) -> Checked {
    let Some((version, body)) = profile(root, &Vec::from_iter(versions.keys()), codes)? else {
        return Ok(());
    };
    match versions.get(version) {
        Some(Some(xsd)) => validate_with(xsd, body, codes.invalid),
        _ => Ok(()),
    }
}

pub(super) fn check_dati_specifici(owner: &Element, schemas: &Schemas) -> Checked {
    let Some(dati) = block(owner, "DatiSpecifici") else {
        return require(
            schemas.is_empty(),
            "DATISPEC-001-002",
            "Mancano i DatiSpecifici",
        );
    };
    let version = dati.text_at("VersioneDatiSpecifici");
    let xsd = schemas.get(&version).ok_or_else(|| {
        Finding::new(
            "DATISPEC-001-001",
            format!("I DatiSpecifici non hanno una versione {version}"),
        )
    })?;
    validate_with(xsd, dati, "DATISPEC-003-001")?;
    require_unique(
        dati.elements().map(Element::local_name),
        "DATISPEC-002-002",
        "Il dato",
    )?;
    check_lengths(dati, "DATISPEC-002-001")
}

fn check_lengths(block: &Element, code: &'static str) -> Checked {
    block.elements().try_for_each(|value| {
        let fits = value.text().chars().count() <= MAX_VALUE_CHARS;
        require(
            fits,
            code,
            format!("{} supera {MAX_VALUE_CHARS} caratteri", value.name),
        )
    })
}

pub(super) fn check_number(numero: &str, pattern: Option<&str>, code: &'static str) -> Checked {
    let Some(pattern) = pattern else {
        return Ok(());
    };
    let regex = Regex::new(&format!("^(?:{pattern})$")).map_err(|error| {
        Finding::new(
            "666",
            format!("Formato configurato inutilizzabile: {error}"),
        )
    })?;
    require(
        regex.is_match(numero),
        code,
        format!("Il numero {numero} non segue il formato {pattern}"),
    )
}

pub(super) fn check_year(
    anno: u16,
    first: Option<u16>,
    last: Option<u16>,
    code: &'static str,
) -> Checked {
    let is_valid = (first.unwrap_or(0)..=last.unwrap_or(u16::MAX)).contains(&anno);
    require(
        is_valid,
        code,
        format!("L'anno {anno} è fuori dal periodo di validità"),
    )
}
