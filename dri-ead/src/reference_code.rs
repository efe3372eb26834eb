//! Reference codes as the Irish Guidelines for Archival Description have them.

use std::fmt;
use std::str::FromStr;

use dri_core::value::{Country, UnknownTerm};

/// A reference code: a country and a repository, which may be left out, and one part for each
/// level of description.
///
/// ```
/// use dri_ead::ReferenceCode;
///
/// let code: ReferenceCode = "IE 0625 Hb/1.iv".parse()?;
/// assert_eq!(code.repository(), Some("0625"));
/// assert_eq!(code.corrected().to_string(), "IE 0625 HB/1/4");
/// assert!(code.corrected().is_within(&"HB/1".parse()?));
/// # Ok::<(), dri_core::value::UnknownTerm>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ReferenceCode {
    /// The country and repository with their separators, as written.
    prefix: String,
    levels: Vec<String>,
}

/// The value of a Roman numeral from 1 to 399, in either case.
pub(crate) fn roman_value(word: &str) -> Option<u32> {
    const UNITS: [&str; 10] = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"];
    const TENS: [&str; 10] = ["", "X", "XX", "XXX", "XL", "L", "LX", "LXX", "LXXX", "XC"];
    let word = Some(word)
        .filter(|word| word.bytes().all(|byte| b"IVXLC".contains(&byte.to_ascii_uppercase())))?
        .to_ascii_uppercase();
    // C and L alone, and CC or CL, are far more often letters of a series.
    word.contains(['I', 'V', 'X']).then_some(())?;
    (1..400)
        .find(|&number| {
            ["C".repeat(number / 100).as_str(), TENS[number / 10 % 10], UNITS[number % 10]].concat()
                == word
        })
        .map(|number| number as u32)
}

impl ReferenceCode {
    /// The country, if the code starts with one.
    pub fn country(&self) -> Option<Country> {
        Country::from_code(self.prefix.get(..2)?)
    }

    /// The repository, if the code names one.
    pub fn repository(&self) -> Option<&str> {
        self.prefix.get(3..self.prefix.len().checked_sub(1)?)
    }

    /// The part for each level, from the fonds down.
    pub fn levels(&self) -> &[String] {
        &self.levels
    }

    /// Whether this code begins with another and goes on from it.
    pub fn is_within(&self, parent: &Self) -> bool {
        self.levels.len() > parent.levels.len() && self.levels.starts_with(&parent.levels)
    }

    /// The code in capitals, with no punctuation but a slash between levels, and with Arabic
    /// numerals. In the fonds' own part, punctuation only goes.
    pub fn corrected(&self) -> Self {
        let mut levels = Vec::new();
        for (index, level) in self.levels.iter().enumerate() {
            let words = level
                .split(|c: char| !c.is_alphanumeric())
                .filter(|word| !word.is_empty())
                .map(str::to_uppercase);
            match index {
                0 => levels.push(words.collect()),
                _ => levels.extend(
                    words.map(|word| roman_value(&word).map_or(word, |number| number.to_string())),
                ),
            }
        }
        Self { prefix: self.prefix.clone(), levels }
    }
}

impl FromStr for ReferenceCode {
    type Err = UnknownTerm;

    /// Many a fonds has a code of two letters, so only IE and GB, or any country before an
    /// ARCHON number, are taken as a country.
    fn from_str(text: &str) -> Result<Self, UnknownTerm> {
        let text = text.trim();
        let prefix_length = || {
            let (country, rest) = text.split_at_checked(2)?;
            let (repository, levels) =
                rest.strip_prefix([' ', '/', '-'])?.split_once([' ', '/'])?;
            let is_archon = rest.starts_with(' ')
                && repository.bytes().all(|byte| byte.is_ascii_digit())
                && Country::from_code(country).is_some();
            (is_archon || matches!(country, "IE" | "GB")).then_some(text.len() - levels.len())
        };
        let (prefix, levels) = text.split_at(prefix_length().unwrap_or(0));
        match levels.contains(char::is_alphanumeric) {
            true => Ok(Self {
                prefix: prefix.into(),
                levels: levels.split('/').map(Into::into).collect(),
            }),
            false => Err(UnknownTerm::new(text, "a reference code", [])),
        }
    }
}

impl fmt::Display for ReferenceCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.prefix, self.levels.join("/"))
    }
}
