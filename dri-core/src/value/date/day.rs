//! A day of the calendar.

use std::fmt;
use std::str::FromStr;

/// Why text gave no date.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DateError {
    /// The text is in no form that is known.
    #[error("is not understood as a date")]
    NotUnderstood,
    /// The text names a day or month that the calendar lacks.
    #[error("is a date that does not exist")]
    NoSuchDay,
    /// The range ends before it starts.
    #[error("is a range that runs backwards")]
    Backwards,
}

/// A day in the Gregorian calendar. Years are numbered as in ISO 8601, so year 0 is 1 BCE.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Day(pub(super) time::Date);

impl Day {
    /// The day, if the calendar has it. Years run from -9999 to 9999.
    pub fn new(year: i32, month: u8, day: u8) -> Result<Self, DateError> {
        let month = time::Month::try_from(month).map_err(|_| DateError::NoSuchDay)?;
        time::Date::from_calendar_date(year, month, day).map(Self).map_err(|_| DateError::NoSuchDay)
    }

    /// The year.
    pub fn year(self) -> i32 {
        self.0.year()
    }

    /// The month, from 1.
    pub fn month(self) -> u8 {
        self.0.month().into()
    }

    /// The day of the month, from 1.
    pub fn day(self) -> u8 {
        self.0.day()
    }

    pub(super) fn last_of(year: i32, month: u8) -> Result<Self, DateError> {
        let first = Self::new(year, month, 1)?;
        Self::new(year, month, first.0.month().length(year))
    }

    pub(super) fn ends_month(self) -> bool {
        self.day() == self.0.month().length(self.year())
    }

    /// The same day some years on; 29 February falls back to the 28th.
    pub(super) fn years_on(self, years: i32) -> Self {
        let year = self.year() + years;
        let moved = match self.ends_month() {
            true => Self::last_of(year, self.month()),
            false => Self::new(year, self.month(), self.day()),
        };
        moved.unwrap_or(self)
    }

    pub(super) fn year_text(self) -> String {
        format!("{}{:04}", if self.year() < 0 { "-" } else { "" }, self.year().abs())
    }

    // Named for `stored_as_text`.
    fn as_str(&self) -> String {
        self.to_string()
    }
}

impl fmt::Display for Day {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}-{:02}-{:02}", self.year_text(), self.month(), self.day())
    }
}

impl fmt::Debug for Day {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl FromStr for Day {
    type Err = DateError;

    /// Reads `YYYY-MM-DD`, with a minus sign before year 0.
    fn from_str(text: &str) -> Result<Self, DateError> {
        let mut parts = text.rsplitn(3, '-');
        let mut next = || parts.next().unwrap_or_default();
        match (next().parse(), next().parse(), next().parse()) {
            (Ok(day), Ok(month), Ok(year)) => Self::new(year, month, day),
            _ => Err(DateError::NotUnderstood),
        }
    }
}

stored_as_text!(Day, { "type": "string", "pattern": "^-?[0-9]{4}-[0-9]{2}-[0-9]{2}$" });
