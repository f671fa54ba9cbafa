//! Mappings: their drafts, their published versions, and their preview on a real unit.

use std::path::Path;

use faldone_conservators::mapping::{Mapping, MappingKind, Sources, Subject};
use faldone_conservators::{Conservatore, Draft, aruba, dax, legaldoc};
use faldone_formats::xml;
use faldone_model::catalogue::same_name;
use faldone_model::rules::Surroundings;
use faldone_model::{Edit, Error, Finding, Message, Record, Result, defaults, path};
use serde::{Deserialize, Serialize};

use crate::archive::Context;
use crate::db::{Db, Json, not_found};
use crate::views::*;
use crate::{Archive, clock, disk};

const FORMAT: &str = "faldone-mapping";
const FORMAT_VERSION: u32 = 1;
const PREVIEW_UNITS: u32 = 30;

#[derive(Serialize, Deserialize)]
struct Exchange {
    format: String,
    version: u32,
    mapping: Mapping,
}

pub(crate) fn read(bytes: &[u8]) -> Result<(Mapping, Vec<Message>)> {
    let text = xml::decode(bytes).unwrap_or_default();
    if !text.trim_start().starts_with('{') {
        let index = xml::parse(bytes)
            .ok()
            .and_then(|root| legaldoc::class_from_index(&root));
        return index.map_or_else(|| aruba::class_from_ipdv(bytes), Ok);
    }
    let refused = |detail: &dyn std::fmt::Display| {
        Error::usage(Message::new("error-not-a-mapping").with("detail", detail))
    };
    match serde_json::from_str::<Exchange>(&text).map_err(|error| refused(&error))? {
        Exchange {
            format,
            version: ..=FORMAT_VERSION,
            mapping,
        } if format == FORMAT => Ok((mapping, vec![Message::new("import-mapping")])),
        Exchange {
            format, version, ..
        } => Err(refused(&format!("{format} {version}"))),
    }
}

impl Db<'_> {
    fn mapping_draft(self, id: &str) -> Result<Mapping> {
        let found =
            self.value::<Json<Mapping>>("SELECT body FROM mapping_drafts WHERE id = ?", [id])?;
        found.map(|json| json.0).ok_or_else(not_found)
    }

    fn save_mapping_draft(self, id: &str, mut mapping: Mapping) -> Result<()> {
        mapping.tidy();
        self.run(
            "INSERT OR REPLACE INTO mapping_drafts VALUES (?, ?)",
            (id, Json(mapping)),
        )
        .map(drop)
    }

    /// Each with its id and version.
    fn mappings_in_force(self) -> Result<Vec<(String, Mapping, i64)>> {
        let sql = "SELECT id, body, version FROM mappings WHERE in_force";
        self.rows(sql, [], |row| {
            Ok((row.get(0)?, row.get::<_, Json<_>>(1)?.0, row.get(2)?))
        })
    }

    /// The mapping in force for a tipologia, with its version.
    pub fn mapping_for(self, tipologia: &str, kind: MappingKind) -> Result<Option<(Mapping, i64)>> {
        let mut all = self.mappings_in_force()?.into_iter();
        Ok(all
            .find(|(_, mapping, _)| {
                mapping.kind == kind && same_name(&mapping.tipologia, tipologia)
            })
            .map(|(_, mapping, version)| (mapping, version)))
    }
}

impl Context<'_> {
    fn mapped_conservatore(&self, tipologia: &str, kind: MappingKind) -> Option<&Conservatore> {
        let conservatore = self
            .setup
            .route(self.catalogue.tipologia(tipologia)?.conservatore.trim());
        conservatore.filter(|conservatore| conservatore.mapping_kind() == Some(kind))
    }

    fn mapping_view(&self, id: &str) -> Result<MappingView> {
        let mapping = self.db.mapping_draft(id)?;
        let form = mapping.form(&self.catalogue, mapping.kind.dialect());
        let mut findings =
            mapping.findings(&form, &Sources::of(&mapping.tipologia, &self.catalogue));
        let in_force = self.db.mappings_in_force()?;
        if in_force.iter().any(|(other, known, _)| {
            other != id
                && known.kind == mapping.kind
                && same_name(&known.tipologia, &mapping.tipologia)
        }) {
            findings.insert(
                0,
                Finding::error(
                    "FALDONE-MAPPATURA",
                    "tipologia",
                    Message::new("finding-map-tipologia-taken"),
                ),
            );
        } else if self
            .mapped_conservatore(&mapping.tipologia, mapping.kind)
            .is_none()
        {
            findings.push(Finding::warning(
                "FALDONE-MAPPATURA",
                "tipologia",
                Message::new("finding-map-not-routed"),
            ));
        }
        let sql = "SELECT version, at FROM mappings WHERE id = ? ORDER BY version DESC";
        Ok(MappingView {
            unpublished: !in_force
                .iter()
                .any(|(own, known, _)| own == id && *known == mapping),
            versions: self.db.rows(sql, [id], |row| {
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

    fn mapping_rows(&self) -> Result<Vec<MappingRow>> {
        let in_force = self.db.mappings_in_force()?;
        let unmapped = |tipologia: &str, kind: MappingKind| MappingRow {
            id: None,
            kind,
            tipologia: tipologia.to_owned(),
            class_code: String::new(),
            conservatore: self
                .mapped_conservatore(tipologia, kind)
                .map(|c| c.nome.clone()),
            version: None,
            unpublished: false,
        };
        let mut rows = self
            .db
            .rows("SELECT id, body FROM mapping_drafts", [], |row| {
                let (id, Json::<Mapping>(draft)): (String, _) = (row.get(0)?, row.get(1)?);
                let published = in_force.iter().find(|(known, ..)| *known == id);
                Ok(MappingRow {
                    version: published.map(|(.., version)| *version),
                    unpublished: published.is_none_or(|(_, mapping, _)| *mapping != draft),
                    id: Some(id),
                    class_code: draft.class_code.clone(),
                    ..unmapped(&draft.tipologia, draft.kind)
                })
            })?;
        for row in self.catalogue.tipologie.iter().filter_map(|tipologia| {
            let kind = self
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
}

impl Archive {
    pub fn list_mappings(&self) -> Result<Vec<MappingRow>> {
        self.transact(|context| context.mapping_rows())
    }

    /// If the tipologia has a mapping of that kind, this replaces its draft, and its versions stay.
    pub fn start_mapping(&self, tipologia: &str, start: &MappingStart) -> Result<StartedMapping> {
        let (mapping, notes) = match start {
            MappingStart::Blank => (aruba::blank_class(), Vec::new()),
            MappingStart::Invoice => (aruba::invoice_class(), Vec::new()),
            MappingStart::LegaldocBlank => (legaldoc::blank_class(), Vec::new()),
            MappingStart::LegaldocAgid => (legaldoc::agid_class(), Vec::new()),
            MappingStart::DaxLul => (dax::lul_class(tipologia, &self.catalogue()?), Vec::new()),
            MappingStart::File { path } => read(&disk::read(path)?)?,
        };
        self.transact(|context| {
            let known = context
                .mapping_rows()?
                .into_iter()
                .find(|row| row.kind == mapping.kind && same_name(&row.tipologia, tipologia));
            let id = known
                .and_then(|row| row.id)
                .unwrap_or_else(defaults::new_id);
            context.db.save_mapping_draft(
                &id,
                Mapping {
                    tipologia: tipologia.to_owned(),
                    ..mapping
                },
            )?;
            Ok(StartedMapping { id, notes })
        })
    }

    pub fn open_mapping(&self, id: &str) -> Result<MappingView> {
        self.transact(|context| context.mapping_view(id))
    }

    fn redraft_mapping(
        &self,
        id: &str,
        change: impl FnOnce(Mapping, &Context) -> Result<Mapping>,
    ) -> Result<MappingView> {
        self.transact(|context| {
            context
                .db
                .save_mapping_draft(id, change(context.db.mapping_draft(id)?, context)?)?;
            context.mapping_view(id)
        })
    }

    pub fn edit_mapping(&self, id: &str, edits: &[Edit]) -> Result<MappingView> {
        self.redraft_mapping(id, |mapping, _| path::apply(&mapping, edits))
    }

    pub fn connect_source(
        &self,
        id: &str,
        rule: usize,
        target: &str,
        source: &str,
    ) -> Result<MappingView> {
        self.redraft_mapping(id, |mut mapping, context| {
            mapping.connect(
                rule,
                target,
                source,
                &Sources::of(&mapping.tipologia, &context.catalogue),
            )?;
            Ok(mapping)
        })
    }

    pub fn restore_mapping(&self, id: &str, version: i64) -> Result<MappingView> {
        self.redraft_mapping(id, |_, context| {
            let found = context.db.value::<Json<Mapping>>(
                "SELECT body FROM mappings WHERE id = ? AND version = ?",
                (id, version),
            )?;
            found.map(|json| json.0).ok_or_else(not_found)
        })
    }

    pub fn publish_mapping(&self, id: &str) -> Result<MappingView> {
        self.transact(|context| {
            let view = context.mapping_view(id)?;
            if view.findings.iter().any(Finding::is_error) {
                return Err(Error::refusal(Message::new("error-mapping-has-findings")));
            }
            if view.unpublished {
                context
                    .db
                    .run("UPDATE mappings SET in_force = 0 WHERE id = ?", [id])?;
                let version = view.versions.first().map_or(1, |newest| newest.version + 1);
                context.db.run(
                    "INSERT INTO mappings VALUES (?, ?, ?, 1, ?)",
                    (id, version, clock::now(), Json(&view.mapping)),
                )?;
                context.db.outdate_drafts()?;
            }
            context.mapping_view(id)
        })
    }

    /// Its published versions stay on record, for the submissions that used them.
    pub fn remove_mapping(&self, id: &str) -> Result<()> {
        self.transact(|context| {
            context
                .db
                .run("DELETE FROM mapping_drafts WHERE id = ?", [id])?;
            context
                .db
                .run("UPDATE mappings SET in_force = 0 WHERE id = ?", [id])?;
            context.db.outdate_drafts()
        })
    }

    /// Writes the draft, as the editor shows it.
    pub fn export_mapping(&self, id: &str, path: &Path) -> Result<()> {
        let exchange = Exchange {
            format: FORMAT.to_owned(),
            version: FORMAT_VERSION,
            mapping: self.peek(|db| db.mapping_draft(id))?,
        };
        disk::write(path, format!("{:#}\n", path::to_json(&exchange)).as_bytes())
    }

    pub fn preview_mapping(
        &self,
        id: &str,
        unit: Option<&str>,
        rule: usize,
    ) -> Result<MappingPreview> {
        let view = self.open_mapping(id)?;
        let (mapping, tipo) = (&view.mapping, Some(view.mapping.tipologia.clone()));
        let query = RecordQuery {
            kind: Some(faldone_model::Kind::Unita),
            tipo,
            limit: Some(PREVIEW_UNITS),
            ..RecordQuery::default()
        };
        let units = self.list_records(&query)?.rows;
        let unit = units
            .iter()
            .find(|row| Some(row.id.as_str()) == unit)
            .or(units.first())
            .map(|row| row.id.clone());
        self.transact(|context| {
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
                .map(|id| context.db.record(id).map(|found| (id, found)))
                .transpose()?
            else {
                return Ok(preview);
            };
            let Record::Unita(unita) = &record else {
                return Ok(preview);
            };
            let (filed_in, ente) = (context.filed_in(id)?, &context.setup.ente);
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
                let finding =
                    Finding::error("FALDONE-MAPPATURA", problem.in_mapping, problem.message);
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
                ordinal: context.ordinal(id)?,
                record: &record,
                catalogue: &context.catalogue,
                around: &Surroundings {
                    today: context.today,
                    ..Surroundings::default()
                },
                filed_in: &filed_in,
                ente,
                conservatore: context
                    .mapped_conservatore(&mapping.tipologia, mapping.kind)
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
}
