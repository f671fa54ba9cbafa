//! Checks a package when its index arrives, and answers by mail.
//!
//! What a rapporto says comes from Aruba's guides. Its element names, the mail and the
//! distribution package are our invention, and say so.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use faldone_formats::digest::{copy_hashed, sha256_hex};
use faldone_formats::file_name::portable;
use faldone_formats::xml::{self, Element};
use zip::write::SimpleFileOptions;

use super::{downloads_dir, mail_dir};

const NOTICE: &str =
    "Documento di prova di Faldone, senza valore legale. Non riproduce il formato di Aruba.";
const FILE_PARTS: [&str; 6] = [
    "docid",
    "filename",
    "mimetype",
    "closingDate",
    "hash",
    "metadata",
];

pub(super) fn take_in(dir: &Path, index: &Path) -> io::Result<()> {
    let folder = index.parent().unwrap_or(dir);
    let root = xml::parse(&fs::read(index)?).unwrap_or_else(|_| Element::new(""));
    let id = root.text_at("pdvid");
    let name = portable(&index.file_stem().unwrap_or_default().to_string_lossy());
    let files = root.all("files/file");
    let checked: Result<Vec<Element>, String> = match (root.name.as_str(), root.child("docClass")) {
        ("PDV", Some(class))
            if !id.is_empty()
                && !files.is_empty()
                && !class.text().is_empty()
                && class.attribute("namespace").is_some() =>
        {
            files.iter().map(|file| check_file(folder, file)).collect()
        }
        _ => Err("L’indice non è un IPdV completo".to_owned()),
    };
    let report = Element::new("RapportoDiProva")
        .field("Avvertenza", NOTICE)
        .field("IdPacchettoIndice", &id)
        .field("IdPacchettoConservatore", their_id("PDV", &id))
        .field("DataRicezione", format!("{:.0}", jiff::Timestamp::now()));
    let report = match &checked {
        Ok(documents) => report
            .field("Esito", "Preso in carico")
            .with_all(documents.iter().cloned()),
        Err(reason) => report.field("Esito", "Rifiutato").field("Motivo", reason),
    };
    let report = report.to_utf8();
    if checked.is_ok() {
        let mut zip = zip::ZipWriter::new(File::create(
            downloads_dir(dir).join(format!("PdD-{name}.zip")),
        )?);
        let names = files
            .iter()
            .map(|file| file.text_at("filename"))
            .chain([format!("{name}.xml")]);
        for name in names {
            zip.start_file(&name, SimpleFileOptions::default().large_file(true))?;
            io::copy(&mut File::open(folder.join(&name))?, &mut zip)?;
        }
        zip.start_file("rapporto-di-prova", SimpleFileOptions::default())?;
        zip.write_all(report.as_bytes())?;
        zip.finish()?;
    }
    fs::write(mail_dir(dir).join(format!("{name}.eml")), mail(&report))
}

fn their_id(kind: &str, ours: &str) -> String {
    format!(
        "PROVA-{kind}-{}",
        sha256_hex(ours.as_bytes())[..8].to_uppercase()
    )
}

fn check_file(folder: &Path, file: &Element) -> Result<Element, String> {
    let name = file.text_at("filename");
    let is_whole = file.elements().map(Element::local_name).eq(FILE_PARTS)
        && FILE_PARTS[..4]
            .iter()
            .all(|part| !file.text_at(part).is_empty())
        && file.at("metadata/mandatory").is_some();
    if !is_whole || portable(&name) != name {
        return Err(format!("La voce di {name} non è valida"));
    }
    let hashed = File::open(folder.join(&name))
        .and_then(|mut content| copy_hashed(&mut content, &mut io::sink()));
    let (_, sha256) = hashed.map_err(|_| format!("Manca il file {name}"))?;
    let digest = BASE64_STANDARD.encode(hex::decode(&sha256).unwrap_or_default());
    if file.text_at("hash/value") != digest
        || file
            .child("hash")
            .and_then(|hash| hash.attribute("algorithm"))
            != Some("SHA-256")
    {
        return Err(format!("L'impronta di {name} non corrisponde"));
    }
    Ok(Element::new("Documento")
        .field("IdDocumentoIndice", file.text_at("docid"))
        .field(
            "IdDocumentoConservatore",
            their_id("DOC", &file.text_at("docid")),
        )
        .field("Impronta", digest)
        .field("Esito", "Accettato"))
}

fn mail(report: &str) -> String {
    let encoded = BASE64_STANDARD.encode(report).into_bytes();
    let lines: Vec<_> = encoded.chunks(76).map(String::from_utf8_lossy).collect();
    [
        "From: conservazione@aruba-di-prova.example",
        "To: protocollo@pec.comune.example",
        "Subject: Rapporto di versamento di prova",
        "MIME-Version: 1.0",
        "Content-Type: multipart/mixed; boundary=parte",
        "",
        "--parte",
        "Content-Type: text/plain; charset=us-ascii",
        "",
        NOTICE,
        "--parte",
        "Content-Type: application/xml; name=rapporto.xml",
        "Content-Transfer-Encoding: base64",
        "",
        &lines.join("\r\n"),
        "--parte--",
        "",
    ]
    .join("\r\n")
}
