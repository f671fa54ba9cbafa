//! The check that the tests beside each rule share.

use serde_json::Value;

use super::{Member, Surroundings};
use crate::testing::{TODAY, catalogue, edited, told};
pub use crate::testing::{fascicolo, unit};
use crate::{Record, State, forms};

/// An archive whose only other record is the draft that [`fascicolo`] holds.
pub fn around() -> Surroundings {
    let member = Member {
        key: unit().key(),
        state: State::Draft,
        errors: 0,
        impronta: Some("a".repeat(64)),
        conservatore: Default::default(),
    };
    Surroundings {
        today: TODAY,
        members: [("u".to_owned(), member)].into(),
        ..Surroundings::default()
    }
}

/// `expected` is every finding of `record` once it has these values, as [`told`] writes them.
#[track_caller]
pub fn check_in(around: &Surroundings, record: &Record, values: Value, expected: &[&str]) {
    let (record, catalogue) = (edited(record, values), catalogue());
    let form = forms::record(&record, &catalogue);
    assert_eq!(
        told(&super::record(&record, &form, &catalogue, around)),
        expected
    );
}

#[track_caller]
pub fn check(record: &Record, values: Value, expected: &[&str]) {
    check_in(&around(), record, values, expected);
}
