//! Writing indented XML in which a user's text stays text.

use quick_xml::escape::{escape, partial_escape};

use super::written::{NOT_CARRIED, Written};
use crate::xml::references::is_xml_character;

pub(super) const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

/// An attribute, which is left out if it has no value.
pub type Attribute<'a> = (&'a str, Option<&'a str>);

/// Adds escaped text. Line breaks become references, which readers keep as breaks.
/// Returns false if a character that XML forbids had to be left out.
pub(super) fn push_escaped(out: &mut String, text: &str, in_attribute: bool) -> bool {
    let escaped = if in_attribute { escape(text) } else { partial_escape(text) };
    let mut whole = true;
    for c in escaped.chars() {
        match c {
            '\n' => out.push_str("&#xA;"),
            '\r' => out.push_str("&#xD;"),
            '\t' if in_attribute => out.push_str("&#x9;"),
            _ if is_xml_character(c) => out.push(c),
            _ => whole = false,
        }
    }
    whole
}

#[derive(Debug)]
#[doc(hidden)]
pub struct XmlWriter {
    text: String,
    open: Vec<String>,
    whole: bool,
}

#[doc(hidden)]
impl XmlWriter {
    pub fn new(root: &str, attributes: &[Attribute<'_>]) -> Self {
        let mut writer = Self { text: DECLARATION.into(), open: Vec::new(), whole: true };
        writer.open(root, attributes);
        writer
    }

    fn start_tag(&mut self, name: &str, attributes: &[Attribute<'_>]) {
        self.text.extend(std::iter::repeat_n("  ", self.open.len()).chain(["<", name]));
        for (key, value) in attributes.iter().filter_map(|&(key, value)| Some((key, value?))) {
            self.text.extend([" ", key, "=\""]);
            self.whole &= push_escaped(&mut self.text, value, true);
            self.text.push('"');
        }
        self.text.push('>');
    }

    pub fn open(&mut self, name: &str, attributes: &[Attribute<'_>]) -> &mut Self {
        self.start_tag(name, attributes);
        self.text.push('\n');
        self.open.push(name.into());
        self
    }

    pub fn leaf(&mut self, name: &str, attributes: &[Attribute<'_>], text: &str) -> &mut Self {
        self.start_tag(name, attributes);
        self.whole &= push_escaped(&mut self.text, text, false);
        self.text.extend(["</", name, ">\n"]);
        self
    }

    pub fn close(&mut self) -> &mut Self {
        if let Some(name) = self.open.pop() {
            self.text
                .extend(std::iter::repeat_n("  ", self.open.len()).chain(["</", &name, ">\n"]));
        }
        self
    }

    pub fn finish(mut self, written: &mut Written) -> String {
        while !self.open.is_empty() {
            self.close();
        }
        if !self.whole {
            written
                .note(&NOT_CARRIED, "control characters were left out, because XML forbids them");
        }
        self.text
    }
}
