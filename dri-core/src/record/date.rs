//! A date of the resource, or a period that it is about.

use super::codes::DateEvent;
use super::values::Text;
use crate::value::date::{Reading, StoredRange, is_indexed_date};
use crate::value::{DateEncoding, DateError, DateRange};

/// What reading the text showed. It is not stored, and takes no part in equality.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct DateRemarks {
    pub(crate) fault: Option<DateError>,
    pub(crate) could_swap: bool,
    pub(crate) lacks_scheme: bool,
    pub(crate) not_indexed: bool,
}

impl PartialEq for DateRemarks {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

listed! {
    /// A date in its own wording, with the days that it states.
    Date {
        /// What happened then, where the source says.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub event: Option<DateEvent>,
        /// The days, where the text is understood.
        #[serde(flatten, serialize_with = "StoredRange::serialize_from", deserialize_with = "StoredRange::deserialize_to")]
        #[cfg_attr(feature = "json-schema", schemars(with = "StoredRange"))]
        pub range: Option<DateRange>,
        #[serde(skip)]
        pub(crate) remarks: DateRemarks,
    }
}
from_text!(Date);

impl Date {
    /// Reads a date in any form. A DCMI Period with a name shows that name.
    pub fn new(value: impl Into<String>) -> Self {
        let value = value.into();
        let reading = Reading::new(&value, DateEncoding::Unstated);
        let remarks = DateRemarks {
            fault: reading.range.err(),
            could_swap: reading.could_swap,
            lacks_scheme: reading.lacks_scheme,
            not_indexed: !is_indexed_date(&value),
        };
        let value = reading.name.filter(|_| reading.range.is_ok()).unwrap_or(value);
        Self { value, range: reading.range.ok(), remarks, ..Self::default() }
    }

    /// Reads a period. A heading such as "Civil War, 1922-1923" has the dates that end it, and
    /// a name alone is no fault.
    pub fn period(text: Text) -> Self {
        let mut period = Self::from(text);
        if period.remarks.fault == Some(DateError::NotUnderstood) {
            let ending = period
                .value
                .rsplit_once(", ")
                .map(|(_, ending)| ending)
                .filter(|ending| ending.len() >= 4);
            period.range = ending.and_then(|ending| ending.parse().ok());
            period.remarks = DateRemarks::default();
        }
        period
    }

    /// Sets what happened then.
    pub fn of_event(self, event: Option<DateEvent>) -> Self {
        Self { event, ..self }
    }

    /// Gives the date days that come from an encoded twin, keeping the marks of its wording.
    #[doc(hidden)]
    pub fn set_encoded(&mut self, range: Result<DateRange, DateError>) {
        self.range = range.ok().map(|range| self.range.map_or(range, |own| range.marked_as(own)));
        self.remarks = DateRemarks {
            fault: range.err(),
            not_indexed: self.remarks.not_indexed,
            ..DateRemarks::default()
        };
    }

    /// Says whether DRI will find the record by this date.
    #[doc(hidden)]
    pub fn set_indexed(&mut self, indexed: bool) {
        self.remarks.not_indexed = !indexed;
    }

    /// Says that another rule reports what is wrong with this date.
    #[doc(hidden)]
    pub fn set_reported(&mut self) {
        self.remarks = DateRemarks::default();
    }

    /// The days that a search should find this date by. A circa date is widened, unless its
    /// days are wider than its wording already.
    pub fn search_range(&self) -> Option<DateRange> {
        let range = self.range?;
        let widened = range.is_approximate()
            && self.value.parse().is_ok_and(|worded: DateRange| !worded.contains(&range));
        Some(if widened { range } else { range.for_search() })
    }
}
