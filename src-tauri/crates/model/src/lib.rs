//! Records, catalogue, field index and rules.
