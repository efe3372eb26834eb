//! Past a limit, a refusal that says so.

use dri_metadata::{Entry, Limits, Reader};

use crate::common::*;

fn within(change: impl Fn(&mut Limits), input: impl AsRef<[u8]>) -> Vec<Entry> {
    let mut limits = Limits::default();
    change(&mut limits);
    read(&Reader::new().limits(limits), input)
}

fn is_refused(entries: Vec<Entry>) -> bool {
    ids(&all_findings(entries)).contains(&"input/limit")
}

#[test]
fn nesting() {
    let deep = EAD.with("Harbours", &("<emph>".repeat(100_000) + &"</emph>".repeat(100_000)));
    assert!(is_refused(within(|_| {}, deep)));
    assert!(is_refused(within(|limits| limits.nesting = 4, EAD)));
}

#[test]
fn a_large_record_is_refused_after_unzipping_and_the_next_is_read() {
    let input = marc_collection(&[&MARC.with("Tides", &"x".repeat(50_000)), MARC]);
    let entries = within(|limits| limits.record_bytes = 10_000, gzip(input.as_bytes()));
    assert_eq!(
        entries.iter().map(|entry| entry.record.is_some()).collect::<Vec<_>>(),
        [false, true]
    );
    assert!(is_refused(entries));
}

#[test]
fn entities_that_multiply_or_loop() {
    let tenfold =
        |level: usize| format!("<!ENTITY e{} '{}'>", level + 1, format!("&e{level};").repeat(10));
    let multiplying = format!(" [<!ENTITY e0 'tide'>{}]", (0..12).map(tenfold).collect::<String>());
    for subset in [multiplying.as_str(), " [<!ENTITY e12 '&e12;'>]"] {
        assert!(is_refused(within(
            |limits| limits.entity_bytes = 100_000,
            dtd_ead(subset).with("Harbours", "&e12;")
        )));
    }
}

#[test]
fn inherited_text() {
    assert!(is_refused(within(|limits| limits.inherited_bytes = 50, EAD)));
}

#[test]
fn findings_past_the_cap_are_counted() {
    let entries = within(
        |limits| limits.findings = 3,
        MODS.before("<mods:abstract", &"<mods:colour/>".repeat(10)),
    );
    let found = &entries[0].findings;
    assert!(
        found.len() == 4 && found.iter().any(|finding| finding.message.contains('7')),
        "{found:?}"
    );
}

#[test]
fn a_huge_unitid_is_not_copied_into_the_units_below() {
    let read = records(EAD.with(">CHB/1<", &format!(">{}<", "x".repeat(5000))));
    assert_eq!(
        (read[1].identifiers[0].value.len(), read[2].parent.as_deref()),
        (5000, Some("CHB#1"))
    );
}
