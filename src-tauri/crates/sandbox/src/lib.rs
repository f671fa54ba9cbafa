//! Practice conservators on loopback.
