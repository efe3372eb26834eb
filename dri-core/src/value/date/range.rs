//! The range of days that a date states, and its encoded forms.

use std::cmp::Ordering;
use std::fmt;

use serde::{Deserialize, Serialize};

use super::day::{DateError, Day};
use crate::value::dcsv::name_component;

crate::code_list! {
    /// The smallest unit that a date states, from coarse to fine.
    Precision, "a precision" {
        Century = "century",
        Decade = "decade",
        Year = "year",
        Month = "month",
        Day = "day",
    }
}
stored_as_text!(Precision);

/// How far either side of a circa date a search should reach, as IGAD has it.
const CIRCA_YEARS: i32 = 5;

/// The earliest and latest day that a date states. One end may be open.
///
/// The marks for approximate, uncertain and inferred do not widen the range; see
/// [`for_search`](Self::for_search). Ranges sort by their start, then by their end.
///
/// ```
/// use dri_core::value::DateRange;
///
/// let twenties: DateRange = "1920s".parse()?;
/// assert_eq!(twenties.to_iso8601(), "1920/1929");
/// assert!(twenties.overlaps(&"12-15 April 1925".parse()?));
/// # Ok::<(), dri_core::value::DateError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct DateRange {
    start: Option<Day>,
    end: Option<Day>,
    precision: Precision,
    approximate: bool,
    uncertain: bool,
    inferred: bool,
}

impl DateRange {
    /// The range between two days, at the coarsest of year, month and day that fits both.
    pub fn new(start: Option<Day>, end: Option<Day>) -> Result<Self, DateError> {
        match (start, end) {
            (None, None) => return Err(DateError::NotUnderstood),
            (Some(start), Some(end)) if end < start => return Err(DateError::Backwards),
            _ => {}
        }
        let precision = evident_precision(start, end);
        Ok(Self { start, end, precision, approximate: false, uncertain: false, inferred: false })
    }

    /// From the start of one range to the end of another, with the marks of both.
    pub fn between(from: Option<Self>, to: Option<Self>) -> Result<Self, DateError> {
        let range = Self::new(from.and_then(|from| from.start), to.and_then(|to| to.end))?;
        let ends = || from.iter().chain(&to);
        let precision = ends().map(|end| end.precision).max().unwrap_or(range.precision);
        Ok(ends().fold(range.stated_to(precision), |range, end| range.marked_as(*end)))
    }

    pub(super) fn years(first: i32, last: i32, precision: Precision) -> Result<Self, DateError> {
        Ok(Self::new(Some(Day::new(first, 1, 1)?), Some(Day::new(last, 12, 31)?))?
            .stated_to(precision))
    }

    /// A year, a month of it, or a day of that.
    pub(super) fn calendar(
        year: i32,
        month: Option<u8>,
        day: Option<u8>,
    ) -> Result<Self, DateError> {
        let (start, end, precision) = match (month, day) {
            (None, None) => return Self::years(year, year, Precision::Year),
            (None, Some(_)) => return Err(DateError::NotUnderstood),
            (Some(month), None) => {
                (Day::new(year, month, 1)?, Day::last_of(year, month)?, Precision::Month)
            }
            (Some(month), Some(day)) => {
                (Day::new(year, month, day)?, Day::new(year, month, day)?, Precision::Day)
            }
        };
        Ok(Self::new(Some(start), Some(end))?.stated_to(precision))
    }

    /// Spring is 0. A winter starts in the December of its year.
    pub(super) fn season(year: i32, season: u8) -> Result<Self, DateError> {
        let (end_year, end_month) =
            if season == 3 { (year + 1, 2) } else { (year, season * 3 + 5) };
        Self::new(
            Some(Day::new(year, season * 3 + 3, 1)?),
            Some(Day::last_of(end_year, end_month)?),
        )
    }

    /// The smallest range that holds both.
    pub(super) fn union(self, other: Self) -> Self {
        let end = self.end.zip(other.end).map(|(a, b)| a.max(b));
        let precision = self.precision.max(other.precision);
        Self { start: self.start.min(other.start), end, precision, ..self.marked_as(other) }
    }

    pub(super) fn stated_to(self, precision: Precision) -> Self {
        Self { precision, ..self }
    }

    /// This range with the marks of another added.
    pub(crate) fn marked_as(self, other: Self) -> Self {
        self.approximate(self.approximate | other.approximate)
            .uncertain(self.uncertain | other.uncertain)
            .inferred(self.inferred | other.inferred)
    }

    /// Sets the mark for circa.
    pub fn approximate(self, approximate: bool) -> Self {
        Self { approximate, ..self }
    }

    /// Sets the mark for a question mark.
    pub fn uncertain(self, uncertain: bool) -> Self {
        Self { uncertain, ..self }
    }

    /// Sets the mark for square brackets.
    pub fn inferred(self, inferred: bool) -> Self {
        Self { inferred, ..self }
    }

    /// The earliest day, unless the range is open at that end.
    pub fn start(&self) -> Option<Day> {
        self.start
    }

    /// The latest day, unless the range is open at that end.
    pub fn end(&self) -> Option<Day> {
        self.end
    }

    /// The smallest unit that was stated.
    pub fn precision(&self) -> Precision {
        self.precision
    }

    /// Whether the date was given as circa.
    pub fn is_approximate(&self) -> bool {
        self.approximate
    }

    /// Whether the date was queried.
    pub fn is_uncertain(&self) -> bool {
        self.uncertain
    }

    /// Whether the cataloguer supplied the date.
    pub fn is_inferred(&self) -> bool {
        self.inferred
    }

    /// Whether the two ranges share a day.
    pub fn overlaps(&self, other: &Self) -> bool {
        let ends_first =
            |a: &Self, b: &Self| a.end.zip(b.start).is_some_and(|(end, start)| end < start);
        !ends_first(self, other) && !ends_first(other, self)
    }

    /// Whether every day of the other range is in this one.
    pub fn contains(&self, other: &Self) -> bool {
        self.start <= other.start
            && self.end.is_none_or(|end| other.end.is_some_and(|day| day <= end))
    }

    /// The range to offer a search index: five years more either side of a circa date.
    /// A decade or century is vague already, and stays as it is.
    pub fn for_search(self) -> Self {
        if !self.approximate || self.precision < Precision::Year {
            return self;
        }
        let start = self.start.map(|day| day.years_on(-CIRCA_YEARS));
        Self { start, end: self.end.map(|day| day.years_on(CIRCA_YEARS)), ..self }
    }

    /// Each end as ISO 8601 extended, to the stated precision but no coarser than a year.
    pub fn iso8601_ends(&self) -> (Option<String>, Option<String>) {
        let text = |day: Day| match self.precision.max(evident_precision(self.start, self.end)) {
            Precision::Day => day.to_string(),
            Precision::Month => format!("{}-{:02}", day.year_text(), day.month()),
            _ => day.year_text(),
        };
        (self.start.map(text), self.end.map(text))
    }

    fn interval(&self, mark: &str) -> String {
        let side = |end: Option<String>| end.map_or_else(|| "..".into(), |end| end + mark);
        match self.iso8601_ends() {
            (start, end) if start == end => side(start),
            (start, end) => format!("{}/{}", side(start), side(end)),
        }
    }

    /// ISO 8601 extended, with `..` for an open end. It has no way to write the marks.
    pub fn to_iso8601(&self) -> String {
        self.interval("")
    }

    /// EDTF level 1. It has no way to write that a date is inferred.
    pub fn to_edtf(&self) -> String {
        self.interval(match (self.approximate, self.uncertain) {
            (true, true) => "%",
            (true, false) => "~",
            (false, true) => "?",
            (false, false) => "",
        })
    }

    /// DCMI Period, with the wording to display as its name unless that is empty.
    pub fn to_dcmi_period(&self, name: &str) -> String {
        // DRI drops a period whose start is not earlier than its end, so one day gets times.
        let (dawn, dusk) =
            if self.start == self.end { ("T00:00:00Z", "T23:59:59Z") } else { ("", "") };
        let start = self.start.map(|day| format!("start={day}{dawn}; ")).unwrap_or_default();
        let end = self.end.map(|day| format!("end={day}{dusk}; ")).unwrap_or_default();
        format!("{}{start}{end}scheme=W3C-DTF;", name_component(name))
    }

    /// The value for EAD's `normal` attribute, which allows neither an open end nor a year
    /// past 2999 in either direction.
    pub fn to_ead_normal(&self) -> Option<String> {
        let fits = |day: Option<Day>| day.is_some_and(|day| day.year().abs() < 3000);
        (fits(self.start) && fits(self.end)).then(|| self.to_iso8601())
    }
}

fn evident_precision(start: Option<Day>, end: Option<Day>) -> Precision {
    if start.is_some_and(|day| day.day() > 1) || end.is_some_and(|day| !day.ends_month()) {
        Precision::Day
    } else if start.is_some_and(|day| day.month() > 1) || end.is_some_and(|day| day.month() < 12) {
        Precision::Month
    } else {
        Precision::Year
    }
}

impl Ord for DateRange {
    fn cmp(&self, other: &Self) -> Ordering {
        let key = |range: &Self| {
            let marks = (range.approximate, range.uncertain, range.inferred);
            (range.start, range.end.is_none(), range.end, range.precision, marks)
        };
        key(self).cmp(&key(other))
    }
}

impl PartialOrd for DateRange {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for DateRange {
    /// As EDTF.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.to_edtf())
    }
}

/// A range as Record JSON holds it, beside the wording of its date.
#[derive(Debug, Default, Serialize, Deserialize)]
#[cfg_attr(feature = "json-schema", derive(schemars::JsonSchema))]
#[serde(default)]
pub(crate) struct StoredRange {
    /// The earliest day that the text states.
    #[serde(skip_serializing_if = "Option::is_none")]
    start: Option<Day>,
    /// The latest day that the text states.
    #[serde(skip_serializing_if = "Option::is_none")]
    end: Option<Day>,
    /// The smallest unit stated, where the two days do not show it.
    #[serde(skip_serializing_if = "Option::is_none")]
    precision: Option<Precision>,
    /// The date was given as circa.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    approximate: bool,
    /// The date was queried.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    uncertain: bool,
    /// The cataloguer supplied the date.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    inferred: bool,
}

impl StoredRange {
    pub(crate) fn serialize_from<S: serde::Serializer>(
        range: &Option<DateRange>,
        to: S,
    ) -> Result<S::Ok, S::Error> {
        let stored =
            range.map(|DateRange { start, end, precision, approximate, uncertain, inferred }| {
                let precision =
                    Some(precision).filter(|&stated| stated != evident_precision(start, end));
                Self { start, end, precision, approximate, uncertain, inferred }
            });
        stored.unwrap_or_default().serialize(to)
    }

    pub(crate) fn deserialize_to<'de, D: serde::Deserializer<'de>>(
        from: D,
    ) -> Result<Option<DateRange>, D::Error> {
        let Self { start, end, precision, approximate, uncertain, inferred } =
            Self::deserialize(from)?;
        if start.is_none() && end.is_none() {
            return Ok(None);
        }
        let range = DateRange::new(start, end).map_err(serde::de::Error::custom)?;
        let precision = precision.unwrap_or(range.precision);
        Ok(Some(DateRange { precision, approximate, uncertain, inferred, ..range }))
    }
}
