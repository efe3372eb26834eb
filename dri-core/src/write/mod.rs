//! What the writers of all standards share.

pub(crate) mod rewrite;
pub(crate) mod written;
pub(crate) mod xml_writer;
