//! The practice conservators of a demo archive. They are real servers on loopback, told
//! the archive's catalogue as a conservator is told a body's agreement.
//!
//! Each has a module of its own, and an entry in the table below.

mod aruba;
mod dax;
mod legaldoc;
mod mappings;
mod parer;
mod servers;

use faldone_conservators::{Conservatore, TipoConservatore};

pub use aruba::{aruba_dir, serve_aruba};
pub use dax::{dax_dir, serve_dax};
pub use legaldoc::{legaldoc_dir, serve_legaldoc};
pub(crate) use mappings::install_mapping;
pub use parer::{Server, parer_dir, serve};
use servers::Practice;
pub(crate) use servers::{addressed, practice_mail, secret, setup};

/// In the order of a demo archive's setup. The first takes whatever names no conservator.
const ALL: [(TipoConservatore, &dyn Practice); 4] = [
    (TipoConservatore::Parer, &parer::Parer),
    (TipoConservatore::Aruba, &aruba::Aruba),
    (TipoConservatore::Legaldoc, &legaldoc::Legaldoc),
    (TipoConservatore::Dax, &dax::Dax),
];

/// `parer_url` replaces the built-in practice ParER.
fn accounts(parer_url: Option<&str>) -> Vec<Conservatore> {
    let mut accounts = ALL.map(|(tipo, practice)| servers::account(tipo, practice));
    accounts[0].parer.base_url = parer_url.unwrap_or_default().to_owned();
    accounts.into()
}
