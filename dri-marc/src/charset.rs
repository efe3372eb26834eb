//! Which character set a binary record is really in.

use encoding_rs::WINDOWS_1252;

use crate::marc8::{self, ESCAPE};

dri_core::code_list! {
    /// A character set of binary MARC.
    Charset, "a character set" {
        Utf8 = "UTF-8",
        Marc8 = "MARC-8",
        /// Not allowed in MARC 21, but often found in it.
        Windows1252 = "Windows-1252",
    }
}

/// The letters that each common MARC-8 diacritic is found on.
const USUAL_PAIRS: [(u8, &str); 15] = [
    (0xe0, "aeiouy"),
    (0xe1, "aeiou"),
    (0xe2, "aeiouycnszr"),
    (0xe3, "aeiouwy"),
    (0xe4, "naoeiuy"),
    (0xe5, "aeioun"),
    (0xe6, "aeiogu"),
    (0xe7, "ezinmg"),
    (0xe8, "aeiouy"),
    (0xe9, "cszreg"),
    (0xea, "au"),
    (0xee, "ou"),
    (0xf0, "cst"),
    (0xf1, "ae"),
    (0xf2, "abdehiklmnorstuvz"),
];

/// Whether bytes that are no UTF-8 have only Latin-1 letters, none of them a usual MARC-8 pair.
/// Read as MARC-8, "Céibh" would pass as "Cǐbh".
fn is_evidently_latin1(bytes: &[u8]) -> bool {
    let (mut usual, mut unusual) = (0, 0);
    for pair in bytes.windows(2).filter(|pair| pair[0] >= 0x80) {
        let next = char::from(pair[1].to_ascii_lowercase());
        let is_usual = match pair[0] {
            0xa1..=0xbf | 0xc2 | 0xc3 | 0xeb | 0xec | 0xf6 | 0xf7 | 0xf9 | 0xfe => true,
            byte => {
                USUAL_PAIRS.iter().any(|(mark, letters)| *mark == byte && letters.contains(next))
            }
        };
        *(if is_usual { &mut usual } else { &mut unusual }) += 1;
    }
    !bytes.contains(&ESCAPE) && unusual > 2 * usual
}

impl Charset {
    /// The set that the bytes are in, which need not be the one that the leader claims.
    pub(crate) fn of(bytes: &[u8], claimed: Self) -> Self {
        if bytes.is_ascii() {
            return if memchr::memchr(ESCAPE, bytes).is_some() { Self::Marc8 } else { claimed };
        } else if std::str::from_utf8(bytes).is_ok() {
            return Self::Utf8;
        }
        let count = |(whole, broken), chunk: std::str::Utf8Chunk<'_>| {
            (
                whole + chunk.valid().chars().filter(|c| !c.is_ascii()).count(),
                broken + chunk.invalid().len(),
            )
        };
        match bytes.utf8_chunks().fold((0, 0), count) {
            (whole, broken) if whole >= broken && (claimed == Self::Utf8 || whole > 2 * broken) => {
                Self::Utf8
            }
            _ if is_evidently_latin1(bytes) => Self::Windows1252,
            _ => Self::Marc8,
        }
    }

    /// Adds one subfield's text to `out`. Returns the first byte that stood for no character.
    pub(crate) fn decode(self, bytes: &[u8], out: &mut String) -> Option<u8> {
        match self {
            Self::Marc8 => return marc8::decode(bytes, out),
            Self::Windows1252 => out.push_str(&WINDOWS_1252.decode_without_bom_handling(bytes).0),
            Self::Utf8 => match std::str::from_utf8(bytes) {
                Ok(text) => out.push_str(text),
                Err(error) => {
                    out.push_str(&String::from_utf8_lossy(bytes));
                    return Some(bytes[error.valid_up_to()]);
                }
            },
        }
        None
    }
}
