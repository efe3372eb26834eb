//! MODS 3.0 to 3.8 for the Digital Repository of Ireland: read, check, map and write. The
//! `ivrla` profile and its MADS authority files are here too.
//!
//! ```
//! use dri_core::{Entries, Profile};
//!
//! let xml = r#"<mods xmlns="http://www.loc.gov/mods/v3">
//!   <titleInfo><nonSort>The</nonSort><title>pier</title><subTitle>a view</subTitle></titleInfo>
//! </mods>"#;
//! for record in Entries::new(dri_mods::Mods::new(), xml.as_bytes(), &Profile::dri()).records() {
//!     assert_eq!(record?.title(), Some("The pier: a view"));
//! }
//! # Ok::<(), dri_core::Error>(())
//! ```

mod authorities;
mod dates;
mod deposit;
mod document;
mod ingest;
mod ivrla;
mod ivrla_tables;
mod map;
mod names;
mod schema;
mod standard;
mod validate;
mod write;

pub use authorities::Authorities;
pub use document::{Document, IvrlaKind};
#[doc(hidden)]
pub use ivrla::{DUPLICATE_IDENTIFIER, LINK_TO_NOTHING};
pub use standard::Mods;
pub use write::write;
