//! Validity against EAD 2002, as a DTD or as an XSD. EAD3 is not checked.

use dri_core::Findings;
use dri_core::support::{Dialect, Pattern, Schema, VALUE};
use dri_core::value::RepositoryCode;
use once_cell::sync::Lazy;
use rustc_hash::FxHashSet;

use crate::document::{Form, NAMESPACE, Unit, is_component};

/// Countries, languages and scripts, each written in its own way.
static CODES: Lazy<FxHashSet<&str>> = Lazy::new(|| {
    include_str!("../data/codes.txt")
        .lines()
        .skip(1)
        .flat_map(str::split_ascii_whitespace)
        .collect()
});

fn is_code(text: &str, length: usize) -> bool {
    text.trim_ascii().len() == length && CODES.contains(text.trim_ascii())
}

static PATTERNS: [Pattern; 5] = [
    Pattern {
        name: "normal",
        matches: is_normal,
        help: "use 1916, 1916-04, 1916-04-24 or 19160424, or two of these joined by /",
    },
    Pattern {
        name: "country",
        matches: |code| is_code(code, 2),
        help: "use an ISO 3166-1 code in capitals, such as IE",
    },
    Pattern {
        name: "langcode",
        matches: |code| is_code(code, 3),
        help: "use an ISO 639-2 code in lower case, such as gle",
    },
    Pattern {
        name: "script",
        matches: |code| is_code(code, 4),
        help: "use an ISO 15924 code, such as Latn or Latg",
    },
    Pattern {
        name: "isil",
        matches: is_isil,
        help: "use an ISIL: the country in capitals, a hyphen and up to 11 letters or digits, such as IE-0625",
    },
];

fn schema(mark: &'static str) -> Schema {
    let dialect = Dialect {
        mark,
        is_dtd: mark == "dtd",
        padded_lists: true,
        patterns: &PATTERNS,
        id_attribute: "id",
        prefix_of: None,
    };
    Schema::new(include_str!("../data/schema.txt"), dialect)
}

static DTD: Lazy<Schema> = Lazy::new(|| schema("dtd"));
static XSD: Lazy<Schema> = Lazy::new(|| schema("xsd"));

/// The schema checks the shape of a date, not the calendar.
fn is_normal(text: &str) -> bool {
    let within = |digits: &str, most: u8| {
        digits.len() == 2
            && digits.starts_with(['0', '1', '2', '3'])
            && digits.parse().is_ok_and(|number: u8| (1..=most).contains(&number))
    };
    let is_date = |date: &str| {
        let Some((year, rest)) = date.strip_prefix('-').unwrap_or(date).split_at_checked(4) else {
            return false;
        };
        let month_and_day = match rest.strip_prefix('-') {
            Some(rest) => rest
                .split_once('-')
                .map_or(within(rest, 12), |(month, day)| within(month, 12) && within(day, 31)),
            None => {
                rest.is_empty()
                    || rest
                        .split_at_checked(2)
                        .is_some_and(|(month, day)| within(month, 12) && within(day, 31))
            }
        };
        year.starts_with(['0', '1', '2'])
            && year.bytes().all(|byte| byte.is_ascii_digit())
            && month_and_day
    };
    text.trim_ascii().splitn(2, '/').all(is_date)
}

fn is_isil(text: &str) -> bool {
    // The list of countries is the schema's own, so any will do for the rest of the form.
    let is_rest = |rest: &str| RepositoryCode::is_valid(&format!("X-{rest}"));
    text.trim_ascii().split_once('-').is_some_and(|(prefix, rest)| {
        if prefix.len() == 2 {
            is_code(prefix, 2) && is_rest(rest)
        } else {
            RepositoryCode::is_valid(text.trim_ascii())
        }
    })
}

pub(crate) fn check(unit: Unit<'_>, findings: &mut Findings) {
    let document = unit.document;
    let schema = match document.form() {
        Form::Dtd => &DTD,
        Form::Xsd => &XSD,
        Form::Ead3 => return,
    };
    // The highest unit answers for the header too.
    let element = if unit.index == 0 { document.root() } else { unit.element() };
    if unit.index == 0 && document.form() == Form::Xsd {
        Schema::check_namespace(element, NAMESPACE, findings);
    }
    if unit.index == 0
        && document.form() == Form::Dtd
        && document.xml.file().standalone
        && document.xml.file().doctype_name().is_some()
    {
        findings
            .add(&VALUE, element, "the file says standalone=\"yes\" but depends on the EAD DTD")
            .advise("remove standalone=\"yes\" from the XML declaration");
    }
    if element.name() != "archdesc" || unit.index == 0 {
        schema.check(
            &document.xml,
            element,
            element.name(),
            &document.caches.ids,
            is_component,
            findings,
        );
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_table_declares_every_element_that_it_names() {
        for mark in ["dtd", "xsd"] {
            assert_eq!(super::schema(mark).undeclared(), [""; 0]);
        }
    }
}
