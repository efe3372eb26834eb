//! A finding aid with all its public content, under the header that DRI needs.

use dri_core::Written;
use dri_core::support::{REPAIRED, Rewrite, XLINK, XSI};
use dri_core::xml::Element;

use crate::document::{Document, Form, NAMESPACE, SCHEMA_LOCATION, href, is_internal};

const DOCTYPE: &str = "<!DOCTYPE ead PUBLIC \"+//ISBN 1-931666-00-8//DTD ead.dtd (Encoded Archival Description (EAD) Version 2002)//EN\" \"ead.dtd\">\n";

impl Document {
    /// The finding aid as one file with the DOCTYPE or the namespaces that DRI needs, and
    /// without its internal material. EAD3 keeps its namespace, and so will still be refused.
    pub fn to_deposit(&self) -> Written {
        let (root, file) = (self.root(), self.xml.file());
        let uses_xlink = || {
            root.descendants()
                .any(|element| element.attributes().any(|(namespace, ..)| namespace == Some(XLINK)))
        };
        let as_dtd = self.form() == Form::Dtd && !uses_xlink();
        let prefix = if root.qualified_name().contains(':') { "ead" } else { "" };
        let binding = |element: Element<'_>| {
            (self.form() != Form::Ead3 && element.namespace() == root.namespace())
                .then_some(if as_dtd { ("", "") } else { (prefix, NAMESPACE) })
        };
        // The internal subset goes, so a link by entity needs its address.
        let attribute = |element: Element<'_>, name: &str, value: &str| {
            let address = file
                .entity_address(value.trim())
                .filter(|_| name == "entityref" && href(element).is_none())?;
            Some((if as_dtd { "href" } else { "xlink:href" }.to_owned(), address.to_owned()))
        };
        let plain = Rewrite {
            doctype: "",
            root_name: None,
            declarations: &[],
            header: &[],
            binding: &binding,
            attribute: &attribute,
            withhold: &is_internal,
        };
        let (declarations, header) = (
            [(prefix, NAMESPACE), ("xlink", XLINK), ("xsi", XSI)],
            [("xsi:schemaLocation", SCHEMA_LOCATION)],
        );
        let rewrite = match self.form() {
            Form::Ead3 => plain,
            _ if as_dtd => {
                Rewrite { doctype: if root.name() == "ead" { DOCTYPE } else { "" }, ..plain }
            }
            _ => Rewrite { declarations: &declarations, header: &header, ..plain },
        };
        let mut written = if self.top().is_internal() {
            Rewrite { withhold: &|_| true, ..rewrite }.write(&self.xml)
        } else {
            rewrite.write(&self.xml)
        };
        if !written.text.is_empty()
            && (file.has_internal_subset()
                || rewrite.doctype.is_empty() == file.doctype_name().is_some())
        {
            written.note(
                &REPAIRED,
                if rewrite.doctype.is_empty() {
                    "the DOCTYPE was removed"
                } else {
                    "the DOCTYPE was set to the standard one"
                },
            );
        }
        written
    }
}
