//! Runs the practice conservators in the foreground.

use std::path::Path;

use faldone_archive::practice;
use faldone_model::{Message, Result};
use serde_json::json;

use crate::console::{Console, Exit};

pub fn run(dir: &Path, port: u16, console: &Console) -> Result<Exit> {
    let server = practice::serve(dir, port)?;
    let aruba = practice::serve_aruba(&dir.join("aruba"))?;
    let legaldoc = practice::serve_legaldoc(&dir.join("legaldoc"))?;
    let dax = practice::serve_dax(&dir.join("dax"))?;
    let (address, certificate) = (
        aruba.address().to_string(),
        aruba.certificate().display().to_string(),
    );
    console.result(
        &json!({ "parer": server.url(), "aruba": address, "arubaCertificate": certificate, "legaldoc": legaldoc.url(),
        "dax": dax.url(), "daxSftp": dax.sftp_address().to_string(), "daxHostKey": dax.fingerprint() }),
    );
    console.line(
        console.say(
            &Message::new("cli-sandbox-aruba")
                .with("address", address)
                .with("path", certificate),
        ),
    );
    console.line(console.say(&Message::new("cli-sandbox-legaldoc").with("url", legaldoc.url())));
    console.line(
        console.say(
            &Message::new("cli-sandbox-dax")
                .with("url", dax.url())
                .with("address", dax.sftp_address()),
        ),
    );
    console.line(console.say(&Message::new("cli-sandbox").with("url", server.url())));
    loop {
        std::thread::park();
    }
}
