//! Finding where a tag, comment or declaration ends, without judging what is in it.

use std::ops::Range;

use memchr::memmem;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum MarkupKind {
    Start,
    /// `<a/>`
    Empty,
    End,
    Comment,
    Cdata,
    Instruction,
    Doctype,
    /// A `<` that begins nothing.
    Stray,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Markup {
    pub(super) kind: MarkupKind,
    pub(super) start: usize,
    pub(super) name_end: usize,
    pub(super) end: usize,
    pub(super) quoted_values: usize,
}

/// The parser compares each attribute of an element with every other.
pub(super) const MOST_ATTRIBUTES: usize = 1000;

impl Markup {
    pub(super) fn name(&self) -> Range<usize> {
        self.start + if self.kind == MarkupKind::End { 2 } else { 1 }..self.name_end
    }

    /// What stands between a start tag's name and its close.
    pub(super) fn attributes(&self) -> Range<usize> {
        self.name_end..self.end - if self.kind == MarkupKind::Empty { 2 } else { 1 }
    }

    pub(super) fn shifted(self, by: usize) -> Self {
        Self { start: self.start + by, name_end: self.name_end + by, end: self.end + by, ..self }
    }
}

static IS_NAME_BYTE: [bool; 256] = {
    let mut table = [false; 256];
    let mut at = 0;
    while at < 256 {
        table[at] = matches!(at as u8, b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_' | b':' | b'-' | b'.' | 0x80..);
        at += 1;
    }
    table
};

pub(super) fn name_length(bytes: &[u8]) -> usize {
    bytes.iter().position(|&byte| !IS_NAME_BYTE[usize::from(byte)]).unwrap_or(bytes.len())
}

/// The markup that begins with the `<` at `start`, or `None` if the bytes end before it does.
#[inline]
pub(super) fn scan(bytes: &[u8], start: usize) -> Option<Markup> {
    let (kind, name_start) = match *bytes.get(start + 1)? {
        b'/' => (MarkupKind::End, start + 2),
        b'a'..=b'z' | b'A'..=b'Z' | b'_' | 0x80.. => (MarkupKind::Start, start + 1),
        _ => return scan_other(bytes, start),
    };
    let name_end = name_start + name_length(&bytes[name_start..]);
    let stray = Markup {
        kind: MarkupKind::Stray,
        start,
        name_end: start + 1,
        end: start + 1,
        quoted_values: 0,
    };
    if !matches!(*bytes.get(name_end)?, b'>' | b'/' | ..=b' ') {
        return Some(stray);
    }
    let (mut at, mut quoted_values) = (name_end, 0);
    loop {
        match *bytes.get(at)? {
            b'>' => break,
            b'<' => return Some(stray),
            quote @ (b'"' | b'\'') => loop {
                at += 1;
                at += bytes[at..].iter().position(|&byte| byte == quote || byte == b'<')?;
                if bytes[at] == quote {
                    quoted_values += 1;
                    break;
                }
                // "a < b" wants escaping, but a tag here means that a quotation mark is missing.
                if matches!(*bytes.get(at + 1)?, b'/' | b'a'..=b'z' | b'A'..=b'Z') {
                    return Some(stray);
                }
            },
            _ => {}
        }
        at += 1;
    }
    let kind =
        if kind == MarkupKind::Start && bytes[at - 1] == b'/' { MarkupKind::Empty } else { kind };
    Some(Markup { kind, start, name_end, end: at + 1, quoted_values })
}

#[cold]
fn scan_other(bytes: &[u8], start: usize) -> Option<Markup> {
    let rest = &bytes[start..];
    let markup = |kind, length: usize| Markup {
        kind,
        start,
        name_end: start + 1,
        end: start + length,
        quoted_values: 0,
    };
    let enclosed = [
        (MarkupKind::Comment, "<!--", "-->"),
        (MarkupKind::Cdata, "<![CDATA[", "]]>"),
        (MarkupKind::Instruction, "<?", "?>"),
    ];
    for (kind, open, close) in enclosed {
        if let Some(inside) = rest.strip_prefix(open.as_bytes()) {
            return memmem::find(inside, close.as_bytes())
                .map(|length| markup(kind, open.len() + length + close.len()));
        }
    }
    match rest.get(..9) {
        None if rest[1] == b'!' => None,
        Some(keyword) if keyword.eq_ignore_ascii_case(b"<!DOCTYPE") => {
            declaration_length(rest).map(|length| markup(MarkupKind::Doctype, length))
        }
        _ => Some(markup(MarkupKind::Stray, 1)),
    }
}

/// The length of a `<!…>` declaration, with any internal subset.
pub(super) fn declaration_length(bytes: &[u8]) -> Option<usize> {
    let (mut at, mut in_subset) = (2, false);
    loop {
        match *bytes.get(at)? {
            quote @ (b'"' | b'\'') => at += 1 + memchr::memchr(quote, &bytes[at + 1..])?,
            b'<' if bytes[at..].starts_with(b"<!--") => {
                at += 6 + memmem::find(&bytes[at + 4..], b"-->")?
            }
            b'<' if bytes[at..].starts_with(b"<?") => {
                at += 3 + memmem::find(&bytes[at + 2..], b"?>")?
            }
            b'[' => in_subset = true,
            b']' => in_subset = false,
            b'>' if !in_subset => return Some(at + 1),
            _ => {}
        }
        at += 1;
    }
}

/// An attribute as it was written.
#[derive(Clone, Copy, Debug)]
pub(super) struct RawAttribute<'a> {
    pub(super) name: &'a str,
    pub(super) value: &'a str,
    /// Where the value starts in the text that was read.
    pub(super) offset: usize,
    /// The quotation marks or the spacing are not what XML demands.
    pub(super) sloppy: bool,
}

impl<'a> RawAttribute<'a> {
    /// The prefix that this declares, which is empty for the default namespace.
    pub(super) fn declared_prefix(&self) -> Option<&'a str> {
        self.name
            .strip_prefix("xmlns")
            .and_then(|rest| if rest.is_empty() { Some(rest) } else { rest.strip_prefix(':') })
    }
}

/// Reads attributes, forgiving missing and curly quotation marks. Text that is no attribute at
/// all comes as one with an empty name.
pub(super) fn attributes(text: &str) -> impl Iterator<Item = RawAttribute<'_>> {
    const CURLY: [char; 4] = ['“', '”', '‘', '’'];
    let mut rest = text;
    std::iter::from_fn(move || {
        let start = rest.trim_ascii_start();
        let unspaced = start.len() == rest.len();
        start.chars().next()?;
        let (name, after) = start.split_at(name_length(start.as_bytes()));
        let Some(after) = after.trim_ascii_start().strip_prefix('=').map(str::trim_ascii_start)
        else {
            rest = "";
            return Some(RawAttribute {
                name: "",
                value: start,
                offset: text.len() - start.len(),
                sloppy: true,
            });
        };
        let quote = after.chars().next().filter(|c| matches!(c, '"' | '\'') || CURLY.contains(c));
        let inside = &after[quote.map_or(0, char::len_utf8)..];
        let (value, after) = match quote {
            Some(quote @ ('"' | '\'')) => inside.split_once(quote),
            Some(_) => inside.split_once(CURLY),
            None => {
                inside.split_at_checked(inside.find(char::is_whitespace).unwrap_or(inside.len()))
            }
        }
        .unwrap_or((inside, ""));
        rest = after;
        let sloppy = unspaced || !matches!(quote, Some('"' | '\''));
        Some(RawAttribute { name, value, offset: text.len() - inside.len(), sloppy })
    })
}

/// A name's prefix, which may be empty, and its local part.
pub(crate) fn split_name(name: &str) -> (&str, &str) {
    name.split_once(':').unwrap_or(("", name))
}
