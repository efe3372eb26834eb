//! EAD finding aids for the Digital Repository of Ireland: read EAD 2002 and EAD3, check them,
//! and map each unit of description to a record. The `igad` profile is here too.
//!
//! ```
//! use dri_core::{Entries, Profile};
//!
//! let xml = r#"<ead><archdesc level="fonds">
//!   <did><unitid>HB</unitid><origination>Example Harbour Board</origination></did>
//!   <dsc><c level="item"><did><unittitle>Tide table</unittitle></did></c></dsc>
//! </archdesc></ead>"#;
//! let records: Vec<_> = Entries::new(dri_ead::Ead::new(), xml.as_bytes(), &Profile::dri()).records().collect::<Result<_, _>>()?;
//! assert_eq!(records[1].parent.as_deref(), Some("HB"));
//! assert!(records[1].creators[0].inherited);
//! # Ok::<(), dri_core::Error>(())
//! ```

mod dates;
mod deposit;
mod document;
mod igad;
mod igad_wording;
mod ingest;
mod inherit;
mod isad;
mod map;
mod prose;
mod reference_code;
mod schema;
mod standard;
mod validate;

pub use document::{Document, Form, Unit};
pub use isad::IsadElement;
pub use reference_code::ReferenceCode;
pub use standard::Ead;
