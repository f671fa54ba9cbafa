//! Digests, and the check of a signature against a public key. None means that Faldone does not have
//! the algorithm, which is never taken for a mismatch.

use std::ops::RangeInclusive;

use p256::ecdsa::signature::hazmat::PrehashVerifier;
use rsa::{BoxedUint, Pkcs1v15Sign, Pss};
use sha2::Digest as _;
use sha3::Digest as _;
use x509_parser::asn1_rs::Oid;
use x509_parser::public_key::PublicKey;
use x509_parser::x509::SubjectPublicKeyInfo;

use super::ber::Value;

const RSA_PSS: &str = "1.2.840.113549.1.1.10";
const RSA: &str = "1.2.840.113549.1.1.1";
/// Older archives are full of short keys. Whether a key is strong enough is a matter of trust.
const RSA_BITS: RangeInclusive<usize> = 384..=16_384;
const DEFAULT_SALT_BYTES: usize = 20;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Digest {
    Md5,
    Sha1,
    Sha224,
    Sha256,
    Sha384,
    Sha512,
    Sha3_224,
    Sha3_256,
    Sha3_384,
    Sha3_512,
}

/// Each digest with its identifier, then that of its use with RSA.
#[rustfmt::skip]
const DIGESTS: [(Digest, &str, &str); 10] = [
    (Digest::Md5, "1.2.840.113549.2.5", "1.2.840.113549.1.1.4"),
    (Digest::Sha1, "1.3.14.3.2.26", "1.2.840.113549.1.1.5"),
    (Digest::Sha224, "2.16.840.1.101.3.4.2.4", "1.2.840.113549.1.1.14"),
    (Digest::Sha256, "2.16.840.1.101.3.4.2.1", "1.2.840.113549.1.1.11"),
    (Digest::Sha384, "2.16.840.1.101.3.4.2.2", "1.2.840.113549.1.1.12"),
    (Digest::Sha512, "2.16.840.1.101.3.4.2.3", "1.2.840.113549.1.1.13"),
    (Digest::Sha3_224, "2.16.840.1.101.3.4.2.7", "2.16.840.1.101.3.4.3.13"),
    (Digest::Sha3_256, "2.16.840.1.101.3.4.2.8", "2.16.840.1.101.3.4.3.14"),
    (Digest::Sha3_384, "2.16.840.1.101.3.4.2.9", "2.16.840.1.101.3.4.3.15"),
    (Digest::Sha3_512, "2.16.840.1.101.3.4.2.10", "2.16.840.1.101.3.4.3.16"),
];

impl Digest {
    pub fn named(algorithm: &Value) -> Option<Digest> {
        let identifier = algorithm.identifier()?;
        DIGESTS
            .iter()
            .find(|(_, own, _)| *own == identifier)
            .map(|row| row.0)
    }

    pub fn of(self, bytes: &[u8]) -> Vec<u8> {
        match self {
            Digest::Md5 => md5::Md5::digest(bytes).to_vec(),
            Digest::Sha1 => sha1::Sha1::digest(bytes).to_vec(),
            Digest::Sha224 => sha2::Sha224::digest(bytes).to_vec(),
            Digest::Sha256 => sha2::Sha256::digest(bytes).to_vec(),
            Digest::Sha384 => sha2::Sha384::digest(bytes).to_vec(),
            Digest::Sha512 => sha2::Sha512::digest(bytes).to_vec(),
            Digest::Sha3_224 => sha3::Sha3_224::digest(bytes).to_vec(),
            Digest::Sha3_256 => sha3::Sha3_256::digest(bytes).to_vec(),
            Digest::Sha3_384 => sha3::Sha3_384::digest(bytes).to_vec(),
            Digest::Sha3_512 => sha3::Sha3_512::digest(bytes).to_vec(),
        }
    }
}

/// What a signer states, each algorithm with its parameters.
pub(super) struct Signed<'a> {
    pub digest: &'a Value<'a>,
    pub algorithm: &'a Value<'a>,
    pub message: &'a [u8],
    pub signature: &'a [u8],
}

impl Signed<'_> {
    pub fn is_by(&self, key: &SubjectPublicKeyInfo) -> Option<bool> {
        let algorithm = self.algorithm.identifier()?;
        let with_rsa = DIGESTS
            .iter()
            .find(|(.., own)| *own == algorithm)
            .map(|row| row.0);
        if with_rsa.is_none() && ![RSA, RSA_PSS].contains(&algorithm.as_str()) {
            return self.ecdsa(key);
        }
        // A key that is only for PSS has another identifier, and the same content.
        let numbers = Value::read(&key.subject_public_key.data)?;
        let number = |position| {
            Some(BoxedUint::from_be_slice_vartime(without_leading_zeros(
                numbers.child(position)?.content(),
            )))
        };
        let key = rsa::PublicKey::new_with_size_limits(number(0)?, number(1)?, RSA_BITS).ok()?;
        if algorithm == RSA_PSS {
            return self.pss(&key);
        }
        // The algorithm may name another digest than the signer does, and programs differ on which counts.
        let digests = [with_rsa, Digest::named(self.digest)].into_iter().flatten();
        digests.filter_map(|digest| self.pkcs1(&key, digest)).max()
    }

    /// RFC 8017 requires the NULL after the digest's identifier.
    fn pkcs1(&self, key: &rsa::PublicKey, digest: Digest) -> Option<bool> {
        let hash = digest.of(self.message);
        let identifier: Oid = DIGESTS.iter().find(|row| row.0 == digest)?.1.parse().ok()?;
        let der = |tag: u8, content: &[u8]| [&[tag, content.len() as u8], content].concat();
        let algorithm = der(
            0x30,
            &[der(0x06, identifier.as_bytes()), der(0x05, &[])].concat(),
        );
        let info = der(0x30, &[algorithm, der(0x04, &hash)].concat());
        Some(
            key.verify(Pkcs1v15Sign::new_unprefixed(), &info, self.signature)
                .is_ok(),
        )
    }

    fn pss(&self, key: &rsa::PublicKey) -> Option<bool> {
        let parameters = self.algorithm.child(1)?;
        let parameter = |number| {
            parameters
                .children()
                .find(|one| one.is_tagged(number))?
                .child(0)
        };
        let digest = parameter(0).map_or(Some(Digest::Sha1), |named| Digest::named(&named))?;
        let of_mask =
            parameter(1).map_or(Some(Digest::Sha1), |mask| Digest::named(&mask.child(1)?))?;
        let salt = match parameter(2).as_ref().map(Value::content) {
            None => DEFAULT_SALT_BYTES,
            Some(&[low]) => usize::from(low),
            Some(&[high, low]) => usize::from(u16::from_be_bytes([high, low])),
            Some(_) => return None,
        };
        let (hash, signature) = (&digest.of(self.message), self.signature);
        let checked = match digest {
            _ if of_mask != digest => return None,
            Digest::Sha1 => key.verify(Pss::<sha1::Sha1>::new_with_salt(salt), hash, signature),
            Digest::Sha224 => key.verify(Pss::<sha2::Sha224>::new_with_salt(salt), hash, signature),
            Digest::Sha256 => key.verify(Pss::<sha2::Sha256>::new_with_salt(salt), hash, signature),
            Digest::Sha384 => key.verify(Pss::<sha2::Sha384>::new_with_salt(salt), hash, signature),
            Digest::Sha512 => key.verify(Pss::<sha2::Sha512>::new_with_salt(salt), hash, signature),
            _ => return None,
        };
        Some(checked.is_ok())
    }

    fn ecdsa(&self, key: &SubjectPublicKeyInfo) -> Option<bool> {
        let Ok(PublicKey::EC(point)) = key.parsed() else {
            return None;
        };
        let hash = Digest::named(self.digest)?.of(self.message);
        // The library refuses a digest that is much shorter than the curve. Zeros leave its value as it is.
        let padded =
            |bytes: usize| [vec![0; bytes.saturating_sub(hash.len())], hash.clone()].concat();
        macro_rules! on {
            ($curve:ident, $bytes:literal) => {{
                use $curve::ecdsa::{Signature, VerifyingKey};
                let key = VerifyingKey::from_sec1_bytes(point.data()).ok()?;
                let signature = Signature::from_der(self.signature)
                    .or_else(|_| Signature::from_slice(self.signature));
                Some(signature.is_ok_and(|own| key.verify_prehash(&padded($bytes), &own).is_ok()))
            }};
        }
        match key
            .algorithm
            .parameters
            .as_ref()?
            .as_oid()
            .ok()?
            .to_id_string()
            .as_str()
        {
            "1.2.840.10045.3.1.7" => on!(p256, 32),
            "1.3.132.0.34" => on!(p384, 48),
            "1.3.132.0.35" => on!(p521, 64),
            _ => None,
        }
    }
}

fn without_leading_zeros(number: &[u8]) -> &[u8] {
    &number[number.iter().take_while(|byte| **byte == 0).count()..]
}
