//! Turning source text into the text of a value: NFC, with white space collapsed.

use unicode_normalization::char::is_combining_mark;
use unicode_normalization::{UnicodeNormalization, is_nfc};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Gap {
    #[default]
    None,
    Space,
    Line,
    Paragraph,
}

/// Joins pieces of text, keeping only the strongest gap asked for between two words.
#[derive(Debug, Default)]
pub struct TextBuilder {
    text: String,
    gap: Gap,
}

impl TextBuilder {
    /// Adds text in which any run of white space is one space.
    pub fn push(&mut self, piece: &str) {
        let words = piece.trim_ascii_start();
        if words.len() < piece.len() {
            self.space();
        }
        let trimmed = words.trim_ascii_end();
        if trimmed.is_empty() {
            return;
        }
        if is_single_spaced(trimmed.as_bytes()) {
            self.word(trimmed);
        } else {
            self.text.reserve(trimmed.len());
            for word in trimmed.split_ascii_whitespace() {
                self.word(word);
                self.gap = Gap::Space;
            }
        }
        self.gap = if trimmed.len() < words.len() { Gap::Space } else { Gap::None };
    }

    /// Adds text in which an empty line parts two paragraphs.
    pub fn push_paragraphs(&mut self, piece: &str) {
        let mut lines = piece.split('\n').peekable();
        self.push(lines.next().unwrap_or_default());
        while let Some(line) = lines.next() {
            self.space();
            if line.trim_ascii().is_empty() && lines.peek().is_some() {
                self.paragraph();
            }
            self.push(line);
        }
    }

    fn word(&mut self, word: &str) {
        if !self.text.is_empty() {
            self.text.push_str(match self.gap {
                Gap::None => "",
                Gap::Space => " ",
                Gap::Line => "\n",
                Gap::Paragraph => "\n\n",
            });
        }
        self.text.push_str(word);
    }

    /// Adds punctuation directly after the last word.
    pub fn attach(&mut self, sign: &str) {
        self.text.push_str(sign);
    }

    /// Parts the next word from the last.
    pub fn space(&mut self) {
        self.gap = self.gap.max(Gap::Space);
    }

    /// Starts a new line, unless one is starting already.
    pub fn new_line(&mut self) {
        self.gap = self.gap.max(Gap::Line);
    }

    /// A break that the author asked for; two in a row make a paragraph break.
    pub fn line_break(&mut self) {
        self.gap = if self.gap >= Gap::Line { Gap::Paragraph } else { Gap::Line };
    }

    /// Starts a new paragraph.
    pub fn paragraph(&mut self) {
        self.gap = Gap::Paragraph;
    }

    /// The last character so far.
    pub fn last_char(&self) -> Option<char> {
        self.text.chars().next_back()
    }

    /// The finished text, in NFC.
    pub fn finish(self) -> String {
        if self.text.is_ascii() {
            return self.text;
        }
        let trimmed = self.text.trim_matches(is_invisible);
        if trimmed.len() == self.text.len() && accented_runs(trimmed).all(|(_, run)| is_nfc(run)) {
            return self.text;
        }
        let (mut composed, mut copied) = (String::with_capacity(trimmed.len()), 0);
        for (start, run) in accented_runs(trimmed) {
            composed.push_str(&trimmed[copied..start]);
            composed.extend(run.nfc());
            copied = start + run.len();
        }
        composed + &trimmed[copied..]
    }
}

/// Each run beyond ASCII with the character before it, and where that starts. Normalising
/// changes nothing else.
fn accented_runs(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let (bytes, mut end) = (text.as_bytes(), 0);
    std::iter::from_fn(move || {
        let first = end + encoding_rs::Encoding::ascii_valid_up_to(&bytes[end..]);
        end = first + bytes[first..].iter().take_while(|byte| !byte.is_ascii()).count();
        let start = first.saturating_sub(1);
        (end > first).then(|| (start, &text[start..end]))
    })
}

fn is_invisible(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{200b}' | '\u{feff}')
}

// Written without branches so that it vectorises: nearly all values pass.
fn is_single_spaced(bytes: &[u8]) -> bool {
    let pairs = bytes.iter().zip(&bytes[1..]);
    !pairs.fold(false, |odd, (&a, &b)| odd | (a < b' ') | ((a == b' ') & (b == b' ')))
}

/// One line of text: NFC, trimmed and single-spaced.
pub fn clean(text: &str) -> String {
    let mut builder = TextBuilder::default();
    builder.push(text);
    builder.finish()
}

/// Whether there is nothing to see in the text.
pub fn is_blank(text: &str) -> bool {
    text.trim_ascii_start().chars().all(is_invisible)
}

/// Whether the text is the word that DRI's guidelines use for "left blank on purpose".
pub fn is_null(text: &str) -> bool {
    text.eq_ignore_ascii_case("null")
}

/// What follows the `c` of `c1993`, which MARC cataloguing uses for copyright and not circa.
pub fn after_copyright_c(text: &str) -> Option<&str> {
    text.strip_prefix('c').filter(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
}

/// Lower case without accents, for comparing names.
pub fn fold(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    text.nfd().filter(|&c| !is_combining_mark(c)).flat_map(char::to_lowercase).collect()
}

/// The text in quotation marks, cut short if it would swamp a message.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((cut, _)) => ["\"", text[..cut].trim_end(), "…\""].concat(),
        None => ["\"", text, "\""].concat(),
    }
}

/// Whether the whole text is one http or https address.
pub fn is_web_address(text: &str) -> bool {
    let Some((scheme, rest)) = text.split_once("://") else { return false };
    (scheme.eq_ignore_ascii_case("http") || scheme.eq_ignore_ascii_case("https"))
        && rest.starts_with(|c: char| c.is_alphanumeric() || c == '[')
        && !rest.contains(char::is_whitespace)
}

/// `a, b or c`, cut short after a dozen.
pub fn or_list<T: AsRef<str>>(items: impl IntoIterator<Item = T>) -> String {
    const SHOWN: usize = 12;
    let items: Vec<T> = items.into_iter().collect();
    let items: Vec<&str> = items.iter().map(AsRef::as_ref).collect();
    match items.split_last() {
        None => "nothing".into(),
        Some((last, [])) => (*last).into(),
        Some((last, rest)) if rest.len() <= SHOWN => format!("{} or {last}", rest.join(", ")),
        Some(_) => format!("{} or one of {} more", items[..SHOWN].join(", "), items.len() - SHOWN),
    }
}

/// `1 record` or `2 records`.
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// The candidate that `word` is most likely a slip for, if any is close enough.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    if word.len() > 100 {
        return None;
    }
    let word = fold(word);
    let allowed = (word.len() / 3).clamp(1, 3);
    // An edit takes away at most one letter and adds at most one, which rules most out cheaply.
    let letters = |text: &str| text.chars().fold(0u32, |set, c| set | 1 << (u32::from(c) & 31));
    let (own, length) = (letters(&word), word.chars().count());
    let may_be_near = |candidate: &str| {
        let theirs = letters(candidate);
        let apart = (own & !theirs).count_ones().max((theirs & !own).count_ones()) as usize;
        apart.max(candidate.len().abs_diff(length)) <= allowed
    };
    candidates
        .into_iter()
        .filter(|candidate| candidate.len().abs_diff(word.len()) <= allowed + 2)
        .filter(|candidate| !candidate.is_ascii() || may_be_near(candidate))
        .map(|candidate| (strsim::osa_distance(&word, &fold(candidate)), candidate))
        .filter(|&(distance, _)| distance <= allowed && distance < word.len())
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, candidate)| candidate)
}

/// The lines of a table in `data/`, split at tabs, without its comments.
pub fn table_rows<const N: usize>(table: &'static str) -> impl Iterator<Item = [&'static str; N]> {
    table.lines().filter(|line| !line.starts_with('#')).map(|line| {
        let mut cells = line.split('\t');
        std::array::from_fn(|_| cells.next().unwrap_or_default())
    })
}

/// Help for a word that is not in a list: the nearest spelling, or else the list.
pub fn advice<T: AsRef<str>>(word: &str, valid: &[T]) -> String {
    let terms = || valid.iter().map(AsRef::as_ref);
    let completed = || terms().find(|term| word.len() >= 4 && fold(term).starts_with(&fold(word)));
    match nearest(word, terms()).or_else(completed) {
        Some(near) => format!("did you mean \"{near}\"?"),
        None => format!("use {}", or_list(valid)),
    }
}
