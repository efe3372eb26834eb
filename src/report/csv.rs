//! Findings as a spreadsheet.

use std::io::{self, Write};

use dri_core::{Entry, Record};

use crate::table::{cell, io_error};

const HEADERS: [&str; 15] = [
    "file", "index", "id", "title", "standard", "severity", "rule", "field", "line", "column",
    "message", "help", "sheet", "row", "byte",
];

/// Writes one row for each finding. Internal material is withheld, and a cell that begins like a
/// formula gets an apostrophe in front, so that it stays text.
#[derive(Debug)]
pub struct CsvReport<W: Write> {
    csv: csv::Writer<W>,
}

impl<W: Write> CsvReport<W> {
    /// Writes the row of headers.
    ///
    /// # Errors
    /// If writing fails.
    pub fn new(out: W) -> io::Result<Self> {
        let mut csv = csv::Writer::from_writer(out);
        csv.write_record(HEADERS).map_err(io_error)?;
        Ok(Self { csv })
    }

    /// Writes an entry's findings.
    ///
    /// # Errors
    /// If writing fails.
    pub fn add(&mut self, mut entry: Entry) -> io::Result<()> {
        fn shown(value: Option<impl ToString>) -> String {
            value.map(|value| value.to_string()).unwrap_or_default()
        }
        entry.withhold_internal();
        let record = entry.record.as_ref();
        let title = if record.is_some_and(|record| record.internal) {
            Some("(internal, withheld)")
        } else {
            record.and_then(Record::title)
        };
        let about = [
            entry.file().into(),
            shown(entry.index),
            shown(record.and_then(|record| record.id.as_ref())),
            shown(title),
            shown(entry.standard()),
        ];
        for finding in &entry.findings {
            let place = &finding.location;
            let own = [
                finding.severity.to_string(),
                finding.rule.id().into(),
                shown(finding.field),
                shown(place.line),
                shown(place.column),
                finding.message.to_string(),
                finding.help.to_string(),
                shown(place.sheet.as_ref()),
                shown(place.row),
                shown(place.byte),
            ];
            self.csv
                .write_record(about.iter().chain(&own).map(|text| cell(text).into_owned()))
                .map_err(io_error)?;
        }
        Ok(())
    }

    /// Writes what is still buffered.
    ///
    /// # Errors
    /// If writing fails.
    pub fn finish(mut self) -> io::Result<()> {
        self.csv.flush()
    }
}
