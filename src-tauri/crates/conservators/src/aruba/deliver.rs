//! Hands a package over: files first and the index last, since the index sets Aruba going.

use std::fs;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use faldone_model::{Error, Message, Rapporto, Result};

use super::{Channel, PASSWORD, Settings, ftps};
use crate::http::Failure;
use crate::{
    Connection, Files, Journal, Package, Retrieval, Retry, Secrets, Subject, Verdict, flat,
};

pub(crate) struct Courier {
    pub settings: Settings,
    pub secrets: Secrets,
}

/// The folder of a PdA, here or on Aruba's server.
pub(super) trait Shelf {
    /// None if there is no such file.
    fn size(&mut self, name: &str) -> Result<Option<u64>, Failure>;
    fn put(&mut self, name: &str, content: &mut dyn Read) -> Result<(), Failure>;
}

impl Connection for Courier {
    fn send(
        &self,
        package: &Package,
        files: &Arc<dyn Files>,
        may_be_stored: bool,
        _: &dyn Journal,
    ) -> Verdict {
        let folder = package.parcel.as_ref().map_or("", |parcel| &parcel.folder);
        let delivered = match self.settings.channel {
            Channel::Ftps => {
                ftps::Session::open(&self.settings, self.secrets.get(PASSWORD), folder).and_then(
                    |mut session| {
                        deliver(&mut session, package, files, may_be_stored)?;
                        session.close();
                        Ok(Message::new("event-uploaded").with("folder", folder))
                    },
                )
            }
            Channel::Folder => {
                let dir = Path::new(self.settings.folder.trim()).join(folder);
                let written = Message::new("event-written-to-folder").with("path", dir.display());
                deliver(&mut Folder(dir), package, files, may_be_stored).map(|()| written)
            }
        };
        delivered.map_or_else(Verdict::from, Verdict::Delivered)
    }

    fn dry_run(&self, _: &Package, _: &Arc<dyn Files>) -> Result<Rapporto> {
        Err(Error::refusal(Message::new("error-aruba-has-no-service")))
    }

    fn retrieve(&self, _: &Subject, _: &Retrieval, _: &mut dyn Write) -> Result<()> {
        Err(Error::refusal(Message::new("error-aruba-has-no-service")))
    }
}

/// `index_may_be_there` says that an earlier attempt broke off once the index had begun to leave.
fn deliver(
    shelf: &mut dyn Shelf,
    package: &Package,
    files: &Arc<dyn Files>,
    index_may_be_there: bool,
) -> Result<(), Failure> {
    let index_size = package.index.len() as u64;
    if shelf.size(&package.index_name)? == Some(index_size) {
        return Ok(());
    }
    for file in &package.files {
        match shelf.size(&file.id)? {
            Some(size) if size == file.size => continue,
            // They were all there when the index left, so Aruba may have taken the package in.
            None if index_may_be_there => {
                return Err(Failure::undelivered(
                    Message::new("problem-package-vanished"),
                    Retry::ByHand,
                ));
            }
            _ => {}
        }
        shelf.put(
            &file.id,
            &mut files.open(file).map_err(Failure::upload_cut)?,
        )?;
        // A server reports success also for a transfer that was closed early.
        if shelf.size(&file.id)? != Some(file.size) {
            return Err(Failure::undelivered(
                Message::new("problem-upload-short").with("name", &file.name),
                Retry::Later,
            ));
        }
    }
    let put_index = |shelf: &mut dyn Shelf| {
        shelf.put(&package.index_name, &mut package.index.as_bytes())?;
        match shelf.size(&package.index_name)? {
            Some(size) if size != index_size => Err(Failure::unanswered(
                Message::new("problem-upload-short").with("name", &package.index_name),
            )),
            _ => Ok(()),
        }
    };
    put_index(shelf).map_err(|failure| Failure {
        was_delivered: true,
        ..failure
    })
}

struct Folder(PathBuf);

impl Folder {
    fn failure(&self, error: &io::Error) -> Failure {
        let problem = Message::new("error-file")
            .with("path", self.0.display())
            .with("detail", error);
        Failure::undelivered(problem, Retry::AfterPause)
    }
}

impl Shelf for Folder {
    fn size(&mut self, name: &str) -> Result<Option<u64>, Failure> {
        match fs::metadata(self.0.join(name)) {
            Ok(metadata) => Ok(Some(metadata.len())),
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
            Err(error) => Err(self.failure(&error)),
        }
    }

    fn put(&mut self, name: &str, content: &mut dyn Read) -> Result<(), Failure> {
        flat::write_whole(&self.0, name, |file| io::copy(content, file))
            .map(drop)
            .map_err(|error| self.failure(&error))
    }
}
