//! The families that run under every profile.

use super::{Case, case};
use crate::common::*;
use crate::sheets::{Cell, workbook};

#[rustfmt::skip]
pub fn cases() -> Vec<Case> {
    let one = harvested(MODS);
    let sound = titled('a', b"Tides");
    let windows = encoding_rs::WINDOWS_1252.encode(MODS).0;
    let headed = |cell| workbook(&[vec![Cell::Text("dc:title"), Cell::Text("dc:identifier")], vec![Cell::Text("Slip"), cell]]);
    let many = "<mods:colour/>".repeat(1100);
    vec![
        case("xml/character", MODS, MODS.with("six", "s\u{19}x")),
        case("xml/declaration", MODS, format!("\n{MODS}")),
        case("xml/encoding", MODS, &windows),
        case("xml/escape", MODS.with("six", "&amp;"), MODS.with("six", "&")),
        case("xml/malformed", MODS, MODS.with("</mods:abstract>", "")),
        case("xml/mislabelled", MODS, format!("\u{feff}{}", MODS.with("UTF-8", "ISO-8859-1"))),
        case("xml/not-loaded", dtd_ead(""), dtd_ead(" [<!ENTITY more SYSTEM 'more.xml'>]").with("Harbours", "&more;")),
        case("xml/undeclared-entity", dtd_ead("").with("Harbours", "&eacute;"), MODS.with("six", "&eacute;")),
        case("xml/undeclared-prefix", MODS, MODS.with("<mods:abstract", "<mods:abstract xlink:href='a'")),

        case("schema/attribute", MODS, MODS.with("<mods:abstract", "<mods:abstract colour='red'")),
        case("schema/dangling-reference", EAD, EAD.before("One series", "<ref target='none'/>")),
        case("schema/element", EAD, EAD.replace("userestrict", "userrestrict")),
        case("schema/id", EAD.with("<did>", "<did id='a'>"), EAD.replace("<did>", "<did id='a'>")),
        case("schema/missing-attribute", MARC, MARC.with(" ind1=\"2\"", "")),
        case("schema/missing-element", EAD, EAD.without("filedesc")),
        case("schema/namespace", MODS, MODS.with("mods/v3\"", "mods/v3/\"")),
        case("schema/order", MARC, MARC.before("</record>", "<controlfield tag='005'>1</controlfield>")),
        case("schema/text", MODS, MODS.before("<mods:abstract", "loose words")),
        case("schema/value", EAD, EAD.with("\"series\"", "\"Series\"")),

        case("input/deleted-records", harvest(&one), harvest(&format!("{one}<record><header status='deleted'/></record>"))),
        case("input/harvest-error", harvest(&one), harvest("").swap("ListRecords", "<error code='badVerb'/>")),
        case("input/limit", MODS, MODS.with("six", &"<a>".repeat(300))),
        case("input/no-records", MODS, "<html><body/></html>"),
        case("input/skipped", harvest(&one), harvest(&(harvested("<lido/>") + &one))),
        case("input/too-many-findings", MODS, MODS.before("<mods:abstract", &many)),
        case("input/unreadable", gzip(MODS.as_bytes()), &gzip(MODS.as_bytes())[..200]),

        case("marc/character", titled(' ', b"C\xe2e"), titled(' ', b"C\xe2e \xaf")),
        case("marc/length", &sound, [b"00999", &sound[5..]].concat()),
        case("marc/mislabelled", titled('a', "Cé".as_bytes()), titled(' ', "Cé".as_bytes())),
        case("marc/not-bibliographic", MARC, MARC.with("00000nam", "00000nz ")),
        case("marc/structure", &sound, binary('a', &[("245", b"10Tides")])),

        case("sheet/cell", headed(Cell::Text("A")), headed(Cell::Failed)),
        case("sheet/changed-by-spreadsheet", headed(Cell::Text("1-2")), headed(Cell::Date("2024-01-02"))),
        case("sheet/encoding", SHEET, encoding_rs::WINDOWS_1252.encode(SHEET).0),
        case("sheet/no-header", headed(Cell::Text("A")), workbook(&[vec![Cell::Text("Slip"), Cell::Text("Crane")]])),
        case("sheet/row", SHEET, SHEET.with("Currachs", "Currachs,Oars")),
        case("sheet/unknown-column", SHEET, SHEET.with("dc:subject", "dc:subjcet")),
    ]
}
