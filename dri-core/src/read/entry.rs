//! One record with its findings, or a file's own findings.

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::parsed::Parsed;
use crate::record::{Record, Standard};
use crate::report::{Excerpt, Finding, Findings};
use crate::xml::faults::{HARVEST_ERROR, LIMIT, MALFORMED, NO_RECORDS, SKIPPED, UNREADABLE};

/// One record with its findings, or the findings of a file as a whole.
///
/// It serialises as a line of `dri check --format json`. An entry keeps its source in memory,
/// so in a long run keep the record or the findings, not the entry.
#[derive(Clone)]
#[non_exhaustive]
pub struct Entry {
    /// The record's position in its file, from 0. `None` for the file's own findings, which
    /// come last and only if there are any.
    pub index: Option<usize>,
    /// The record, unless it was too damaged to read or this entry is the file's own.
    pub record: Option<Record>,
    /// What the profile found, gravest first.
    pub findings: Vec<Finding>,
    pub(super) file: Arc<str>,
    pub(super) parsed: Option<Arc<Parsed>>,
    pub(super) alone: bool,
}

impl Entry {
    /// The path that the entry was read from, or `-` where there was none.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// The standard of the record, which is known even where it could not be read.
    pub fn standard(&self) -> Option<Standard> {
        self.record
            .as_ref()
            .map(|record| record.standard.clone())
            .or_else(|| Some(self.parsed.as_ref()?.standard.standard()))
    }

    /// Whether no finding is an error.
    pub fn is_compliant(&self) -> bool {
        !self.findings.iter().any(Finding::is_error)
    }

    /// Whether something in the input did not come through as a record.
    pub fn is_incomplete(&self) -> bool {
        let losses = [&MALFORMED, &LIMIT, &NO_RECORDS, &UNREADABLE, &SKIPPED, &HARVEST_ERROR];
        match (self.index, &self.record) {
            (Some(_), None) => true,
            (index, _) => self.findings.iter().any(|finding| {
                losses.contains(&finding.rule)
                    || (index.is_none() && finding.rule == &crate::schema_faults::ELEMENT)
            }),
        }
    }

    /// The standard's typed view of what was parsed, for what the record does not carry. `D` is
    /// its [`MetadataStandard::Document`](crate::MetadataStandard::Document).
    pub fn document<D: 'static>(&self) -> Option<&D> {
        self.parsed.as_ref()?.document.as_deref()?.downcast_ref()
    }

    /// The source at one of this entry's findings. There is none for binary input and
    /// spreadsheets, nor where it would show internal material.
    pub fn excerpt(&self, finding: &Finding) -> Option<Excerpt> {
        match (&finding.excerpt, &self.parsed) {
            (Some(_), Some(parsed)) if !parsed.internal_spans().is_empty() => None,
            (Some(excerpt), _) => Some(Excerpt::clone(excerpt)),
            (None, parsed) => {
                let (excerpt, shown) = parsed.as_ref()?.excerpt(finding)?;
                (!parsed.as_ref()?.is_internal(shown)).then_some(excerpt)
            }
        }
    }

    /// Removes what is marked internal from the record and from the findings' words, for output
    /// that others may see. Returns whether there was any.
    pub fn withhold_internal(&mut self) -> bool {
        let Some(record) = &mut self.record else { return false };
        let removed = record.remove_internal_values() > 0;
        for finding in &mut self.findings {
            let inside = |parsed: &Arc<Parsed>| {
                let at = |(excerpt, shown): (Excerpt, std::ops::Range<usize>)| {
                    shown.start + excerpt.span.start
                };
                !parsed.internal_spans().is_empty()
                    && parsed
                        .excerpt(finding)
                        .map(at)
                        .is_some_and(|at| parsed.is_internal(at..at + 1))
            };
            if !record.internal && !self.parsed.as_ref().is_some_and(inside) {
                continue;
            }
            // Only words made at run time can quote the source.
            if matches!(finding.message, Cow::Owned(_))
                && !finding.message.starts_with("this internal record")
            {
                finding.message = format!(
                    "internal material, which is withheld, misses this rule: {}",
                    finding.rule.asks()
                )
                .into();
            }
            if matches!(finding.help, Cow::Owned(_)) {
                finding.help = finding.rule.help().into();
            }
        }
        if record.internal {
            let mut blank = Record::new(record.standard.clone());
            (blank.kind, blank.level, blank.internal) = (record.kind, record.level, true);
            *record = blank;
        }
        removed || record.internal
    }

    /// The name that the source gives the record's own file: a spreadsheet's cell, or the name
    /// of a file that holds nothing else.
    #[doc(hidden)]
    pub fn own_file_name(&self) -> Option<&str> {
        let named = self.parsed.as_ref().and_then(|parsed| parsed.file_name.as_deref());
        named.or_else(|| {
            std::path::Path::new(self.file())
                .file_name()?
                .to_str()
                .filter(|&name| self.alone && name != "-")
        })
    }

    /// Adds the findings of a check that needs more than this record.
    #[doc(hidden)]
    pub fn amend(&mut self, findings: Findings) {
        let mut added =
            findings.finish(self.record.as_ref().map(|record| record.origin).unwrap_or_default());
        if let Some(parsed) = &self.parsed {
            parsed.locate(&mut added);
        }
        if self.findings.is_empty() {
            self.findings = added
        } else {
            self.findings.append(&mut added)
        }
        self.findings.sort_by_key(|finding| std::cmp::Reverse(finding.severity));
    }

    /// An entry for a file's own findings.
    #[doc(hidden)]
    pub fn of_file(file: impl Into<Arc<str>>, findings: Findings) -> Self {
        let mut entry = Self {
            index: None,
            record: None,
            findings: Vec::new(),
            file: file.into(),
            parsed: None,
            alone: false,
        };
        entry.amend(findings);
        entry
    }
}

impl Serialize for Entry {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut line = serializer.serialize_struct("Entry", 7)?;
        line.serialize_field("file", self.file())?;
        line.serialize_field("index", &self.index)?;
        let record = self.record.as_ref();
        let standard = self.standard();
        let known = [
            ("id", record.and_then(|record| record.id.as_deref())),
            ("title", record.and_then(Record::title)),
            ("standard", standard.as_ref().map(Standard::as_str)),
        ];
        for (key, value) in known {
            match value {
                Some(value) => line.serialize_field(key, value)?,
                None => line.skip_field(key)?,
            }
        }
        line.serialize_field("compliant", &self.is_compliant())?;
        line.serialize_field("findings", &self.findings)?;
        line.end()
    }
}

impl fmt::Debug for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Entry")
            .field("file", &self.file)
            .field("index", &self.index)
            .field("record", &self.record)
            .field("findings", &self.findings)
            .finish()
    }
}
