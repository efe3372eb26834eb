//! Files as they arrive: other encodings, wrappers and damage.

use std::io::Read;

use dri_metadata::{Batch, Reader};

use crate::common::*;

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    format!("\u{feff}{}", text.with("UTF-8", "UTF-16")).encode_utf16().flat_map(bytes).collect()
}

fn windows(text: &str) -> Vec<u8> {
    encoding_rs::WINDOWS_1252.encode(text).0.into_owned()
}

fn ways_of_saving(text: &str) -> Vec<Vec<u8>> {
    vec![
        format!("\u{feff}{text}").into(),
        utf16(text, u16::to_le_bytes),
        utf16(text, u16::to_be_bytes),
        windows(&text.with("UTF-8", "ISO-8859-1")),
        windows(text),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        gzip(text.as_bytes()),
    ]
}

#[test]
fn the_way_of_saving_changes_no_record() {
    for sample in SAMPLES {
        let decomposed = sample.replace('é', "e\u{301}").replace('á', "a\u{301}").into_bytes();
        for saved in ways_of_saving(sample).into_iter().chain([decomposed]) {
            assert_eq!(json(&records(saved)), json(&records(sample)));
        }
    }
}

#[test]
fn places_are_those_of_the_file_as_saved() {
    let faulty = MODS.with("taoide</mods:title>", "&amp; &eacute;</mods:title><mods:colour/>");
    for saved in ways_of_saving(&faulty) {
        let found = findings("", saved);
        let colour = found.iter().find(|finding| finding.rule.id() == "schema/element").unwrap();
        assert_eq!(colour.location.to_string(), "4:68");
    }
}

#[test]
fn a_stream_may_give_one_byte_at_a_time() {
    struct Drip<'a>(&'a [u8]);
    impl Read for Drip<'_> {
        fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
            (&mut self.0).take(1).read(buffer)
        }
    }
    let read: Vec<_> =
        Reader::new().read(Drip(EAD.as_bytes())).records().map(Result::unwrap).collect();
    assert_eq!(json(&read), json(&records(EAD)));
}

#[test]
fn entities_of_the_internal_subset_are_expanded() {
    let subset = " [<!ENTITY % names '<!ENTITY bay \"Cuan na Gaillimhe\">'> %names;]";
    assert_eq!(
        record(dtd_ead(subset).with("Galway Bay", "&bay;")).places[0].value,
        "Cuan na Gaillimhe"
    );
}

#[test]
fn an_external_entity_is_named_and_never_loaded() {
    let files = folder(&[("more.txt", "Marker")]);
    let subset = format!(" [<!ENTITY more SYSTEM '{}'>]", files.path().join("more.txt").display());
    let input = dtd_ead(&subset).with("Harbours", "&more;");
    assert!(!json(&records(&input)).to_string().contains("Marker"));
    assert!(findings("", input)[0].message.contains("more"));
}

#[test]
fn a_bare_ampersand_is_an_error_and_is_still_read() {
    let input = MODS.with("na taoide", "& taoide");
    assert_eq!(
        (title(&input), errors("", &input)),
        ("Amhrán & taoide".into(), vec!["xml/escape".into()])
    );
}

#[test]
fn wrappers_give_the_same_records() {
    for sample in SAMPLES {
        let mets = format!(
            "<mets xmlns='http://www.loc.gov/METS/'><dmdSec><mdWrap><xmlData xmlns=''>{}</xmlData></mdWrap></dmdSec></mets>",
            sample.body()
        );
        for wrapped in
            [harvest(&harvested(sample)), mets, format!("<export>{}</export>", sample.body())]
        {
            assert_eq!(json(&records(wrapped)), json(&records(sample)));
        }
    }
}

#[test]
fn a_damaged_record_keeps_its_index_and_spares_the_others() {
    let entries =
        read(&Reader::new(), marc_collection(&[MARC, &MARC.with("</leader>", "</lead>"), MARC]));
    let read: Vec<_> = entries.iter().map(|entry| (entry.index, entry.is_incomplete())).collect();
    assert_eq!(read, [(Some(0), false), (Some(1), true), (Some(2), false)]);
}

#[test]
fn a_file_with_no_records_says_what_it_seems_to_be() {
    for (input, word) in [("%PDF-1.7\n", "PDF"), ("<html><body/></html>", "HTML"), ("", "empty")] {
        let found = findings("", input);
        assert!(
            found.iter().any(|finding| finding.is_error() && finding.message.contains(word)),
            "{found:?}"
        );
    }
}

#[test]
fn threads_change_neither_results_nor_order() {
    let many: Vec<_> =
        (0..400).map(|number| MARC.with("LIB-7", &format!("LIB-{number}"))).collect();
    let collection = marc_collection(&many.iter().map(String::as_str).collect::<Vec<_>>());
    let files = folder(&[("a.xml", collection.as_str()), ("b/c.xml", EAD), ("d.xml", QDC)]);
    let lines = |jobs| {
        serde_json::to_string(&run(Batch::new(Reader::new()).path(files.path()).jobs(jobs)))
            .unwrap()
    };
    assert_eq!(lines(1), lines(4));
}

#[test]
fn a_record_finds_its_prefix_among_hundreds_on_a_wrapper() {
    let declaration = "xmlns:mods=\"http://www.loc.gov/mods/v3\"";
    let others: String =
        (0..300).map(|number| format!(" xmlns:p{number}='urn:{number}'")).collect();
    let wrapped = format!("<all{others} {declaration}>{}</all>", MODS.body().with(declaration, ""));
    assert_eq!((json(&records(&wrapped)), findings("", wrapped)), (json(&records(MODS)), vec![]));
}
