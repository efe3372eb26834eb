//! What a release promises: stored data keeps opening, and types stay usable across threads.
//! The files in `data/v1` are never changed.

use std::fmt::Debug;

use dri_metadata::report::*;
use dri_metadata::value::*;
use dri_metadata::*;

use crate::common::*;

#[test]
fn record_json_of_version_1_opens_whole() {
    let saved = include_str!("../data/v1/records.jsonl");
    let wanted: Vec<serde_json::Value> =
        saved.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let by_serde: Vec<Record> =
        saved.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    for opened in [by_serde, records(saved)] {
        assert_eq!(json(&opened).as_array(), Some(&wanted));
    }
}

#[test]
fn a_later_version_is_refused_by_name() {
    let error = serde_json::from_str::<Record>(r#"{"version":2,"standard":"qdc","kind":"object"}"#)
        .unwrap_err();
    assert!(error.to_string().contains("version"), "{error}");
}

#[test]
fn a_profile_of_version_1_opens_whole() {
    let reader = Reader::new().profile(load_profile("tests/data/v1/profile.toml").unwrap());
    let found = all_findings(read(&reader, EAD.with("Collection<", "Papers<")));
    let graded: Vec<_> =
        found.iter().map(|finding| format!("{} {}", finding.severity, finding.rule.id())).collect();
    assert_eq!(
        graded,
        ["error igad/where-applicable", "error profile/not-allowed", "error profile/required"]
    );
}

macro_rules! all_are_send_sync_and_debug {
    ($($name:ty),*) => {
        const fn holds<T: Send + Sync + Debug>() {}
        $(const _: () = holds::<$name>();)*
    };
}

#[rustfmt::skip]
all_are_send_sync_and_debug!(
    Batch, Entries<'_>, Entry, Error, Excerpt, Finding, Findings, Format, Limits, Outcome, Profile,
    Reader, Record, Rule, Written, CsvReport<Vec<u8>>, HtmlReport, Summary, Tally, BoundingBox,
    Country, DateRange, LanguageCode, PlaceUri, Point, Relator, RepositoryCode, Role, UnknownTerm,
    xml::Document, xml::Element<'_>, xml::StartTag<'_>, ead::Document, ead::Ead, ead::ReferenceCode,
    ead::Unit<'_>, marc::Document, marc::Marc, marc::VariableField<'_>, mods::Authorities,
    mods::Document, mods::Mods, qdc::Document, qdc::Qdc, qdc::Statement<'_>
);
