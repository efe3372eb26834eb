//! Prints a finding aid as a tree, through the typed view that stands behind its records.
//!
//!     cargo run --example walk_finding_aid -- [FILE]

use dri_metadata::Reader;
use dri_metadata::ead::{Document, IsadElement, Unit};

fn print(unit: Unit<'_>, depth: usize) {
    let parts = [IsadElement::ReferenceCode, IsadElement::Title, IsadElement::Dates];
    let line = parts.map(|element| unit.isad(element).join("; ")).join("  ");
    println!("{}{line}", "  ".repeat(depth));
    unit.children().filter(|child| !child.is_internal()).for_each(|child| print(child, depth + 1));
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args().nth(1).unwrap_or("examples/records/harbour-board.xml".into());
    let entry = Reader::new().read_path(path)?.next().ok_or("the file is empty")??;
    print(entry.document::<Document>().ok_or("this is not a finding aid")?.top(), 0);
    Ok(())
}
