//! ISO 8601 (basic and extended), W3C-DTF and EDTF levels 0 and 1.

use super::day::{DateError, Day};
use super::range::{DateRange, Precision};

/// A later year is a count, a placeholder or another calendar.
pub(super) const LAST_YEAR: i32 = 2999;

const UNKNOWN: DateError = DateError::NotUnderstood;

/// What two-digit forms mean, which the text alone cannot say.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Dialect {
    /// `19` is a century.
    pub(super) centuries: bool,
    /// `1920-21` is a season, not two years.
    pub(super) seasons: bool,
}

pub(super) fn interval(text: &str, dialect: Dialect) -> Result<DateRange, DateError> {
    let Some((from, to)) = text.split_once('/') else { return marked(text, dialect) };
    let is_open = |end: &str| matches!(end, "" | ".." | "9999" | "9999-12-31" | "99991231");
    let start = (!is_open(from)).then(|| marked(from, dialect)).transpose()?;
    let end = match start {
        _ if is_open(to) => None,
        Some(start) if to.starts_with('P') => Some(after_duration(start, to)?),
        Some(start) => Some(marked(&in_full(from, to, start).ok_or(UNKNOWN)?, dialect)?),
        None => Some(marked(to, dialect)?),
    };
    DateRange::between(start, end)
}

/// The end of `1985-04-12/15` with the leading parts that it shares with the start.
fn in_full(from: &str, to: &str, start: DateRange) -> Option<String> {
    let digits = to.bytes().take_while(u8::is_ascii_digit).count();
    let from = from.split('T').next()?.trim_end_matches(['?', '~', '%']);
    let length = to.split('T').next()?.trim_end_matches(['?', '~', '%']).len();
    match (digits, start.precision()) {
        (2, Precision::Month | Precision::Day) => {
            let shared = from.get(..from.len().checked_sub(length)?)?;
            (shared.len() >= 4).then(|| format!("{shared}{to}"))
        }
        // 1916/17 is two years and 1916/04 a month, but that is no longer ISO 8601.
        (2, Precision::Year) => None,
        _ => Some(to.into()),
    }
}

/// The last day of a duration in whole years, months or days, such as `P2Y`.
fn after_duration(start: DateRange, duration: &str) -> Result<DateRange, DateError> {
    let first = start.start().ok_or(UNKNOWN)?;
    let (count, unit) =
        duration[1..].split_at_checked(duration.len().saturating_sub(2)).ok_or(UNKNOWN)?;
    let count = i32::from(count.parse::<u16>().map_err(|_| UNKNOWN)?);
    let months_on = |months: i32| {
        let month = i32::from(first.month()) - 1 + months;
        Day::new(first.year() + month / 12, (month % 12 + 1) as u8, first.day()).map(|day| day.0)
    };
    let next = match unit {
        "Y" => months_on(count * 12)?,
        "M" => months_on(count)?,
        "D" => first.0.checked_add(time::Duration::days(count.into())).ok_or(UNKNOWN)?,
        _ => return Err(UNKNOWN),
    };
    DateRange::new(None, next.previous_day().map(Day))
}

fn marked(text: &str, dialect: Dialect) -> Result<DateRange, DateError> {
    let range = single(text.strip_suffix(['?', '~', '%']).unwrap_or(text), dialect)?;
    Ok(range.approximate(text.ends_with(['~', '%'])).uncertain(text.ends_with(['?', '%'])))
}

/// One date with no marks.
pub(super) fn single(text: &str, dialect: Dialect) -> Result<DateRange, DateError> {
    if !text.is_ascii() {
        return Err(UNKNOWN);
    }
    let (date, time) = text.split_once('T').map_or((text, None), |(date, time)| (date, Some(time)));
    let sign = if date.starts_with('-') { -1 } else { 1 };
    let date = date.strip_prefix(['-', '+']).unwrap_or(date);
    if date.len() == 2 && dialect.centuries && sign > 0 && time.is_none() {
        let century = number::<i32>(date)? * 100;
        return DateRange::years(century, century + 99, Precision::Century);
    }
    let (year, rest) = date.split_at_checked(4).ok_or(UNKNOWN)?;
    let range = match number::<i32>(year) {
        Ok(year) if sign * year > LAST_YEAR => return Err(UNKNOWN),
        Ok(year) => within_year(sign * year, rest, dialect)?,
        Err(_) if sign > 0 && matches!(rest, "" | "-XX" | "-XX-XX") => masked_year(year)?,
        Err(error) => return Err(error),
    };
    match time {
        Some(time) if range.precision() != Precision::Day || !is_time(time) => Err(UNKNOWN),
        _ => Ok(range),
    }
}

fn within_year(year: i32, rest: &str, dialect: Dialect) -> Result<DateRange, DateError> {
    let extended = rest.starts_with('-');
    let rest = &rest[usize::from(extended)..];
    if let Some(week) = rest.strip_prefix('W') {
        return week_date(year, &week.replace('-', ""));
    }
    match (rest.len(), extended) {
        (0, false) => DateRange::calendar(year, None, None),
        _ if extended && matches!(rest, "XX" | "XX-XX") => DateRange::calendar(year, None, None),
        (2, _) => match number(rest)? {
            month @ 1..=12 => DateRange::calendar(year, Some(month), None),
            season @ 21..=24 if extended && dialect.seasons => DateRange::season(year, season - 21),
            _ => Err(UNKNOWN),
        },
        // A basic ordinal date is left out: seven digits are far more often a slip in eight.
        (3, true) => {
            let day = Day(time::Date::from_ordinal_date(year, number(rest)?).map_err(|_| UNKNOWN)?);
            DateRange::new(Some(day), Some(day))
        }
        (4, false) => {
            DateRange::calendar(year, Some(number(&rest[..2])?), Some(number(&rest[2..])?))
        }
        (5, true) if &rest[2..3] == "-" => {
            let day = (&rest[3..] != "XX").then(|| number(&rest[3..])).transpose()?;
            DateRange::calendar(year, Some(number(&rest[..2])?), day)
        }
        _ => Err(UNKNOWN),
    }
}

fn week_date(year: i32, digits: &str) -> Result<DateRange, DateError> {
    let (week, weekday) = digits.split_at_checked(2).ok_or(UNKNOWN)?;
    let (first, last) = match weekday {
        "" => (1, 7),
        _ => number::<u8>(weekday).map(|day| (day, day))?,
    };
    let day = |weekday: u8| {
        let weekday = (1..=7).contains(&weekday).then(|| time::Weekday::Sunday.nth_next(weekday));
        let date = time::Date::from_iso_week_date(year, number(week)?, weekday.ok_or(UNKNOWN)?);
        date.map(|date| Some(Day(date))).map_err(|_| DateError::NoSuchDay)
    };
    DateRange::new(day(first)?, day(last)?)
}

/// `192X`, or MARC's `19uu`.
fn masked_year(year: &str) -> Result<DateRange, DateError> {
    let known = year.trim_end_matches(['X', 'x', 'u', 'U']);
    let span = 10_i32.pow((year.len() - known.len()) as u32);
    let first =
        Some(number::<i32>(known)? * span).filter(|&first| first <= LAST_YEAR).ok_or(UNKNOWN)?;
    DateRange::years(
        first,
        first + span - 1,
        if span == 10 { Precision::Decade } else { Precision::Century },
    )
}

fn is_time(time: &str) -> bool {
    time.get(..2).is_some_and(|hour| number::<u8>(hour).is_ok_and(|hour| hour <= 24))
        && time.bytes().all(|byte| byte.is_ascii_digit() || b":.,Z+-".contains(&byte))
}

fn number<T: std::str::FromStr>(digits: &str) -> Result<T, DateError> {
    match digits.bytes().all(|byte| byte.is_ascii_digit()) {
        true => digits.parse().map_err(|_| UNKNOWN),
        false => Err(UNKNOWN),
    }
}
