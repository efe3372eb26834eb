//! The typed view: a leader and fields, whichever syntax they came in.

use std::fmt;
use std::ops::Range;

use dri_core::Origin;
use dri_core::xml::{self, Element};

pub(crate) const NAMESPACE: &str = "http://www.loc.gov/MARC21/slim";
pub(crate) const SCHEMA_LOCATION: &str =
    "http://www.loc.gov/MARC21/slim http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd";

#[derive(Debug)]
struct Stored {
    tag: Range<usize>,
    /// The tag as a number; 0 where it is none.
    number: u16,
    indicators: [char; 2],
    /// The text of a control field.
    data: Option<Range<usize>>,
    subfields: Range<usize>,
    origin: Origin,
}

/// A MARC record as it was catalogued: its text is neither trimmed nor normalised.
#[derive(Debug, Default)]
pub struct Document {
    pub(crate) leader: String,
    pub(crate) leader_origin: Origin,
    pub(crate) origin: Origin,
    /// All tags and values, end to end, so that a record costs few allocations.
    text: String,
    fields: Vec<Stored>,
    subfields: Vec<(char, Range<usize>)>,
    pub(crate) xml: Option<xml::Document>,
}

impl Document {
    /// The leader, which should have 24 characters.
    pub fn leader(&self) -> &str {
        &self.leader
    }

    /// The control and data fields, in order.
    pub fn fields(&self) -> impl Iterator<Item = VariableField<'_>> + Clone {
        self.fields.iter().map(|stored| VariableField { document: self, stored })
    }

    /// The first field with a tag.
    pub fn field(&self, tag: &str) -> Option<VariableField<'_>> {
        self.fields().find(|field| field.tag() == tag)
    }

    pub(crate) fn numbered<'a>(
        &'a self,
        numbers: &'a [u16],
    ) -> impl Iterator<Item = VariableField<'a>> + Clone {
        self.fields().filter(|field| numbers.contains(&field.number()))
    }

    pub(crate) fn leader_at(&self, position: usize) -> char {
        self.leader.chars().nth(position).unwrap_or(' ')
    }

    /// The characters at some positions of the 008, if it is long enough to have them.
    pub(crate) fn fixed(&self, positions: Range<usize>) -> Option<(&str, Origin)> {
        let field = self.numbered(&[8]).next()?;
        Some((field.data()?.get(positions)?, field.origin()))
    }

    /// What the record is, if it does not describe a resource.
    pub(crate) fn other_format(&self) -> Option<&'static str> {
        match self.leader_at(6) {
            'z' => Some("an authority"),
            'u' | 'v' | 'x' | 'y' => Some("a holdings"),
            'w' => Some("a classification"),
            _ => None,
        }
    }

    /// A record with room for this many bytes of source.
    pub(crate) fn with_capacity(bytes: usize) -> Self {
        let bytes = bytes.min(1 << 16);
        Self {
            text: String::with_capacity(bytes),
            fields: Vec::with_capacity(48),
            subfields: Vec::with_capacity(128),
            ..Self::default()
        }
    }

    fn store(&mut self, text: &str) -> Range<usize> {
        self.text.push_str(text);
        self.text.len() - text.len()..self.text.len()
    }

    /// Adds a field; `data` makes it a control field.
    pub(crate) fn push_field(
        &mut self,
        tag: &str,
        indicators: [char; 2],
        data: Option<&str>,
        origin: Origin,
    ) {
        let number =
            Some(tag).filter(|tag| tag.len() == 3).and_then(|tag| tag.parse().ok()).unwrap_or(0);
        let (tag, data, next) =
            (self.store(tag), data.map(|data| self.store(data)), self.subfields.len());
        self.fields.push(Stored { tag, number, indicators, data, subfields: next..next, origin });
    }

    /// Adds a subfield to the last field.
    pub(crate) fn push_subfield(&mut self, code: char, value: &str) {
        let value = self.store(value);
        self.subfields.push((code, value));
        self.fields.last_mut().into_iter().for_each(|field| field.subfields.end += 1);
    }

    pub(crate) fn from_xml(xml: xml::Document) -> Self {
        let root = xml.root();
        let mut document =
            Self { origin: root.into(), ..Self::with_capacity(root.span().len() / 2) };
        let first = |value: &str| value.chars().next().unwrap_or(' ');
        for element in root.children() {
            let (mut tag, mut indicators) = ("", [' '; 2]);
            for (_, name, value) in element.attributes() {
                match name {
                    "tag" => tag = value.trim(),
                    "ind1" => indicators[0] = first(value),
                    "ind2" => indicators[1] = first(value),
                    _ => {}
                }
            }
            match element.name() {
                "leader" if document.leader.is_empty() => {
                    (document.leader, document.leader_origin) =
                        (unindented(element), element.into())
                }
                "controlfield" => {
                    document.push_field(tag, indicators, Some(&unindented(element)), element.into())
                }
                _ if !tag.is_empty() => {
                    document.push_field(tag, indicators, None, element.into());
                    for subfield in element.children() {
                        document.push_subfield(
                            first(subfield.attribute("code").unwrap_or_default()),
                            &subfield.raw_text(),
                        );
                    }
                }
                _ => {}
            }
        }
        Self { xml: Some(xml), ..document }
    }
}

/// Positions count from the first character, so a pretty-printer's line breaks must go.
fn unindented(element: Element<'_>) -> String {
    let text = element.raw_text();
    if text.starts_with('\n') { text.trim_ascii().into() } else { text.into_owned() }
}

/// A control field or a data field.
#[derive(Clone, Copy)]
pub struct VariableField<'a> {
    document: &'a Document,
    stored: &'a Stored,
}

impl<'a> VariableField<'a> {
    /// The tag, such as `245`.
    pub fn tag(self) -> &'a str {
        &self.document.text[self.stored.tag.clone()]
    }

    /// The two indicators, which are spaces in a control field.
    pub fn indicators(self) -> [char; 2] {
        self.stored.indicators
    }

    /// The text of a control field.
    pub fn data(self) -> Option<&'a str> {
        self.stored.data.clone().map(|range| &self.document.text[range])
    }

    /// Each subfield's code and text.
    pub fn subfields(self) -> impl Iterator<Item = (char, &'a str)> + Clone {
        self.document.subfields[self.stored.subfields.clone()]
            .iter()
            .map(move |(code, range)| (*code, &self.document.text[range.clone()]))
    }

    /// The first subfield with a code, unless all such are blank.
    pub fn subfield(self, code: char) -> Option<&'a str> {
        self.each(code).next()
    }

    /// Where the field stands, for findings about it.
    pub fn origin(self) -> Origin {
        self.stored.origin
    }

    pub(crate) fn each(self, code: char) -> impl Iterator<Item = &'a str> {
        self.subfields()
            .filter(move |&(own, text)| own == code && !dri_core::support::is_blank(text))
            .map(|(_, text)| text)
    }

    pub(crate) fn number(self) -> u16 {
        self.stored.number
    }

    /// The tag that the field is read as: for an 880, the one that its $6 names.
    pub(crate) fn read_as(self) -> u16 {
        let linked = || self.subfield('6')?.trim_start().get(..3)?.parse().ok();
        if self.number() == 880 { linked().unwrap_or(880) } else { self.number() }
    }

    /// Whether this is an 880 that repeats another field in another script.
    pub(crate) fn is_twin(self) -> bool {
        self.number() == 880
            && self.subfield('6').is_some_and(|link| link.trim_start().get(4..6) != Some("00"))
    }
}

impl fmt::Debug for VariableField<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{} {}",
            self.tag(),
            self.data().map_or_else(|| String::from_iter(self.indicators()), Into::into)
        )?;
        self.subfields().try_for_each(|(code, text)| write!(f, "${code}{text}"))
    }
}
