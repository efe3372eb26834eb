//! The part of a file that is in memory, addressed by offsets into the whole decoded text.

use std::borrow::Cow;
use std::io::{self, Read};
use std::ops::Range;

use super::decode::{BLOCK, Decoder};
use super::markup::{self, Markup};
use crate::report::{Excerpt, Finding, Rule};
use crate::source::{Position, Source};

/// Faults of encoding that are kept for one record.
const MOST_NOTES: usize = 100;

pub(super) enum Step {
    Markup(Markup),
    /// Only text up to here; ask again for more.
    Text(usize),
    End,
    /// The file ends inside the markup that starts here.
    Unclosed(usize),
    /// More would have to be held than the limit allows.
    TooLong,
}

pub(crate) struct Window<R> {
    decoder: Decoder<R>,
    text: String,
    /// The offset of `text[0]`.
    base: usize,
    /// Lines have been counted up to here, and this is the position there.
    counted: (usize, Position),
    notes: Vec<(usize, Finding)>,
}

impl<R: Read> Window<R> {
    pub(crate) fn new(decoder: Decoder<R>) -> Self {
        Self {
            decoder,
            text: String::new(),
            base: 0,
            counted: (0, Position::START),
            notes: Vec::new(),
        }
    }

    pub(super) fn claimed_encoding(&self) -> &'static encoding_rs::Encoding {
        self.decoder.claimed
    }

    pub(crate) fn end(&self) -> usize {
        self.base + self.text.len()
    }

    pub(crate) fn slice(&self, range: Range<usize>) -> &str {
        &self.text[range.start - self.base..range.end - self.base]
    }

    pub(crate) fn bytes(&self, range: Range<usize>) -> &[u8] {
        &self.text.as_bytes()[range.start - self.base..range.end - self.base]
    }

    /// Reads at least `wanted` more bytes, and forgets what stands before `keep`.
    pub(crate) fn fill(&mut self, keep: usize, wanted: usize) -> io::Result<bool> {
        if keep - self.base >= self.text.len() / 2 {
            self.position(keep);
            self.text.drain(..keep - self.base);
            self.base = keep;
        }
        let before = self.text.len();
        while self.text.len() - before < wanted.max(1) && self.decoder.read_into(&mut self.text)? {}
        Ok(self.text.len() > before)
    }

    /// The next markup at or after `from`. Text from `keep` on stays, up to `limit` bytes.
    #[inline]
    pub(super) fn step(&mut self, from: usize, keep: usize, limit: usize) -> io::Result<Step> {
        loop {
            let bytes = self.text.as_bytes();
            let open = memchr::memchr(b'<', &bytes[from - self.base..]).map(|found| from + found);
            match open.map(|open| markup::scan(bytes, open - self.base)) {
                Some(Some(markup)) => return Ok(Step::Markup(markup.shifted(self.base))),
                None if from < self.end() => return Ok(Step::Text(self.end())),
                _ if self.end() - keep > limit => return Ok(Step::TooLong),
                _ => {}
            }
            // Unfinished markup is scanned again, so doubling keeps the time linear.
            let wanted = (self.end() - from).min((limit - (self.end() - keep)).saturating_add(1));
            if !self.fill(keep, wanted)? {
                return Ok(open.map_or(Step::End, Step::Unclosed));
            }
        }
    }

    /// The position of an offset. Offsets must be asked for in order.
    pub(crate) fn position(&mut self, offset: usize) -> Position {
        while self.decoder.notes.front().is_some_and(|note| note.offset < offset) {
            if let Some(note) =
                self.decoder.notes.pop_front().filter(|_| self.notes.len() < MOST_NOTES)
            {
                let finding = self.finding(note.rule, note.offset, note.message);
                self.notes.push((note.offset, finding));
            }
        }
        let (counted, position) = self.counted;
        if offset > counted {
            self.counted = (offset, position.after(self.bytes(counted..offset)));
        }
        self.counted.1
    }

    /// A finding with its position and excerpt.
    pub(crate) fn finding(
        &mut self,
        rule: &'static Rule,
        offset: usize,
        message: impl Into<Cow<'static, str>>,
    ) -> Finding {
        let mut finding = Finding::new(rule, message);
        finding.location = self.position(offset).into();
        finding.excerpt =
            offset.checked_sub(self.base).map(|at| Box::new(Excerpt::around(&self.text, at).0));
        finding
    }

    /// The faults of encoding before `end`, each with its offset.
    pub(crate) fn take_notes(&mut self, end: usize) -> Vec<(usize, Finding)> {
        self.position(end);
        std::mem::take(&mut self.notes)
    }

    /// The text of a record. Nothing before its end can be asked for afterwards, unless it is
    /// small.
    pub(crate) fn take(&mut self, range: Range<usize>, start: Position, scope: &str) -> Source {
        self.position(range.end);
        if range.len() < 16 * BLOCK || !scope.is_empty() {
            return Source::new(self.slice(range), start, scope);
        }
        // A finding aid may be most of the memory in use, so it is moved rather than copied.
        let rest = self.text.split_off(range.end - self.base);
        let mut record = std::mem::replace(&mut self.text, rest);
        record.drain(..range.start - self.base);
        self.base = range.end;
        Source::whole(record, start)
    }
}
