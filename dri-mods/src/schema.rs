//! Validity against the MODS schema.

use dri_core::support::{Dialect, Family, Ids, Schema};
use dri_core::{Findings, Rule};
use once_cell::sync::Lazy;

use crate::document::{Document, NAMESPACE};

fn schema(mark: &'static str) -> Schema {
    Schema::new(
        include_str!("../data/schema.txt"),
        Dialect { mark, id_attribute: "ID", ..Dialect::default() },
    )
}

static MODS_3_8: Lazy<Schema> = Lazy::new(|| schema("3.8"));
static MODS_3_5: Lazy<Schema> = Lazy::new(|| schema("3.5"));
static IVRLA: Lazy<Schema> = Lazy::new(|| schema("3.8 ivrla"));

fn run(schema: &Schema, document: &Document, findings: &mut Findings) {
    schema.check(&document.xml, document.root(), "mods", &Ids::default(), |_| false, findings);
}

pub(crate) fn check(document: &Document, findings: &mut Findings) {
    Schema::check_namespace(document.root(), NAMESPACE, findings);
    run(if findings.runs(Family::Ivrla) { &IVRLA } else { &MODS_3_8 }, document, findings);
}

/// Reports under `rule` what MODS 3.5 rejects and the later schema did not.
pub(crate) fn check_as_3_5(document: &Document, rule: &'static Rule, findings: &mut Findings) {
    findings.recast(rule, |findings| run(&MODS_3_5, document, findings));
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_table_declares_every_element_that_it_names() {
        for mark in ["3.8", "3.5", "3.8 ivrla"] {
            assert_eq!(super::schema(mark).undeclared(), [""; 0]);
        }
    }
}
