//! Editing mappings, and publishing their versions.

use faldone_conservators::Conservatore;
use faldone_conservators::mapping::{Mapping, MappingKind, Sources};
use faldone_model::catalogue::same_name;
use faldone_model::{Edit, Error, Finding, Message, Result, defaults, path};

use super::types::{MappingRow, MappingStart, MappingView, StartedMapping};
use super::versions;
use crate::features::catalogue::{self, CatalogueVersion};
use crate::features::records;
use crate::kernel::db::{Json, not_found};
use crate::kernel::{Context, Kernel, revision};

pub(crate) fn mapped_conservatore<'a>(
    context: &'a Context,
    tipologia: &str,
    kind: MappingKind,
) -> Option<&'a Conservatore> {
    let conservatore = context
        .setup
        .route(context.catalogue.tipologia(tipologia)?.conservatore.trim());
    conservatore.filter(|conservatore| conservatore.mapping_kind() == Some(kind))
}

/// A draft that is still the built-in mapping applies already, with nothing published.
fn is_built_in(draft: &Mapping, context: &Context) -> bool {
    let classes = draft.kind.classes();
    let preset = classes.presets.first().filter(|_| classes.is_built_in);
    preset.is_some_and(|preset| (preset.build)(&draft.tipologia, &context.catalogue) == *draft)
}

fn mapping_view(context: &Context, id: &str) -> Result<MappingView> {
    let mapping = versions::mapping_draft(context.db, id)?;
    let form = mapping.form(&context.catalogue, mapping.kind.dialect());
    let mut findings =
        mapping.findings(&form, &Sources::of(&mapping.tipologia, &context.catalogue));
    let in_force = versions::mappings_in_force(context.db)?;
    if in_force.iter().any(|(other, known, _)| {
        other != id && known.kind == mapping.kind && same_name(&known.tipologia, &mapping.tipologia)
    }) {
        findings.insert(
            0,
            Finding::error(
                "FALDONE-MAPPATURA",
                "tipologia",
                Message::new("finding-map-tipologia-taken"),
            ),
        );
    } else if mapped_conservatore(context, &mapping.tipologia, mapping.kind).is_none() {
        findings.push(Finding::warning(
            "FALDONE-MAPPATURA",
            "tipologia",
            Message::new("finding-map-not-routed"),
        ));
    }
    let sql = "SELECT version, at FROM mappings WHERE id = ? ORDER BY version DESC";
    Ok(MappingView {
        revision: revision::of(&mapping),
        unpublished: match in_force.iter().find(|(own, ..)| own == id) {
            Some((_, known, _)) => *known != mapping,
            None => !is_built_in(&mapping, context),
        },
        versions: context.db.rows(sql, [id], |row| {
            Ok(CatalogueVersion {
                version: row.get(0)?,
                at: row.get(1)?,
            })
        })?,
        has_groups: mapping.kind.dialect().has_namespaces,
        sections: mapping
            .kind
            .dialect()
            .sections
            .iter()
            .map(|&name| name.to_owned())
            .collect(),
        mapping,
        form,
        findings,
    })
}

fn mapping_rows(context: &Context) -> Result<Vec<MappingRow>> {
    let in_force = versions::mappings_in_force(context.db)?;
    let unmapped = |tipologia: &str, kind: MappingKind| MappingRow {
        id: None,
        kind,
        tipologia: tipologia.to_owned(),
        class_code: String::new(),
        conservatore: mapped_conservatore(context, tipologia, kind).map(|c| c.nome.clone()),
        version: None,
        unpublished: false,
    };
    let mut rows = context
        .db
        .rows("SELECT id, body FROM mapping_drafts", [], |row| {
            let (id, Json::<Mapping>(draft)): (String, _) = (row.get(0)?, row.get(1)?);
            let published = in_force.iter().find(|(known, ..)| *known == id);
            Ok(MappingRow {
                version: published.map(|(.., version)| *version),
                unpublished: published.map_or_else(
                    || !is_built_in(&draft, context),
                    |(_, mapping, _)| *mapping != draft,
                ),
                id: Some(id),
                class_code: draft.class_code.clone(),
                ..unmapped(&draft.tipologia, draft.kind)
            })
        })?;
    for row in context.catalogue.tipologie.iter().filter_map(|tipologia| {
        let kind = context
            .setup
            .route(tipologia.conservatore.trim())?
            .mapping_kind()?;
        Some(unmapped(&tipologia.nome, kind))
    }) {
        if !rows
            .iter()
            .any(|known| known.kind == row.kind && same_name(&known.tipologia, &row.tipologia))
        {
            rows.push(row);
        }
    }
    rows.sort_by_key(|row| row.tipologia.to_lowercase());
    Ok(rows)
}

pub(crate) fn list_mappings(kernel: &Kernel) -> Result<Vec<MappingRow>> {
    kernel.read_context(mapping_rows)
}

/// If the tipologia has a mapping of that kind, this replaces its draft, and its versions stay.
pub(crate) fn start_mapping(
    kernel: &Kernel,
    tipologia: &str,
    start: &MappingStart,
) -> Result<StartedMapping> {
    let (mapping, notes) = start.mapping(tipologia, &catalogue::catalogue(kernel)?)?;
    kernel.write(|context| {
        let known = mapping_rows(context)?
            .into_iter()
            .find(|row| row.kind == mapping.kind && same_name(&row.tipologia, tipologia));
        let id = known
            .and_then(|row| row.id)
            .unwrap_or_else(defaults::new_id);
        versions::save_mapping_draft(
            context.db,
            &id,
            Mapping {
                tipologia: tipologia.to_owned(),
                ..mapping
            },
        )?;
        Ok(StartedMapping { id, notes })
    })
}

pub(crate) fn open_mapping(kernel: &Kernel, id: &str) -> Result<MappingView> {
    kernel.read_context(|context| mapping_view(context, id))
}

fn redraft_mapping(
    kernel: &Kernel,
    id: &str,
    change: impl FnOnce(Mapping, &Context) -> Result<Mapping>,
) -> Result<MappingView> {
    kernel.write(|context| {
        versions::save_mapping_draft(
            context.db,
            id,
            change(versions::mapping_draft(context.db, id)?, context)?,
        )?;
        mapping_view(context, id)
    })
}

pub(crate) fn edit_mapping(kernel: &Kernel, id: &str, edits: &[Edit]) -> Result<MappingView> {
    save_mapping(kernel, id, edits, None)
}

pub(crate) fn save_mapping(
    kernel: &Kernel,
    id: &str,
    edits: &[Edit],
    seen: Option<&str>,
) -> Result<MappingView> {
    redraft_mapping(kernel, id, |mapping, _| {
        revision::check(seen, &revision::of(&mapping))?;
        path::apply(&mapping, &revision::by_position(&mapping, edits)?)
    })
}

pub(crate) fn connect_source(
    kernel: &Kernel,
    id: &str,
    rule: usize,
    target: &str,
    source: &str,
) -> Result<MappingView> {
    redraft_mapping(kernel, id, |mut mapping, context| {
        mapping.connect(
            rule,
            target,
            source,
            &Sources::of(&mapping.tipologia, &context.catalogue),
        )?;
        Ok(mapping)
    })
}

pub(crate) fn restore_mapping(kernel: &Kernel, id: &str, version: i64) -> Result<MappingView> {
    redraft_mapping(kernel, id, |_, context| {
        let found = context.db.value::<Json<Mapping>>(
            "SELECT body FROM mappings WHERE id = ? AND version = ?",
            (id, version),
        )?;
        found.map(|json| json.0).ok_or_else(not_found)
    })
}

pub(crate) fn publish_mapping(kernel: &Kernel, id: &str) -> Result<MappingView> {
    kernel.write(|context| {
        let view = mapping_view(context, id)?;
        if view.findings.iter().any(Finding::is_error) {
            return Err(Error::refusal(Message::new("error-mapping-has-findings")));
        }
        if view.unpublished || view.versions.is_empty() {
            context
                .db
                .run("UPDATE mappings SET in_force = 0 WHERE id = ?", [id])?;
            let version = view.versions.first().map_or(1, |newest| newest.version + 1);
            context.db.run(
                "INSERT INTO mappings VALUES (?, ?, ?, 1, ?)",
                (id, version, kernel.clock.now(), Json(&view.mapping)),
            )?;
            records::outdate_drafts(context.db)?;
        }
        mapping_view(context, id)
    })
}

/// Its published versions stay on record, for the submissions that used them.
pub(crate) fn remove_mapping(kernel: &Kernel, id: &str) -> Result<()> {
    kernel.write(|context| {
        context
            .db
            .run("DELETE FROM mapping_drafts WHERE id = ?", [id])?;
        context
            .db
            .run("UPDATE mappings SET in_force = 0 WHERE id = ?", [id])?;
        records::outdate_drafts(context.db)
    })
}
