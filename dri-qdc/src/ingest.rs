//! What DRI's software does with Qualified Dublin Core.

use dri_core::support::ingest::{
    self, CREATOR, DATE, DIFFERS, LINK, NOT_MAPPED, PREFIX, SCHEMA_LOCATION, STANDARD,
};
use dri_core::support::{Header, XSI, is_web_address, quoted};
use dri_core::value::Relator;
use dri_core::{Field, Findings, Record, Standard};

use crate::document::Vocabulary::{Elements, Relators, Terms};
use crate::document::{
    Document, ELEMENTS, RELATOR_SCHEMA, RELATORS, ROOT_SCHEMA, Statement, prefix,
};
use crate::map::is_period;
use crate::validate::{MANDATORY, field_help};

dri_core::rules! {
    RELATOR = "ingest/relator", Error,
        asks: "A relator element is in the namespace with the dot, and has a code that DRI's schema lists.",
        source: "DRI's software, Qualified Dublin Core",
        help: "use dc:contributor, or another relator",
        covers(&["dri/relator"]);
    UNDECLARED = "ingest/prefix-not-declared", Warning,
        asks: "The root declares dcterms and marcrel even if it does not use them, since DRI's software may fail without.",
        source: "DRI's software, Qualified Dublin Core (inferred)",
        help: "declare xmlns:dcterms=\"http://purl.org/dc/terms/\" and xmlns:marcrel=\"http://www.loc.gov/marc.relators/\" on the root";
}

const HEADER: Header = Header {
    standard: Standard::Qdc,
    namespace: ELEMENTS,
    prefix: "dc",
    may_be_default: false,
    schema_location: RELATOR_SCHEMA,
    schema_file: None,
};

pub(crate) fn check(document: &Document, record: &Record, findings: &mut Findings) {
    if HEADER.check_choice(&document.xml, findings) {
        check_header(document, findings);
    }
    check_mandatory(document, record, findings);
    check_links(document, findings);
    document.statements().for_each(|statement| check_indexing(statement, findings));
}

fn check_header(document: &Document, findings: &mut Findings) {
    let (root, file) = (document.root(), document.xml.file());
    if root.name() != "qualifieddc" || root.namespace().is_some() {
        findings
            .add(
                &STANDARD,
                root,
                format!("the root is {root:?}, but DRI needs <qualifieddc> in no namespace"),
            )
            .advise("rename the root; dri pack does this");
        return;
    }
    HEADER.check_schema(&document.xml, findings);
    let files = document.xml.schema_files();
    let names_root_schema = root
        .attribute_in(XSI, "noNamespaceSchemaLocation")
        .is_some_and(|location| location.trim().rsplit('/').next() == Some("qualifieddc.xsd"));
    if !names_root_schema {
        findings
            .add(&SCHEMA_LOCATION, root, "the root does not name qualifieddc.xsd")
            .advise(format!("put xsi:noNamespaceSchemaLocation=\"{ROOT_SCHEMA}\" on the root"));
    }
    for vocabulary in [Terms, Relators] {
        let first = document
            .statements()
            .find(|statement| statement.vocabulary == Some(vocabulary))
            .map(|statement| statement.element);
        let declared =
            file.root_prefixes(vocabulary.namespace()).any(|prefix| prefix == vocabulary.prefix());
        match first {
            Some(element) if vocabulary == Relators && element.namespace() != Some(RELATORS) => {
                findings
                    .add(
                        &RELATOR,
                        element,
                        format!("{element:?} is not in DRI's relator namespace, which has a dot"),
                    )
                    .advise(format!("declare xmlns:marcrel=\"{RELATORS}\""));
            }
            Some(element) if !declared => {
                let (wanted, uri) = (vocabulary.prefix(), vocabulary.namespace());
                findings
                    .add(
                        &PREFIX,
                        element,
                        format!(
                            "DRI finds this only by the prefix {wanted} on the root, not by \"{}\"",
                            prefix(element)
                        ),
                    )
                    .advise(format!(
                        "declare xmlns:{wanted}=\"{uri}\" on the root, and use that prefix"
                    ));
            }
            Some(element)
                if vocabulary == Relators
                    && !files.is_empty()
                    && !files.contains(&"marcrel.xsd") =>
            {
                findings
                    .add(
                        &SCHEMA_LOCATION,
                        element,
                        "relators are used, but xsi:schemaLocation does not name marcrel.xsd",
                    )
                    .advise(format!("put xsi:schemaLocation=\"{RELATOR_SCHEMA}\" on the root"));
            }
            None if !declared => {
                _ = findings.add(
                    &UNDECLARED,
                    root,
                    format!(
                        "the root does not bind {} to {}",
                        vocabulary.prefix(),
                        vocabulary.namespace()
                    ),
                )
            }
            _ => {}
        }
    }
}

fn accepted_relator(statement: Statement<'_>) -> Option<bool> {
    Relator::from_code(statement.element.name())
        .filter(|_| statement.vocabulary == Some(Relators))
        .map(Relator::is_accepted_in_qdc)
}

fn check_mandatory(document: &Document, record: &Record, findings: &mut Findings) {
    let stand_in = document.statements().find(|&statement| {
        accepted_relator(statement) == Some(true) && statement.element.has_text()
    });
    for (field, name) in MANDATORY.into_iter().filter(|(_, name)| !document.has(Elements, name)) {
        match stand_in.filter(|_| field == Field::Creator) {
            Some(Statement { element, .. }) => {
                findings
                    .add(
                        &CREATOR,
                        element,
                        format!("{element:?} gets the record in, but DRI will list no creator"),
                    )
                    .about(field)
                    .advise(format!("repeat the name in dc:{name}"));
            }
            None => ingest::missing(record, field, field_help(field).unwrap_or_default(), findings),
        }
    }
    if !(document.has(Elements, "date")
        || document.has(Terms, "created")
        || document.has(Terms, "issued"))
    {
        ingest::missing(record, Field::Date, field_help(Field::Date).unwrap_or_default(), findings);
    }
}

fn check_links(document: &Document, findings: &mut Findings) {
    let links = || {
        document.statements().filter(|statement| {
            statement.is(Elements, "relation") && statement.scheme() == Some("URI")
        })
    };
    if let Some(first) =
        links().next().filter(|_| !links().any(|link| is_web_address(&link.element.raw_text())))
    {
        let message = format!(
            "{} is marked as a URI, and no dc:relation so marked is an http or https address",
            quoted(&first.element.text())
        );
        findings
            .add(&LINK, first.element, message)
            .about(Field::Relation)
            .advise("give an http or https address with nothing around it, or remove xsi:type");
    }
}

fn check_indexing(statement: Statement<'_>, findings: &mut Findings) {
    let (element, raw) = (statement.element, statement.element.raw_text());
    let Some(vocabulary) = statement.vocabulary else { return };
    if accepted_relator(statement) == Some(false) {
        findings
            .add(&RELATOR, element, format!("DRI's schema has no element {element:?}"))
            .about(Field::Contributor);
    }
    match (vocabulary, element.name()) {
        _ if !element.has_text() => {}
        (Elements, "date") | (Terms, "created" | "issued") => {
            ingest::check_date(&raw, Field::Date, &Standard::Qdc, element, findings)
        }
        (Terms, "temporal") => {
            ingest::check_date(&raw, Field::Period, &Standard::Qdc, element, findings)
        }
        (Elements, "coverage") if is_period(statement, &element.text()) => {
            findings
                .add(
                    &DATE,
                    element,
                    format!(
                        "DRI does not search dates in dc:coverage, such as {}",
                        quoted(&element.text())
                    ),
                )
                .about(Field::Period)
                .advise("move it to dcterms:temporal");
        }
        (Elements, "coverage") | (Terms, "spatial") => ingest::check_place(&raw, element, findings),
        (Elements, "language") => ingest::check_language(&element.text(), element, findings),
        (Elements, "type")
            if raw != "Collection" && raw.trim().eq_ignore_ascii_case("collection") =>
        {
            findings
                .add(
                    &NOT_MAPPED,
                    element,
                    format!("{} does not make this record a collection", quoted(&raw)),
                )
                .about(Field::Type)
                .advise("for a collection write exactly Collection, with nothing around it");
        }
        (Elements, "type") if raw == "Collection" => {
            _ = findings
                .add(&DIFFERS, element, "DRI will take this record as a collection, not an object")
                .about(Field::Type)
        }
        (Terms, "alternative") => {
            findings
                .add(&NOT_MAPPED, element, "DRI has no field for an alternative title")
                .about(Field::AlternativeTitle)
                .advise("repeat it in a second dc:title");
        }
        (
            Terms,
            name @ ("language" | "subject" | "contributor" | "publisher" | "source" | "identifier"
            | "coverage" | "format"),
        ) => {
            let finding = findings
                .add(&NOT_MAPPED, element, format!("DRI has no field for dcterms:{name}"))
                .advise(format!("use dc:{name}"));
            finding.field = Field::from_code(name);
        }
        _ => {}
    }
}
