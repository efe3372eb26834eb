//! The library, tested through its public API.

#[cfg(unix)]
mod browser;
mod common;
mod convert;
mod dates;
mod ead;
mod ingest;
mod input;
mod limits;
mod manual;
mod marc;
mod mods;
mod pack;
mod profiles;
mod properties;
mod qdc;
mod release;
mod reports;
mod rules;
mod sheets;
mod values;
