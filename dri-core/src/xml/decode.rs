//! Bytes to text, a block at a time, by byte-order mark, declaration and evidence.

use std::collections::VecDeque;
use std::io::{self, Read};

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::faults::{ENCODING, MISLABELLED};
use super::markup::attributes;
use crate::report::Rule;
use crate::text::quoted;

pub(crate) const BLOCK: usize = 64 * 1024;

/// A fault in the bytes, at an offset into the decoded text.
#[derive(Debug)]
pub(super) struct Note {
    pub(super) offset: usize,
    pub(super) rule: &'static Rule,
    pub(super) message: String,
}

enum Mode {
    Utf8,
    /// A code page is declared, but all has been ASCII so far, so it may yet prove to be UTF-8.
    Declared(&'static Encoding),
    Other(encoding_rs::Decoder),
}

pub(crate) struct Decoder<R> {
    reader: R,
    bytes: Vec<u8>,
    mode: Mode,
    /// The encoding that the file claims, by its mark or its declaration.
    pub(super) claimed: &'static Encoding,
    pub(super) notes: VecDeque<Note>,
    decoded: usize,
    /// Bad bytes are noted only from here on, so that a run of them is one fault.
    next_note: usize,
    ended: bool,
}

/// The encoding that the first bytes show, and the length of their byte-order mark.
fn evident(head: &[u8]) -> Option<(&'static Encoding, usize)> {
    Encoding::for_bom(head).or(match head {
        [1..=255, 0, 1..=255, 0, ..] => Some((UTF_16LE, 0)),
        [0, 1..=255, 0, 1..=255, ..] => Some((UTF_16BE, 0)),
        _ => None,
    })
}

/// The start of a file as text, good enough to tell what kind of file it is.
pub(crate) fn preview(head: &[u8]) -> String {
    let (encoding, mark) = evident(head).unwrap_or((UTF_8, 0));
    encoding.decode_without_bom_handling(&head[mark..head.len().min(2048)]).0.into_owned()
}

fn declared_label(start: &str) -> Option<&str> {
    let declaration = start.trim_start().strip_prefix("<?xml")?.split("?>").next()?;
    attributes(declaration)
        .find(|attribute| attribute.name == "encoding")
        .map(|attribute| attribute.value)
}

impl<R: Read> Decoder<R> {
    /// `head` holds the bytes already taken from the reader.
    pub(crate) fn new(head: Vec<u8>, reader: R) -> Self {
        let (start, evident) = (preview(&head), evident(&head));
        let label = declared_label(&start);
        let declared = label.and_then(|label| Encoding::for_label_no_replacement(label.as_bytes()));
        let mut this = Self {
            reader,
            bytes: head,
            mode: Mode::Utf8,
            claimed: UTF_8,
            notes: VecDeque::new(),
            decoded: 0,
            next_note: 0,
            ended: false,
        };
        let is_utf16 = |encoding: &Encoding| encoding == UTF_16LE || encoding == UTF_16BE;
        match (evident, label.map(quoted), declared) {
            (Some((actual, mark)), label, declared) => {
                this.bytes.drain(..mark);
                this.claimed = actual;
                if actual != UTF_8 {
                    this.mode = Mode::Other(actual.new_decoder_without_bom_handling());
                }
                let agrees = declared.is_some_and(|declared| {
                    declared == actual || (is_utf16(declared) && is_utf16(actual))
                });
                if let Some(label) = label.filter(|_| !agrees) {
                    this.note(0, &MISLABELLED, format!("the file declares the encoding {label} but is saved as {}, and is read so", actual.name()));
                }
            }
            (None, Some(label), None) => this.note(
                0,
                &ENCODING,
                format!("the encoding {label} is not known; the file is read as UTF-8"),
            ),
            (None, Some(label), Some(declared)) if is_utf16(declared) => {
                this.note(0, &ENCODING, format!("the file declares the encoding {label} but is not saved so; it is read as UTF-8"));
            }
            (None, _, Some(declared)) if declared != UTF_8 => {
                this.claimed = declared;
                this.mode = match declared.is_ascii_compatible() {
                    true => Mode::Declared(declared),
                    false => Mode::Other(declared.new_decoder_without_bom_handling()),
                };
            }
            (None, ..) => {}
        }
        this
    }

    fn note(&mut self, offset: usize, rule: &'static Rule, message: String) {
        if self.notes.len() < BLOCK {
            self.notes.push_back(Note { offset, rule, message });
        }
    }

    /// Adds the next block to `text`. False once there is no more.
    pub(super) fn read_into(&mut self, text: &mut String) -> io::Result<bool> {
        if self.ended {
            return Ok(false);
        }
        let mut bytes = std::mem::take(&mut self.bytes);
        bytes.reserve(BLOCK);
        self.ended = self.reader.by_ref().take(BLOCK as u64).read_to_end(&mut bytes)? < BLOCK;
        if let Mode::Declared(declared) = self.mode {
            self.settle_code_page(declared, &bytes);
        }
        // The offset in the decoded text of `text[0]`, which may be negative for a moment.
        let (before, start) = (text.len(), self.decoded.wrapping_sub(text.len()));
        let used = match self.mode {
            Mode::Other(_) => self.decode_other(&bytes, text, start),
            Mode::Utf8 | Mode::Declared(_) => self.decode_utf8(&bytes, text, start),
        };
        self.decoded += text.len() - before;
        bytes.drain(..used);
        self.bytes = bytes;
        Ok(true)
    }

    /// Text in a code page is all but never valid UTF-8, so text that is was mislabelled.
    fn settle_code_page(&mut self, declared: &'static Encoding, bytes: &[u8]) {
        let ascii = Encoding::ascii_valid_up_to(bytes);
        let valid = Encoding::utf8_valid_up_to(bytes);
        let cut_short = !self.ended
            && std::str::from_utf8(&bytes[valid..]).is_err_and(|error| error.error_len().is_none());
        if valid < bytes.len() && !cut_short {
            self.mode = Mode::Other(declared.new_decoder_without_bom_handling());
        } else if valid > ascii {
            self.mode = Mode::Utf8;
            let message = format!(
                "the file declares {} but its bytes are UTF-8, and are read so",
                declared.name()
            );
            self.note(self.decoded + ascii, &MISLABELLED, message);
        }
    }

    fn decode_utf8(&mut self, bytes: &[u8], text: &mut String, start: usize) -> usize {
        if let Some(whole) = UTF_8.decode_without_bom_handling_and_without_replacement(bytes) {
            text.push_str(&whole);
            return bytes.len();
        }
        let mut used = 0;
        for chunk in bytes.utf8_chunks() {
            text.push_str(chunk.valid());
            used += chunk.valid().len();
            let bad = chunk.invalid();
            if bad.is_empty() || (used + bad.len() == bytes.len() && !self.ended) {
                break;
            }
            let letters = WINDOWS_1252.decode_without_bom_handling(bad).0;
            let offset = start.wrapping_add(text.len());
            if offset >= self.next_note || chunk.valid().contains('<') {
                self.note(
                    offset,
                    &ENCODING,
                    format!(
                        "the byte 0x{:02X} is not UTF-8; it is read as Windows-1252, {}",
                        bad[0],
                        quoted(&letters)
                    ),
                );
            }
            self.next_note = offset + 200;
            text.push_str(&letters);
            used += bad.len();
        }
        used
    }

    fn decode_other(&mut self, bytes: &[u8], text: &mut String, start: usize) -> usize {
        let mut rest = bytes;
        // Decoding into `text` itself would touch all of its spare capacity each time.
        let mut block = String::with_capacity(bytes.len().min(4096) * 3 + 16);
        while let Mode::Other(decoder) = &mut self.mode {
            block.clear();
            let (result, used) =
                decoder.decode_to_string_without_replacement(rest, &mut block, self.ended);
            text.push_str(&block);
            rest = &rest[used..];
            match result {
                DecoderResult::InputEmpty => break,
                DecoderResult::OutputFull => {}
                DecoderResult::Malformed(..) => {
                    self.note(
                        start.wrapping_add(text.len()),
                        &ENCODING,
                        format!("the bytes here are not {}", self.claimed.name()),
                    );
                    text.push(char::REPLACEMENT_CHARACTER);
                }
            }
        }
        bytes.len()
    }
}
