//! A record with all its fields, as MARCXML under the header that DRI needs.

use dri_core::Written;
use dri_core::support::{REPAIRED, Rewrite, XSI};
use dri_core::xml::Element;

use crate::document::{Document, NAMESPACE, SCHEMA_LOCATION};
use crate::write::start_document;

impl Document {
    /// The record as a MARCXML file of its own, with every field and subfield as it stands.
    pub fn to_deposit(&self) -> Written {
        let Some(xml) = &self.xml else { return self.fields_as_xml() };
        let own = xml.root().namespace();
        let prefix = if xml.root().qualified_name().contains(':') { "marc" } else { "" };
        let binding = |element: Element<'_>| {
            (element.namespace() == own || element.namespace() == Some(NAMESPACE))
                .then_some((prefix, NAMESPACE))
        };
        let (declarations, header) =
            ([(prefix, NAMESPACE), ("xsi", XSI)], [("xsi:schemaLocation", SCHEMA_LOCATION)]);
        Rewrite {
            doctype: "",
            root_name: None,
            declarations: &declarations,
            header: &header,
            binding: &binding,
            attribute: &|_, _, _| None,
            withhold: &|_| false,
        }
        .write(xml)
    }

    fn fields_as_xml(&self) -> Written {
        let mut written = Written::default();
        written.note(&REPAIRED, "the record was turned into MARCXML");
        // These positions describe the binary syntax and its character set, not the resource.
        let about_syntax = |(position, found): (usize, char)| match position {
            0..5 | 12..17 if !found.is_ascii_digit() => '0',
            9 => 'a',
            10 | 11 => '2',
            20..24 => char::from(b"4500"[position - 20]),
            _ => found,
        };
        let leader: String = if self.leader.chars().count() == 24 {
            self.leader.chars().enumerate().map(about_syntax).collect()
        } else {
            self.leader.clone()
        };
        if leader != self.leader {
            written.note(
                &REPAIRED,
                "the leader was changed to say Unicode, with the standard lengths",
            );
        }
        let mut xml = start_document();
        xml.leaf("leader", &[], &leader);
        // The schema wants the control fields first.
        for (tag, data) in self.fields().filter_map(|field| Some((field.tag(), field.data()?))) {
            xml.leaf("controlfield", &[("tag", Some(tag))], data);
        }
        for field in self.fields().filter(|field| field.data().is_none()) {
            let [first, second] = field.indicators().map(String::from);
            xml.open(
                "datafield",
                &[("tag", Some(field.tag())), ("ind1", Some(&first)), ("ind2", Some(&second))],
            );
            for (code, text) in field.subfields() {
                xml.leaf("subfield", &[("code", Some(&code.to_string()))], text);
            }
            xml.close();
        }
        written.text = xml.finish(&mut written);
        written
    }
}
