//! The clock that an archive is opened with. Instants are stored as RFC 3339 of one fixed width,
//! so that they sort as text.

use std::sync::Arc;
use std::time::Duration;

use jiff::Timestamp;
use jiff::civil::{Date, DateTime};
use jiff::tz::TimeZone;

#[derive(Clone)]
pub(crate) struct Clock(Arc<dyn Fn() -> Timestamp + Send + Sync>);

impl Clock {
    pub fn new(time: impl Fn() -> Timestamp + Send + Sync + 'static) -> Clock {
        Clock(Arc::new(time))
    }

    pub fn system() -> Clock {
        Clock::new(Timestamp::now)
    }

    pub fn timestamp(&self) -> Timestamp {
        self.0()
    }

    pub fn now(&self) -> String {
        self.after(Duration::ZERO)
    }

    pub fn after(&self, delay: Duration) -> String {
        format!("{:.3}", self.timestamp() + delay)
    }

    pub fn today(&self) -> Date {
        local(self.timestamp()).date()
    }

    /// Local time, for the name of a file.
    pub fn stamp(&self) -> String {
        local(self.timestamp())
            .strftime("%Y-%m-%d-%H%M%S")
            .to_string()
    }
}

fn local(instant: Timestamp) -> DateTime {
    instant.to_zoned_datetime(TimeZone::system()).datetime()
}

/// An instant in local time, day first, for a sentence.
pub(crate) fn shown(instant: &str) -> String {
    let day_first = |instant| local(instant).strftime("%d/%m/%Y %H:%M").to_string();
    instant
        .parse()
        .map_or_else(|_| instant.to_owned(), day_first)
}
