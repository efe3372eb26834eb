//! Telling what form a file has, and cutting it into jobs.

use std::fmt;
use std::io::{self, Read};
use std::ops::Range;
use std::sync::Arc;

use once_cell::sync::OnceCell;

use super::entry::Entry;
use super::frames::{ByteFrames, Frame, Framing, LineFrames};
use super::job::{Job, Piece, Row, Work};
use super::parsed::Parsed;
use super::pipeline::Pipeline;
use crate::check::ingest::NOT_XML;
use crate::error::Error;
use crate::report::{Finding, Findings};
use crate::xml::Recogniser;
use crate::xml::decode::{Decoder, preview};
use crate::xml::faults::{NO_RECORDS, UNREADABLE};
use crate::xml::split::Splitter;
use crate::xml::window::Window;

const HEAD: u64 = 4096;
const UNITS_IN_A_JOB: usize = 64;

/// A reader for which damaged data, as in a broken gzip stream, is the end and not a failure.
struct Input<'r> {
    reader: Box<dyn Read + Send + 'r>,
    damage: Arc<OnceCell<String>>,
}

impl Read for Input<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.damage.get().is_some() {
            return Ok(0);
        }
        self.reader.read(buffer).or_else(|error| match error.kind() {
            io::ErrorKind::InvalidData => Ok(self.damage.set(error.to_string()).map_or(0, |()| 0)),
            _ => Err(error),
        })
    }
}

type Rows<'r> = Box<dyn Iterator<Item = io::Result<Result<Row, Finding>>> + Send + 'r>;

enum Form<'r> {
    Unopened(Input<'r>),
    Xml(Box<Splitter<Input<'r>>>),
    Bytes(usize, Framing, ByteFrames<Input<'r>>),
    Lines(usize, Framing, Box<LineFrames<Input<'r>>>),
    /// Rows, and between them the sheet's own findings.
    Rows(Rows<'r>),
    /// Nothing more, with what the file seemed to be.
    Ended(String),
}

/// The jobs of one file, in order.
#[doc(hidden)]
pub struct Jobs<'r> {
    pipeline: Arc<Pipeline>,
    file: Arc<str>,
    form: Form<'r>,
    damage: Arc<OnceCell<String>>,
    /// `None` once the file's own entry has been given.
    findings: Option<Findings>,
    ahead: Option<Piece>,
    index: usize,
    units: Option<(Arc<Parsed>, Range<usize>, usize, bool)>,
    /// A finding aid up to this size is one job, so that threads can parse several at once.
    pub whole_up_to: usize,
}

fn seems_to_be(head: &[u8], text: &str) -> &'static str {
    match head {
        _ if text.trim().is_empty() => "it is empty",
        [0xff, 0xfe, 0, 0, ..]
        | [0, 0, 0xfe, 0xff, ..]
        | [b'<', 0, 0, 0, ..]
        | [0, 0, 0, b'<', ..] => "it is saved as UTF-32; save it as UTF-8",
        [b'%', b'P', b'D', b'F', ..] => "it seems to be a PDF",
        [b'P', b'K', 3 | 5, ..] => "it seems to be a zip archive or an office document",
        [0x1f, 0x8b, ..] => "it seems to be compressed with gzip",
        [0xd0, 0xcf, 0x11, 0xe0, ..] => "it seems to be an old Word or Excel file",
        [0xff, 0xd8, 0xff, ..]
        | [0x89, b'P', b'N', b'G', ..]
        | [b'I', b'I', b'*', 0, ..]
        | [b'M', b'M', 0, b'*', ..] => "it seems to be an image",
        _ if text.trim_start().starts_with(['[', '{']) => {
            "it seems to be JSON, but not Record JSON with one record to a line"
        }
        _ if text.contains('\0') => "it seems to be binary data",
        _ => "it seems to be plain text",
    }
}

#[doc(hidden)]
impl<'r> Jobs<'r> {
    fn with(
        pipeline: Arc<Pipeline>,
        file: &str,
        form: Form<'r>,
        damage: Arc<OnceCell<String>>,
    ) -> Self {
        let findings = Some(pipeline.findings());
        Self {
            pipeline,
            file: file.into(),
            form,
            damage,
            findings,
            ahead: None,
            index: 0,
            units: None,
            whole_up_to: 0,
        }
    }

    /// An error of the kind `InvalidData` from the reader becomes a finding.
    pub fn new(pipeline: Arc<Pipeline>, file: &str, reader: impl Read + Send + 'r) -> Self {
        let damage = Arc::default();
        Self::with(
            pipeline,
            file,
            Form::Unopened(Input { reader: Box::new(reader), damage: Arc::clone(&damage) }),
            damage,
        )
    }

    pub fn of_rows(
        pipeline: Arc<Pipeline>,
        file: &str,
        rows: impl Iterator<Item = io::Result<Result<Row, Finding>>> + Send + 'r,
    ) -> Self {
        Self::with(pipeline, file, Form::Rows(Box::new(rows)), Arc::default())
    }

    /// Adds to the file's own findings.
    pub fn report(&mut self, finding: Finding) {
        if let Some(findings) = &mut self.findings {
            findings.push(finding);
        }
    }

    fn open(&mut self, mut input: Input<'r>) -> io::Result<Form<'r>> {
        let mut head = Vec::new();
        input.by_ref().take(HEAD).read_to_end(&mut head)?;
        let text = preview(&head);
        let framed = self
            .pipeline
            .standards
            .iter()
            .enumerate()
            .find_map(|(index, standard)| Some((index, standard.framing(&head, &text)?)));
        let is_xml = text.trim_start().starts_with('<')
            || text.contains("<?xml")
            || (head.len() as u64 == HEAD && text.trim().is_empty());
        Ok(match framed {
            Some((standard, framing @ Framing::Terminated(..))) => Form::Bytes(
                standard,
                framing,
                ByteFrames { reader: input, bytes: head, used: 0, base: 0 },
            ),
            Some((standard, framing)) => Form::Lines(
                standard,
                framing,
                Box::new(LineFrames { window: Window::new(Decoder::new(head, input)), at: 0 }),
            ),
            None if is_xml && !text.contains("\0\0") => {
                if &*self.file != "-" && !self.file.to_ascii_lowercase().ends_with(".xml") {
                    self.report(Finding::new(
                        &NOT_XML,
                        "DRI takes only files whose names end in .xml",
                    ));
                }
                let standards = self
                    .pipeline
                    .standards
                    .iter()
                    .map(|standard| Arc::clone(standard) as Arc<dyn Recogniser>)
                    .collect();
                let findings = self.findings.take().unwrap_or_else(|| self.pipeline.findings());
                Form::Xml(Box::new(Splitter::new(
                    Window::new(Decoder::new(head, input)),
                    standards,
                    self.pipeline.limits,
                    findings,
                )))
            }
            None => Form::Ended(seems_to_be(&head, &text).into()),
        })
    }

    fn next_piece(&mut self) -> io::Result<Option<Piece>> {
        loop {
            let limits = &self.pipeline.limits;
            let piece = match &mut self.form {
                Form::Ended(_) => return Ok(None),
                Form::Xml(splitter) => splitter.next()?.map(Piece::Xml),
                &mut Form::Bytes(
                    standard,
                    framing @ Framing::Terminated(end, length_of),
                    ref mut frames,
                ) => frames
                    .next(end, length_of, limits)?
                    .map(|frame| Piece::Framed(standard, framing, frame)),
                &mut Form::Lines(standard, framing @ Framing::Lines(starts), ref mut frames) => {
                    frames
                        .next(starts, limits)?
                        .map(|frame| Piece::Framed(standard, framing, frame))
                }
                Form::Rows(rows) => match rows.next().transpose()? {
                    Some(Ok(row)) => self
                        .pipeline
                        .standards
                        .iter()
                        .rposition(|known| known.standard() == row.standard)
                        .map(|standard| Piece::Row(standard, row)),
                    Some(Err(finding)) => {
                        self.report(finding);
                        continue;
                    }
                    None => None,
                },
                _ => None,
            };
            if piece
                .as_ref()
                .is_some_and(|piece| !matches!(piece, Piece::Framed(.., Frame::Refused(_))))
            {
                return Ok(piece);
            }
            self.form = match std::mem::replace(&mut self.form, Form::Ended(String::new())) {
                Form::Unopened(input) => self.open(input)?,
                Form::Xml(splitter) => {
                    let description = splitter.describe();
                    self.findings = Some(splitter.findings);
                    Form::Ended(description)
                }
                Form::Rows(_) => Form::Ended(
                    "it seems to be a spreadsheet with no rows under headers such as dc:title"
                        .into(),
                ),
                _ => Form::Ended("it has only white space".into()),
            };
            if piece.is_some() {
                return Ok(piece);
            }
        }
    }

    fn job(&self, index: usize, alone: bool, work: Work) -> Job {
        Job {
            pipeline: Arc::clone(&self.pipeline),
            file: Arc::clone(&self.file),
            index,
            alone,
            work,
        }
    }

    fn own_entry(&mut self) -> Option<Job> {
        let mut findings = self.findings.take()?;
        if let Some(damage) = self.damage.get() {
            findings.insist(Finding::new(
                &UNREADABLE,
                format!("the file is damaged, and the rest of it is not read: {damage}"),
            ));
        }
        if let (0, Form::Ended(description)) = (self.index, &self.form) {
            findings.insist(Finding::new(
                &NO_RECORDS,
                format!("the file has no records: {description}"),
            ));
        }
        let entry = Entry::of_file(Arc::clone(&self.file), findings);
        (!entry.findings.is_empty()).then(|| self.job(0, false, Work::Done(Box::new(entry))))
    }

    fn advance(&mut self) -> io::Result<Option<Job>> {
        if let Some((parsed, units, index, alone)) = self.units.take() {
            let split = units.end.min(units.start + UNITS_IN_A_JOB);
            self.units =
                (split < units.end).then(|| (Arc::clone(&parsed), split..units.end, index, alone));
            return Ok(Some(self.job(index, alone, Work::Units(parsed, units.start..split))));
        }
        let piece = match self.ahead.take() {
            Some(piece) => Some(piece),
            None => self.next_piece()?,
        };
        let Some(piece) = piece else { return Ok(self.own_entry()) };
        let (index, is_hierarchy) =
            (self.index, matches!(&piece, Piece::Xml(xml) if xml.is_hierarchy));
        if index == 0 || is_hierarchy {
            self.ahead = self.next_piece()?;
        }
        let alone = index == 0 && self.ahead.is_none() && !matches!(piece, Piece::Row(..));
        // What follows a finding aid cannot be numbered until its units are counted.
        if is_hierarchy && (self.ahead.is_some() || piece.size() > self.whole_up_to) {
            let parsed = piece.parse(&self.pipeline);
            let count = parsed.entry_count();
            (self.index, self.units) =
                (index + count, Some((Arc::new(parsed), 0..count, index, alone)));
            return self.advance();
        }
        self.index += 1;
        Ok(Some(self.job(index, alone, Work::Piece(piece))))
    }
}

impl Iterator for Jobs<'_> {
    type Item = Result<Job, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let fail = |jobs: &mut Self, error: io::Error| {
            (jobs.form, jobs.findings) = (Form::Ended(String::new()), None);
            Error::from(error).at_path(&*jobs.file)
        };
        self.advance().map_err(|error| fail(self, error)).transpose()
    }
}

impl fmt::Debug for Jobs<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Jobs")
            .field("file", &self.file)
            .field("index", &self.index)
            .finish_non_exhaustive()
    }
}
