//! Reads every standard into the one record type, and searches the records by date.
//!
//!     cargo run --example map_records

use dri_metadata::value::DateRange;
use dri_metadata::{Batch, Reader};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let wanted: DateRange = "1920s".parse()?;
    let outcome = Batch::new(Reader::new()).path("examples/records").for_each(|entry| {
        let Some(record) = entry.record else { return Ok(()) };
        let mut ranges = record.dates.iter().filter_map(|date| date.search_range());
        if ranges.any(|range| range.overlaps(&wanted)) {
            println!("{}: {}", record.standard, record.title().unwrap_or("(no title)"));
        }
        Ok(())
    })?;
    outcome.failures.iter().for_each(|failure| eprintln!("{failure}"));
    Ok(())
}
