//! The declaration of a rule.

crate::code_list! {
    /// How much a finding matters, from least to most.
    Severity, "a severity" {
        /// Worth knowing.
        Info = "info",
        /// The record goes in, but is poorer or harder to find.
        Warning = "warning",
        /// The record does not comply.
        Error = "error",
    }
}
stored_as_text!(Severity);

/// Something that metadata must or should do. Rules are statics, and equal when their ids are.
///
/// ```
/// use dri_core::{Rule, Severity};
///
/// static IRISH_TITLE: Rule = Rule::new("house/irish-title", Severity::Warning, "A title is in Irish.")
///     .with_help("add a title with xml:lang=\"ga\"");
/// assert_eq!(IRISH_TITLE.family(), "house");
/// ```
#[derive(Debug)]
pub struct Rule {
    id: &'static str,
    severity: Severity,
    asks: &'static str,
    source: &'static str,
    help: &'static str,
    pub(super) covers: &'static [&'static str],
    pub(super) under_any_profile: bool,
}

impl Rule {
    /// A rule with an id of the form `family/name`, and one sentence on what it asks.
    pub const fn new(id: &'static str, severity: Severity, asks: &'static str) -> Self {
        Self { id, severity, asks, source: "", help: "", covers: &[], under_any_profile: false }
    }

    /// Sets the document and section that the rule comes from.
    pub const fn with_source(self, source: &'static str) -> Self {
        Self { source, ..self }
    }

    /// Sets how to mend a record, for findings that have no help of their own.
    pub const fn with_help(self, help: &'static str) -> Self {
        Self { help, ..self }
    }

    /// Names the rules of other profiles that find the same fault, so that it is reported once.
    #[doc(hidden)]
    pub const fn covers(self, covers: &'static [&'static str]) -> Self {
        Self { covers, ..self }
    }

    /// Runs the rule whether or not the profile has its family.
    #[doc(hidden)]
    pub const fn under_any_profile(self) -> Self {
        Self { under_any_profile: true, ..self }
    }

    /// The id, such as `dri/missing`.
    pub fn id(&self) -> &'static str {
        self.id
    }

    /// The part of the id before the slash.
    pub fn family(&self) -> &'static str {
        self.id.split('/').next().unwrap_or_default()
    }

    /// The severity, unless a profile changes it.
    pub fn severity(&self) -> Severity {
        self.severity
    }

    /// What the rule asks.
    pub fn asks(&self) -> &'static str {
        self.asks
    }

    /// The document and section that the rule comes from.
    pub fn source(&self) -> &'static str {
        self.source
    }

    /// How to mend a record, in general.
    pub fn help(&self) -> &'static str {
        self.help
    }
}

impl PartialEq for Rule {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Eq for Rule {}

impl serde::Serialize for Rule {
    /// As its id.
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.id)
    }
}
