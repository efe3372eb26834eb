//! The types of attribute values and of simple content.

use crate::text::{advice, or_list};

/// A form of value that a standard defines for itself.
#[derive(Debug)]
#[doc(hidden)]
pub struct Pattern {
    /// Its name in the table.
    pub name: &'static str,
    pub matches: fn(&str) -> bool,
    /// What the form is, as help.
    pub help: &'static str,
}

#[derive(Debug)]
#[doc(hidden)]
pub enum Datatype {
    Text,
    List(Vec<&'static str>),
    Token,
    Id,
    IdRefs { many: bool },
    Entity,
    Uri,
    Integer { positive: bool },
    Language,
    Pattern(&'static Pattern),
}

fn is_name_character(c: char) -> bool {
    c.is_alphanumeric() || matches!(c, '_' | '-' | '.' | ':' | '·' | '\u{300}'..='\u{36f}')
}

fn is_name(text: &str, colons: bool) -> bool {
    text.starts_with(|c: char| c.is_alphabetic() || c == '_' || c == ':')
        && text.chars().all(is_name_character)
        && (colons || !text.contains(':'))
}

/// As libxml2 has it: spaces and letters beyond ASCII pass, but the structure must be a URI's.
fn is_uri(text: &str) -> bool {
    let escapes_are_whole = text.split('%').skip(1).all(|after| {
        after.as_bytes().get(..2).is_some_and(|hex| hex.iter().all(u8::is_ascii_hexdigit))
    });
    let (body, fragment) = text.split_once('#').unwrap_or((text, ""));
    let is_scheme = |scheme: &str| {
        scheme.starts_with(|c: char| c.is_ascii_alphabetic())
            && scheme.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"+-.".contains(&byte))
    };
    let rest = match body.split_once(':').filter(|(scheme, _)| !scheme.contains(['/', '?'])) {
        Some((scheme, _)) if !is_scheme(scheme) => return false,
        Some((_, rest)) => rest,
        None => body,
    };
    let (authority, path) = rest
        .strip_prefix("//")
        .map_or(("", rest), |rest| rest.split_at(rest.find(['/', '?']).unwrap_or(rest.len())));
    let host = authority.split_once('@').map_or(authority, |(_, host)| host);
    let host = host
        .strip_prefix('[')
        .and_then(|literal| literal.split_once(']'))
        .map_or(host, |(_, after)| after);
    let port_is_number = host
        .split_once(':')
        .is_none_or(|(_, port)| !port.is_empty() && port.bytes().all(|byte| byte.is_ascii_digit()));
    escapes_are_whole
        && port_is_number
        && !fragment.contains('#')
        && !host.contains(['[', ']', '@'])
        && !path.contains(['[', ']'])
}

fn is_language(text: &str) -> bool {
    let is_subtag = |(index, tag): (usize, &str)| {
        (1..=8).contains(&tag.len())
            && tag
                .bytes()
                .all(|byte| byte.is_ascii_alphabetic() || (index > 0 && byte.is_ascii_digit()))
    };
    text.split('-').enumerate().all(is_subtag)
}

impl Datatype {
    pub(super) fn named(name: &'static str, patterns: &'static [Pattern]) -> Self {
        match name {
            "NMTOKEN" => Self::Token,
            "ID" => Self::Id,
            "IDREF" | "IDREFS" => Self::IdRefs { many: name == "IDREFS" },
            "ENTITY" => Self::Entity,
            "URI" => Self::Uri,
            "integer" | "positiveInteger" => Self::Integer { positive: name != "integer" },
            "language" => Self::Language,
            _ if name.starts_with('{') => {
                Self::List(name.trim_matches(['{', '}']).split('|').map(str::trim_ascii).collect())
            }
            _ => {
                let pattern = patterns.iter().find(|pattern| pattern.name == name);
                debug_assert!(pattern.is_some(), "{name} is not a type");
                pattern.map_or(Self::Text, Self::Pattern)
            }
        }
    }

    /// Names in a DTD may have `colons`, and some schemas allow `padded_lists`.
    #[inline]
    pub fn accepts(&self, value: &str, colons: bool, padded_lists: bool) -> bool {
        let token = value.trim_ascii();
        match self {
            Self::Text => true,
            Self::Pattern(pattern) => (pattern.matches)(value),
            Self::List(values) => values.contains(&if padded_lists { token } else { value }),
            Self::Token => !token.is_empty() && token.chars().all(is_name_character),
            Self::Id | Self::Entity | Self::IdRefs { many: false } => is_name(token, colons),
            Self::IdRefs { many: true } => {
                !token.is_empty()
                    && token.split_ascii_whitespace().all(|name| is_name(name, colons))
            }
            Self::Uri => is_uri(token),
            Self::Language => is_language(token),
            Self::Integer { positive } => {
                let digits = token
                    .strip_prefix(if *positive { &['+'][..] } else { &['+', '-'] })
                    .unwrap_or(token);
                !digits.is_empty()
                    && digits.bytes().all(|byte| byte.is_ascii_digit())
                    && !(*positive && digits.bytes().all(|byte| byte == b'0'))
            }
        }
    }

    /// What to write in place of a value that is not accepted.
    pub fn help(&self, value: &str) -> String {
        match self {
            Self::List(values) if values.contains(&value.trim()) => {
                "remove the spaces and line breaks around the value".into()
            }
            Self::List(values) => match advice(value, values) {
                near if near.ends_with('?') && values.len() <= 12 => {
                    format!("{near} The values are {}", or_list(values))
                }
                list => list,
            },
            Self::Pattern(pattern) => pattern.help.into(),
            Self::Text | Self::Token => "use one word of letters, digits and . - _ :".into(),
            Self::Id | Self::IdRefs { .. } | Self::Entity => {
                "use a name that starts with a letter and has only letters, digits and . - _".into()
            }
            Self::Uri => "use a URI; write % as %25, and [ and ] as %5B and %5D".into(),
            Self::Integer { positive: true } => "use a whole number from 1".into(),
            Self::Integer { .. } => "use a whole number".into(),
            Self::Language => "use a language tag such as ga or en-IE".into(),
        }
    }
}
