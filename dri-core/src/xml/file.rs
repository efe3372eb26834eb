//! What a record needs to know of the file around it.

use super::doctype::{Doctype, Entity};
use crate::limits::Limits;

/// What stands around a record in its file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub enum Container {
    /// The record is the root element.
    None,
    /// The root is the standard's own collection element.
    Collection { first: bool, after_comment: bool },
    /// Anything else.
    Wrapper,
}

/// The prolog and root element of a file, shared by its records.
#[derive(Debug, Default)]
#[doc(hidden)]
pub struct FileContext {
    /// The encoding that the file claims, where that is not UTF-8.
    pub other_encoding: Option<&'static str>,
    pub standalone: bool,
    pub limits: Limits,
    pub(super) doctype: Option<Doctype>,
    pub(super) root_name: String,
    pub(super) root_attributes: Vec<(String, String)>,
}

#[doc(hidden)]
impl FileContext {
    pub fn root_name(&self) -> &str {
        &self.root_name
    }

    /// The prefixes that the root binds to a namespace; the default one is empty.
    pub fn root_prefixes<'a>(&'a self, namespace: &'a str) -> impl Iterator<Item = &'a str> {
        let bound = self.root_attributes.iter().filter(move |(_, value)| value == namespace);
        bound
            .filter_map(|(name, _)| name.strip_prefix("xmlns"))
            .map(|prefix| prefix.trim_start_matches(':'))
    }

    pub fn doctype_name(&self) -> Option<&str> {
        self.doctype.as_ref().map(|doctype| doctype.name.as_str())
    }

    pub fn has_internal_subset(&self) -> bool {
        self.doctype.as_ref().is_some_and(|doctype| doctype.has_internal_subset)
    }

    /// The address that an external entity names. It is never opened.
    pub fn entity_address(&self, name: &str) -> Option<&str> {
        match self.doctype.as_ref()?.entities.get(name)? {
            Entity::External(address) => Some(address),
            Entity::Internal(_) => None,
        }
    }
}
