//! Adds a house rule, written in Rust, to a profile that comes from a file.
//!
//!     cargo run --example own_rule

use dri_metadata::{Field, Findings, Reader, Record, Rule, Severity, load_profile};

static IRISH_TITLE: Rule =
    Rule::new("house/irish-title", Severity::Warning, "Each record has a title in Irish.")
        .with_help("add a title with xml:lang=\"ga\"");

fn irish_title(record: &Record, findings: &mut Findings) {
    if !record.titles.iter().any(|title| title.lang.as_deref() == Some("ga")) {
        findings
            .add(&IRISH_TITLE, record.origin, "no title is marked as Irish")
            .about(Field::Title);
    }
}

fn main() -> Result<(), dri_metadata::Error> {
    let reader = Reader::new().profile(load_profile("examples/house.toml")?.check(irish_title));
    for entry in reader.read_path("examples/records/tide-tables.xml")? {
        for finding in entry?.findings {
            println!("{}: {finding}", finding.location);
        }
    }
    Ok(())
}
