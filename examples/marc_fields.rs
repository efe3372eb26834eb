//! Uses one format crate alone: prints the fields of each MARC record as a line of JSON.
//! A program like this needs only `dri-core` and `dri-marc`.
//!
//!     cargo run --example marc_fields -- [FILE]

use dri_core::{Entries, Profile};
use dri_marc::{Document, Marc, VariableField};

fn parts(field: VariableField<'_>) -> Vec<String> {
    let head = field.data().map_or_else(|| field.indicators().iter().collect(), String::from);
    let subfields = field.subfields().map(|(code, text)| format!("{code}{text}"));
    [field.tag().into(), head].into_iter().chain(subfields).collect()
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args().nth(1).unwrap_or("examples/records/tide-tables.xml".into());
    for entry in Entries::new(Marc::new(), std::fs::File::open(path)?, &Profile::basic()) {
        let entry = entry?;
        let fields = entry.document().into_iter().flat_map(Document::fields).map(parts);
        println!("{}", serde_json::to_string(&fields.collect::<Vec<_>>())?);
    }
    Ok(())
}
