//! Findings summed up, and written for people and for spreadsheets.

#[cfg(feature = "csv")]
mod csv;
mod html;
mod json;
mod summary;

#[cfg(feature = "csv")]
pub use self::csv::CsvReport;
pub use html::HtmlReport;
pub use json::json_line;
pub use summary::{Summary, Tally};
