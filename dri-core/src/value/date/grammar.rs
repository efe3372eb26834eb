//! Putting the tokens of a written date together: single dates, spans and lists of them.

use super::day::{DateError, Day};
use super::encoded::LAST_YEAR;
use super::range::{DateRange, Precision};
use super::words::{Limit, Token};

const UNKNOWN: DateError = DateError::NotUnderstood;

/// What stands between two separators. It may lean on its neighbours for the parts it lacks.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Item {
    /// The separator before it.
    link: Option<Token>,
    limit: Option<Limit>,
    part: Option<(i32, i32)>,
    /// A day, a century or the last digits of a year, and how many digits it has (0: ordinal).
    small: Option<(i32, usize)>,
    month: Option<u8>,
    season: Option<u8>,
    year: Option<i32>,
    /// The length in years, for a decade or century.
    span: Option<i32>,
    century: bool,
    /// True for BCE.
    era: Option<bool>,
    year_first: bool,
    open: bool,
    undated: bool,
}

fn set<T>(slot: &mut Option<T>, value: T) -> Result<(), DateError> {
    slot.replace(value).map_or(Ok(()), |_| Err(UNKNOWN))
}

impl Item {
    fn take(&mut self, token: Token) -> Result<(), DateError> {
        match token {
            Token::Number(year, 3 | 4) => {
                self.year_first =
                    self.month.is_none() && self.small.is_none() && self.season.is_none();
                set(&mut self.year, year)?;
            }
            Token::Number(number, digits) => set(&mut self.small, (number, digits))?,
            Token::Ordinal(number) => set(&mut self.small, (number, 0))?,
            Token::Month(month) => set(&mut self.month, month)?,
            Token::Season(season) => set(&mut self.season, season)?,
            Token::Figures { year, month, day } => {
                set(&mut self.year, year)?;
                set(&mut self.month, month)?;
                self.year_first = true;
                day.map_or(Ok(()), |day| set(&mut self.small, (day.into(), 2)))?;
            }
            Token::Years(first, span) => {
                set(&mut self.year, first)?;
                self.span = Some(span);
            }
            Token::Century => self.century = true,
            Token::Part(from, to) => set(&mut self.part, (from, to))?,
            Token::Fraction(years) => match self.small.take() {
                Some((nth, 0)) if nth > 0 && nth * years <= 100 => {
                    set(&mut self.part, ((nth - 1) * years, (nth * years).min(99)))?;
                }
                _ => return Err(UNKNOWN),
            },
            Token::BeforeCommonEra => set(&mut self.era, true)?,
            Token::CommonEra => set(&mut self.era, false)?,
            Token::Limit(limit) if self.is_empty() => self.limit = Some(limit),
            Token::Present => self.open = true,
            Token::Undated => self.undated = true,
            _ => return Err(UNKNOWN),
        }
        Ok(())
    }

    fn is_empty(&self) -> bool {
        *self == Self { link: self.link, ..Self::default() }
    }

    fn is_bare_year(&self) -> bool {
        self.year.is_some()
            && self.span.is_none()
            && self.is_year_or_nothing()
            && self.small.is_none()
    }

    fn is_year_or_nothing(&self) -> bool {
        self.month.is_none() && self.season.is_none() && !self.century
    }

    fn range(&self) -> Result<DateRange, DateError> {
        let bce = self.era == Some(true);
        let range = match (self.century, self.year, self.small) {
            (true, None, Some((nth @ 1..=30, _))) if self.month.is_none() => {
                self.years(if bce { 1 - nth * 100 } else { (nth - 1) * 100 }, 100)?
            }
            (false, None, Some((year @ 1.., 1..)))
                if self.era.is_some() && self.month.is_none() =>
            {
                DateRange::calendar(if bce { 1 - year } else { year }, None, None)?
            }
            (false, Some(year @ 1..), day) if bce || year <= LAST_YEAR => {
                let year = if bce { 1 - year } else { year };
                match (self.span, self.season) {
                    (None, None) => {
                        DateRange::calendar(year, self.month, day.map(|(day, _)| day as u8))?
                    }
                    _ if self.month.is_some() || day.is_some() => return Err(UNKNOWN),
                    (Some(span), None) if !bce => self.years(year, span)?,
                    (None, Some(season)) => DateRange::season(year, season)?,
                    _ => return Err(UNKNOWN),
                }
            }
            _ => return Err(UNKNOWN),
        };
        let limited = match self.limit {
            None => range,
            Some(Limit::Until) => DateRange::between(None, Some(range))?,
            Some(Limit::Since) => DateRange::between(Some(range), None)?,
            Some(Limit::Before) => {
                DateRange::new(None, range.start().and_then(|day| day.0.previous_day()).map(Day))?
            }
            Some(Limit::After) => {
                DateRange::new(range.end().and_then(|day| day.0.next_day()).map(Day), None)?
            }
        };
        Ok(limited.approximate(self.part.is_some()))
    }

    /// Early, mid and late narrow a century, but leave a decade whole.
    fn years(&self, first: i32, span: i32) -> Result<DateRange, DateError> {
        match (span, self.part) {
            (100, Some((from, to))) => {
                DateRange::years(first + from, first + to, Precision::Century)
            }
            (100, None) => DateRange::years(first, first + 99, Precision::Century),
            _ => DateRange::years(first, first + 9, Precision::Decade),
        }
    }
}

fn items(tokens: &[Token]) -> Result<Vec<Item>, DateError> {
    let mut items = Vec::new();
    let mut item = Item::default();
    let mut between = false;
    for &token in tokens {
        match token {
            Token::Between => between = true,
            Token::Comma | Token::And if item.is_empty() && item.link != Some(Token::To) => {
                item.link = item.link.and(Some(token));
            }
            Token::To | Token::Comma | Token::And => {
                let link = if token == Token::And && std::mem::take(&mut between) {
                    Token::To
                } else {
                    token
                };
                items.push(std::mem::replace(
                    &mut item,
                    Item { link: Some(link), ..Item::default() },
                ));
            }
            _ => item.take(token)?,
        }
    }
    if !item.is_empty() || item.link == Some(Token::To) {
        items.push(item);
    }
    Ok(items)
}

/// Rejoins "April 12, 1985" and "1985, April 12", where the comma is inside one date.
fn join_at_commas(items: &mut Vec<Item>) {
    let mut at = 1;
    while at < items.len() {
        let (left, right) = (items[at - 1], items[at]);
        let later_year = items[at..].iter().any(|item| item.year.is_some() && !item.year_first);
        let year_led = items[0].year_first && items[0].month.is_some();
        if right.link != Some(Token::Comma) || left.century || left.undated || left.is_empty() {
            at += 1;
        } else if left.year.is_none()
            && right.is_bare_year()
            && !year_led
            && !ends_years(&items[..at])
        {
            items[at - 1].year = items.remove(at).year;
        } else if left.is_bare_year()
            && right.year.is_none()
            && right.month.is_some()
            && !later_year
        {
            items[at - 1] = Item { month: right.month, small: right.small, ..left };
            items.remove(at);
        } else {
            at += 1;
        }
    }
}

/// Whether the last item is the `18` of `1914-18`.
fn ends_years(items: &[Item]) -> bool {
    matches!(items, [.., from, to] if from.is_bare_year() && from.era.is_none()
        && to.link == Some(Token::To) && to.year.is_none() && to.is_year_or_nothing()
        && to.era.is_none() && to.small.is_some_and(|(_, digits)| digits > 0))
}

/// Fills in what "12-15 April 1985", "1914-18" and "17th-18th C." say only once.
fn share_parts(items: &mut [Item]) {
    for at in 1..items.len() {
        let (left, shortened) = (items[at - 1], ends_years(&items[..=at]));
        let item = &mut items[at];
        if let (true, Some(from), Some((last, digits))) = (shortened, left.year, item.small) {
            let unit = 10_i32.pow(digits as u32);
            let year = from - from % unit + last;
            // 1898-02 would be February; 1898-99 and 1999-00 are years.
            item.year = Some(if year < from && last == 0 { year + unit } else { year });
            item.small = None;
        } else if item.year.is_none()
            && !item.century
            && left.year_first
            && (item.small.is_some() || !item.is_year_or_nothing())
        {
            (item.year, item.year_first) = (left.year, true);
        }
        let item = items[at];
        let month_follows =
            items.get(at + 1).is_some_and(|next| next.month.is_some() && !item.year_first);
        if item.small.is_some()
            && item.is_year_or_nothing()
            && (item.year.is_some() || !month_follows)
        {
            items[at].month = left.month;
        }
    }
    for at in (1..items.len()).rev() {
        let right = items[at];
        let item = &mut items[at - 1];
        if item.is_empty() || item.undated {
            continue;
        }
        item.era = item.era.or(right.era.filter(|&bce| bce || item.year.is_none()));
        if item.year.is_some() || item.century {
            continue;
        }
        if right.century {
            (item.century, item.small) = (true, item.small.or(right.small));
        } else if item.era.is_none() || !item.is_year_or_nothing() {
            (item.year, item.span) = (right.year, right.span);
            item.month = item.month.or(right.month.filter(|_| item.small.is_some()));
        }
    }
}

pub(super) fn range_of(tokens: &[Token]) -> Result<DateRange, DateError> {
    let mut items = items(tokens)?;
    join_at_commas(&mut items);
    share_parts(&mut items);
    let mut whole: Option<DateRange> = None;
    for span in items.chunk_by(|_, next| next.link == Some(Token::To)) {
        let end = |item: &Item| (!item.is_empty() && !item.open).then(|| item.range()).transpose();
        let range = match span {
            [only] if only.undated && only.year.is_none() => continue,
            [only] => only.range()?,
            [from, to] => DateRange::between(end(from)?, end(to)?)?,
            _ => return Err(UNKNOWN),
        };
        whole = Some(whole.map_or(range, |whole| whole.union(range)));
    }
    whole.filter(|whole| whole.start().or(whole.end()).is_some()).ok_or(UNKNOWN)
}
