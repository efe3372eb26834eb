//! MARC 21 as a [`MetadataStandard`].

use dri_core::support::{Family, Framing, resembles};
use dri_core::xml::{self, Details, Recognition, StartTag};
use dri_core::{Field, Findings, MetadataStandard, Record, Rule, Standard};

use crate::charset::Charset;
use crate::document::{Document, NAMESPACE};
use crate::{binary, ingest, map, mnemonic, schema, syntax, validate};

/// MARC 21 as MARCXML, binary MARC or `.mrk`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Marc {
    charset: Option<Charset>,
}

impl Marc {
    /// The standard, to hand to a reader.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads binary records in one character set, whatever their leaders and bytes suggest.
    pub fn charset(self, charset: Charset) -> Self {
        Self { charset: Some(charset) }
    }
}

impl MetadataStandard for Marc {
    type Document = Document;

    fn standard(&self) -> Standard {
        Standard::Marc
    }

    fn recognise(&self, tag: &StartTag<'_>) -> Option<Recognition> {
        let is_marc =
            || tag.namespace().is_some_and(|uri| uri == NAMESPACE || resembles(uri, NAMESPACE));
        match tag.name() {
            "record" if is_marc() => Some(Recognition::Record),
            "collection" if is_marc() => Some(Recognition::Collection),
            // Many things are called a record, so one in no known namespace is told by its fields.
            "leader" => Some(Recognition::Field),
            "controlfield" | "datafield" if tag.attribute("tag").is_some() => {
                Some(Recognition::Field)
            }
            _ => None,
        }
    }

    fn parse(&self, xml: xml::Document) -> Document {
        Document::from_xml(xml)
    }

    fn map(&self, document: &Document, _: usize) -> Record {
        map::record(document)
    }

    fn validate(&self, document: &Document, _: usize, record: &Record, findings: &mut Findings) {
        schema::check(document, findings);
        if let Some(format) = document.other_format() {
            findings.add(
                &syntax::NOT_BIBLIOGRAPHIC,
                document.leader_origin,
                format!("this is {format} record, which describes no resource"),
            );
            Field::ALL.iter().for_each(|&field| findings.settle(field));
            return;
        }
        if findings.runs(Family::Dri) {
            validate::check(document, record, findings);
        }
        if findings.runs(Family::Ingest) {
            ingest::check(document, record, findings);
        }
    }

    fn field_help(&self, field: Field) -> Option<&'static str> {
        validate::field_help(field)
    }

    fn rules(&self) -> Vec<&'static Rule> {
        [syntax::RULES, validate::RULES].concat()
    }

    fn details(&self) -> Details {
        Details {
            prefixes: &[("marc", NAMESPACE), ("marcxml", NAMESPACE)],
            collection_attributes: &["id"],
            ..Details::default()
        }
    }

    fn framing(&self, head: &[u8], text: &str) -> Option<Framing> {
        if mnemonic::is_mnemonic(text) {
            return Some(Framing::Lines(mnemonic::starts_record));
        }
        binary::is_binary(head)
            .then_some(Framing::Terminated(binary::RECORD_END, binary::record_length))
    }

    fn parse_framed(
        &self,
        bytes: &[u8],
        framing: Framing,
        findings: &mut Findings,
    ) -> Option<Document> {
        match framing {
            Framing::Terminated(..) => binary::parse(bytes, self.charset, findings),
            Framing::Lines(_) => Some(mnemonic::parse(&String::from_utf8_lossy(bytes), findings)),
        }
    }
}
