//! Validity against the MARCXML schema.

use dri_core::Findings;
use dri_core::support::{Dialect, ELEMENT, Ids, Pattern, Schema};
use once_cell::sync::Lazy;

use crate::document::{Document, NAMESPACE};

static PATTERNS: [Pattern; 5] = [
    Pattern {
        name: "leader",
        matches: is_leader,
        help: "a leader has 24 characters and ends in 4500, like \"00000nam a2200000 a 4500\"",
    },
    Pattern {
        name: "controlTag",
        matches: |tag| matches!(tag.as_bytes(), [b'0', b'0', last] if last.is_ascii_alphanumeric() && *last != b'0'),
        help: "a control field has a tag from 001 to 009",
    },
    Pattern {
        name: "dataTag",
        matches: is_data_tag,
        help: "a data field has a tag of three digits from 010",
    },
    Pattern {
        name: "indicator",
        matches: |value| matches!(value.as_bytes(), [b'0'..=b'9' | b'a'..=b'z' | b' ']),
        help: "an indicator is one digit or lower-case letter; write a blank one as a space",
    },
    Pattern {
        name: "code",
        matches: |code| matches!(code.as_bytes(), [byte] if byte.is_ascii_graphic() && !b"@|".contains(byte)),
        help: "a subfield code is one letter or digit",
    },
];

static SCHEMA: Lazy<Schema> = Lazy::new(|| {
    Schema::new(
        include_str!("../data/schema.txt"),
        Dialect { patterns: &PATTERNS, id_attribute: "id", ..Dialect::default() },
    )
});

fn is_leader(leader: &str) -> bool {
    let allows = |(position, byte): (usize, u8)| match position {
        0..=4 | 12..=16 => byte.is_ascii_digit() || byte == b' ',
        6 => byte.is_ascii_alphanumeric(),
        10 | 11 => byte == b'2' || byte == b' ',
        _ => byte.is_ascii_alphanumeric() || byte == b' ',
    };
    leader.len() == 24
        && leader.bytes().enumerate().all(allows)
        && (leader.ends_with("4500") || leader.ends_with("    "))
}

fn is_data_tag(tag: &str) -> bool {
    let all =
        |letter: fn(&u8) -> bool| tag.bytes().all(|byte| byte.is_ascii_digit() || letter(&byte));
    tag.len() == 3
        && !tag.starts_with("00")
        && (all(u8::is_ascii_uppercase) || all(u8::is_ascii_lowercase))
}

pub(crate) fn check(document: &Document, findings: &mut Findings) {
    let Some(xml) = &document.xml else { return };
    let root = xml.root();
    if root.name() == "record" {
        Schema::check_namespace(root, NAMESPACE, findings);
    } else {
        findings
            .add(&ELEMENT, root, format!("MARC fields stand in {root:?}, not in <record>"))
            .advise("did you mean <record>?");
    }
    SCHEMA.check(xml, root, "record", &Ids::default(), |_| false, findings);
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_table_declares_every_element_that_it_names() {
        assert_eq!(super::SCHEMA.undeclared(), [""; 0]);
    }
}
