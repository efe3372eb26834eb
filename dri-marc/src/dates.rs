//! The dates of 008, and of 260 and 264 as they are catalogued.

use dri_core::record::DateEvent::{Copyrighted, Created, Issued};
use dri_core::record::{Date, DateEvent};
use dri_core::support::{clean, is_indexed_date};
use dri_core::value::{DateError, DateRange};

use crate::document::{Document, VariableField};
use crate::isbd::trim;

/// A year of the 008, in which `u` is an unknown digit. `None` where it says nothing.
fn year(text: &str) -> Option<(String, DateRange)> {
    let digits: String =
        text.chars().map(|c| if matches!(c, '-' | '?' | 'x' | 'X') { 'u' } else { c }).collect();
    let is_year = digits.starts_with(|c: char| c.is_ascii_digit())
        && digits.bytes().all(|byte| byte.is_ascii_digit() || byte == b'u');
    let range = digits.parse().ok().filter(|_| is_year)?;
    Some((digits, range))
}

/// The dates that 008/06-14 states, for each type code.
pub(crate) fn coded(document: &Document) -> Vec<Date> {
    let Some((start, origin)) = document.fixed(6..11).filter(|(text, _)| text.is_ascii()) else {
        return Vec::new();
    };
    let (kind, first) = (char::from(start.as_bytes()[0]), year(&start[1..]));
    let second_text = document.fixed(11..15).map_or("", |(text, _)| text);
    let second = year(second_text);
    let usual = if "dftp".contains(document.leader_at(6)) { Created } else { Issued };
    let date = |words: String, range: Result<DateRange, DateError>, event: DateEvent| {
        let mut date = Date::default().at(origin).of_event(Some(event));
        date.value = words;
        date.set_encoded(range);
        date
    };
    let single = |year: Option<(String, DateRange)>, event| {
        year.map(|(words, range)| date(words, Ok(range), event))
    };
    let span = |event| {
        let ((from_words, from), (to_words, to)) = (first.clone().unzip(), second.clone().unzip());
        // A blank second date leaves one year; 9999 and uuuu leave the range open.
        let to =
            to.or(from.filter(|_| !matches!(second_text, "9999" | "uuuu") && !"cu".contains(kind)));
        let words = match to == from {
            true => from_words?,
            false => [from_words.unwrap_or_default(), to_words.unwrap_or_default()].join("-"),
        };
        Some(date(
            words,
            DateRange::between(from, to).map(|range| range.uncertain(kind == 'q')),
            event,
        ))
    };
    let dates = match kind {
        'b' | 'n' => [None, None],
        'i' => [span(Created), None],
        'k' => [span(Created).map(|date| date.labelled("bulk")), None],
        'm' | 'q' | 'c' | 'd' | 'u' => [span(usual), None],
        't' => [single(first, usual), single(second, Copyrighted)],
        'p' => [single(first, Issued), single(second, Created)],
        'r' => {
            [single(first, Issued), single(second, Issued).map(|date| date.labelled("original"))]
        }
        'e' => {
            let parts = second_text
                .as_bytes()
                .chunks(2)
                .take_while(|pair| pair.iter().all(u8::is_ascii_digit) && *pair != b"00");
            let detailed = |(year, _): (String, _)| {
                parts.fold(year, |date, pair| format!("{date}-{}", String::from_utf8_lossy(pair)))
            };
            [first.map(detailed).map(|words| date(words.clone(), words.parse(), usual)), None]
        }
        _ => [single(first, usual), None],
    };
    dates.into_iter().flatten().collect()
}

/// Where a copyright date starts in `1982, c1980`. Directly before a year, `c` is no circa.
fn copyright_at(text: &str) -> Option<usize> {
    text.char_indices().map(|(at, _)| at).find(|&at| {
        let (before, rest) = text.split_at(at);
        let year = |marks: &[&str]| {
            marks.iter().any(|mark| {
                rest.strip_prefix(mark)
                    .is_some_and(|after| after.starts_with(|c: char| c.is_ascii_digit()))
            })
        };
        !before.ends_with(char::is_alphabetic)
            && (rest.starts_with(['©', '℗'])
                || year(&["c", "p", "cop. ", "cop.", "copyright ", "Copyright "]))
    })
}

fn read(words: &str, event: Option<DateEvent>) -> Date {
    let mut date = Date::new(words).of_event(event);
    // "MDCCLXXXII [1782]" and "5740 [1980]" have the cataloguer's reading in brackets.
    let reading = words
        .rfind('[')
        .filter(|&at| at > 0 && date.range.is_none())
        .and_then(|at| words[at..].parse::<DateRange>().ok());
    let unmarked = copyright_at(words).map(|at| {
        [&words[..at], words[at..].trim_start_matches(|c: char| !c.is_ascii_digit())].concat()
    });
    if let Some(range) = unmarked.and_then(|words| words.parse().ok()).or(reading) {
        date.range = None;
        date.set_encoded(Ok(range));
    }
    date
}

/// The dates in $c of one 260 or 264.
pub(crate) fn transcribed(field: VariableField<'_>, dates: &mut Vec<Date>) {
    let event = match (field.read_as(), field.indicators()[1]) {
        (264, '0') => Created,
        (264, '4') => Copyrighted,
        _ => Issued,
    };
    let own = dates.len();
    for raw in field.each('c') {
        let text = clean(raw);
        let mut words = trim(&text).to_owned();
        // The brackets of "[Dublin : s.n., 1982]" open in an earlier subfield.
        if words.ends_with(']') && !words.contains('[') {
            words.insert(0, '[');
        }
        let split = copyright_at(&words);
        let dated_before = split.filter(|&at| {
            words[..at].contains(|c: char| c.is_ascii_digit())
                && !words[..at].trim_end().ends_with('-')
        });
        let (main, copyright) = dated_before.map_or((&*words, None), |at| {
            (trim(words[..at].trim_end_matches('[')), Some(words[at..].trim_end_matches(']')))
        });
        let mut date = read(
            main,
            Some(
                if split.is_some()
                    && copyright.is_none()
                    && copyright_at(main).is_some_and(|at| at <= 1)
                {
                    Copyrighted
                } else {
                    event
                },
            ),
        )
        .at(field.origin());
        date.set_indexed(is_indexed_date(&text));
        match dates[own..]
            .last_mut()
            .filter(|last| is_indexed_date(raw) && !is_indexed_date(&last.value))
            .zip(date.range)
        {
            // A second $c in ISO form is the searchable twin of the first.
            Some((worded, range)) if worded.range.is_none_or(|own| own.overlaps(&range)) => {
                worded.set_encoded(Ok(range));
                worded.set_indexed(true);
            }
            _ => dates.push(date),
        }
        dates.extend(copyright.map(|words| {
            let mut date = read(words, Some(Copyrighted)).at(field.origin());
            date.set_indexed(true);
            date
        }));
    }
}

/// Adds the coded dates that say more than the transcribed ones.
pub(crate) fn merge(dates: &mut Vec<Date>, coded: Vec<Date>) {
    let years = |date: &Date| {
        date.range
            .map(|range| (range.start().map(|day| day.year()), range.end().map(|day| day.year())))
    };
    for date in coded {
        match dates.iter_mut().find(|own| date.range.is_some() && years(own) == years(&date)) {
            // ISBD's full stop is allowed, and the 008 makes the year searchable all the same.
            Some(own) if is_indexed_date(&own.value) => own.set_indexed(true),
            Some(_) => {}
            None => dates.push(date),
        }
    }
}
