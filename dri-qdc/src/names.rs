//! The names of the elements.

use dri_core::value::Relator;
use once_cell::sync::Lazy;

pub(crate) const TABLE: &str = include_str!("../data/schema.txt");

pub(crate) static NAMES: Lazy<Vec<String>> = Lazy::new(|| {
    let listed = TABLE
        .split_ascii_whitespace()
        .filter(|word| word.starts_with("dc:") || word.starts_with("dcterms:"));
    listed
        .map(str::to_owned)
        .chain(Relator::all().map(|relator| format!("marcrel:{relator}")))
        .collect()
});

/// Every element, with its conventional prefix: the fifteen, then the terms, then the relators.
pub fn element_names() -> impl Iterator<Item = &'static str> {
    NAMES.iter().map(String::as_str)
}

pub(crate) fn is_declared(prefix: &str, name: &str) -> bool {
    element_names().any(|known| known.split_once(':') == Some((prefix, name)))
}
