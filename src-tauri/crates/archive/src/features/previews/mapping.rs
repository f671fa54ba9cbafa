//! A mapping tried on a real unit.

use faldone_conservators::mapping::{Sources, Subject};
use faldone_conservators::{Conservatore, Draft};
use faldone_model::rules::Surroundings;
use faldone_model::{Finding, Record, Result};

use super::types::{MappingPreview, PreviewedFile};
use crate::features::search::{self, RecordQuery};
use crate::features::{checks, mappings, records};
use crate::kernel::Kernel;

const PREVIEW_UNITS: u32 = 30;

pub(crate) fn preview_mapping(
    kernel: &Kernel,
    id: &str,
    unit: Option<&str>,
    rule: usize,
) -> Result<MappingPreview> {
    let view = mappings::open_mapping(kernel, id)?;
    let (mapping, tipo) = (&view.mapping, Some(view.mapping.tipologia.clone()));
    let query = RecordQuery {
        kind: Some(faldone_model::Kind::Unita),
        tipo,
        limit: Some(PREVIEW_UNITS),
        ..RecordQuery::default()
    };
    let units = search::list_records(kernel, &query)?.rows;
    let unit = units
        .iter()
        .find(|row| Some(row.id.as_str()) == unit)
        .or(units.first())
        .map(|row| row.id.clone());
    kernel.read_context(|context| {
        let sources = Sources::of(&mapping.tipologia, &context.catalogue);
        let mut preview = MappingPreview {
            suggestions: mapping.suggestions(rule, &sources, mapping.kind.dialect()),
            sources: sources.tree.clone(),
            units,
            unit: unit.clone(),
            values: Default::default(),
            files: Vec::new(),
            index_xml: String::new(),
            findings: Vec::new(),
        };
        let Some((id, (record, _))) = unit
            .as_ref()
            .map(|id| records::load(context.db, id).map(|found| (id, found)))
            .transpose()?
        else {
            return Ok(preview);
        };
        let Record::Unita(unita) = &record else {
            return Ok(preview);
        };
        let (filed_in, ente) = (checks::filed_in(context, id)?, &context.setup.ente);
        let mapped = mapping.apply(
            Subject {
                unita,
                ente,
                fascicolo: filed_in.first(),
            },
            &sources,
        );
        if let Some(file) = mapped
            .files
            .iter()
            .find(|file| file.rule == Some(rule))
            .or(mapped.files.first())
        {
            preview.sources = sources.sampled(&file.view);
            preview.values = if file.rule == Some(rule) {
                file.values.clone()
            } else {
                Default::default()
            };
        }
        preview.files = mapped
            .files
            .iter()
            .map(|file| PreviewedFile {
                name: file.name.to_owned(),
                rule: file.rule,
            })
            .collect();
        for problem in mapped.problems {
            let finding = Finding::error("FALDONE-MAPPATURA", problem.in_mapping, problem.message);
            if !preview.findings.contains(&finding)
                && view
                    .findings
                    .iter()
                    .all(|known| known.message != finding.message)
            {
                preview.findings.push(finding);
            }
        }
        let any_of_kind = Conservatore {
            tipo: mapping.kind.conservatore(),
            ..Conservatore::default()
        };
        let draft = Draft {
            id,
            ordinal: checks::ordinal(context, id)?,
            record: &record,
            catalogue: &context.catalogue,
            around: &Surroundings {
                today: context.today,
                ..Surroundings::default()
            },
            filed_in: &filed_in,
            ente,
            conservatore: mappings::mapped_conservatore(context, &mapping.tipologia, mapping.kind)
                .or_else(|| {
                    context
                        .setup
                        .conservatori
                        .iter()
                        .find(|one| one.mapping_kind() == Some(mapping.kind))
                })
                .unwrap_or(&any_of_kind),
            mapping: Some((mapping, 0)),
        };
        preview.index_xml = draft.package().index;
        Ok(preview)
    })
}
