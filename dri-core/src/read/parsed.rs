//! A parsed document, and the way from its origins to places in the file.

use std::ops::Range;
use std::sync::Arc;

use super::erased::{AnyDocument, AnyStandard};
use crate::report::{Excerpt, Finding, Findings, Location};
use crate::source::Source;

pub(super) enum Locator {
    Text(Arc<Source>),
    /// The offset of the record in a binary file.
    Bytes(u64),
    /// XML made from a row, with the cell that each of its lines came from.
    Cells(Arc<Source>, Vec<Location>),
}

pub(super) struct Parsed {
    pub(super) standard: Arc<dyn AnyStandard>,
    /// `None` where the record is lost.
    pub(super) document: Option<Box<AnyDocument>>,
    pub(super) locator: Option<Locator>,
    /// What parsing found, which goes with the first record.
    pub(super) early: Findings,
    /// The name that a spreadsheet gives the record's file.
    pub(super) file_name: Option<String>,
}

impl Parsed {
    /// A document with no record still has one entry.
    pub(super) fn entry_count(&self) -> usize {
        self.document.as_deref().map_or(1, |document| self.standard.record_count(document).max(1))
    }

    /// Most findings stand at the start of their record, so the last position is remembered.
    pub(super) fn locate(&self, findings: &mut [Finding]) {
        let mut last = None;
        for finding in findings.iter_mut().filter(|finding| !finding.is_located()) {
            let offset = finding.origin.offset().unwrap_or(0);
            let mut position = |source: &Source| {
                let known = last.filter(|&(known, _)| known == offset);
                last.insert(
                    known.unwrap_or_else(|| (offset, source.position(source.saved_offset(offset)))),
                )
                .1
            };
            match &self.locator {
                Some(Locator::Text(source)) => finding.location = position(source).into(),
                Some(Locator::Bytes(start)) => finding.location.byte = Some(start + offset as u64),
                Some(Locator::Cells(source, cells)) => {
                    finding.location = cells
                        .get(position(source).line as usize - 1)
                        .or(cells.first())
                        .cloned()
                        .unwrap_or_default();
                }
                None => {}
            }
        }
    }

    /// The excerpt for a finding, and the offsets that it covers in the text as saved.
    pub(super) fn excerpt(&self, finding: &Finding) -> Option<(Excerpt, Range<usize>)> {
        let Some(Locator::Text(source)) = &self.locator else { return None };
        Some(source.excerpt(source.saved_offset(finding.origin.offset().unwrap_or(0))))
    }

    pub(super) fn internal_spans(&self) -> &[Range<usize>] {
        self.document.as_deref().map_or(&[], |document| self.standard.internal_spans(document))
    }

    /// Whether any of these offsets into the text as saved are internal.
    pub(super) fn is_internal(&self, saved: Range<usize>) -> bool {
        let (Some(Locator::Text(source)), spans) = (&self.locator, self.internal_spans()) else {
            return false;
        };
        let next = spans.partition_point(|span| source.saved_offset(span.end) <= saved.start);
        spans.get(next).is_some_and(|span| source.saved_offset(span.start) < saved.end)
    }
}
