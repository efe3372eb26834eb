//! The settings that reading runs under.

use std::fmt;
use std::sync::Arc;

use super::erased::{AnyStandard, Erased};
use super::standard::MetadataStandard;
use crate::limits::Limits;
use crate::profile::Profile;
use crate::report::{Findings, Rule};

#[derive(Clone, Default)]
#[doc(hidden)]
pub struct Pipeline {
    pub(super) standards: Vec<Arc<dyn AnyStandard>>,
    pub profile: Profile,
    pub limits: Limits,
}

#[doc(hidden)]
impl Pipeline {
    /// Adds a standard, which is asked before those added earlier.
    pub fn add(&mut self, standard: impl MetadataStandard) {
        self.standards.insert(0, Arc::new(Erased(standard)));
    }

    pub fn rules(&self) -> impl Iterator<Item = &'static Rule> {
        self.standards.iter().flat_map(|standard| standard.rules())
    }

    pub fn findings(&self) -> Findings {
        self.profile.findings_within(&self.limits)
    }

    /// Whether a file that starts so is XML, or in another form that a standard splits.
    pub fn claims(&self, head: &[u8]) -> bool {
        let text = crate::xml::decode::preview(head);
        text.trim_start().starts_with('<')
            || self.standards.iter().any(|standard| standard.framing(head, &text).is_some())
    }
}

impl fmt::Debug for Pipeline {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let standards: Vec<_> = self.standards.iter().map(|standard| standard.standard()).collect();
        f.debug_struct("Pipeline")
            .field("standards", &standards)
            .field("profile", &self.profile)
            .field("limits", &self.limits)
            .finish()
    }
}
