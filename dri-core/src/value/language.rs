//! Languages, by code or by name, as ISO 639-2/B.

use std::fmt;
use std::str::FromStr;

use once_cell::sync::Lazy;
use oxilangtag::LanguageTag;
use rustc_hash::FxHashMap;

use super::unknown::UnknownTerm;
use crate::text::{fold, table_rows};

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Row {
    code: &'static str,
    other_iso_codes: &'static str,
    near_codes: &'static str,
    names_en: &'static str,
    name_ga: &'static str,
}

static ROWS: Lazy<Vec<Row>> = Lazy::new(|| {
    table_rows(include_str!("../../data/languages.tsv"))
        .map(|[code, other_iso_codes, near_codes, names_en, name_ga]| Row {
            code,
            other_iso_codes,
            near_codes,
            names_en,
            name_ga,
        })
        .collect()
});

static BY_CODE: Lazy<FxHashMap<&str, &Row>> = Lazy::new(|| {
    let codes = |row: &'static Row| {
        let lists = [row.code, row.other_iso_codes, row.near_codes];
        lists.into_iter().flat_map(str::split_ascii_whitespace).map(move |code| (code, row))
    };
    ROWS.iter().flat_map(codes).collect()
});

static BY_NAME: Lazy<FxHashMap<String, &Row>> = Lazy::new(|| {
    let mut index = FxHashMap::default();
    // A name as published wins over the shorter forms made from another language's name.
    for spelling in [str::to_owned, plain_name] {
        for row in ROWS.iter() {
            for name in row.names() {
                index.entry(fold(&spelling(name))).or_insert(row);
            }
        }
    }
    index
});

static NAMES: Lazy<Vec<&str>> = Lazy::new(|| ROWS.iter().flat_map(Row::names).collect());

impl Row {
    fn names(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.names_en.split("; ").chain([self.name_ga]).filter(|name| !name.is_empty())
    }
}

/// `Irish, Old (to 900)` as people write it: `Old Irish`.
fn plain_name(name: &str) -> String {
    let name = name.split(" (").next().unwrap_or(name);
    name.split_once(", ").map_or_else(|| name.into(), |(noun, kind)| format!("{kind} {noun}"))
}

/// An ISO 639-2/B language.
///
/// It is read from any ISO 639 code, an RFC 5646 tag, a locale such as `en_IE`, or a name in
/// English or Irish. An ISO 639-3 language that part 2 has no code for is `mis`.
///
/// ```
/// use dri_core::value::LanguageCode;
///
/// let english: LanguageCode = "en_IE".parse()?;
/// assert_eq!((english.as_str(), english.name_ga()), ("eng", Some("Béarla")));
/// assert_eq!("Irsh".parse::<LanguageCode>().unwrap_err().suggestion(), Some("Irish"));
/// # Ok::<(), dri_core::value::UnknownTerm>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct LanguageCode(&'static Row);

impl LanguageCode {
    /// The three-letter bibliographic code.
    pub fn as_str(self) -> &'static str {
        self.0.code
    }

    /// The name in English.
    pub fn name_en(self) -> &'static str {
        self.0.names_en.split("; ").next().unwrap_or_default()
    }

    /// The name in Irish, where CLDR publishes one.
    pub fn name_ga(self) -> Option<&'static str> {
        Some(self.0.name_ga).filter(|name| !name.is_empty())
    }

    /// Reads a code, tag or name without the cost of looking for a near miss.
    pub(crate) fn named_by(text: &str) -> Option<Self> {
        if let Some(row) = BY_CODE.get(text) {
            return Some(Self(row));
        }
        let folded = fold(text.trim().trim_end_matches('.'));
        let by_name =
            || BY_NAME.get(&folded).or_else(|| BY_NAME.get(&plain_name(&folded))).copied();
        let primary = primary_subtag(&folded);
        let by_code = primary.and_then(|code| BY_CODE.get(code).copied());
        // A name such as "Sea-Dayak" can look like a tag, and the name "Ga" like a code.
        let row = if folded.len() <= 3 { by_code.or_else(by_name) } else { by_name().or(by_code) };
        let uncoded =
            || primary.and_then(isolang::Language::from_639_3).and(BY_CODE.get("mis").copied());
        row.or_else(uncoded).map(Self)
    }

    /// Whether DRI's facet would take the text: a 639-1 or 639-2 code, or an English name.
    pub(crate) fn is_indexed_as(self, text: &str) -> bool {
        let word = text.trim().split(['-', '_']).next().unwrap_or_default();
        let codes = self.0.other_iso_codes.split(' ').chain([self.0.code]);
        codes.chain(self.0.names_en.split("; ")).any(|known| known.eq_ignore_ascii_case(word))
    }
}

fn primary_subtag(text: &str) -> Option<&str> {
    if text.starts_with("http") {
        return text.contains("639").then(|| text.trim_end_matches('/').rsplit('/').next())?;
    }
    let primary = text.split(['-', '_']).next().filter(|code| (2..=3).contains(&code.len()))?;
    LanguageTag::parse(text.replace('_', "-")).is_ok().then_some(primary)
}

impl FromStr for LanguageCode {
    type Err = UnknownTerm;

    fn from_str(text: &str) -> Result<Self, UnknownTerm> {
        Self::named_by(text).ok_or_else(|| {
            let names = NAMES.iter().copied().filter(|_| text.len() > 3);
            UnknownTerm::new(text, "a language code or name", names)
        })
    }
}

impl fmt::Display for LanguageCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl fmt::Debug for LanguageCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("LanguageCode").field(&self.as_str()).finish()
    }
}

stored_as_text!(LanguageCode, { "type": "string", "pattern": "^[a-z]{3}$" });
