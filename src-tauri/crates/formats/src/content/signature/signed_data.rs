//! The signers of a CMS SignedData (RFC 5652), with their countersigners and timestamps (RFC 3161).

use x509_parser::certificate::X509Certificate;
use x509_parser::extensions::ParsedExtension;
use x509_parser::prelude::FromDer;
use x509_parser::time::ASN1Time;

use super::algorithms::{Digest, Signed};
use super::ber::Value;
use super::certificate::{instant, signature_of};
use super::{Signature, SignatureKind};

const TIMESTAMP_INFO: &str = "1.2.840.113549.1.9.16.1.4";
const MESSAGE_DIGEST: &str = "1.2.840.113549.1.9.4";
const SIGNING_TIME: &str = "1.2.840.113549.1.9.5";
const COUNTERSIGNATURE: &str = "1.2.840.113549.1.9.6";
const SIGNATURE_TIMESTAMP: &str = "1.2.840.113549.1.9.16.2.14";
const OCTET_STRING: u8 = 0x04;
const SET: u8 = 0x31;
/// Of one envelope. Each costs a digest of the content and a public-key operation.
const MAX_SIGNERS: usize = 100;
const MAX_DEPTH: u8 = 8;

/// `outside` is what the envelope is said to sign or to stamp, if that is not within it.
pub(super) fn signatures(
    envelope: &[u8],
    kind: SignatureKind,
    outside: Option<&[u8]>,
) -> Option<Vec<Signature>> {
    let mut found = Vec::new();
    let first = Signers {
        certificates: Vec::new(),
        kind,
    };
    add_envelope(
        &mut found,
        &Value::read(envelope)?,
        &first,
        outside,
        MAX_DEPTH,
    )?;
    Some(found)
}

/// None for a detached signature.
pub(super) fn content(envelope: &[u8]) -> Option<Vec<u8>> {
    let encapsulated = Value::read(envelope)?.child(1)?.child(0)?.child(2)?;
    Some(encapsulated.child(1)?.child(0)?.octets())
}

/// One mismatch decides, even where the other check could not be made.
fn both(one: Option<bool>, other: Option<bool>) -> Option<bool> {
    match (one, other) {
        (Some(false), _) | (_, Some(false)) => Some(false),
        _ => one.and(other),
    }
}

/// A timestamp may leave its certificate to the envelope `around` it.
fn add_envelope<'a>(
    found: &mut Vec<Signature>,
    envelope: &Value<'a>,
    around: &Signers<'a>,
    outside: Option<&[u8]>,
    depth: u8,
) -> Option<()> {
    let data = envelope.child(1)?.child(0)?;
    let encapsulated = data.child(2)?;
    let within = content(envelope.encoded);
    let certificates = data
        .children()
        .filter(|member| member.is_tagged(0))
        .flat_map(|all| all.children());
    let certificates =
        certificates.filter_map(|one| Some(X509Certificate::from_der(one.encoded).ok()?.1));
    let is_timestamp = encapsulated.identifier()? == TIMESTAMP_INFO;
    let stamp = within
        .as_deref()
        .filter(|_| is_timestamp)
        .and_then(Value::read);
    let covers_outside = match (&within, outside) {
        _ if is_timestamp => stamp
            .as_ref()
            .zip(outside)
            .and_then(|(stamp, outside)| is_stamp_of(stamp, outside)),
        // An old form of PDF signature holds the SHA-1 of the document.
        (Some(within), Some(outside)) => {
            Some(within == outside || *within == Digest::Sha1.of(outside))
        }
        _ => Some(true),
    };
    let signers = Signers {
        certificates: certificates
            .chain(around.certificates.iter().cloned())
            .collect(),
        kind: if is_timestamp {
            SignatureKind::Timestamp
        } else {
            around.kind
        },
    };
    for signer in data.children().last()?.children() {
        let first = found.len();
        signers.add(found, &signer, within.as_deref().or(outside), depth);
        if let Some(own) = found.get_mut(first) {
            own.matches = both(own.matches, covers_outside);
            if let Some(time) = stamp.as_ref().and_then(|stamp| time(&stamp.child(4)?)) {
                own.signed_at = time;
            }
        }
    }
    Some(())
}

fn is_stamp_of(stamp: &Value, stamped: &[u8]) -> Option<bool> {
    let imprint = stamp.child(2)?;
    Some(Digest::named(&imprint.child(0)?)?.of(stamped) == imprint.child(1)?.octets())
}

fn time(value: &Value) -> Option<String> {
    ASN1Time::from_der(value.encoded)
        .ok()
        .map(|(_, time)| instant(time))
}

/// The values of one attribute.
fn values<'a>(attributes: Option<&Value<'a>>, identifier: &str) -> Vec<Value<'a>> {
    let all = attributes.into_iter().flat_map(Value::children);
    let named = all.filter(|attribute| attribute.identifier().is_some_and(|own| own == identifier));
    named
        .filter_map(|attribute| attribute.child(1))
        .flat_map(|set| set.children())
        .collect()
}

struct SignerInfo<'a> {
    id: Value<'a>,
    digest: Value<'a>,
    signed: Option<Value<'a>>,
    algorithm: Value<'a>,
    signature: Vec<u8>,
    unsigned: Option<Value<'a>>,
}

impl<'a> SignerInfo<'a> {
    fn read(signer: &Value<'a>) -> Option<SignerInfo<'a>> {
        let mut members = signer.children().skip(1).peekable();
        Some(SignerInfo {
            id: members.next()?,
            digest: members.next()?,
            signed: members.next_if(|member| member.is_tagged(0)),
            algorithm: members.next()?,
            signature: members.next()?.octets(),
            unsigned: members.next(),
        })
    }

    /// A signer is given by the identifier of its key, or by issuer and serial number.
    fn names(&self, certificate: &X509Certificate) -> bool {
        if self.id.is_tagged(0) {
            return certificate.extensions().iter().any(|extension| {
                matches!(extension.parsed_extension(), ParsedExtension::SubjectKeyIdentifier(id) if id.0 == self.id.content())
            });
        }
        self.id
            .child(0)
            .is_some_and(|issuer| issuer.encoded == certificate.issuer().as_raw())
            && self
                .id
                .child(1)
                .is_some_and(|serial| serial.content() == certificate.raw_serial())
    }

    fn matches(&self, content: &[u8], certificate: Option<&X509Certificate>) -> Option<bool> {
        let is_signed = |message: &[u8]| {
            let signed = Signed {
                digest: &self.digest,
                algorithm: &self.algorithm,
                message,
                signature: &self.signature,
            };
            signed.is_by(certificate?.public_key())
        };
        let Some(attributes) = &self.signed else {
            return is_signed(content);
        };
        let has_digest = Digest::named(&self.digest).map(|digest| {
            matches!(&values(Some(attributes), MESSAGE_DIGEST)[..], [stated] if stated.octets() == digest.of(content))
        });
        // The attributes are signed as a set, and stored under another tag.
        both(
            has_digest,
            is_signed(&[&[SET], &attributes.encoded[1..]].concat()),
        )
    }
}

struct Signers<'a> {
    certificates: Vec<X509Certificate<'a>>,
    kind: SignatureKind,
}

impl<'a> Signers<'a> {
    /// The signer first, then whoever signed or stamped its signature.
    fn add(
        &self,
        found: &mut Vec<Signature>,
        signer: &Value<'a>,
        content: Option<&[u8]>,
        depth: u8,
    ) {
        if found.len() > MAX_SIGNERS {
            return;
        }
        // One that is not read is still listed, as not checked.
        let info = SignerInfo::read(signer).filter(|_| depth > 0 && found.len() < MAX_SIGNERS);
        let Some(info) = info else {
            return found.push(signature_of(self.kind, None));
        };
        let certificate = self.certificates.iter().find(|one| info.names(one));
        found.push(Signature {
            signed_at: values(info.signed.as_ref(), SIGNING_TIME)
                .first()
                .and_then(time)
                .unwrap_or_default(),
            matches: content.and_then(|content| info.matches(content, certificate)),
            ..signature_of(self.kind, certificate)
        });
        for countersigner in values(info.unsigned.as_ref(), COUNTERSIGNATURE) {
            self.add(found, &countersigner, Some(&info.signature), depth - 1);
        }
        for token in values(info.unsigned.as_ref(), SIGNATURE_TIMESTAMP) {
            // Some programs wrap the token in an octet string.
            let wrapped = Value::read(token.content()).filter(|_| token.encoded[0] == OCTET_STRING);
            let token = wrapped.unwrap_or(token);
            if add_envelope(found, &token, self, Some(&info.signature), depth - 1).is_none() {
                found.push(signature_of(SignatureKind::Timestamp, None));
            }
        }
    }
}
