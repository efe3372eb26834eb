//! Records as a spreadsheet, in the manner of DRI's template. The columns are the elements that
//! the Dublin Core writer gives, so the table reads back as the same records.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap};
use std::io::{self, Write};

use dri_core::support::XML;
use dri_core::{Record, Written, xml};

/// A spreadsheet takes a cell that starts with one of these for a formula.
pub(crate) const FORMULA_STARTS: [char; 6] = ['=', '+', '-', '@', '\t', '\r'];

/// The text behind an apostrophe, if it would otherwise be run as a formula.
pub(crate) fn cell(text: &str) -> Cow<'_, str> {
    if text.trim_start_matches(' ').starts_with(FORMULA_STARTS) {
        format!("'{text}").into()
    } else {
        text.into()
    }
}

/// The cause of a failure, without the wrapping that would hide a closed pipe.
pub(crate) fn io_error(error: csv::Error) -> io::Error {
    match error.into_kind() {
        csv::ErrorKind::Io(error) => error,
        other => io::Error::other(format!("{other:?}")),
    }
}

/// The element's place in the list of all, its header, and which of its kind it is.
type Column = (usize, String, usize);

/// Rows are held until the end, because the header needs a column for the most that any has.
#[derive(Debug, Default)]
pub(crate) struct Table {
    columns: BTreeMap<Column, usize>,
    rows: Vec<(String, Vec<(usize, String)>)>,
}

impl Table {
    /// Adds a record that has been written as Qualified Dublin Core.
    pub(crate) fn push(&mut self, file_name: &str, qdc: &str) {
        let Ok(document) = xml::Document::parse(qdc) else { return };
        let mut counts = HashMap::new();
        let mut cells = Vec::new();
        for element in document.root().children() {
            let name = element.qualified_name();
            let header = element
                .attribute_in(XML, "lang")
                .map_or_else(|| name.into(), |lang| format!("{name}@{lang}"));
            let count = counts.entry(header.clone()).or_insert(0);
            *count += 1;
            let (order, next) = (
                dri_qdc::element_names().position(|known| known == name).unwrap_or(0),
                self.columns.len(),
            );
            cells.push((
                *self.columns.entry((order, header, *count)).or_insert(next),
                element.raw_text().into(),
            ));
        }
        self.rows.push((file_name.into(), cells));
    }

    pub(crate) fn finish(self, out: impl Write) -> io::Result<()> {
        let mut csv = csv::Writer::from_writer(out);
        let headers = self.columns.keys().map(|(_, header, count)| {
            if *count == 1 { header.clone() } else { format!("{header} {count}") }
        });
        csv.write_record(["Filename".to_owned()].into_iter().chain(headers)).map_err(io_error)?;
        for (file_name, cells) in &self.rows {
            let mut by_column = vec![""; self.columns.len()];
            cells.iter().for_each(|(column, text)| by_column[*column] = text);
            let texts = [file_name.as_str()]
                .into_iter()
                .chain(self.columns.values().map(|&column| by_column[column]));
            csv.write_record(texts.map(|text| cell(text).into_owned())).map_err(io_error)?;
        }
        csv.flush()
    }
}

/// One record as a header and a row.
pub(crate) fn write(record: &Record) -> Written {
    let mut written = dri_qdc::write(record);
    let (mut table, mut bytes) = (Table::default(), Vec::new());
    table
        .push(&record.id.as_deref().map(crate::file_name::safe).unwrap_or_default(), &written.text);
    if !written.text.is_empty() && table.finish(&mut bytes).is_ok() {
        written.text = String::from_utf8_lossy(&bytes).into();
    }
    written
}
