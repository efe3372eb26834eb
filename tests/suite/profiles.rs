//! A user's own profile.

use dri_metadata::{Field, Level, Profile, Reader, Rule, Severity, rule, rules};

use crate::common::*;

fn under(profile: Profile, input: &str) -> Vec<dri_metadata::Finding> {
    all_findings(read(&Reader::new().profile(profile), input))
}

#[test]
fn a_rule_can_be_raised_or_switched_off() {
    let date = rule("dri/date-not-indexed").unwrap();
    assert!(under(Profile::dri().severity(date, Severity::Error), QDC)[0].is_error());
    assert_eq!(under(Profile::dri().ignore(date), QDC), []);
}

#[test]
fn a_field_can_be_required_at_some_levels() {
    let found = under(Profile::basic().require(Field::Subject, &[Level::Item]), EAD);
    assert_eq!(found.iter().map(|finding| finding.location.line).collect::<Vec<_>>(), [Some(42)]);
}

#[test]
fn a_callers_rule_gets_its_place() {
    static SHORT: Rule = Rule::new("house/short-title", Severity::Info, "A title is short.");
    let profile = Profile::basic()
        .check(|record, findings| _ = findings.add(&SHORT, record.titles[0].origin, "too long"));
    assert_eq!(under(profile, QDC)[0].location.to_string(), "7:3");
}

#[test]
fn a_mistake_in_a_file_names_its_line_and_the_nearest_word() {
    let mistakes = [
        ("version = 1\nextneds = 'dri'", 2, "extends"),
        ("version = 1\n[rules]\n'dri/mising' = 'off'", 3, "dri/missing"),
        ("version = 1\n\n[[require]]\nfield = 'subjcet'", 4, "subject"),
        ("version = 2", 1, "version = 1"),
    ];
    for (text, line, word) in mistakes {
        let error = Profile::from_toml(text, &rules()).unwrap_err();
        assert!(error.line() == Some(line) && error.to_string().contains(word), "{error}");
    }
}

#[test]
fn igad_offers_the_corrected_wording() {
    let found = findings("igad", EAD.with("9 May 1911", "May 9th, 1911"));
    assert!(found.iter().any(|finding| finding.help.contains("9 May 1911")), "{found:?}");
}
