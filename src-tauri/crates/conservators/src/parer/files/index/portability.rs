//! Values that the XSD standard allows and libxml2 refuses.
//!
//! ParER may well accept them. They are errors because an index is also read by whoever
//! audits it, usually with `xmllint`, and because the remedy costs nothing.

use faldone_model::{Finding, Message};

use super::located::Located;

const CODE: &str = "FALDONE-NOT-PORTABLE";
const MAX_DIGITS: usize = 24;

pub(super) fn padded_date(date: &Located) -> Option<Finding> {
    let text = date.text();
    let message = Message::new("parer-index-padded-date").with("element", date.name());
    (text.trim() != text).then(|| date.error(CODE, message))
}

pub(super) fn long_integer(number: &Located) -> Option<Finding> {
    let text = number.text();
    let significant = text.trim().trim_start_matches(['+', '-', '0']).chars();
    let message = Message::new("parer-schema-out-of-range").with("element", number.name());
    (significant.take_while(char::is_ascii_digit).count() > MAX_DIGITS)
        .then(|| number.error(CODE, message))
}
