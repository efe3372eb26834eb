//! Splitting a date as people write it into tokens. A word that is not known ends the reading.

use once_cell::sync::Lazy;
use rustc_hash::FxHashMap;

use super::day::DateError;
use crate::text::fold;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token {
    /// A number and how many digits it was written with.
    Number(i32, usize),
    Ordinal(i32),
    Month(u8),
    Season(u8),
    /// A date in figures alone, such as 19/09/2009.
    Figures {
        year: i32,
        month: u8,
        day: Option<u8>,
    },
    /// The first year and length of `1920s`, `192-` or `19--`.
    Years(i32, i32),
    Century,
    /// Early, mid or late, as the years of a century that they cover.
    Part(i32, i32),
    /// Half or quarter, as a number of years.
    Fraction(i32),
    BeforeCommonEra,
    CommonEra,
    Limit(Limit),
    Between,
    To,
    Comma,
    And,
    Present,
    Undated,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Limit {
    Before,
    After,
    Until,
    Since,
}

#[derive(Debug, Default)]
pub(super) struct Words {
    pub(super) tokens: Vec<Token>,
    pub(super) approximate: bool,
    pub(super) uncertain: bool,
    pub(super) inferred: bool,
    /// A date in figures would also be a date with its day and month exchanged.
    pub(super) could_swap: bool,
    after_time: bool,
}

/// English, then Irish with the forms it takes after "mí" and a preposition.
const MONTHS: [&str; 12] = [
    "january jan eanair ean",
    "february feb febr feabhra feabh fheabhra",
    "march mar marta mharta",
    "april apr aibrean aibreain aib",
    "may bealtaine bhealtaine beal",
    "june jun meitheamh meithimh mheithimh meith",
    "july jul iuil",
    "august aug lunasa lughnasa lun",
    "september sep sept mfomh",
    "october oct dfomh",
    "november nov samhain samhna shamhain samh",
    "december dec nollaig nollag noll",
];
const SEASONS: [&str; 4] =
    ["spring earrach", "summer samhradh", "autumn fall fomhar", "winter geimhreadh"];
const ORDINALS: &str = "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth \
    thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth";
const CIRCA: &str = "c ca circa cir circ approx approximately about around abt timpeall thart";
const QUERIES: &str = "probably possibly perhaps";
/// Words that add nothing to the range.
const FILLERS: &str = "the of in on from dated year years bulk inclusive predominantly mostly mainly \
    copyright cop printing an na mi de ar sa monday tuesday wednesday thursday friday saturday sunday \
    mon tue tues wed thu thur thurs fri sat sun luain mairt ceadaoin deardaoin haoine sathairn domhnaigh";
const ZONES: &str = "gmt bst utc ist z am pm cet cest est edt cst cdt mst mdt pst pdt";
/// Phrases, each with the one word that stands for it.
const PHRASES: [(&str, &str); 19] = [
    ("mean fomhair", "september"),
    ("mhean fomhair", "september"),
    ("deireadh fomhair", "october"),
    ("dheireadh fomhair", "october"),
    ("twenty-first", "21st"),
    ("not before", "since"),
    ("not after", "until"),
    ("prior to", "before"),
    ("up to", "until"),
    ("no date", "undated"),
    ("not dated", "undated"),
    ("gan data", "undated"),
    ("go dti", "to"),
    ("b.c.e", "bc"),
    ("b.c", "bc"),
    ("a.d", "ad"),
    ("c.e", "ad"),
    ("n.d", "undated"),
    ("i.e", "ie"),
];

#[derive(Clone, Copy)]
enum Meaning {
    Token(Token),
    Circa,
    Query,
    Filler,
    Zone,
}

static MEANINGS: Lazy<FxHashMap<&str, Meaning>> = Lazy::new(|| {
    let months = MONTHS.into_iter().zip((1..).map(Token::Month));
    let seasons = SEASONS.into_iter().zip((0..).map(Token::Season));
    let ordinals = ORDINALS.split_ascii_whitespace().zip((1..).map(Token::Ordinal));
    let tokens =
        months.chain(seasons).chain(ordinals).map(|(list, token)| (list, Meaning::Token(token)));
    let others = [
        (ZONES, Meaning::Zone),
        (FILLERS, Meaning::Filler),
        (QUERIES, Meaning::Query),
        (CIRCA, Meaning::Circa),
    ];
    let each_word = |(list, meaning): (&'static str, Meaning)| {
        list.split_ascii_whitespace().map(move |word| (word, meaning))
    };
    tokens.chain(others).flat_map(each_word).collect()
});

fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

fn split_letters(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_lowercase).count())
}

impl Words {
    pub(super) fn read(text: &str) -> Result<Self, DateError> {
        let mut folded = fold(text);
        if !folded.is_ascii() {
            folded = folded.replace(['‐', '‑', '‒', '–', '—', '−'], "-").replace('’', "'");
        }
        let mut words = Self::default();
        let mut rest = folded.as_str();
        while let Some(first) = rest.chars().next() {
            rest = match first {
                '0'..='9' => words.number(rest)?,
                'a'..='z' => words.word(rest)?,
                // In "1916 (2)" the figure counts the items of that year.
                '(' if matches!(rest.as_bytes(), [_, b'1'..=b'9', b')', ..])
                    && matches!(words.tokens.last(), Some(Token::Number(_, 4))) =>
                {
                    &rest[3..]
                }
                _ => {
                    words.sign(first)?;
                    &rest[first.len_utf8()..]
                }
            };
        }
        Ok(words)
    }

    fn sign(&mut self, sign: char) -> Result<(), DateError> {
        match (sign, self.tokens.last()) {
            // "mid-1920s", "pre-1945" and "19th-century" are each one date.
            ('-', Some(Token::Limit(_) | Token::To)) => {}
            ('-' | '/', _) => self.tokens.push(Token::To),
            (',', _) => self.tokens.push(Token::Comma),
            (';' | '&', _) => self.tokens.push(Token::And),
            ('[' | ']', _) => self.inferred = true,
            ('?', _) => self.uncertain = true,
            ('~', _) => self.approximate = true,
            ('(', Some(_)) => self.tokens.push(Token::And),
            ('.' | ':' | '(' | ')' | '<' | '>' | '©' | '℗', _) => {}
            _ if sign.is_whitespace() => {}
            _ => return Err(DateError::NotUnderstood),
        }
        Ok(())
    }

    fn word<'a>(&mut self, text: &'a str) -> Result<&'a str, DateError> {
        let phrase = PHRASES.iter().find_map(|&(phrase, word)| {
            let rest = text.strip_prefix(phrase)?;
            split_letters(rest).0.is_empty().then_some((word, rest))
        });
        let (word, rest) = phrase.unwrap_or_else(|| split_letters(text));
        let after_ordinal = matches!(self.tokens.last(), Some(Token::Ordinal(_)));
        let token = match word {
            "century" | "centuries" | "cent" | "haois" | "aois" | "cead" => Token::Century,
            "c" if after_ordinal => Token::Century,
            "21st" => Token::Ordinal(21),
            "early" => Token::Part(0, 50),
            "mid" | "middle" => Token::Part(25, 75),
            "late" => Token::Part(50, 99),
            "half" => Token::Fraction(50),
            "quarter" => Token::Fraction(25),
            "bc" | "bce" | "rc" => Token::BeforeCommonEra,
            "ad" | "ce" => Token::CommonEra,
            "pre" | "before" | "ante" | "roimh" => Token::Limit(Limit::Before),
            "post" | "after" => Token::Limit(Limit::After),
            "by" => Token::Limit(Limit::Until),
            "until" | "till" if self.tokens.is_empty() => Token::Limit(Limit::Until),
            "since" => Token::Limit(Limit::Since),
            "from" if self.tokens.is_empty() => Token::Limit(Limit::Since),
            "between" | "idir" => Token::Between,
            "to" | "until" | "till" | "through" | "go" => Token::To,
            "and" | "or" | "agus" | "no" if !self.tokens.is_empty() => Token::And,
            "present" | "ongoing" | "date" => Token::Present,
            "onwards" | "onward" => Token::To,
            "undated" | "nd" => Token::Undated,
            // In "1971 [i.e. 1972]" the correction is the date.
            "ie" => {
                self.tokens.clear();
                return Ok(rest);
            }
            _ => match *MEANINGS.get(word).ok_or(DateError::NotUnderstood)? {
                Meaning::Token(token) => token,
                Meaning::Zone if !self.after_time => return Err(DateError::NotUnderstood),
                mark => {
                    self.approximate |= matches!(mark, Meaning::Circa);
                    self.uncertain |= matches!(mark, Meaning::Query);
                    return Ok(rest);
                }
            },
        };
        if token == Token::Century && self.tokens.last() == Some(&Token::To) {
            self.tokens.pop();
        }
        let rest = if matches!(token, Token::Month(_)) { self.join_month(rest) } else { rest };
        self.tokens.push(token);
        Ok(rest)
    }

    /// In "01-Jan-1930", "Jan-1930" and "1930-Jan-01" the hyphens join and span nothing.
    fn join_month<'a>(&mut self, rest: &'a str) -> &'a str {
        let Some(after) = rest.strip_prefix(['-', '/']) else { return rest };
        match (&self.tokens[..], split_digits(after).0.len()) {
            ([], 4) => {}
            ([.., Token::Number(_, 1 | 2), Token::To], 4)
            | ([.., Token::Number(_, 4), Token::To], 1 | 2) => _ = self.tokens.pop(),
            _ => return rest,
        }
        after
    }

    fn number<'a>(&mut self, text: &'a str) -> Result<&'a str, DateError> {
        let (digits, rest) = split_digits(text);
        let value: i32 =
            digits.parse().ok().filter(|_| digits.len() <= 4).ok_or(DateError::NotUnderstood)?;
        if digits.len() <= 2
            && rest.strip_prefix(':').is_some_and(|rest| split_digits(rest).0.len() == 2)
        {
            self.after_time = true;
            return Ok(skip_time(rest));
        }
        if let Some(rest) = self.figures(digits, rest)? {
            return Ok(rest);
        }
        // In "mid-1920s" the hyphen joins; in "early-mid 1920s" it spans.
        if let [.., Token::Part(..), Token::To] = self.tokens[..] {
            self.tokens.pop();
        }
        let (suffix, after) = split_letters(rest.strip_prefix('\'').unwrap_or(rest));
        let (token, rest) = match (digits.len(), suffix) {
            (1 | 2, "st" | "nd" | "rd" | "th" | "u" | "d") if !masked(digits, rest) => {
                (Token::Ordinal(value), after)
            }
            // "1800s" is the century, as in IVRLA's table; "2000s" is a decade.
            (4, "s" | "idi" | "i") if value % 10 == 0 => (
                Token::Years(value, if value % 100 == 0 && value < 2000 { 100 } else { 10 }),
                after,
            ),
            (2 | 3, _) if masked(digits, rest) => {
                let span = if digits.len() == 2 { 100 } else { 10 };
                (Token::Years(value * span, span), &rest[4 - digits.len()..])
            }
            _ => (Token::Number(value, digits.len()), rest),
        };
        self.tokens.push(token);
        Ok(rest)
    }

    /// Reads 19/09/2009, 2009.09.19, 09/2009 or 2009-09, if that is what stands here.
    fn figures<'a>(&mut self, first: &str, rest: &'a str) -> Result<Option<&'a str>, DateError> {
        let Some(separator) = rest.chars().next().filter(|c| "/.-".contains(*c)) else {
            return Ok(None);
        };
        let (second, after_second) = split_digits(&rest[1..]);
        let (third, after_third) =
            after_second.strip_prefix(separator).map_or(("", after_second), split_digits);
        let small = |digits: &str| digits.parse::<u8>().ok().filter(|_| digits.len() <= 2);
        let year = |digits: &str| digits.parse::<i32>().ok().filter(|_| digits.len() == 4);
        let starts_item = !matches!(self.tokens.last(), Some(Token::Month(_)));
        let (year, month, day, rest) = match (year(first), small(first), small(second)) {
            (Some(year), _, Some(month)) if small(third).is_some() => {
                (year, month, small(third), after_third)
            }
            (Some(year), _, Some(month @ 1..=12)) if second.len() == 2 && starts_item => {
                (year, month, None, after_second)
            }
            (_, Some(a), Some(b)) if third.len() == 4 && starts_item => {
                self.could_swap |= a != b && a <= 12 && b <= 12;
                let (day, month) = if a <= 12 && b > 12 { (b, a) } else { (a, b) };
                (year(third).unwrap_or_default(), month, Some(day), after_third)
            }
            // With a two-digit year the century would be a guess.
            (_, Some(_), Some(_)) if !third.is_empty() => return Err(DateError::NotUnderstood),
            (_, Some(month @ 1..=12), _)
                if second.len() == 4 && starts_item && separator != '-' =>
            {
                (year(second).unwrap_or_default(), month, None, after_second)
            }
            _ => return Ok(None),
        };
        self.tokens.push(Token::Figures { year, month, day });
        Ok(Some(rest))
    }
}

/// Whether a year's last digits are left open, as in `197-`, `19--`, `197?` and `19uu`.
fn masked(digits: &str, rest: &str) -> bool {
    let Some((mask, after)) = rest.split_at_checked(4 - digits.len()) else { return false };
    ("10".."21").contains(&digits.get(..2).unwrap_or_default())
        && mask.bytes().all(|byte| b"-?ux_".contains(&byte))
        && !after.trim_start().starts_with(|c: char| c.is_ascii_alphanumeric() && mask == "-")
}

fn skip_time(text: &str) -> &str {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit() || c == ':');
    match rest.trim_start().strip_prefix('+') {
        Some(zone) => zone.trim_start_matches(|c: char| c.is_ascii_digit() || c == ':'),
        None => rest,
    }
}
