//! Qualified Dublin Core as a [`MetadataStandard`].

use dri_core::support::Family;
use dri_core::xml::{self, Details, Recognition, StartTag};
use dri_core::{Field, Findings, MetadataStandard, Record, Rule, Standard};

use crate::document::{Document, PREFIXES, Vocabulary};
use crate::{ingest, map, schema, validate};

/// Qualified Dublin Core, under any root element, and simple Dublin Core with it.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Qdc;

impl Qdc {
    /// The standard, to hand to a reader.
    pub fn new() -> Self {
        Self
    }
}

impl MetadataStandard for Qdc {
    type Document = Document;

    fn standard(&self) -> Standard {
        Standard::Qdc
    }

    fn recognise(&self, tag: &StartTag<'_>) -> Option<Recognition> {
        match tag.name() {
            "qualifieddc" | "simpledc" | "dc" => Some(Recognition::Record),
            // A root element that merely has Dublin Core as its default namespace is no field.
            name => Vocabulary::of(tag.namespace(), tag.prefix())
                .filter(|_| !tag.prefix().is_empty() || Vocabulary::declaring(name).is_some())
                .map(|_| Recognition::Field),
        }
    }

    fn parse(&self, xml: xml::Document) -> Document {
        Document { xml }
    }

    fn map(&self, document: &Document, _: usize) -> Record {
        map::record(document)
    }

    fn validate(&self, document: &Document, _: usize, record: &Record, findings: &mut Findings) {
        schema::check(document, findings);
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
        [validate::RULES, ingest::RULES].concat()
    }

    fn details(&self) -> Details {
        Details { prefixes: &PREFIXES, ..Details::default() }
    }
}
