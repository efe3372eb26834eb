//! Cutting one record out of the file.

use std::io::{self, Read};
use std::ops::Range;

use crate::report::Finding;
use crate::source::Position;
use crate::xml::extent::{Extent, Search, skip_past};
use crate::xml::faults::{LIMIT, SKIPPED};
use crate::xml::file::Container;
use crate::xml::markup::Markup;
use crate::xml::outer::scope;

use super::{Splitter, XmlPiece};

impl<R: Read> Splitter<R> {
    pub(super) fn find_end(
        &mut self,
        markup: Markup,
        keep: usize,
        embedding: Option<&[&str]>,
    ) -> io::Result<Extent> {
        let is_outer = |name: &[u8]| self.frames.iter().any(|frame| frame.name.as_bytes() == name);
        let search = Search {
            limits: &self.limits,
            keep,
            depth: self.frames.len(),
            is_outer: &is_outer,
            embedding,
        };
        search.find_end(&mut self.window, markup, &mut self.open)
    }

    pub(super) fn field(
        &mut self,
        markup: Markup,
        standard: usize,
    ) -> io::Result<Option<XmlPiece>> {
        if let Some(parent) = self.frames.last_mut() {
            parent.fields.get_or_insert((standard, 0)).1 += 1;
        }
        let keep = self.keep().min(markup.start);
        match self.find_end(markup, keep, None)? {
            Extent::EndsAt(end) => self.at = end,
            Extent::Refused(offset, reason) => return Ok(self.stop(offset, reason)),
        }
        Ok(None)
    }

    pub(super) fn record(
        &mut self,
        markup: Markup,
        standard: usize,
        is_hierarchy: bool,
    ) -> io::Result<Option<XmlPiece>> {
        self.count_record();
        let start = self.window.position(markup.start);
        let embedding = (!is_hierarchy).then(|| self.standards[standard].details().embedding);
        let (offset, reason) = match self.find_end(markup, markup.start, embedding)? {
            Extent::EndsAt(end) => {
                self.at = end;
                return Ok(Some(self.piece(standard, markup.start..end, start, is_hierarchy)));
            }
            Extent::Refused(offset, reason) => (offset, reason),
        };
        let mut piece = self.piece(standard, markup.start..markup.start, start, is_hierarchy);
        piece.source = None;
        piece.findings.push(self.window.finding(&LIMIT, offset, reason));
        let name = self.window.slice(markup.name()).to_owned();
        let next =
            if self.frames.is_empty() { None } else { skip_past(&mut self.window, offset, &name)? };
        (self.ended, self.at) = (next.is_none(), next.unwrap_or(offset));
        if let Some(refusal) =
            piece.findings.last_mut().filter(|_| self.ended && !self.frames.is_empty())
        {
            refusal.message.to_mut().push_str("; the rest of the file is not read");
        }
        Ok(Some(piece))
    }

    /// What holds a record is no record itself.
    pub(super) fn count_record(&mut self) {
        for frame in &mut self.frames {
            (frame.records, frame.kept) = (frame.records + 1, false);
            if frame.fields.take().is_some() {
                let message = format!(
                    "the fields that stand directly in <{}> are not read, because it holds records",
                    frame.name
                );
                self.findings.push(Finding {
                    location: frame.position.into(),
                    ..Finding::new(&SKIPPED, message)
                });
            }
        }
    }

    pub(super) fn piece(
        &mut self,
        standard: usize,
        range: Range<usize>,
        start: Position,
        is_hierarchy: bool,
    ) -> XmlPiece {
        let container = match &self.frames[..] {
            [] => Container::None,
            [only] if only.collection_of.is_some() => {
                Container::Collection { first: only.records == 1, after_comment: only.has_comment }
            }
            _ => Container::Wrapper,
        };
        let mut findings = Vec::new();
        for (offset, note) in self.window.take_notes(range.end) {
            if offset >= range.start { findings.push(note) } else { _ = self.findings.push(note) }
        }
        let scope = scope(&self.frames, self.window.slice(range.clone()));
        let source = Some(self.window.take(range, start, &scope));
        XmlPiece {
            standard,
            source,
            file: self.file.clone().unwrap_or_default(),
            container,
            is_hierarchy,
            findings,
        }
    }
}
