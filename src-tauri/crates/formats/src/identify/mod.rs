//! What a file is, judged by its content. Formats have ParER's upper-case names.

mod cms;
mod container;
mod text;

use std::io::{self, Read, Seek, SeekFrom};

pub(crate) use cms::{envelopes, timestamp_token};

pub const UNKNOWN: &str = "UNKNOWN";

/// How much of a file's beginning is held in memory.
const HEAD_BYTES: u64 = 64 * 1024;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Identity {
    /// Such as `PDF`, `XML.P7M` or [`UNKNOWN`].
    pub format: String,
    /// A signature is present. Nothing is said about its validity.
    pub signed: bool,
}

/// Identifies the whole of `reader`, leaving its position undefined.
/// `file_name` only decides between formats that look alike.
pub fn identify(reader: &mut (impl Read + Seek), file_name: &str) -> io::Result<Identity> {
    let mut head = Vec::new();
    reader.seek(SeekFrom::Start(0))?;
    reader.take(HEAD_BYTES).read_to_end(&mut head)?;
    let extensions = extensions(file_name);
    let extension = extensions
        .iter()
        .rfind(|extension| *extension != "P7M")
        .map_or("", String::as_str);

    if timestamp_token(&head).is_some() || cms::is_timestamped_data(&head) {
        let format = if cms::is_timestamped_data(&head) {
            "TSD"
        } else {
            "TSR"
        }
        .to_owned();
        return Ok(Identity {
            format,
            signed: false,
        });
    }
    if let Some(content) = cms::innermost_content(&head) {
        let format = match format_of(&content, extension).as_str() {
            UNKNOWN => "P7M".to_owned(),
            inner => format!("{inner}.P7M"),
        };
        return Ok(Identity {
            format,
            signed: true,
        });
    }
    let format = if container::is_zip(&head) {
        container::zip_format(reader, &head).to_owned()
    } else {
        format_of(&head, extension)
    };
    let signed = match format.as_str() {
        "PDF" => has_all(reader, &[b"/ByteRange", b"/Contents"])?,
        "XML" => has_all(
            reader,
            &[b"http://www.w3.org/2000/09/xmldsig#", b"SignatureValue"],
        )?,
        _ => false,
    };
    Ok(Identity { format, signed })
}

/// What is inside a CMS envelope, or several nested ones. None if `file` is not an envelope.
pub fn signed_content(file: &[u8]) -> Option<Vec<u8>> {
    cms::innermost_content(file)
}

/// False only when the name promises a different format from the one found.
pub fn extension_agrees(format: &str, file_name: &str) -> bool {
    let format = format.to_ascii_uppercase();
    let extensions = extensions(file_name);
    let Some(extension) = extensions.last() else {
        return true;
    };
    if format == UNKNOWN {
        return true;
    }
    match format.strip_suffix(".P7M") {
        Some(inner) => {
            // In `atto.rev2.p7m` the middle part is no promise; in `atto.doc.p7m` it is.
            let promised = extensions.iter().rfind(|extension| *extension != "P7M");
            let promised = promised.filter(|promised| {
                SYNONYMS
                    .iter()
                    .any(|(_, names)| names.contains(&promised.as_str()))
            });
            extension == "P7M" && promised.is_none_or(|promised| is_name_for(inner, promised))
        }
        None => is_name_for(&format, extension),
    }
}

/// The extensions under which a format is commonly found.
const SYNONYMS: &[(&str, &[&str])] = &[
    ("PDF", &["PDF"]),
    (
        "XML",
        &[
            "XML", "XSD", "XSL", "XSLT", "XBRL", "GML", "KML", "SVG", "WSDL", "RDF",
        ],
    ),
    ("XSLT", &["XSLT", "XSL", "XML"]),
    ("HTML", &["HTML", "HTM", "XHTML"]),
    (
        "TXT",
        &[
            "TXT", "TEXT", "LOG", "MD", "CSV", "TSV", "DAT", "JSON", "INI", "ASC",
        ],
    ),
    ("CSV", &["CSV", "TSV", "TXT"]),
    ("EML", &["EML", "MHT"]),
    ("RTF", &["RTF"]),
    ("TSR", &["TSR", "TST"]),
    ("JPG", &["JPG", "JPEG", "JPE", "JFIF"]),
    ("PNG", &["PNG"]),
    ("TIFF", &["TIFF", "TIF"]),
    ("DOC", &["DOC", "DOT"]),
    ("XLS", &["XLS", "XLT"]),
    ("PPT", &["PPT", "PPS"]),
    ("DOCX", &["DOCX", "DOCM", "DOTX"]),
    ("XLSX", &["XLSX", "XLSM", "XLTX"]),
    ("PPTX", &["PPTX", "PPTM", "PPSX"]),
    ("ODT", &["ODT", "OTT"]),
    ("ODS", &["ODS", "OTS"]),
    ("ODP", &["ODP", "OTP"]),
    ("ZIP", &["ZIP"]),
    ("P7M", &["P7M", "P7S", "TSD", "TSR"]),
];

fn is_name_for(format: &str, extension: &str) -> bool {
    format == extension
        || SYNONYMS
            .iter()
            .any(|(name, names)| *name == format && names.contains(&extension))
}

/// The extensions that end a name, in upper case. `Det. n. 5` and `prot.2025` have none.
fn extensions(file_name: &str) -> Vec<String> {
    let is_extension = |part: &&str| {
        part.len() <= 5
            && part.chars().all(|c| c.is_ascii_alphanumeric())
            && part.chars().any(|c| c.is_ascii_alphabetic())
    };
    let after_stem = file_name.split_once('.').map_or("", |(_, rest)| rest);
    let mut found: Vec<String> = after_stem
        .rsplit('.')
        .take_while(is_extension)
        .map(str::to_ascii_uppercase)
        .collect();
    found.reverse();
    found
}

/// The format of content of which only the beginning is at hand.
fn format_of(head: &[u8], extension: &str) -> String {
    if container::is_zip(head) {
        return container::zip_format_from_head(head).to_owned();
    }
    if container::is_compound(head) {
        return container::compound_format(head, extension).to_owned();
    }
    if head.starts_with(b"%PDF-") {
        return "PDF".to_owned();
    }
    // Text goes first: several binary signatures are just two letters.
    if let Some(format) = text::format_of(head, extension) {
        return format.to_owned();
    }
    match infer::get(head).map(|kind| kind.extension()) {
        Some("tif") => "TIFF".to_owned(),
        Some(extension) => extension.to_ascii_uppercase(),
        // Readers tolerate some bytes before a PDF's header, and producers rely on it.
        None if contains(&head[..head.len().min(1024)], b"%PDF-") => "PDF".to_owned(),
        None => UNKNOWN.to_owned(),
    }
}

fn contains(bytes: &[u8], needle: &[u8]) -> bool {
    memchr::memmem::find(bytes, needle).is_some()
}

/// Whether every needle occurs somewhere in the file, which is read in pieces.
fn has_all(reader: &mut (impl Read + Seek), needles: &[&[u8]]) -> io::Result<bool> {
    let overlap = needles.iter().map(|needle| needle.len()).max().unwrap_or(0);
    let mut missing = needles.to_vec();
    let mut window = Vec::new();
    reader.seek(SeekFrom::Start(0))?;
    while !missing.is_empty() {
        if reader.take(HEAD_BYTES).read_to_end(&mut window)? == 0 {
            return Ok(false);
        }
        missing.retain(|needle| !contains(&window, needle));
        window.drain(..window.len().saturating_sub(overlap));
    }
    Ok(true)
}
