//! What is wrong with a mapping, whatever the unit.

use faldone_model::field::Form;
use faldone_model::path::to_json;
use faldone_model::{Finding, Message, rules};
use jiff::civil::Date;

use super::path::{self, Step};
use super::{
    Conversion, Mapping, Source, SourceKind, SourceMode, Sources, TargetField, date_format,
};

pub(crate) const CODE: &str = "FALDONE-MAPPATURA";

pub(super) fn known_path<'a>(
    source: &'a str,
    sources: &Sources,
) -> Result<(Vec<Step<'a>>, SourceKind), Message> {
    let failed = |id: &str| Message::new(id).with("path", source.trim());
    let steps = path::parse(source).ok_or_else(|| failed("finding-map-bad-path"))?;
    match sources.kind(&steps) {
        None => Err(failed("finding-map-unknown-source")),
        Some(SourceKind::Group) => Err(failed("finding-map-group-source")),
        Some(kind) => Ok((steps, kind)),
    }
}

fn template_fault(template: &str, sources: &Sources) -> Option<Message> {
    let Some(pieces) = path::template(template) else {
        return Some(Message::new("finding-map-bad-template"));
    };
    pieces
        .into_iter()
        .find_map(|(_, path)| known_path(path?, sources).err())
}

fn date_fault(source: &Source) -> Option<Message> {
    let format = source.date_format.trim();
    let applies = source.conversion == Conversion::Date && !format.is_empty();
    date_format::written(Date::ZERO, format)
        .err()
        .filter(|_| applies)
}

fn source_faults(source: &Source, sources: &Sources) -> [(&'static str, Option<Message>); 3] {
    let of_value = match source.kind {
        SourceMode::Path if !source.value.trim().is_empty() => {
            known_path(&source.value, sources).err()
        }
        SourceMode::Template => template_fault(&source.value, sources),
        SourceMode::Path | SourceMode::Constant => None,
    };
    [
        ("value", of_value),
        ("dateFormat", date_fault(source)),
        ("fallback", template_fault(&source.fallback, sources)),
    ]
}

fn repeated(fields: &[TargetField], at: &str) -> Vec<Finding> {
    let identity = |field: &TargetField| {
        [&field.section, &field.namespace, &field.name].map(|part| part.trim().to_owned())
    };
    let is_repeat = |index: &usize| {
        fields[..*index]
            .iter()
            .any(|earlier| identity(earlier) == identity(&fields[*index]))
    };
    let repeats = (0..fields.len())
        .filter(|index| !fields[*index].name.trim().is_empty())
        .filter(is_repeat);
    repeats
        .map(|index| {
            Finding::error(
                CODE,
                format!("{at}/{index}/name"),
                Message::new("finding-name-repeated"),
            )
        })
        .collect()
}

impl Mapping {
    /// `form` is the mapping's own. An error blocks publishing.
    pub fn findings(&self, form: &Form, sources: &Sources) -> Vec<Finding> {
        let json = to_json(self);
        let mut findings = rules::fields(form, &json);
        findings.extend(repeated(&self.targets, "targets"));
        for (index, field) in self
            .targets
            .iter()
            .enumerate()
            .filter(|(_, field)| field.complex)
        {
            findings.extend(repeated(
                &field.children,
                &format!("targets/{index}/children"),
            ));
            if field.children.is_empty() {
                findings.push(Finding::error(
                    CODE,
                    format!("targets/{index}"),
                    Message::new("finding-map-no-children").with("target", &field.name),
                ));
            }
        }
        if self.rules.is_empty() {
            findings.push(Finding::error(
                CODE,
                "rules",
                Message::new("finding-map-no-rules"),
            ));
        }
        for (index, rule) in self.rules.iter().enumerate() {
            if self.rules[..index]
                .iter()
                .any(|earlier| earlier.selector == rule.selector)
            {
                findings.push(Finding::error(
                    CODE,
                    format!("rules/{index}"),
                    Message::new("finding-map-rule-repeated"),
                ));
            }
            for leaf in self.leaves() {
                let id = &leaf.field.id;
                let faults = rule
                    .sources
                    .get(id)
                    .into_iter()
                    .flat_map(|source| source_faults(source, sources));
                findings.extend(faults.filter_map(|(key, fault)| {
                    Some(Finding::error(
                        CODE,
                        format!("rules/{index}/sources/{id}/{key}"),
                        fault?.with("target", &leaf.label),
                    ))
                }));
                // A default rule may leave it to the others; a unit that falls through is stopped.
                if leaf.field.required && self.source(index, id).is_none() {
                    let may_be_unused = rule.selector.is_default() && self.rules.len() > 1;
                    let message =
                        Message::new("finding-map-unconnected").with("target", &leaf.label);
                    findings.push(Finding::forceable(
                        may_be_unused,
                        CODE,
                        format!("rules/{index}/sources/{id}"),
                        message,
                    ));
                }
            }
        }
        rules::arrange(&mut findings, form, &json);
        findings
    }
}
