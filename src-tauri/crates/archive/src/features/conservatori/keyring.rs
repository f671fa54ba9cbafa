//! The system's keyring. It may be absent when Faldone starts, and there a little later.

use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use keyring_core::{CredentialStore, Entry, Error, Result};

use crate::kernel::locked;

const SERVICE: &str = "Faldone";
/// A keyring that is absent can be slow to say so, and the queue asks for every package.
const BETWEEN_OPENINGS: Duration = Duration::from_secs(3);

static SYSTEM: Keyring<Arc<CredentialStore>> = Keyring(Mutex::new(Opened::Not));

enum Opened<Store> {
    Not,
    Well(Store),
    Failed(Instant),
}

struct Keyring<Store>(Mutex<Opened<Store>>);

impl<Store: Clone> Keyring<Store> {
    fn with<T>(
        &self,
        now: Instant,
        open: impl FnOnce() -> Result<Store>,
        work: impl FnOnce(Store) -> Result<T>,
    ) -> Result<T> {
        let mut opened = locked(&self.0);
        let store = match &*opened {
            Opened::Well(store) => store.clone(),
            Opened::Failed(at) if now < *at + BETWEEN_OPENINGS => {
                return Err(Error::NoDefaultStore);
            }
            _ => open()
                .map_err(|_| Error::NoDefaultStore)
                .inspect_err(|_| *opened = Opened::Failed(now))?,
        };
        let answer = work(store.clone());
        // The service may have been restarted, and our connection to it would then never work again.
        *opened = match answer {
            Err(Error::PlatformFailure(_)) => Opened::Not,
            _ => Opened::Well(store),
        };
        answer
    }
}

fn open_system() -> Result<Arc<CredentialStore>> {
    #[cfg(target_os = "macos")]
    use apple_native_keyring_store::keychain::Store;
    #[cfg(windows)]
    use windows_native_keyring_store::Store;
    #[cfg(all(unix, not(target_os = "macos")))]
    use zbus_secret_service_keyring_store::Store;
    Ok(Store::new()?)
}

pub(super) fn with_entry<T>(name: &str, work: impl FnOnce(Entry) -> Result<T>) -> Result<T> {
    SYSTEM.with(Instant::now(), open_system, |store| {
        work(store.build(SERVICE, name, None)?)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_keyring_that_was_absent_or_has_gone_is_opened_again() {
        let (keyring, start) = (Keyring(Mutex::new(Opened::Not)), Instant::now());
        let broken = || Error::PlatformFailure("no bus".into());
        let read = |seconds, store| {
            keyring
                .with(start + Duration::from_secs(seconds), || Ok(store), Ok)
                .ok()
        };
        assert!(keyring.with(start, || Err::<u8, _>(broken()), Ok).is_err());
        assert_eq!(
            [read(1, 1), read(4, 2), read(5, 3)],
            [None, Some(2), Some(2)]
        );
        assert!(
            keyring
                .with(start, || Ok(0), |_| Err::<(), _>(broken()))
                .is_err()
        );
        assert_eq!(read(6, 4), Some(4));
    }
}
