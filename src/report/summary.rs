//! Counts over many entries.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use dri_core::{Entry, Field, Finding, Rule, Severity};

/// How often one rule was missed for one field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tally {
    /// The rule.
    pub rule: &'static Rule,
    /// The severity of its findings.
    pub severity: Severity,
    /// The field concerned.
    pub field: Option<Field>,
    /// The number of findings.
    pub count: usize,
}

pub(super) type Key = (Reverse<Severity>, &'static str, Option<Field>);

pub(super) fn key(finding: &Finding) -> Key {
    (Reverse(finding.severity), finding.rule.id(), finding.field)
}

/// How many records are ready, which fields they have, and which rules they miss.
///
/// ```
/// use dri_metadata::report::Summary;
/// use dri_metadata::{Field, Reader};
///
/// let mut summary = Summary::default();
/// for entry in Reader::new().read_path("examples/records/harbour-board.xml")? {
///     summary.add(&entry?);
/// }
/// assert_eq!(summary.records_with(Field::Title), summary.records());
/// # Ok::<(), dri_metadata::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Summary {
    records: usize,
    ready: usize,
    with_field: BTreeMap<Field, usize>,
    tallies: BTreeMap<Key, Tally>,
}

impl Summary {
    /// Counts an entry.
    pub fn add(&mut self, entry: &Entry) {
        self.records += usize::from(entry.index.is_some());
        self.ready += usize::from(entry.index.is_some() && entry.is_compliant());
        for &field in Field::ALL
            .iter()
            .filter(|&&field| entry.record.as_ref().is_some_and(|record| record.has(field)))
        {
            *self.with_field.entry(field).or_default() += 1;
        }
        for finding in &entry.findings {
            self.tallies
                .entry(key(finding))
                .or_insert(Tally {
                    rule: finding.rule,
                    severity: finding.severity,
                    field: finding.field,
                    count: 0,
                })
                .count += 1;
        }
    }

    /// The number of records, counting those too damaged to read.
    pub fn records(&self) -> usize {
        self.records
    }

    /// The number of records with no error.
    pub fn ready(&self) -> usize {
        self.ready
    }

    /// The number of records that have a value for a field.
    pub fn records_with(&self, field: Field) -> usize {
        self.with_field.get(&field).copied().unwrap_or(0)
    }

    /// The number of findings of one severity.
    pub fn count(&self, severity: Severity) -> usize {
        self.tallies
            .values()
            .filter(|tally| tally.severity == severity)
            .map(|tally| tally.count)
            .sum()
    }

    /// The tallies, gravest first, and then commonest first.
    pub fn tallies(&self) -> Vec<Tally> {
        let mut tallies: Vec<Tally> = self.tallies.values().copied().collect();
        tallies.sort_by_key(|tally| Reverse((tally.severity, tally.count)));
        tallies
    }
}
