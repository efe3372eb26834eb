//! The `ivrla` profile: holding a record against the tables of IVRLA's guidelines.

use dri_core::support::{advice, or_list, quoted};
use dri_core::value::{DateEncoding, DateRange, Relator};
use dri_core::xml::Element;
use dri_core::{Field, Findings, Rule};

use crate::document::{Document, IvrlaKind};
use crate::ivrla_tables::{Ask, MISPRINTS, Row, Terms, table};
use crate::map::same_letters;

dri_core::rules! {
    MISSING = "ivrla/missing", Error,
        asks: "A record has each element and subelement that the table for its kind requires.",
        source: "IVRLA guidelines, Appendix V",
        help: "add the element",
        covers(&["dri/missing", "dri/recommended"]);
    REPEATED = "ivrla/repeated", Error,
        asks: "An element stands no more often than the table allows.",
        source: "IVRLA guidelines, Appendix V",
        help: "merge the elements, or remove this one";
    ATTRIBUTE = "ivrla/attribute", Error,
        asks: "An element has the attribute that the table requires, with a value from its list.",
        source: "IVRLA guidelines, Appendix V",
        help: "add or change the attribute";
    TERM = "ivrla/term", Error,
        asks: "A controlled value is from its list: resource types, genres, role codes, media types and access conditions.",
        source: "IVRLA guidelines, section 4 and Appendices I and IV",
        help: "use a value from the list";
    MISPRINT = "ivrla/misprinted-code", Warning,
        asks: "A code is the real one, not the misprint in the guidelines.",
        source: "IVRLA guidelines, Appendices III to V",
        help: "use the code that the finding names",
        under_any_profile();
    UNLISTED = "ivrla/unlisted-element", Info,
        asks: "A record has only the top-level elements that IVRLA uses for its kind.",
        source: "IVRLA guidelines, Appendix V",
        help: "IVRLA's database has no field for it";
    IDENTIFIER = "ivrla/identifier-form", Warning,
        asks: "An identifier has the form of its kind: OB_0000001_AR, AR_PM_0000001 or CT_0000001_AR.",
        source: "IVRLA guidelines, section 4",
        help: "use the number that the digitisation process gave the record";
    DATE_PAIR = "ivrla/date-pair", Error,
        asks: "Each date stands twice, once for display and once as ISO 8601, and the two agree.",
        source: "IVRLA guidelines, originInfo and Appendix II",
        help: "give the date once as text and once with encoding=\"iso8601\"";
    KEY_DATE = "ivrla/key-date", Error,
        asks: "An ISO date is marked as the key date.",
        source: "IVRLA guidelines, Appendix V",
        help: "add keyDate=\"yes\" to the ISO date that the record should be sorted by";
    pub LINK_TO_NOTHING = "ivrla/link-to-nothing", Warning,
        asks: "Each part, object or related item that a record names is in the batch.",
        source: "IVRLA guidelines, section 3.1",
        help: "add the record to the batch, or mend the number";
    pub DUPLICATE_IDENTIFIER = "ivrla/duplicate-identifier", Error,
        asks: "No two records in a batch have one identifier.",
        source: "IVRLA guidelines, identifier",
        help: "give each record a number of its own";
}

/// The rules that a table's faults are reported under.
pub(crate) struct Verdicts {
    pub(crate) missing: &'static Rule,
    pub(crate) repeated: &'static Rule,
    pub(crate) attribute: &'static Rule,
}

pub(crate) fn check(document: &Document, findings: &mut Findings) {
    let (root, kind) = (document.root(), document.ivrla_kind());
    let verdicts = Verdicts { missing: &MISSING, repeated: &REPEATED, attribute: &ATTRIBUTE };
    table(kind)
        .iter()
        .for_each(|row| check_row(root, row, &format!("the {kind} record"), &verdicts, findings));
    for element in root
        .children()
        .filter(|element| !table(kind).iter().any(|row| row.element == element.name()))
    {
        findings.add(
            &UNLISTED,
            element,
            format!("IVRLA does not use {element:?} in {kind} records"),
        );
    }
    if let Some(identifier) = root.child("identifier").filter(|identifier| {
        identifier.has_text() && IvrlaKind::of_identifier(&identifier.text()).is_none()
    }) {
        findings
            .add(
                &IDENTIFIER,
                identifier,
                format!(
                    "{} is not an IVRLA number; the record is checked as a {kind} record",
                    quoted(&identifier.text())
                ),
            )
            .about(Field::Identifier);
    }
    if kind == IvrlaKind::Object {
        check_roles(root, findings);
        root.child("originInfo").into_iter().for_each(|origin| check_dates(root, origin, findings));
    }
}

fn at<'a>(element: Element<'a>, path: &str) -> Vec<Element<'a>> {
    if path.is_empty() { vec![element] } else { element.select(path) }
}

/// `<detail><number>` for `detail/number`.
fn tags(path: &str) -> String {
    if path.is_empty() { "text".into() } else { format!("<{}>", path.replace('/', "><")) }
}

pub(crate) fn check_row(
    root: Element<'_>,
    row: &Row,
    what: &str,
    verdicts: &Verdicts,
    findings: &mut Findings,
) {
    let elements: Vec<Element<'_>> = root.children_named(row.element).collect();
    if elements.len() < row.least {
        findings
            .add(verdicts.missing, root, format!("{what} has no <{}>", row.element))
            .about(row.field)
            .advise(format!("add <{}>", row.element));
    }
    if let Some(extra) = elements.get(row.most) {
        findings
            .add(
                verdicts.repeated,
                *extra,
                format!("{what} may have at most {} of {extra:?}", row.most),
            )
            .about(row.field);
    }
    for group in elements.chunks(1) {
        check_asks(group, row.each, row.field, verdicts, findings);
    }
    check_asks(&elements, row.together, row.field, verdicts, findings);
}

fn check_asks(
    elements: &[Element<'_>],
    asks: &[Ask],
    field: Field,
    verdicts: &Verdicts,
    findings: &mut Findings,
) {
    let Some(&first) = elements.first() else { return };
    let found = |path: &'static str| elements.iter().flat_map(move |&element| at(element, path));
    // What is missing altogether is said once, not again for each thing that it should have had.
    let mut absent: Vec<&str> = Vec::new();
    for &ask in asks {
        match ask {
            Ask::Has(path) | Ask::HasWith(path, ..)
                if absent.iter().any(|outer| path.starts_with(outer)) => {}
            Ask::Has(path) | Ask::HasWith(path, ..) if !found(path).any(Element::has_text) => {
                absent.push(path);
                findings
                    .add(verdicts.missing, first, format!("{first:?} has no {}", tags(path)))
                    .about(field)
                    .advise(format!("add {}", tags(path)));
            }
            Ask::HasWith(path, name, value)
                if !found(path).any(|element| {
                    element.has_text()
                        && element.attribute(name).is_some_and(|own| same_letters(own, value))
                }) =>
            {
                findings
                    .add(
                        verdicts.missing,
                        first,
                        format!("{first:?} has no {} with {name}=\"{value}\"", tags(path)),
                    )
                    .about(field)
                    .advise(format!("add one, or add {name}=\"{value}\""));
            }
            Ask::Has(_) | Ask::HasWith(..) => {}
            Ask::Attribute(path, name, terms) | Ask::OptionalAttribute(path, name, terms) => {
                for element in found(path) {
                    match element.attribute(name) {
                        Some(value) => {
                            check_term(element, value, terms, verdicts.attribute, field, findings)
                        }
                        // The guidelines' own slip of type for authority is the schema's to report.
                        None if matches!(ask, Ask::OptionalAttribute(..))
                            || (element.name() == "subject"
                                && element.attribute("type").is_some()) => {}
                        None => {
                            _ = findings
                                .add(
                                    verdicts.attribute,
                                    element,
                                    format!("{element:?} has no {name}"),
                                )
                                .about(field)
                                .advise(format!("add {name} with the value {}", or_list(terms)))
                        }
                    }
                }
            }
            Ask::Text(path, terms) => found(path).for_each(|element| {
                check_term(element, &element.text(), terms, &TERM, field, findings)
            }),
        }
    }
}

/// Reports a misprint from the guidelines, and says whether the value is one.
fn is_misprint(
    element: Element<'_>,
    value: &str,
    is_real: impl Fn(&str) -> bool,
    field: Field,
    findings: &mut Findings,
) -> bool {
    let real = MISPRINTS
        .iter()
        .find(|(printed, real)| printed.eq_ignore_ascii_case(value) && is_real(real));
    real.inspect(|(_, real)| {
        _ = findings
            .add(&MISPRINT, element, format!("{} is a misprint in the guidelines", quoted(value)))
            .about(field)
            .advise(format!("write {real}"))
    })
    .is_some()
}

fn check_term(
    element: Element<'_>,
    value: &str,
    terms: Terms,
    rule: &'static Rule,
    field: Field,
    findings: &mut Findings,
) {
    if !terms.iter().any(|term| same_letters(term, value))
        && !is_misprint(element, value, |real| terms.contains(&real), field, findings)
    {
        findings
            .add(rule, element, format!("{} is not in IVRLA's list for {element:?}", quoted(value)))
            .about(field)
            .advise(advice(value, terms));
    }
}

fn check_roles(root: Element<'_>, findings: &mut Findings) {
    for term in root
        .select("name/role/roleTerm")
        .into_iter()
        .filter(|term| term.attribute("type") == Some("code") && term.has_text())
    {
        let code = term.text().to_ascii_lowercase();
        let is_real = |code: &str| Relator::from_code(code).is_some();
        if !is_real(&code) && !is_misprint(term, &code, is_real, Field::Creator, findings) {
            let help = code
                .parse::<Relator>()
                .map_or_else(|unknown| unknown.to_string(), |relator| format!("write {relator}"));
            findings
                .add(&TERM, term, format!("{} is not a MARC relator code", quoted(&code)))
                .about(Field::Creator)
                .advise(help);
        }
    }
}

fn check_dates(root: Element<'_>, origin: Element<'_>, findings: &mut Findings) {
    let dates = || {
        root.children_named("originInfo")
            .flat_map(Element::children)
            .filter(|date| matches!(date.name(), "dateIssued" | "dateCreated" | "copyrightDate"))
    };
    if !dates().any(|date| date.attribute("keyDate") == Some("yes")) {
        findings.add(&KEY_DATE, origin, "no date has keyDate=\"yes\"").about(Field::Date);
    }
    for name in ["dateIssued", "dateCreated", "copyrightDate"] {
        let (encoded, shown): (Vec<_>, Vec<_>) = dates()
            .filter(|date| date.name() == name)
            .partition(|date| date.attribute("encoding").is_some());
        for index in 0..encoded.len().max(shown.len()) {
            check_pair(shown.get(index).copied(), encoded.get(index).copied(), findings);
        }
    }
}

fn check_pair(shown: Option<Element<'_>>, encoded: Option<Element<'_>>, findings: &mut Findings) {
    let worded = shown.and_then(|shown| shown.text().parse::<DateRange>().ok());
    let iso = encoded.map(|encoded| DateRange::parse_as(&encoded.text(), DateEncoding::Iso8601));
    let (element, fault) = match (shown, encoded.zip(iso)) {
        (Some(shown), None) => (shown, "has no ISO twin".into()),
        (_, Some((encoded, _))) if encoded.attribute("encoding") != Some("iso8601") => {
            (encoded, "must have encoding=\"iso8601\"".into())
        }
        (_, Some((encoded, Err(error)))) => (encoded, format!("is marked as ISO 8601 but {error}")),
        (None, Some((encoded, _))) => (encoded, "has no twin for display".into()),
        (Some(shown), Some((encoded, Ok(iso))))
            if worded.is_some_and(|worded| !worded.overlaps(&iso)) =>
        {
            (encoded, format!("does not agree with {}", quoted(&shown.text())))
        }
        _ => return,
    };
    let finding = findings
        .add(&DATE_PAIR, element, format!("the date {} {fault}", quoted(&element.text())))
        .about(Field::Date);
    if let Some(worded) = worded {
        finding.advise(format!(
            "the ISO twin is <{0} encoding=\"iso8601\">{1}</{0}>",
            element.name(),
            worded.to_iso8601()
        ));
    }
}
