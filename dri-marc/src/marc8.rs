//! MARC-8 to Unicode, in all its character sets.

use std::collections::HashMap;

use once_cell::sync::Lazy;

pub(crate) const ESCAPE: u8 = 0x1b;
const ASCII: u8 = b'B';
const ANSEL: u8 = b'E';
const EAST_ASIAN: u8 = b'1';

#[derive(Clone, Copy)]
struct Mapped {
    /// `None` for the second half of a double diacritic, which Unicode writes once.
    character: Option<char>,
    combining: bool,
}

type Table = HashMap<(u8, u32), Mapped>;

/// The East Asian set is nearly all of the table, and few files need it.
static ALPHABETS: Lazy<Table> = Lazy::new(|| table(false));
static IDEOGRAPHS: Lazy<Table> = Lazy::new(|| table(true));

fn table(east_asian: bool) -> Table {
    let hex = |digits: &str| u32::from_str_radix(digits, 16).unwrap_or(0);
    let (mut table, mut set) = (Table::new(), 0);
    for line in include_str!("../data/marc8.txt").lines().filter(|line| !line.starts_with('#')) {
        if let Some(named) = line.strip_prefix("set ") {
            set = hex(&named[..2]) as u8;
        } else if let Some((first, run)) =
            line.split_once(": ").filter(|_| (set == EAST_ASIAN) == east_asian)
        {
            for (code, entry) in (hex(first)..).zip(run.split(' ')) {
                let character =
                    char::from_u32(hex(entry.trim_start_matches('+'))).filter(|&c| c != '\0');
                table.insert((set, code), Mapped { character, combining: entry.starts_with('+') });
            }
        }
    }
    table
}

/// The sets that an escape sequence designates, and its length.
fn designation(after_escape: &[u8]) -> Option<(usize, u8, usize)> {
    let between = after_escape.iter().take_while(|byte| b"$(,)-!".contains(byte)).count();
    let set = match (between, *after_escape.get(between)?) {
        (0, b's') => ASCII,
        (0, set @ (b'g' | b'b' | b'p'))
        | (1..=3, set @ (b'B' | b'E' | b'1'..=b'4' | b'N' | b'Q' | b'S' | b'g' | b'b' | b'p')) => {
            set
        }
        _ => return None,
    };
    Some((
        usize::from(after_escape[..between].iter().any(|byte| b")-".contains(byte))),
        set,
        between + 2,
    ))
}

/// A character that MARC-8 lacks, written as `&#x20AC;`.
fn numeric_reference(bytes: &[u8]) -> Option<(char, usize)> {
    let digits = bytes.strip_prefix(b"&#x")?;
    let length = digits.iter().take(7).position(|&byte| byte == b';')?;
    Some((
        char::from_u32(
            u32::from_str_radix(std::str::from_utf8(&digits[..length]).ok()?, 16).ok()?,
        )?,
        length + 4,
    ))
}

/// Adds one subfield's text to `out`. Returns the first byte that stood for no character.
pub(crate) fn decode(mut bytes: &[u8], out: &mut String) -> Option<u8> {
    let (mut sets, mut marks, mut fault) = ([ASCII, ANSEL], String::new(), None);
    while let Some(&byte) = bytes.first() {
        let set = sets[usize::from(byte >= 0x80)];
        let plain = |c: char| Some(Mapped { character: Some(c), combining: false });
        let (mapped, length) = match byte {
            ESCAPE => match designation(&bytes[1..]) {
                Some((half, set, length)) => {
                    (sets[half], bytes) = (set, &bytes[length..]);
                    continue;
                }
                None => (None, 1),
            },
            b'&' if set == ASCII => {
                numeric_reference(bytes).map_or((plain('&'), 1), |(c, length)| (plain(c), length))
            }
            ..=b' ' => (plain(byte.into()), 1),
            0x88 => (plain('\u{98}'), 1),
            0x89 => (plain('\u{9c}'), 1),
            0x8d => (plain('\u{200d}'), 1),
            0x8e => (plain('\u{200c}'), 1),
            ..0x7f if set == ASCII => (plain(byte.into()), 1),
            _ if set == EAST_ASIAN => {
                let code = bytes
                    .iter()
                    .take(3)
                    .take_while(|&&byte| byte != ESCAPE)
                    .fold((0, 0), |(code, length), &byte| {
                        (code << 8 | u32::from(byte & 0x7f), length + 1)
                    });
                (IDEOGRAPHS.get(&(set, code.0)).copied(), code.1)
            }
            _ => (ALPHABETS.get(&(set, u32::from(byte & 0x7f))).copied(), 1),
        };
        bytes = &bytes[length..];
        fault = fault.or(mapped.is_none().then_some(byte));
        // MARC-8 puts a diacritic before its letter, and Unicode after.
        match mapped
            .unwrap_or(Mapped { character: Some(char::REPLACEMENT_CHARACTER), combining: false })
        {
            Mapped { character, combining: true } => marks.extend(character),
            Mapped { character, .. } => out.extend(character.into_iter().chain(marks.drain(..))),
        }
    }
    out.push_str(&marks);
    fault
}
