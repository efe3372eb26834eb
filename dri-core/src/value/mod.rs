//! Typed values: dates, languages, places and code lists. Each can be used alone through
//! [`FromStr`](std::str::FromStr), and text that is not understood is an error, never a guess.
//!
//! ```
//! use dri_core::value::{DateRange, LanguageCode, Relator};
//!
//! let date: DateRange = "[c 24 Aibreán 1916]".parse()?;
//! assert_eq!(date.to_edtf(), "1916-04-24~");
//! assert_eq!("Gaeilge".parse::<LanguageCode>()?.as_str(), "gle");
//! assert_eq!("photographer".parse::<Relator>()?.as_str(), "pht");
//! assert!("Box 1234".parse::<DateRange>().is_err());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod country;
pub(crate) mod date;
mod dcmi_type;
pub(crate) mod dcsv;
mod geometry;
mod grid;
mod language;
mod place_uri;
mod relator;
mod unknown;

pub use country::{Country, RepositoryCode};
pub use date::{DateEncoding, DateError, DateRange, Day, Precision};
pub use dcmi_type::DcmiType;
pub use geometry::{BoundingBox, GeometryError, Point};
pub use language::LanguageCode;
pub use place_uri::{Gazetteer, PlaceUri};
pub use relator::{Relator, Role};
pub use unknown::UnknownTerm;
