//! Mapping MARC, in each of its forms.

use dri_metadata::marc::{Charset, Marc};
use dri_metadata::value::DcmiType;
use dri_metadata::{Field, Reader};

use crate::common::*;

#[test]
fn isbd_punctuation_goes_and_subdivisions_are_joined() {
    let read = record(MARC);
    assert_eq!(read.title(), Some("Tide tables for Galway Bay: with soundings"));
    assert_eq!(read.values(Field::Subject), ["Tides--Tables"]);
    assert_eq!((read.id.as_deref(), read.types[0].dcmi), (Some("LIB-7"), Some(DcmiType::Text)));
}

#[test]
fn each_field_of_the_guideline_reaches_its_list() {
    let fields = [
        ("246 3# $aMarker", Field::AlternativeTitle),
        ("260 ## $bMarker", Field::Publisher),
        ("534 ## $tMarker", Field::Source),
        ("600 10 $aMarker", Field::Subject),
        ("648 #7 $aMarker", Field::Period),
        ("655 #7 $aMarker", Field::Type),
        ("700 1# $aMarker", Field::Contributor),
        ("751 ## $aMarker", Field::Place),
        ("752 ## $aMarker", Field::Place),
        ("776 08 $tMarker", Field::Relation),
    ];
    for (line, field) in fields {
        assert!(record(marc_with(line)).values(field).contains(&"Marker"), "{line}");
    }
}

#[test]
fn roles_come_from_subfields_e_and_4() {
    let read = record(marc_with("700 1# $aExample, Test,$eillustrator.$4edt"));
    let roles: Vec<_> = read.contributors[0].roles.iter().map(|role| role.as_str()).collect();
    assert_eq!(roles, ["ill", "edt"]);
}

#[test]
fn c_before_a_year_is_copyright_and_not_circa() {
    let read = record(marc_with("260 ## $cc1993.").with("s1926", "s1993"));
    assert_eq!(ranges(&read), ["1993"]);
}

#[test]
fn each_type_of_008_date_is_read() {
    let types = [
        ("m19261930", "1926/1930"),
        ("e19260509", "1926-05-09"),
        ("d19261930", "1926/1930"),
        ("i19261930", "1926/1930"),
        ("k19261930", "1926/1930"),
        ("t19261925", "1926"),
        ("r19261890", "1926"),
        ("p19261920", "1926"),
    ];
    for (dates, range) in types {
        assert_eq!(ranges(&record(MARC.with("s1926    ", dates)))[0], range, "{dates}");
    }
}

#[test]
fn marc_8_is_decoded_in_every_script() {
    let cases: [(&[u8], &str); 5] = [
        (b"\xe2O S\xe2uille", "Ó Súille"),
        (b"\x1b(NMORE\x1b(B", "море"),
        (b"\x1b$1!04\x1b(B", "中"),
        (b"H\x1bb2\x1bsO", "H₂O"),
        (b"&#x1E03;", "ḃ"),
    ];
    for (bytes, text) in cases {
        assert_eq!(title(titled(' ', bytes)), text);
    }
}

#[test]
fn the_caller_can_name_the_character_set() {
    let reader = Reader::new().standard(Marc::new().charset(Charset::Marc8));
    let entries = read(&reader, titled('a', b"\xc3\xa1"));
    assert_eq!(entries[0].record.as_ref().unwrap().title(), Some("©Ł"));
}

#[test]
fn mnemonic_text_reads_like_binary() {
    let text =
        "=LDR  00000nam  2200000 a 4500\r\n=001  B-1\r\n=245  10$aC{acute}eibh {dollar}5\r\n";
    let read = records(format!("{text}\r\n{text}"));
    assert_eq!((read.len(), read[1].title()), (2, Some("Céibh $5")));
}

#[test]
fn a_third_indicator_is_reported_and_is_not_text() {
    let mnemonic = b"=LDR  00000nam  2200000 a 4500\n=245  \\10$aTides\n".to_vec();
    for input in [binary('a', &[("245", b" 10$aTides")]), mnemonic] {
        assert_eq!(
            (title(&input), errors("", input)),
            ("Tides".into(), vec!["marc/structure".into()])
        );
    }
}

#[test]
fn a_leader_that_lost_its_last_character_is_read() {
    let mut short = titled('a', b"Tides");
    short.remove(23);
    assert_eq!((title(&short), errors("", short)), ("Tides".into(), vec!["marc/structure".into()]));
}

#[test]
fn a_wrapped_mnemonic_line_is_joined_but_a_field_without_its_sign_is_reported() {
    let text = "=LDR  00000nam  2200000 a 4500\n=245  10$aTide\ntables\n520  \\\\$aTimes\n";
    assert_eq!(
        (title(text), errors("", text)),
        ("Tide tables".into(), vec!["marc/structure".into()])
    );
}
