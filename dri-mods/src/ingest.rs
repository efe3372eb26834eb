//! What DRI's software does with MODS.

use dri_core::support::ingest::{self, CREATOR, DATE, DIFFERS, LANGUAGE, LINK, NOT_MAPPED};
use dri_core::support::{Header, is_indexed_date, is_null, is_web_address, quoted};
use dri_core::value::{Gazetteer, PlaceUri, Relator};
use dri_core::xml::Element;
use dri_core::{Field, Findings, Record, Standard};

use crate::document::{Document, NAMESPACE, SCHEMA_LOCATION};
use crate::schema;
use crate::validate::field_help;

dri_core::rules! {
    VERSION = "ingest/mods-3-5", Error,
        asks: "A MODS record is valid against version 3.5, the only schema that DRI holds.",
        source: "DRI's software, MODS",
        help: "use only what MODS 3.5 has, and version=\"3.5\"";
}

const HEADER: Header = Header {
    standard: Standard::Mods,
    namespace: NAMESPACE,
    prefix: "mods",
    may_be_default: false,
    schema_location: SCHEMA_LOCATION,
    schema_file: Some("mods-3-5.xsd"),
};

pub(crate) fn check(document: &Document, record: &Record, findings: &mut Findings) {
    if HEADER.check_choice(&document.xml, findings) {
        HEADER.check_schema(&document.xml, findings);
    }
    schema::check_as_3_5(document, &VERSION, findings);
    let root = document.root();
    check_mandatory(document, record, findings);
    check_links(root, findings);
    check_names(root, findings);
    check_dates(root, findings);
    check_languages(root, findings);
    check_places(root, findings);
}

/// The relator codes of a name that DRI recognises.
fn codes(name: Element<'_>) -> Vec<Relator> {
    let coded = name.select("role/roleTerm").into_iter().filter(|term| {
        term.attribute("type") == Some("code") && term.attribute("authority") == Some("marcrelator")
    });
    coded.filter_map(|term| Relator::from_code(&term.raw_text())).collect()
}

fn is_creator(name: Element<'_>) -> bool {
    codes(name).iter().any(|code| code.as_str() == "cre")
}

fn counts_as_creator(name: Element<'_>) -> bool {
    !codes(name).is_empty()
        && name.children_named("namePart").any(|part| {
            part.has_text() && (part.attribute("type") != Some("date") || is_creator(name))
        })
}

fn check_mandatory(document: &Document, record: &Record, findings: &mut Findings) {
    let root = document.root();
    let filled = |path: &str| root.select(path).into_iter().any(Element::has_text);
    let descriptions = ["abstract", "note", "tableOfContents", "physicalDescription/note"];
    let is_dated = |date: Element<'_>| {
        date.has_text()
            && matches!(
                (date.name(), date.attribute("point")),
                ("dateCreated" | "dateIssued" | "dateCaptured", None | Some("start"))
                    | ("dateOther", None)
            )
    };
    let usual = |field| field_help(field).unwrap_or_default();
    let checks = [
        (
            Field::Identifier,
            document.local_identifier().is_some(),
            "add <identifier type=\"local\">; no other type counts",
        ),
        (Field::Title, filled("titleInfo/title"), usual(Field::Title)),
        (Field::Creator, root.children_named("name").any(counts_as_creator), usual(Field::Creator)),
        (
            Field::Description,
            descriptions.into_iter().find(|path| !root.select(path).is_empty()).is_some_and(filled),
            "add <abstract> with text; an empty <abstract> or <note> hides the elements that follow it",
        ),
        (
            Field::Rights,
            filled("accessCondition"),
            "add <accessCondition type=\"use and reproduction\"> with text; a link alone does not count",
        ),
        (Field::Type, filled("typeOfResource") || filled("genre"), usual(Field::Type)),
        (
            Field::Date,
            root.children_named("originInfo").flat_map(Element::children).any(is_dated),
            "add <dateCreated>, <dateIssued> or <dateCaptured> in <originInfo>; an end point or a copyright date alone does not count",
        ),
    ];
    for (field, _, help) in checks.into_iter().filter(|&(_, met, _)| !met) {
        ingest::missing(record, field, help, findings);
    }
    for value in root
        .select("name/namePart")
        .into_iter()
        .chain(root.children_named("originInfo").flat_map(Element::children))
        .filter(|value| is_null(&value.text()))
    {
        findings
            .add(&DIFFERS, value, "in MODS, DRI shows the word null as it stands")
            .advise("write Unknown if that should not be seen");
    }
}

fn check_links(root: Element<'_>, findings: &mut Findings) {
    let uris = root.descendants().filter(|element| {
        element.name() == "identifier"
            && element.attribute("type") == Some("uri")
            && element.namespace() == root.namespace()
    });
    for link in
        uris.chain(root.select("location/url")).filter(|link| !is_web_address(&link.raw_text()))
    {
        findings
            .add(
                &LINK,
                link,
                format!("{} in {link:?} is not an http or https address", quoted(&link.raw_text())),
            )
            .about(Field::Identifier);
    }
}

fn check_names(root: Element<'_>, findings: &mut Findings) {
    let mut creators = root.children_named("name").filter(|&name| is_creator(name)).peekable();
    if let Some(stand_in) = root
        .children_named("name")
        .find(|&name| counts_as_creator(name))
        .filter(|_| creators.peek().is_none())
    {
        findings.add(&CREATOR, stand_in, "no name has the role cre, so DRI will list no creator").about(Field::Creator)
            .advise("add <role><roleTerm type=\"code\" authority=\"marcrelator\">cre</roleTerm></role> to the creator");
    }
    for name in creators.filter(|name| name.children_named("namePart").nth(1).is_some()) {
        findings
            .add(
                &CREATOR,
                name,
                "DRI will list each <namePart> of this name as a creator of its own",
            )
            .about(Field::Creator)
            .advise("put the whole name in one <namePart>");
    }
    for part in root
        .children_named("titleInfo")
        .filter_map(|info| info.children().find(|part| part.name() != "title" && part.has_text()))
    {
        findings
            .add(&NOT_MAPPED, part, format!("DRI leaves {part:?} out of the title"))
            .about(Field::Title)
            .advise("put the whole title in <title>");
    }
}

fn check_dates(root: Element<'_>, findings: &mut Findings) {
    for name in ["dateCreated", "dateIssued", "dateCaptured", "dateOther"] {
        check_group(&root.select(&format!("originInfo/{name}")), Field::Date, findings);
    }
    for subject in root.children_named("subject") {
        check_group(&subject.select("temporal"), Field::Period, findings);
    }
}

fn check_group(dates: &[Element<'_>], field: Field, findings: &mut Findings) {
    let at = |point| dates.iter().copied().filter(move |date| date.attribute("point") == point);
    // A display date is no loss beside a twin that is indexed.
    let has_twin = dates
        .iter()
        .any(|date| date.attribute("encoding").is_some() && is_indexed_date(&date.raw_text()));
    for date in at(None).filter(|date| !has_twin || date.attribute("encoding").is_some()) {
        ingest::check_date(&date.raw_text(), field, &Standard::Mods, date, findings);
    }
    let mut ends = at(Some("end"));
    for start in at(Some("start")) {
        let range = ends.next().map_or_else(
            || start.raw_text().into_owned(),
            |end| format!("{}/{}", start.raw_text(), end.raw_text()),
        );
        if field == Field::Period
            && !matches!(start.attribute("encoding"), Some("w3cdtf" | "iso8601"))
        {
            findings
                .add(
                    &DATE,
                    start,
                    "DRI reads a start and end in <temporal> only when they are encoded",
                )
                .about(field)
                .advise("add encoding=\"w3cdtf\" to both");
        } else {
            ingest::check_date(&range, field, &Standard::Mods, start, findings);
        }
    }
    for end in ends {
        findings
            .add(&DATE, end, "DRI cannot search by an end that has no start")
            .about(field)
            .advise("add the same element with point=\"start\"");
    }
}

fn check_languages(root: Element<'_>, findings: &mut Findings) {
    for language in root.children_named("language").filter(|language| language.has_text()) {
        let mut coded = language
            .children_named("languageTerm")
            .filter(|term| term.attribute("type") == Some("code"))
            .peekable();
        if coded.peek().is_none() {
            let code = language.text().parse().map_or("gle", dri_core::value::LanguageCode::as_str);
            findings.add(&LANGUAGE, language.child("languageTerm").unwrap_or(language), "DRI reads a language only from a term of the type code").about(Field::Language)
                .advise(format!("add a term such as <languageTerm type=\"code\" authority=\"iso639-2b\">{code}</languageTerm>"));
        }
        coded.for_each(|term| ingest::check_language(&term.text(), term, findings));
    }
}

fn check_places(root: Element<'_>, findings: &mut Findings) {
    let is_logainm =
        |text: &str| text.parse().is_ok_and(|uri: PlaceUri| uri.gazetteer() == Gazetteer::Logainm);
    for place in root.select("subject/geographic") {
        let uri = place.attribute("valueURI");
        if is_logainm(&place.text()) && uri.is_none()
            || uri.is_some_and(is_logainm) && place.attribute("authority") != Some("logainm")
        {
            findings
                .add(&ingest::PLACE, place, "DRI will not see this Logainm address")
                .about(Field::Place)
                .advise("put it in valueURI, with authority=\"logainm\"");
        } else {
            ingest::check_place(
                uri.filter(|uri| is_logainm(uri)).unwrap_or(&place.raw_text()),
                place,
                findings,
            );
        }
    }
}
