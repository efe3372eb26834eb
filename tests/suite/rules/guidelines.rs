//! The families that a profile chooses.

use super::{Case, case};
use crate::common::*;

#[rustfmt::skip]
pub fn dri() -> Vec<Case> {
    let dated = |date| QDC.with("circa 1935", date);
    let spoken = |language| QDC.with(">gle<", &format!(">{language}<"));
    let linked = |link| EAD.with("printed tide tables", link);
    let dao = "<dao xlink:href='https://example.org/1.tif'/>";
    let utf16: Vec<u8> = format!("\u{feff}{}", QDC.with("UTF-8", "UTF-16")).encode_utf16().flat_map(u16::to_le_bytes).collect();
    vec![
        case("dri/asset-not-fetched", EAD.before("</c02>", dao), EAD.before("<c02", dao)),
        case("dri/code", EAD, EAD.with("countrycode=\"IE\"", "countrycode=\"XQ\"")),
        case("dri/coordinates", QDC, QDC.with("53.2397", "153.2397")),
        case("dri/date-ambiguous", dated("13/04/1935"), dated("03/04/1935")),
        case("dri/date-backwards", dated("1930/1935"), dated("1935/1930")),
        case("dri/date-does-not-exist", dated("1936-02-29"), dated("1935-02-29")),
        case("dri/date-not-indexed", dated("1935"), QDC),
        case("dri/date-not-understood", QDC, dated("Box 1234")),
        case("dri/dc-element", QDC, QDC.replace("dc:rights", "dcterms:rights")),
        case("dri/ead-form", dtd_ead(""), dtd_ead("").with("<!DOCTYPE ead SYSTEM \"ead.dtd\">", "")),
        case("dri/ead3", EAD, EAD.with("urn:isbn:1-931666-22-9", "http://ead3.archivists.org/schema/")),
        case("dri/fixed-field", MARC, MARC.with("000 0 eng d", "000 0 e")),
        case("dri/language-not-indexed", QDC, spoken("Gaeilge")),
        case("dri/language-not-understood", QDC, spoken("Boatish")),
        case("dri/language-tag-ignored", QDC, QDC.with("<dc:type", "<dc:type xml:lang='en'")),
        case("dri/level", EAD, EAD.with("\"fonds\"", "\"collection\"")),
        case("dri/link", linked("<extref xlink:href='https://example.org'>tables</extref>"), linked("<extref>tables</extref>")),
        case("dri/local-identifier", MODS, MODS.with("\"local\"", "\"isbn\"")),
        case("dri/missing", QDC, QDC.without("dc:rights")),
        case("dri/near-miss", QDC, QDC.with("StillImage", "StilImage")),
        case("dri/no-creating-role", MODS, MODS.with(">cre<", ">dnr<")),
        case("dri/no-creation-date", EAD, EAD.with("\"creation\"", "\"publication\"")),
        case("dri/normal", EAD, EAD.with("1911-05-09", "1911-02-30")),
        case("dri/normal-contradicts-text", EAD, EAD.with("1911-05-09", "1921-05-09")),
        case("dri/paragraph", EAD, EAD.swap("userestrict", "<userestrict>Free</userestrict>")),
        case("dri/period-without-scheme", dated("start=1930; end=1940; scheme=W3C-DTF;"), dated("start=1930; end=1940;")),
        case("dri/place-attribute", EAD, EAD.with("Galway Bay", "name=Bay; north=53.2; east=-9.3;")),
        case("dri/recommended", QDC, QDC.without("dc:subject")),
        case("dri/relator", QDC, QDC.replace("marcrel:pht", "marcrel:abr")),
        case("dri/repeated-field", MARC, marc_with("245 10 $aAgain")),
        case("dri/repeated-langmaterial", EAD, EAD.before("</did>", "<langmaterial><language langcode='gle'>Irish</language></langmaterial>")),
        case("dri/required-attribute", EAD, EAD.with(" identifier=\"CHB-1\"", "")),
        case("dri/role", EAD, EAD.with(" role=\"creator\"", "")),
        case("dri/schema-location", QDC, QDC.with("xsi:schemaLocation=", "xmlns:a=").with("xsi:noNamespaceSchemaLocation=", "xmlns:b=")),
        case("dri/utf-8", QDC, utf16),
    ]
}

#[rustfmt::skip]
pub fn ingest() -> Vec<Case> {
    let uri = |address| MODS.before("<mods:abstract", &format!("<mods:identifier type='uri'>{address}</mods:identifier>"));
    vec![
        case("ingest/comment-before-record", marc_collection(&[MARC]), marc_collection(&[MARC]).before("<record", "<!-- first -->")),
        case("ingest/component-dropped", EAD, EAD.without("unittitle>Engineer")),
        case("ingest/creator-not-indexed", MODS, MODS.with(">cre<", ">aut<")),
        case("ingest/date-not-indexed", MODS, MODS.with(">1904<", ">about 1904<")),
        case("ingest/differs", QDC, QDC.with("StillImage", "Collection")),
        case("ingest/doctype", dtd_ead(""), dtd_ead(" [<!ENTITY a 'b'>]")),
        case("ingest/language-not-indexed", MARC, MARC.without("datafield tag=\"041\"")),
        case("ingest/link", uri("https://example.org/3"), uri("urn:example:3")),
        case("ingest/missing", MODS, MODS.without("mods:identifier")),
        case("ingest/mods-3-5", MODS, MODS.before("<mods:role>", "<mods:nameIdentifier>1</mods:nameIdentifier>")),
        case("ingest/not-first-record", marc_collection(&[MARC]), marc_collection(&[MARC, MARC])),
        case("ingest/not-mapped", QDC.without("dcterms:alternative"), QDC),
        case("ingest/not-xml", MARC, titled('a', b"Tides")),
        case("ingest/place-not-indexed", MARC.without("datafield tag=\"651\""), MARC),
        case("ingest/prefix", MODS, MODS.replace("mods:", "").with("xmlns:mods", "xmlns")),
        case("ingest/prefix-not-declared", QDC, QDC.without("marcrel:pht").with("xmlns:marcrel=\"http://www.loc.gov/marc.relators/\"", "")),
        case("ingest/relator", QDC, QDC.replace("marcrel:pht", "marcrel:abr")),
        case("ingest/schema-location", MODS, MODS.with("mods-3-5.xsd", "mods-3-8.xsd")),
        case("ingest/standard", QDC, QDC.with("<qualifieddc", "<metadata").with("</qualifieddc", "</metadata")),
        case("ingest/wrapper", MODS, harvest(&harvested(MODS))),
        case("ingest/xlink-location", EAD, EAD.with(" http://www.w3.org/1999/xlink xlink.xsd", "")),
    ]
}

#[rustfmt::skip]
pub fn others() -> Vec<Case> {
    let applicable = ["appraisal", "accessrestrict", "phystech", "originalsloc"].map(|name| format!("<{name}><p>None.</p></{name}>"));
    vec![
        case("igad/arrangement", EAD, EAD.without("arrangement")),
        case("igad/code-of-parent", EAD, EAD.with(">CHB/1/1<", ">CHB/2/1<")),
        case("igad/code-wording", EAD, EAD.with(">CHB/1/1<", ">CHB/1/iv<")),
        case("igad/date-outside-parent", EAD, EAD.replace("1911", "1971")),
        case("igad/date-wording", EAD, EAD.with("9 May 1911", "May 9th, 1911")),
        case("igad/duplicate-code", EAD, EAD.with(">CHB/1/1<", ">CHB/1<")),
        case("igad/extent-wording", EAD, EAD.with(">2 boxes", ">0.4 linear metres")),
        case("igad/level-order", EAD, EAD.with("\"item\"", "\"subfonds\"")),
        case("igad/missing", EAD, EAD.without("bioghist")),
        case("igad/where-applicable", EAD.before("<dsc>", &applicable.concat()), EAD),

        case("ivrla/attribute", OBJECT, OBJECT.with("\"summary\"", "\"review\"")),
        case("ivrla/authority-entry", MADS, MADS.with(" type=\"acronym\"", "")),
        case("ivrla/date-pair", OBJECT, OBJECT.with("9 May 1911", "9 May 1912")),
        case("ivrla/identifier-form", OBJECT, OBJECT.with("OB_0000012_AR", "12")),
        case("ivrla/key-date", OBJECT, OBJECT.with(" keyDate=\"yes\"", "")),
        case("ivrla/misprinted-code", OBJECT, OBJECT.with("lcsh", "lcsch")),
        case("ivrla/missing", PART, PART.without("digitalOrigin")),
        case("ivrla/repeated", OBJECT, OBJECT.before("<genre>", "<genre>draft</genre>")),
        case("ivrla/term", OBJECT, OBJECT.with("correspondence", "letter")),
        case("ivrla/unlisted-element", PART, PART.before("<note", "<genre>draft</genre>")),
    ]
}
