//! How a standard tells its records from whatever is around them.

use super::markup::attributes;

/// A start tag outside any record, offered to each standard in turn.
#[derive(Clone, Copy, Debug)]
pub struct StartTag<'a> {
    pub(super) prefix: &'a str,
    pub(super) name: &'a str,
    pub(super) namespace: Option<&'a str>,
    pub(super) attributes: &'a str,
}

impl<'a> StartTag<'a> {
    /// The name without its prefix.
    pub fn name(&self) -> &'a str {
        self.name
    }

    /// The prefix, which is empty where there is none.
    pub fn prefix(&self) -> &'a str {
        self.prefix
    }

    /// The namespace, unless there is none or the prefix is not declared.
    pub fn namespace(&self) -> Option<&'a str> {
        self.namespace
    }

    /// An attribute's value as it was written, with references unexpanded.
    pub fn attribute(&self, name: &str) -> Option<&'a str> {
        attributes(self.attributes)
            .find(|attribute| attribute.name == name)
            .map(|attribute| attribute.value)
    }
}

/// What a start tag is to a standard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Recognition {
    /// It opens one record.
    Record,
    /// It opens a document of many records, such as a finding aid. If its tags do not match,
    /// they are closed where that is evident, so that one slip does not lose them all.
    Hierarchy,
    /// It opens the standard's own wrapper, which holds only records.
    Collection,
    /// It opens a field, so its parent is a record, whatever that is called.
    Field,
}

/// What the splitter needs to know of a standard beyond its start tags.
#[derive(Clone, Copy, Debug, Default)]
pub struct Details {
    /// Conventional prefixes and their namespaces, for files that fail to declare them.
    pub prefixes: &'static [(&'static str, &'static str)],
    /// The elements inside which a record may hold another of its own kind.
    pub embedding: &'static [&'static str],
    /// The attributes that the collection element may have.
    pub collection_attributes: &'static [&'static str],
    /// Whether an empty collection element is invalid.
    pub collection_needs_record: bool,
}

pub(crate) trait Recogniser: Send + Sync {
    fn recognise(&self, tag: &StartTag<'_>) -> Option<Recognition>;
    fn details(&self) -> Details;
}
