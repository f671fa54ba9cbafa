//! A CMS envelope signed with a throwaway key. It proves nothing, and its signer's name says so.

use rcgen::{CertificateParams, DistinguishedName, DnType, KeyPair, SerialNumber, SigningKey};
use sha2::{Digest, Sha256};

const SIGNER: &str = "LegalDoc di prova - nessun valore legale";
const SERIAL: [u8; 1] = [1];

const SEQUENCE: u8 = 0x30;
const SET: u8 = 0x31;
const INTEGER: u8 = 0x02;
const OCTETS: u8 = 0x04;
const UTF8: u8 = 0x0c;
const FIRST_OPTION: u8 = 0xa0;

const DATA: &[u8] = b"\x06\x09\x2a\x86\x48\x86\xf7\x0d\x01\x07\x01";
const SIGNED_DATA: &[u8] = b"\x06\x09\x2a\x86\x48\x86\xf7\x0d\x01\x07\x02";
const CONTENT_TYPE: &[u8] = b"\x06\x09\x2a\x86\x48\x86\xf7\x0d\x01\x09\x03";
const MESSAGE_DIGEST: &[u8] = b"\x06\x09\x2a\x86\x48\x86\xf7\x0d\x01\x09\x04";
const SHA256: &[u8] = b"\x06\x09\x60\x86\x48\x01\x65\x03\x04\x02\x01";
const ECDSA_SHA256: &[u8] = b"\x06\x08\x2a\x86\x48\xce\x3d\x04\x03\x02";
const COMMON_NAME: &[u8] = b"\x06\x03\x55\x04\x03";

fn der(tag: u8, parts: &[&[u8]]) -> Vec<u8> {
    let content = parts.concat();
    let length = content.len().to_be_bytes();
    let digits = &length[length.iter().take_while(|byte| **byte == 0).count()..];
    let length = match content.len() {
        short @ ..0x80 => vec![short as u8],
        _ => [&[0x80 | digits.len() as u8], digits].concat(),
    };
    [&[tag], &length[..], &content].concat()
}

pub(super) struct Signer {
    key: KeyPair,
    certificate: Vec<u8>,
}

impl Signer {
    pub fn new() -> Result<Signer, rcgen::Error> {
        let (key, mut params) = (
            KeyPair::generate_for(&rcgen::PKCS_ECDSA_P256_SHA256)?,
            CertificateParams::default(),
        );
        params.distinguished_name = DistinguishedName::new();
        params.distinguished_name.push(DnType::CommonName, SIGNER);
        params.serial_number = Some(SerialNumber::from_slice(&SERIAL));
        let certificate = params.self_signed(&key)?.der().to_vec();
        Ok(Signer { key, certificate })
    }

    pub fn wrap(&self, content: &[u8]) -> Result<Vec<u8>, rcgen::Error> {
        let attribute = |name: &[u8], value: &[u8]| der(SEQUENCE, &[name, &der(SET, &[value])]);
        let digest = der(OCTETS, &[&Sha256::digest(content)]);
        let attributes = [
            attribute(CONTENT_TYPE, DATA),
            attribute(MESSAGE_DIGEST, &digest),
        ]
        .concat();
        let name = der(SEQUENCE, &[COMMON_NAME, &der(UTF8, &[SIGNER.as_bytes()])]);
        let issuer = der(SEQUENCE, &[&der(SET, &[&name])]);
        let (version, algorithm) = (der(INTEGER, &[&[1]]), der(SEQUENCE, &[SHA256]));
        let signer = der(
            SEQUENCE,
            &[
                &version,
                &der(SEQUENCE, &[&issuer, &der(INTEGER, &[&SERIAL])]),
                &algorithm,
                &der(FIRST_OPTION, &[&attributes]),
                &der(SEQUENCE, &[ECDSA_SHA256]),
                &der(OCTETS, &[&self.key.sign(&der(SET, &[&attributes]))?]),
            ],
        );
        let signed = der(
            SEQUENCE,
            &[
                &version,
                &der(SET, &[&algorithm]),
                &der(
                    SEQUENCE,
                    &[DATA, &der(FIRST_OPTION, &[&der(OCTETS, &[content])])],
                ),
                &der(FIRST_OPTION, &[&self.certificate]),
                &der(SET, &[&signer]),
            ],
        );
        Ok(der(
            SEQUENCE,
            &[SIGNED_DATA, &der(FIRST_OPTION, &[&signed])],
        ))
    }
}
