//! The rules of DRI's guidelines for MARC, beyond the shared obligations.

use dri_core::support::{MISSING, RECOMMENDED, name_of};
use dri_core::{Field, Findings, Record};

use crate::document::Document;
use crate::map::RECORD_TYPES;

dri_core::rules! {
    REPEATED = "dri/repeated-field", Error,
        asks: "A record has at most one 008, one 245 with one $a, and one of 100, 110 and 111.",
        source: "DRI MARC guidelines, Repeatable",
        help: "remove one, or move it: a further title goes in 246, a further name in 700, 710 or 711";
    FIXED_FIELD = "dri/fixed-field", Warning,
        asks: "The 008 has its 40 characters, and position 06 says what kind its dates are.",
        source: "DRI MARC guidelines, Date 1 and Date 2",
        help: "mend the 008; s in position 06 means a single date, and m a range";
}

pub(crate) const TYPE_HELP: &str =
    "set Leader/06 to one of a c d e f g i j k m o p r t; a is language material";

pub(crate) fn field_help(field: Field) -> Option<&'static str> {
    Some(match field {
        Field::Title => "add 245 $a",
        Field::Creator => {
            "add 100, 110, 111, 700, 710 or 711; if nobody is known, put Unknown in 100, or null to leave it blank"
        }
        Field::Date => "add 260 $c, 264 $c or 008/07-14; null in $c leaves it blank",
        Field::Description => "add 300, 500 or 520",
        Field::Rights => "add 506, 540 or 542 $f",
        Field::Type => TYPE_HELP,
        Field::Language => "add 008/35-37, 041 or 546",
        Field::Subject => "add 600, 610, 611, 630, 650 or 653",
        Field::Place => "add 651, 751 or 752",
        Field::Period => "add 648",
        Field::Relation => "add 490, 775, 776, 780, 785, 787 or 830",
        Field::Source => "add 534 if the resource reproduces another",
        _ => return None,
    })
}

pub(crate) fn has_known_type(document: &Document) -> bool {
    RECORD_TYPES.iter().any(|(code, ..)| *code == document.leader_at(6))
}

pub(crate) fn check(document: &Document, record: &Record, findings: &mut Findings) {
    let has = |tags: &[u16]| {
        document
            .fields()
            .any(|field| tags.contains(&field.read_as()) && field.subfield('a').is_some())
    };
    if !has(&[245]) {
        findings.settle(Field::Title);
        let at = document.numbered(&[245]).next().map_or(record.origin, |field| field.origin());
        findings
            .add(&MISSING, at, format!("{} has no title", name_of(record)))
            .about(Field::Title)
            .advise("add 245 $a");
    }
    findings.settle(Field::Type);
    if !has_known_type(document) {
        let message =
            format!("{} has no type: Leader/06 is \"{}\"", name_of(record), document.leader_at(6));
        findings
            .add(&MISSING, document.leader_origin, message)
            .about(Field::Type)
            .advise(TYPE_HELP);
    } else if !has(&[336, 380, 655]) {
        findings
            .add(&RECOMMENDED, record.origin, name_of(record) + " has no type beyond its leader")
            .about(Field::Type)
            .advise("add 336, 380 or 655");
    }
    if record.languages.is_empty() && has(&[546]) {
        findings.settle(Field::Language);
    }
    check_repeats(document, findings);
    check_fixed_field(document, findings);
}

fn check_repeats(document: &Document, findings: &mut Findings) {
    let once: [(&[u16], Field, &str); 3] = [
        (&[8], Field::Date, "008"),
        (&[100, 110, 111], Field::Creator, "main entry"),
        (&[245], Field::Title, "245"),
    ];
    for (tags, field, what) in once {
        for extra in document.numbered(tags).skip(1) {
            findings
                .add(&REPEATED, extra.origin(), format!("field {} is a second {what}", extra.tag()))
                .about(field);
        }
    }
    for title in document.numbered(&[245]).filter(|title| title.each('a').nth(1).is_some()) {
        findings.add(&REPEATED, title.origin(), "field 245 has a second $a").about(Field::Title);
    }
}

fn check_fixed_field(document: &Document, findings: &mut Findings) {
    let Some((field, data)) =
        document.numbered(&[8]).next().and_then(|field| Some((field, field.data()?)))
    else {
        return;
    };
    let length = data.chars().count();
    if !(38..=40).contains(&length) {
        findings.add(&FIXED_FIELD, field.origin(), format!("the 008 has {length} characters, not 40, so its dates and language may be missed")).about(Field::Language);
    } else if data.get(7..8).is_some_and(|first| first.as_bytes()[0].is_ascii_digit())
        && !data.get(6..7).is_some_and(|kind| "bcdeikmnpqrstu".contains(kind))
    {
        findings
            .add(
                &FIXED_FIELD,
                field.origin(),
                "the 008 has a date, but position 06 does not say of what kind",
            )
            .about(Field::Date);
    }
}
