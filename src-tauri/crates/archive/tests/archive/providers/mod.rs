//! One provider for each conservator: a new one needs nothing else, and none is named elsewhere.

mod names;
mod released;
mod toy;
