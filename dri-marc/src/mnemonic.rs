//! The text form of MARCMaker and MarcEdit: `=245  10$aC{acute}eibh`.

use std::borrow::Cow;
use std::collections::HashMap;

use dri_core::support::{named_characters, quoted};
use dri_core::{Findings, Origin};
use once_cell::sync::Lazy;

use crate::document::Document;
use crate::marc8;
use crate::syntax::{CHARACTER, STRUCTURE, is_unmarked_text, no_indicators};

static MNEMONICS: Lazy<HashMap<&str, u8>> = Lazy::new(|| {
    let words: Vec<&str> = include_str!("../data/mnemonics.txt")
        .lines()
        .skip(1)
        .flat_map(str::split_ascii_whitespace)
        .collect();
    words
        .chunks_exact(2)
        .filter_map(|pair| Some((pair[0], u8::from_str_radix(pair[1], 16).ok()?)))
        .collect()
});

pub(crate) fn starts_record(line: &[u8]) -> bool {
    line.starts_with(b"=LDR") || line.starts_with(b"=000")
}

pub(crate) fn is_mnemonic(start: &str) -> bool {
    let start = start.trim_start().as_bytes();
    starts_record(start)
        || matches!(start, [b'=', b'0'..=b'9', b'0'..=b'9', b'0'..=b'9', b' ', b' ', ..])
}

/// Any other line carries on the one before. A field whose `=` is lost or indented must not.
fn starts_field(rest: &[u8]) -> bool {
    let line = rest[..rest.len().min(20)].split(|byte| b"\n\r".contains(byte)).next();
    let is_head = |head: &[u8]| {
        head[..3].iter().all(u8::is_ascii_digit) && &head[3..5] == b"  " && head[7] == b'$'
    };
    rest.starts_with(b"=") || line.unwrap_or_default().windows(8).any(is_head)
}

pub(crate) fn parse(text: &str, findings: &mut Findings) -> Document {
    let mut document = Document::with_capacity(text.len());
    let lines = text.match_indices(['\n', '\r']).map(|(at, _)| at + 1);
    let starts = lines.filter(|&at| starts_field(&text.as_bytes()[at..]));
    let mut from = 0;
    for to in starts.chain([text.len()]) {
        let lines: Vec<&str> =
            text[from..to].split(['\n', '\r']).filter(|line| !line.is_empty()).collect();
        read_field(&lines.join(" "), Origin::at(from), &mut document, findings);
        from = to;
    }
    if document.leader.is_empty() {
        findings.add(&STRUCTURE, Origin::default(), "the record has no =LDR line");
    }
    document
}

fn read_field(line: &str, origin: Origin, document: &mut Document, findings: &mut Findings) {
    let parts = line
        .strip_prefix('=')
        .and_then(|line| line.split_at_checked(3))
        .filter(|(_, rest)| rest.is_empty() || rest.starts_with(' '));
    let Some((tag, rest)) = parts else {
        findings.add(
            &STRUCTURE,
            origin,
            format!("{} does not start with = and a tag, and is not read", quoted(line)),
        );
        return;
    };
    let body = rest.strip_prefix("  ").unwrap_or_else(|| rest.trim_start());
    match tag {
        "LDR" | "000" => {
            (document.leader, document.leader_origin) = (body.replace('\\', " "), origin)
        }
        _ if tag.starts_with("00") => document.push_field(
            tag,
            [' '; 2],
            Some(&expand(&body.replace('\\', " "), tag, origin, findings)),
            origin,
        ),
        _ => {
            let mut parts = body.split('$');
            let mut before = parts.next().unwrap_or_default().chars();
            let indicators = [(); 2].map(|()| before.next());
            document.push_field(
                tag,
                indicators.map(|indicator| indicator.filter(|&c| c != '\\').unwrap_or(' ')),
                None,
                origin,
            );
            if indicators.contains(&None) || !before.as_str().trim().is_empty() {
                findings.add(
                    &STRUCTURE,
                    origin,
                    no_indicators(tag, body.split('$').next().unwrap_or_default()),
                );
            }
            let unmarked = Some(('a', before.as_str()))
                .filter(|(_, text)| is_unmarked_text(text.trim().len(), body.contains('$')));
            let subfields = parts.filter_map(|part| {
                part.chars().next().map(|code| (code, &part[code.len_utf8()..]))
            });
            for (code, value) in unmarked.into_iter().chain(subfields) {
                document.push_subfield(code, &expand(value, tag, origin, findings));
            }
        }
    }
}

/// Replaces mnemonics. They stand for MARC-8, so the text goes through that decoder, with any
/// other character written as the reference that MARC-8 has for it.
fn expand<'a>(
    mut text: &'a str,
    tag: &str,
    origin: Origin,
    findings: &mut Findings,
) -> Cow<'a, str> {
    if !text.contains('{') && !text.contains("&#x") {
        return text.into();
    }
    let mut bytes = Vec::new();
    let push = |bytes: &mut Vec<u8>, text: &str| {
        for c in text.chars() {
            if c.is_ascii() {
                bytes.push(c as u8)
            } else {
                bytes.extend(format!("&#x{:X};", u32::from(c)).bytes())
            }
        }
    };
    while let Some((before, after)) = text.split_once('{') {
        push(&mut bytes, before);
        let length = after
            .bytes()
            .take(12)
            .take_while(|byte| byte.is_ascii_alphanumeric() || *byte == b'+')
            .count();
        let name =
            Some(&after[..length]).filter(|_| after[length..].starts_with('}')).unwrap_or_default();
        let byte = MNEMONICS.get(name).copied().or_else(|| {
            u8::from_str_radix(name, 16).ok().filter(|&byte| name.len() == 2 && byte >= 0x80)
        });
        let unicode = name
            .strip_prefix("U+")
            .and_then(|hex| char::from_u32(u32::from_str_radix(hex, 16).ok()?));
        text = after.get(length + 1..).unwrap_or_default();
        match (byte, unicode.map(String::from).as_deref().or_else(|| named_characters(name))) {
            (Some(byte), _) => bytes.push(byte),
            (_, Some(characters)) => push(&mut bytes, characters),
            // Braces around anything else are the cataloguer's own.
            _ => {
                bytes.push(b'{');
                text = after;
            }
        }
    }
    push(&mut bytes, text);
    let mut expanded = String::new();
    if let Some(byte) = marc8::decode(&bytes, &mut expanded) {
        findings.add(
            &CHARACTER,
            origin,
            format!("the byte 0x{byte:02X} in field {tag} is no character of MARC-8"),
        );
    }
    expanded.into()
}
