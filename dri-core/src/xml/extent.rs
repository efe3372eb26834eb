//! Finding where an element ends, even when its tags do not match.

use std::io::{self, Read};
use std::ops::Range;

use memchr::memmem;

use super::markup::{MOST_ATTRIBUTES, Markup, MarkupKind, split_name};
use super::window::{Step, Window};
use crate::limits::Limits;

/// How far past a refused record the next one is looked for.
const FURTHEST_SKIP: usize = 64 * 1024 * 1024;

pub(super) enum Extent {
    /// The element ends here, or is cut off here by what follows it.
    EndsAt(usize),
    /// A limit was passed at this offset.
    Refused(usize, String),
}

pub(super) struct Search<'a> {
    pub(super) limits: &'a Limits,
    /// The text from here on must stay in memory.
    pub(super) keep: usize,
    /// How many elements are open around this one.
    pub(super) depth: usize,
    /// Whether a name is that of an element around this one.
    pub(super) is_outer: &'a dyn Fn(&[u8]) -> bool,
    /// Where the element may hold another of its name. `None` for anywhere.
    pub(super) embedding: Option<&'a [&'a str]>,
}

pub(super) fn too_deep(limits: &Limits) -> String {
    format!("elements are nested more than {} deep, which is the limit", limits.nesting)
}

pub(super) fn too_wide() -> String {
    format!("an element has more than {MOST_ATTRIBUTES} attributes, which is the limit")
}

pub(crate) fn too_large(limits: &Limits) -> String {
    format!("the record is larger than the limit of {} bytes", limits.largest_record())
}

impl Search<'_> {
    pub(super) fn find_end<R: Read>(
        &self,
        window: &mut Window<R>,
        first: Markup,
        open: &mut Vec<Range<usize>>,
    ) -> io::Result<Extent> {
        let limit = self.limits.largest_record();
        let mut at = first.end;
        open.clear();
        open.extend((first.kind == MarkupKind::Start).then(|| first.name()));
        while !open.is_empty() {
            let markup = match window.step(at, self.keep, limit)? {
                Step::Markup(markup) => markup,
                Step::Text(end) => {
                    at = end;
                    continue;
                }
                Step::End | Step::Unclosed(_) => {
                    at = window.end();
                    break;
                }
                Step::TooLong => return Ok(Extent::Refused(at, too_large(self.limits))),
            };
            at = markup.end;
            match markup.kind {
                MarkupKind::Start | MarkupKind::Empty => {
                    if self.depth + open.len() >= self.limits.nesting {
                        return Ok(Extent::Refused(markup.start, too_deep(self.limits)));
                    } else if markup.quoted_values > MOST_ATTRIBUTES {
                        return Ok(Extent::Refused(markup.start, too_wide()));
                    } else if markup.name().len() == first.name().len()
                        && self.starts_next_record(window, markup, open)
                    {
                        return Ok(Extent::EndsAt(markup.start));
                    } else if markup.kind == MarkupKind::Start {
                        open.push(markup.name());
                    }
                }
                MarkupKind::End => {
                    let name = window.bytes(markup.name());
                    match open.iter().rposition(|opened| window.bytes(opened.clone()) == name) {
                        Some(depth) => open.truncate(depth),
                        None if (self.is_outer)(name) => return Ok(Extent::EndsAt(markup.start)),
                        // A misspelt end tag, most likely.
                        None => open.truncate((open.len() - 1).max(1)),
                    }
                }
                _ => {}
            }
        }
        Ok(if at - first.start > limit {
            Extent::Refused(first.end, too_large(self.limits))
        } else {
            Extent::EndsAt(at)
        })
    }

    /// A record's own name, where no record may stand, means that its end tag is missing.
    fn starts_next_record<R: Read>(
        &self,
        window: &Window<R>,
        markup: Markup,
        open: &[Range<usize>],
    ) -> bool {
        self.embedding.is_some_and(|embedding| {
            window.bytes(markup.name()) == window.bytes(open[0].clone())
                && !open
                    .iter()
                    .any(|name| embedding.contains(&split_name(window.slice(name.clone())).1))
        })
    }
}

/// The offset after the next end tag of this name, keeping nothing in memory on the way.
pub(super) fn skip_past<R: Read>(
    window: &mut Window<R>,
    mut from: usize,
    name: &str,
) -> io::Result<Option<usize>> {
    let end_tag = format!("</{name}>");
    let furthest = window.end() + FURTHEST_SKIP;
    loop {
        if let Some(found) = memmem::find(window.bytes(from..window.end()), end_tag.as_bytes()) {
            return Ok(Some(from + found + end_tag.len()));
        }
        let tail = window.slice(from..window.end());
        from += tail.rfind('<').filter(|&at| tail.len() - at < end_tag.len()).unwrap_or(tail.len());
        if from > furthest || !window.fill(from, 1)? {
            return Ok(None);
        }
    }
}
