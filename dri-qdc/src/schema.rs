//! Validity against the schemas of Qualified Dublin Core and `oai_dc`.

use dri_core::Findings;
use dri_core::support::{
    ATTRIBUTE, Datatype, Dialect, ELEMENT, Ids, NAMESPACE, Schema, VALUE, XML, XSI, advice, quoted,
};
use dri_core::value::{Day, DcmiType};
use dri_core::xml::{Container, Element};
use once_cell::sync::Lazy;

use crate::document::{Document, ELEMENTS, OAI_DC, OTHER_RELATORS, Statement, TERMS, Vocabulary};
use crate::names::{NAMES, TABLE, is_declared};

/// The names that `xsi:type` may have, in the namespace of the terms.
const SCHEMES: [&str; 19] = [
    "LCSH", "MESH", "DDC", "LCC", "UDC", "Period", "W3CDTF", "DCMIType", "IMT", "URI", "ISO639-2",
    "ISO639-3", "RFC1766", "RFC3066", "RFC4646", "Point", "ISO3166", "Box", "TGN",
];

static FULL_TABLE: Lazy<String> = Lazy::new(|| {
    let relators: Vec<&str> =
        NAMES.iter().map(String::as_str).filter(|name| name.starts_with("marcrel:")).collect();
    format!("{TABLE}%relators = {}\n{} = %literal\n", relators.join(" | "), NAMES.join(" "))
});

static SCHEMA: Lazy<Schema> = Lazy::new(|| {
    let prefix_of = |element: Element<'_>| Vocabulary::of_element(element).map(Vocabulary::prefix);
    Schema::new(&FULL_TABLE, Dialect { prefix_of: Some(prefix_of), ..Dialect::default() })
});

pub(crate) fn check(document: &Document, findings: &mut Findings) {
    let root = document.root();
    let namespaces_are_right = check_namespaces(document, findings);
    let declaration = match (root.name(), root.namespace()) {
        ("qualifieddc", None) => Some("qualifieddc"),
        ("dc", Some(OAI_DC)) => Some("oai_dc"),
        ("qualifieddc", Some(uri))
            if document.xml.container() == Container::None
                && Vocabulary::of(Some(uri), "").is_some() =>
        {
            findings
                .add(
                    &NAMESPACE,
                    root,
                    format!("{root:?} is in the namespace {uri}, but must be in none"),
                )
                .advise("give the Dublin Core namespaces prefixes, and leave the root without one");
            None
        }
        _ => None,
    };
    match declaration.filter(|_| namespaces_are_right) {
        Some(name) => SCHEMA.check(&document.xml, root, name, &Ids::default(), |_| false, findings),
        // Another root has a schema of its own, so only the names are known to be wrong.
        None => document.statements().for_each(|statement| check_name(statement, findings)),
    }
    document
        .statements()
        .filter(|statement| statement.vocabulary.is_some())
        .for_each(|statement| check_scheme(statement, findings));
}

/// Reports each wrong namespace once. False if elements have none at all.
fn check_namespaces(document: &Document, findings: &mut Findings) -> bool {
    let mut reported = Vec::new();
    for Statement { vocabulary, element } in document.statements() {
        let (Some(vocabulary), found) = (vocabulary, element.namespace()) else { continue };
        let accepted =
            found.is_some_and(|uri| uri == vocabulary.namespace() || OTHER_RELATORS.contains(&uri));
        if !accepted && !reported.contains(&vocabulary) {
            reported.push(vocabulary);
            Schema::check_namespace(element, vocabulary.namespace(), findings);
        }
    }
    document
        .statements()
        .all(|statement| statement.vocabulary == Vocabulary::of_element(statement.element))
}

fn check_name(Statement { vocabulary, element }: Statement<'_>, findings: &mut Findings) {
    let Some(vocabulary) =
        vocabulary.filter(|&vocabulary| !is_declared(vocabulary.prefix(), element.name()))
    else {
        return;
    };
    let help = match Vocabulary::declaring(element.name()) {
        Some(right) => format!("did you mean <{}:{}>?", right.prefix(), element.name()),
        None => advice(&format!("{}:{}", vocabulary.prefix(), element.name()), &NAMES),
    };
    findings
        .add(&ELEMENT, element, format!("{element:?} is not an element of its namespace"))
        .advise(help);
}

fn check_scheme(Statement { element, .. }: Statement<'_>, findings: &mut Findings) {
    let Some(written) = element.attribute_in(XSI, "type").map(str::trim) else { return };
    let (prefix, scheme) =
        written.split_once(':').map_or((None, written), |(prefix, scheme)| (Some(prefix), scheme));
    match element.namespace_of(prefix) {
        Some(ELEMENTS) if scheme == "SimpleLiteral" => return,
        Some(TERMS) if SCHEMES.contains(&scheme) => {}
        _ => {
            let help = match SCHEMES.contains(&scheme) {
                true => format!("write dcterms:{scheme}, and declare xmlns:dcterms=\"{TERMS}\""),
                false => advice(
                    &format!("dcterms:{scheme}"),
                    &SCHEMES.map(|scheme| format!("dcterms:{scheme}")),
                ),
            };
            findings
                .add(
                    &VALUE,
                    element,
                    format!("xsi:type={} on {element:?} names no encoding scheme", quoted(written)),
                )
                .advise(help);
            return;
        }
    }
    if element.attribute_in(XML, "lang").is_some() {
        findings
            .add(
                &ATTRIBUTE,
                element,
                format!("{element:?} may not have xml:lang together with xsi:type"),
            )
            .advise("remove one of the two");
    }
    let text = element.raw_text();
    let datatype = match scheme {
        "DCMIType" => Datatype::List(DcmiType::ALL.iter().map(|kind| kind.as_str()).collect()),
        "URI" => Datatype::Uri,
        "RFC1766" | "RFC3066" | "RFC4646" => Datatype::Language,
        "W3CDTF" => Datatype::Pattern(&dri_core::support::Pattern {
            name: "W3CDTF",
            matches: is_w3cdtf,
            help: "use 1916, 1916-04, 1916-04-24 or 1916-04-24T12:00:00Z, or remove xsi:type",
        }),
        _ => return,
    };
    if !datatype.accepts(&text, false, true) {
        findings
            .add(
                &VALUE,
                element,
                format!(
                    "{} is not allowed in {element:?} with xsi:type=\"{written}\"",
                    quoted(&text)
                ),
            )
            .advise(datatype.help(text.trim()));
    }
}

/// XSD's gYear, gYearMonth, date or dateTime.
fn is_w3cdtf(text: &str) -> bool {
    let shaped = |text: &str, shape: &str| {
        text.len() == shape.len()
            && text.bytes().zip(shape.bytes()).all(|(byte, wanted)| {
                if wanted == b'9' { byte.is_ascii_digit() } else { byte == wanted }
            })
    };
    let text = text.trim_ascii();
    let zoned = text
        .len()
        .checked_sub(6)
        .and_then(|at| text.split_at_checked(at))
        .filter(|(_, zone)| shaped(zone, "+99:99") || shaped(zone, "-99:99"));
    let text = zoned.map_or(text.strip_suffix('Z').unwrap_or(text), |(text, _)| text);
    let (date, time) = text.split_once('T').map_or((text, None), |(date, time)| (date, Some(time)));
    let mut parts = date.strip_prefix('-').unwrap_or(date).split('-');
    let year = parts
        .next()
        .filter(|year| year.len() == 4 || (year.len() > 4 && !year.starts_with('0')))
        .and_then(|year| year.parse::<u32>().ok())
        .filter(|&year| year > 0);
    let mut number =
        || parts.next().map_or(Some(1), |part| part.parse().ok().filter(|_| shaped(part, "99")));
    let is_day = matches!((year, number(), number()), (Some(year), Some(month), Some(day)) if Day::new((year % 400) as i32, month, day).is_ok());
    let is_time = |time: &str| {
        time.split('.').next().is_some_and(|whole| shaped(whole, "99:99:99") && whole <= "24:00:00")
            && date.len() >= 10
    };
    is_day && parts.next().is_none() && time.is_none_or(is_time)
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_table_declares_every_element_that_it_names() {
        assert_eq!(super::SCHEMA.undeclared(), [""; 0]);
    }
}
