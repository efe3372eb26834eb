//! The trait that each standard implements.

use std::ops::Range;

use super::frames::Framing;
use crate::record::{Field, Record, Standard};
use crate::report::{Findings, Rule};
use crate::xml::{self, Details, Recognition, StartTag};

/// A metadata standard: how to recognise, parse, map and validate its records.
///
/// The reader does the rest: decoding, splitting, repairs, the shared obligations, the checks
/// on dates and languages, profiles and positions. The steps can also be called one by one.
///
/// ```
/// use dri_core::xml::{self, Recognition, StartTag};
/// use dri_core::{Entries, MetadataStandard, Profile, Record, Standard};
///
/// struct Cards;
///
/// impl MetadataStandard for Cards {
///     type Document = xml::Document;
///
///     fn standard(&self) -> Standard {
///         Standard::Other("cards".into())
///     }
///
///     fn recognise(&self, tag: &StartTag<'_>) -> Option<Recognition> {
///         (tag.name() == "card").then_some(Recognition::Record)
///     }
///
///     fn parse(&self, xml: xml::Document) -> xml::Document {
///         xml
///     }
///
///     fn map(&self, card: &xml::Document, _: usize) -> Record {
///         let mut record = Record::new(self.standard());
///         record.titles.extend(card.root().value(card.root().text()));
///         record
///     }
/// }
///
/// let drawer = "<drawer><card>Tides</card><card>Tolls</card></drawer>";
/// let entries = Entries::new(Cards, drawer.as_bytes(), &Profile::dri());
/// assert_eq!(entries.records().count(), 2);
/// ```
pub trait MetadataStandard: Send + Sync + 'static {
    /// The standard's own typed view of what it has parsed.
    type Document: Send + Sync + 'static;

    /// The name that its records carry.
    fn standard(&self) -> Standard;

    /// What a start tag is to this standard, if anything.
    fn recognise(&self, tag: &StartTag<'_>) -> Option<Recognition>;

    /// Builds the typed view of XML that was recognised. What is wrong with it is for
    /// [`validate`](Self::validate) to say.
    fn parse(&self, xml: xml::Document) -> Self::Document;

    /// How many records a document holds. Only a [`Recognition::Hierarchy`] may hold several.
    fn record_count(&self, _document: &Self::Document) -> usize {
        1
    }

    /// The record at an index below [`record_count`](Self::record_count), parents first.
    fn map(&self, document: &Self::Document, index: usize) -> Record;

    /// Checks the standard's own rules for one record.
    fn validate(
        &self,
        _document: &Self::Document,
        _index: usize,
        _record: &Record,
        _findings: &mut Findings,
    ) {
    }

    /// How to supply a missing field in this standard's terms, as help for a finding.
    fn field_help(&self, _field: Field) -> Option<&'static str> {
        None
    }

    /// The rules that the standard declares, so that profile files can name them.
    fn rules(&self) -> Vec<&'static Rule> {
        Vec::new()
    }

    #[doc(hidden)]
    fn details(&self) -> Details {
        Details::default()
    }

    /// How to split a file that is not XML, given its first bytes and their text.
    #[doc(hidden)]
    fn framing(&self, _head: &[u8], _text: &str) -> Option<Framing> {
        None
    }

    /// Parses one record split by `framing`. Origins are offsets into the bytes.
    #[doc(hidden)]
    fn parse_framed(
        &self,
        _bytes: &[u8],
        _framing: Framing,
        _findings: &mut Findings,
    ) -> Option<Self::Document> {
        None
    }

    /// Checks a document that holds no record, such as an authority file.
    #[doc(hidden)]
    fn validate_without_record(&self, _document: &Self::Document, _findings: &mut Findings) {}

    /// The stretches of the source that are not for the public, in order.
    #[doc(hidden)]
    fn internal_spans<'a>(&self, _document: &'a Self::Document) -> &'a [Range<usize>] {
        &[]
    }
}
