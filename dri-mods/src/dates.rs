//! MODS dates: a start and an end are one date, and so are a display date and its encoded twin.

use dri_core::record::{Date, DateEvent, Text};
use dri_core::support::after_copyright_c;
use dri_core::value::{DateEncoding, DateError, DateRange};
use dri_core::xml::Element;

use crate::names::qualified;

pub(crate) const DATE_ELEMENTS: [(&str, Option<DateEvent>); 7] = [
    ("dateCreated", Some(DateEvent::Created)),
    ("dateIssued", Some(DateEvent::Issued)),
    ("dateCaptured", Some(DateEvent::Captured)),
    ("copyrightDate", Some(DateEvent::Copyrighted)),
    ("dateValid", Some(DateEvent::Valid)),
    ("dateModified", Some(DateEvent::Modified)),
    ("dateOther", None),
];

/// Twins are looked for only among this many dates of one kind.
const MOST_TWINS: usize = 64;

struct Read<'a> {
    element: Element<'a>,
    date: Date,
    /// Written for machines: it has an encoding, or is a start or an end.
    encoded: bool,
}

fn point<'a>(element: Element<'a>) -> Option<&'a str> {
    element.attribute("point")
}

fn range_of(element: Element<'_>, text: &str) -> Result<DateRange, DateError> {
    let encoding = match element.attribute("encoding") {
        Some("iso8601") => DateEncoding::Iso8601,
        Some("edtf") => DateEncoding::Edtf,
        _ => DateEncoding::Unstated,
    };
    let range = match DateRange::parse_as(text, encoding) {
        Err(DateError::NotUnderstood) if encoding != DateEncoding::Unstated => text.parse()?,
        read => read?,
    };
    Ok(match element.attribute("qualifier") {
        Some("approximate") => range.approximate(true),
        Some("questionable") => range.uncertain(true),
        Some("inferred") => range.inferred(true),
        _ => range,
    })
}

fn single(element: Element<'_>, make: fn(Text) -> Date) -> Option<Date> {
    let words = element.text();
    let stated = (element.attribute("encoding").is_some()
        || element.attribute("qualifier").is_some())
    .then(|| range_of(element, &words));
    let mut date = make(qualified(element, words)?);
    if let Some(Ok(range)) = stated.filter(|stated| stated.ok() != date.range) {
        date.set_encoded(Ok(range));
    }
    if element.name() == "copyrightDate" {
        read_c_as_copyright(&mut date);
    }
    Some(date)
}

/// In a copyright date, or one that came from MARC, `c2002` is not circa.
fn read_c_as_copyright(date: &mut Date) {
    if after_copyright_c(&date.value).is_some() {
        date.range = date.range.map(|range| range.approximate(false));
    }
}

fn span(start: Option<Element<'_>>, end: Option<Element<'_>>) -> Option<Date> {
    let is_open = |text: &str| matches!(text, "9999" | "uuuu" | "..");
    let side = |element: Option<Element<'_>>| {
        element
            .map(|element| (element.text(), element))
            .filter(|(text, _)| !is_open(text))
            .map(|(text, element)| (range_of(element, &text), text))
    };
    let ((from, from_text), (to, to_text)) = (side(start).unzip(), side(end).unzip());
    let (from_text, to_text) = (from_text.unwrap_or_default(), to_text.unwrap_or_default());
    let words = match (from_text.as_str(), to_text.as_str()) {
        (from, to) if from == to => from.into(),
        ("", to) => format!("to {to}"),
        (from, to) => {
            [from, if from.contains('-') && !to.is_empty() { "/" } else { "-" }, to].concat()
        }
    };
    let mut date = Date::from(qualified(start.or(end)?, words)?);
    date.range = None;
    date.set_encoded(from.transpose().and_then(|from| DateRange::between(from, to.transpose()?)));
    Some(date)
}

/// The dates that elements of one name give, in order.
pub(crate) fn dates(elements: &[Element<'_>], make: fn(Text) -> Date) -> Vec<Date> {
    let filled = || elements.iter().copied().filter(|element| element.has_text());
    let mut ends = filled().filter(|&element| point(element) == Some("end"));
    let mut read = Vec::new();
    let starts = filled().any(|element| point(element) == Some("start"));
    for element in filled() {
        let (date, encoded) = match point(element) {
            Some("start") => (span(Some(element), ends.next()), true),
            Some("end") => continue,
            // An end with no start goes with the one date before it, as exports write it.
            _ if !starts && filled().take(3).count() == 2 && ends.clone().next().is_some() => {
                (span(Some(element), ends.next()), true)
            }
            _ => (single(element, make), element.attribute("encoding").is_some()),
        };
        read.extend(date.map(|date| Read { element, date, encoded }));
    }
    read.extend(ends.filter_map(|end| {
        Some(Read { element: end, date: span(None, Some(end))?, encoded: true })
    }));
    if read.len() <= MOST_TWINS {
        join_twins(&mut read);
    }
    let labelled = |Read { element, date, .. }: Read<'_>| match element.attribute("type") {
        Some(kind) => date.labelled(kind),
        None => date,
    };
    read.into_iter().map(labelled).collect()
}

fn join_twins(read: &mut Vec<Read<'_>>) {
    let mut at = 0;
    while at < read.len() {
        let shown = &read[at];
        let is_twin = |&other: &usize| {
            let twin = &read[other];
            let agrees = |range: DateRange| {
                shown
                    .date
                    .range
                    .map_or(other == at + 1 || read.len() == 2, |own| own.overlaps(&range))
            };
            twin.encoded
                && twin.element.attribute("type") == shown.element.attribute("type")
                && twin.date.range.is_some_and(agrees)
        };
        match (at + 1..read.len()).chain(0..at).find(is_twin).filter(|_| !shown.encoded) {
            Some(twin) => {
                let range = read[twin].date.range.ok_or(DateError::NotUnderstood);
                read[at].date.set_encoded(range);
                if read[twin].element.attribute("encoding") == Some("marc") {
                    read_c_as_copyright(&mut read[at].date);
                }
                read.remove(twin);
                at += usize::from(twin > at);
            }
            None => at += 1,
        }
    }
}
