//! An element of a parsed record, and its text.

use std::borrow::Cow;
use std::fmt;
use std::ops::Range;

use roxmltree::{Node, NodeId};

use super::markup::name_length;
use super::namespace::XML;
use super::references::{Reference, reference};
use crate::origin::Origin;
use crate::record::Text;
use crate::text::{TextBuilder, is_blank};

/// A handle on an element that borrows nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ElementId(pub(super) NodeId);

/// An element of a [`Document`](super::Document). Names are matched without their prefix.
///
/// ```
/// use dri_core::xml::Document;
///
/// let document = Document::parse("<card n='7'><title> The  <i>Claddagh</i> </title></card>")?;
/// assert_eq!(document.root().attribute("n"), Some("7"));
/// assert_eq!(document.root().child("title").map(|title| title.text()).as_deref(), Some("The Claddagh"));
/// # Ok::<(), dri_core::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Element<'a>(pub(crate) Node<'a, 'a>);

/// One piece of an element's mixed content.
#[derive(Clone, Copy, Debug)]
pub enum Content<'a> {
    /// A child element.
    Element(Element<'a>),
    /// A run of text.
    Text(TextRun<'a>),
}

/// A run of text between two tags.
#[derive(Clone, Copy, Debug)]
pub struct TextRun<'a>(Node<'a, 'a>);

impl<'a> Element<'a> {
    /// The name without its prefix.
    #[inline]
    pub fn name(self) -> &'a str {
        self.0.tag_name().name()
    }

    /// The name as it was written.
    pub fn qualified_name(self) -> &'a str {
        let tag = &self.source()[1..];
        &tag[..name_length(tag.as_bytes())]
    }

    /// The namespace, if there is one.
    #[inline]
    pub fn namespace(self) -> Option<&'a str> {
        self.0.tag_name().namespace().filter(|uri| !uri.is_empty())
    }

    /// The value of an attribute that has no prefix.
    #[inline]
    pub fn attribute(self, name: &str) -> Option<&'a str> {
        self.0
            .attributes()
            .find(|found| found.name() == name && found.namespace().is_none())
            .map(|found| found.value())
    }

    /// The value of an attribute in a namespace.
    pub fn attribute_in(self, namespace: &str, name: &str) -> Option<&'a str> {
        self.0
            .attributes()
            .find(|found| found.name() == name && found.namespace() == Some(namespace))
            .map(|found| found.value())
    }

    /// Each attribute's namespace, name and value.
    #[inline]
    pub fn attributes(self) -> impl Iterator<Item = (Option<&'a str>, &'a str, &'a str)> {
        self.0.attributes().map(|found| (found.namespace(), found.name(), found.value()))
    }

    /// The element that holds this one.
    #[doc(hidden)]
    pub fn parent(self) -> Option<Self> {
        self.0.parent_element().map(Self)
    }

    /// The child elements.
    #[inline]
    pub fn children(self) -> impl Iterator<Item = Self> + Clone {
        self.0.children().filter(Node::is_element).map(Self)
    }

    /// The child elements of one name.
    pub fn children_named(self, name: &str) -> impl Iterator<Item = Self> + Clone {
        self.children().filter(move |child| child.name() == name)
    }

    /// The first child element of one name.
    pub fn child(self, name: &str) -> Option<Self> {
        self.children().find(|child| child.name() == name)
    }

    /// The elements at the end of a path such as `titleInfo/title`.
    pub fn select(self, path: &str) -> Vec<Self> {
        path.split('/').fold(vec![self], |found, step| {
            found.into_iter().flat_map(|parent| parent.children_named(step)).collect()
        })
    }

    /// This element and all inside it, in the order of the document.
    pub fn descendants(self) -> impl Iterator<Item = Self> {
        self.0.descendants().filter(Node::is_element).map(Self)
    }

    /// The children and the text between them, in order.
    #[inline]
    pub fn content(self) -> impl Iterator<Item = Content<'a>> {
        self.0.children().filter_map(|node| match node.node_type() {
            roxmltree::NodeType::Element => Some(Content::Element(Self(node))),
            roxmltree::NodeType::Text => Some(Content::Text(TextRun(node))),
            _ => None,
        })
    }

    /// All the text inside, exactly as it stands.
    pub fn raw_text(self) -> Cow<'a, str> {
        match self.0.first_child() {
            Some(only) if only.is_text() && only.next_sibling().is_none() => {
                only.text().unwrap_or_default().into()
            }
            _ => {
                self.0.descendants().filter(Node::is_text).filter_map(|node| node.text()).collect()
            }
        }
    }

    /// Whether there is any text inside that is not white space.
    pub fn has_text(self) -> bool {
        self.0
            .descendants()
            .any(|node| node.is_text() && node.text().is_some_and(|text| !is_blank(text)))
    }

    /// All the text inside, as one line in NFC.
    pub fn text(self) -> String {
        let mut builder = TextBuilder::default();
        self.gather(&mut builder, &|run, builder| builder.push(run.as_str()));
        builder.finish()
    }

    /// All the text inside, keeping empty lines as paragraph breaks and `&#xA;` as line breaks.
    pub fn prose(self) -> String {
        let mut builder = TextBuilder::default();
        self.gather(&mut builder, &|run, builder| {
            run.push_with_breaks(builder, TextBuilder::push_paragraphs)
        });
        builder.finish()
    }

    fn gather(self, builder: &mut TextBuilder, push: &impl Fn(TextRun<'_>, &mut TextBuilder)) {
        let mut after_element = false;
        for content in self.content() {
            match content {
                Content::Text(run) => push(run, builder),
                Content::Element(child) => {
                    // Two elements side by side are two things; one inside text is only a style.
                    if after_element || child.name() == "br" {
                        builder.space();
                    }
                    child.gather(builder, push);
                }
            }
            after_element = matches!(content, Content::Element(_));
        }
    }

    /// A record's value with this text, the element's `xml:lang` and its place. `None` if the
    /// text is empty.
    pub fn value(self, text: String) -> Option<Text> {
        if text.is_empty() {
            return None;
        }
        let lang = self.attribute_in(XML, "lang").map(str::trim).filter(|tag| !tag.is_empty());
        Some(Text {
            value: text,
            lang: lang.map(Into::into),
            origin: self.into(),
            ..Text::default()
        })
    }

    #[doc(hidden)]
    pub fn id(self) -> ElementId {
        ElementId(self.0.id())
    }

    /// The offsets that the element covers, as origins count them.
    #[doc(hidden)]
    pub fn span(self) -> Range<usize> {
        self.0.range()
    }

    /// The namespace that a prefix stands for here.
    #[doc(hidden)]
    pub fn namespace_of(self, prefix: Option<&str>) -> Option<&'a str> {
        self.0.lookup_namespace_uri(prefix)
    }

    /// A prefix that this element declares.
    pub(crate) fn own_prefix(self) -> Option<&'a str> {
        let inherited = self.0.parent()?;
        let is_new =
            |prefix: &&str| !inherited.namespaces().any(|outer| outer.name() == Some(prefix));
        self.0.namespaces().filter_map(|namespace| namespace.name()).find(is_new)
    }

    pub(crate) fn has_comment(self) -> bool {
        self.0.children().any(|node| node.is_comment())
    }

    /// The element as it was written, tags included.
    #[doc(hidden)]
    pub fn source(self) -> &'a str {
        &self.0.document().input_text()[self.0.range()]
    }

    /// The offsets between the start tag and the end tag.
    pub(crate) fn inner_span(self) -> Range<usize> {
        let Range { start, end } = self.span();
        let Some(first) = self.0.first_child() else { return end..end };
        first.range().start..start + self.source().rfind("</").unwrap_or(end - start)
    }
}

impl<'a> TextRun<'a> {
    /// The text, with references expanded.
    #[inline]
    pub fn as_str(self) -> &'a str {
        self.0.text().unwrap_or_default()
    }

    /// Where the first word stands.
    pub(crate) fn origin(self) -> Origin {
        let rest = &self.0.document().input_text()[self.0.range().start..];
        Origin::at(self.0.range().start + rest.len() - rest.trim_ascii_start().len())
    }

    /// Adds the text, with a line break wherever one was written as a character reference.
    /// The parser does not tell those from the breaks that only lay out the file.
    #[doc(hidden)]
    pub fn push_with_breaks(self, builder: &mut TextBuilder, push: fn(&mut TextBuilder, &str)) {
        let text = self.as_str();
        if memchr::memchr2(b'\n', b'\r', text.as_bytes()).is_none() {
            return builder.push(text);
        }
        let parent_end = || self.0.parent().map_or(0, |parent| Element(parent).inner_span().end);
        let end = self.0.next_sibling().map_or_else(parent_end, |next| next.range().start);
        let written = self.0.document().input_text().get(self.0.range().start..end);
        let Some(mut rest) = written.filter(|written| written.contains("&#")) else {
            return push(builder, text);
        };
        let (mut line, mut after_return) = (String::new(), false);
        while let Some(at) = rest.find(['&', '<']) {
            line.push_str(&rest[..at]);
            rest = &rest[at..];
            if let Some((inside, after)) =
                rest.strip_prefix("<![CDATA[").and_then(|inside| inside.split_once("]]>"))
            {
                line.push_str(inside);
                rest = after;
                continue;
            }
            let Some((Reference::Character(c), length)) = reference(rest) else { break };
            rest = &rest[length..];
            match c {
                '\n' if after_return && at == 0 => {}
                '\n' | '\r' => {
                    push(builder, &std::mem::take(&mut line));
                    builder.line_break();
                }
                _ => line.push(c),
            }
            after_return = c == '\r';
        }
        push(builder, &(line + rest));
    }
}

impl From<Element<'_>> for Origin {
    fn from(element: Element<'_>) -> Self {
        Self::at(element.0.range().start)
    }
}

impl fmt::Debug for Element<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "<{}>", self.qualified_name())
    }
}
