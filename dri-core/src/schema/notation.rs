//! The notation of the schema tables.
//!
//! ```text
//! // A comment. An indented line continues the one before.
//! %inline = emph | lb                  a name for part of a model, or for attributes or values
//! title subtitle = #text | %inline     text mixed with these elements, in any order
//! list = head?, (item | note)+         sequence, choice, and ? * + as in a DTD
//! total = #text=positiveInteger        text of a type; also #empty and #any
//! part/extent = start?, end?           an element as it is inside one parent only
//! dao = #empty ; href! show={new|embed} id=ID      attributes; ! marks a required one
//! ```
//!
//! A word with a mark, such as `calendar[3.8]` or `%links[dtd]`, counts only in the dialect of
//! that name. Of two attributes or elements with one name, the later holds.

use rustc_hash::FxHashMap;

/// The right-hand side of each declaration, by name.
pub(super) type Declarations = FxHashMap<&'static str, &'static str>;

/// The word without its mark, unless the mark is another dialect's.
fn in_dialect(word: &'static str, dialect: &str) -> Option<&'static str> {
    match word.strip_suffix(']').and_then(|word| word.split_once('[')) {
        Some((word, mark)) => dialect.split(' ').any(|own| own == mark).then_some(word),
        None => Some(word),
    }
}

pub(super) fn declarations(table: &'static str, dialect: &str) -> Declarations {
    let mut found = Declarations::default();
    let starts =
        table.match_indices('\n').map(|(at, _)| at + 1).filter(|&at| !table[at..].starts_with(' '));
    let mut from = 0;
    for to in starts.chain([table.len()]) {
        if let Some((names, body)) =
            table[from..to].split_once(" =").filter(|(names, _)| !names.starts_with("//"))
        {
            found.extend(
                names
                    .split_ascii_whitespace()
                    .filter_map(|name| in_dialect(name, dialect))
                    .map(|name| (name, body)),
            );
        }
        from = to;
    }
    found
}

/// The words and signs of a declaration, with every `%name` replaced.
pub(super) fn tokens(
    mut body: &'static str,
    declarations: &Declarations,
    dialect: &str,
) -> Vec<&'static str> {
    const SIGNS: &str = "(),|?*+;=!";
    let mut found = Vec::new();
    loop {
        body = body.trim_ascii_start();
        let length = match body.chars().next() {
            None => return found,
            Some('{') => body.find('}').map_or(body.len(), |end| end + 1),
            Some(first) if SIGNS.contains(first) => 1,
            Some(_) => body
                .find(|c: char| c.is_ascii_whitespace() || SIGNS.contains(c))
                .unwrap_or(body.len()),
        };
        let word;
        (word, body) = body.split_at(length);
        match in_dialect(word, dialect) {
            Some(name) if name.starts_with('%') => {
                debug_assert!(declarations.contains_key(name), "{name} is not declared");
                found.extend(tokens(declarations.get(name).unwrap_or(&""), declarations, dialect));
            }
            Some(word) => found.push(word),
            // A word of another dialect keeps its place, so that what belongs to it goes with it.
            None => found.push(""),
        }
    }
}
