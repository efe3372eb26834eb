//! Writing records in other formats.

use dri_metadata::report::{CsvReport, HtmlReport};
use dri_metadata::{Batch, Field, Format, Reader};

use crate::common::*;

pub const DEPOSIT_FORMATS: [Format; 3] = [Format::Qdc, Format::Mods, Format::Marcxml];

fn converted(format: Format, name: &str, text: &str) -> String {
    let (files, mut out) = (folder(&[(name, text)]), Vec::new());
    Batch::new(Reader::new()).path(files.path()).convert(format, &mut out, drop).unwrap();
    String::from_utf8(out).unwrap()
}

#[test]
fn every_sample_converts_to_what_dri_takes() {
    for source in SAMPLES.into_iter().chain([SHEET]).flat_map(records) {
        for format in DEPOSIT_FORMATS {
            let text = format.write(&source).text;
            assert_eq!(errors("dri,dri-ingest", &text), [""; 0], "{text}");
            assert_eq!(
                (record(&text).kind == dri_metadata::Kind::Object),
                source.kind == dri_metadata::Kind::Object
            );
            assert_eq!(record(text).id, source.id);
        }
    }
}

#[test]
fn a_date_keeps_its_wording_and_becomes_searchable() {
    for format in DEPOSIT_FORMATS {
        let text = format.write(&record(QDC)).text;
        let found = labels(findings("dri,dri-ingest", &text));
        assert!(
            text.contains("circa 1935") && !found.iter().any(|label| label.ends_with(":date")),
            "{text}"
        );
    }
}

#[test]
fn a_unit_carries_its_parent_and_what_it_inherits() {
    for format in DEPOSIT_FORMATS {
        let item = record(format.write(&records(EAD)[2]).text);
        assert_eq!(item.values(Field::Creator), ["Sample Harbour Commissioners"]);
        assert!(json(&[item])[0]["relations"].to_string().contains("CHB/1"));
    }
}

#[test]
fn null_is_put_back() {
    let source = record(QDC.with("Sample Harbour Commissioners", "null"));
    assert!(Format::Qdc.write(&source).text.contains("<dc:creator>null<"));
}

#[test]
fn a_record_without_an_identifier_gets_its_files_name() {
    assert!(
        converted(Format::Qdc, "boats.xml", &QDC.without("dc:identifier"))
            .contains("<dc:identifier>boats<")
    );
}

#[test]
fn json_and_csv_read_back() {
    assert_eq!(json(&records(converted(Format::Json, "a.xml", EAD))), json(&records(EAD)));
    let titles: Vec<_> = records(converted(Format::Csv, "a.xml", EAD))
        .iter()
        .map(|unit| unit.titles[0].value.clone())
        .collect();
    assert_eq!(titles[1..], ["Engineer's office", "Plean na cé nua"]);
}

fn reports(input: &str) -> [String; 2] {
    let (mut csv, mut html) = (Vec::new(), Vec::new());
    let (mut table, mut page) = (CsvReport::new(&mut csv).unwrap(), HtmlReport::new());
    for entry in read(&Reader::new(), input) {
        table.add(entry.clone()).unwrap();
        page.add(entry);
    }
    table.finish().unwrap();
    page.write(&mut html).unwrap();
    [csv, html].map(|bytes| String::from_utf8(bytes).unwrap())
}

#[test]
fn internal_material_reaches_only_json() {
    let input = EAD
        .with("<c02 ", "<c02 audience='internal' ")
        .with("Plean", "Secret")
        .with("a few", "<emph>a</emph> <persname audience='internal'>Secret</persname>");
    assert!(converted(Format::Json, "a.xml", &input).contains("Secret"));
    let written = [Format::Qdc, Format::OaiDc, Format::Mods, Format::Marcxml, Format::Csv]
        .map(|format| converted(format, "a.xml", &input));
    for text in written.into_iter().chain(reports(&input)) {
        assert!(text.contains("Engineer") && !text.contains("Secret"), "{text}");
    }
}

#[test]
fn a_cell_that_begins_like_a_formula_stays_text() {
    let input = QDC.with("Báid mhóra ag an gcé", "=1+1");
    let [report, _] = reports(&input);
    for text in [report, converted(Format::Csv, "a.xml", &input)] {
        assert!(text.contains("'=1+1") && !text.contains(",=1+1"), "{text}");
    }
}
