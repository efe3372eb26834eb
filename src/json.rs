//! Record JSON as an input.

use dri_core::support::{Framing, SKIPPED, UNREADABLE, quoted};
use dri_core::xml::{self, Recognition, StartTag};
use dri_core::{Field, Findings, Kind, MetadataStandard, Origin, Record, Standard};
use serde::Deserialize;
use serde_json::Value;

pub(crate) struct RecordJson;

impl MetadataStandard for RecordJson {
    type Document = Record;

    fn standard(&self) -> Standard {
        Standard::Other("json".into())
    }

    fn recognise(&self, _: &StartTag<'_>) -> Option<Recognition> {
        None
    }

    // No XML is recognised, so none comes here.
    fn parse(&self, _: xml::Document) -> Record {
        Record::new(self.standard())
    }

    fn map(&self, record: &Record, _: usize) -> Record {
        record.clone()
    }

    /// A component may have its type and extent from above, which the record does not show.
    fn validate(&self, _: &Record, _: usize, record: &Record, findings: &mut Findings) {
        if record.standard == Standard::Ead && record.kind != Kind::Collection {
            findings.settle(Field::Type);
            findings.settle(Field::Extent);
        }
    }

    fn framing(&self, _: &[u8], text: &str) -> Option<Framing> {
        let is_record = text.trim_start().starts_with('{')
            && ["\"version\"", "\"kind\""].iter().any(|key| text.contains(key));
        is_record.then_some(Framing::Lines(|line| line.starts_with(b"{")))
    }

    fn parse_framed(&self, bytes: &[u8], _: Framing, findings: &mut Findings) -> Option<Record> {
        let read = serde_json::from_slice(bytes)
            .and_then(|given: Value| Ok((Record::deserialize(&given)?, given)));
        let (record, given) = read
            .map_err(|error| {
                _ = findings.add(
                    &UNREADABLE,
                    Origin::default(),
                    format!("this is not Record JSON: {error}"),
                )
            })
            .ok()?;
        if let Some(key) =
            serde_json::to_value(&record).ok().and_then(|kept| unknown_key(&given, &kept))
        {
            findings
                .add(
                    &SKIPPED,
                    Origin::default(),
                    format!("Record JSON has no key {}, so its value is not read", quoted(key)),
                )
                .advise("rename or remove the key");
        }
        Some(record)
    }
}

/// A key with something in it that did not come through.
fn unknown_key<'a>(given: &'a Value, kept: &Value) -> Option<&'a str> {
    let says_nothing = |value: &Value| {
        matches!(value, Value::Null | Value::Bool(false))
            || value.as_array().is_some_and(Vec::is_empty)
    };
    match given {
        Value::Array(items) => {
            items.iter().enumerate().find_map(|(index, item)| unknown_key(item, &kept[index]))
        }
        Value::Object(entries) => entries.iter().find_map(|(key, value)| match kept.get(key) {
            Some(kept) => unknown_key(value, kept),
            // These follow from other keys, and are left out where they add nothing.
            None if says_nothing(value) || ["precision", "name_ga"].contains(&key.as_str()) => None,
            None => Some(key.as_str()),
        }),
        _ => None,
    }
}
