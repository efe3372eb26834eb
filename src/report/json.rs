//! Findings as JSON Lines.

use dri_core::Entry;

/// An entry as one line of JSON, with its line end.
pub fn json_line(entry: &Entry) -> String {
    let mut line = Vec::with_capacity(256 * (entry.findings.len() + 1));
    // An entry has only text keys, and a vector takes all that is written, so this cannot fail.
    _ = serde_json::to_writer(&mut line, entry);
    line.push(b'\n');
    String::from_utf8(line).unwrap_or_default()
}
