//! The signers of an XML document. Their signatures are not compared with it.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use x509_parser::certificate::X509Certificate;
use x509_parser::prelude::FromDer;

use super::certificate::signature_of;
use super::{Signature, SignatureKind, guarded};
use crate::xml::Element;

const SIGNING_TIME: &str =
    "Object/QualifyingProperties/SignedProperties/SignedSignatureProperties/SigningTime";

/// A countersignature lies within the signature that it signs.
pub(in crate::content) fn xades(element: &Element) -> Vec<Signature> {
    let is_signature =
        element.local_name() == "Signature" && element.child("SignatureValue").is_some();
    let own = is_signature.then(|| guarded(SignatureKind::Xades, || Some(vec![signer(element)])));
    own.into_iter()
        .flatten()
        .chain(element.elements().flat_map(xades))
        .collect()
}

fn signer(signature: &Element) -> Signature {
    let encoded = signature
        .all("KeyInfo/X509Data/X509Certificate")
        .into_iter();
    let encoded: Vec<Vec<u8>> = encoded
        .filter_map(|one| {
            STANDARD
                .decode(one.text().split_whitespace().collect::<String>())
                .ok()
        })
        .collect();
    let chain: Vec<X509Certificate> = encoded
        .iter()
        .filter_map(|der| Some(X509Certificate::from_der(der).ok()?.1))
        .collect();
    // A chain comes in any order. The signer's certificate is the one that issued no other.
    let issued_another = |own: &X509Certificate| {
        chain
            .iter()
            .any(|other| other.issuer() == own.subject() && other.subject() != own.subject())
    };
    Signature {
        signed_at: signature.text_at(SIGNING_TIME).trim().to_owned(),
        ..signature_of(
            SignatureKind::Xades,
            chain.iter().find(|own| !issued_another(own)),
        )
    }
}
