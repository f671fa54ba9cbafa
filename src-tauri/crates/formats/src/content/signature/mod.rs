//! Who signed a file, and whether the signature matches it. Trust and revocation are not looked at.

mod algorithms;
mod ber;
mod certificate;
mod pdf;
mod signed_data;
mod xades;

use std::panic::{AssertUnwindSafe, catch_unwind};

use certificate::signature_of;

use crate::identify::{envelopes, timestamp_token};

pub(super) use pdf::pades;
pub(super) use xades::xades;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SignatureKind {
    Cades,
    Pades,
    Xades,
    Timestamp,
}

/// Whatever could not be read is empty. Instants are RFC 3339.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Signature {
    pub kind: SignatureKind,
    pub signer: String,
    pub issuer: String,
    /// As the signer stated it.
    pub signed_at: String,
    pub valid_from: String,
    pub valid_to: String,
    /// None where it was not checked.
    pub matches: Option<bool>,
}

/// The files come from anyone, so a defect in a library must not end the program.
fn guarded(kind: SignatureKind, read: impl FnOnce() -> Option<Vec<Signature>>) -> Vec<Signature> {
    catch_unwind(AssertUnwindSafe(read))
        .ok()
        .flatten()
        .unwrap_or_else(|| vec![signature_of(kind, None)])
}

fn of_envelope(envelope: &[u8], kind: SignatureKind, outside: Option<&[u8]>) -> Vec<Signature> {
    guarded(kind, || {
        // What was signed is no longer all there.
        if ber::is_cut_short(envelope) {
            return Some(vec![Signature {
                matches: Some(false),
                ..signature_of(kind, None)
            }]);
        }
        signed_data::signatures(envelope, kind, outside)
    })
}

pub(super) fn cades(file: &[u8]) -> Vec<Signature> {
    let read = |(envelope, shown): (Vec<u8>, Vec<u8>)| {
        let mut found = of_envelope(&envelope, SignatureKind::Cades, None);
        // A damaged envelope can read in two ways. A match counts only for the content that is shown.
        if signed_data::content(&envelope).unwrap_or_default() != shown {
            found
                .iter_mut()
                .for_each(|one| one.matches = one.matches.filter(|matches| !matches));
        }
        found
    };
    envelopes(file).flat_map(read).collect()
}

/// The signatures in one file, checked against the content of another.
pub fn detached_signatures(file: &[u8], content: &[u8]) -> Vec<Signature> {
    envelopes(file)
        .take(1)
        .flat_map(|(envelope, _)| of_envelope(&envelope, SignatureKind::Cades, Some(content)))
        .collect()
}

/// The authority's own signature. Which file it stamps is not checked.
pub(super) fn timestamp(file: &[u8]) -> Vec<Signature> {
    of_envelope(
        timestamp_token(file).unwrap_or_default(),
        SignatureKind::Timestamp,
        None,
    )
}
