//! Joining subfields, and trimming the punctuation that ISBD puts between them.

use dri_core::support::TextBuilder;

use crate::document::VariableField;

/// Words whose full stop is their own.
const ABBREVIATIONS: [&str; 48] = [
    "jr", "sr", "jun", "sen", "co", "inc", "ltd", "teo", "corp", "bros", "dept", "etc", "st", "mt",
    "rev", "dr", "mr", "mrs", "esq", "bart", "ed", "eds", "vol", "vols", "no", "pp", "ill",
    "illus", "col", "ca", "cent", "fl", "al", "govt", "assn", "univ", "soc", "ft", "in", "min",
    "ave", "calif", "mass", "ser", "verl", "publ", "pub", "pr",
];

/// The text without the separator that ends it. A stop that ends an initial, an abbreviation or
/// an ellipsis stays.
pub(crate) fn trim(text: &str) -> &str {
    let text = text.trim_end_matches([' ', '/', ':', ';', ',', '=', '+']);
    let Some(before) = text.strip_suffix('.').filter(|before| !before.ends_with("..")) else {
        return text;
    };
    let start = before
        .char_indices()
        .rev()
        .take_while(|(_, c)| c.is_alphanumeric())
        .last()
        .map_or(before.len(), |(at, _)| at);
    let word = &before[start..];
    let is_letters = !word.is_empty() && word.chars().all(char::is_alphabetic);
    let is_initial =
        is_letters && word.chars().count() == 1 && !before[..start].ends_with(['\'', '’']);
    let is_dotted = is_letters && word.len() <= 2 && before[..start].ends_with('.');
    if is_initial || is_dotted || ABBREVIATIONS.iter().any(|known| known.eq_ignore_ascii_case(word))
    {
        text
    } else {
        before.trim_end()
    }
}

/// Removes the marks around words that are not to be filed, and other control characters.
fn push_clean(builder: &mut TextBuilder, text: &str, push: fn(&mut TextBuilder, &str)) {
    let is_mark = |c: char| c.is_control() && !c.is_ascii_whitespace();
    match text.bytes().fold(false, |found, byte| found | (byte < b' ') | (byte == 0xc2))
        && text.contains(is_mark)
    {
        true => push(builder, &text.replace(is_mark, "")),
        false => push(builder, text),
    }
}

/// How a record's subfields become text.
#[derive(Clone, Copy)]
pub(crate) struct Joiner {
    /// Leader/18 says that the record has no separators, so a final stop is part of its text.
    pub(crate) unpunctuated: bool,
}

impl Joiner {
    fn finish(self, builder: TextBuilder) -> String {
        let mut text = builder.finish();
        if !self.unpunctuated {
            text.truncate(trim(&text).len());
        }
        text
    }

    pub(crate) fn one(self, text: &str) -> String {
        let mut builder = TextBuilder::default();
        push_clean(&mut builder, text, TextBuilder::push);
        self.finish(builder)
    }

    /// The subfields for which `separator` gives one. It is used only where the cataloguer has
    /// typed none, except for the `--` of a subdivision.
    pub(crate) fn join<'a>(
        self,
        subfields: impl Iterator<Item = (char, &'a str)>,
        separator: impl Fn(char) -> Option<&'static str>,
    ) -> String {
        let mut builder = TextBuilder::default();
        for (code, text) in subfields.filter(|(_, text)| !text.trim_ascii().is_empty()) {
            match (separator(code), builder.last_char()) {
                (None, _) => continue,
                (_, None) => {}
                (Some("--"), _) => {
                    let heading = self.finish(std::mem::take(&mut builder));
                    builder.push(&(heading + "--"));
                }
                (Some(own), Some(last)) if !".,:;/=(-".contains(last) && !text.starts_with('(') => {
                    builder.push(own)
                }
                _ => builder.space(),
            }
            push_clean(&mut builder, text.trim_ascii(), TextBuilder::push);
        }
        self.finish(builder)
    }

    /// The subfields with letters for codes, but for some.
    pub(crate) fn words(self, field: VariableField<'_>, except: &str) -> String {
        self.join(field.subfields(), |code| {
            (code.is_alphabetic() && !except.contains(code)).then_some(" ")
        })
    }

    /// `Title: subtitle. Part`, without the medium or the statement of responsibility.
    pub(crate) fn title(self, field: VariableField<'_>) -> String {
        let mut builder = TextBuilder::default();
        let mut typed = None;
        for (code, text) in field
            .subfields()
            .map(|(code, text)| (code, text.trim_ascii()))
            .filter(|(_, text)| !text.is_empty())
        {
            let bare = if self.unpunctuated {
                text
            } else {
                text.trim_end_matches([' ', '/', ':', ';', ',', '='])
            };
            if "abfgknps".contains(code) {
                let separator = match (typed, code) {
                    _ if builder.last_char().is_none() => "",
                    (Some('='), _) => " = ",
                    (Some(';'), _) => "; ",
                    (Some(','), _) | (None, 'f' | 'g') => ", ",
                    (None, _)
                        if builder.last_char().is_some_and(|last| ".?!".contains(last))
                            || bare.starts_with([':', '=']) =>
                    {
                        " "
                    }
                    (Some(':'), _) | (_, 'b' | 'k') => ": ",
                    _ => ". ",
                };
                builder.push(separator);
                push_clean(&mut builder, bare, TextBuilder::push);
            }
            typed = text[bare.len()..].chars().next_back();
        }
        self.finish(builder)
    }
}

/// A note as it was written, final stop and paragraphs included.
pub(crate) fn prose(field: VariableField<'_>, wanted: impl Fn(char) -> bool) -> String {
    let mut builder = TextBuilder::default();
    for (_, text) in field.subfields().filter(|&(code, _)| wanted(code)) {
        builder.space();
        push_clean(&mut builder, text, TextBuilder::push_paragraphs);
    }
    builder.finish()
}
