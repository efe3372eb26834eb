//! The typed view: a record as a list of statements.

use dri_core::support::{XSI, resembles};
use dri_core::xml::{self, Element};

use crate::names::is_declared;

pub(crate) const ELEMENTS: &str = "http://purl.org/dc/elements/1.1/";
pub(crate) const TERMS: &str = "http://purl.org/dc/terms/";
/// With a dot, as DRI's schema has it.
pub(crate) const RELATORS: &str = "http://www.loc.gov/marc.relators/";
/// As DRI's guidelines print it, and as the Library of Congress has published it.
pub(crate) const OTHER_RELATORS: [&str; 3] = [
    "http://www.loc.gov/marc/relators/",
    "http://www.loc.gov/loc.terms/relators/",
    "http://id.loc.gov/vocabulary/relators/",
];
pub(crate) const OAI_DC: &str = "http://www.openarchives.org/OAI/2.0/oai_dc/";
pub(crate) const PREFIXES: [(&str, &str); 4] =
    [("dc", ELEMENTS), ("dcterms", TERMS), ("marcrel", RELATORS), ("xsi", XSI)];
pub(crate) const RELATOR_SCHEMA: &str = "http://www.loc.gov/marc.relators/ marcrel.xsd";
pub(crate) const ROOT_SCHEMA: &str =
    "http://dublincore.org/schemas/xmls/qdc/2008/02/11/qualifieddc.xsd";

/// The vocabulary that an element is from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Vocabulary {
    /// The fifteen elements, `dc:`.
    Elements,
    /// The terms and refinements, `dcterms:`.
    Terms,
    /// The MARC relators, `marcrel:`.
    Relators,
}

impl Vocabulary {
    /// The vocabulary that an element without a namespace is evidently from.
    pub(crate) fn declaring(name: &str) -> Option<Self> {
        [Self::Elements, Self::Terms].into_iter().find(|known| is_declared(known.prefix(), name))
    }

    /// The conventional prefix.
    pub fn prefix(self) -> &'static str {
        PREFIXES[self as usize].0
    }

    /// The namespace that DRI expects.
    pub fn namespace(self) -> &'static str {
        PREFIXES[self as usize].1
    }

    /// By the namespace, even if mistyped, and failing that by the conventional prefix.
    pub(crate) fn of(namespace: Option<&str>, prefix: &str) -> Option<Self> {
        let all = [Self::Elements, Self::Terms, Self::Relators].into_iter();
        let uri = namespace.unwrap_or_default();
        (all.clone().find(|known| known.namespace() == uri))
            .or_else(|| OTHER_RELATORS.contains(&uri).then_some(Self::Relators))
            .or_else(|| all.clone().find(|known| resembles(uri, known.namespace())))
            .or_else(|| all.clone().find(|known| known.prefix() == prefix))
            .or_else(|| {
                (namespace.is_none_or(|uri| uri.starts_with("urn:undeclared:")) && prefix == "dct")
                    .then_some(Self::Terms)
            })
    }

    pub(crate) fn of_element(element: Element<'_>) -> Option<Self> {
        Self::of(element.namespace(), prefix(element))
    }
}

pub(crate) fn prefix(element: Element<'_>) -> &str {
    element.qualified_name().split_once(':').map_or("", |(prefix, _)| prefix)
}

/// One element of a record.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Statement<'a> {
    /// The vocabulary, unless the element is foreign to Dublin Core.
    pub vocabulary: Option<Vocabulary>,
    /// The element, for its name, text and attributes.
    pub element: Element<'a>,
}

impl<'a> Statement<'a> {
    /// The encoding scheme that `xsi:type` names, such as `Period`, without its prefix.
    pub fn scheme(self) -> Option<&'a str> {
        self.element.attribute_in(XSI, "type").and_then(|name| name.trim().rsplit(':').next())
    }

    pub(crate) fn is(self, vocabulary: Vocabulary, name: &str) -> bool {
        self.vocabulary == Some(vocabulary) && self.element.name() == name
    }
}

/// A Dublin Core record as it was written.
#[derive(Debug)]
pub struct Document {
    pub(crate) xml: xml::Document,
}

impl Document {
    /// The record's element.
    pub fn root(&self) -> Element<'_> {
        self.xml.root()
    }

    /// The elements, in order.
    pub fn statements(&self) -> impl Iterator<Item = Statement<'_>> {
        let root = self.root();
        // An export that has lost its namespaces altogether.
        let bare = root.children().all(|child| Vocabulary::of_element(child).is_none());
        root.children().map(move |element| {
            let guessed = || {
                Vocabulary::declaring(element.name()).filter(|_| bare && prefix(element).is_empty())
            };
            Statement { vocabulary: Vocabulary::of_element(element).or_else(guessed), element }
        })
    }

    pub(crate) fn has(&self, vocabulary: Vocabulary, name: &str) -> bool {
        self.statements()
            .any(|statement| statement.is(vocabulary, name) && statement.element.has_text())
    }
}
