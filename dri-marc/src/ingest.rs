//! What DRI's software does with MARC.

use dri_core::support::ingest::{self, DATE, DIFFERS, LANGUAGE, NOT_MAPPED, NOT_XML, PLACE};
use dri_core::support::{Header, is_blank, is_indexed_date, is_null};
use dri_core::{Field, Findings, Kind, Record, Rule, Standard};

use crate::document::{Document, NAMESPACE, SCHEMA_LOCATION};
use crate::validate::{TYPE_HELP, has_known_type};

const HEADER: Header = Header {
    standard: Standard::Marc,
    namespace: NAMESPACE,
    prefix: "marc",
    may_be_default: true,
    schema_location: SCHEMA_LOCATION,
    schema_file: Some("MARC21slim.xsd"),
};

/// Fields that the guidelines recommend but the software does not map as they say.
static UNMAPPED: [(&[u16], &Rule, Field, &str, &str); 6] = [
    (
        &[336, 380, 655],
        &NOT_MAPPED,
        Field::Type,
        "is not used for the type, which comes from Leader/06 alone",
        "repeat the term in 653 $a to make it searchable",
    ),
    (
        &[534],
        &NOT_MAPPED,
        Field::Source,
        "is not used as the source",
        "DRI takes the source from 490 $a and 830 $a",
    ),
    (
        &[648],
        &DATE,
        Field::Period,
        "is not indexed as a period",
        "repeat the term in 653 $a, or deposit as Qualified Dublin Core with dcterms:temporal",
    ),
    (
        &[651, 751, 752],
        &PLACE,
        Field::Place,
        "is not indexed as a place",
        "repeat the name in 653 $a, or deposit as Qualified Dublin Core with dcterms:spatial",
    ),
    (
        &[490, 830],
        &DIFFERS,
        Field::Relation,
        "is shown as the source, not as a relation",
        "use 787 $o to link to another record",
    ),
    (
        &[111],
        &ingest::CREATOR,
        Field::Creator,
        "is not listed as a creator",
        "repeat the name in 711",
    ),
];

pub(crate) fn check(document: &Document, record: &Record, findings: &mut Findings) {
    match &document.xml {
        Some(xml) if HEADER.check_choice(xml, findings) => HEADER.check_schema(xml, findings),
        Some(_) => {}
        None => _ = findings.add(&NOT_XML, record.origin, "DRI takes MARC only as MARCXML"),
    }
    let has_creator = check_mandatory(document, record, findings);
    for &(tags, rule, field, what, help) in
        UNMAPPED.iter().filter(|row| has_creator || row.2 != Field::Creator)
    {
        if let Some(first) = document.numbered(tags).next() {
            findings
                .add(rule, first.origin(), format!("in DRI, field {} {what}", first.tag()))
                .about(field)
                .advise(help);
        }
    }
    for link in
        document.numbered(&[775, 776, 780, 785, 787]).filter(|link| link.subfield('o').is_none())
    {
        findings
            .add(
                &NOT_MAPPED,
                link.origin(),
                format!("field {} links to nothing in DRI without $o", link.tag()),
            )
            .about(Field::Relation)
            .advise("put the other record's local identifier (its 024 with $2 local) in $o");
    }
    if record.kind == Kind::Collection {
        findings.add(&DIFFERS, document.leader_origin, "DRI will take this record as a collection, because Leader/06 is p or Leader/07 is c").about(Field::Type);
    }
    check_dates(document, findings);
    check_languages(document, record, findings);
}

/// Returns whether there is a creator.
fn check_mandatory(document: &Document, record: &Record, findings: &mut Findings) -> bool {
    let has = |tags: &[u16], codes: &str| {
        document.numbered(tags).any(|field| {
            field
                .subfields()
                .any(|(code, text)| (codes.is_empty() || codes.contains(code)) && !is_blank(text))
        })
    };
    let has_creator = has(&[100, 110, 700, 710, 711], "");
    let checks = [
        (Field::Title, has(&[245], "abc"), "add 245 $a"),
        (Field::Type, has_known_type(document), TYPE_HELP),
        (
            Field::Creator,
            has_creator,
            "add 100, 110, 700, 710 or 711; a 111 does not count, so repeat a meeting in 711",
        ),
        (Field::Description, has(&[300, 500, 520], ""), "add 300, 500 or 520"),
        (Field::Rights, has(&[506, 540], "") || has(&[542], "f"), "add 506, 540 or 542 $f"),
        (
            Field::Date,
            has(&[260, 264], "c")
                || document.fixed(6..7).is_some_and(|(kind, _)| kind != "b" && kind != "n"),
            "add 260 $c or 264 $c, or an 008 whose position 06 is not b or n",
        ),
    ];
    for (field, _, help) in checks.into_iter().filter(|&(_, met, _)| !met) {
        ingest::missing(record, field, help, findings);
    }
    has_creator
}

fn check_dates(document: &Document, findings: &mut Findings) {
    let imprints = || document.numbered(&[260, 264]);
    for field in imprints() {
        let has_twin = field.each('c').any(is_indexed_date);
        for date in field.each('c').filter(|_| !has_twin) {
            if is_null(date.trim()) {
                findings
                    .add(&DIFFERS, field.origin(), "in $c, DRI shows the word null as it stands")
                    .about(Field::Date)
                    .advise("write Unknown if that should not be seen");
            }
            // Directly before a year, c is copyright, and must not be advised on as circa.
            let year = dri_core::support::after_copyright_c(date);
            ingest::check_date(
                &year.map_or(date.into(), |year| format!("©{year}")),
                Field::Date,
                &Standard::Marc,
                field.origin(),
                findings,
            );
        }
    }
    let Some((kind, origin)) = document
        .fixed(6..7)
        .filter(|_| !imprints().any(|field| field.each('c').any(is_indexed_date)))
    else {
        return;
    };
    let year = |positions| document.fixed(positions).map_or("", |(text, _)| text);
    let searchable = match kind {
        "b" | "n" => return,
        "s" | "e" | "c" => is_indexed_date(year(7..11)),
        "m" | "i" | "k" | "q" | "d" => {
            is_indexed_date(&format!("{}/{}", year(7..11), year(11..15)))
        }
        _ => false,
    };
    if !searchable {
        findings.add(&DATE, origin, format!("DRI cannot search by the dates of this 008 (\"{kind}{}{}\")", year(7..11), year(11..15))).about(Field::Date)
            .advise("use s with one whole year or m with two different ones, or add an ISO date in 260 $c");
    }
}

fn check_languages(document: &Document, record: &Record, findings: &mut Findings) {
    let mut coded = document
        .numbered(&[41])
        .flat_map(|field| field.each('a').map(move |code| (field, code)))
        .peekable();
    if coded.peek().is_none() {
        let noted = document.numbered(&[546]).next().map(|field| field.origin());
        if let Some(origin) = record.languages.first().map(|language| language.origin).or(noted) {
            let code = record
                .languages
                .first()
                .and_then(|language| language.code)
                .map_or("gle", |code| code.as_str());
            findings
                .add(
                    &LANGUAGE,
                    origin,
                    "DRI takes the language from 041 alone, not from 008 or 546",
                )
                .about(Field::Language)
                .advise(format!("add 041 with a code such as $a {code}"));
        }
    }
    coded.for_each(|(field, code)| ingest::check_language(code.trim(), field.origin(), findings));
}
