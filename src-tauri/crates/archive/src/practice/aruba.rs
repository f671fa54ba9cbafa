//! The practice Aruba of a demo archive, and its ready mapping.

use std::path::{Path, PathBuf};

use faldone_conservators::mapping::{Source, SourceMode, Sources};
use faldone_conservators::{Conservatore, Package, TipoConservatore, Uso, aruba};
use faldone_model::{Catalogue, Error, Message, Result};
use faldone_sandbox::aruba as sandbox;

use crate::archive::locked;
use crate::db::{Db, Json};
use crate::{Archive, clock};

const TIPOLOGIA: &str = "Fattura attiva";
const MAPPING_ID: &str = "fattura-attiva";

/// Where the practice Aruba of a demo archive keeps what it receives.
pub fn aruba_dir(archive: &Path) -> PathBuf {
    archive.join("practice").join("aruba")
}

pub fn serve_aruba(dir: &Path) -> Result<sandbox::Server> {
    sandbox::Server::start(dir, 0)
        .map_err(|error| Error::fault(Message::new("error-practice-server").with("detail", error)))
}

pub(super) fn conservatore() -> Conservatore {
    Conservatore {
        id: "aruba".to_owned(),
        nome: "Aruba di prova".to_owned(),
        tipo: TipoConservatore::Aruba,
        uso: Uso::Pratica,
        aruba: aruba::Settings {
            user: sandbox::USER.to_owned(),
            archive: sandbox::ARCHIVE.to_owned(),
            ..aruba::Settings::default()
        },
        ..Conservatore::default()
    }
}

/// What an archivist gets from the invoice preset by confirming every suggestion.
pub(crate) fn install_mapping(db: Db, catalogue: &Catalogue) -> Result<()> {
    let mut mapping = aruba::invoice_class();
    (mapping.tipologia, mapping.class_code) =
        (TIPOLOGIA.to_owned(), "0000__Fatture_di_prova".to_owned());
    let sources = Sources::of(TIPOLOGIA, catalogue);
    for suggestion in mapping.suggestions(0, &sources, &aruba::DIALECT) {
        mapping.connect(0, &suggestion.target, &suggestion.source, &sources)?;
    }
    for field in mapping
        .targets
        .iter()
        .filter(|field| field.name == "applicativoProduzione")
    {
        let constant = Source {
            kind: SourceMode::Constant,
            value: "Faldone".to_owned(),
            ..Source::default()
        };
        mapping.rules[0].sources.insert(field.id.clone(), constant);
    }
    db.run(
        "INSERT INTO mapping_drafts VALUES (?, ?)",
        (MAPPING_ID, Json(&mapping)),
    )?;
    db.run(
        "INSERT INTO mappings VALUES (?, 1, ?, 1, ?)",
        (MAPPING_ID, clock::now(), Json(&mapping)),
    )
    .map(drop)
}

impl Archive {
    pub(super) fn addressed_aruba(&self, mut conservatore: Conservatore) -> Result<Conservatore> {
        let account = &mut conservatore.aruba;
        if self.is_demo()
            && account.channel == aruba::Channel::Ftps
            && account.host.trim().is_empty()
        {
            let mut running = locked(&self.practice.aruba);
            let server = match &mut *running {
                Some(server) => server,
                none => none.insert(serve_aruba(&aruba_dir(self.dir()))?),
            };
            account.host = server.address().ip().to_string();
            account.port = server.address().port().to_string();
            account.authority_file = server.certificate().to_string_lossy().into_owned();
        }
        Ok(conservatore)
    }

    /// The practice Aruba's mails about packages that await their outcome.
    pub fn practice_mail(&self) -> Result<Vec<PathBuf>> {
        let sql = "SELECT package FROM papers JOIN versamenti v ON v.id = versamento WHERE state = 'delivered'";
        let packages = self.peek(|db| db.values::<Json<Package>>(sql, []))?;
        let dir = sandbox::mail_dir(&aruba_dir(self.dir()));
        let mails = packages
            .iter()
            .map(|package| dir.join(&package.0.index_name).with_extension("eml"));
        Ok(mails
            .filter(|mail| self.is_demo() && mail.is_file())
            .collect())
    }
}
