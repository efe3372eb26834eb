//! The error for text that is not in a code list.

use std::fmt;

use crate::text::{nearest, quoted};

/// Text that is not in a vocabulary, with the nearest term where there is one.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub struct UnknownTerm {
    text: String,
    what: &'static str,
    suggestion: Option<&'static str>,
}

impl UnknownTerm {
    #[doc(hidden)]
    pub fn new(
        text: &str,
        what: &'static str,
        terms: impl IntoIterator<Item = &'static str>,
    ) -> Self {
        Self { text: quoted(text), what, suggestion: nearest(text.trim(), terms) }
    }

    pub(crate) fn suggesting(text: &str, what: &'static str, term: &'static str) -> Self {
        Self { text: quoted(text), what, suggestion: Some(term) }
    }

    /// The term that the text is probably a slip for.
    pub fn suggestion(&self) -> Option<&'static str> {
        self.suggestion
    }
}

impl fmt::Display for UnknownTerm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} is not {}", self.text, self.what)?;
        self.suggestion.map_or(Ok(()), |term| write!(f, "; did you mean \"{term}\"?"))
    }
}
