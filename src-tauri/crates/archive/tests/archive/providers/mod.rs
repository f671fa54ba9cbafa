//! One provider for each conservator: a new one needs nothing else, and none is named elsewhere.

mod released;
mod toy;
