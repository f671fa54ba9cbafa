//! Showing and exporting the package of a record.

use std::path::{Path, PathBuf};

use faldone_conservators::Package;
use faldone_model::{Error, Message, Result};

use crate::features::{checks, lifecycle};
use crate::kernel::{Kernel, disk};

fn package_of(kernel: &Kernel, id: &str, must_be_sendable: bool) -> Result<Package> {
    kernel.read_context(|context| {
        if let Some(versamento) = lifecycle::current_versamento(context.db, id)? {
            return lifecycle::package(context.db, versamento);
        }
        let assessment = checks::assess(context, id)?;
        if must_be_sendable && assessment.is_blocked() {
            return Err(Error::refusal(
                Message::new("error-has-findings").with("key", assessment.record.key()),
            ));
        }
        assessment.package()
    })
}

pub(crate) fn preview_index(kernel: &Kernel, id: &str) -> Result<String> {
    Ok(package_of(kernel, id, false)?.index)
}

/// Writes the index and each file, under their own names. Nothing is overwritten.
pub(crate) fn export_package(kernel: &Kernel, id: &str, dir: &Path) -> Result<Vec<PathBuf>> {
    let package = package_of(kernel, id, true)?;
    // Before anything is written, so that a released file leaves no half package.
    for file in &package.files {
        kernel.store.open(&file.sha256)?;
    }
    let papers = indexes(&package).into_iter();
    let papers = papers.map(|(name, text)| disk::copy_into(dir, &name, &mut text.as_bytes()));
    let mut written = papers.collect::<Result<Vec<_>>>()?;
    for file in &package.files {
        let name = if package.parcel.is_some() {
            &file.id
        } else {
            &file.name
        };
        written.push(disk::copy_into(
            dir,
            name,
            &mut kernel.store.open(&file.sha256)?,
        )?);
    }
    let exported = Message::new("audit-package-exported").with("path", dir.display());
    kernel.audit_afterwards(Some(id), &exported);
    Ok(written)
}

/// What a package sends besides its files, by name.
pub(crate) fn indexes(package: &Package) -> Vec<(String, &String)> {
    let mut papers = Vec::new();
    for (part, number) in package.parts.iter().zip(1..) {
        papers.push((format!("{number:03}-conserve.xml"), &part.parameters));
        papers.push((format!("{number:03}-{}", package.index_name), &part.index));
    }
    if papers.is_empty() {
        papers.push((package.index_name.clone(), &package.index));
    }
    papers
}
