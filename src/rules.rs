//! The rules that are built in, and profile files that name them.

use dri_core::Rule;
use dri_core::value::UnknownTerm;

use crate::reader::Reader;

/// Every built-in rule, in order of id.
pub fn rules() -> Vec<&'static Rule> {
    let mut rules: Vec<&Rule> = dri_core::support::rules()
        .chain(Reader::new().pipeline.rules())
        .chain(crate::deposit::RULES.iter().copied())
        .collect();
    #[cfg(feature = "csv")]
    rules.extend(crate::sheet::RULES);
    rules.sort_by_key(|rule| rule.id());
    rules
}

/// The built-in rule with an id.
///
/// ```
/// use dri_metadata::{Profile, rule};
///
/// let quieter = Profile::dri().ignore(rule("dri/recommended")?);
/// assert_eq!(rule("dri/mising").unwrap_err().suggestion(), Some("dri/missing"));
/// # Ok::<(), dri_metadata::value::UnknownTerm>(())
/// ```
///
/// # Errors
/// If there is no such rule; the error names the nearest.
pub fn rule(id: &str) -> Result<&'static Rule, UnknownTerm> {
    let rules = rules();
    rules
        .iter()
        .copied()
        .find(|rule| rule.id() == id)
        .ok_or_else(|| UnknownTerm::new(id, "a rule", rules.iter().map(|rule| rule.id())))
}

/// Reads a profile file that names built-in rules. For rules of your own, see
/// [`Profile::from_toml`](dri_core::Profile::from_toml).
///
/// # Errors
/// If the file cannot be read, or has a mistake; the error gives its line.
#[cfg(feature = "profile-files")]
pub fn load_profile(
    path: impl AsRef<std::path::Path>,
) -> Result<dri_core::Profile, dri_core::Error> {
    let read = || dri_core::Profile::from_toml(&std::fs::read_to_string(&path)?, &rules());
    read().map_err(|error| error.at_path(&path))
}
