//! A deposit: records beside their digital files, and the folder that they are packed in.

pub(crate) mod assets;
mod faults;
pub(crate) mod folder;
#[cfg(feature = "pack")]
pub(crate) mod staging;
#[cfg(feature = "pack")]
pub(crate) mod verdict;

pub(crate) use faults::*;
