//! Excel and OpenDocument workbooks.

use std::io::{self, Cursor, Read};
use std::sync::Arc;

use calamine::{Data, ExcelDateTime, Reader, Sheets};
use dri_core::support::{LIMIT, UNREADABLE};
use dri_core::{Finding, Limits};

use super::grid::{CellKind, Line};

pub(super) fn is_workbook(head: &[u8]) -> bool {
    let mentions =
        |name: &[u8]| head.windows(name.len()).take(32 * 1024).any(|window| window == name);
    head.starts_with(b"PK\x03\x04") && (mentions(b"xl/") || mentions(b"opendocument.spreadsheet"))
}

fn unreadable(error: impl std::fmt::Display) -> Finding {
    Finding::new(&UNREADABLE, format!("the workbook cannot be read: {error}"))
}

/// The sizes that a zip file states can lie, so its parts are unpacked and counted.
fn check_size(bytes: &[u8], limits: Limits) -> Result<(), Finding> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    let mut left = (limits.record_bytes as u64).saturating_add(1);
    for index in 0..archive.len() {
        left -=
            io::copy(&mut archive.by_index(index).map_err(unreadable)?.take(left), &mut io::sink())
                .map_err(unreadable)?;
        if left == 0 {
            return Err(Finding::new(
                &LIMIT,
                format!(
                    "unzipped, the workbook is larger than the limit of {} bytes",
                    limits.record_bytes
                ),
            ));
        }
    }
    Ok(())
}

fn date_text(date: &ExcelDateTime) -> String {
    let (year, month, day, hour, minute, second, _) = date.to_ymd_hms_milli();
    let seconds = (date.as_f64() * 86_400.0).round() as i64;
    match (hour, minute, second) {
        _ if date.is_duration() || date.as_f64() < 1.0 => {
            format!("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)
        }
        (0, 0, 0) => format!("{year:04}-{month:02}-{day:02}"),
        _ => format!("{year:04}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}"),
    }
}

fn text_of(data: &Data) -> (String, CellKind) {
    match data {
        Data::DateTime(date) => (date_text(date), CellKind::Date),
        Data::DateTimeIso(date) => (date.trim_end_matches("T00:00:00").into(), CellKind::Date),
        Data::Error(error) => (error.to_string(), CellKind::Error),
        // A spreadsheet shows fifteen digits, and so hides the noise of binary fractions.
        Data::Float(number) => {
            (format!("{number:.14e}").parse::<f64>().unwrap_or(*number).to_string(), CellKind::Text)
        }
        other => (other.to_string(), CellKind::Text),
    }
}

struct Collector {
    lines: Vec<Line>,
    /// Shared strings and repeated cells can make far more text than the file holds.
    room: usize,
}

impl Collector {
    fn push(
        &mut self,
        sheet: &Arc<str>,
        (row, column): (u32, u32),
        data: &Data,
    ) -> Result<(), Finding> {
        let (text, kind) = text_of(data);
        let row = u64::from(row) + 1;
        if text.is_empty() {
            return Ok(());
        }
        self.room = self.room.checked_sub(text.len() + 32).ok_or_else(|| {
            Finding::new(
                &LIMIT,
                "the text in the workbook's cells is larger than the limit on a record's size",
            )
        })?;
        if !self
            .lines
            .last()
            .is_some_and(|line| line.row == row && line.sheet.as_ref() == Some(sheet))
        {
            self.lines.push(Line {
                sheet: Some(Arc::clone(sheet)),
                row,
                line: row,
                ..Line::default()
            });
        }
        self.lines.last_mut().into_iter().for_each(|line| line.push(column as usize, &text, kind));
        Ok(())
    }
}

fn read(bytes: &[u8], limits: Limits) -> Result<Vec<Line>, Finding> {
    let mut workbook =
        calamine::open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(unreadable)?;
    let mut collector = Collector { lines: Vec::new(), room: limits.record_bytes };
    let worksheets = workbook
        .sheets_metadata()
        .iter()
        .filter(|sheet| sheet.typ == calamine::SheetType::WorkSheet);
    for sheet in worksheets.map(|sheet| Arc::from(&*sheet.name)).collect::<Vec<Arc<str>>>() {
        // Cell by cell, because one stray value in a far corner makes a range of billions.
        if let Sheets::Xlsx(xlsx) = &mut workbook {
            let mut cells = xlsx.worksheet_cells_reader(&sheet).map_err(unreadable)?;
            while let Some(cell) = cells.next_cell().map_err(unreadable)? {
                collector.push(&sheet, cell.get_position(), &cell.get_value().clone().into())?;
            }
            continue;
        }
        let range = workbook.worksheet_range(&sheet).map_err(unreadable)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, data) in range.used_cells() {
            collector.push(&sheet, (top + row as u32, left + column as u32), data)?;
        }
    }
    Ok(collector.lines)
}

pub(super) fn lines(bytes: &[u8], limits: Limits) -> Result<Vec<Line>, Finding> {
    check_size(bytes, limits)?;
    // The workbook parser is not this project's, and a bad file must not end the run.
    std::panic::catch_unwind(|| read(bytes, limits))
        .unwrap_or_else(|_| Err(unreadable("it is damaged")))
}
