//! Making a record's text parseable: entities are expanded, and evident slips are mended and
//! reported. Text that parses as it stands never comes here.

use std::borrow::Cow;

use super::doctype::Entity;
use super::extent::{too_deep, too_wide};
use super::faults::{CHARACTER, DECLARATION, ENTITY, ESCAPE, EXTERNAL, LIMIT, MALFORMED, PREFIX};
use super::file::FileContext;
use super::markup::{
    self, MOST_ATTRIBUTES, Markup, MarkupKind, RawAttribute, attributes, split_name,
};
use super::named_entities;
use super::namespace::{XLINK, XSI};
use super::references::{Reference, is_xml_character, reference};
use super::tag::Details;
use crate::report::{Finding, Findings, Rule};
use crate::source::{Repaired, Source};
use crate::text::nearest;

/// The record cannot be read, and a finding says why.
pub(super) struct Lost;

struct Open {
    name: String,
    at: usize,
    /// How many prefixes were in scope before it.
    prefixes: usize,
}

pub(super) struct Repair<'a> {
    source: &'a Source,
    file: &'a FileContext,
    details: Details,
    is_hierarchy: bool,
    findings: &'a mut Findings,
    out: Repaired,
    /// The saved offset that follows on from the last output.
    expected: usize,
    /// Inside an entity, everything is placed at the reference.
    pinned: Option<usize>,
    expanded: usize,
    open: Vec<Open>,
    prefixes: Vec<String>,
    reported_prefixes: Vec<String>,
    /// The output's length and depth after the last end tag.
    last_whole: Option<(usize, usize)>,
}

/// A finding at an offset into the text as saved.
pub(super) fn located(
    source: &Source,
    rule: &'static Rule,
    at: usize,
    message: impl Into<Cow<'static, str>>,
) -> Finding {
    Finding {
        location: source.position(at).into(),
        excerpt: Some(Box::new(source.excerpt(at).0)),
        ..Finding::new(rule, message)
    }
}

impl<'a> Repair<'a> {
    pub(super) fn run(
        source: &'a Source,
        file: &'a FileContext,
        details: Details,
        is_hierarchy: bool,
        findings: &'a mut Findings,
    ) -> Result<Repaired, Lost> {
        let out =
            Repaired { text: String::with_capacity(source.saved().len()), anchors: Vec::new() };
        let (open, prefixes, reported_prefixes) =
            (Vec::new(), vec![String::new(), "xml".into(), "xmlns".into()], Vec::new());
        let mut repair = Self {
            source,
            file,
            details,
            is_hierarchy,
            findings,
            out,
            expected: 0,
            pinned: None,
            expanded: 0,
            open,
            prefixes,
            reported_prefixes,
            last_whole: None,
        };
        let own = source.own();
        repair.content(&source.saved()[..own.end])?;
        if let Some(unclosed) = repair.open.last().filter(|open| open.at >= own.start) {
            let message = format!(
                "the record ends before <{}> on line {} is closed",
                unclosed.name,
                source.position(unclosed.at).line
            );
            let (length, depth) = repair
                .last_whole
                .filter(|_| is_hierarchy)
                .ok_or_else(|| repair.lose(&MALFORMED, own.end, message.clone()))?;
            repair
                .report(&MALFORMED, own.end, message)
                .advise("the file may have been cut short: export or copy it again");
            repair.out.text.truncate(length);
            repair.out.anchors.retain(|&(repaired, _)| repaired as usize <= length);
            repair.open.truncate(depth);
        }
        repair.close_to(0, own.end);
        Ok(repair.out)
    }

    fn report(
        &mut self,
        rule: &'static Rule,
        at: usize,
        message: impl Into<Cow<'static, str>>,
    ) -> &mut Finding {
        self.findings.push(located(self.source, rule, self.pinned.unwrap_or(at), message))
    }

    fn lose(&mut self, rule: &'static Rule, at: usize, message: String) -> Lost {
        self.findings.insist(located(
            self.source,
            rule,
            self.pinned.unwrap_or(at),
            message + "; the record is not read",
        ));
        Lost
    }

    fn put(&mut self, text: &str, at: usize) {
        let at = self.pinned.unwrap_or(at);
        if at != self.expected
            && self
                .out
                .anchors
                .last()
                .is_none_or(|&(_, saved)| saved as usize != at || self.pinned.is_none())
        {
            self.out.anchors.push((self.out.text.len() as u32, at as u32));
        }
        self.expected = at + text.len();
        self.out.text.push_str(text);
    }

    fn content(&mut self, text: &str) -> Result<(), Lost> {
        let mut at = 0;
        while let Some(start) = text[at..].find('<').map(|found| at + found) {
            self.text(&text[at..start], at, false)?;
            let Some(markup) = markup::scan(text.as_bytes(), start) else {
                let message = "the text ends inside this markup".to_owned();
                // The elements left open say the rest.
                return if self.last_whole.is_some() && self.is_hierarchy && self.pinned.is_none() {
                    Ok(())
                } else {
                    Err(self.lose(&MALFORMED, start, message))
                };
            };
            self.markup(text, markup)?;
            at = markup.end;
        }
        self.text(&text[at..], at, false)
    }

    fn markup(&mut self, text: &str, markup: Markup) -> Result<(), Lost> {
        let (whole, at) = (&text[markup.start..markup.end], markup.start);
        match markup.kind {
            MarkupKind::Start | MarkupKind::Empty => self.start_tag(text, markup)?,
            MarkupKind::End => self.end_tag(text, markup)?,
            MarkupKind::Stray => {
                self.report(&ESCAPE, at, "this < does not begin a whole tag")
                    .advise("write &lt;, or finish the tag");
                self.put("&lt;", at);
            }
            MarkupKind::Comment if whole[4..whole.len() - 2].contains("--") => {
                _ = self
                    .report(&ESCAPE, at, "a comment holds --")
                    .advise("part the hyphens, or remove the comment")
            }
            MarkupKind::Instruction if whole.starts_with("<?xml ") => {
                self.report(&DECLARATION, at, "an XML declaration stands inside the record")
                    .advise("remove this declaration");
            }
            MarkupKind::Doctype => {
                _ = self.report(&MALFORMED, at, "a DOCTYPE stands inside the record")
            }
            MarkupKind::Comment | MarkupKind::Cdata | MarkupKind::Instruction => {
                let mut from = 0;
                for (found, bad) in whole.match_indices(|c| !is_xml_character(c)) {
                    self.put(&whole[from..found], at + from);
                    self.forbidden(bad.chars().next().map_or(0, u32::from), at + found);
                    from = found + bad.len();
                }
                self.put(&whole[from..], at + from);
            }
        }
        Ok(())
    }

    fn text(&mut self, text: &str, offset: usize, in_attribute: bool) -> Result<(), Lost> {
        let mut at = 0;
        while let Some((found, c)) = text[at..]
            .char_indices()
            .find(|&(_, c)| matches!(c, '&' | '<' | '>' | '"') || !is_xml_character(c))
        {
            self.put(&text[at..at + found], offset + at);
            at += found;
            let here = offset + at;
            let mut length = c.len_utf8();
            match c {
                '&' => length = self.reference(&text[at..], here, in_attribute)?,
                '"' if in_attribute => self.put("&quot;", here),
                '<' => {
                    self.report(&ESCAPE, here, "a bare < stands in an attribute")
                        .advise("write &lt;");
                    self.put("&lt;", here);
                }
                '>' if !in_attribute && text[..at].ends_with("]]") => {
                    self.report(&ESCAPE, here, "]]> stands in the text").advise("write ]]&gt;");
                    self.put("&gt;", here);
                }
                '>' | '"' => self.put(&text[at..=at], here),
                _ => self.forbidden(c.into(), here),
            }
            at += length;
        }
        self.put(&text[at..], offset + at);
        Ok(())
    }

    fn forbidden(&mut self, code: u32, at: usize) {
        let finding = self.report(
            &CHARACTER,
            at,
            format!(
                "the character U+{code:04X} (0x{code:02X}) is not allowed in XML, and is left out"
            ),
        );
        // A Unicode quotation mark or dash that has lost its high byte.
        if let (0x13 | 0x14 | 0x18 | 0x19 | 0x1c | 0x1d, Some(likely)) =
            (code, char::from_u32(code.saturating_add(0x2000)))
        {
            finding.advise(format!("it was probably {likely}; write that, or remove it"));
        } else if matches!(code, 0x0b | 0x0c) {
            self.put(" ", at);
        }
    }

    /// Handles the reference that opens the text, and returns its length.
    fn reference(&mut self, text: &str, at: usize, in_attribute: bool) -> Result<usize, Lost> {
        let Some((reference, length)) = reference(text) else {
            self.report(&ESCAPE, at, "a bare & stands in the text").advise("write &amp;");
            self.put("&amp;", at);
            return Ok(1);
        };
        match reference {
            Reference::Character(_) => self.put(&text[..length], at),
            Reference::Forbidden(code) => self.forbidden(code, at),
            Reference::Named(name) => self.entity(name, at, in_attribute)?,
        }
        Ok(length)
    }

    fn entity(&mut self, name: &str, at: usize, in_attribute: bool) -> Result<(), Lost> {
        let doctype = self.file.doctype.as_ref();
        let declared_elsewhere = doctype.is_some_and(|doctype| !doctype.not_loaded.is_empty());
        match (
            doctype.and_then(|doctype| doctype.entities.get(name)),
            named_entities::characters(name),
        ) {
            (Some(Entity::Internal(text)), _) => {
                let outer = self.pinned;
                if outer.is_none() {
                    self.expanded = self
                        .expanded
                        .saturating_add(doctype.map_or(0, |doctype| doctype.size_of(name)));
                }
                if self.expanded > self.file.limits.entity_bytes.min(1 << 28) {
                    let limit = self.file.limits.entity_bytes;
                    return Err(self.lose(&LIMIT, at, format!("the entity &{name}; refers to itself, or takes entity expansion past the limit of {limit} bytes")));
                }
                self.pinned = outer.or(Some(at));
                if in_attribute {
                    self.text(text, 0, true)?
                } else {
                    self.content(text)?
                }
                (self.pinned, self.expected) = (outer, usize::MAX);
            }
            (Some(Entity::External(address)), _) => {
                self.report(&EXTERNAL, at, format!("the external entity &{name}; (\"{address}\") is not loaded, so its text is missing"));
            }
            (None, Some(characters)) => {
                let numeric: String =
                    characters.chars().map(|c| format!("&#{};", u32::from(c))).collect();
                if !declared_elsewhere
                    && !doctype.is_some_and(|doctype| doctype.has_external_subset)
                {
                    self.report(
                        &ENTITY,
                        at,
                        format!("the entity &{name}; is not declared; it is read as {characters}"),
                    )
                    .advise(format!("write {characters} or {numeric}"));
                }
                self.put(
                    if characters.contains(['<', '&', '"', '>']) { &numeric } else { characters },
                    at,
                );
            }
            (None, None) => {
                let rule = if declared_elsewhere { &EXTERNAL } else { &ENTITY };
                self.report(
                    rule,
                    at,
                    format!(
                        "the entity &{name}; is not declared in this file, and is kept as text"
                    ),
                );
                self.put(&format!("&amp;{name};"), at);
            }
        }
        Ok(())
    }

    fn start_tag(&mut self, text: &str, markup: Markup) -> Result<(), Lost> {
        let (name, at) = (&text[markup.name()], markup.start);
        let written: Vec<RawAttribute<'_>> = attributes(&text[markup.attributes()]).collect();
        if self.open.len() > self.file.limits.nesting || written.len() > MOST_ATTRIBUTES {
            return Err(self.lose(
                &LIMIT,
                at,
                if written.len() > MOST_ATTRIBUTES {
                    too_wide()
                } else {
                    too_deep(&self.file.limits)
                },
            ));
        }
        let outer_prefixes = self.prefixes.len();
        self.prefixes
            .extend(written.iter().filter_map(RawAttribute::declared_prefix).map(str::to_owned));
        self.put(&text[at..markup.name_end], at);
        for (index, attribute) in written.iter().enumerate() {
            let here = markup.name_end + attribute.offset;
            if attribute.name.is_empty() {
                self.report(
                    &MALFORMED,
                    here,
                    format!("text in the tag <{name}> is no attribute, and is left out"),
                );
                continue;
            } else if written[..index].iter().any(|earlier| earlier.name == attribute.name) {
                self.report(
                    &MALFORMED,
                    here,
                    format!(
                        "<{name}> has the attribute {} twice; the first is read",
                        attribute.name
                    ),
                );
                continue;
            } else if attribute.sloppy {
                self.report(
                    &ESCAPE,
                    here,
                    format!("the attribute {} is not set out as XML demands", attribute.name),
                )
                .advise("put a space before it and straight quotation marks around its value");
            }
            self.put(
                &[" ", attribute.name, "=\""].concat(),
                here.saturating_sub(attribute.name.len() + 3),
            );
            self.text(attribute.value, here, true)?;
            self.put("\"", here + attribute.value.len());
        }
        for used in written.iter().map(|attribute| attribute.name).chain([name]) {
            self.declare(split_name(used).0, at);
        }
        self.put(&text[markup.attributes().end..markup.end], markup.attributes().end);
        match markup.kind {
            MarkupKind::Start => self.open.push(Open {
                name: name.into(),
                at: self.pinned.unwrap_or(at),
                prefixes: outer_prefixes,
            }),
            _ => self.prefixes.truncate(outer_prefixes),
        }
        Ok(())
    }

    /// Declares a prefix on the tag being written, unless it is in scope.
    fn declare(&mut self, prefix: &str, at: usize) {
        if self.prefixes.iter().any(|known| known == prefix) {
            return;
        }
        let conventional = self
            .details
            .prefixes
            .iter()
            .chain(&[("xsi", XSI), ("xlink", XLINK)])
            .find(|(known, _)| *known == prefix)
            .map(|&(_, uri)| uri);
        let declaration = format!(
            "xmlns:{prefix}=\"{}\"",
            conventional.map_or_else(|| format!("urn:undeclared:{prefix}"), str::to_owned)
        );
        if self.reported_prefixes.len() < 100
            && !self.reported_prefixes.iter().any(|known| known == prefix)
        {
            self.reported_prefixes.push(prefix.into());
            let finding = self.report(&PREFIX, at, format!("the prefix {prefix} is not declared"));
            if conventional.is_some() {
                finding.advise(format!("put {declaration} on the root element"));
            }
        }
        self.put(&format!(" {declaration}"), self.expected);
        self.prefixes.push(prefix.into());
    }

    fn end_tag(&mut self, text: &str, markup: Markup) -> Result<(), Lost> {
        let (name, at) = (&text[markup.name()], markup.start);
        let own = self.source.own().start;
        let Some(innermost) = self.open.last().filter(|open| open.at >= own) else {
            return Err(self.lose(&MALFORMED, at, format!("</{name}> closes nothing")));
        };
        let mut depth = self.open.len() - 1;
        if innermost.name != name {
            let message = format!(
                "</{name}> does not match <{}> on line {}",
                innermost.name,
                self.source.position(innermost.at).line
            );
            if !self.is_hierarchy {
                return Err(self.lose(&MALFORMED, at, message));
            }
            let own_end_follows = text[markup.end..].split('<').nth(1).is_some_and(|next| {
                next.strip_prefix('/').is_some_and(|next| next.starts_with(&innermost.name))
            });
            let misspelt = depth > 0
                && !own_end_follows
                && (nearest(name, [&*innermost.name]).is_some()
                    || self.last_whole.is_none_or(|(_, whole)| whole <= depth));
            let closed =
                self.open.iter().rposition(|open| open.name == name).filter(|_| !own_end_follows);
            depth = closed.unwrap_or(if misspelt { depth } else { depth + 1 });
            self.report(&MALFORMED, at, message);
        }
        self.close_to(depth, at);
        self.last_whole = Some((self.out.text.len(), self.open.len()));
        Ok(())
    }

    fn close_to(&mut self, depth: usize, at: usize) {
        while let Some(open) = (self.open.len() > depth).then(|| self.open.pop()).flatten() {
            self.put(&["</", &open.name, ">"].concat(), at);
            self.prefixes.truncate(open.prefixes);
        }
    }
}
