//! The collector that checks report to.

use std::borrow::Cow;
use std::sync::Arc;

use super::finding::Finding;
use super::policy::{Family, Policy};
use super::rule::{Rule, Severity};
use crate::limits::Limits;
use crate::origin::Origin;
use crate::record::Field;

crate::rules! {
    TOO_MANY = "input/too-many-findings", Warning,
        asks: "A record has no more findings than the limit. This one takes the severity of the worst that is not listed.",
        source: "Limits",
        help: "mend the findings that are listed and check again, or raise Limits::findings";
}

/// Collects the findings of one record under a profile, which may drop them or change their
/// severity. [`Profile::findings`](crate::Profile::findings) makes one.
#[derive(Clone, Debug)]
pub struct Findings {
    policy: Arc<Policy>,
    listed: Vec<Finding>,
    /// The last finding that was not listed, so that `add` always has one to return.
    spare: Option<Finding>,
    most: usize,
    unlisted: usize,
    worst_unlisted: Severity,
    settled: u64,
}

impl Findings {
    pub(crate) fn new(policy: Arc<Policy>, limits: &Limits) -> Self {
        let most = limits.findings;
        Self {
            policy,
            listed: Vec::new(),
            spare: None,
            most,
            unlisted: 0,
            worst_unlisted: Severity::Info,
            settled: 0,
        }
    }

    /// Reports that a rule is missed at an element or at a value's `origin`. The finding is
    /// returned so that its field and help can be set.
    pub fn add(
        &mut self,
        rule: &'static Rule,
        at: impl Into<Origin>,
        message: impl Into<Cow<'static, str>>,
    ) -> &mut Finding {
        self.push(Finding { origin: at.into(), ..Finding::new(rule, message) })
    }

    #[doc(hidden)]
    pub fn push(&mut self, finding: Finding) -> &mut Finding {
        let Some(severity) = self.policy.severity(finding.rule) else {
            return self.spare.insert(finding);
        };
        if self.listed.len() >= self.most {
            self.unlisted += 1;
            self.worst_unlisted = self.worst_unlisted.max(severity);
            return self.spare.insert(finding);
        }
        self.list(Finding { severity, ..finding })
    }

    /// Lists a finding past the limit, because it says why a record was lost.
    pub(crate) fn insist(&mut self, finding: Finding) -> &mut Finding {
        match self.policy.severity(finding.rule) {
            Some(severity) => self.list(Finding { severity, ..finding }),
            None => self.spare.insert(finding),
        }
    }

    fn list(&mut self, finding: Finding) -> &mut Finding {
        let index = self.listed.len();
        // A record with one finding mostly has several, and they are large to move.
        self.listed.reserve(if index == 0 { 8 } else { 1 });
        self.listed.push(finding);
        &mut self.listed[index]
    }

    /// Whether the profile runs a rule, for checks that are costly.
    pub fn wants(&self, rule: &Rule) -> bool {
        self.policy.severity(rule).is_some()
    }

    #[doc(hidden)]
    pub fn runs(&self, family: Family) -> bool {
        self.policy.families.contains(&family)
    }

    /// Takes a field out of the shared table of obligations for this record, because the
    /// standard has met it in a way that the record does not show, or has reported it itself.
    pub fn settle(&mut self, field: Field) {
        self.settled |= 1 << field as u32;
    }

    pub(crate) fn is_settled(&self, field: Field) -> bool {
        self.settled & (1 << field as u32) != 0
    }

    /// Runs a stricter form of a check, and reports under `rule` the errors that are new.
    #[doc(hidden)]
    pub fn recast(&mut self, rule: &'static Rule, run: impl FnOnce(&mut Self)) {
        let mut own =
            Self::new(Arc::default(), &Limits { findings: self.most, ..Limits::default() });
        run(&mut own);
        for finding in own.listed.into_iter().filter(Finding::is_error) {
            let same = |known: &Finding| {
                known.rule == finding.rule && known.origin.offset() == finding.origin.offset()
            };
            if !self.listed.iter().any(same) {
                self.push(Finding { rule, ..finding });
            }
        }
    }

    /// The findings, without lines or columns: those come with reading through
    /// [`Entries`](crate::Entries).
    pub fn into_vec(self) -> Vec<Finding> {
        self.finish(Origin::default())
    }

    /// The findings in the order they were made, with each shared fault once.
    pub(crate) fn finish(mut self, record: Origin) -> Vec<Finding> {
        for finding in self.listed.iter_mut().filter(|finding| !finding.is_located()) {
            finding.origin = finding.origin.or(record);
        }
        if self.listed.iter().any(|finding| !finding.rule.covers.is_empty()) {
            self.drop_twins(record);
        }
        if self.unlisted > 0 {
            let message = format!("{} more findings are not listed", self.unlisted);
            self.listed.push(Finding {
                severity: self.worst_unlisted,
                origin: record,
                ..Finding::new(&TOO_MANY, message)
            });
        }
        self.listed
    }

    /// Of two findings of one fault, the graver stays, and between equals the covering one.
    fn drop_twins(&mut self, record: Origin) {
        let mut dropped = vec![false; self.listed.len()];
        for (at, finding) in
            self.listed.iter().enumerate().filter(|(_, finding)| !finding.rule.covers.is_empty())
        {
            let whole_record = finding.origin.offset() == record.offset()
                && finding.is_error()
                && finding.field.is_some();
            for (other_at, other) in self.listed.iter().enumerate() {
                let same_place = finding.origin.offset() == other.origin.offset();
                let twin = finding.rule.covers.contains(&other.rule.id())
                    && (other.field == finding.field || (other.field.is_none() && same_place))
                    && (same_place || whole_record);
                if twin && !dropped[at] && !dropped[other_at] {
                    dropped[if other.severity > finding.severity { at } else { other_at }] = true;
                }
            }
        }
        let mut dropped = dropped.into_iter();
        self.listed.retain(|_| dropped.next() == Some(false));
    }
}
