//! From the lines of a sheet to Dublin Core records.

use std::collections::{BTreeMap, HashSet};
use std::sync::Arc;

use dri_core::support::{Row, faults, quoted};
use dri_core::{Field, Finding, Standard, Written};

use super::faults::{CELL, CHANGED, NO_HEADER, ROW, UNKNOWN_COLUMN};
use super::grid::{Cell, CellKind, Line};
use super::header::{Column, column, nearest_name, score};
use crate::table::FORMULA_STARTS;

type Found = Vec<Result<Row, Finding>>;

/// What is known of the sheet being read.
#[derive(Default)]
struct Sheet {
    name: Option<Arc<str>>,
    header: Option<Line>,
    columns: BTreeMap<usize, Column>,
    /// The first row above the headers.
    title: Option<Line>,
    /// The columns without a header that have been reported.
    reported: HashSet<usize>,
    has_records: bool,
}

pub(super) fn rows(
    lines: impl Iterator<Item = Result<Line, Finding>>,
) -> impl Iterator<Item = Result<Row, Finding>> {
    let mut sheet = Sheet::default();
    lines.map(Some).chain([None]).flat_map(move |line| match line {
        Some(Err(finding)) => vec![Err(finding)],
        Some(Ok(line)) if line.sheet == sheet.name => sheet.line(line),
        Some(Ok(line)) => {
            let mut found = std::mem::replace(
                &mut sheet,
                Sheet { name: line.sheet.clone(), ..Sheet::default() },
            )
            .end();
            found.extend(sheet.line(line));
            found
        }
        None => std::mem::take(&mut sheet).end(),
    })
}

impl Sheet {
    fn end(self) -> Found {
        let unread = self.title.filter(|_| self.header.is_none());
        unread
            .map(|line| {
                Err(line.finding(
                    &NO_HEADER,
                    None,
                    "this sheet has no row of headers, and is not read".into(),
                ))
            })
            .into_iter()
            .collect()
    }

    fn line(&mut self, line: Line) -> Found {
        let Some(header) = &self.header else {
            if score(&line) > 0 {
                return self.take_header(line);
            } else if !line.cells.is_empty() {
                self.title.get_or_insert(line);
            }
            return Vec::new();
        };
        // Exports repeat their headers on each page, and templates put element names under labels.
        let is_header = score(&line) * 4 >= line.cells.len() * 3 && score(&line) >= 2;
        if line.cells.is_empty()
            || line
                .cells
                .iter()
                .map(|cell| &cell.text)
                .eq(header.cells.iter().map(|cell| &cell.text))
        {
            return Vec::new();
        } else if is_header
            && (!self.has_records || score(&line) == line.cells.len())
            && line.cells.iter().any(|cell| cell.text.contains(':'))
        {
            return self.take_header(line);
        }
        self.has_records = true;
        self.record(&line)
    }

    fn take_header(&mut self, line: Line) -> Found {
        self.columns =
            line.cells.iter().filter_map(|cell| Some((cell.column, column(&cell.text)?))).collect();
        let unknown =
            line.cells.iter().filter(|cell| !self.columns.contains_key(&cell.column)).map(|cell| {
                let mut finding = line.finding(
                    &UNKNOWN_COLUMN,
                    Some(cell),
                    format!("the column {} names no element, and is not read", quoted(&cell.text)),
                );
                if let Some(near) = nearest_name(&cell.text) {
                    finding.advise(format!("did you mean {near}?"));
                }
                Err(finding)
            });
        let found = unknown.collect();
        self.reported = line.cells.iter().map(|cell| cell.column).collect();
        self.header = Some(line);
        found
    }

    fn record(&mut self, line: &Line) -> Found {
        let mut xml = dri_qdc::start_document();
        // The declaration and the root element have a line each.
        let mut row = Row {
            standard: Standard::Qdc,
            xml: String::new(),
            cells: vec![line.location(None); 2],
            file_name: None,
            findings: Vec::new(),
        };
        let mut found = Vec::new();
        let last = self
            .header
            .as_ref()
            .and_then(|header| header.cells.last())
            .map_or(0, |cell| cell.column);
        if line.open_quote {
            row.findings.push(line.finding(&ROW, None, "a quotation mark in this row is never closed, so the lines after it are read as part of it".into()));
        }
        for cell in &line.cells {
            let text = cell
                .text
                .strip_prefix('\'')
                .filter(|rest| rest.starts_with(FORMULA_STARTS))
                .unwrap_or(&cell.text);
            match self.columns.get(&cell.column) {
                Some(_) if cell.kind == CellKind::Error => row.findings.push(line.finding(
                    &CELL,
                    Some(cell),
                    format!("the cell holds the error {text}"),
                )),
                Some(column) => {
                    row.findings.extend(check_cell(line, cell, column));
                    match column {
                        Column::FileName => _ = row.file_name.get_or_insert_with(|| text.into()),
                        Column::Element(name, lang) => {
                            xml.leaf(
                                name,
                                &[("xml:lang", lang.as_deref())],
                                &text.replace(['\u{b}', '\u{c}'], "\n"),
                            );
                            row.cells.push(line.location(Some(cell)));
                        }
                    }
                }
                // In CSV that means a separator inside a cell, which shifts the cells after it.
                None if cell.column > last && line.sheet.is_none() => {
                    row.findings.push(line.finding(
                        &ROW,
                        Some(cell),
                        format!(
                            "{} stands beyond the last header, so the row's cells may have shifted",
                            quoted(text)
                        ),
                    ));
                    break;
                }
                None if self.reported.insert(cell.column) => found.push(Err(line.finding(
                    &UNKNOWN_COLUMN,
                    Some(cell),
                    "this column has values but no header, and is not read".into(),
                ))),
                None => {}
            }
        }
        row.xml = xml.finish(&mut Written::default());
        found.push(Ok(row));
        found
    }
}

fn check_cell(line: &Line, cell: &Cell, column: &Column) -> Option<Finding> {
    if let Some(control) = cell.text.chars().find(|&c| {
        (c < ' ' && !"\t\n\u{b}\u{c}".contains(c)) || matches!(c, '\u{fffe}' | '\u{ffff}')
    }) {
        return Some(line.finding(
            &faults::CHARACTER,
            Some(cell),
            format!(
                "the character U+{:04X} is not allowed in XML, and is left out",
                u32::from(control)
            ),
        ));
    }
    // In CSV the damage shows only as "2-Jan" or "9.78E+12".
    let is_day_and_month = |(day, month): (&str, &str)| {
        day.len() <= 2
            && month.len() == 3
            && day.parse::<u8>().is_ok()
            && format!("1 {month} 2000").parse::<dri_core::value::DateRange>().is_ok()
    };
    let is_changed = || {
        cell.kind == CellKind::Date
            || cell.text.split_once('-').is_some_and(is_day_and_month)
            || (cell.text.contains("E+") && cell.text.replace(',', ".").parse::<f64>().is_ok())
    };
    (matches!(
        column,
        Column::FileName | Column::Element("dc:identifier" | "dcterms:identifier", _)
    ) && is_changed())
    .then(|| {
        let mut finding = line.finding(
            &CHANGED,
            Some(cell),
            format!("{} looks like a value that the spreadsheet has changed", quoted(&cell.text)),
        );
        finding.about(Field::Identifier);
        finding
    })
}
