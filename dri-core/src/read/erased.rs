//! Standards of different types behind one face.

use std::any::Any;
use std::ops::Range;

use super::frames::Framing;
use super::standard::MetadataStandard;
use crate::check::{obligations, values};
use crate::record::{Record, Standard};
use crate::report::{Family, Findings, Rule};
use crate::xml::{self, Details, Recogniser, Recognition, StartTag};

pub(super) type AnyDocument = dyn Any + Send + Sync;

pub(super) trait AnyStandard: Recogniser {
    fn standard(&self) -> Standard;
    fn rules(&self) -> Vec<&'static Rule>;
    fn framing(&self, head: &[u8], text: &str) -> Option<Framing>;
    fn parse(&self, xml: xml::Document) -> Box<AnyDocument>;
    fn parse_framed(
        &self,
        bytes: &[u8],
        framing: Framing,
        findings: &mut Findings,
    ) -> Option<Box<AnyDocument>>;
    fn record_count(&self, document: &AnyDocument) -> usize;
    /// Maps and validates one record; `None` for a document without records.
    fn checked_record(
        &self,
        document: &AnyDocument,
        index: usize,
        findings: &mut Findings,
    ) -> Option<Record>;
    fn internal_spans<'a>(&self, document: &'a AnyDocument) -> &'a [Range<usize>];
}

pub(super) struct Erased<S>(pub(super) S);

impl<S: MetadataStandard> Recogniser for Erased<S> {
    fn recognise(&self, tag: &StartTag<'_>) -> Option<Recognition> {
        self.0.recognise(tag)
    }

    fn details(&self) -> Details {
        self.0.details()
    }
}

impl<S: MetadataStandard> AnyStandard for Erased<S> {
    fn standard(&self) -> Standard {
        self.0.standard()
    }

    fn rules(&self) -> Vec<&'static Rule> {
        self.0.rules()
    }

    fn framing(&self, head: &[u8], text: &str) -> Option<Framing> {
        self.0.framing(head, text)
    }

    fn parse(&self, xml: xml::Document) -> Box<AnyDocument> {
        Box::new(self.0.parse(xml))
    }

    fn parse_framed(
        &self,
        bytes: &[u8],
        framing: Framing,
        findings: &mut Findings,
    ) -> Option<Box<AnyDocument>> {
        Some(Box::new(self.0.parse_framed(bytes, framing, findings)?))
    }

    fn record_count(&self, document: &AnyDocument) -> usize {
        document.downcast_ref().map_or(0, |document| self.0.record_count(document))
    }

    fn checked_record(
        &self,
        document: &AnyDocument,
        index: usize,
        findings: &mut Findings,
    ) -> Option<Record> {
        let document = document.downcast_ref()?;
        if self.0.record_count(document) == 0 {
            self.0.validate_without_record(document, findings);
            return None;
        }
        let record = self.0.map(document, index);
        self.0.validate(document, index, &record, findings);
        if findings.runs(Family::Dri) {
            obligations::check(&record, |field| self.0.field_help(field), findings);
            values::check(&record, findings);
        }
        Some(record)
    }

    fn internal_spans<'a>(&self, document: &'a AnyDocument) -> &'a [Range<usize>] {
        document.downcast_ref().map_or(&[], |document| self.0.internal_spans(document))
    }
}
