//! Which messages are the conservator's.

use mail_parser::MessageParser;

use super::Settings;

/// A message from one of the configured senders, whole, with its PEC envelope if it has one.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Letter {
    pub sender: String,
    pub subject: String,
    pub bytes: Vec<u8>,
}

impl Settings {
    /// Spares the download of other people's mail. A PEC envelope names its true sender in
    /// `Reply-To`, and in `From` as "Per conto di".
    pub(super) fn may_be_ours(&self, header: &[u8]) -> bool {
        let Some(header) = MessageParser::default().parse_headers(header) else {
            return false;
        };
        let named = [header.from(), header.reply_to()]
            .into_iter()
            .flatten()
            .flat_map(|all| all.iter());
        let texts = named
            .flat_map(|one| [one.address(), one.name()])
            .flatten()
            .map(str::to_lowercase);
        texts
            .into_iter()
            .any(|text| self.senders().any(|sender| text.contains(&sender)))
    }

    /// None for anyone else's, and for a PEC provider's receipts of what we sent.
    pub(super) fn letter(&self, bytes: &[u8]) -> Option<Letter> {
        let outer = MessageParser::default().parse(bytes)?;
        if outer.header_raw("X-Ricevuta").is_some() {
            return None;
        }
        // Ordinary mail reaches a PEC mailbox in an envelope too, marked as an anomaly.
        let is_envelope = outer.header_raw("X-Trasporto").is_some();
        let carried = outer
            .attachments()
            .find_map(|part| part.message())
            .filter(|_| is_envelope);
        let message = carried.unwrap_or(&outer);
        let sender = message.from()?.first()?.address()?.to_lowercase();
        let is_it = |wanted: String| {
            sender == wanted || (wanted.starts_with('@') && sender.ends_with(&wanted))
        };
        self.senders().any(is_it).then(|| Letter {
            subject: message.subject().unwrap_or_default().trim().to_owned(),
            bytes: bytes.to_vec(),
            sender,
        })
    }
}
