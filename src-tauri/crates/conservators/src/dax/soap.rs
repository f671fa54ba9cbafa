//! SOAP 1.1 messages, with their binary content inline or attached (MTOM).

use std::io::{self, Read, Write};

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use base64::write::EncoderWriter;
use faldone_formats::xml::{self, Element};
use mail_parser::{Encoding, MessageParser, MimeHeaders};

const XML: &str = "text/xml;charset=utf-8";
const ATTACHMENT: &str = "sip@faldone";

/// One of DAX's services. They are named from the server's side: it receives what we submit.
pub(super) struct Operation {
    pub service: &'static str,
    namespace: &'static str,
    name: &'static str,
    parameters: &'static str,
}

pub(super) const SUBMIT: Operation = Operation {
    service: "WSCoreReceiveSipService",
    namespace: "http://sip.receive.core.iris.eng.it",
    name: "receiveSip",
    parameters: "sipReceive",
};
pub(super) const POLL: Operation = Operation {
    service: "WSCoreEsitoSipService",
    namespace: "http://sip.esito.core.iris.eng.it",
    name: "esitoSip",
    parameters: "sipEsito",
};
pub(super) const DOWNLOAD: Operation = Operation {
    service: "WSCoreSendSipService",
    namespace: "http://sip.send.core.iris.eng.it",
    name: "sendSip",
    parameters: "sipSend",
};

impl Operation {
    fn envelope(&self, fields: &[(&str, &str)], attachment: Option<Element>) -> String {
        let leaves = fields
            .iter()
            .map(|(name, value)| Element::leaf(*name, *value));
        let call = Element::new(format!("t:{}", self.name))
            .attr("xmlns:t", self.namespace)
            .with(Element::new(format!("t:{}", self.parameters)).with_all(leaves))
            .with_all(attachment.map(|dh| Element::new("arg1").with(dh)));
        Element::new("s:Envelope")
            .attr("xmlns:s", "http://schemas.xmlsoap.org/soap/envelope/")
            .with(Element::new("s:Body").with(call))
            .to_compact()
    }

    /// A request about one package, and its content type.
    pub fn about(&self, id: &str) -> (String, String) {
        (self.envelope(&[("idSip", id)], None), XML.to_owned())
    }

    /// Writes a request that carries a file, and gives its content type.
    pub fn write_with(
        &self,
        fields: &[(&str, &str)],
        content: &mut impl Read,
        is_mtom: bool,
        out: &mut impl Write,
    ) -> io::Result<String> {
        if !is_mtom {
            let envelope = self.envelope(fields, Some(Element::new("dh")));
            let (before, after) = envelope
                .rsplit_once("<dh/>")
                .ok_or(io::ErrorKind::InvalidData)?;
            write!(out, "{before}<dh>")?;
            let mut encoder = EncoderWriter::new(&mut *out, &BASE64_STANDARD);
            io::copy(content, &mut encoder)?;
            write!(encoder.finish()?, "</dh>{after}")?;
            return Ok(XML.to_owned());
        }
        let include = Element::new("xop:Include")
            .attr("xmlns:xop", "http://www.w3.org/2004/08/xop/include")
            .attr("href", format!("cid:{ATTACHMENT}"));
        let envelope = self.envelope(fields, Some(Element::new("dh").with(include)));
        let boundary = faldone_model::defaults::new_id();
        let head = |kind: &str, id: &str| {
            format!(
                "--{boundary}\r\nContent-Type: {kind}\r\nContent-Transfer-Encoding: binary\r\nContent-ID: <{id}>\r\n\r\n"
            )
        };
        let root = head(
            "application/xop+xml; charset=utf-8; type=\"text/xml\"",
            "root@faldone",
        );
        write!(
            out,
            "{root}{envelope}\r\n{}",
            head("application/octet-stream", ATTACHMENT)
        )?;
        io::copy(content, out)?;
        write!(out, "\r\n--{boundary}--\r\n")?;
        Ok(format!(
            "multipart/related; type=\"application/xop+xml\"; start=\"<root@faldone>\"; start-info=\"text/xml\"; boundary=\"{boundary}\""
        ))
    }

    pub fn response<'a>(&self, reply: &'a Reply) -> Option<&'a Element> {
        reply.envelope.at(&format!(
            "Body/{}Response/{}Response",
            self.name, self.parameters
        ))
    }
}

pub(super) struct Reply {
    envelope: Element,
    /// By Content-ID.
    attachments: Vec<(String, Vec<u8>)>,
}

impl Reply {
    /// None if it is no SOAP message.
    pub fn read(content_type: &str, body: &[u8]) -> Option<Reply> {
        let is_multipart = content_type
            .trim_start()
            .to_ascii_lowercase()
            .starts_with("multipart/");
        let attachments = if is_multipart {
            parts(content_type, body)?
        } else {
            Vec::new()
        };
        let parts = attachments.iter().map(|(_, bytes)| bytes.as_slice());
        let mut documents = parts
            .chain((!is_multipart).then_some(body))
            .filter_map(|bytes| xml::parse(bytes).ok());
        let envelope = documents.find(|root| root.local_name() == "Envelope")?;
        Some(Reply {
            envelope,
            attachments,
        })
    }

    pub fn fault(&self) -> Option<String> {
        let fault = self.envelope.at("Body/Fault")?;
        Some(fault.text_at("faultstring").trim().to_owned())
    }

    /// Empty if the element is; None if what it holds or points at cannot be had.
    pub fn content(&self, element: &Element) -> Option<Vec<u8>> {
        let Some(include) = element.child("Include") else {
            return BASE64_STANDARD
                .decode(element.text().split_whitespace().collect::<String>())
                .ok();
        };
        // A URL, so the `@` of an id may come as `%40`.
        let href = include.attribute("href")?.trim().strip_prefix("cid:")?;
        let id: Vec<u8> = percent_encoding::percent_decode_str(href).collect();
        let mut attachments = self.attachments.iter();
        attachments
            .find(|(known, _)| known.as_bytes() == id || known == href)
            .map(|(_, bytes)| bytes.clone())
    }
}

fn parts(content_type: &str, body: &[u8]) -> Option<Vec<(String, Vec<u8>)>> {
    let whole = [
        format!("Content-Type: {content_type}\r\n\r\n").as_bytes(),
        body,
    ]
    .concat();
    let message = MessageParser::default().parse(&whole)?;
    let parts = message.parts.iter().skip(1).map(|part| {
        // The library would turn text into UTF-8, and a rapporto is kept byte for byte.
        let bytes = match part.encoding {
            Encoding::None => whole.get(part.offset_body as usize..part.offset_end as usize)?,
            _ => part.contents(),
        };
        (!part.is_encoding_problem).then(|| {
            (
                part.content_id().unwrap_or_default().to_owned(),
                bytes.to_vec(),
            )
        })
    });
    parts.collect()
}
