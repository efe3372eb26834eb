//! Which rules run, and at what severity.

use super::rule::{Rule, Severity};

/// A family of rules that runs only under its own profile.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub enum Family {
    Dri,
    Ingest,
    Igad,
    Ivrla,
}

impl Family {
    fn of(rule: &Rule) -> Option<Self> {
        let prefixes = [
            ("dri/", Self::Dri),
            ("ingest/", Self::Ingest),
            ("igad/", Self::Igad),
            ("ivrla/", Self::Ivrla),
        ];
        prefixes
            .into_iter()
            .find(|(prefix, _)| rule.id().starts_with(prefix))
            .map(|(_, family)| family)
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Policy {
    pub(crate) families: Vec<Family>,
    /// The last entry for a rule holds; `None` switches it off.
    pub(crate) overrides: Vec<(&'static str, Option<Severity>)>,
}

impl Policy {
    /// `None` where the rule does not run.
    pub(crate) fn severity(&self, rule: &Rule) -> Option<Severity> {
        if !rule.under_any_profile
            && Family::of(rule).is_some_and(|family| !self.families.contains(&family))
        {
            return None;
        }
        let changed = self.overrides.iter().rev().find(|(id, _)| *id == rule.id());
        changed.map_or(Some(rule.severity()), |&(_, severity)| severity)
    }
}
