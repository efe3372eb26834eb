//! Qualified Dublin Core for the Digital Repository of Ireland: read, check, map and write.
//!
//! ```
//! use dri_core::{Entries, Profile};
//!
//! let xml = r#"<qualifieddc xmlns:dc="http://purl.org/dc/elements/1.1/">
//!   <dc:title xml:lang="ga">Céibh an Spidéil</dc:title>
//! </qualifieddc>"#;
//! for entry in Entries::new(dri_qdc::Qdc::new(), xml.as_bytes(), &Profile::dri()) {
//!     let entry = entry?;
//!     assert_eq!(entry.record.as_ref().and_then(|record| record.title()), Some("Céibh an Spidéil"));
//!     assert!(!entry.is_compliant());
//! }
//! # Ok::<(), dri_core::Error>(())
//! ```

mod deposit;
mod document;
mod ingest;
mod map;
mod names;
mod schema;
mod standard;
mod validate;
mod write;

pub use document::{Document, Statement, Vocabulary};
#[doc(hidden)]
pub use names::element_names;
pub use standard::Qdc;
#[doc(hidden)]
pub use write::start_document;
pub use write::{write, write_oai_dc};
