//! The archive and the one API over it.
