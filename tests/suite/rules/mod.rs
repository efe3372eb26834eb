//! For every rule, an input that trips it and one that does not.

mod batches;
mod guidelines;
mod syntax;

use dri_metadata::Finding;

use crate::common::{findings, ids};

pub struct Case {
    rule: &'static str,
    quiet: Vec<Finding>,
    tripped: Vec<Finding>,
}

/// Reads both inputs under the profile that the rule belongs to.
fn case(rule: &'static str, good: impl AsRef<[u8]>, bad: impl AsRef<[u8]>) -> Case {
    let profile = match rule.split('/').next().unwrap() {
        "ingest" => "dri-ingest",
        family @ ("dri" | "igad" | "ivrla") => family,
        _ => "",
    };
    Case { rule, quiet: findings(profile, good), tripped: findings(profile, bad) }
}

fn cases() -> impl Iterator<Item = Case> {
    [
        syntax::cases(),
        guidelines::dri(),
        guidelines::ingest(),
        guidelines::others(),
        batches::cases(),
    ]
    .into_iter()
    .flatten()
}

#[test]
fn each_rule_tells_its_two_inputs_apart() {
    let wrong = cases().filter(|case| {
        let helps = |found: &Finding| found.rule.id() == case.rule && !found.help.is_empty();
        ids(&case.quiet).contains(&case.rule) || !case.tripped.iter().any(helps)
    });
    let wrong: Vec<_> =
        wrong.map(|case| (case.rule, ids(&case.quiet), ids(&case.tripped))).collect();
    assert!(wrong.is_empty(), "{wrong:?}");
}

#[test]
fn every_rule_has_a_case() {
    let tested: Vec<_> = cases().map(|case| case.rule).collect();
    let untested: Vec<_> = dri_metadata::rules()
        .iter()
        .map(|rule| rule.id())
        .filter(|id| !tested.contains(id))
        .collect();
    assert_eq!(untested, [""; 0]);
}
