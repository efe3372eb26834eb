//! The yardstick of `compare.py`: reads a file and parses it with roxmltree, and nothing more.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    for path in std::env::args().skip(1).filter(|argument| argument.ends_with(".xml")) {
        let text = std::fs::read_to_string(path)?;
        std::hint::black_box(roxmltree::Document::parse(&text)?);
    }
    Ok(())
}
