//! Validity against a standard's schema, from a compact table of its content models.
//!
//! The notation of the tables is described in [`notation`].

mod attributes;
mod content;
mod datatype;
mod faults;
mod model;
mod notation;
mod table;

pub use attributes::Ids;
pub use datatype::{Datatype, Pattern};
pub use faults::{ATTRIBUTE, ELEMENT, NAMESPACE, VALUE};
pub(crate) use faults::{CHILD_MISSING, RULES, TEXT};
pub use table::{Dialect, Schema};
