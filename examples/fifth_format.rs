//! Teaches the reader a fifth format: a drawer of index cards. The shared obligations, the
//! checks on dates, the repairs and the writers all come with it.
//!
//!     cargo run --example fifth_format

use dri_metadata::record::{Agent, Date};
use dri_metadata::xml::{Document, Recognition, StartTag};
use dri_metadata::{Field, Format, MetadataStandard, Reader, Record, Standard};

struct Cards;

impl MetadataStandard for Cards {
    type Document = Document;

    fn standard(&self) -> Standard {
        Standard::Other("cards".into())
    }

    fn recognise(&self, tag: &StartTag<'_>) -> Option<Recognition> {
        (tag.name() == "card").then_some(Recognition::Record)
    }

    fn parse(&self, xml: Document) -> Document {
        xml
    }

    fn map(&self, document: &Document, _index: usize) -> Record {
        let card = document.root();
        let texts = |name| card.children_named(name).filter_map(|child| child.value(child.text()));
        let mut record = Record::new(self.standard());
        (record.origin, record.id) = (card.into(), card.attribute("number").map(Into::into));
        record.titles.extend(texts("heading"));
        record.creators.extend(texts("maker").map(Agent::from));
        record.dates.extend(texts("made").map(Date::from));
        record
    }

    fn field_help(&self, field: Field) -> Option<&'static str> {
        (field == Field::Creator).then_some("add <maker>")
    }
}

const DRAWER: &str = "<drawer>
  <card number='41'><heading>Brass tide gauge</heading><made>c. 1890</made></card>
</drawer>";

fn main() -> Result<(), dri_metadata::Error> {
    for entry in Reader::new().standard(Cards).read_str(DRAWER) {
        let entry = entry?;
        for finding in entry.findings.iter().filter(|finding| finding.is_error()) {
            println!("{}: {finding} ({})", finding.location, finding.help);
        }
        entry.record.iter().for_each(|record| print!("{}", Format::Qdc.write(record).text));
    }
    Ok(())
}
