//! Dates as they are written, and the days that they stand for.

use dri_metadata::value::{DateEncoding, DateError, DateRange};

/// `start/end`, then `~` if approximate, `?` if uncertain and `[` if inferred.
fn shown(range: DateRange) -> String {
    let [start, end] =
        [range.start(), range.end()].map(|day| day.map(|day| day.to_string()).unwrap_or_default());
    let marks =
        [(range.is_approximate(), "~"), (range.is_uncertain(), "?"), (range.is_inferred(), "[")];
    format!("{start}/{end}{}", marks.map(|(set, mark)| if set { mark } else { "" }).concat())
}

#[track_caller]
fn reads(cases: &[(&str, &str)]) {
    let read = cases.iter().map(|&(text, wanted)| (text, wanted, text.parse().map(shown)));
    let wrong: Vec<_> = read.filter(|(_, wanted, got)| got.as_deref() != Ok(wanted)).collect();
    assert!(wrong.is_empty(), "{wrong:?}");
}

fn range(text: &str) -> DateRange {
    text.parse().unwrap()
}

#[test]
fn encoded_forms() {
    reads(&[
        ("1916", "1916-01-01/1916-12-31"),
        ("1916-02", "1916-02-01/1916-02-29"),
        ("19160424", "1916-04-24/1916-04-24"),
        ("1916-04-24T12:00:00+01:00", "1916-04-24/1916-04-24"),
        ("1985-04-12/15", "1985-04-12/1985-04-15"),
        ("0795", "0795-01-01/0795-12-31"),
        ("-1985", "-1985-01-01/-1985-12-31"),
        ("1986 BCE", "-1985-01-01/-1985-12-31"),
        ("1932~", "1932-01-01/1932-12-31~"),
        ("1932%", "1932-01-01/1932-12-31~?"),
        ("193X", "1930-01-01/1939-12-31"),
        ("1932/..", "1932-01-01/"),
        ("../1932", "/1932-12-31"),
        ("name=The thirties; start=1930; end=1939-06; scheme=W3C-DTF;", "1930-01-01/1939-06-30"),
    ]);
}

#[test]
fn centuries_in_two_digits_need_the_iso_encoding() {
    let iso = |text| DateRange::parse_as(text, DateEncoding::Iso8601).map(shown).unwrap();
    assert_eq!(
        (iso("19"), iso("16/17")),
        ("1900-01-01/1999-12-31".into(), "1600-01-01/1799-12-31".into())
    );
    assert_eq!("19".parse::<DateRange>(), Err(DateError::NotUnderstood));
}

#[test]
fn forms_of_archivists_and_cataloguers() {
    reads(&[
        ("[c 1932]", "1932-01-01/1932-12-31~["),
        ("[1982?]", "1982-01-01/1982-12-31?["),
        ("[between 1900 and 1910]", "1900-01-01/1910-12-31["),
        ("2 Sep 1792-14 May 1801", "1792-09-02/1801-05-14"),
        ("3-9 May 1911", "1911-05-03/1911-05-09"),
        ("1916-22", "1916-01-01/1922-12-31"),
        ("1916 (2),", "1916-01-01/1916-12-31"),
        ("[192-]", "1920-01-01/1929-12-31["),
    ]);
}

#[test]
fn what_people_type() {
    reads(&[
        ("22nd August 1881", "1881-08-22/1881-08-22"),
        ("August 22, 1881", "1881-08-22/1881-08-22"),
        ("01-Jan-1930", "1930-01-01/1930-01-01"),
        ("Jan-1930", "1930-01-01/1930-01-31"),
        ("1930-Jan-02", "1930-01-02/1930-01-02"),
        ("1929 Dec-1930 Jan", "1929-12-01/1930-01-31"),
        ("19/09/2009", "2009-09-19/2009-09-19"),
        ("24 Aibreán 1916", "1916-04-24/1916-04-24"),
        ("Meán Fómhair 1922", "1922-09-01/1922-09-30"),
        ("1930s", "1930-01-01/1939-12-31"),
        ("late 1850s", "1850-01-01/1859-12-31~"),
        ("early 1800s", "1800-01-01/1850-12-31~"),
        ("ca. mid 19th century", "1825-01-01/1875-12-31~"),
    ]);
}

#[test]
fn what_is_no_date_gives_none() {
    for text in ["Box 1234", "n.d.", "", "0000", "12345", "MS 1916 b"] {
        assert_eq!(text.parse::<DateRange>(), Err(DateError::NotUnderstood), "{text}");
    }
    assert_eq!("1900-02-29".parse::<DateRange>(), Err(DateError::NoSuchDay));
    assert_eq!("1922/1916".parse::<DateRange>(), Err(DateError::Backwards));
}

#[test]
fn ranges_compare_and_overlap() {
    assert!(range("1916") < range("1917"));
    assert!(range("1910s").contains(&range("24 April 1916")));
    assert!(range("1916/..").overlaps(&range("2000")) && !range("1916").overlaps(&range("1917")));
    assert_eq!(range("circa 1935").for_search().to_iso8601(), "1930/1940");
}

#[test]
fn no_form_reaches_past_the_year_2999() {
    assert_eq!(DateRange::parse_as("39", DateEncoding::Iso8601), Err(DateError::NotUnderstood));
    for text in ["2000/P2000Y", "after 2999"] {
        assert_eq!(text.parse::<DateRange>(), Err(DateError::NotUnderstood), "{text}");
    }
}

#[test]
fn every_shape_of_igad_and_ivrla() {
    reads(&[
        ("[?1641]", "1641-01-01/1641-12-31?["),
        ("[c1641-1642]", "1641-01-01/1642-12-31~["),
        ("[c 1641- 1642]", "1641-01-01/1642-12-31~["),
        ("[?1641-1642]", "1641-01-01/1642-12-31?["),
        ("1641 – [?1653]", "1641-01-01/1653-12-31?["),
        ("Oct [1641]", "1641-10-01/1641-10-31["),
        ("[c October 1641]", "1641-10-01/1641-10-31~["),
        ("[c 23 Oct 1641]", "1641-10-23/1641-10-23~["),
        ("[Oct 1641]-Apr 1653", "1641-10-01/1653-04-30["),
        ("October 1641- April 1653", "1641-10-01/1653-04-30"),
        ("[23 October 1641- 27 April 1653]", "1641-10-23/1653-04-27["),
        ("19th C.", "1800-01-01/1899-12-31"),
        ("16th-17th C.", "1500-01-01/1699-12-31"),
        ("May-July 1911", "1911-05-01/1911-07-31"),
        ("c. May 1911", "1911-05-01/1911-05-31~"),
        ("[9] May 1911", "1911-05-09/1911-05-09["),
        ("May/June 1911", "1911-05-01/1911-06-30"),
        ("pre 1911", "/1910-12-31"),
        ("post 1911", "1912-01-01/"),
        ("1911, 1926", "1911-01-01/1926-12-31"),
    ]);
}
