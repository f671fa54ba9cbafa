//! What features keep in memory while an archive is open. Each names its own type, so the kernel
//! needs to know none of them.

use std::any::Any;
use std::sync::{Arc, Mutex};

use super::locked;

#[derive(Default)]
pub(crate) struct Memory(Mutex<Vec<Arc<dyn Any + Send + Sync>>>);

impl Memory {
    /// The one value of this type, which is made when it is first asked for.
    pub fn get<T: Any + Default + Send + Sync>(&self) -> Arc<T> {
        let mut kept = locked(&self.0);
        let found = kept.iter().find_map(|one| Arc::clone(one).downcast().ok());
        found.unwrap_or_else(|| {
            let new = Arc::new(T::default());
            kept.push(Arc::clone(&new) as _);
            new
        })
    }
}
