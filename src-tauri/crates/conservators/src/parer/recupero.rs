//! The recovery services: packages, and the state of a unit or a fascicolo.

use std::io::{self, Cursor, Read, Write};

use faldone_formats::xml::{self, Element};
use faldone_model::rapporto::Outcome;
use faldone_model::{Key, Known, Message, Problem};

use super::client::{Client, Endpoint, Reply};
use super::codes::{self, Advice};
use super::reply::is_key;
use super::settings::Auth;
use super::states;
use crate::http::{Failure, Received};
use crate::{FileNaming, Retrieval, RetrievalKind, Retry, Standing, Subject};

const ZIP_SIGNATURE: &[u8] = b"PK";
const MAX_RECEIPT_BYTES: u64 = 64 * 1024 * 1024;

impl Client {
    /// A record stays with the struttura that sent it, whatever the settings have become since.
    pub(super) fn versatore(&self, subject: &Subject) -> Element {
        let index = subject
            .sent
            .first()
            .and_then(|sent| xml::parse_str(&sent.package.index).ok());
        let account = &self.settings;
        let levels = [
            ("Ambiente", &account.ambiente),
            ("Ente", &account.ente),
            ("Struttura", &account.struttura),
        ];
        let levels = levels.map(|(name, configured)| match &index {
            Some(index) => Element::leaf(
                name,
                index.text_at(&format!("Intestazione/Versatore/{name}")),
            ),
            None => Element::leaf(name, configured.trim()),
        });
        Element::new("Versatore")
            .with_all(levels)
            .field("UserID", account.user_id.trim())
    }

    fn ask(
        &self,
        endpoint: &Endpoint,
        subject: &Subject,
        retrieval: Option<&Retrieval>,
    ) -> Result<reqwest::blocking::Response, Failure> {
        let key = &subject.key;
        let mut chiave = Element::new("Chiave")
            .field("Numero", &key.numero)
            .field("Anno", &key.anno)
            .optional("TipoRegistro", key.registro.as_deref().unwrap_or_default());
        let mut naming = "";
        if let Some(retrieval) = retrieval.filter(|_| key.registro.is_some()) {
            let order = retrieval.component.map(|order| order.to_string());
            chiave = chiave
                .optional(
                    "IDDocumento",
                    retrieval.document.as_deref().unwrap_or_default(),
                )
                .optional("OrdinePresentazioneComponente", &order.unwrap_or_default())
                .optional(
                    "TipoDocumento",
                    retrieval.document_type.as_deref().unwrap_or_default(),
                );
            naming = match retrieval.naming.unwrap_or_default() {
                FileNaming::Conservator => "",
                FileNaming::Original => "NOME_FILE_VERSATO",
                FileNaming::OriginalPath => "NOME_FILE_URN_VERSATO",
            };
        }
        // The oldest version that can say it, since each body is enabled for its own list.
        let (root, version) = match (&key.registro, naming) {
            (None, _) => ("RecuperoFascicolo", "1.0"),
            (Some(_), "") => ("Recupero", "1.2"),
            (Some(_), _) => ("Recupero", "1.3"),
        };
        let request = Element::new(root)
            .field("Versione", version)
            .with(self.versatore(subject))
            .with(chiave)
            .with_all(
                Element::new("Parametri")
                    .optional("TipoNomeFile", naming)
                    .non_empty(),
            );
        self.post(endpoint, version, &request.to_ascii(), None)
    }

    pub(super) fn download(
        &self,
        subject: &Subject,
        retrieval: &Retrieval,
        out: &mut dyn Write,
    ) -> Result<(), Failure> {
        let is_unit = subject.key.registro.is_some();
        let mut endpoint = self.settings.recupero(match retrieval.kind {
            RetrievalKind::Aip if !is_unit => "RecAIPFascicoloSync",
            RetrievalKind::Aip => "RecAIPUnitaDocumentariaSync",
            RetrievalKind::Files => "RecDIPUnitaDocumentariaSync",
            RetrievalKind::Rapporti => "RecDIPRapportiVersSync",
            RetrievalKind::Esibizione => &self.settings.esibizione_service,
            RetrievalKind::Prove => "RecDIPProveConservSync",
            RetrievalKind::Trasformato => "RecDIPComponenteTrasformatoSync",
        });
        // The one recovery service that reads no token.
        if !is_unit && endpoint.auth == Auth::Token {
            endpoint.auth = Auth::Password;
        }
        let mut response = self.ask(&endpoint, subject, Some(retrieval))?;
        let received = Received::head(&response);
        let mut head = Vec::new();
        (&mut response)
            .take(ZIP_SIGNATURE.len() as u64)
            .read_to_end(&mut head)
            .map_err(Failure::reply_cut)?;
        let mut body = head.as_slice().chain(response);
        if received.status == 200 && head == ZIP_SIGNATURE {
            return io::copy(&mut body, out)
                .map(drop)
                .map_err(Failure::reply_cut);
        }
        let reply = Reply::read(received.with_body(body)?)?;
        Err(refusal(&reply, "problem-package-not-ready"))
    }

    pub(super) fn download_receipts(&self, subject: &Subject) -> Result<Vec<Vec<u8>>, Failure> {
        let mut zip = Vec::new();
        self.download(subject, &RetrievalKind::Rapporti.into(), &mut zip)?;
        let read = || -> io::Result<Vec<Vec<u8>>> {
            let mut archive = zip::ZipArchive::new(Cursor::new(zip))?;
            let mut receipts = vec![Vec::new(); archive.len()];
            for (position, receipt) in receipts.iter_mut().enumerate() {
                archive
                    .by_index(position)?
                    .take(MAX_RECEIPT_BYTES)
                    .read_to_end(receipt)?;
            }
            Ok(receipts)
        };
        read().map_err(|error| {
            Failure::unanswered(Message::new("error-damaged-package").with("detail", error))
        })
    }

    pub(super) fn state_reply(&self, subject: &Subject) -> Result<Reply, Failure> {
        let endpoint = self.settings.recupero(match subject.key.registro {
            Some(_) => "RecDIPStatoConservazioneSync",
            None => "RecStatoConservFascicoloSync",
        });
        Reply::of(self.ask(&endpoint, subject, None)?)
    }

    pub(super) fn state(&self, subject: &Subject) -> Result<Standing, Failure> {
        let reply = self.state_reply(subject)?;
        if reply.rapporto.outcome == Outcome::Negative {
            return Err(refusal(&reply, "problem-try-later"));
        }
        standing_of(&reply.root, &subject.key)
            .ok_or_else(|| Failure::unanswered(Message::new("problem-other-record")))
    }
}

/// A state can make a record annulled, so it counts only beside the key that was asked for.
fn standing_of(root: &Element, key: &Key) -> Option<Standing> {
    let (block, standing) = states::read(root)?;
    is_key(block.child("Chiave")?, key).then_some(standing)
}

/// `later` is the message for a refusal that may pass by itself.
pub(super) fn refusal(reply: &Reply, later: &str) -> Failure {
    let explanation = reply
        .rapporto
        .remarks
        .first()
        .and_then(|remark| remark.explanation.clone());
    match codes::advice(reply.code()) {
        Advice::Login => {
            Failure::undelivered(reply.quoted(Problem::LoginRefused.id()), Retry::AfterPause)
        }
        Advice::Later | Advice::Fault => Failure::undelivered(reply.quoted(later), Retry::Later),
        _ if codes::NO_RIGHT.contains(&reply.code()) => Failure::undelivered(
            Problem::NoRight.message().with("code", reply.code()),
            Retry::ByHand,
        ),
        Advice::Account | Advice::Correct => {
            let problem = explanation.map(|known| known.with("code", reply.code()));
            let problem = problem.unwrap_or_else(|| reply.quoted("problem-request-refused"));
            Failure::undelivered(problem, Retry::ByHand)
        }
    }
}
