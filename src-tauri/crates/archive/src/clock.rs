//! Instants are stored as RFC 3339 of one fixed width, so that they sort as text.

use std::time::Duration;

use jiff::Timestamp;
use jiff::civil::Date;
use jiff::tz::TimeZone;

pub(crate) fn now() -> String {
    after(Duration::ZERO)
}

pub(crate) fn after(delay: Duration) -> String {
    format!("{:.3}", Timestamp::now() + delay)
}

/// Local time, for the name of a file.
pub(crate) fn stamp() -> String {
    let now = Timestamp::now().to_zoned_datetime(TimeZone::system());
    now.strftime("%Y-%m-%d-%H%M%S").to_string()
}

pub(crate) fn today() -> Date {
    Timestamp::now()
        .to_zoned_datetime(TimeZone::system())
        .date()
}

/// An instant in local time, day first, for a sentence.
pub(crate) fn shown(instant: &str) -> String {
    let local = |instant: Timestamp| {
        instant
            .to_zoned_datetime(TimeZone::system())
            .strftime("%d/%m/%Y %H:%M")
            .to_string()
    };
    instant.parse().map_or_else(|_| instant.to_owned(), local)
}
