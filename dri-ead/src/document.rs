//! The typed view: a finding aid as a tree of units of description.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use dri_core::Level;
use dri_core::record::{Agent, Date, Language, Text};
use dri_core::support::{Ids, XLINK};
use dri_core::xml::{self, Element, ElementId};
use once_cell::sync::OnceCell;
use rustc_hash::{FxHashMap, FxHashSet};

pub(crate) const NAMESPACE: &str = "urn:isbn:1-931666-22-9";
pub(crate) const EAD3: &str = "http://ead3.archivists.org/schema/";
/// DRI's copy of the schema compiles only if the file also says where XLink's is.
pub(crate) const SCHEMA_LOCATION: &str =
    "urn:isbn:1-931666-22-9 http://www.loc.gov/ead/ead.xsd http://www.w3.org/1999/xlink xlink.xsd";

dri_core::code_list! {
    /// The form of EAD that a finding aid is in.
    Form, "a form of EAD" {
        /// EAD 2002 without a namespace.
        Dtd = "dtd",
        /// EAD 2002 with its namespace.
        Xsd = "xsd",
        Ead3 = "ead3",
    }
}

pub(crate) fn is_component_name(name: &str) -> bool {
    matches!(name.as_bytes(), [b'c'] | [b'c', b'0'..=b'9', b'0'..=b'9'])
}

pub(crate) fn is_component(element: Element<'_>) -> bool {
    is_component_name(element.name())
}

pub(crate) fn is_internal(element: Element<'_>) -> bool {
    element
        .attribute("audience")
        .is_some_and(|audience| audience.trim().eq_ignore_ascii_case("internal"))
}

/// An attribute that is not blank, trimmed.
pub(crate) fn filled<'a>(element: Element<'a>, name: &str) -> Option<&'a str> {
    element.attribute(name).map(str::trim).filter(|value| !value.is_empty())
}

/// The `href` of a link, in either form of EAD.
pub(crate) fn href<'a>(element: Element<'a>) -> Option<&'a str> {
    let any = || element.attributes().find(|&(_, name, _)| name == "href").map(|(.., value)| value);
    element
        .attribute_in(XLINK, "href")
        .or_else(any)
        .map(str::trim)
        .filter(|address| !address.is_empty())
}

#[derive(Debug)]
struct Node {
    element: ElementId,
    parent: Option<u32>,
    /// Its place among its parent's children, from 1.
    position: u32,
    descendants: u32,
    internal: bool,
}

/// Values that units below may take, or the note that they are too large to copy.
#[derive(Debug, Default)]
pub(crate) struct Bequest<T> {
    pub(crate) values: Vec<T>,
    pub(crate) withheld: bool,
    pub(crate) over_limit: bool,
}

/// What a unit hands down: its own values where it has any, and else its parent's.
#[derive(Clone, Debug, Default)]
pub(crate) struct Heritage {
    pub(crate) id: String,
    pub(crate) creators: Arc<Bequest<Agent>>,
    pub(crate) dates: Arc<Bequest<Date>>,
    pub(crate) rights: Arc<Bequest<Text>>,
    pub(crate) languages: Arc<Bequest<Language>>,
    pub(crate) has_type: bool,
    pub(crate) has_extent: bool,
    /// The reference code of the nearest unit that has one.
    pub(crate) code: Option<String>,
}

/// What is worked out for the whole finding aid, each on first use.
#[derive(Debug, Default)]
pub(crate) struct Caches {
    pub(crate) ids: Ids,
    /// The first unit with each reference code.
    pub(crate) codes: OnceCell<FxHashMap<String, usize>>,
    /// The units that repeat a sibling to the letter.
    pub(crate) duplicates: OnceCell<FxHashSet<usize>>,
    internal_spans: OnceCell<Vec<Range<usize>>>,
}

/// A finding aid, or a component that stands alone.
pub struct Document {
    pub(crate) xml: xml::Document,
    form: Form,
    /// In the order of the document, so a unit's descendants follow it.
    nodes: Vec<Node>,
    heritage: Vec<OnceCell<Box<Heritage>>>,
    pub(crate) caches: Caches,
}

impl Document {
    pub(crate) fn new(xml: xml::Document) -> Self {
        let root = xml.root();
        let form = match root.namespace() {
            Some(uri) if uri.contains("ead3") => Form::Ead3,
            _ if root.child("control").is_some() => Form::Ead3,
            Some(_) => Form::Xsd,
            None => Form::Dtd,
        };
        let top = root.child("archdesc").unwrap_or(root);
        let mut nodes = vec![Node {
            element: top.id(),
            parent: None,
            position: 1,
            descendants: 0,
            internal: is_internal(root) || is_internal(top),
        }];
        // Each open unit: its index, where it ends, and how many children it has had.
        let mut open = vec![(0, usize::MAX, 0)];
        let mut internal_until = 0;
        for element in root.descendants().skip(1) {
            let name = element.name();
            let is_unit = (is_component_name(name) || (name == "archdesc" && element != top))
                && element.namespace() == root.namespace();
            if (is_unit || name == "dsc") && is_internal(element) {
                internal_until = internal_until.max(element.span().end);
            }
            if !is_unit {
                continue;
            }
            let span = element.span();
            open.truncate(open.partition_point(|&(_, end, _)| end > span.start));
            open.iter().for_each(|&(index, ..)| nodes[index].descendants += 1);
            let Some((parent, _, children)) = open.last_mut() else { continue };
            *children += 1;
            let internal = nodes[0].internal || span.start < internal_until;
            nodes.push(Node {
                element: element.id(),
                parent: Some(*parent as u32),
                position: *children,
                descendants: 0,
                internal,
            });
            open.push((nodes.len() - 1, span.end, 0));
        }
        Self {
            heritage: nodes.iter().map(|_| OnceCell::new()).collect(),
            xml,
            form,
            nodes,
            caches: Caches::default(),
        }
    }

    /// The form of EAD.
    pub fn form(&self) -> Form {
        self.form
    }

    /// The `ead` element, or the component that stands alone.
    pub fn root(&self) -> Element<'_> {
        self.xml.root()
    }

    /// The highest unit.
    pub fn top(&self) -> Unit<'_> {
        Unit { document: self, index: 0 }
    }

    /// Every unit, parents before their children, in the order of the records.
    pub fn units(&self) -> impl ExactSizeIterator<Item = Unit<'_>> {
        (0..self.nodes.len()).map(|index| Unit { document: self, index })
    }

    pub(crate) fn unit(&self, index: usize) -> Unit<'_> {
        Unit { document: self, index: index.min(self.nodes.len() - 1) }
    }

    pub(crate) fn header(&self) -> Option<Element<'_>> {
        self.root().child("eadheader").or_else(|| self.root().child("control"))
    }

    /// The address of a link, from its `href` or the entity that it names.
    pub(crate) fn address<'a>(&'a self, link: Element<'a>) -> Option<&'a str> {
        href(link).or_else(|| self.xml.file().entity_address(filled(link, "entityref")?))
    }

    pub(crate) fn internal_spans(&self) -> &[Range<usize>] {
        self.caches.internal_spans.get_or_init(|| {
            let mut spans: Vec<_> = self
                .root()
                .descendants()
                .filter(|&element| is_internal(element))
                .map(Element::span)
                .collect();
            spans.dedup_by(|inner, outer| inner.start < outer.end);
            spans
        })
    }
}

impl fmt::Debug for Document {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Document")
            .field("form", &self.form)
            .field("units", &self.nodes.len())
            .finish_non_exhaustive()
    }
}

/// A unit of description: the `archdesc` or a component.
#[derive(Clone, Copy)]
pub struct Unit<'a> {
    pub(crate) document: &'a Document,
    pub(crate) index: usize,
}

impl<'a> Unit<'a> {
    fn node(self) -> &'a Node {
        &self.document.nodes[self.index]
    }

    /// The `archdesc`, `c` or numbered component.
    pub fn element(self) -> Element<'a> {
        self.document.xml.element(self.node().element)
    }

    /// The level of description, in whatever case it was written.
    pub fn level(self) -> Option<Level> {
        Level::from_code(filled(self.element(), "level")?)
    }

    /// Whether the unit, or anything around it, has `audience="internal"`.
    pub fn is_internal(self) -> bool {
        self.node().internal
    }

    /// The unit above.
    pub fn parent(self) -> Option<Self> {
        self.node().parent.map(|index| Self { index: index as usize, ..self })
    }

    /// The units directly below.
    pub fn children(self) -> impl Iterator<Item = Self> {
        let last = self.index + self.descendant_count();
        let at = move |index| (index <= last).then_some(Self { index, ..self });
        std::iter::successors(at(self.index + 1), move |child| {
            at(child.index + child.descendant_count() + 1)
        })
    }

    /// How many units there are below, at any depth.
    pub fn descendant_count(self) -> usize {
        self.node().descendants as usize
    }

    /// Whether this is the finding aid itself rather than a component.
    pub(crate) fn is_whole(self) -> bool {
        self.index == 0 && !is_component(self.element())
    }

    pub(crate) fn position(self) -> u32 {
        self.node().position
    }

    pub(crate) fn heritage_cell(self) -> &'a OnceCell<Box<Heritage>> {
        &self.document.heritage[self.index]
    }

    /// The elements of one name in the unit's `did`.
    pub(crate) fn identifying(self, name: &'a str) -> impl Iterator<Item = Element<'a>> + Clone {
        self.element().child("did").into_iter().flat_map(move |did| did.children_named(name))
    }

    /// Visits the elements that describe this unit and no other. The visitor says whether to go
    /// inside each.
    pub(crate) fn visit(self, visitor: &mut impl FnMut(Element<'a>) -> bool) {
        fn inside<'a>(parent: Element<'a>, visitor: &mut impl FnMut(Element<'a>) -> bool) {
            for child in parent.children().filter(|&child| !is_component(child)) {
                if visitor(child) {
                    inside(child, visitor);
                }
            }
        }
        inside(self.element(), visitor);
    }
}

impl fmt::Debug for Unit<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Unit")
            .field("index", &self.index)
            .field("element", &self.element())
            .finish()
    }
}
