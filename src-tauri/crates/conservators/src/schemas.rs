//! The schemas that archivists import, compiled once each.

use std::collections::HashMap;
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use faldone_formats::xsd::Schema;
use faldone_model::Message;

type Compiled = Result<Arc<Schema>, Message>;

/// Far more than a catalogue holds; it only bounds a long run of imports.
const CAPACITY: usize = 256;

pub(crate) fn compiled(xsd: &str) -> Compiled {
    static CACHE: LazyLock<Mutex<HashMap<String, Compiled>>> = LazyLock::new(Mutex::default);
    let mut cache = CACHE.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(known) = cache.get(xsd) {
        return known.clone();
    }
    if cache.len() >= CAPACITY {
        cache.clear();
    }
    let schema = Schema::compile(xsd)
        .map(Arc::new)
        .map_err(|error| Message::new("finding-unusable-xsd").with("detail", error));
    cache.insert(xsd.to_owned(), schema.clone());
    schema
}
