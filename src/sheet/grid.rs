//! A row of cells, whatever kind of file it came from.

use std::sync::Arc;

use dri_core::{Finding, Location, Rule};

/// What the spreadsheet holds a cell as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(not(feature = "workbooks"), allow(dead_code))]
pub(super) enum CellKind {
    Text,
    Date,
    Error,
}

#[derive(Debug)]
pub(super) struct Cell {
    /// From 0.
    pub(super) column: usize,
    pub(super) text: String,
    pub(super) kind: CellKind,
}

#[derive(Debug, Default)]
pub(super) struct Line {
    pub(super) sheet: Option<Arc<str>>,
    pub(super) row: u64,
    pub(super) line: u64,
    /// Only the cells that are not blank.
    pub(super) cells: Vec<Cell>,
    /// A quotation mark was left open, so the row may have swallowed others.
    pub(super) open_quote: bool,
}

impl Line {
    pub(super) fn push(&mut self, column: usize, text: &str, kind: CellKind) {
        let text = text.trim_matches(|c: char| {
            c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{1a}')
        });
        if !text.is_empty() {
            self.cells.push(Cell {
                column,
                text: text.replace("\r\n", "\n").replace('\r', "\n"),
                kind,
            });
        }
    }

    pub(super) fn location(&self, cell: Option<&Cell>) -> Location {
        let mut location = Location::default();
        (location.sheet, location.row, location.line) =
            (self.sheet.as_deref().map(Into::into), Some(self.row), Some(self.line));
        location.column = cell.map(|cell| cell.column as u64 + 1);
        location
    }

    pub(super) fn finding(
        &self,
        rule: &'static Rule,
        cell: Option<&Cell>,
        message: String,
    ) -> Finding {
        let mut finding = Finding::new(rule, message);
        finding.location = self.location(cell);
        finding
    }
}
