//! ParER, the Polo archivistico of Emilia-Romagna, and its system Sacer.

pub mod files;
mod settings;

pub use settings::Settings;
