//! What a new mapping starts from.

use std::path::PathBuf;

use faldone_conservators::mapping::{Mapping, MappingKind};
use faldone_model::{Catalogue, Message, Result};
use serde::Deserialize;
use ts_rs::TS;

use super::files;
use super::types::MappingTarget;
use crate::kernel::db::not_found;
use crate::kernel::{Kernel, disk};

/// The first five are released names for a `preset`.
#[derive(Debug, Clone, PartialEq, Eq, Deserialize, TS)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum MappingStart {
    Blank,
    Invoice,
    LegaldocBlank,
    LegaldocAgid,
    DaxLul,
    /// A conservator's blank or filled index, or a mapping that Faldone exported.
    File {
        path: PathBuf,
    },
    /// One of a provider's presets.
    Preset {
        name: String,
    },
}

impl MappingStart {
    /// With notes on what was read.
    pub(super) fn mapping(
        &self,
        tipologia: &str,
        catalogue: &Catalogue,
    ) -> Result<(Mapping, Vec<Message>)> {
        let preset = match self {
            Self::File { path } => return files::read(&disk::read(path)?),
            Self::Preset { name } => name,
            Self::Blank => "blank",
            Self::Invoice => "invoice",
            Self::LegaldocBlank => "legaldocBlank",
            Self::LegaldocAgid => "legaldocAgid",
            Self::DaxLul => "daxLul",
        };
        let mapping = Mapping::from_preset(preset, tipologia, catalogue);
        Ok((mapping.ok_or_else(not_found)?, Vec::new()))
    }
}

pub(crate) fn mapping_targets(_: &Kernel) -> Result<Vec<MappingTarget>> {
    let target = |kind: MappingKind| MappingTarget {
        kind,
        label: kind.provider().label(),
        presets: kind.classes().presets.iter().map(|one| one.name).collect(),
        is_built_in: kind.classes().is_built_in,
    };
    Ok(MappingKind::all().into_iter().map(target).collect())
}
