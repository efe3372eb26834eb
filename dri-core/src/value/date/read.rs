//! Choosing how a date is written, and reading it.

use std::str::FromStr;

use super::day::DateError;
use super::encoded::{Dialect, LAST_YEAR, interval};
use super::grammar::range_of;
use super::range::DateRange;
use super::words::Words;
use crate::value::dcsv::Components;

/// Longer text is prose, not a date.
const LONGEST_WORDING: usize = 400;

/// What the source says about how a date is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DateEncoding {
    /// Nothing is said: any form is read, but two digits alone are not a century.
    #[default]
    Unstated,
    /// ISO 8601 or W3C-DTF, where `19` is a century. Other forms are not read.
    Iso8601,
    /// EDTF, where `1920-21` is a season. Other forms are not read.
    Edtf,
}

/// A date's range, with what a check needs to know about how it was written.
#[derive(Debug)]
pub(crate) struct Reading {
    pub(crate) range: Result<DateRange, DateError>,
    /// The `name` of a DCMI Period.
    pub(crate) name: Option<String>,
    pub(crate) could_swap: bool,
    pub(crate) lacks_scheme: bool,
}

impl Reading {
    pub(crate) fn new(text: &str, encoding: DateEncoding) -> Self {
        let reading = Self::of_any_years(text.trim(), encoding);
        // A century, a duration or "after" can reach past the last year without naming it.
        let in_bounds = |range: DateRange| match range.end().or(range.start()) {
            Some(day) if day.year() > LAST_YEAR => Err(DateError::NotUnderstood),
            _ => Ok(range),
        };
        Self { range: reading.range.and_then(in_bounds), ..reading }
    }

    fn of_any_years(text: &str, encoding: DateEncoding) -> Self {
        let plain = |range| Self { range, name: None, could_swap: false, lacks_scheme: false };
        if let Some(period) = Components::parse(text, &["start", "end", "name"]) {
            return Self::period(&period);
        }
        // Exports fill an unknown date with zeros.
        if encoding != DateEncoding::Edtf && text.bytes().all(|byte| b"0-/".contains(&byte)) {
            return plain(Err(DateError::NotUnderstood));
        }
        let seasons = encoding == DateEncoding::Edtf || !could_be_two_years(text);
        let encoded =
            interval(text, Dialect { centuries: encoding == DateEncoding::Iso8601, seasons });
        if encoding != DateEncoding::Unstated || encoded != Err(DateError::NotUnderstood) {
            return plain(encoded);
        }
        if text.len() > LONGEST_WORDING || is_year_cut_short(text) {
            return plain(encoded);
        }
        match Words::read(text) {
            Ok(words) => {
                let range = range_of(&words.tokens).map(|range| {
                    let approximate = words.approximate || range.is_approximate();
                    range
                        .approximate(approximate)
                        .uncertain(words.uncertain)
                        .inferred(words.inferred)
                });
                Self { could_swap: words.could_swap, ..plain(range) }
            }
            Err(error) => plain(Err(error)),
        }
    }

    fn period(period: &Components) -> Self {
        let name = period.get("name");
        let end =
            |label| period.get(label).map(|text| interval(text, Dialect::default())).transpose();
        let named = name.filter(|name| !name.contains('=')).and_then(|name| name.parse().ok());
        let range = end("start").and_then(|start| match (start, end("end")?) {
            (None, None) => named.ok_or(DateError::NotUnderstood),
            (start, end) => DateRange::between(start, end),
        });
        Self {
            range: range.map(|range| named.map_or(range, |named| range.marked_as(named))),
            name: name.map(Into::into),
            could_swap: false,
            lacks_scheme: period.get("scheme").is_none(),
        }
    }
}

/// `1916-22` is read as two years, and `2001-21` or `1985-21` as an EDTF season.
fn could_be_two_years(text: &str) -> bool {
    let Some((Ok(year), Ok(last))) =
        text.split_once('-').map(|(a, b)| (a.parse::<u32>(), b.parse::<u32>()))
    else {
        return false;
    };
    last > year % 100 && (year < 2000 || last - year % 100 <= 10)
}

/// `198` alone is more likely a damaged 1980 than the second century.
fn is_year_cut_short(text: &str) -> bool {
    text.len() == 3 && text.parse().is_ok_and(|year: u16| (100..210).contains(&year))
}

impl DateRange {
    /// Reads a date whose encoding is known.
    ///
    /// ```
    /// use dri_core::value::{DateEncoding, DateRange};
    ///
    /// let centuries = DateRange::parse_as("16/17", DateEncoding::Iso8601)?;
    /// assert_eq!(centuries.to_iso8601(), "1600/1799");
    /// # Ok::<(), dri_core::value::DateError>(())
    /// ```
    pub fn parse_as(text: &str, encoding: DateEncoding) -> Result<Self, DateError> {
        Reading::new(text, encoding).range
    }
}

impl FromStr for DateRange {
    type Err = DateError;

    /// Reads an encoded date, a DCMI Period, or a date as people write it in English or Irish.
    /// Figures alone are read day first.
    fn from_str(text: &str) -> Result<Self, DateError> {
        Self::parse_as(text, DateEncoding::Unstated)
    }
}
