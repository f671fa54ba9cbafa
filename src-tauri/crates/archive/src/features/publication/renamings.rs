//! Carries the new name of a type into whatever names it.

use faldone_model::catalogue::same_name;
use faldone_model::{Kind, Result};

use crate::features::catalogue::Renaming;
use crate::features::{intake, mappings, records};
use crate::kernel::Context;

/// Drafts, mappings and watched folders take the new names.
pub(super) fn follow_renamings(context: &Context, changes: &[Renaming]) -> Result<()> {
    let renamed = changes
        .iter()
        .filter_map(|c| Some((c.kind, c.from.as_str(), c.to.as_deref()?)));
    let renamed = Vec::from_iter(renamed);
    records::rename_types(context.db, &renamed)?;
    let new_name = |name: &str| {
        let is_it =
            |(kind, from, _): &&(Kind, &str, &str)| *kind == Kind::Unita && same_name(from, name);
        renamed.iter().find(is_it).map(|(.., to)| (*to).to_owned())
    };
    mappings::rename_tipologie(context.db, new_name)?;
    intake::rename_tipologie(context.db, new_name)
}
