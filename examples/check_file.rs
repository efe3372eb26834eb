//! Checks a file as DRI would, and prints what must change.
//!
//!     cargo run --example check_file -- [FILE]

use dri_metadata::Reader;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args().nth(1).unwrap_or("examples/records/sailing-boats.xml".into());
    let reader = Reader::new().profile("dri,dri-ingest".parse()?);
    for entry in reader.read_path(&path)? {
        let entry = entry?;
        for finding in &entry.findings {
            println!("{path}:{}: {finding}\n  {}", finding.location, finding.help);
        }
        println!("ready: {}", entry.is_compliant());
    }
    Ok(())
}
