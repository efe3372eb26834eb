//! What follows an ampersand.

use super::markup::name_length;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Reference<'a> {
    /// A character reference, or one of the five that XML predefines.
    Character(char),
    /// A character reference to a number that XML forbids.
    Forbidden(u32),
    Named(&'a str),
}

pub(crate) fn is_xml_character(c: char) -> bool {
    matches!(c, '\t' | '\n' | '\r' | ' '..='\u{fffd}' | '\u{10000}'..)
}

/// The reference that opens the text, and its length. `None` for a bare ampersand.
pub(super) fn reference(text: &str) -> Option<(Reference<'_>, usize)> {
    let body = text.get(1..)?;
    let numeric = usize::from(body.starts_with('#'));
    let (name, after) = body.split_at(numeric + name_length(&body.as_bytes()[numeric..]));
    after.strip_prefix(';')?;
    let reference = match name {
        "amp" => Reference::Character('&'),
        "lt" => Reference::Character('<'),
        "gt" => Reference::Character('>'),
        "quot" => Reference::Character('"'),
        "apos" => Reference::Character('\''),
        _ if numeric == 1 => {
            let number = name
                .strip_prefix("#x")
                .map_or_else(|| name[1..].parse(), |hex| u32::from_str_radix(hex, 16))
                .ok()?;
            char::from_u32(number)
                .filter(|&c| is_xml_character(c))
                .map_or(Reference::Forbidden(number), Reference::Character)
        }
        _ if name.starts_with(|c: char| c.is_alphabetic() || c == '_') => Reference::Named(name),
        _ => return None,
    };
    Some((reference, name.len() + 2))
}
