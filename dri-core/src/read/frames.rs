//! Splitting files that are not XML into their records.

use std::io::{self, Read};

use crate::limits::Limits;
use crate::report::{Finding, Location};
use crate::source::Source;
use crate::xml::decode::BLOCK;
use crate::xml::extent::too_large;
use crate::xml::faults::LIMIT;
use crate::xml::window::Window;

/// How the records of a file follow one another.
#[derive(Clone, Copy, Debug)]
pub enum Framing {
    /// Each ends with this byte. The function may find that it ends earlier, and gives its length.
    Terminated(u8, fn(&[u8]) -> usize),
    /// The file is text, and each starts on a line for which the function holds.
    Lines(fn(&[u8]) -> bool),
}

#[derive(Debug)]
pub(super) enum Frame {
    /// The bytes, and their offset in the file.
    Bytes(Vec<u8>, u64),
    /// The text, and the faults of encoding in it.
    Text(Source, Vec<Finding>),
    /// A limit ended the reading.
    Refused(Finding),
}

fn refusal(limits: &Limits, location: Location) -> Frame {
    Frame::Refused(Finding {
        location,
        ..Finding::new(&LIMIT, too_large(limits) + "; the rest of the file is not read")
    })
}

pub(super) struct ByteFrames<R> {
    pub(super) reader: R,
    pub(super) bytes: Vec<u8>,
    /// How much of `bytes` is used up, and how much came before them.
    pub(super) used: usize,
    pub(super) base: u64,
}

impl<R: Read> ByteFrames<R> {
    pub(super) fn next(
        &mut self,
        terminator: u8,
        length_of: fn(&[u8]) -> usize,
        limits: &Limits,
    ) -> io::Result<Option<Frame>> {
        let mut searched = 0;
        let end = loop {
            let is_padding =
                |&&byte: &&u8| byte == terminator || matches!(byte, 0 | b'\n' | b'\r' | 0x1a);
            self.used += self.bytes[self.used..].iter().take_while(is_padding).count();
            let rest = &self.bytes[self.used..];
            let found = memchr::memchr(terminator, &rest[searched..]).map(|at| searched + at + 1);
            if found.unwrap_or(rest.len()) > limits.largest_record() {
                return Ok(Some(refusal(
                    limits,
                    Location { byte: Some(self.base + self.used as u64), ..Location::default() },
                )));
            } else if let Some(end) = found {
                break end;
            }
            searched = rest.len();
            self.base += self.bytes.drain(..std::mem::take(&mut self.used)).len() as u64;
            self.bytes.reserve(BLOCK);
            if self.reader.by_ref().take(BLOCK as u64).read_to_end(&mut self.bytes)? == 0 {
                break searched;
            }
        };
        let record = &self.bytes[self.used..self.used + end];
        if record.trim_ascii().is_empty() {
            return Ok(None);
        }
        let record = &record[..length_of(record).clamp(1, end)];
        let frame = Frame::Bytes(record.into(), self.base + self.used as u64);
        self.used += record.len();
        Ok(Some(frame))
    }
}

pub(super) struct LineFrames<R> {
    pub(super) window: Window<R>,
    pub(super) at: usize,
}

impl<R: Read> LineFrames<R> {
    /// Enough of a line to tell whether it starts a record.
    const LOOKAHEAD: usize = 8;

    pub(super) fn next(
        &mut self,
        starts_record: fn(&[u8]) -> bool,
        limits: &Limits,
    ) -> io::Result<Option<Frame>> {
        let (mut from, mut more) = (self.at, true);
        let end = loop {
            let own = self.window.bytes(self.at..self.window.end());
            self.at += own.len() - own.trim_ascii_start().len();
            from = from.max(self.at);
            let sure = if more {
                self.window.end().saturating_sub(Self::LOOKAHEAD).max(from)
            } else {
                self.window.end()
            };
            let mut line_starts = memchr::memchr2_iter(b'\n', b'\r', self.window.bytes(from..sure))
                .map(|at| from + at + 1);
            let found = line_starts
                .find(|&start| starts_record(self.window.bytes(start..self.window.end())));
            if found.unwrap_or(sure) - self.at > limits.largest_record() {
                return Ok(Some(refusal(limits, self.window.position(self.at).into())));
            } else if let Some(end) = found.or((!more).then_some(sure)) {
                break end;
            }
            (from, more) = (sure, self.window.fill(self.at, 1)?);
        };
        let start = std::mem::replace(&mut self.at, end);
        let position = self.window.position(start);
        let notes = self.window.take_notes(end).into_iter().map(|(_, note)| note).collect();
        Ok((start < end).then(|| Frame::Text(self.window.take(start..end, position, ""), notes)))
    }
}
