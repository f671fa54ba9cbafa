//! A mail. For a PEC, the message that its transport envelope carries.

use mail_parser::{Address, Message, MessageParser, MimeHeaders};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Mail {
    pub is_pec: bool,
    pub subject: String,
    /// RFC 3339, with the sender's offset. A PEC has its provider's, which is the certified one.
    pub date: String,
    pub from: String,
    pub to: Vec<String>,
    /// Plain text, also where the mail has only HTML.
    pub body: String,
    pub attachments: Vec<Attachment>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Attachment {
    pub name: String,
    pub content: Vec<u8>,
}

fn addresses(header: Option<&Address>) -> Vec<String> {
    let all = header.into_iter().flat_map(Address::iter);
    all.filter_map(|address| address.address().or(address.name()))
        .map(str::to_owned)
        .collect()
}

pub(super) fn read(bytes: &[u8]) -> Option<Mail> {
    let outer = MessageParser::default().parse(bytes)?;
    let is_pec = outer
        .header_raw("X-Trasporto")
        .is_some_and(|value| value.trim() == "posta-certificata");
    let carried = outer
        .attachments()
        .find_map(|part| part.message())
        .filter(|_| is_pec);
    let message: &Message = carried.unwrap_or(&outer);
    let attachments = message
        .attachments()
        .filter(|part| !part.contents().is_empty())
        .filter_map(|part| {
            let name = part
                .attachment_name()
                .or(part.is_message().then_some("messaggio.eml"))?;
            Some(Attachment {
                name: name.to_owned(),
                content: part.contents().to_vec(),
            })
        });
    Some(Mail {
        is_pec,
        subject: message.subject().unwrap_or_default().trim().to_owned(),
        date: outer
            .date()
            .filter(|date| date.is_valid())
            .map(|date| date.to_rfc3339())
            .unwrap_or_default(),
        from: addresses(message.from()).join(", "),
        to: [addresses(message.to()), addresses(message.cc())].concat(),
        body: message.body_text(0).unwrap_or_default().into_owned(),
        attachments: attachments.collect(),
    })
}
