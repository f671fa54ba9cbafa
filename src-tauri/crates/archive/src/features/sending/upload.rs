//! Feeds stored files to a connector, counting them out and checking them as they go.

use std::io::{self, Read};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex};

use faldone_conservators::{Files, PackageFile};
use faldone_model::{ErrorKind, Message};

use crate::kernel::store::{self, Store, Verified};
use crate::kernel::{Kernel, locked};

#[derive(Clone)]
pub(super) struct Upload(Arc<Shared>);

struct Shared {
    store: Store,
    sent: AtomicU64,
    on_progress: Box<dyn Fn(u64) -> bool + Send + Sync>,
    fault: Mutex<Option<Message>>,
}

struct Counted {
    content: Verified,
    name: String,
    upload: Upload,
}

impl Upload {
    /// `on_progress` hears of the bytes sent so far, and breaks the upload off by answering false.
    pub fn new(store: Store, on_progress: impl Fn(u64) -> bool + Send + Sync + 'static) -> Upload {
        Upload(Arc::new(Shared {
            store,
            sent: AtomicU64::new(0),
            on_progress: Box::new(on_progress),
            fault: Mutex::new(None),
        }))
    }

    pub fn as_files(&self) -> Arc<dyn Files> {
        Arc::new(self.clone())
    }

    /// Set if a stored file was missing or altered, or a person said stop. The request was then broken off unfinished.
    pub fn fault(&self) -> Option<Message> {
        locked(&self.0.fault).clone()
    }

    fn fail(&self, name: &str) -> io::Error {
        *locked(&self.0.fault) = Some(store::damaged(name));
        io::ErrorKind::InvalidData.into()
    }
}

impl Files for Upload {
    fn open(&self, file: &PackageFile) -> io::Result<Box<dyn Read + Send>> {
        let content = match self.0.store.open(&file.sha256) {
            // A file that was released is not damaged, and has another remedy.
            Err(error) if error.kind == ErrorKind::Refusal => {
                *locked(&self.0.fault) = Some(error.message);
                return Err(io::ErrorKind::NotFound.into());
            }
            opened => opened
                .ok()
                .filter(|content| content.remaining() == file.size),
        };
        Ok(Box::new(Counted {
            content: content.ok_or_else(|| self.fail(&file.name))?,
            name: file.name.clone(),
            upload: self.clone(),
        }))
    }
}

impl Read for Counted {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self
            .content
            .read(buffer)
            .map_err(|_| self.upload.fail(&self.name))?;
        let shared = &self.upload.0;
        let sent = shared.sent.fetch_add(count as u64, Ordering::Relaxed) + count as u64;
        // Only with bytes in hand, which then never leave, is the request surely incomplete.
        if !(shared.on_progress)(sent) && count > 0 {
            *locked(&shared.fault) = Some(Message::new("problem-upload-stopped"));
            return Err(io::ErrorKind::ConnectionAborted.into());
        }
        Ok(count)
    }
}

/// The same files, for work that nobody watches or stops.
pub(crate) fn stored_files(kernel: &Kernel) -> Arc<dyn Files> {
    Upload::new(kernel.store.clone(), |_| true).as_files()
}
