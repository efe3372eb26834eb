//! Each place where DRI's software differs from its published guidelines.

use crate::common::*;

#[track_caller]
fn finds(label: &str, input: impl AsRef<[u8]>) {
    let found = labels(findings("dri-ingest", input));
    assert!(found.iter().any(|each| each.starts_with(label)), "no {label} in {found:?}");
}

#[track_caller]
fn gets_in(input: impl AsRef<[u8]>) {
    assert_eq!(errors("dri-ingest", input), [""; 0]);
}

/// The guidelines refuse it, but the software takes it.
#[track_caller]
fn is_looser(input: String) {
    assert_ne!(errors("dri", &input), [""; 0]);
    gets_in(input);
}

/// The guidelines take it, but the software refuses it.
#[track_caller]
fn is_stricter(label: &str, input: String) {
    assert_eq!(errors("dri", &input), [""; 0]);
    let refused = errors("dri-ingest", input);
    assert!(refused.iter().any(|each| each.starts_with(label)), "no {label} in {refused:?}");
}

fn qdc_with(element: &str) -> String {
    QDC.before("<dc:source", element)
}

#[test]
fn the_samples_get_in() {
    SAMPLES.into_iter().for_each(gets_in);
}

#[test]
fn a_shared_fault_is_reported_once() {
    assert_eq!(errors("dri,dri-ingest", QDC.without("dc:rights")), ["ingest/missing:rights"]);
}

#[test]
fn qdc_relators_need_the_dotted_namespace_and_a_listed_code() {
    is_stricter("ingest/relator", QDC.replace("marc.relators", "marc/relators"));
    is_stricter("ingest/relator", QDC.replace("marcrel:pht", "marcrel:abr"));
}

#[test]
fn qdc_relation_typed_as_uri_needs_a_web_address() {
    is_stricter(
        "ingest/link",
        qdc_with("<dc:relation xsi:type='dcterms:URI'>urn:x:1</dc:relation>"),
    );
    gets_in(qdc_with("<dc:relation xsi:type='dcterms:URI'>https://example.org/1</dc:relation>"));
}

#[test]
fn qdc_collection_needs_the_exact_type() {
    finds("ingest/differs:type", QDC.with("StillImage", "Collection"));
    finds("ingest/not-mapped:type", QDC.with("StillImage", "collection"));
}

#[test]
fn qdc_relator_stands_in_for_the_creator() {
    is_looser(QDC.without("dc:creator"));
}

#[test]
fn qdc_period_needs_no_scheme() {
    let found = labels(findings("dri-ingest", QDC.with("circa 1935", "start=1930; end=1940;")));
    assert!(!found.iter().any(|label| label.ends_with(":date")), "{found:?}");
}

#[test]
fn qdc_alternative_titles_coverage_dates_and_geonames_are_lost() {
    finds("ingest/not-mapped:alternative", QDC);
    finds("ingest/date-not-indexed:period", qdc_with("<dc:coverage>1930/1939</dc:coverage>"));
    finds(
        "ingest/place-not-indexed",
        qdc_with("<dcterms:spatial>https://sws.geonames.org/2964180/</dcterms:spatial>"),
    );
}

#[test]
fn a_range_of_equal_ends_is_not_indexed() {
    finds("ingest/date-not-indexed:date", QDC.with("circa 1935", "1935/1935"));
}

#[test]
fn schema_locations_and_prefixes_are_fixed() {
    for sample in SAMPLES {
        is_stricter("ingest/schema-location", sample.with("xsi:schemaLocation=", "xmlns:unused="));
    }
    is_stricter("ingest/prefix", MODS.replace("mods:", "m:").with("xmlns:mods", "xmlns:m"));
}

#[test]
fn marc_111_is_no_creator() {
    is_stricter("ingest/missing:creator", MARC.with("tag=\"110\"", "tag=\"111\""));
}

#[test]
fn marc_collection_keeps_only_its_first_record() {
    let lost = errors("dri-ingest", marc_collection(&[MARC, MARC, MARC]));
    assert_eq!(lost, ["ingest/not-first-record"; 2]);
}

#[test]
fn marc_leader_makes_a_collection() {
    finds("ingest/differs:type", MARC.with("nam a", "npm a"));
    finds("ingest/differs:type", MARC.with("nam a", "nac a"));
}

#[test]
fn marc_title_may_lack_subfield_a() {
    is_looser(MARC.swap("datafield tag=\"245\"", &field("245 10 $bwith soundings")));
}

#[test]
fn marc_008_passes_with_blank_dates_but_not_with_type_n() {
    is_looser(MARC.with("s1926", "s    "));
    finds("ingest/missing:date", MARC.with("s1926", "n1926"));
    finds("ingest/missing:date", MARC.with("s1926", "b1926"));
}

#[test]
fn marc_dates_as_catalogued_are_not_searchable() {
    finds("ingest/date-not-indexed:date", marc_with("260 ## $c1982."));
    finds("ingest/date-not-indexed:date", marc_with("264 #4 $c©2002"));
}

#[test]
fn marc_recommended_fields_are_not_mapped() {
    finds("ingest/language-not-indexed", MARC.without("datafield tag=\"041\""));
    finds("ingest/not-mapped:type", MARC);
    finds("ingest/place-not-indexed", MARC);
    finds("ingest/not-mapped:source", marc_with("534 ## $tProof"));
    finds("ingest/date-not-indexed:period", marc_with("648 #7 $a1926"));
}

#[test]
fn marc_series_is_the_source_and_links_need_subfield_o() {
    finds("ingest/differs:relation", MARC);
    finds("ingest/not-mapped:relation", marc_with("787 08 $tCharts"));
}

#[test]
fn marc_null_is_displayed() {
    finds("ingest/differs:date", marc_with("260 ## $cnull"));
}

#[test]
fn ead_header_as_documented_may_fail() {
    finds("ingest/xlink-location", EAD.with(" http://www.w3.org/1999/xlink xlink.xsd", ""));
}

#[test]
fn ead_component_is_dropped_with_its_descendants() {
    let found = findings("dri-ingest", EAD.without("unittitle>Engineer"));
    let dropped = found.iter().find(|finding| finding.is_error()).unwrap();
    assert!(dropped.message.contains("it and its 1 descendant"), "{dropped}");
}

#[test]
fn ead_top_may_have_any_known_level() {
    is_looser(EAD.with("\"fonds\"", "\"collection\""));
}

#[test]
fn ead_examples_of_the_guideline_are_schema_errors() {
    finds("schema/value", EAD.with("\"series\"", "\"Series\""));
    finds("schema/value", EAD.with("1902/1948", "19020501/1948531"));
    gets_in(dtd_ead("").with("1902/1948", "19020501/1948531"));
    finds("schema/element", EAD.replace("userestrict", "userrestrict"));
    finds(
        "schema/element",
        EAD.before("<dsc>", "<altformavail><p>A</p><extref>B</extref></altformavail>"),
    );
}

#[test]
fn ead_identifier_attributes_extent_genre_and_normal_are_not_checked() {
    is_looser(EAD.replace(" identifier=\"CHB\"", ""));
    is_looser(EAD.without("unitid"));
    is_looser(EAD.without("physdesc"));
    is_looser(EAD.with(" normal=\"1884/1961\"", ""));
    gets_in(EAD.with(" role=\"creator\"", ""));
}

#[test]
fn ead_description_is_checked_only_at_the_top() {
    is_looser(EAD.without("scopecontent><p>Plan"));
}

#[test]
fn ead_history_can_be_the_description_but_daodesc_cannot() {
    is_looser(EAD.without("scopecontent"));
    let dao = "<dao xlink:href='a.tif'><daodesc><p>A scan.</p></daodesc></dao>";
    is_stricter("ingest/missing:description", EAD.without("bioghist").swap("scopecontent", dao));
}

#[test]
fn ead_abstract_counts_only_without_scopecontent() {
    let with_abstract = EAD.before("</did>", "<abstract>Registers.</abstract>");
    gets_in(with_abstract.without("scopecontent"));
    finds(
        "ingest/missing:description",
        with_abstract.swap("scopecontent", "<scopecontent><p/></scopecontent>"),
    );
}

#[test]
fn ead_components_do_not_inherit_the_language() {
    finds("ingest/not-mapped:language", EAD);
}

#[test]
fn ead_plain_origination_passes_unindexed() {
    let plain = EAD.swap("corpname", "Sample Harbour Commissioners");
    gets_in(&plain);
    finds("ingest/creator-not-indexed", plain);
}

#[test]
fn ead_language_is_its_text_and_not_its_code() {
    finds("ingest/language-not-indexed", EAD.with(">English<", "><"));
}

#[test]
fn ead_linked_files_need_the_upload_option() {
    finds(
        "ingest/differs:asset",
        EAD.before("</c02>", "<dao xlink:href='https://example.org/1.tif'/>"),
    );
}

#[test]
fn mods_needs_a_local_identifier() {
    is_stricter("ingest/missing:identifier", MODS.with("\"local\"", "\"doi\""));
}

#[test]
fn mods_parts_need_every_field_and_a_typed_language() {
    finds("ingest/missing:rights", PART);
    finds("ingest/language-not-indexed", OBJECT);
}
