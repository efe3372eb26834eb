//! IGAD's rules for the wording of codes, dates and extents, each with the corrected text.

use dri_core::record::{Date, Text};
use dri_core::support::quoted;
use dri_core::value::{DateRange, Day, Precision};
use dri_core::{Field, Findings, Level, Record};

use crate::document::Unit;
use crate::reference_code::{ReferenceCode, roman_value};

dri_core::rules! {
    CODE = "igad/code-wording", Warning,
        asks: "A reference code is in capitals, with a slash between levels and no other punctuation or Roman numerals.",
        source: "IGAD, 1",
        help: "use the corrected code that the finding gives";
    DATE = "igad/date-wording", Warning,
        asks: "A date is written as 2 September 1792 or 2 Sep 1792, with years in full and a hyphen in a span; above file level it has years only; c and ? stand inside square brackets.",
        source: "IGAD, 3 and Appendix A",
        help: "give a date, derived if need be, such as [c 1900] or [1900-1909]; Undated is not used";
    EXTENT = "igad/extent-wording", Warning,
        asks: "An extent counts boxes, volumes, files or items in Arabic numerals, not linear or cubic measures.",
        source: "IGAD, 5",
        help: "give the number of boxes, volumes, files or items";
}

const MONTHS: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];
const MEASURES: [&str; 14] = [
    "linear", "cubic", "lin", "cu", "lm", "metre", "metres", "meter", "meters", "feet", "foot",
    "ft", "m", "m3",
];

pub(crate) fn check(unit: Unit<'_>, record: &Record, findings: &mut Findings) {
    if let Some((own, code)) = record
        .identifiers
        .first()
        .and_then(|own| Some((own, own.value.parse::<ReferenceCode>().ok()?)))
        .filter(|(_, code)| code.corrected() != *code)
    {
        findings
            .add(
                &CODE,
                own.origin,
                format!(
                    "the code {} has lower case, punctuation or Roman numerals",
                    quoted(&own.value)
                ),
            )
            .about(Field::Identifier)
            .advise(format!("write {}", code.corrected()));
    }
    let years_only = unit.is_whole() || unit.level().is_some_and(|level| level < Level::File);
    record
        .dates
        .iter()
        .filter(|date| !date.inherited)
        .for_each(|date| check_date(date, years_only, unit.is_whole(), findings));
    record
        .extents
        .iter()
        .for_each(|extent| check_extent(extent, unit.level() == Some(Level::Item), findings));
}

/// One end of a span: a year, perhaps after a month, perhaps after a day.
fn is_well_worded_end(end: &str, years_only: bool) -> bool {
    let is_number =
        |word: &str| word.bytes().all(|byte| byte.is_ascii_digit()) && !word.starts_with('0');
    let words: Vec<&str> = end.split_whitespace().collect();
    let Some((year, before)) = words.split_last() else { return false };
    let month = match before {
        [day, month @ ..] if day.len() <= 2 && is_number(day) => month.join(" "),
        month => month.join(" "),
    };
    let is_month = || {
        let is_word = month.chars().all(|c| c.is_alphabetic() || c == ' ')
            && !["Sept", "Febr"].contains(&&*month)
            && month.starts_with(char::is_uppercase);
        is_word
            && format!("{month} 2000").parse::<DateRange>().is_ok_and(|range| {
                range.precision() == Precision::Month
                    && range.start().map(Day::month) == range.end().map(Day::month)
                    && !range.is_approximate()
            })
    };
    (3..=4).contains(&year.len())
        && is_number(year)
        && (before.is_empty() || (!years_only && is_month()))
}

fn is_well_worded(text: &str, years_only: bool) -> bool {
    let bare = text.replace("[c", "[").replace("[?", "[").replace(['[', ']'], " ");
    let ends: Vec<&str> = bare.split(['-', '–']).collect();
    ends.len() <= 2 && ends.iter().all(|end| is_well_worded_end(end, years_only))
}

/// The range as IGAD writes it. At fonds level it needs no marks.
fn corrected(range: DateRange, years_only: bool, is_fonds: bool) -> Option<String> {
    let end = |day: Day| match range.precision() {
        Precision::Day if !years_only => {
            format!("{} {} {}", day.day(), MONTHS[usize::from(day.month()) - 1], day.year())
        }
        Precision::Month if !years_only => {
            format!("{} {}", MONTHS[usize::from(day.month()) - 1], day.year())
        }
        _ => day.year().to_string(),
    };
    let (from, to) = (end(range.start().filter(|day| day.year() > 0)?), end(range.end()?));
    let span = if from == to { from } else { format!("{from}-{to}") };
    let is_vague = range.precision() < Precision::Year;
    Some(
        match (
            range.is_approximate() && !is_vague,
            range.is_uncertain(),
            range.is_inferred() || is_vague,
        ) {
            _ if is_fonds => span,
            (true, ..) => format!("[c {span}]"),
            (_, true, _) => format!("[?{span}]"),
            (.., true) => format!("[{span}]"),
            _ => span,
        },
    )
}

fn check_date(date: &Date, years_only: bool, is_fonds: bool, findings: &mut Findings) {
    if is_well_worded(&date.value, years_only) {
        return;
    }
    let fault = if years_only && is_well_worded(&date.value, false) {
        "gives more than years above file level"
    } else {
        "is not worded as IGAD asks"
    };
    let finding = findings
        .add(&DATE, date.origin, format!("the date {} {fault}", quoted(&date.value)))
        .about(Field::Date);
    if let Some(text) = date
        .value
        .parse()
        .ok()
        .or(date.range)
        .and_then(|range| corrected(range, years_only, is_fonds))
    {
        finding.advise(format!("write {text}"));
    }
}

/// An item's own length in metres is no measure of shelving.
fn check_extent(extent: &Text, is_item: bool, findings: &mut Findings) {
    let lower = extent.value.to_lowercase();
    let measures = if is_item { &MEASURES[..2] } else { &MEASURES };
    if lower.split(|c: char| !c.is_alphabetic()).any(|word| measures.contains(&word)) {
        findings
            .add(
                &EXTENT,
                extent.origin,
                format!("the extent {} is a linear or cubic measure", quoted(&extent.value)),
            )
            .about(Field::Extent);
    }
    // The x of "20 x 25 cm" is no numeral.
    let words: Vec<&str> = extent.value.split(' ').collect();
    let arabic = |(at, word): (usize, &&str)| {
        let numeral = word.trim_end_matches([',', ';']);
        let is_times = numeral.eq_ignore_ascii_case("x")
            && at > 0
            && words.get(at + 1).is_some_and(|next| next.starts_with(|c: char| c.is_ascii_digit()));
        roman_value(numeral).filter(|_| !is_times).map_or_else(
            || word.to_string(),
            |number| format!("{number}{}", &word[numeral.len()..]),
        )
    };
    let corrected = words.iter().enumerate().map(arabic).collect::<Vec<_>>().join(" ");
    if corrected != extent.value {
        findings
            .add(
                &EXTENT,
                extent.origin,
                format!("the extent {} has Roman numerals", quoted(&extent.value)),
            )
            .about(Field::Extent)
            .advise(format!("write {corrected}"));
    }
}
