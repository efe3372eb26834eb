//! The text of one record as it was saved, and the way from an offset to its line and column.

use std::ops::Range;

use once_cell::sync::OnceCell;

use crate::report::{Excerpt, Location};

/// A line and column, both from 1. Columns count characters.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Position {
    pub(crate) line: u64,
    pub(crate) column: u64,
    after_carriage_return: bool,
}

impl Position {
    pub(crate) const START: Self = Self { line: 1, column: 1, after_carriage_return: false };

    /// The position after more text. LF, CR and CRLF each end a line.
    pub(crate) fn after(self, bytes: &[u8]) -> Self {
        let Some(last) = memchr::memrchr2(b'\n', b'\r', bytes) else {
            let column = self.column + bytecount::num_chars(bytes) as u64;
            return Self {
                column,
                after_carriage_return: self.after_carriage_return && bytes.is_empty(),
                ..self
            };
        };
        let lone_returns =
            memchr::memchr_iter(b'\r', bytes).filter(|&at| bytes.get(at + 1) != Some(&b'\n'));
        let counted_already = self.after_carriage_return && bytes[0] == b'\n';
        let lines =
            bytecount::count(bytes, b'\n') + lone_returns.count() - usize::from(counted_already);
        Self {
            line: self.line + lines as u64,
            column: 1 + bytecount::num_chars(&bytes[last + 1..]) as u64,
            after_carriage_return: bytes.ends_with(b"\r"),
        }
    }
}

impl From<Position> for Location {
    fn from(position: Position) -> Self {
        Self { line: Some(position.line), column: Some(position.column), ..Self::default() }
    }
}

/// Text after repairs, with pairs of offsets that tie it to the text as saved.
#[derive(Debug, Default)]
pub(crate) struct Repaired {
    pub(crate) text: String,
    pub(crate) anchors: Vec<(u32, u32)>,
}

/// Bytes between two remembered positions.
const STRIDE: usize = 512;

#[derive(Debug)]
pub(crate) struct Source {
    saved: String,
    /// The length of the start tag that was put in front to carry outer namespaces.
    lead: usize,
    /// Where the record's own text ends.
    end: usize,
    start: Position,
    pub(crate) repaired: Option<Repaired>,
    positions: OnceCell<Vec<Position>>,
}

impl Source {
    /// `scope` holds the namespace declarations that the text relies on, if any.
    pub(crate) fn new(text: &str, start: Position, scope: &str) -> Self {
        if scope.is_empty() {
            return Self::whole(text.into(), start);
        }
        let lead = scope.len() + "<_>".len();
        Self {
            lead,
            end: lead + text.len(),
            ..Self::whole(["<_", scope, ">", text, "</_>"].concat(), start)
        }
    }

    pub(crate) fn whole(saved: String, start: Position) -> Self {
        Self { lead: 0, end: saved.len(), saved, start, repaired: None, positions: OnceCell::new() }
    }

    pub(crate) fn saved(&self) -> &str {
        &self.saved
    }

    /// The record's own part of [`saved`](Self::saved).
    pub(crate) fn own(&self) -> Range<usize> {
        self.lead..self.end
    }

    /// The text that is parsed, and that origins refer to.
    pub(crate) fn text(&self) -> &str {
        self.repaired.as_ref().map_or(&self.saved, |repaired| &repaired.text)
    }

    pub(crate) fn saved_offset(&self, offset: usize) -> usize {
        let anchors = self.repaired.as_ref().map_or(&[][..], |repaired| &repaired.anchors);
        let next = anchors.partition_point(|&(repaired, _)| repaired as usize <= offset);
        let (from, to) = next.checked_sub(1).map_or((0, 0), |at| anchors[at]);
        let most = anchors.get(next).map_or(self.end, |&(_, saved)| saved as usize);
        (offset - from as usize + to as usize).min(most).clamp(self.lead, self.end)
    }

    /// The position of an offset into the text as saved.
    pub(crate) fn position(&self, saved_offset: usize) -> Position {
        let bytes = &self.saved.as_bytes()[self.own()];
        let offset = saved_offset.saturating_sub(self.lead).min(bytes.len());
        if offset < STRIDE || bytes.len() < 16 * STRIDE {
            return self.start.after(&bytes[..offset]);
        }
        let positions = self.positions.get_or_init(|| {
            let step = |position: &mut Position, block| {
                *position = position.after(block);
                Some(*position)
            };
            bytes.chunks(STRIDE).scan(self.start, step).collect()
        });
        positions[offset / STRIDE - 1].after(&bytes[offset - offset % STRIDE..offset])
    }

    /// The excerpt at an offset into the text as saved, and the offsets that it covers.
    pub(crate) fn excerpt(&self, saved_offset: usize) -> (Excerpt, Range<usize>) {
        let (excerpt, span) =
            Excerpt::around(&self.saved[self.own()], saved_offset.saturating_sub(self.lead));
        (excerpt, span.start + self.lead..span.end + self.lead)
    }
}
