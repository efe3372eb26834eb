//! Codes for countries and for the repositories in them.

use std::fmt;
use std::str::FromStr;

use once_cell::sync::Lazy;

use super::unknown::UnknownTerm;
use crate::text::{fold, table_rows};

static COUNTRIES: Lazy<Vec<[&str; 3]>> =
    Lazy::new(|| table_rows(include_str!("../../data/countries.tsv")).collect());

/// An ISO 3166-1 country, read from either of its codes or its English name.
///
/// ```
/// use dri_core::value::Country;
///
/// assert_eq!("irl".parse::<Country>()?.as_str(), "IE");
/// assert_eq!("UK".parse::<Country>().unwrap_err().suggestion(), Some("GB"));
/// # Ok::<(), dri_core::value::UnknownTerm>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Country(&'static [&'static str; 3]);

impl Country {
    /// The country with this two-letter code, in any case.
    pub fn from_code(code: &str) -> Option<Self> {
        let upper = || code.bytes().map(|byte| byte.to_ascii_uppercase());
        let found = COUNTRIES.binary_search_by(|[code, ..]| code.bytes().cmp(upper()));
        found.ok().map(|index| Self(&COUNTRIES[index]))
    }

    /// The two-letter code.
    pub fn as_str(self) -> &'static str {
        self.0[0]
    }

    /// The name in English.
    pub fn name_en(self) -> &'static str {
        self.0[2]
    }
}

impl FromStr for Country {
    type Err = UnknownTerm;

    fn from_str(text: &str) -> Result<Self, UnknownTerm> {
        const WHAT: &str = "an ISO 3166 country";
        let folded = fold(text.trim());
        if folded == "uk" {
            return Err(UnknownTerm::suggesting(text, WHAT, "GB"));
        }
        let found = COUNTRIES.iter().find(|row| row.iter().any(|name| fold(name) == folded));
        found
            .map(Self)
            .ok_or_else(|| UnknownTerm::new(text, WHAT, COUNTRIES.iter().map(|row| row[2])))
    }
}

impl fmt::Display for Country {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

/// A repository's code in the form of an ISIL (`IE-DuEX`) or an ARCHON code (`IE 0625`).
///
/// Only the form is checked; the registers are not consulted.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct RepositoryCode(String);

impl RepositoryCode {
    /// Whether the text is an ISIL or an ARCHON code.
    pub fn is_valid(text: &str) -> bool {
        is_archon(text) || is_isil(text)
    }

    /// Whether this is an ARCHON code rather than an ISIL.
    pub fn is_archon(&self) -> bool {
        is_archon(&self.0)
    }

    /// The country that the code begins with, if it does.
    pub fn country(&self) -> Option<Country> {
        Country::from_code(self.0.split(['-', ' ', '0']).next()?)
    }

    /// The code as it was written.
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

fn is_isil(text: &str) -> bool {
    let Some((prefix, unit)) = text.split_once('-') else { return false };
    let known_prefix = match prefix.len() {
        2 => Country::from_code(prefix).is_some(),
        1 | 3 | 4 => prefix.bytes().all(|byte| byte.is_ascii_alphabetic()),
        _ => false,
    };
    known_prefix
        && (1..=11).contains(&unit.len())
        && unit.bytes().all(|byte| byte.is_ascii_alphanumeric() || b":/-".contains(&byte))
}

// The country may stand apart, in an attribute of its own.
fn is_archon(text: &str) -> bool {
    let number = match text.split_at_checked(2) {
        Some((country, rest)) if Country::from_code(country).is_some() => rest.trim_start(),
        _ => text,
    };
    (1..=4).contains(&number.len()) && number.bytes().all(|byte| byte.is_ascii_digit())
}

impl FromStr for RepositoryCode {
    type Err = UnknownTerm;

    fn from_str(text: &str) -> Result<Self, UnknownTerm> {
        match Self::is_valid(text.trim()) {
            true => Ok(Self(text.trim().into())),
            false => Err(UnknownTerm::new(text, "an ISIL or an ARCHON code", [])),
        }
    }
}

impl fmt::Display for RepositoryCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}
