//! CSV and TSV, as spreadsheets save them.

use std::io::Cursor;

use dri_core::Finding;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::faults::ENCODING;
use super::grid::{CellKind, Line};
use super::header::{MOST_TITLE_ROWS, score};

/// The text, and where in it the first byte stands that was not Unicode.
pub(super) fn decode(bytes: &[u8]) -> (String, Option<usize>) {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or(match bytes {
        [1..=255, 0, 1..=255, 0, ..] => (UTF_16LE, 0),
        [0, 1..=255, 0, 1..=255, ..] => (UTF_16BE, 0),
        _ => (UTF_8, 0),
    });
    if encoding != UTF_8 {
        return (encoding.decode_without_bom_handling(&bytes[mark..]).0.into(), None);
    }
    let (mut text, mut first) = (String::with_capacity(bytes.len()), None);
    for chunk in bytes[mark..].utf8_chunks() {
        text.push_str(chunk.valid());
        first = first.or((!chunk.invalid().is_empty()).then_some(text.len()));
        text.push_str(&WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
    }
    (text, first)
}

fn line_ends(bytes: &[u8]) -> u64 {
    let ends_line = |&(at, &byte): &(usize, &u8)| {
        byte == b'\n' || (byte == b'\r' && bytes.get(at + 1) != Some(&b'\n'))
    };
    bytes.iter().enumerate().filter(ends_line).count() as u64
}

fn split(text: String, delimiter: u8) -> impl Iterator<Item = Line> + Send {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(Cursor::new(text));
    let (mut record, mut counted, mut row, mut line) = (csv::StringRecord::new(), 0, 0, 1);
    std::iter::from_fn(move || {
        reader.read_record(&mut record).ok()?.then_some(())?;
        let raw =
            &reader.get_ref().get_ref().as_bytes()[counted..reader.position().byte() as usize];
        let is_end = |byte: &u8| matches!(byte, b'\n' | b'\r');
        let (start, end) = (
            raw.iter().position(|byte| !is_end(byte))?,
            raw.iter().rposition(|byte| !is_end(byte))? + 1,
        );
        // The parser passes over empty lines, but a spreadsheet shows each as a row.
        let (before, inside) = (line_ends(&raw[..start]), line_ends(&raw[start..end]));
        (row, line, counted) = (row + before + u64::from(row == 0), line + before, counted + end);
        let open_quote = inside > 0 && raw.iter().filter(|&&byte| byte == b'"').count() % 2 == 1;
        let mut found = Line { row, line, open_quote, ..Line::default() };
        record
            .iter()
            .enumerate()
            .for_each(|(column, text)| found.push(column, text, CellKind::Text));
        line += inside;
        Some(found)
    })
}

/// The separator under which the text has the best row of headers, if any has one.
pub(super) fn delimiter(text: &str) -> Option<u8> {
    let start = text.char_indices().nth(32 * 1024).map_or(text, |(end, _)| &text[..end]);
    let best = |delimiter: u8| {
        split(start.into(), delimiter)
            .take(MOST_TITLE_ROWS)
            .map(|line| score(&line))
            .max()
            .unwrap_or(0)
    };
    [b'|', b'\t', b';', b',']
        .into_iter()
        .map(|delimiter| (best(delimiter), delimiter))
        .filter(|&(score, _)| score > 0)
        .max_by_key(|&(score, _)| score)
        .map(|(_, delimiter)| delimiter)
}

pub(super) fn lines(bytes: &[u8]) -> impl Iterator<Item = Result<Line, Finding>> + Send + use<> {
    let (text, not_unicode) = decode(bytes);
    let note = not_unicode.map(|at| {
        let mut finding =
            Finding::new(&ENCODING, "the file is not UTF-8, and is read as Windows-1252");
        finding.location.line = Some(line_ends(&text.as_bytes()[..at]) + 1);
        Err(finding)
    });
    let delimiter = delimiter(&text).unwrap_or(b',');
    note.into_iter().chain(split(text, delimiter).map(Ok))
}
