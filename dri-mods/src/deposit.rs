//! A record with all its content, under the header that DRI needs.

use dri_core::Written;
use dri_core::support::{Rewrite, XSI};
use dri_core::xml::Element;

use crate::document::{Document, NAMESPACE, SCHEMA_LOCATION};

impl Document {
    /// The record as a file of its own, with the prefix, version and schema location that DRI
    /// needs. Nothing else is changed, so content that MODS 3.5 lacks will still be refused.
    pub fn to_deposit(&self) -> Written {
        let own = self.root().namespace();
        let binding = |element: Element<'_>| {
            (element.namespace() == own || element.namespace() == Some(NAMESPACE))
                .then_some(("mods", NAMESPACE))
        };
        let header = [("xsi:schemaLocation", SCHEMA_LOCATION), ("version", "3.5")];
        let keeps_version = self.version().is_none_or(|version| ("3.0"..="3.5").contains(&version));
        let header = if keeps_version { &header[..1] } else { &header };
        Rewrite {
            doctype: "",
            root_name: None,
            declarations: &[("mods", NAMESPACE), ("xsi", XSI)],
            header,
            binding: &binding,
            attribute: &|_, _, _| None,
            withhold: &|_| false,
        }
        .write(&self.xml)
    }
}
