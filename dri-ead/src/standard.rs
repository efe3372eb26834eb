//! EAD as a [`MetadataStandard`].

use std::ops::Range;

use dri_core::support::Family;
use dri_core::xml::{self, Details, Recognition, StartTag};
use dri_core::{Field, Findings, MetadataStandard, Record, Rule, Standard};

use crate::document::{Document, EAD3, NAMESPACE, is_component_name};
use crate::{igad, igad_wording, ingest, inherit, schema, validate};

/// EAD 2002 in its DTD and XSD forms, EAD3, and components that stand alone.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Ead;

impl Ead {
    /// The standard, to hand to a reader.
    pub fn new() -> Self {
        Self
    }
}

impl MetadataStandard for Ead {
    type Document = Document;

    fn standard(&self) -> Standard {
        Standard::Ead
    }

    fn recognise(&self, tag: &StartTag<'_>) -> Option<Recognition> {
        let is_ead = || match tag.namespace() {
            Some(uri) => uri == NAMESPACE || uri.starts_with(EAD3),
            None => true,
        };
        // A spreadsheet's cells are called c too, and have a reference where a unit has a level.
        let is_unit = (is_component_name(tag.name()) || tag.name() == "archdesc")
            && is_ead()
            && tag.attribute("r").is_none();
        (tag.name() == "ead" || is_unit).then_some(Recognition::Hierarchy)
    }

    fn parse(&self, xml: xml::Document) -> Document {
        Document::new(xml)
    }

    fn record_count(&self, document: &Document) -> usize {
        document.units().len()
    }

    fn map(&self, document: &Document, index: usize) -> Record {
        inherit::record(document.unit(index))
    }

    fn validate(
        &self,
        document: &Document,
        index: usize,
        record: &Record,
        findings: &mut Findings,
    ) {
        let unit = document.unit(index);
        schema::check(unit, findings);
        inherit::check_limit(unit, findings);
        if findings.runs(Family::Dri) {
            validate::check(unit, record, findings);
        }
        if findings.runs(Family::Ingest) {
            ingest::check(unit, record, findings);
        }
        if findings.runs(Family::Igad) {
            igad::check(unit, record, findings);
        }
    }

    fn field_help(&self, field: Field) -> Option<&'static str> {
        validate::field_help(field)
    }

    fn rules(&self) -> Vec<&'static Rule> {
        [validate::RULES, ingest::RULES, igad::RULES, igad_wording::RULES].concat()
    }

    fn details(&self) -> Details {
        Details { prefixes: &[("ead", NAMESPACE)], ..Details::default() }
    }

    fn internal_spans<'a>(&self, document: &'a Document) -> &'a [Range<usize>] {
        document.internal_spans()
    }
}
