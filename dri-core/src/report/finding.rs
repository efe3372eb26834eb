//! One thing that a check found, and where.

use std::borrow::Cow;
use std::fmt;

use serde::Serialize;

use super::excerpt::Excerpt;
use super::rule::{Rule, Severity};
use crate::origin::Origin;
use crate::record::Field;

/// Where a finding stands in the file as it was saved. Lines, columns and rows count from 1.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Location {
    /// The line, or in a workbook the row. Binary MARC has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub line: Option<u64>,
    /// The character in the line, or the column of a spreadsheet.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub column: Option<u64>,
    /// The sheet of a workbook.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sheet: Option<String>,
    /// The row of a spreadsheet. In CSV it differs from the line once a cell has a line break.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub row: Option<u64>,
    /// The offset in binary MARC, from 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub byte: Option<u64>,
}

impl fmt::Display for Location {
    /// `24:7`, `byte 1200` or `sheet "Photos", row 3, column C`.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(sheet) = &self.sheet {
            write!(f, "sheet \"{sheet}\"{}", if self.row.is_some() { ", " } else { "" })?;
        }
        match (self.row, self.line, self.column, self.byte) {
            (Some(row), _, Some(column), _) => {
                write!(f, "row {row}, column {}", column_letters(column))
            }
            (Some(row), ..) => write!(f, "row {row}"),
            (_, Some(line), column, _) => write!(f, "{line}:{}", column.unwrap_or(1)),
            (.., byte) => byte.map_or(Ok(()), |byte| write!(f, "byte {byte}")),
        }
    }
}

fn column_letters(column: u64) -> String {
    let Some(index) = column.checked_sub(1) else { return String::new() };
    column_letters(index / 26) + &char::from(b'A' + (index % 26) as u8).to_string()
}

/// A place where metadata misses a rule, and what to do about it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Finding {
    /// The rule that is missed.
    pub rule: &'static Rule,
    /// How much it matters under the profile in use.
    pub severity: Severity,
    /// The field concerned.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub field: Option<Field>,
    /// What is wrong.
    pub message: Cow<'static, str>,
    /// What to change.
    pub help: Cow<'static, str>,
    /// Where it stands.
    #[serde(flatten)]
    pub location: Location,
    #[serde(skip)]
    pub(crate) origin: Origin,
    /// Set for findings made before the record was parsed, which have no origin.
    #[serde(skip)]
    pub(crate) excerpt: Option<Box<Excerpt>>,
}

impl Finding {
    #[doc(hidden)]
    pub fn new(rule: &'static Rule, message: impl Into<Cow<'static, str>>) -> Self {
        Self {
            rule,
            severity: rule.severity(),
            field: None,
            message: message.into(),
            help: rule.help().into(),
            location: Location::default(),
            origin: Origin::default(),
            excerpt: None,
        }
    }

    /// Sets the field concerned.
    pub fn about(&mut self, field: Field) -> &mut Self {
        self.field = Some(field);
        self
    }

    /// Replaces the rule's general help with help for this case.
    pub fn advise(&mut self, help: impl Into<Cow<'static, str>>) -> &mut Self {
        self.help = help.into();
        self
    }

    /// Whether the finding keeps its record from complying.
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    pub(crate) fn is_located(&self) -> bool {
        let Location { line, row, byte, sheet, .. } = &self.location;
        line.or(*row).or(*byte).is_some() || sheet.is_some()
    }
}

impl fmt::Display for Finding {
    /// `error[dri/missing]: …`, without the place or the help.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}[{}]: {}", self.severity, self.rule.id(), self.message)
    }
}
