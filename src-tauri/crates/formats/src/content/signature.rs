//! Who signed a file, and whether the signature matches it. Trust and revocation are not looked at.

use std::panic::{AssertUnwindSafe, catch_unwind};

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use cryptographic_message_syntax::{CmsError, SignedData, SignerInfo};
use memchr::memmem;
use x509_certificate::X509Certificate;

use crate::identify::{envelopes, timestamp_token};
use crate::xml::Element;

const MAX_PDF_SIGNATURES: usize = 100;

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

impl Signature {
    fn new(kind: SignatureKind, certificate: Option<&X509Certificate>) -> Signature {
        let text = |read: fn(&X509Certificate) -> Option<String>| {
            certificate.and_then(read).unwrap_or_default()
        };
        Signature {
            kind,
            signer: text(X509Certificate::subject_common_name),
            issuer: text(X509Certificate::issuer_common_name),
            signed_at: String::new(),
            valid_from: text(|certificate| Some(certificate.validity_not_before().to_rfc3339())),
            valid_to: text(|certificate| Some(certificate.validity_not_after().to_rfc3339())),
            matches: None,
        }
    }
}

/// The files come from anyone, so a defect in the library must not end the program.
fn guarded(kind: SignatureKind, read: impl FnOnce() -> Option<Vec<Signature>>) -> Vec<Signature> {
    catch_unwind(AssertUnwindSafe(read))
        .ok()
        .flatten()
        .unwrap_or_else(|| vec![Signature::new(kind, None)])
}

fn of_envelope(envelope: &[u8], kind: SignatureKind, detached: Option<&[u8]>) -> Vec<Signature> {
    guarded(kind, || {
        let data = SignedData::parse_ber(envelope).ok()?;
        let signature = |signer: &SignerInfo| {
            let (issuer, serial) = signer.certificate_issuer_and_serial().unzip();
            let certificate = data.certificates().find(|c| {
                Some(c.issuer_name()) == issuer && Some(c.serial_number_asn1()) == serial
            });
            let signed_at = signer
                .signed_attributes()
                .and_then(|attributes| attributes.signing_time());
            Signature {
                signed_at: signed_at.map(|time| time.to_rfc3339()).unwrap_or_default(),
                matches: data
                    .signed_content()
                    .or(detached)
                    .and_then(|content| matches(signer, &data, content)),
                ..Signature::new(kind, certificate.map(|captured| &**captured))
            }
        };
        Some(data.signers().map(signature).collect())
    })
}

fn matches(signer: &SignerInfo, data: &SignedData, content: &[u8]) -> Option<bool> {
    if let Err(CmsError::DigestNotEqual) = signer.verify_message_digest_with_content(content) {
        return Some(false);
    }
    match signer
        .verify_signature_with_signed_data_and_content(data, &signer.signed_content(Some(content)))
    {
        Ok(()) => Some(true),
        // The library refuses RSA keys under 2,048 bits as if they did not match, and old files have them.
        Err(CmsError::SignatureVerificationError)
            if !(120..256).contains(&signer.signature().len()) =>
        {
            Some(false)
        }
        Err(_) => None,
    }
}

pub(super) fn cades(file: &[u8]) -> Vec<Signature> {
    envelopes(file)
        .flat_map(|envelope| of_envelope(&envelope, SignatureKind::Cades, None))
        .collect()
}

/// The signatures in one file, checked against the content of another.
pub fn detached_signatures(file: &[u8], content: &[u8]) -> Vec<Signature> {
    envelopes(file)
        .take(1)
        .flat_map(|envelope| of_envelope(&envelope, SignatureKind::Cades, Some(content)))
        .collect()
}

/// The authority's own signature. Which file it stamps is not checked.
pub(super) fn timestamp(file: &[u8]) -> Vec<Signature> {
    let signatures = of_envelope(
        timestamp_token(file).unwrap_or_default(),
        SignatureKind::Timestamp,
        None,
    );
    signatures
        .into_iter()
        .map(|signature| Signature {
            matches: None,
            ..signature
        })
        .collect()
}

/// Each signature covers two ranges of the file, and lies between them in hexadecimal.
pub(super) fn pades(pdf: &[u8]) -> Vec<Signature> {
    let read = |at: usize| {
        let list = String::from_utf8_lossy(&pdf[at..pdf.len().min(at + 128)]).into_owned();
        let numbers = list
            .split_once('[')?
            .1
            .split_once(']')?
            .0
            .split_whitespace();
        let [start, length, resume, rest] = numbers
            .map(|n| n.parse().ok())
            .collect::<Option<Vec<usize>>>()?[..]
        else {
            return None;
        };
        let end = start.checked_add(length)?;
        let digits: Vec<u8> = pdf
            .get(end..resume)?
            .iter()
            .copied()
            .filter(u8::is_ascii_hexdigit)
            .collect();
        let covered = [
            pdf.get(start..end)?,
            pdf.get(resume..resume.checked_add(rest)?)?,
        ]
        .concat();
        Some(of_envelope(
            &hex::decode(digits).ok()?,
            SignatureKind::Pades,
            Some(&covered),
        ))
    };
    memmem::find_iter(pdf, b"/ByteRange")
        .take(MAX_PDF_SIGNATURES)
        .filter_map(read)
        .flatten()
        .collect()
}

pub(super) fn xades(element: &Element) -> Vec<Signature> {
    if element.local_name() != "Signature" || element.child("SignatureValue").is_none() {
        return element.elements().flat_map(xades).collect();
    }
    guarded(SignatureKind::Xades, || {
        let encoded: String = element
            .text_at("KeyInfo/X509Data/X509Certificate")
            .split_whitespace()
            .collect();
        let certificate = STANDARD
            .decode(encoded)
            .ok()
            .and_then(|der| X509Certificate::from_ber(der).ok());
        let time =
            "Object/QualifyingProperties/SignedProperties/SignedSignatureProperties/SigningTime";
        let signed_at = element.text_at(time).trim().to_owned();
        Some(vec![Signature {
            signed_at,
            ..Signature::new(SignatureKind::Xades, certificate.as_ref())
        }])
    })
}
