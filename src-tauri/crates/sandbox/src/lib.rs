//! Practice conservators: real servers on loopback, for the demo archive and for tests.
//!
//! They imitate the published behaviour of each service and preserve nothing. This
//! crate must never know the connectors or the model: it reads requests and writes
//! replies with code of its own, so that one mistake cannot cancel itself out.

pub mod aruba;
pub mod dax;
pub mod legaldoc;
mod listener;
pub mod parer;
