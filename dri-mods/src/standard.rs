//! MODS as a [`MetadataStandard`].

use dri_core::support::Family;
use dri_core::xml::{self, Details, Recognition, StartTag};
use dri_core::{Field, Findings, MetadataStandard, Record, Rule, Standard};

use crate::document::{Document, MADS, NAMESPACE};
use crate::{authorities, ingest, ivrla, map, schema, validate};

/// MODS 3.0 to 3.8, alone or in a `modsCollection`. MADS is checked, but gives no records.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Mods;

impl Mods {
    /// The standard, to hand to a reader.
    pub fn new() -> Self {
        Self
    }
}

impl MetadataStandard for Mods {
    type Document = Document;

    fn standard(&self) -> Standard {
        Standard::Mods
    }

    fn recognise(&self, tag: &StartTag<'_>) -> Option<Recognition> {
        match tag.name() {
            "mods" | "mads" => Some(Recognition::Record),
            "modsCollection" => Some(Recognition::Collection),
            _ => None,
        }
    }

    fn parse(&self, xml: xml::Document) -> Document {
        Document { xml }
    }

    fn record_count(&self, document: &Document) -> usize {
        usize::from(!document.is_authority())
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
        if findings.runs(Family::Ivrla) {
            ivrla::check(document, findings);
        }
    }

    fn validate_without_record(&self, document: &Document, findings: &mut Findings) {
        authorities::check_entry(document, findings);
    }

    fn field_help(&self, field: Field) -> Option<&'static str> {
        validate::field_help(field)
    }

    fn rules(&self) -> Vec<&'static Rule> {
        [validate::RULES, ingest::RULES, ivrla::RULES, authorities::RULES].concat()
    }

    fn details(&self) -> Details {
        Details {
            prefixes: &[
                ("mods", NAMESPACE),
                ("mads", MADS),
                ("dc", "http://purl.org/dc/elements/1.1/"),
            ],
            embedding: &[
                "extension",
                "accessCondition",
                "holdingExternal",
                "cartographicExtension",
                "relatedItem",
            ],
            collection_attributes: &[],
            collection_needs_record: true,
        }
    }
}
