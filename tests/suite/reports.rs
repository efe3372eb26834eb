//! Kinds of fault that other catalogue tools have been reported to make.

use dri_metadata::Field;
use dri_metadata::value::DateRange;

use crate::common::*;

fn item_title(markup: &str) -> String {
    let read = records(EAD.with("Plean na cé nua", markup));
    read[2].title().unwrap_or_default().into()
}

fn mods_titled(markup: &str) -> String {
    title(
        MODS.swap("mods:titleInfo", markup)
            .with("xmlns:xsi", "xmlns='http://www.loc.gov/mods/v3' xmlns:xsi"),
    )
}

fn dates_of_008(dates: &str) -> Vec<String> {
    let read = record(MARC.with("s1926    ", dates));
    let days = |range: DateRange| {
        [range.start(), range.end()]
            .map(|day| day.map(|day| day.year().to_string()).unwrap_or_default())
    };
    read.dates.iter().filter_map(|date| Some(days(date.range?).join("-"))).collect()
}

#[test]
fn markup_in_a_title_goes_and_its_words_stay() {
    assert_eq!(item_title("Plan of <emph render='italic'>the</emph> quay"), "Plan of the quay");
    assert_eq!(item_title("Log of the <title>Dún Aengus</title>"), "Log of the Dún Aengus");
    assert_eq!(item_title("2<emph render='super'>nd</emph> plan"), "2nd plan");
}

#[test]
fn a_number_is_not_glued_to_the_title_proper() {
    let read =
        record(EAD.with("Commissioners</titleproper>", "records<num>70.1</num></titleproper>"));
    assert!(read.alternative_titles[0].value.ends_with("records 70.1"));
}

#[test]
fn a_nested_line_break_is_a_space_in_titles_and_a_new_line_in_notes() {
    assert_eq!(item_title("<emph>Old<lb/>quay</emph>"), "Old quay");
    let read = record(EAD.with("Registers of dues, ", "<emph>Dues<lb/>and</emph> "));
    assert!(read.descriptions[0].value.starts_with("Dues\nand engineers"));
}

#[test]
fn a_date_in_a_title_stays_there_and_is_a_date_once() {
    let dated = EAD.without("unitdate datechar=\"creation\" normal=\"1911");
    let read =
        records(dated.with("nua<", "nua<unitdate type='inclusive' normal='1912'>1912</unitdate><"));
    assert_eq!(read[2].title(), Some("Plean na cé nua 1912"));
    assert_eq!(ranges(&read[2]), ["1912"]);
}

#[test]
fn a_component_with_only_a_date_is_named_by_it() {
    let found = findings("dri", EAD.without("unittitle>Plean"));
    let missing = found.iter().find(|finding| finding.field == Some(Field::Title)).unwrap();
    assert!(missing.message.contains("9 May 1911"), "{missing}");
}

#[test]
fn sibling_dates_keep_their_order_and_the_bulk_mark() {
    let read =
        record(EAD.before(
            "<origination>",
            "<unitdate type='bulk' normal='1900/1920'>1900-1920</unitdate>",
        ));
    assert_eq!(read.values(Field::Date), ["1884-1961", "1900-1920"]);
    assert_eq!(read.dates[1].label.as_deref(), Some("bulk"));
}

#[test]
fn escaped_text_is_decoded_once() {
    assert_eq!(item_title("LS&amp;A &lt;b&gt; &amp;amp;"), "LS&A <b> &amp;");
}

#[test]
fn a_finding_aid_reads_alike_with_a_doctype_or_a_namespace() {
    assert_eq!(json(&records(dtd_ead(""))), json(&records(EAD)));
    assert_eq!(findings("", dtd_ead("")), []);
}

#[test]
fn each_location_of_a_daogrp_is_an_asset() {
    let group = "<daogrp><daoloc xlink:href='a.tif' xlink:title='Front' xlink:role='master'/><daoloc xlink:href='b.tif'/></daogrp>";
    let read = records(EAD.before("</c02>", group));
    assert_eq!(read[2].values(Field::Asset), ["a.tif", "b.tif"]);
    assert_eq!(read[2].assets[0].label.as_deref(), Some("Front; master"));
}

#[test]
fn components_without_ids_chain_to_depth_twelve_numbered_or_not() {
    let nested = |name: fn(u32) -> String| {
        let wrap = |inner, depth| {
            format!("<{0}><did><unittitle>{depth}</unittitle></did>{inner}</{0}>", name(depth))
        };
        records(EAD.swap("c01", &(1..=12).rev().fold(String::new(), wrap)))
    };
    let (plain, numbered) = (nested(|_| "c".into()), nested(|depth| format!("c{depth:02}")));
    assert_eq!((plain.len(), json(&plain)), (13, json(&numbered)));
    assert!(plain.windows(2).all(|pair| pair[0].id.is_some() && pair[1].parent == pair[0].id));
}

#[test]
fn notes_in_descgrp_and_terms_in_nested_controlaccess_count() {
    let grouped =
        EAD.before("<userestrict>", "<descgrp>").before("<relatedmaterial>", "</descgrp>");
    assert_eq!(json(&records(grouped)), json(&records(EAD)));
    let inner =
        "<controlaccess><head>Topics</head><p>See:</p><subject>Quays</subject></controlaccess>";
    assert_eq!(
        record(EAD.before("</controlaccess>", inner)).values(Field::Subject),
        ["Harbours", "Quays"]
    );
}

#[test]
fn a_childs_restriction_stays_on_the_child() {
    let read = records(EAD.before("</c02>", "<userestrict><p>Ask first.</p></userestrict>"));
    assert_eq!(read[2].values(Field::Rights), ["Ask first."]);
    assert_eq!(read[1].values(Field::Rights), read[0].values(Field::Rights));
}

#[test]
fn internal_on_the_root_marks_every_unit() {
    let read = records(EAD.with("<ead ", "<ead audience='internal' "));
    assert_eq!(read.iter().map(|unit| unit.internal).collect::<Vec<_>>(), [true; 3]);
}

#[test]
fn an_undeclared_entity_is_named_with_its_number_and_repaired() {
    let input = MODS.with("Amhrán", "&copy;");
    let found = findings("", &input);
    assert_eq!((found[0].location.line, title(&input)), (Some(4), "© na taoide".into()));
    assert!(found[0].message.contains("&copy;") && found[0].help.contains("&#"), "{found:?}");
}

#[test]
fn a_byte_order_mark_does_not_hide_the_format() {
    assert_eq!(title(format!("\u{feff}{MODS}")), title(MODS));
    assert_eq!(record("\u{feff}dc:identifier,dc:title\nA,B").id.as_deref(), Some("A"));
}

#[test]
fn a_control_byte_is_named_and_never_written() {
    let input = MODS.with("Amhrán", "Ship\u{19}s");
    let found = &findings("", &input)[0];
    assert!(found.message.contains("19") && found.help.contains('’'), "{found:?}");
    assert!(!title(input).contains('\u{19}'));
}

#[test]
fn a_mods_title_is_built_from_one_title_info() {
    let uniform = "<titleInfo type='uniform'><nonSort>The</nonSort><title>tide</title></titleInfo>";
    assert_eq!(
        mods_titled(&format!("{uniform}<titleInfo><title>Tides</title></titleInfo>")),
        "Tides"
    );
    let parts = "<title>Tides</title><subTitle>a guide</subTitle><partName>Neaps</partName>";
    assert_eq!(mods_titled(&format!("<titleInfo>{parts}</titleInfo>")), "Tides: a guide. Neaps");
}

#[test]
fn a_mods_name_is_whole_or_ordered_by_its_parts() {
    let parts = [("termsOfAddress", "Sir"), ("given", "Test"), ("family", "Example")];
    let parts =
        parts.map(|(kind, text)| format!("<mods:namePart type='{kind}'>{text}</mods:namePart>"));
    assert_eq!(
        record(MODS.swap("mods:namePart", &parts.concat())).values(Field::Creator),
        ["Example, Test, Sir"]
    );
    assert_eq!(record(MODS).values(Field::Creator), ["Sample Printing Works"]);
}

#[test]
fn mods_start_and_end_are_one_approximate_range() {
    let point = |point, year| {
        format!("<mods:dateIssued point='{point}' qualifier='approximate'>{year}</mods:dateIssued>")
    };
    let read = record(MODS.swap("mods:dateIssued", &(point("start", 1937) + &point("end", 1941))));
    assert_eq!(ranges(&read), ["1937~/1941~"]);
}

#[test]
fn a_related_items_title_is_not_the_records() {
    assert_eq!(record(MODS.without("mods:titleInfo")).title(), None);
}

#[test]
fn marcxml_without_a_namespace_is_read_and_reported() {
    let bare = marc_collection(&[MARC]).replace("xmlns=\"http://www.loc.gov/MARC21/slim\"", "");
    assert_eq!(json(&records(&bare)), json(&records(MARC)));
    assert_eq!(ids(&findings("", bare)), ["schema/namespace"]);
}

#[test]
fn a_short_leader_is_reported_and_the_rest_is_read() {
    let input = marc_collection(&[&MARC.with(" i 4500", ""), MARC]);
    assert_eq!((records(&input).len(), errors("", &input)), (2, vec!["schema/value".into()]));
}

#[test]
fn a_leader_that_misstates_the_encoding_is_overruled() {
    for input in [titled(' ', "Céibh".as_bytes()), titled('a', b"C\xe2eibh")] {
        assert_eq!(title(&input), "C\u{e9}ibh");
        assert_eq!(ids(&findings("", input)), ["marc/mislabelled"]);
    }
}

#[test]
fn a_record_one_byte_too_long_is_read_by_its_terminators() {
    let mut input = titled('a', b"Ceibh");
    let at = input.len() - 6;
    input.splice(at..=at, "é".bytes());
    assert_eq!(title(&input), "Céibh");
    assert_eq!(ids(&findings("", input)), ["marc/length"; 2], "the leader and the directory");
}

#[test]
fn a_record_over_99999_bytes_keeps_its_last_fields() {
    let note = [b"  $a".as_slice(), &[b'x'; 9000]].concat();
    let mut fields = vec![("500", note.as_slice()); 12];
    fields.push(("245", b"10$aLast"));
    assert_eq!(title(binary('a', &fields)), "Last");
}

#[test]
fn a_subfield_code_beyond_ascii_spares_the_other_fields() {
    let input = binary('a', &[("100", "1 $āName".as_bytes()), ("245", b"10$aTides")]);
    assert_eq!(title(&input), "Tides");
    assert!(findings("", input)[0].message.contains("100"));
}

#[test]
fn unknown_digits_in_008_are_a_span_and_9999_is_open() {
    assert_eq!(dates_of_008("s19uu    "), ["1900-1999"]);
    assert_eq!(dates_of_008("s199u    "), ["1990-1999"]);
    assert_eq!(dates_of_008("suuuu    "), [""; 0]);
    assert_eq!(dates_of_008("c18699999"), ["1869-"]);
}

#[test]
fn a_cut_008_gives_no_language_and_041_is_split() {
    let cut = MARC.with("0 eng d", "0 en").with(">eng<", ">glegergle<");
    assert_eq!(language_codes(&record(cut)), ["gle", "ger"]);
}

#[test]
fn a_date_may_stand_in_264_alone() {
    assert_eq!(ranges(&record(marc_with("264 #1 $c2015.").with("s1926", "nuuuu"))), ["2015"]);
}

#[test]
fn the_stop_of_an_initial_or_abbreviation_stays() {
    for (written, name) in [
        ("Example, A.", "Example, A."),
        ("Example &amp; Co.", "Example & Co."),
        ("Example, Test,", "Example, Test"),
        ("Example, Test, Jr.", "Example, Test, Jr."),
    ] {
        assert_eq!(
            record(MARC.with("Sample Harbour Commissioners.", written)).creators[0].value,
            name
        );
    }
}

#[test]
fn an_unlinked_880_is_read_as_the_field_that_it_names() {
    assert_eq!(record(marc_with("880 ## $6260-00$bΘάλασσα")).values(Field::Publisher), ["Θάλασσα"]);
}

#[test]
fn deleted_records_are_counted_and_are_no_errors() {
    let input = harvest(&format!("<record><header status='deleted'/></record>{}", harvested(MODS)));
    assert_eq!((records(&input).len(), errors("", &input).len()), (1, 0));
    assert!(findings("", input)[0].message.contains("1 deleted record"));
}

#[test]
fn issued_is_the_resources_date_and_available_is_not() {
    let dated = |name| errors("dri", QDC.replace("dcterms:created", name));
    assert_eq!(
        (dated("dcterms:issued").len(), dated("dcterms:available")),
        (0, vec!["dri/missing:date".into()])
    );
}
