//! Mapping MODS.

use dri_metadata::{Batch, Field};

use crate::common::*;

#[test]
fn non_sort_takes_no_space_after_an_apostrophe() {
    let titled = |article| {
        title(MODS.before("<mods:title>", &format!("<mods:nonSort>{article}</mods:nonSort>")))
    };
    assert_eq!([titled("An"), titled("L'")], ["An Amhrán na taoide", "L'Amhrán na taoide"]);
}

#[test]
fn the_role_sorts_creators_from_contributors() {
    assert_eq!(record(MODS.without("mods:role")).creators.len(), 1);
    let donor = record(MODS.with(">cre<", ">dnr<"));
    assert_eq!((donor.creators.len(), donor.contributors.len()), (0, 1));
}

#[test]
fn nothing_leaks_out_of_subjects_or_related_items() {
    let name = "<mods:name><mods:namePart>Other Works</mods:namePart></mods:name>";
    let inside =
        format!("{name}<mods:originInfo><mods:dateIssued>1800</mods:dateIssued></mods:originInfo>");
    let read = record(MODS.before("</mods:subject>", name).before("</mods:relatedItem>", &inside));
    assert_eq!(
        (read.values(Field::Creator), ranges(&read)),
        (vec!["Sample Printing Works"], vec!["1904".into()])
    );
}

#[test]
fn the_text_of_every_top_level_element_reaches_the_record() {
    let paths = "titleInfo/title name/namePart typeOfResource genre originInfo/publisher language/languageTerm \
        physicalDescription/extent abstract tableOfContents targetAudience note subject/topic classification \
        relatedItem/titleInfo/title identifier location/physicalLocation accessCondition part/text extension/other recordInfo/recordOrigin";
    for path in paths.split_whitespace() {
        let inner = path
            .rsplit('/')
            .fold("Marker".to_owned(), |inner, name| format!("<{name}>{inner}</{name}>"));
        let read = records(format!("<mods xmlns='http://www.loc.gov/mods/v3'>{inner}</mods>"));
        assert!(json(&read).to_string().contains("Marker"), "{path}");
    }
}

#[test]
fn an_ivrla_part_gets_the_object_that_lists_it_as_parent() {
    let files = folder(&[("a.xml", PART), ("b.xml", OBJECT)]);
    let entries = run(Batch::new(reader("ivrla")).path(files.path()));
    assert_eq!(entries[0].record.as_ref().unwrap().parent.as_deref(), Some("OB_0000012_AR"));
    assert_eq!(labels(all_findings(entries)), [""; 0]);
}

#[test]
fn c_before_a_year_is_copyright_only_beside_a_marc_twin() {
    let issued = "<mods:dateIssued>c1904</mods:dateIssued>";
    assert_eq!(ranges(&record(MODS.swap("mods:dateIssued", issued))), ["1904~"]);
    assert_eq!(
        ranges(&record(MODS.with("w3cdtf", "marc").before("<mods:dateIssued", issued))),
        ["1904"]
    );
}
