//! Many inputs at once: folders, threads, and the checks that need more than one record.

mod builder;
mod convert;
mod inputs;
#[cfg(feature = "pack")]
mod pack;
mod run;
mod survey;
mod threads;

pub use builder::{Batch, Outcome};
