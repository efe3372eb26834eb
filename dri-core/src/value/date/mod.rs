//! Dates: one range type, and the readers for each way of writing one.

mod day;
mod encoded;
mod grammar;
mod indexed;
mod range;
mod read;
mod words;

pub use day::{DateError, Day};
pub use indexed::is_indexed_date;
pub(crate) use range::StoredRange;
pub use range::{DateRange, Precision};
pub use read::DateEncoding;
pub(crate) use read::Reading;
