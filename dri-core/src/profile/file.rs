//! A user's profile, read from TOML.

use std::fmt::Display;
use std::ops::Range;
use std::str::FromStr;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::builder::Profile;
use crate::error::{Error, ErrorKind};
use crate::report::{Rule, Severity};
use crate::source::Position;
use crate::text::{advice, quoted};
use crate::value::UnknownTerm;

const VERSION: &str = "1";

type Value<'a> = Spanned<DeValue<'a>>;

/// A mistake, and the bytes of the file where it stands.
struct Mistake(Range<usize>, String);

impl Profile {
    /// Reads a profile file. `rules` are the rules that it may name.
    ///
    /// # Errors
    /// A mistake in the file gives its line and, for a misspelling, the nearest valid word.
    pub fn from_toml(text: &str, rules: &[&'static Rule]) -> Result<Self, Error> {
        let text = text.trim_start_matches('\u{feff}');
        read(text, rules).map_err(|Mistake(span, message)| {
            let line = Position::START.after(&text.as_bytes()[..span.start.min(text.len())]).line;
            Error::new(ErrorKind::Profile, message).at_line(Some(line))
        })
    }
}

fn read(text: &str, rules: &[&'static Rule]) -> Result<Profile, Mistake> {
    let file = DeTable::parse(text)
        .map_err(|error| Mistake(error.span().unwrap_or(0..0), error.message().into()))?;
    let file = Spanned::new(0..0, DeValue::Table(file.into_inner()));
    let [version, extends, changes, required, allowed] =
        keys(&file, ["version", "extends", "rules", "require", "allow"])?;
    let version =
        version.ok_or_else(|| Mistake(0..0, format!("the file must say version = {VERSION}")))?;
    if !matches!(version.get_ref(), DeValue::Integer(number) if number.as_str() == VERSION) {
        return Err(Mistake(
            version.span(),
            format!("this release reads only version = {VERSION}"),
        ));
    }
    let mut profile = match extends {
        Some(names) => each::<Profile>(names)?.into_iter().fold(Profile::basic(), Profile::and),
        None => Profile::dri(),
    };
    for (id, severity) in changes.map(table).transpose()?.into_iter().flatten() {
        let rule = rules.iter().find(|rule| rule.id() == id.get_ref()).ok_or_else(|| {
            Mistake(
                id.span(),
                UnknownTerm::new(id.get_ref(), "a rule", rules.iter().map(|rule| rule.id()))
                    .to_string(),
            )
        })?;
        let word: String = one(severity)?;
        profile = match Severity::from_code(&word) {
            Some(severity) => profile.severity(rule, severity),
            None if word == "off" => profile.ignore(rule),
            None => {
                return Err(unknown(
                    severity.span(),
                    &word,
                    "severity",
                    &["error", "warning", "info", "off"],
                ));
            }
        };
    }
    for entry in required.map_or(&[][..], items) {
        let [field, levels] = keys(entry, ["field", "levels"])?;
        profile = profile.require(
            one(needed(field, "field", entry)?)?,
            &levels.map(each).transpose()?.unwrap_or_default(),
        );
    }
    for entry in allowed.map_or(&[][..], items) {
        let [field, values] = keys(entry, ["field", "values"])?;
        profile = profile.allow_only(
            one(needed(field, "field", entry)?)?,
            each::<String>(needed(values, "values", entry)?)?,
        );
    }
    Ok(profile)
}

fn unknown(span: Range<usize>, word: &str, what: &str, valid: &[&str]) -> Mistake {
    Mistake(span, format!("unknown {what} {}; {}", quoted(word), advice(word, valid)))
}

fn table<'a, 'i>(value: &'a Value<'i>) -> Result<&'a DeTable<'i>, Mistake> {
    value
        .get_ref()
        .as_table()
        .ok_or_else(|| Mistake(value.span(), "a table is expected here".into()))
}

/// The values under each of the valid keys; any other key is a mistake.
fn keys<'a, 'i, const N: usize>(
    value: &'a Value<'i>,
    valid: [&str; N],
) -> Result<[Option<&'a Value<'i>>; N], Mistake> {
    let mut found = [None; N];
    for (key, value) in table(value)? {
        let index = valid.iter().position(|known| known == key.get_ref());
        found[index.ok_or_else(|| unknown(key.span(), key.get_ref(), "key", &valid))?] =
            Some(value);
    }
    Ok(found)
}

fn needed<'a, 'i>(
    value: Option<&'a Value<'i>>,
    key: &str,
    entry: &Value<'i>,
) -> Result<&'a Value<'i>, Mistake> {
    value.ok_or_else(|| Mistake(entry.span(), format!("this entry needs the key \"{key}\"")))
}

/// A list, or one value standing for a list of one.
fn items<'a, 'i>(value: &'a Value<'i>) -> &'a [Value<'i>] {
    value.get_ref().as_array().map_or(std::slice::from_ref(value), |array| array)
}

fn one<T: FromStr<Err: Display>>(value: &Value<'_>) -> Result<T, Mistake> {
    let text = value
        .get_ref()
        .as_str()
        .ok_or_else(|| Mistake(value.span(), "text in quotation marks is expected here".into()))?;
    text.parse().map_err(|error: T::Err| Mistake(value.span(), error.to_string()))
}

fn each<T: FromStr<Err: Display>>(value: &Value<'_>) -> Result<Vec<T>, Mistake> {
    items(value).iter().map(one).collect()
}
