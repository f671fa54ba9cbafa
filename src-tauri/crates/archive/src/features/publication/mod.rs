//! Publishes the catalogue's draft. It is apart from `catalogue` because it changes drafts,
//! mappings and watched folders, whose features all use the catalogue.

mod effects;
mod renamings;

use faldone_model::{Error, Finding, Message, Result};

use crate::features::catalogue::{self, CatalogueView};
use crate::kernel::Kernel;

pub(crate) use effects::preview_publication;

pub(crate) fn publish_catalogue(kernel: &Kernel) -> Result<CatalogueView> {
    kernel.write(|context| {
        let mut view = catalogue::catalogue_view(context)?;
        if view.findings.iter().any(Finding::is_error) {
            return Err(Error::refusal(Message::new("error-catalogue-has-findings")));
        }
        if view.unpublished {
            let changes = catalogue::settle_renamings(&mut view.catalogue, &context.catalogue);
            renamings::follow_renamings(context, &changes)?;
            catalogue::publish(context, &view.catalogue)?;
        }
        catalogue::discard_draft(context.db)
    })?;
    catalogue::open_catalogue(kernel)
}
