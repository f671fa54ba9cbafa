//! Signatures and timestamps made by OpenSSL, with keys that last one test.

use std::fs;
use std::process::Command;

use tempfile::TempDir;

pub struct Signer(TempDir);

impl Signer {
    pub fn new(name: &str) -> Signer {
        Signer::with_key(name, "rsa:2048")
    }

    pub fn with_key(name: &str, key: &str) -> Signer {
        let signer = Signer(tempfile::tempdir().unwrap());
        signer.openssl(&format!(
            "req -x509 -newkey {key} -nodes -subj /CN={name} -addext extendedKeyUsage=critical,timeStamping -keyout key -out cert"
        ));
        signer
    }

    fn openssl(&self, line: &str) -> Vec<u8> {
        let output = Command::new("openssl")
            .current_dir(&self.0)
            .args(line.split_whitespace())
            .output()
            .unwrap();
        assert!(
            output.status.success(),
            "{line}: {}",
            String::from_utf8_lossy(&output.stderr)
        );
        output.stdout
    }

    /// Detached and in DER, unless `flags` say otherwise.
    pub fn sign(&self, content: &[u8], flags: &str) -> Vec<u8> {
        fs::write(self.0.path().join("content"), content).unwrap();
        self.openssl(&format!(
            "cms -sign -cades -binary -outform DER -in content -signer cert -inkey key {flags}"
        ))
    }

    /// The flags that make this a second signer of another's envelope.
    pub fn as_cosigner(&self) -> String {
        format!("-signer {0}/cert -inkey {0}/key", self.0.path().display())
    }

    pub fn certificate(&self) -> Vec<u8> {
        self.openssl("x509 -in cert -outform DER")
    }

    pub fn timestamp(&self, content: &[u8]) -> Vec<u8> {
        let settings = "[tsa]\ndefault_tsa=t\n[t]\nserial=serial\nsigner_digest=sha256\ndigests=sha256\ndefault_policy=1.2.3\n";
        fs::write(self.0.path().join("conf"), settings).unwrap();
        fs::write(self.0.path().join("content"), content).unwrap();
        self.openssl("ts -query -data content -sha256 -cert -out query");
        self.openssl("ts -reply -config conf -queryfile query -signer cert -inkey key")
    }

    /// The signed part of a timestamp, without the reply around it.
    pub fn token(&self, content: &[u8]) -> Vec<u8> {
        fs::write(self.0.path().join("reply"), self.timestamp(content)).unwrap();
        self.openssl("ts -reply -in reply -token_out")
    }

    /// OpenSSL's own verdict on an envelope, whoever signed it.
    pub fn finds_intact(&self, envelope: &[u8]) -> bool {
        fs::write(self.0.path().join("envelope"), envelope).unwrap();
        let mut verify = Command::new("openssl");
        verify
            .current_dir(&self.0)
            .args("cms -verify -noverify -binary -inform DER -in envelope".split(' '));
        verify.output().unwrap().status.success()
    }

    /// Not a PDF that a reader would show as signed, but laid out as one: two ranges around a signature.
    pub fn sign_pdf(&self, pdf: &[u8]) -> Vec<u8> {
        Signer::embed(pdf, "", |covered| self.sign(covered, ""))
    }

    /// Likewise, with these further entries, around whatever envelope `seal` makes of the two ranges.
    pub fn embed(pdf: &[u8], entries: &str, seal: impl Fn(&[u8]) -> Vec<u8>) -> Vec<u8> {
        let (room, tail) = (6000, b" >> endobj\n%%EOF\n");
        let head = |at: usize| {
            [
                pdf,
                format!(
                    "99 0 obj << {entries} /ByteRange [0 {at:8} {:8} {}] /Contents ",
                    at + room + 2,
                    tail.len()
                )
                .as_bytes(),
            ]
            .concat()
        };
        let head = head(head(0).len());
        let signature = hex::encode(seal(&[&head[..], tail].concat()));
        [&head[..], format!("<{signature:0<room$}>").as_bytes(), tail].concat()
    }
}
