//! Measures the date reader on finding aids: how often the text of a `unitdate` gives the same
//! years as its `normal`. Disagreements go to standard output, the figures to standard error.
//!
//!     cargo run --release --example unitdate_agreement -- FOLDER...

use std::collections::BTreeMap;

use dri_metadata::value::{DateEncoding, DateRange, Day};
use dri_metadata::{Batch, Reader, ead};

fn years(range: DateRange) -> [Option<i32>; 2] {
    [range.start(), range.end()].map(|day| day.map(Day::year))
}

/// The language that the header gives for the finding aid itself.
fn language(document: &ead::Document) -> String {
    let named = document.root().select("eadheader/profiledesc/langusage/language");
    let code = named.first().and_then(|language| language.attribute("langcode"));
    code.unwrap_or("unstated").to_ascii_lowercase()
}

fn main() -> Result<(), dri_metadata::Error> {
    // For each language: the same years, other years, and text that is not understood.
    let mut counts = BTreeMap::<String, [u32; 3]>::new();
    std::env::args().skip(1).fold(Batch::new(Reader::new()), Batch::path).for_each(|entry| {
        let Some(document) = entry.document().filter(|_| entry.index == Some(0)) else {
            return Ok(());
        };
        let language = language(document);
        for date in document.root().descendants().filter(|element| element.name() == "unitdate") {
            let (text, normal) = (date.text(), date.attribute("normal").unwrap_or_default());
            let encoded = DateRange::parse_as(normal, DateEncoding::Iso8601);
            let Some(encoded) = encoded.ok().filter(|_| !text.is_empty()) else { continue };
            let read = text.parse().map(years);
            let outcome = read.map_or(2, |read| usize::from(read != years(encoded)));
            counts.entry(language.clone()).or_default()[outcome] += 1;
            if outcome > 0 {
                println!("{language}\t{text}\t{normal}\t{read:?}\t{}", entry.file());
            }
        }
        Ok(())
    })?;
    for (language, [same, other, unread]) in counts {
        let share = 100.0 * f64::from(same) / f64::from(same + other + unread);
        eprintln!("{language}: {share:.1}% ({same} same, {other} other, {unread} not understood)");
    }
    Ok(())
}
