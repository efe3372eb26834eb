//! Writes each unit of a finding aid as MODS, and says what MODS could not carry.
//!
//!     cargo run --example convert -- [FILE]

use dri_metadata::{Format, Reader};

fn main() -> Result<(), dri_metadata::Error> {
    let path = std::env::args().nth(1).unwrap_or("examples/records/harbour-board.xml".into());
    for record in Reader::new().read_path(path)?.records() {
        let written = Format::Mods.write(&record?);
        print!("{}", written.text);
        written.findings.iter().for_each(|finding| eprintln!("{finding}"));
    }
    Ok(())
}
