//! The one list of conservators. Shared code finds a provider here, and names none.

use std::sync::{LazyLock, PoisonError, RwLock};

use crate::{Conservatore, Provider, aruba, dax, handover, legaldoc, parer};

/// In the order in which the window offers them.
const BUILT_IN: &[&dyn Provider] = &[
    &parer::Parer,
    &aruba::Aruba,
    &legaldoc::Legaldoc,
    &dax::Dax,
    &handover::Handover,
];

/// One for the whole program, because a stored setup is read with no archive at hand.
static PROVIDERS: LazyLock<RwLock<Vec<&'static dyn Provider>>> =
    LazyLock::new(|| RwLock::new(BUILT_IN.to_vec()));

/// Adds a conservator from outside this crate. Call it before opening an archive that uses it.
/// False if its name is taken, and then nothing changes.
pub fn register(provider: &'static dyn Provider) -> bool {
    let mut all = PROVIDERS.write().unwrap_or_else(PoisonError::into_inner);
    let is_new = !all.contains(&provider);
    all.extend(is_new.then_some(provider));
    is_new
}

pub fn providers() -> Vec<&'static dyn Provider> {
    let all = PROVIDERS.read().unwrap_or_else(PoisonError::into_inner);
    all.clone()
}

pub(crate) fn named(name: &str) -> Option<&'static dyn Provider> {
    providers().into_iter().find(|one| one.name() == name)
}

/// The account that a new archive starts with, still without its id.
pub fn first_account() -> Conservatore {
    Conservatore {
        nome: "ParER".to_owned(),
        ..Conservatore::default()
    }
}
