//! Validity against a standard's schema, from a compact table of its content models.
//!
//! The notation of the tables is described in `notation.rs`.

mod attributes;
mod content;
mod datatype;
mod model;
mod notation;
mod table;

pub use attributes::Ids;
pub use datatype::{Datatype, Pattern};
pub use table::{Dialect, Schema};
