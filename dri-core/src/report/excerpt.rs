//! The line of source that a finding points at.

use std::ops::Range;

/// Bytes shown before and after the place, since a whole file may be one line.
const BEFORE: usize = 60;
const AFTER: usize = 140;

/// Part of one line of the source, with the span that a finding points at.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Excerpt {
    /// The text as it was saved, which may hold control characters.
    pub text: String,
    /// The bytes of `text` that the finding points at.
    pub span: Range<usize>,
}

impl Excerpt {
    /// The excerpt at an offset, and the bytes of `text` that it covers.
    pub(crate) fn around(text: &str, offset: usize) -> (Self, Range<usize>) {
        let boundary = |at: usize| {
            (0..=at.min(text.len())).rev().find(|&at| text.is_char_boundary(at)).unwrap_or(0)
        };
        let at = boundary(offset);
        let (from, to) = (boundary(at.saturating_sub(BEFORE)), boundary(at + AFTER));
        let start = text[from..at].rfind(['\n', '\r']).map_or(from, |found| from + found + 1);
        let end = text[at..to].find(['\n', '\r']).map_or(to, |found| at + found);
        let rest = &text[at..end];
        let length = match rest.chars().next() {
            Some('<') => rest.find('>').map_or(rest.len(), |found| found + 1),
            Some('&') => rest
                .find([';', ' ', '<'])
                .filter(|&found| rest[found..].starts_with(';'))
                .map_or(1, |found| found + 1),
            first => first.map_or(0, char::len_utf8),
        };
        (Self { text: text[start..end].into(), span: at - start..at - start + length }, start..end)
    }
}
