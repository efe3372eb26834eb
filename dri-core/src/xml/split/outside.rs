//! What stands outside the records: the prolog, the root, loose text and the end of the file.

use std::io::Read;
use std::sync::Arc;

use crate::report::Finding;
use crate::schema_faults::{ATTRIBUTE, ELEMENT, TEXT};
use crate::text::{count, quoted};
use crate::xml::doctype::Doctype;
use crate::xml::faults::{DELETED, ESCAPE, EXTERNAL, LIMIT, MALFORMED};
use crate::xml::markup::{Markup, attributes};
use crate::xml::outer::Frame;
use crate::xml::references::reference;

use super::{Splitter, XmlPiece};

impl<R: Read> Splitter<R> {
    pub(super) fn text_until(&mut self, end: usize) {
        let start = std::mem::replace(&mut self.at, end);
        let whole = self.window.slice(start..end);
        // Editors of the DOS age end a file with Ctrl-Z.
        let text = whole.trim_ascii_start().trim_start_matches('\u{1a}');
        if text.is_empty() || self.in_record() {
            return;
        }
        let offset = end - text.len();
        let at_window_end = end == self.window.end();
        let bare = text.match_indices('&').find(|&(at, _)| {
            reference(&text[at..]).is_none() && !(at_window_end && text.len() - at < 40)
        });
        match (self.frames.last(), bare) {
            (None, _) => self.report(&MALFORMED, offset, "text stands outside the root element"),
            (Some(frame), _) if frame.collection_of.is_some() => self.report(
                &TEXT,
                offset,
                format!("<{}> may hold only records, not text", frame.name),
            ),
            (Some(_), Some((at, _))) => {
                self.report(&ESCAPE, offset + at, "a bare & stands in the text")
            }
            _ => return,
        };
    }

    pub(super) fn doctype(&mut self, markup: Markup) {
        let doctype =
            Doctype::parse(self.window.slice(markup.start..markup.end), self.limits.entity_bytes);
        for what in &doctype.not_loaded {
            self.report(&EXTERNAL, markup.start, what.clone());
        }
        if doctype.over_limit {
            self.report(
                &LIMIT,
                markup.start,
                format!(
                    "parameter entities loop, or expand past the limit of {} bytes",
                    self.limits.entity_bytes
                ),
            );
        }
        self.prolog.doctype = Some(doctype);
    }

    pub(super) fn root(&mut self, markup: Markup) {
        if self.file.is_some() {
            self.report(&MALFORMED, markup.start, "a second root element stands here")
                .advise("put each document in a file of its own");
            return;
        }
        let mut file = std::mem::take(&mut self.prolog);
        file.root_name = self.window.slice(markup.name()).into();
        file.root_attributes = attributes(self.window.slice(markup.attributes()))
            .map(|pair| (pair.name.into(), pair.value.into()))
            .collect();
        self.file = Some(Arc::new(file));
    }

    /// A collection is never parsed as a whole, so its schema is checked here.
    pub(super) fn check_collection(&mut self, frame: &Frame, markup: Markup) {
        if let Some(parent) = self.frames.last().filter(|parent| parent.collection_of.is_some()) {
            self.report(
                &ELEMENT,
                markup.start,
                format!(
                    "<{}> is not allowed in <{}>, which holds only records",
                    frame.name, parent.name
                ),
            );
        }
        let Some(standard) = frame.collection_of else { return };
        let allowed = self.standards[standard].details().collection_attributes;
        let unknown = attributes(self.window.slice(markup.attributes())).find(|pair| {
            pair.declared_prefix().is_none()
                && !pair.name.ends_with("chemaLocation")
                && !allowed.contains(&pair.name)
        });
        if let Some(message) =
            unknown.map(|pair| format!("<{}> has no attribute {}", frame.name, quoted(pair.name)))
        {
            self.report(&ATTRIBUTE, markup.start, message);
        }
    }

    pub(super) fn end_of_file(&mut self, unclosed: Option<usize>) -> Option<XmlPiece> {
        let end = self.window.end();
        if let Some(record) = self.frames.iter().position(|frame| frame.fields.is_some()) {
            self.frames.truncate(record + 1);
            self.at = end;
            return self.close(end);
        }
        self.ended = true;
        if let Some(start) = unclosed {
            self.report(&MALFORMED, start, "the file ends inside this markup")
                .advise("the file may have been cut short: export or copy it again");
        } else if let Some(frame) = self.frames.pop() {
            let message = format!(
                "the file ends before <{}> on line {} is closed",
                frame.name, frame.position.line
            );
            self.report(&MALFORMED, end, message)
                .advise("the file may have been cut short: export or copy it again");
        }
        for (_, note) in self.window.take_notes(end) {
            self.findings.push(note);
        }
        if self.survey.deleted > 0 {
            self.findings.push(Finding::new(
                &DELETED,
                format!("the harvest lists {}", count(self.survey.deleted, "deleted record")),
            ));
        }
        None
    }
}
