//! ParER, the Polo archivistico of Emilia-Romagna, and its system Sacer.

mod settings;

pub use settings::Settings;
