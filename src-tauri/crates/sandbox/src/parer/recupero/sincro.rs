//! UNI SInCRO indexes, with what their schemas require and nothing more.

use std::io;
use std::path::PathBuf;

use faldone_formats::xml::Element;
use sha1::{Digest, Sha1};

const AGENT: &str = "ParER di prova";
const OF_2020: &str = "http://www.uni.com/U3011/sincro-v2/";
const OF_2010: &str = "http://www.uni.com/U3011/sincro/";

pub(super) struct Listed {
    pub urn: String,
    /// In the ZIP.
    pub name: String,
    /// In the store.
    pub path: PathBuf,
    pub sha256: String,
}

fn id(urn: &str) -> Element {
    Element::leaf("ID", urn).attr("sincro:scheme", "local")
}

fn opening(root: &str, namespace: &str, urn: &str) -> Element {
    let application = Element::new("CreatingApplication")
        .field("Name", AGENT)
        .field("Version", "1")
        .field("Producer", "Faldone");
    Element::new(root)
        .attr("xmlns", namespace)
        .attr("xmlns:sincro", namespace)
        .with(
            Element::new("SelfDescription")
                .with(id(urn))
                .with(application),
        )
}

fn agent(name: &str) -> Element {
    Element::new(name).with(Element::new("AgentName").field("FormalName", AGENT))
}

/// `metadata` is the file that describes a fascicolo, which no group lists.
pub(super) fn of_2020(
    urn: &str,
    listed: &[Listed],
    metadata: Option<&Listed>,
    now: &str,
) -> String {
    let described = |name: &str, file: &Listed| {
        let hash = Element::leaf("Hash", &file.sha256)
            .attr("sincro:canonicalXML", "false")
            .attr(
                "sincro:hashFunction",
                if file.sha256.is_empty() {
                    "Non Definito"
                } else {
                    "SHA-256"
                },
            );
        Element::new(name)
            .attr("sincro:encoding", "binary")
            .attr("sincro:format", "application/octet-stream")
            .with(id(&file.urn))
            .field("Path", format!("/{}", file.name))
            .with(hash)
    };
    let files = listed.iter().map(|file| described("File", file));
    let metadata = metadata.map(|file| {
        Element::new("MoreInfo")
            .attr("sincro:xmlSchema", "prova.xsd")
            .with(described("ExternalMetadata", file))
    });
    let agent = |name: &str| {
        agent(name)
            .attr("sincro:agentType", "legal person")
            .field("RelevantDocument", "Nessuno")
    };
    let time = Element::leaf("TimeInfo", now).attr("sincro:attachedTimeStamp", "false");
    let process = Element::new("Process")
        .with(agent("Submitter"))
        .with(agent("Holder").attr("sincro:holderRole", "soggetto produttore"))
        .with(agent("AuthorizedSigner"))
        .with(Element::new("TimeReference").with(time));
    opening("PIndex", OF_2020, urn)
        .attr("sincro:language", "it")
        .attr(
            "sincro:uri",
            "http://www.uni.com/U3011/sincro-v2/PIndex.xsd",
        )
        .attr("sincro:sincroVersion", "2.0")
        .with(Element::new("PVolume").with(id(urn)).with_all(metadata))
        .with(Element::new("FileGroup").with(id(urn)).with_all(files))
        .with(process)
        .to_utf8()
}

/// With SHA-1 and no paths, like the one published index of this edition.
pub(super) fn of_2010(urn: &str, listed: &[Listed], now: &str) -> io::Result<String> {
    let mut group = Element::new("FileGroup");
    for file in listed {
        let hash = Element::leaf(
            "Hash",
            hex::encode(Sha1::digest(std::fs::read(&file.path)?)),
        )
        .attr("sincro:function", "SHA-1");
        group = group.with(
            Element::new("File")
                .attr("sincro:format", "application/octet-stream")
                .with(id(&file.urn))
                .with(hash),
        );
    }
    let process = Element::new("Process")
        .with(
            agent("Agent")
                .attr("sincro:type", "organization")
                .attr("sincro:role", "PreservationManager"),
        )
        .with(Element::new("TimeReference").field("TimeInfo", now));
    Ok(opening("IdC", OF_2010, urn)
        .with(Element::new("VdC").with(id(urn)))
        .with(group)
        .with(process)
        .to_utf8())
}
