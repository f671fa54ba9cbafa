//! What a certificate says of a signer.

use x509_parser::asn1_rs::Tag;
use x509_parser::certificate::X509Certificate;
use x509_parser::time::ASN1Time;
use x509_parser::x509::{AttributeTypeAndValue, X509Name};

use super::{Signature, SignatureKind};

pub(super) fn instant(time: ASN1Time) -> String {
    let at = time.to_datetime();
    let offset = at.offset().whole_minutes();
    let (sign, offset) = (if offset < 0 { '-' } else { '+' }, offset.abs());
    let (hour, minute, second) = at.to_hms();
    format!(
        "{}T{hour:02}:{minute:02}:{second:02}{sign}{:02}:{:02}",
        at.date(),
        offset / 60,
        offset % 60
    )
}

/// Older certificates write names in UTF-16, or in a code page.
fn text(attribute: &AttributeTypeAndValue) -> String {
    let value = attribute.attr_value();
    match value.tag() {
        Tag::BmpString => encoding_rs::UTF_16BE
            .decode_without_bom_handling(value.data)
            .0
            .into_owned(),
        _ => crate::legacy_text::decode(value.data),
    }
}

/// A seal may have no common name.
fn name(of: &X509Name) -> String {
    of.iter_common_name()
        .chain(of.iter_organization())
        .next()
        .map(text)
        .unwrap_or_default()
}

/// A signature by the holder of this certificate, not yet checked.
pub(super) fn signature_of(
    kind: SignatureKind,
    certificate: Option<&X509Certificate>,
) -> Signature {
    let read = |part: fn(&X509Certificate) -> String| certificate.map(part).unwrap_or_default();
    Signature {
        kind,
        signer: read(|own| name(own.subject())),
        issuer: read(|own| name(own.issuer())),
        signed_at: String::new(),
        valid_from: read(|own| instant(own.validity().not_before)),
        valid_to: read(|own| instant(own.validity().not_after)),
        matches: None,
    }
}
