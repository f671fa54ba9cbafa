//! The features. Each is a folder that owns its tables, types and functions.
//!
//! A feature may use the kernel and the features listed before it, so no import runs in a circle.
//! The test `structure` reads this order, which the blank lines keep from being sorted.

pub(crate) mod records;

pub(crate) mod lifecycle;

pub(crate) mod catalogue;

pub(crate) mod mappings;

pub(crate) mod checks;

pub(crate) mod search;

pub(crate) mod previews;

pub(crate) mod composing;

pub(crate) mod drops;

pub(crate) mod practice;

pub(crate) mod conservatori;

pub(crate) mod sending;

pub(crate) mod monitor;

pub(crate) mod outcomes;

pub(crate) mod preserved;

pub(crate) mod retrieval;

pub(crate) mod reconciliation;

pub(crate) mod migration;

pub(crate) mod intake;

pub(crate) mod publication;

pub(crate) mod safekeeping;

pub(crate) mod background;

pub(crate) mod opening;

pub(crate) mod demo;

pub(crate) mod first_contact;
