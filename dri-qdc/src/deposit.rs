//! A record with all its content, under the header that DRI needs.

use dri_core::Written;
use dri_core::support::Rewrite;
use dri_core::xml::Element;

use crate::document::{Document, PREFIXES, RELATOR_SCHEMA, ROOT_SCHEMA, Vocabulary};

impl Document {
    /// The record as a file of its own, with the root, prefixes, namespaces and schema locations
    /// that DRI needs. Nothing else is changed, and each repair is listed.
    pub fn to_deposit(&self) -> Written {
        let root = self.root();
        let bare = root.children().all(|child| Vocabulary::of_element(child).is_none());
        let binding = |element: Element<'_>| {
            let vocabulary = Vocabulary::of_element(element)
                .or_else(|| Vocabulary::declaring(element.name()).filter(|_| bare))?;
            Some((vocabulary.prefix(), vocabulary.namespace()))
        };
        // The value of xsi:type has a prefix too.
        let attribute = |element: Element<'_>, name: &str, value: &str| {
            let (prefix, scheme) = value.trim().split_once(':').filter(|_| name == "xsi:type")?;
            let vocabulary = Vocabulary::of(element.namespace_of(Some(prefix)), prefix)
                .filter(|known| known.prefix() != prefix)?;
            Some((name.to_owned(), format!("{}:{scheme}", vocabulary.prefix())))
        };
        let header = [
            ("xsi:schemaLocation", RELATOR_SCHEMA),
            ("xsi:noNamespaceSchemaLocation", ROOT_SCHEMA),
        ];
        Rewrite {
            doctype: "",
            root_name: Some("qualifieddc"),
            declarations: &PREFIXES,
            header: &header,
            binding: &binding,
            attribute: &attribute,
            withhold: &|_| false,
        }
        .write(&self.xml)
    }
}
