//! Packs a spreadsheet and a folder of scans into a deposit, in a temporary folder.
//!
//!     cargo run --example pack --features pack,csv

use dri_metadata::{Batch, Reader};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let work = tempfile::tempdir()?;
    let (scans, deposit) = (work.path().join("scans"), work.path().join("deposit"));
    std::fs::create_dir(&scans)?;
    for name in ["slip.tif", "crane_001.tif", "crane_002.tif"] {
        std::fs::write(scans.join(name), format!("a stand-in for {name}"))?;
    }

    let batch = Batch::new(Reader::new()).path("examples/photographs.csv").assets(scans);
    batch.pack(&deposit, |entry| {
        for finding in entry.findings.iter().filter(|finding| finding.rule.family() == "deposit") {
            println!("{finding}");
        }
    })?;
    print!("{}", std::fs::read_to_string(deposit.join("manifest-sha256.txt"))?);
    Ok(())
}
