//! What a column's header names.

use std::collections::HashMap;

use dri_core::support::{fold, language_tag, nearest};
use dri_core::value::Relator;
use once_cell::sync::Lazy;

use super::grid::Line;

/// How far down a CSV file its headers are looked for.
pub(super) const MOST_TITLE_ROWS: usize = 50;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Column {
    FileName,
    /// An element, and the language tag after an `@`.
    Element(&'static str, Option<String>),
}

/// Headers that people write, and the elements that they mean.
const OTHER_NAMES: [(&str, &str); 14] = [
    ("id", "dc:identifier"),
    ("alternative title", "dcterms:alternative"),
    ("date created", "dcterms:created"),
    ("creation date", "dcterms:created"),
    ("date issued", "dcterms:issued"),
    ("published date", "dcterms:issued"),
    ("date published", "dcterms:issued"),
    ("place", "dcterms:spatial"),
    ("spatial coverage", "dcterms:spatial"),
    ("geographical coverage", "dcterms:spatial"),
    ("period", "dcterms:temporal"),
    ("temporal coverage", "dcterms:temporal"),
    ("licence", "dcterms:license"),
    ("dcterms:depicted", "marcrel:dpc"),
];

fn key(header: &str) -> String {
    fold(header).chars().filter(|c| c.is_alphanumeric()).collect()
}

/// The first meaning of a name holds, so a plain `Title` is `dc:title`.
static ELEMENTS: Lazy<HashMap<String, &str>> = Lazy::new(|| {
    let names = || dri_qdc::element_names().filter_map(|name| Some((name, name.split_once(':')?)));
    let plain = names()
        .filter(|(_, (prefix, _))| *prefix != "marcrel")
        .map(|(name, (_, local))| (local, name));
    let roles = names().filter_map(|(name, (prefix, code))| {
        Some((Relator::from_code(code).filter(|_| prefix == "marcrel")?.name_en(), name))
    });
    let mut elements = HashMap::new();
    for (header, name) in
        names().map(|(name, _)| (name, name)).chain(plain).chain(OTHER_NAMES).chain(roles)
    {
        elements.entry(key(header)).or_insert(name);
    }
    elements
});

/// The header without the number of a repeat, as in `dc:Subject 2` or `Title_1`.
fn unnumbered(header: &str) -> &str {
    header.trim_end_matches(|c: char| c.is_ascii_digit() || " _.#()*".contains(c))
}

pub(super) fn column(header: &str) -> Option<Column> {
    let (name, lang) = unnumbered(header)
        .split_once('@')
        .map_or((header, None), |(name, lang)| (name, language_tag(&Some(lang.trim().into()))));
    match key(unnumbered(name)).as_str() {
        "filename" | "file" => Some(Column::FileName),
        known => ELEMENTS
            .get(known)
            .or_else(|| ELEMENTS.get(known.strip_suffix('s')?))
            .map(|name| Column::Element(name, lang)),
    }
}

/// The header that an unknown one is most like.
pub(super) fn nearest_name(header: &str) -> Option<&'static str> {
    let mut known: Vec<&str> = ELEMENTS.keys().map(String::as_str).chain(["filename"]).collect();
    known.sort_unstable();
    let local = header.rsplit(':').next().unwrap_or(header);
    [header, local]
        .into_iter()
        .find_map(|text| nearest(&key(unnumbered(text)), known.iter().copied()))
        .map(|near| ELEMENTS.get(near).copied().unwrap_or("Filename"))
}

/// How many headers a row has, or 0 if too few for it to be the row of headers.
pub(super) fn score(line: &Line) -> usize {
    let known = line
        .cells
        .iter()
        .filter(|cell| cell.text.len() < 80 && column(&cell.text).is_some())
        .count();
    let has_prefix =
        || line.cells.iter().any(|cell| cell.text.to_ascii_lowercase().starts_with("dc:"));
    if known >= 2 || (known == 1 && has_prefix()) { known } else { 0 }
}
