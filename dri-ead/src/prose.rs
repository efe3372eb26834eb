//! The text of mixed content. Markup goes, its words stay, and internal words are kept apart.

use dri_core::record::Text;
use dri_core::support::TextBuilder;
use dri_core::xml::{Content, Element};

use crate::document::{is_component, is_internal};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Layout {
    /// Titles and names: every break is a space.
    Line,
    /// Notes: paragraphs and line breaks stay, and the section's own heading goes.
    Prose,
}

/// Elements that may stand inside a section but are mapped on their own.
pub(crate) fn is_mapped_apart(child: &str, section: &str) -> bool {
    child != section && matches!(child, "arrangement" | "acqinfo" | "dao" | "daogrp" | "daoset")
}

struct Gathering<'a> {
    layout: Layout,
    section: &'a str,
    public: TextBuilder,
    internal: TextBuilder,
}

impl Gathering<'_> {
    fn element(&mut self, element: Element<'_>, internal: bool, outermost: bool) {
        let mut after_part = false;
        for content in element.content() {
            let builder = if internal { &mut self.internal } else { &mut self.public };
            match content {
                Content::Text(run) => {
                    if after_part && run.as_str().starts_with(char::is_alphanumeric) {
                        builder.space();
                    }
                    match self.layout {
                        Layout::Line => builder.push(run.as_str()),
                        Layout::Prose => run.push_with_breaks(builder, TextBuilder::push),
                    }
                    after_part = false;
                }
                Content::Element(child) => {
                    after_part =
                        self.child(child, internal || is_internal(child), outermost, after_part)
                }
            }
        }
    }

    /// Returns whether the child is a thing of its own, which a word must not run on from.
    fn child(
        &mut self,
        child: Element<'_>,
        internal: bool,
        outermost: bool,
        after_part: bool,
    ) -> bool {
        let name = child.name();
        let prose = self.layout == Layout::Prose;
        if is_component(child)
            || is_mapped_apart(name, self.section)
            || (name == "head" && outermost && prose)
        {
            return after_part;
        }
        let gap: fn(&mut TextBuilder) = match name {
            "emph" | "abbr" | "expan" | "ref" | "extref" | "foreign" | "quote" | "ptr"
            | "extptr" => |_| {},
            "lb" if prose => TextBuilder::line_break,
            "p" | "head" | "list" | "chronlist" | "table" | "blockquote" | "address" | "note"
                if prose =>
            {
                TextBuilder::paragraph
            }
            "item" if child.parent().is_some_and(|parent| parent.name() == "defitem") => {
                TextBuilder::space
            }
            "item" | "defitem" | "chronitem" | "row" | "addressline" | "listhead"
            | "indexentry"
                if prose =>
            {
                TextBuilder::new_line
            }
            "bibref" | "archref" if prose && outermost => TextBuilder::new_line,
            "lb" | "p" | "item" | "entry" | "event" | "label" | "addressline" | "head01"
            | "head02" => TextBuilder::space,
            _ => |builder| {
                if builder
                    .last_char()
                    .is_some_and(|last| last.is_alphanumeric() || ",.;:".contains(last))
                {
                    builder.space();
                }
            },
        };
        let builder = if internal { &mut self.internal } else { &mut self.public };
        if name == "part"
            && builder.last_char().is_some_and(char::is_alphanumeric)
            && child.parent().is_some_and(|name| name.children().next() != Some(child))
        {
            builder.attach(if matches!(self.section, "subject" | "geogname" | "genreform") {
                " --"
            } else {
                ","
            });
        }
        gap(builder);
        self.element(child, internal, false);
        if matches!(name, "p" | "head" | "list" | "chronlist" | "table" | "blockquote" | "address")
        {
            gap(if internal { &mut self.internal } else { &mut self.public });
        }
        matches!(
            name,
            "addressline"
                | "item"
                | "entry"
                | "unitdate"
                | "date"
                | "num"
                | "unittitle"
                | "unitid"
                | "extent"
                | "dimensions"
                | "physfacet"
        )
    }
}

/// The element's text as one value, or as two where only a part of it is internal.
pub(crate) fn texts(
    element: Element<'_>,
    layout: Layout,
    internal: bool,
) -> impl Iterator<Item = Text> + use<> {
    let mut gathering = Gathering {
        layout,
        section: element.name(),
        public: TextBuilder::default(),
        internal: TextBuilder::default(),
    };
    gathering.element(element, internal, true);
    let value = |builder: TextBuilder, internal| {
        let words = builder.finish();
        (!words.is_empty()).then(|| {
            let mut text = Text::new(words).at(element);
            text.internal = internal;
            text
        })
    };
    value(gathering.public, false).into_iter().chain(value(gathering.internal, true))
}

/// All the element's text on one line.
pub(crate) fn line(element: Element<'_>) -> String {
    texts(element, Layout::Line, true).next().map(|text| text.value).unwrap_or_default()
}

/// Whether words stand directly in the element, outside its children.
pub(crate) fn has_own_words(element: Element<'_>) -> bool {
    let is_word = |text: &str| text.contains(char::is_alphanumeric) && text.trim() != "and";
    element.content().any(|content| match content {
        Content::Text(run) => is_word(run.as_str()),
        Content::Element(child) => child.name() == "emph" && child.has_text(),
    })
}
