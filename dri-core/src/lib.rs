//! The part of dri-metadata that every standard shares: the neutral [`Record`] and its typed
//! [`value`]s, [`Finding`]s and the [`Profile`]s that select them, [`xml`] input, and the
//! [`MetadataStandard`] trait that each format crate implements.
//!
//! Most programs want the `dri-metadata` crate, which re-exports all of this and detects the
//! standard of a file.

#[macro_use]
mod macros;

mod check;
mod error;
mod limits;
mod origin;
mod profile;
mod read;
pub mod record;
mod report;
mod schema;
mod schema_faults;
mod source;
mod text;
pub mod value;
mod write;
pub mod xml;

pub use error::{Error, ErrorKind};
pub use limits::Limits;
pub use origin::Origin;
pub use profile::Profile;
pub use read::{Entries, Entry, MetadataStandard};
pub use record::{Field, Kind, Level, Record, Standard};
pub use report::{Excerpt, Finding, Findings, Location, Rule, Severity};
pub use write::written::Written;

/// What the crates of this workspace share among themselves. It is not public API.
#[doc(hidden)]
pub mod support {
    pub use crate::check::ingest::{self, Header};
    pub use crate::check::obligations::{MISSING, RECOMMENDED, name_of};
    pub use crate::check::values::searchable_form;
    pub use crate::read::{Framing, Job, Jobs, Pipeline, Row};
    pub use crate::record::Listed;
    pub use crate::report::Family;
    pub use crate::schema::{Datatype, Dialect, Ids, Pattern, Schema};
    pub use crate::schema_faults::{ATTRIBUTE, ELEMENT, NAMESPACE, VALUE};
    pub use crate::text::*;
    pub use crate::value::date::is_indexed_date;
    pub use crate::write::rewrite::Rewrite;
    pub use crate::write::written::{NOT_CARRIED, REPAIRED, WITHHELD, language_tag, schema_uri};
    pub use crate::write::xml_writer::XmlWriter;
    pub use crate::xml::faults::{self, LIMIT, NO_RECORDS, SKIPPED, UNREADABLE};
    pub use crate::xml::named_entities::characters as named_characters;
    pub use crate::xml::namespace::{XLINK, XML, XSI, resembles};

    /// The rules that this crate declares.
    pub fn rules() -> impl Iterator<Item = &'static crate::Rule> {
        let lists = [
            crate::xml::faults::RULES,
            crate::report::RULES,
            crate::schema_faults::RULES,
            crate::check::obligations::RULES,
            crate::check::values::RULES,
            crate::check::ingest::RULES,
            crate::profile::RULES,
            crate::write::written::RULES,
        ];
        lists.into_iter().flatten().copied()
    }
}
