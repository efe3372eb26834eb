//! Which fields DRI's guidelines make mandatory or recommend, checked on the record.

use crate::record::{DateEvent, Field, Kind, Record, Standard};
use crate::report::Findings;
use crate::text::quoted;

crate::rules! {
    pub MISSING = "dri/missing", Error,
        asks: "Every mandatory field has a value: title, creator, date, description, rights and type, and in EAD also identifier and extent.",
        source: "DRI guidelines, table of mandatory and recommended elements",
        help: "add the field; DRI rejects a record without it";
    pub RECOMMENDED = "dri/recommended", Warning,
        asks: "Every recommended field has a value.",
        source: "DRI guidelines, table of mandatory and recommended elements",
        help: "add the field if you can, so that the record is easier to find";
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Obligation {
    Mandatory,
    Recommended,
    Optional,
}

use Obligation::{Mandatory as M, Optional as O, Recommended as R};

/// The field, how a message names it, and its obligation in each column.
#[rustfmt::skip]
const TABLE: [(Field, &str, [Obligation; 5]); 16] = [
    //                                              QDC MARC MODS  EAD: top, lower
    (Field::Title,            "title",             [M,  M,   M,         M,   M]),
    (Field::Creator,          "creator",           [M,  M,   M,         M,   R]),
    (Field::Date,             "date",              [M,  M,   M,         M,   R]),
    (Field::Description,      "description",       [M,  M,   M,         M,   M]),
    (Field::Rights,           "rights statement",  [M,  M,   M,         M,   R]),
    (Field::Type,             "type",              [M,  M,   M,         M,   R]),
    (Field::Identifier,       "identifier",        [O,  O,   O,         M,   M]),
    (Field::Extent,           "extent",            [O,  O,   O,         M,   R]),
    (Field::Language,         "language",          [R,  R,   R,         R,   O]),
    (Field::Subject,          "subject",           [R,  R,   R,         R,   R]),
    (Field::Place,            "place",             [R,  R,   R,         R,   R]),
    (Field::Period,           "period",            [R,  R,   R,         O,   O]),
    (Field::Relation,         "relation",          [R,  R,   R,         R,   R]),
    (Field::Source,           "source",            [R,  R,   R,         O,   O]),
    (Field::Contributor,      "contributor",       [R,  O,   O,         O,   O]),
    (Field::AlternativeTitle, "alternative title", [R,  O,   O,         O,   O]),
];

/// A standard of the caller's own is held to the shared obligations, as MODS is.
fn column(record: &Record) -> usize {
    match (&record.standard, record.kind) {
        (Standard::Qdc, _) => 0,
        (Standard::Marc, _) => 1,
        (Standard::Ead, Kind::Collection) => 3,
        (Standard::Ead, _) => 4,
        _ => 2,
    }
}

/// Whether a date is of the resource itself, rather than of a later step in its life.
fn is_own_date(event: Option<DateEvent>, standard: &Standard) -> bool {
    match event {
        None | Some(DateEvent::Created | DateEvent::Issued | DateEvent::Accumulated) => true,
        Some(DateEvent::Captured | DateEvent::Copyrighted) => *standard != Standard::Qdc,
        Some(_) => false,
    }
}

fn is_met(record: &Record, field: Field) -> bool {
    match field {
        _ if record.withheld.contains(&field) => true,
        Field::Date => record.dates.iter().any(|date| is_own_date(date.event, &record.standard)),
        _ => record.has(field),
    }
}

/// How a message names a field.
pub(super) fn noun(field: Field) -> &'static str {
    TABLE.iter().find(|row| row.0 == field).map_or(field.as_str(), |row| row.1)
}

/// How a message names a record: `"Photographs" (HB/1)`. Internal text is never used.
pub fn name_of(record: &Record) -> String {
    if record.internal {
        return "this internal record".into();
    }
    let title = record.titles.iter().find(|title| !title.internal).map(|title| &title.value);
    let date =
        record.dates.iter().find(|date| !date.internal && !date.inherited).map(|date| &date.value);
    let is_public = |id: &&str| {
        id.len() <= 80
            && record.identifiers.iter().any(|known| known.value == *id && !known.internal)
    };
    let name = title
        .or(date.filter(|_| record.standard == Standard::Ead))
        .map_or_else(|| "the record".into(), |name| quoted(name));
    match record.id.as_deref().filter(is_public) {
        Some(id) => [&name, " (", id, ")"].concat(),
        None => name,
    }
}

/// `help` says how the standard supplies a field.
pub(crate) fn check(
    record: &Record,
    help: impl Fn(Field) -> Option<&'static str>,
    findings: &mut Findings,
) {
    let column = column(record);
    let mut name = None;
    for &(field, noun, obligations) in &TABLE {
        let rule = match obligations[column] {
            M => &MISSING,
            R => &RECOMMENDED,
            O => continue,
        };
        if findings.is_settled(field) || is_met(record, field) || !findings.wants(rule) {
            continue;
        }
        let name = name.get_or_insert_with(|| name_of(record));
        let finding =
            findings.add(rule, record.origin, [name, " has no ", noun].concat()).about(field);
        if let Some(help) = help(field) {
            finding.advise(help);
        }
    }
}
