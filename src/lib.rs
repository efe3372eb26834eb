//! Read EAD, Qualified Dublin Core, MODS and MARC into one neutral [`Record`], learn exactly
//! what must change for the Digital Repository of Ireland to take it, and prepare the deposit.
//! Everything runs offline.
//!
//! ```
//! use dri_metadata::Reader;
//!
//! let xml = r#"<mods xmlns="http://www.loc.gov/mods/v3">
//!   <titleInfo><title>Céibh an Spidéil</title></titleInfo>
//! </mods>"#;
//! for entry in Reader::new().profile("dri,dri-ingest".parse()?).read_str(xml) {
//!     let entry = entry?;
//!     assert!(!entry.is_compliant());
//!     for finding in &entry.findings {
//!         println!("{}: {finding}\n  {}", finding.location, finding.help);
//!     }
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | read one file, string or stream | [`Reader`] |
//! | work through files and folders on threads, match assets, convert or pack | [`Batch`] |
//! | choose or add rules | [`Profile`], [`rules`] |
//! | write a record in another standard | [`Format`] |
//! | sum up findings | [`report`] |
//! | read a date, language or place alone | [`value`] |
//! | add a standard | [`MetadataStandard`] |
//!
//! # Features
//!
//! | Feature | Default | Adds |
//! |---|---|---|
//! | `ead`, `qdc`, `mods`, `marc` | yes | that standard |
//! | `gzip` | yes | compressed input |
//! | `profile-files` | yes | profiles in TOML |
//! | `csv` | | CSV and TSV input, CSV output |
//! | `workbooks` | | xlsx and ods input |
//! | `pack` | | `Batch::pack` |
//! | `grids` | | Irish grid coordinates as degrees |
//! | `json-schema` | | `Record::json_schema` |
//! | `full` | | all of these |

mod batch;
mod deposit;
mod file_name;
mod format;
mod json;
mod open;
mod reader;
pub mod report;
mod rules;
#[cfg(feature = "csv")]
mod sheet;
#[cfg(feature = "csv")]
mod table;

pub use batch::{Batch, Outcome};
pub use dri_core::{
    Entries, Entry, Error, ErrorKind, Excerpt, Field, Finding, Findings, Kind, Level, Limits,
    Location, MetadataStandard, Origin, Profile, Record, Rule, Severity, Standard, Written, record,
    value, xml,
};
#[cfg(feature = "ead")]
pub use dri_ead as ead;
#[cfg(feature = "marc")]
pub use dri_marc as marc;
#[cfg(feature = "mods")]
pub use dri_mods as mods;
#[cfg(feature = "qdc")]
pub use dri_qdc as qdc;
pub use format::Format;
pub use reader::Reader;
#[cfg(feature = "profile-files")]
pub use rules::load_profile;
pub use rules::{rule, rules};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
