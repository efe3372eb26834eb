//! MARC relators: the part that a person or body had in a resource.

use std::convert::Infallible;
use std::fmt;
use std::str::FromStr;

use once_cell::sync::Lazy;
use rustc_hash::FxHashMap;

use super::unknown::UnknownTerm;
use crate::text::{fold, table_rows};

type Row = [&'static str; 4];

static ROWS: Lazy<Vec<Row>> =
    Lazy::new(|| table_rows(include_str!("../../data/relators.tsv")).collect());

/// The abbreviations of AACR2 that can mean only one thing.
const ABBREVIATIONS: [(&str, &str); 6] = [
    ("ed", "edt"),
    ("illus", "ill"),
    ("joint author", "aut"),
    ("joint ed", "edt"),
    ("tr", "trl"),
    ("trans", "trl"),
];

/// Roles in which a name answers for the work itself.
const CREATING: [&str; 21] = [
    "arc", "art", "aus", "aut", "chr", "cll", "cmp", "com", "cre", "ctg", "dis", "drm", "dsr",
    "fmk", "inv", "ive", "lbt", "lsa", "lyr", "pht", "scl",
];

static BY_LABEL: Lazy<FxHashMap<String, Relator>> = Lazy::new(|| {
    let short =
        ABBREVIATIONS.iter().filter_map(|&(word, code)| Some((word, Relator::from_code(code)?)));
    let irish = ROWS.iter().rev().map(|row| (row[3], Relator(row)));
    let english = ROWS.iter().map(|row| (row[2], Relator(row)));
    let labels = short.chain(irish).chain(english).filter(|(label, _)| !label.is_empty());
    labels.map(|(label, relator)| (label_key(label), relator)).collect()
});

fn label_key(text: &str) -> String {
    fold(text.trim_matches(|c: char| c.is_whitespace() || ".,;:".contains(c)))
}

/// A role from the MARC Code List for Relators, read from its code, label or URI.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Relator(&'static Row);

impl Relator {
    /// The relator with exactly this code.
    pub fn from_code(code: &str) -> Option<Self> {
        ROWS.binary_search_by_key(&code, |row| row[0]).ok().map(|index| Self(&ROWS[index]))
    }

    /// Every relator, in order of code.
    pub fn all() -> impl Iterator<Item = Self> {
        ROWS.iter().map(Self)
    }

    /// The three-letter code.
    pub fn as_str(self) -> &'static str {
        self.0[0]
    }

    /// The label in English.
    pub fn name_en(self) -> &'static str {
        self.0[2]
    }

    /// The label in Irish, where DRI publishes one.
    pub fn name_ga(self) -> Option<&'static str> {
        Some(self.0[3]).filter(|label| !label.is_empty())
    }

    /// Whether DRI's schema for Qualified Dublin Core has an element for this role.
    pub fn is_accepted_in_qdc(self) -> bool {
        self.0[1] == "+"
    }

    /// Whether a name in this role is a creator rather than a contributor.
    pub fn is_creating(self) -> bool {
        CREATING.contains(&self.as_str())
    }

    fn named_by(text: &str) -> Option<Self> {
        Self::from_code(text).or_else(|| {
            let key = label_key(text.rsplit_once("relators/").map_or(text, |(_, code)| code));
            Self::from_code(&key).or_else(|| BY_LABEL.get(&key).copied())
        })
    }
}

impl FromStr for Relator {
    type Err = UnknownTerm;

    fn from_str(text: &str) -> Result<Self, UnknownTerm> {
        Self::named_by(text).ok_or_else(|| {
            let column = if text.len() == 3 { 0 } else { 2 };
            UnknownTerm::new(text, "a MARC relator", ROWS.iter().map(|row| row[column]))
        })
    }
}

impl fmt::Display for Relator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl fmt::Debug for Relator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Relator").field(&self.as_str()).finish()
    }
}

/// A role as the cataloguer gave it: a relator where the text names one, else the text.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Role {
    /// A role in the MARC list.
    Relator(Relator),
    /// Any other wording.
    Other(String),
}

impl Role {
    /// Reads a code, label or URI, and keeps anything else as it stands.
    pub fn new(text: &str) -> Self {
        // Archivists' Toolkit writes "Creator (cre)".
        let bracketed = || Relator::from_code(text.strip_suffix(')')?.rsplit_once(" (")?.1);
        Relator::named_by(text)
            .or_else(bracketed)
            .map_or_else(|| Self::Other(text.into()), Self::Relator)
    }

    /// The relator, if the role is one.
    pub fn relator(&self) -> Option<Relator> {
        match self {
            Self::Relator(relator) => Some(*relator),
            Self::Other(_) => None,
        }
    }

    /// The relator's code, or the wording.
    pub fn as_str(&self) -> &str {
        match self {
            Self::Relator(relator) => relator.as_str(),
            Self::Other(text) => text,
        }
    }
}

impl FromStr for Role {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<Self, Infallible> {
        Ok(Self::new(text))
    }
}

impl fmt::Display for Role {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

stored_as_text!(Role, { "type": "string" });
