//! The rules that need a batch, a writer or a user's profile.

use dri_metadata::{Batch, Field, Finding, Format, Profile, Reader};

use super::Case;
use crate::common::*;

fn checked(profile: &str, records: &[(&str, &str)], assets: &[&str]) -> Vec<Finding> {
    let scans = folder(&assets.iter().map(|&name| (name, "scan")).collect::<Vec<_>>());
    let records = folder(records);
    let batch = Batch::new(reader(profile)).path(records.path());
    all_findings(run(if profile.is_empty() { batch.assets(scans.path()) } else { batch }))
}

fn packed(text: &str) -> Vec<Finding> {
    let folder = folder(&[("a.xml", text)]);
    let batch = Batch::new(Reader::new()).path(folder.path().join("a.xml"));
    all_findings(pack(batch, &folder.path().join("out")))
}

#[rustfmt::skip]
pub fn cases() -> Vec<Case> {
    let case = |rule, quiet, tripped| Case { rule, quiet, tripped };
    let other = MARC.with("LIB-7", "LIB-8");
    let one = |assets| checked("", &[("a.xml", MARC)], assets);
    let ivrla = |records: &[(&str, &str)]| checked("ivrla", records, &[]);
    let housed = |profile: Profile| all_findings(read(&Reader::new().profile(profile), QDC));
    let written = |format: Format, text: &str| format.write(&record(text)).findings;
    let (unfit, internal) = (MODS.without("mods:abstract"), EAD.with("<bioghist", "<bioghist audience='internal'"));
    vec![
        case("deposit/case", one(&["a.tif"]), one(&["A.tif"])),
        case("deposit/claimed-twice", one(&["a_1.tif"]), checked("", &[("a.xml", MARC), ("a_1.xml", &other)], &["a_1.tif"])),
        case("deposit/duplicate-identifier", checked("", &[("a.xml", MARC), ("b.xml", &other)], &[]), checked("", &[("a.xml", MARC), ("b.xml", MARC)], &[])),
        case("deposit/left-out", packed(MODS), packed(&unfit)),
        case("deposit/name-not-matched", one(&["a_001.tif"]), one(&["a_front.tif"])),
        case("deposit/no-file", one(&["a/page.tif"]), one(&[])),
        case("deposit/no-record", one(&["a.tif"]), one(&["a.tif", "b.tif"])),
        case("deposit/packed", packed(&unfit), packed(MODS)),
        case("deposit/relation-to-nothing", checked("", &[("a.xml", QDC), ("b.xml", EAD)], &[]), checked("", &[("a.xml", QDC)], &[])),

        case("ivrla/duplicate-identifier", ivrla(&[("a.xml", PART)]), ivrla(&[("a.xml", PART), ("b.xml", PART)])),
        case("ivrla/link-to-nothing", ivrla(&[("a.xml", OBJECT), ("b.xml", PART)]), ivrla(&[("a.xml", OBJECT)])),
        case("ivrla/variant-name", ivrla(&[("a.xml", OBJECT), ("m.xml", MADS)]), ivrla(&[("a.xml", &OBJECT.with("Sample Harbour Commissioners", "SHC")), ("m.xml", MADS)])),

        case("profile/not-allowed", housed(Profile::dri().allow_only(Field::Type, ["StillImage"])), housed(Profile::dri().allow_only(Field::Type, ["Text"]))),
        case("profile/required", housed(Profile::dri().require(Field::Subject, &[])), housed(Profile::dri().require(Field::Extent, &[]))),

        case("write/not-carried", written(Format::Json, QDC), written(Format::OaiDc, QDC)),
        case("write/repaired", packed(MODS), packed(&MODS.with("mods-3-5.xsd", "mods-3-8.xsd"))),
        case("write/withheld", written(Format::Qdc, EAD), written(Format::Qdc, &internal)),
    ]
}
