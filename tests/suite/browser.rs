//! The HTML report in a real browser. `CHROMIUM` names the program if it is not on the path.

use std::os::unix::fs::MetadataExt;
use std::process::Command;

use dri_metadata::Reader;
use dri_metadata::report::HtmlReport;

use crate::common::*;

const FLAGS: &str = "--headless --disable-gpu --disable-quic --no-first-run --disable-sync \
    --disable-background-networking --disable-component-update --dump-dom";

/// Types into the filter, and returns the value of a script's expression as JSON.
fn after_filtering(input: &str, words: &str, expression: &str) -> serde_json::Value {
    let (mut report, mut page) = (HtmlReport::new(), Vec::new());
    Reader::new().read_str(input).for_each(|entry| report.add(entry.unwrap()));
    report.write(&mut page).unwrap();
    let probe = format!(
        "<script>words.value = '{words}'; words.oninput();
        const all = selector => [...document.querySelectorAll(selector)];
        document.body.textContent = JSON.stringify({expression});</script>"
    );
    let files = folder(&[("report.html", [page, probe.into()].concat())]);
    let mut command = Command::new(std::env::var("CHROMIUM").unwrap_or("chromium".into()));
    command.args(FLAGS.split_whitespace());
    // Chromium does not start as root with its sandbox.
    command.args((files.path().metadata().unwrap().uid() == 0).then_some("--no-sandbox"));
    command.arg(format!("--user-data-dir={}", files.path().join("profile").display()));
    let dom = command.arg(files.path().join("report.html")).output().unwrap().stdout;
    let dom = String::from_utf8(dom).unwrap();
    let text = dom.split("<body>").nth(1).unwrap().split('<').next().unwrap();
    serde_json::from_str(&text.replace("&lt;", "<").replace("&gt;", ">")).unwrap()
}

#[test]
#[ignore = "needs Chromium"]
fn markup_in_a_title_stays_text() {
    let markup = "</script><img src=x><i>Slip</i>";
    let input =
        MODS.with("Amhrán na taoide", &markup.replace('<', "&lt;")).without("mods:abstract");
    let seen = after_filtering(
        &input,
        "slip",
        "[all('img, i').length, all('.error li p')[0].textContent]",
    );
    assert_eq!(seen[0], 0);
    assert!(seen[1].as_str().unwrap().contains(markup), "{seen}");
}

#[test]
#[ignore = "needs Chromium"]
fn one_of_50_000_records_is_found_and_the_page_stays_small() {
    let rows: String = (0..50_000).map(|number| format!("PH-{number},Plate {number}\n")).collect();
    let expression = "[all('*').length, all('.error li p')[0].textContent]";
    let seen = after_filtering(&format!("dc:identifier,dc:title\n{rows}"), "PH-49999", expression);
    assert!(
        seen[0].as_u64().unwrap() < 2000 && seen[1].as_str().unwrap().contains("Plate 49999"),
        "{seen}"
    );
}
