//! Mapping Qualified Dublin Core.

use dri_metadata::Field;

use crate::common::*;

fn with(elements: &str) -> dri_metadata::Record {
    record(QDC.before("<dc:source", elements))
}

#[test]
fn any_prefix_and_root_will_do() {
    let renamed = QDC
        .replace("dc:", "e:")
        .with("xmlns:dc=", "xmlns:e=")
        .with("<qualifieddc", "<item")
        .with("</qualifieddc", "</item");
    assert_eq!(json(&records(renamed)), json(&records(QDC)));
    assert_eq!(record(QDC).titles[0].lang.as_deref(), Some("ga"));
}

#[test]
fn coverage_is_sorted_into_places_and_periods() {
    let read = with("<dc:coverage>Conamara</dc:coverage><dc:coverage>1920s</dc:coverage>");
    assert_eq!(read.values(Field::Place), ["An Spidéal", "Conamara"]);
    assert_eq!(read.values(Field::Period), ["1930/1939", "1920s"]);
}

#[test]
fn what_is_depicted_is_a_subject() {
    assert_eq!(
        with("<marcrel:dpc>The quay</marcrel:dpc>").values(Field::Subject),
        ["Sailing boats", "The quay"]
    );
}

#[test]
fn each_relation_refinement_keeps_its_kind() {
    for name in
        "isPartOf hasPart isVersionOf hasVersion isFormatOf hasFormat isReferencedBy references"
            .split(' ')
    {
        let read = with(&format!("<dcterms:{name}>PH-1</dcterms:{name}>"));
        assert_eq!(read.relations[1].kind.map(|kind| kind.to_string()).as_deref(), Some(name));
    }
}

#[test]
fn only_breaks_that_were_asked_for_stay() {
    let read = record(
        QDC.swap("dc:description", "<dc:description>One\n  line.\n\nTwo&#xA;more</dc:description>"),
    );
    assert_eq!(read.descriptions[0].value, "One line.\n\nTwo\nmore");
}
