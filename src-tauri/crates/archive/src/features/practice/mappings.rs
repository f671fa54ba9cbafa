//! The mappings that a demo archive starts with.

use faldone_conservators::mapping::{Mapping, Source, SourceMode, Sources};
use faldone_model::{Catalogue, Result};

use super::ALL;
use crate::features::mappings;
use crate::kernel::db::Db;

/// What an archivist gets from a preset by confirming every suggestion and typing a few constants.
pub(super) struct Ready {
    pub id: &'static str,
    pub mapping: Mapping,
    /// By the name of a target.
    pub constants: &'static [(&'static str, &'static str)],
}

pub(crate) fn install_mapping(db: Db, catalogue: &Catalogue) -> Result<()> {
    for Ready {
        id,
        mut mapping,
        constants,
    } in ALL.iter().filter_map(|(_, practice)| practice.mapping())
    {
        let sources = Sources::of(&mapping.tipologia, catalogue);
        for suggestion in mapping.suggestions(0, &sources, mapping.kind.dialect()) {
            mapping.connect(0, &suggestion.target, &suggestion.source, &sources)?;
        }
        for field in &mapping.targets {
            if let Some((_, value)) = constants.iter().find(|(name, _)| *name == field.name) {
                let constant = Source {
                    kind: SourceMode::Constant,
                    ..Source::path(value)
                };
                mapping.rules[0].sources.insert(field.id.clone(), constant);
            }
        }
        mappings::install(db, id, &mapping)?;
    }
    Ok(())
}
