//! Profiles: which rules a check runs.

mod builder;
#[cfg(feature = "profile-files")]
mod file;

pub use builder::Profile;
pub(crate) use builder::RULES;
