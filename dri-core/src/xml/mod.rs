//! XML input: what a [`MetadataStandard`](crate::MetadataStandard) is given to recognise and
//! to parse.
//!
//! A file is decoded, split into records, and each record parsed alone. A record that is not
//! well-formed is repaired where the repair is evident, and the fault is reported either way.

pub(crate) mod decode;
mod doctype;
mod document;
mod element;
pub(crate) mod extent;
#[doc(hidden)]
pub mod faults;
mod file;
pub(crate) mod markup;
pub(crate) mod named_entities;
pub(crate) mod namespace;
mod outer;
pub(crate) mod references;
mod repair;
pub(crate) mod split;
mod tag;
pub(crate) mod window;

pub use document::Document;
#[doc(hidden)]
pub use element::ElementId;
pub use element::{Content, Element, TextRun};
#[doc(hidden)]
pub use file::{Container, FileContext};
#[doc(hidden)]
pub use tag::Details;
pub(crate) use tag::Recogniser;
pub use tag::{Recognition, StartTag};
