//! Spreadsheets as input.

use dri_metadata::Field;
use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Workbook};

use crate::common::*;

pub enum Cell {
    Text(&'static str),
    Number(f64),
    Date(&'static str),
    Failed,
}

pub fn workbook(rows: &[Vec<Cell>]) -> Vec<u8> {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet().set_name("Photos").unwrap();
    let as_date = Format::new().set_num_format("dd/mm/yyyy");
    for (row, cells) in (0..).zip(rows) {
        for (column, cell) in (0..).zip(cells) {
            match *cell {
                Cell::Text(text) => sheet.write(row, column, text),
                Cell::Number(number) => sheet.write(row, column, number),
                Cell::Date(day) => sheet.write_with_format(
                    row,
                    column,
                    ExcelDateTime::parse_from_str(day).unwrap(),
                    &as_date,
                ),
                Cell::Failed => {
                    sheet.write(row, column, Formula::new("=1/0").set_result("#DIV/0!"))
                }
            }
            .unwrap();
        }
    }
    book.save_to_buffer().unwrap()
}

#[test]
fn each_row_is_a_record_and_numbered_columns_repeat_a_field() {
    let rows = records(SHEET);
    assert_eq!(rows.len(), 2);
    assert_eq!(rows[0].values(Field::Subject), ["Slipways", "Currachs"]);
    assert_eq!(rows[0].values(Field::Description), ["The slip at low water, with a currach."]);
}

#[test]
fn the_way_of_saving_makes_no_difference() {
    let plain = SHEET.with("water, with", "water with");
    let saved = [
        format!("\u{feff}{plain}").into_bytes(),
        plain.replace(',', ";").into_bytes(),
        plain.replace(',', "\t").into_bytes(),
        plain.replace('\n', "\r\n,,,\r\n").into_bytes(),
        format!("Harbour photographs,,\n\n{plain}").into_bytes(),
        plain.with("dc:title", "TITLE").into_bytes(),
        encoding_rs::WINDOWS_1252.encode(&plain).0.into_owned(),
    ];
    for bytes in saved {
        assert_eq!(json(&records(bytes)), json(&records(&plain)));
    }
}

#[test]
fn date_cells_and_numbers_read_as_they_are_shown() {
    let headers = ["Title", "dcterms:created", "dcterms:issued", "marcrel:pht"].map(Cell::Text);
    let row = vec![
        Cell::Text("Slip"),
        Cell::Date("1936-08-02"),
        Cell::Number(1916.0),
        Cell::Text("Sample Studio"),
    ];
    let read = record(workbook(&[headers.into(), row]));
    assert_eq!(read.values(Field::Date), ["1936-08-02", "1916"]);
    assert_eq!(read.contributors[0].roles[0].as_str(), "pht");
}

#[test]
fn a_finding_names_the_sheet_row_and_column() {
    let rows = [["Title", "Date"], ["Slip", "1935-02-30"]].map(|row| row.map(Cell::Text).into());
    let found = findings("dri", workbook(&rows));
    let date = found.iter().find(|finding| finding.rule.id() == "dri/date-does-not-exist").unwrap();
    assert_eq!(date.location.to_string(), "sheet \"Photos\", row 2, column B");
}

#[test]
fn an_unknown_column_gets_the_nearest_name() {
    let found = findings("", SHEET.with("dc:subject", "dc:subjcet"));
    assert!(found[0].help.contains("dc:subject"), "{found:?}");
}

#[test]
fn markup_in_a_cell_is_text() {
    assert_eq!(title(SHEET.with("An fánán", "Salt & <b>coal</b>")), "Salt & <b>coal</b>");
}

#[test]
fn an_open_document_spreadsheet_reads_like_the_others() {
    let text = |words| {
        format!(
            "<table:table-cell office:value-type='string'><text:p>{words}</text:p></table:table-cell>"
        )
    };
    let date = "<table:table-cell office:value-type='date' office:date-value='1936-08-02'/>";
    let rows = [text("Title") + &text("Date"), text("Cé") + date];
    let rows = rows.map(|cells| format!("<table:table-row>{cells}</table:table-row>")).concat();
    let parts = [
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet".into()),
        ("META-INF/manifest.xml", "<manifest:manifest/>".into()),
        ("content.xml", format!("<table:table table:name='Photos'>{rows}</table:table>")),
    ];
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, content) in parts {
        let options = zip::write::SimpleFileOptions::default();
        archive
            .start_file(name, options.compression_method(zip::CompressionMethod::Stored))
            .unwrap();
        std::io::Write::write_all(&mut archive, content.as_bytes()).unwrap();
    }
    let read = record(archive.finish().unwrap().into_inner());
    assert_eq!((read.title(), ranges(&read)), (Some("Cé"), vec!["1936-08-02".into()]));
}
