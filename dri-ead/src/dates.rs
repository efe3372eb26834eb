//! A unit's dates, from their text and their `normal`.

use dri_core::record::{Date, DateEvent, Text};
use dri_core::value::{DateEncoding, DateError, DateRange};
use dri_core::xml::Element;

use crate::document::filled;
use crate::prose::line;

/// What `datechar` says, in lower case.
pub(crate) fn character(element: Element<'_>) -> Option<String> {
    filled(element, "datechar")
        .or_else(|| filled(element, "unitdatetype").and(filled(element, "label")))
        .map(str::to_ascii_lowercase)
}

pub(crate) fn is_creation(character: &str) -> bool {
    character.contains("creat")
}

pub(crate) fn normal(element: Element<'_>) -> Option<Result<DateRange, DateError>> {
    filled(element, "normal").map(|normal| DateRange::parse_as(normal, DateEncoding::Iso8601))
}

/// The date of a `unitdate`, and whether it is a period that the unit is about.
pub(crate) fn unit_date(element: Element<'_>, text: Text) -> (Date, bool) {
    let character = character(element).unwrap_or_default();
    let is_period = character == "coverage";
    let mut date = if is_period { Date::period(text) } else { Date::from(text) };
    match normal(element) {
        Some(Ok(range)) => date.set_encoded(Ok(range)),
        Some(Err(_)) => date.set_reported(),
        None => {}
    }
    let events = [
        ("creat", DateEvent::Created),
        ("publi", DateEvent::Issued),
        ("issue", DateEvent::Issued),
        ("accumul", DateEvent::Accumulated),
        ("copyright", DateEvent::Copyrighted),
    ];
    date.event =
        events.into_iter().find(|(word, _)| character.contains(word)).map(|(_, event)| event);
    let is_bulk = element.attribute("type").or(element.attribute("unitdatetype")) == Some("bulk");
    date.label = if is_bulk {
        Some("bulk".into())
    } else {
        Some(character).filter(|word| date.event.is_none() && !is_period && !word.is_empty())
    };
    date.range = date.range.map(|range| {
        match filled(element, "certainty").map(str::to_ascii_lowercase).as_deref() {
            Some("approximate" | "circa" | "ca." | "ca") => range.approximate(true),
            Some("questionable" | "uncertain") => range.uncertain(true),
            Some("inferred") => range.inferred(true),
            _ => range,
        }
    });
    (date, is_period)
}

/// The wording and the days of an EAD3 `datesingle` or `daterange`.
pub(crate) fn structured(element: Element<'_>) -> (String, Result<DateRange, DateError>) {
    let end = |end: Element<'_>| {
        let standard = filled(end, "standarddate");
        let words = Some(line(end))
            .filter(|words| !words.is_empty())
            .unwrap_or_else(|| standard.unwrap_or_default().into());
        (standard.unwrap_or(&words).parse::<DateRange>(), words)
    };
    if element.name() == "datesingle" {
        let (range, words) = end(element);
        return (words, range);
    }
    let [(from, from_words), (to, to_words)] = ["fromdate", "todate"]
        .map(|name| element.child(name).map(end).filter(|(_, words)| !words.is_empty()).unzip());
    let words = if from_words == to_words {
        from_words.unwrap_or_default()
    } else {
        [from_words.unwrap_or_default(), to_words.unwrap_or_default()].join("-")
    };
    (words, from.transpose().and_then(|from| DateRange::between(from, to.transpose()?)))
}
