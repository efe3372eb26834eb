//! From bytes to entries: split, parse, map and validate.

mod entries;
mod entry;
mod erased;
mod frames;
mod job;
mod jobs;
mod parsed;
mod pipeline;
mod standard;

pub use entries::Entries;
pub use entry::Entry;
pub use frames::Framing;
pub use job::{Job, Row};
pub use jobs::Jobs;
pub use pipeline::Pipeline;
pub use standard::MetadataStandard;
