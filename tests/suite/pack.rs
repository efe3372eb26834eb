//! Packing a deposit.

use std::fs;

use dri_metadata::{Batch, Reader};
use tempfile::TempDir;

use crate::common::*;

/// Packs the input, with any assets, and checks the deposit as DRI would.
fn deposit(name: &str, input: impl AsRef<[u8]>, assets: &[&str]) -> (TempDir, Vec<String>) {
    let (inputs, out) = (folder(&[(name, &input)]), tempfile::tempdir().unwrap());
    let scans = folder(&assets.iter().map(|&name| (name, "abc")).collect::<Vec<_>>());
    let batch = Batch::new(Reader::new()).path(inputs.path().join(name));
    let entries =
        pack(if assets.is_empty() { batch } else { batch.assets(scans.path()) }, out.path());
    assert_eq!(fs::read(inputs.path().join(name)).unwrap(), input.as_ref());
    for name in names_in(out.path().join("metadata")) {
        let written = fs::read(out.path().join("metadata").join(name)).unwrap();
        assert_eq!(errors("dri,dri-ingest", written), [""; 0]);
    }
    (out, labels(all_findings(entries).into_iter().filter(|finding| finding.is_error())))
}

fn written(out: &TempDir, name: &str) -> String {
    fs::read_to_string(out.path().join(name)).unwrap()
}

#[test]
fn a_spreadsheet_and_its_files() {
    let (out, errors) = deposit("rows.csv", SHEET, &["slip.tif", "crane_001.tif"]);
    assert_eq!(errors, [""; 0]);
    assert_eq!(names_in(out.path()), ["data", "manifest-sha256.txt", "metadata", "report.html"]);
    assert_eq!(names_in(out.path().join("metadata")), ["crane.xml", "slip.xml"]);
    let abc = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad  data/slip.tif\n";
    assert!(written(&out, "manifest-sha256.txt").contains(abc));
}

#[test]
fn collections_are_split_with_all_their_content() {
    let local = marc_with("999 ## $aLocal & odd").with("LIB-7", "LIB-8");
    let (out, _) = deposit("all.xml", marc_collection(&[MARC, &local]), &[]);
    assert!(written(&out, "metadata/LIB-8.xml").contains("Local &amp; odd"));

    let plain = MODS.body().replace("mods:", "").with("xmlns:mods", "xmlns");
    let both = format!(
        "<modsCollection xmlns='http://www.loc.gov/mods/v3'>{plain}{}</modsCollection>",
        plain.with("BAL-3", "BAL-4")
    );
    let (out, _) = deposit("all.xml", both, &[]);
    assert_eq!(names_in(out.path().join("metadata")), ["BAL-3.xml", "BAL-4.xml"]);
    assert_eq!(json(&records(written(&out, "metadata/BAL-3.xml"))), json(&records(MODS)));
}

#[test]
fn binary_marc_becomes_marcxml() {
    let fields: [(&str, &[u8]); 6] = [
        ("001", b"B-1"),
        ("110", b"2 $aBoard"),
        ("245", b"10$aC\xe2eibh"),
        ("260", b"  $c1926"),
        ("500", b"  $aNote"),
        ("540", b"  $aFree"),
    ];
    let input = binary(' ', &fields);
    let (out, _) = deposit("one.mrc", &input, &[]);
    assert_eq!(json(&records(written(&out, "metadata/one.xml"))), json(&records(input)));
}

#[test]
fn a_record_that_still_fails_is_left_out() {
    let unfit = MARC.without("datafield tag=\"540\"").with("LIB-7", "LIB-8");
    let (out, errors) = deposit("all.xml", marc_collection(&[&unfit, MARC]), &[]);
    assert!(errors.contains(&"deposit/left-out".into()));
    assert_eq!(names_in(out.path().join("metadata")), ["LIB-7.xml"]);
}

#[test]
fn internal_material_is_withheld() {
    let input = EAD.with("<c02 ", "<c02 audience='internal' ").with("Plean", "Secret");
    let (out, _) = deposit("aid.xml", input, &[]);
    assert!(
        !(written(&out, "metadata/aid.xml") + &written(&out, "report.html")).contains("Secret")
    );
}

#[test]
fn names_from_identifiers_neither_collide_nor_leave_the_folder() {
    let named = ["../a", "..\\a", "A/1", "a/1", "CON"].map(|id| MARC.with("LIB-7", id));
    let (out, _) = deposit("all.xml", marc_collection(&named.each_ref().map(String::as_str)), &[]);
    let names: std::collections::HashSet<_> =
        names_in(out.path().join("metadata")).iter().map(|name| name.to_lowercase()).collect();
    assert!(names.len() == 5 && !names.contains("con.xml"), "{names:?}");
}

#[test]
fn a_folder_that_is_not_empty_is_refused() {
    let out = folder(&[("keep.txt", "mine")]);
    assert!(
        Batch::new(Reader::new()).stream("a.xml", MARC.as_bytes()).pack(out.path(), drop).is_err()
    );
    assert_eq!(names_in(out.path()), ["keep.txt"]);
}

#[test]
fn an_interrupted_run_leaves_nothing_that_looks_complete() {
    let out = tempfile::tempdir().unwrap();
    let packing = || {
        Batch::new(Reader::new())
            .stream("a.xml", MARC.as_bytes())
            .pack(out.path(), |_| panic!("stopped"))
    };
    assert!(std::panic::catch_unwind(packing).is_err());
    assert!(names_in(out.path()).iter().all(|name| name == "incomplete"));
}
