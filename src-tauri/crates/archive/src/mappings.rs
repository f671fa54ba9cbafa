//! Editing mappings, and publishing their versions.

mod files;
mod preview;

use faldone_conservators::mapping::{Mapping, MappingKind, Sources};
use faldone_conservators::{Conservatore, aruba, dax, legaldoc};
use faldone_model::catalogue::same_name;
use faldone_model::{Edit, Error, Finding, Message, Result, defaults, path};

use crate::archive::Context;
use crate::db::{Json, not_found};
use crate::views::*;
use crate::{Archive, clock, disk};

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
            MappingStart::File { path } => files::read(&disk::read(path)?)?,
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
}
