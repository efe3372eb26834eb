//! Binary MARC 21 (ISO 2709). Lengths are trusted only where the terminators bear them out.

use std::ops::Range;

use dri_core::{Findings, Origin};

use crate::charset::Charset;
use crate::document::Document;
use crate::syntax::{CHARACTER, LENGTH, MISLABELLED, STRUCTURE, is_unmarked_text, no_indicators};

pub(crate) const RECORD_END: u8 = 0x1d;
const FIELD_END: u8 = 0x1e;
const SUBFIELD: u8 = 0x1f;
const LEADER: usize = 24;
const ENTRY: usize = 12;
/// The end of every MARC 21 leader.
const ENTRY_MAP: &[u8] = b"4500";
const BYTE_ORDER_MARK: &[u8] = b"\xef\xbb\xbf";

fn number(digits: &[u8]) -> Option<usize> {
    digits.iter().try_fold(0, |number, byte| {
        byte.is_ascii_digit().then(|| number * 10 + usize::from(byte - b'0'))
    })
}

fn is_leader(bytes: &[u8]) -> bool {
    bytes.len() >= LEADER
        && &bytes[10..12] == b"22"
        && &bytes[20..23] == b"450"
        && number(&bytes[..5]).is_some()
        && number(&bytes[12..17]).is_some()
}

pub(crate) fn is_binary(head: &[u8]) -> bool {
    let head = head.strip_prefix(BYTE_ORDER_MARK).unwrap_or(head);
    let has_entry = || {
        head.get(LEADER + 3..LEADER + ENTRY).and_then(number).is_some() && head.contains(&FIELD_END)
    };
    is_leader(head.trim_ascii_start())
        || (!head.trim_ascii_start().starts_with(b"<") && has_entry())
}

/// The length of the first record in bytes that end with a terminator. A record that was cut
/// short runs straight into the next one's leader.
pub(crate) fn record_length(bytes: &[u8]) -> usize {
    if bytes.get(..5).and_then(number) == Some(bytes.len()) {
        return bytes.len();
    }
    let starts_record = |&at: &usize| {
        let rest = &bytes[at..];
        is_leader(rest)
            && number(&rest[12..17]).is_some_and(|base| {
                base > LEADER && base % ENTRY == 1 && rest.get(base - 1) == Some(&FIELD_END)
            })
    };
    (LEADER.min(bytes.len())..bytes.len()).find(starts_record).unwrap_or(bytes.len())
}

/// What is left for the leader once whole entries are counted back from the start of the data.
fn leader_length(base: usize) -> usize {
    LEADER - (ENTRY + 1 - base % ENTRY) % ENTRY
}

/// A leader may have lost its last characters, which never vary, if the directory bears that out.
fn has_directory(bytes: &[u8], base: usize) -> bool {
    let leader = leader_length(base);
    let is_entry = |entry: &[u8]| number(&entry[3..]).is_some();
    let lost_its_end = || {
        ENTRY_MAP.starts_with(&bytes[LEADER - ENTRY_MAP.len()..leader])
            && bytes[leader..base - 1].chunks_exact(ENTRY).all(is_entry)
    };
    base > LEADER && (leader == LEADER || (leader > LEADER - ENTRY_MAP.len() && lost_its_end()))
}

/// Each field's tag and bytes.
type Directory<'a> = Vec<(&'a [u8], Range<usize>)>;

fn directory<'a>(bytes: &'a [u8], base: usize, findings: &mut Findings) -> Directory<'a> {
    let entries = || bytes[leader_length(base)..base - 1].chunks_exact(ENTRY);
    let stated = |entry: &'a [u8]| {
        let start = base + number(&entry[7..])?;
        let end = start + number(&entry[3..7])?.checked_sub(1)?;
        let is_one_field = *bytes.get(start - 1)? == FIELD_END
            && memchr::memchr(FIELD_END, &bytes[start..]) == Some(end - start);
        is_one_field.then_some((&entry[..3], start..end))
    };
    let sound: Directory<'a> = entries().filter_map(stated).collect();
    let data = &bytes[base..];
    let mut ends: Vec<usize> = memchr::memchr_iter(FIELD_END, data).map(|at| base + at).collect();
    if bytes.ends_with(&[RECORD_END]) && ends.last().map_or(base, |end| end + 1) < bytes.len() - 1 {
        ends.push(bytes.len() - 1);
    }
    if sound.len() == entries().len() {
        if ends.len() > sound.len() {
            findings.add(
                &STRUCTURE,
                Origin::default(),
                "the record has data that its directory does not list, and that is not read",
            );
        }
        return sound;
    }
    if ends.len() != entries().len() {
        let lost: Vec<_> = entries()
            .filter(|entry| stated(entry).is_none())
            .take(20)
            .map(|entry| String::from_utf8_lossy(&entry[..3]))
            .collect();
        findings
            .add(
                &dri_core::support::SKIPPED,
                Origin::default(),
                format!(
                    "fields are not where the directory says, and are not read: {}",
                    lost.join(", ")
                ),
            )
            .advise(STRUCTURE.help());
        findings.add(
            &STRUCTURE,
            Origin::default(),
            format!(
                "the directory lists {} fields, but the record has {}",
                entries().len(),
                ends.len()
            ),
        );
        return sound;
    }
    findings.add(
        &LENGTH,
        Origin::default(),
        "the directory's lengths are wrong, so the fields are read by their terminators",
    );
    let mut in_order: Vec<&[u8]> = entries().collect();
    // The directory need not be in the order of the data, but past five digits its offsets say nothing.
    if bytes.len() < 100_000 && in_order.iter().all(|entry| number(&entry[7..]).is_some()) {
        in_order.sort_by_key(|entry| &entry[7..]);
    }
    let starts = [base].into_iter().chain(ends.iter().map(|end| end + 1));
    in_order
        .into_iter()
        .zip(starts.zip(&ends))
        .map(|(entry, (start, &end))| (&entry[..3], start..end))
        .collect()
}

pub(crate) fn parse(
    whole: &[u8],
    charset: Option<Charset>,
    findings: &mut Findings,
) -> Option<Document> {
    let bytes = whole.strip_prefix(BYTE_ORDER_MARK).unwrap_or(whole);
    let bytes = if is_leader(bytes.trim_ascii_start()) { bytes.trim_ascii_start() } else { bytes };
    let at = |offset: usize| Origin::at(whole.len() - bytes.len() + offset);
    let Some(base) = memchr::memchr(FIELD_END, bytes)
        .map(|end| end + 1)
        .filter(|&base| has_directory(bytes, base))
    else {
        findings.add(
            &STRUCTURE,
            at(0),
            "the record has no whole leader and directory, and is not read",
        );
        return None;
    };
    let leader = &bytes[..leader_length(base)];
    if leader.len() < LEADER {
        let message =
            format!("the leader has {} characters, and is read as ending in 4500", leader.len());
        findings.add(&STRUCTURE, at(0), message);
    } else if number(&bytes[..5]) != Some(bytes.len())
        || number(&bytes[12..17]) != Some(base)
        || !bytes.ends_with(&[RECORD_END])
    {
        let stated = String::from_utf8_lossy(&bytes[..5]);
        findings.add(&LENGTH, at(0), format!("the leader does not fit the record: it gives the length as {stated}, and there are {} bytes", bytes.len()));
    }
    let claimed = if bytes[9] == b'a' { Charset::Utf8 } else { Charset::Marc8 };
    let actual = charset.unwrap_or_else(|| Charset::of(bytes, claimed));
    if charset.is_none() && actual != claimed {
        findings.add(
            &MISLABELLED,
            at(9),
            format!(
                "the leader says {claimed}, but the record seems to be in {actual} and is read so"
            ),
        );
    }
    let mut document = Document::with_capacity(bytes.len());
    document.leader = leader
        .iter()
        .chain(&ENTRY_MAP[leader.len() + ENTRY_MAP.len() - LEADER..])
        .map(|&byte| if byte.is_ascii() { char::from(byte) } else { '?' })
        .collect();
    let mut field = FieldReader { document, charset: actual, text: String::new(), findings };
    for (tag, range) in directory(bytes, base, field.findings) {
        field.read(&String::from_utf8_lossy(tag), &bytes[range.clone()], at(range.start));
    }
    Some(field.document)
}

struct FieldReader<'a> {
    document: Document,
    charset: Charset,
    text: String,
    findings: &'a mut Findings,
}

impl FieldReader<'_> {
    fn decode(&mut self, bytes: &[u8], tag: &str, origin: Origin) {
        self.text.clear();
        if let Some(byte) = self.charset.decode(bytes, &mut self.text) {
            self.findings.add(
                &CHARACTER,
                origin,
                format!("the byte 0x{byte:02X} in field {tag} is no character of {}", self.charset),
            );
        }
    }

    fn read(&mut self, tag: &str, bytes: &[u8], origin: Origin) {
        let mut parts = bytes.split(|&byte| byte == SUBFIELD);
        let before = parts.next().unwrap_or_default();
        // Local systems have control fields with tags such as FMT.
        if tag.starts_with("00")
            || (before.len() == bytes.len() && number(tag.as_bytes()).is_none())
        {
            self.decode(bytes, tag, origin);
            return self.document.push_field(tag, [' '; 2], Some(&self.text), origin);
        }
        let indicator = |at: usize| {
            before.get(at).filter(|byte| byte.is_ascii()).map_or(' ', |&byte| char::from(byte))
        };
        self.document.push_field(tag, [indicator(0), indicator(1)], None, origin);
        if before.len() != 2 {
            self.findings.add(
                &STRUCTURE,
                origin,
                no_indicators(tag, &String::from_utf8_lossy(before)),
            );
        }
        let is_text =
            |text: &&[u8]| is_unmarked_text(text.trim_ascii().len(), before.len() < bytes.len());
        if let Some(unmarked) = before.get(2..).filter(is_text) {
            self.decode(unmarked, tag, origin);
            self.document.push_subfield('a', &self.text);
        }
        for subfield in parts.filter(|subfield| !subfield.is_empty()) {
            if subfield[0].is_ascii() {
                self.decode(&subfield[1..], tag, origin);
                self.document.push_subfield(subfield[0].into(), &self.text);
                continue;
            }
            self.decode(subfield, tag, origin);
            let mut characters = self.text.chars();
            let code = characters.next().unwrap_or('?');
            self.findings.add(
                &STRUCTURE,
                origin,
                format!("field {tag} has the subfield code \"{code}\", which is not ASCII"),
            );
            self.document.push_subfield(code, characters.as_str());
        }
    }
}
