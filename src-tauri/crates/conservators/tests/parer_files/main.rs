//! Checking SIP indexes, and importing agreed schemas and titolari.

mod agreement;
mod alter;
mod index;
mod samples;
mod support;
mod titolario;
mod tracciato;
mod wording;
