//! Spreadsheets as input. Each row becomes the Dublin Core record that would be deposited, so
//! it is mapped and checked as any other.

mod delimited;
mod faults;
mod grid;
mod header;
mod records;
#[cfg(feature = "workbooks")]
mod workbook;

use std::io::{self, Read};

use dri_core::support::{LIMIT, Row, UNREADABLE};
use dri_core::{Finding, Limits};
pub(crate) use faults::RULES;

use self::grid::Line;

pub(crate) fn is_sheet(head: &[u8]) -> bool {
    #[cfg(feature = "workbooks")]
    if workbook::is_workbook(head) {
        return true;
    }
    delimited::delimiter(&delimited::decode(head).0).is_some()
}

type Lines = Box<dyn Iterator<Item = Result<Line, Finding>> + Send>;

fn lines(mut reader: impl Read, limits: Limits) -> io::Result<Lines> {
    let fault = |finding| -> Lines { Box::new(std::iter::once(Err(finding))) };
    let mut bytes = Vec::new();
    match reader
        .by_ref()
        .take((limits.record_bytes as u64).saturating_add(1))
        .read_to_end(&mut bytes)
    {
        Err(error) if error.kind() == io::ErrorKind::InvalidData => {
            return Ok(fault(Finding::new(&UNREADABLE, format!("the file is damaged: {error}"))));
        }
        Err(error) => return Err(error),
        Ok(size) if size > limits.record_bytes => {
            return Ok(fault(Finding::new(
                &LIMIT,
                format!(
                    "the spreadsheet is larger than the limit of {} bytes",
                    limits.record_bytes
                ),
            )));
        }
        _ => {}
    }
    #[cfg(feature = "workbooks")]
    if workbook::is_workbook(&bytes) {
        return Ok(workbook::lines(&bytes, limits)
            .map_or_else(fault, |lines| Box::new(lines.into_iter().map(Ok))));
    }
    Ok(Box::new(delimited::lines(&bytes)))
}

/// The rows, and between them the findings that belong to no row.
pub(crate) fn rows<'r>(
    reader: impl Read + Send + 'r,
    limits: Limits,
) -> impl Iterator<Item = io::Result<Result<Row, Finding>>> + Send + 'r {
    std::iter::once(reader).flat_map(move |reader| {
        let (rows, failure) = match lines(reader, limits) {
            Ok(lines) => (Some(records::rows(lines)), None),
            Err(error) => (None, Some(Err(error))),
        };
        rows.into_iter().flatten().map(Ok).chain(failure)
    })
}
