//! Connectors to the conservators.
