//! A share of the work on one file, which any thread can do.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use super::entry::Entry;
use super::erased::AnyStandard;
use super::frames::{Frame, Framing};
use super::parsed::{Locator, Parsed};
use super::pipeline::Pipeline;
use crate::record::Standard;
use crate::report::{Finding, Location};
use crate::source::{Position, Source};
use crate::xml::Document;
use crate::xml::split::XmlPiece;

/// A row of a spreadsheet, as the XML record that it would be deposited as.
#[derive(Debug)]
#[doc(hidden)]
pub struct Row {
    pub standard: Standard,
    pub xml: String,
    /// Where each line of the XML came from; the first is the row as a whole.
    pub cells: Vec<Location>,
    pub file_name: Option<String>,
    pub findings: Vec<Finding>,
}

/// One record, or one finding aid, before it is parsed.
pub(super) enum Piece {
    Xml(XmlPiece),
    Framed(usize, Framing, Frame),
    Row(usize, Row),
}

impl Piece {
    pub(super) fn size(&self) -> usize {
        match self {
            Self::Xml(piece) => piece.source.as_ref().map_or(0, |source| source.saved().len()),
            Self::Framed(.., Frame::Bytes(bytes, _)) => bytes.len(),
            Self::Framed(.., Frame::Text(source, _)) => source.saved().len(),
            Self::Framed(..) => 0,
            Self::Row(_, row) => row.xml.len(),
        }
    }

    pub(super) fn parse(self, pipeline: &Pipeline) -> Parsed {
        let (Self::Xml(XmlPiece { standard, .. })
        | Self::Framed(standard, ..)
        | Self::Row(standard, _)) = self;
        let standard: Arc<dyn AnyStandard> = Arc::clone(&pipeline.standards[standard]);
        let mut parsed = Parsed {
            standard,
            document: None,
            locator: None,
            early: pipeline.findings(),
            file_name: None,
        };
        let Parsed { standard, document, locator, early, file_name } = &mut parsed;
        match self {
            Self::Xml(XmlPiece { source, file, container, is_hierarchy, findings, .. }) => {
                findings.into_iter().for_each(|finding| _ = early.insist(finding));
                let xml = source.and_then(|source| {
                    Document::read(source, file, container, standard.details(), is_hierarchy, early)
                });
                *locator = xml.as_ref().map(|xml| Locator::Text(Arc::clone(xml.source())));
                *document = xml.map(|xml| standard.parse(xml));
            }
            Self::Framed(_, framing, Frame::Bytes(bytes, offset)) => {
                (*document, *locator) =
                    (standard.parse_framed(&bytes, framing, early), Some(Locator::Bytes(offset)));
            }
            Self::Framed(_, framing, Frame::Text(source, notes)) => {
                notes.into_iter().for_each(|note| _ = early.push(note));
                *document = standard.parse_framed(source.saved().as_bytes(), framing, early);
                *locator = Some(Locator::Text(Arc::new(source)));
            }
            Self::Framed(.., Frame::Refused(refusal)) => _ = early.insist(refusal),
            Self::Row(_, row) => {
                row.findings.into_iter().for_each(|finding| _ = early.push(finding));
                let xml = Document::made(Source::whole(row.xml, Position::START)).ok();
                *locator =
                    xml.as_ref().map(|xml| Locator::Cells(Arc::clone(xml.source()), row.cells));
                (*document, *file_name) = (xml.map(|xml| standard.parse(xml)), row.file_name);
            }
        }
        parsed
    }
}

pub(super) enum Work {
    Piece(Piece),
    /// Some of the records of a finding aid.
    Units(Arc<Parsed>, Range<usize>),
    Done(Box<Entry>),
}

#[doc(hidden)]
pub struct Job {
    pub(super) pipeline: Arc<Pipeline>,
    pub(super) file: Arc<str>,
    /// The index in the file of the document's first record.
    pub(super) index: usize,
    pub(super) alone: bool,
    pub(super) work: Work,
}

#[doc(hidden)]
impl Job {
    /// Roughly the bytes of input that the job stands for.
    pub fn weight(&self) -> usize {
        match &self.work {
            Work::Piece(piece) => piece.size().max(512),
            Work::Units(_, units) => units.len() * 512,
            Work::Done(_) => 512,
        }
    }

    pub fn run(self, mut each: impl FnMut(Entry)) {
        let (parsed, units) = match self.work {
            Work::Done(entry) => return each(*entry),
            Work::Units(parsed, units) => (parsed, units),
            Work::Piece(piece) => {
                let parsed = piece.parse(&self.pipeline);
                let units = 0..parsed.entry_count();
                (Arc::new(parsed), units)
            }
        };
        for unit in units {
            let mut findings =
                if unit == 0 { parsed.early.clone() } else { self.pipeline.findings() };
            let record = parsed
                .document
                .as_deref()
                .and_then(|document| parsed.standard.checked_record(document, unit, &mut findings));
            if let Some(record) = &record {
                self.pipeline.profile.run_checks(record, &mut findings);
            }
            let (file, parsed) = (Arc::clone(&self.file), Some(Arc::clone(&parsed)));
            let mut entry = Entry {
                index: Some(self.index + unit),
                record,
                findings: Vec::new(),
                file,
                parsed,
                alone: self.alone && unit == 0,
            };
            entry.amend(findings);
            each(entry);
        }
    }
}

impl fmt::Debug for Job {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Job")
            .field("file", &self.file)
            .field("index", &self.index)
            .finish_non_exhaustive()
    }
}
