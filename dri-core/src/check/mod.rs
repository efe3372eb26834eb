//! The checks that all standards share.

pub mod ingest;
pub(crate) mod obligations;
pub(crate) mod values;
