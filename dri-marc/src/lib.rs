//! MARC 21 for the Digital Repository of Ireland: read MARCXML, binary MARC (ISO 2709, in UTF-8
//! or MARC-8) and MarcEdit's `.mrk`; check, map and write.
//!
//! ```
//! use dri_core::{Entries, Profile};
//! use dri_marc::{Document, Marc};
//!
//! let mrk = "=LDR  00000nam a2200000 a 4500\n=245  10$aC{acute}eibh an Spid{acute}eil /$cthe Board.\n";
//! for entry in Entries::new(Marc::new(), mrk.as_bytes(), &Profile::dri()) {
//!     let entry = entry?;
//!     assert_eq!(entry.record.as_ref().and_then(|record| record.title()), Some("Céibh an Spidéil"));
//!     let title = entry.document::<Document>().and_then(|marc| marc.field("245"));
//!     assert_eq!(title.and_then(|field| field.subfield('c')), Some("the Board."));
//! }
//! # Ok::<(), dri_core::Error>(())
//! ```

mod binary;
mod charset;
mod dates;
mod deposit;
mod document;
mod ingest;
mod isbd;
mod map;
mod marc8;
mod mnemonic;
mod schema;
mod standard;
mod syntax;
mod validate;
mod write;

pub use charset::Charset;
pub use document::{Document, VariableField};
pub use standard::Marc;
pub use write::write;
