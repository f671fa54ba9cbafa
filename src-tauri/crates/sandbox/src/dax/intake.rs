//! What the practice DAX checks. Names, digests and required values follow the Region's sheet;
//! refusing a month or a fascicolo that it already holds is our invention.

use std::fs::{self, File};
use std::io::{self, Cursor, Read};
use std::path::Path;

use faldone_formats::digest::sha256_hex;
use faldone_formats::identify::identify;
use faldone_formats::xml::{self, Element};
use regex::Regex;

use super::mail_dir;
use super::report::{self, Item, Refusal, Sender};

const NAMESPACE: &str = "urn:IRIS:SIPManifest.xsd";
const YEAR: &str = "LUL_ANNO_PERIODO_PAGA";
const MONTH: &str = "LUL_MESE_PERIODO_PAGA";
const REQUIRED: [(&str, &str); 8] = [
    ("Intitolazione", "."),
    ("LUL_SOGG_REGISTRA_COGNOME", "."),
    ("LUL_SOGG_REGISTRA_NOME", "."),
    ("LUL_MOD_FORMAZIONE", "^[a-d]$"),
    ("NroReg_PG", "^[0-9]+$"),
    ("AnnoReg_PG", "^[0-9]{4}$"),
    (YEAR, "^[0-9]{4}$"),
    (MONTH, "^(0[1-9]|1[0-2])$"),
];

fn matches(pattern: &str, text: &str) -> bool {
    Regex::new(pattern).is_ok_and(|pattern| pattern.is_match(text))
}

/// Only an attribute that has a prefix is in the namespace.
fn qualified(element: &Element, name: &str) -> String {
    let found = element
        .attributes
        .iter()
        .find(|(key, _)| key.split_once(':').is_some_and(|(_, local)| local == name));
    found.map(|(_, value)| value.clone()).unwrap_or_default()
}

fn document(bytes: &[u8], root: &str) -> Option<Element> {
    let is_expected = |found: &Element| {
        found.local_name() == root && found.attributes.iter().any(|(_, value)| value == NAMESPACE)
    };
    xml::parse(bytes).ok().filter(is_expected)
}

fn value(attributes: &[&Element], name: &str) -> String {
    let found = attributes
        .iter()
        .find(|one| qualified(one, "NomeAttributo") == name);
    found
        .map(|one| one.text_at("ValoreSemplice"))
        .unwrap_or_default()
}

fn register(dir: &Path, what: &str) -> std::path::PathBuf {
    dir.join("registro").join(sha256_hex(what.as_bytes()))
}

/// False if it was there already.
fn enter(dir: &Path, what: &str) -> bool {
    fs::create_dir_all(dir.join("registro")).is_ok()
        && File::create_new(register(dir, what)).is_ok()
}

fn check_book(
    dir: &Path,
    content: &[u8],
    attributes: &[&Element],
    needed: &[(&str, &str)],
    version: &str,
) -> Result<(), Refusal> {
    if let Some((name, _)) = needed
        .iter()
        .find(|(name, pattern)| !matches(pattern, &value(attributes, name)))
    {
        return Err((
            "METADATO",
            format!("Il metadato {name} manca o non è valido"),
        ));
    }
    if !identify(&mut Cursor::new(content), "").is_ok_and(|found| found.format.starts_with("PDF")) {
        return Err(("FORMATO", "Il documento non è un PDF".to_owned()));
    }
    let period = format!("{}/{}", value(attributes, MONTH), value(attributes, YEAR));
    match enter(dir, &format!("{period} {version}")) {
        true => Ok(()),
        false => Err((
            "DOPPIO",
            format!("Il Libro Unico del Lavoro di {period} è già in conservazione"),
        )),
    }
}

/// Once a metadata file is whole: judges the pair, mails the report, and deletes both.
pub(super) fn take_from_folder(dir: &Path, written: &Path) -> io::Result<()> {
    let name = written.file_name().unwrap_or_default().to_string_lossy();
    let stem = name
        .strip_prefix("METADATI_")
        .and_then(|rest| rest.strip_suffix(".xml"));
    let Some(stem) = stem.filter(|stem| matches(r"^[\w-]{1,16}\.[A-Za-z0-9]+\.LUL\.LUL$", stem))
    else {
        return Ok(());
    };
    let metadata = document(&fs::read(written)?, "ArchiviationObjectMetadata");
    let attributes = metadata
        .as_ref()
        .map(|root| root.all("ValoriAttributo"))
        .unwrap_or_default();
    let mut names = ["pdf", "p7m"]
        .into_iter()
        .map(|extension| format!("{stem}.{extension}"));
    let outcome = match names.find(|name| written.with_file_name(name).is_file()) {
        None => Err(("FILE", "Nella cartella manca il documento".to_owned())),
        Some(name) => {
            let path = written.with_file_name(&name);
            let refusal = check_book(dir, &fs::read(&path)?, &attributes, &REQUIRED, "1.0").err();
            fs::remove_file(path)?;
            Ok(vec![Item {
                id: format!("PROVA-SD-{}", &report::new_id()[..8]),
                is_record: true,
                documents: vec![name],
                refusal,
            }])
        }
    };
    let sender = Sender {
        package: format!("PROVA-SIP-{}", &report::new_id()[..8]),
        code: stem.split('.').next().unwrap_or_default().to_owned(),
        name: "Ente di prova".to_owned(),
        application: "Cartella del DAX di prova".to_owned(),
        label: value(&attributes, "Intitolazione"),
    };
    let mail = report::mail(stem, &report::write(&sender, &report::new_id(), &outcome));
    fs::write(mail_dir(dir).join(format!("METADATI_{stem}.eml")), mail)?;
    fs::remove_file(written)
}

fn entry(zip: &[u8], name: &str) -> Option<Vec<u8>> {
    let mut archive = zip::ZipArchive::new(Cursor::new(zip)).ok()?;
    let mut bytes = Vec::new();
    archive.by_name(name).ok()?.read_to_end(&mut bytes).ok()?;
    Some(bytes)
}

/// The report on a ZIP that the service received.
pub(super) fn judge_package(dir: &Path, zip: &[u8], registered: &str) -> String {
    let manifest = entry(zip, "SIPManifest.xml").and_then(|bytes| document(&bytes, "SIP"));
    let manifest = manifest.unwrap_or_else(|| Element::new("SIP"));
    let of = |path: &str, name: &str| {
        let found = manifest.at(path).map(|element| qualified(element, name));
        found
            .filter(|value| !value.is_empty())
            .unwrap_or_else(|| "ignoto".to_owned())
    };
    let sender = Sender {
        package: of("SelfDescription", "Id"),
        code: of("SelfDescription/Produttore", "CodiceAOO"),
        name: manifest.text_at("SelfDescription/Produttore/Intestazione"),
        application: of("SelfDescription/CreatoDaApplicazione", "nome"),
        label: manifest.text_at("SelfDescription/Label"),
    };
    let items = manifest.all("Contenuti/Item").into_iter().map(|item| {
        let (id, record) = (qualified(item, "Id"), item.child("SDStdInfo"));
        let refusal = match record {
            Some(record) => check_record(dir, zip, record).err(),
            None => (!enter(dir, &id)).then(|| {
                (
                    "DOPPIO",
                    format!("Il fascicolo {id} è già in conservazione"),
                )
            }),
        };
        let documents = item.all("SDStdInfo/DigDocs").into_iter();
        Item {
            documents: documents.map(|one| qualified(one, "Id")).collect(),
            is_record: record.is_some(),
            id,
            refusal,
        }
    });
    let outcome = match qualified(&manifest, "SIPver") == "2.0"
        && manifest.at("Contenuti/Item/SDStdInfo").is_some()
    {
        true => Ok(items.collect()),
        false => Err((
            "MANIFEST",
            "Manca un SIPManifest 2.0 con una scheda documentale".to_owned(),
        )),
    };
    report::write(&sender, registered, &outcome)
}

fn check_record(dir: &Path, zip: &[u8], record: &Element) -> Result<(), Refusal> {
    if record.at("Soggetti/Ruolo/Autore").is_none() {
        return Err(("AUTORE", "Manca un soggetto con il ruolo Autore".to_owned()));
    }
    if let Some(holder) = record.at("UACorrelate/UA/Id").map(Element::text)
        && !register(dir, &holder).exists()
    {
        return Err((
            "FASCICOLO",
            format!("Il fascicolo {holder} non è in conservazione"),
        ));
    }
    let mut main = None;
    for one in record.all("DigDocs") {
        let [path, hash] = ["Path", "Hash"]
            .map(|name| one.text_at(&format!("ComponentiDigitali/FilePrincipale/{name}")));
        let content = entry(zip, &path).filter(|content| sha256_hex(content) == hash);
        let content = content.ok_or_else(|| {
            (
                "IMPRONTA",
                format!("Il file {path} manca o ha un’altra impronta"),
            )
        })?;
        if qualified(one, "RelVsSD") == "P" {
            main = Some((one, content));
        }
    }
    let (main, content) = main.ok_or(("FILE", "Manca il documento principale".to_owned()))?;
    let version = qualified(main, "VersioneDelDocumento");
    check_book(
        dir,
        &content,
        &main.all("AttributoCustom"),
        &REQUIRED[6..],
        &version,
    )
}
