//! The generated parts of the manual are current. `UPDATE_DOCS=1 cargo test --all-features`
//! writes them again.

use std::fmt::Write;

use dri_metadata::{Record, rules};

use crate::common::*;

#[track_caller]
fn is_current(path: &str, text: &str) {
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(path, text).unwrap();
    }
    let saved = std::fs::read_to_string(path).unwrap().replace("\r\n", "\n");
    assert!(saved == text, "{path} is out of date; run the tests with UPDATE_DOCS=1");
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace(['$'], "\\$")
        .replace('|', "\\|")
        .replace('*', "\\*")
        .replace('_', "\\_")
}

#[test]
fn the_rules_page() {
    let mut page = String::from(
        "# Rules\n\nGenerated from the declarations in the code; `dri rules RULE` prints one. \
         [Profiles](profiles.md) says\nwhen each family runs. Most findings carry help that is more exact than the \
         general help here.\n",
    );
    for family in rules().chunk_by(|a, b| a.family() == b.family()) {
        let head = "| Rule | Severity | Asks | To mend | Source |\n|---|---|---|---|---|";
        writeln!(page, "\n## {}\n\n{head}", family[0].family()).unwrap();
        for rule in family {
            let words = [rule.asks(), rule.help(), rule.source()].map(escaped).join(" | ");
            writeln!(page, "| `{}` | {} | {words} |", rule.id(), rule.severity()).unwrap();
        }
    }
    is_current("docs/rules.md", &page);
}

#[test]
fn the_json_schema() {
    is_current("docs/record.schema.json", &format!("{}\n", Record::json_schema().trim_end()));
}

#[test]
fn the_pages_name_only_rules_that_exist() {
    let known = rules();
    for name in names_in("docs").into_iter().filter(|name| name.ends_with(".md")) {
        let page = std::fs::read_to_string(format!("docs/{name}")).unwrap();
        for word in page.split('`').skip(1).step_by(2) {
            let of_a_family =
                known.iter().any(|rule| word.starts_with(&format!("{}/", rule.family())));
            assert!(
                !of_a_family || word.ends_with('/') || known.iter().any(|rule| rule.id() == word),
                "{name}: {word}"
            );
        }
    }
}
