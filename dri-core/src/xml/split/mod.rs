//! Splitting an XML file into its records, whatever stands around them, in bounded memory.

mod outside;
mod pieces;

use std::borrow::Cow;
use std::io::{self, Read};
use std::ops::Range;
use std::sync::Arc;

use crate::limits::Limits;
use crate::report::{Finding, Findings, Rule};
use crate::schema_faults::CHILD_MISSING;
use crate::source::Source;
use crate::text::{clean, quoted};
use crate::xml::extent::{too_deep, too_large, too_wide};
use crate::xml::faults::{DECLARATION, HARVEST_ERROR, LIMIT, MALFORMED, SKIPPED};
use crate::xml::file::{Container, FileContext};
use crate::xml::markup::{MOST_ATTRIBUTES, Markup, MarkupKind, attributes};
use crate::xml::outer::{Frame, Survey, declarations, start_tag};
use crate::xml::tag::{Recogniser, Recognition};
use crate::xml::window::{Step, Window};

/// An element with no field yet is kept for this long, in case it proves to be a record.
const LONGEST_WAIT: usize = 1024 * 1024;
/// An element with this many fields is a record even if something in it has fields too.
const SURE_FIELDS: usize = 3;

/// The text of one record, not yet parsed.
#[derive(Debug)]
pub(crate) struct XmlPiece {
    pub(crate) standard: usize,
    /// `None` where a limit refused the record.
    pub(crate) source: Option<Source>,
    pub(crate) file: Arc<FileContext>,
    pub(crate) container: Container,
    pub(crate) is_hierarchy: bool,
    /// Faults already found in it.
    pub(crate) findings: Vec<Finding>,
}

pub(crate) struct Splitter<R> {
    window: Window<R>,
    standards: Vec<Arc<dyn Recogniser>>,
    limits: Limits,
    at: usize,
    frames: Vec<Frame>,
    /// The file as far as the root element, which completes it.
    prolog: FileContext,
    file: Option<Arc<FileContext>>,
    survey: Survey,
    open: Vec<Range<usize>>,
    ended: bool,
    /// The findings that belong to no record.
    pub(crate) findings: Findings,
}

impl<R: Read> Splitter<R> {
    pub(crate) fn new(
        window: Window<R>,
        standards: Vec<Arc<dyn Recogniser>>,
        limits: Limits,
        findings: Findings,
    ) -> Self {
        let other_encoding = Some(window.claimed_encoding().name()).filter(|&name| name != "UTF-8");
        let prolog = FileContext { other_encoding, limits, ..FileContext::default() };
        let (frames, open) = (Vec::new(), Vec::new());
        Self {
            window,
            standards,
            limits,
            at: 0,
            frames,
            prolog,
            file: None,
            survey: Survey::default(),
            open,
            ended: false,
            findings,
        }
    }

    /// What the file seems to be, for when it held no record.
    pub(crate) fn describe(&self) -> String {
        self.survey.describe(self.file.as_ref().map_or("", |file| file.root_name()))
    }

    pub(crate) fn next(&mut self) -> io::Result<Option<XmlPiece>> {
        while !self.ended {
            let keep = self.keep();
            let piece = match self.window.step(
                self.at,
                keep,
                self.limits.largest_record().max(LONGEST_WAIT),
            )? {
                Step::Markup(markup) => {
                    self.text_until(markup.start);
                    self.at = markup.end;
                    self.markup(markup)?
                }
                Step::Text(end) => {
                    self.text_until(end);
                    None
                }
                Step::End => self.end_of_file(None),
                Step::Unclosed(start) => self.end_of_file(Some(start)),
                Step::TooLong => self.stop(self.at, too_large(&self.limits)),
            };
            if piece.is_some() {
                return Ok(piece);
            }
        }
        Ok(None)
    }

    /// The earliest offset that may still be needed.
    fn keep(&mut self) -> usize {
        for frame in self.frames.iter_mut().filter(|frame| frame.kept) {
            frame.kept = frame.fields.is_some() || self.at - frame.start < LONGEST_WAIT;
            if frame.kept {
                return frame.start;
            }
        }
        self.at
    }

    /// Inside a record, faults are left for its parse to find.
    fn in_record(&self) -> bool {
        self.frames.iter().any(|frame| frame.fields.is_some())
    }

    fn report(
        &mut self,
        rule: &'static Rule,
        offset: usize,
        message: impl Into<Cow<'static, str>>,
    ) -> &mut Finding {
        let finding = self.window.finding(rule, offset, message);
        self.findings.push(finding)
    }

    fn report_frame(
        &mut self,
        rule: &'static Rule,
        frame: &Frame,
        message: String,
    ) -> &mut Finding {
        self.findings
            .push(Finding { location: frame.position.into(), ..Finding::new(rule, message) })
    }

    fn stop(&mut self, offset: usize, reason: String) -> Option<XmlPiece> {
        self.ended = true;
        let finding = self.window.finding(
            &LIMIT,
            offset,
            format!("{reason}; the rest of the file is not read"),
        );
        self.findings.insist(finding);
        None
    }

    fn markup(&mut self, markup: Markup) -> io::Result<Option<XmlPiece>> {
        let text = self.window.slice(markup.start..markup.end);
        match markup.kind {
            MarkupKind::Start | MarkupKind::Empty => return self.start(markup),
            MarkupKind::End => return Ok(self.end(markup)),
            MarkupKind::Instruction
                if text.starts_with("<?xml") && text[5..].starts_with(char::is_whitespace) =>
            {
                self.prolog.standalone = attributes(&text[5..])
                    .any(|pair| pair.name == "standalone" && pair.value == "yes");
                if markup.start > 0 && self.file.is_none() {
                    self.report(
                        &DECLARATION,
                        markup.start,
                        "something stands before the XML declaration",
                    );
                } else if markup.start > 0 && !self.frames.is_empty() && !self.in_record() {
                    self.report(
                        &DECLARATION,
                        markup.start,
                        "an XML declaration stands inside an element",
                    )
                    .advise("remove this declaration");
                }
            }
            MarkupKind::Doctype if self.file.is_none() => self.doctype(markup),
            MarkupKind::Comment => {
                self.frames.last_mut().into_iter().for_each(|frame| frame.has_comment = true)
            }
            MarkupKind::Stray if !self.in_record() => {
                _ = self.report(&MALFORMED, markup.start, "this < does not begin a whole tag")
            }
            _ => {}
        }
        Ok(None)
    }

    fn start(&mut self, markup: Markup) -> io::Result<Option<XmlPiece>> {
        if markup.quoted_values > MOST_ATTRIBUTES {
            return Ok(self.stop(markup.start, too_wide()));
        } else if self.frames.len() >= self.limits.nesting {
            return Ok(self.stop(markup.start, too_deep(&self.limits)));
        }
        let name = self.window.slice(markup.name());
        if self.frames.last().is_some_and(|frame| frame.fields.is_some() && frame.name == name) {
            // The record before this one lacks its end tag.
            self.at = markup.start;
            return Ok(self.close(markup.start));
        }
        if self.frames.is_empty() {
            self.root(markup);
        }
        let (name, attribute_text) =
            (self.window.slice(markup.name()), self.window.slice(markup.attributes()));
        let own = declarations(attribute_text);
        let tag = start_tag(name, attribute_text, &own, &self.frames);
        let parent = self.frames.last();
        let recognised = (self.standards.iter().enumerate())
            .find_map(|(index, standard)| Some((index, standard.recognise(&tag)?)))
            .filter(|_| !parent.is_some_and(|parent| parent.passed_over));
        let (is_deleted, is_about) = (
            tag.name == "header" && tag.attribute("status") == Some("deleted"),
            tag.name == "about",
        );
        match recognised {
            Some((standard, Recognition::Record)) => return self.record(markup, standard, false),
            Some((standard, Recognition::Hierarchy)) => return self.record(markup, standard, true),
            Some((standard, Recognition::Field)) if parent.is_some_and(|parent| parent.kept) => {
                return self.field(markup, standard);
            }
            _ => {}
        }
        let is_harvest_error =
            tag.name == "error" && parent.is_some_and(|parent| parent.local_name() == "OAI-PMH");
        let code = is_harvest_error.then(|| tag.attribute("code").unwrap_or_default().to_owned());
        let collection_of = recognised
            .filter(|&(_, kind)| kind == Recognition::Collection)
            .map(|(standard, _)| standard);
        let frame = Frame {
            name: name.into(),
            passed_over: parent.is_some_and(|parent| {
                parent.passed_over || (is_about && parent.local_name() == "record")
            }),
            start: markup.start,
            position: self.window.position(markup.start),
            declarations: own,
            collection_of,
            fields: None,
            kept: collection_of.is_none(),
            records: 0,
            has_comment: false,
        };
        if let Some(code) = code {
            let text = self
                .window
                .slice(markup.end..self.window.end())
                .split('<')
                .next()
                .map(clean)
                .unwrap_or_default();
            self.report(
                &HARVEST_ERROR,
                markup.start,
                format!("the harvest failed with {}: {}", quoted(&code), quoted(&text)),
            );
        }
        if let Some(record) = self.frames.last_mut().filter(|_| is_deleted) {
            self.survey.deleted += 1;
            record.passed_over |= record.local_name() == "record";
        }
        self.check_collection(&frame, markup);
        if self.frames.len() == 1 && self.survey.children.len() < 8 {
            self.survey.children.push(frame.local_name().into());
        }
        self.frames.push(frame);
        Ok(if markup.kind == MarkupKind::Empty { self.close(markup.end) } else { None })
    }

    fn end(&mut self, markup: Markup) -> Option<XmlPiece> {
        let name = self.window.slice(markup.name());
        let open = self.frames.last();
        if open.is_some_and(|frame| frame.name == name) {
            return self.close(markup.end);
        }
        let closes_outer = self.frames.iter().any(|frame| frame.name == name);
        if !self.in_record() {
            let message = match open {
                Some(frame) => format!(
                    "</{name}> does not match <{}> on line {}",
                    frame.name, frame.position.line
                ),
                None => format!("</{name}> closes nothing"),
            };
            self.report(&MALFORMED, markup.start, message);
        }
        if !closes_outer {
            return None;
        }
        self.at = markup.start;
        self.close(markup.start)
    }

    /// Closes the innermost frame, which is a record if it has fields.
    fn close(&mut self, end: usize) -> Option<XmlPiece> {
        let frame = self.frames.pop()?;
        let inside_record = self
            .frames
            .iter()
            .any(|outer| outer.fields.is_some_and(|(_, fields)| fields >= SURE_FIELDS));
        if let Some((standard, _)) = frame.fields.filter(|_| !inside_record) {
            self.count_record();
            return Some(self.piece(standard, frame.start..end, frame.position, false));
        }
        let in_harvest = self.frames.last().is_some_and(|parent| parent.local_name() == "record");
        if frame.records == 0
            && in_harvest
            && frame.local_name() == "metadata"
            && !frame.passed_over
            && !self.in_record()
        {
            self.report_frame(
                &SKIPPED,
                &frame,
                "a harvested record is in no known standard, and is not read".into(),
            );
        } else if frame.records == 0
            && frame
                .collection_of
                .is_some_and(|index| self.standards[index].details().collection_needs_record)
        {
            self.report_frame(&CHILD_MISSING, &frame, format!("<{}> holds no record", frame.name));
        }
        None
    }
}
