//! Findings as JSON Lines.

use dri_core::Entry;

/// An entry as one line of JSON, with its line end.
pub fn json_line(entry: &Entry) -> String {
    serde_json::to_string(entry).unwrap_or_default() + "\n"
}
