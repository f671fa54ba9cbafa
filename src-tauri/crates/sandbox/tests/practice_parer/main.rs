//! The practice ParER, as a client meets it over loopback.

mod fascicolo;
mod faults;
mod http;
mod practice;
mod recupero;
mod reference;
mod samples;
mod server;
mod token;
mod unita;
mod unita_checks;
