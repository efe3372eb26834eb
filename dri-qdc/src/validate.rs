//! The rules of DRI's guidelines for Qualified Dublin Core, beyond the shared obligations.

use dri_core::support::{XML, XSI};
use dri_core::value::Relator;
use dri_core::{Field, Findings, Record};

use crate::document::{Document, Statement, Vocabulary};

dri_core::rules! {
    UTF8 = "dri/utf-8", Error,
        asks: "A Qualified Dublin Core file is encoded as UTF-8.",
        source: "DRI QDC guidelines, XML Ingest",
        help: "save the file as UTF-8 and declare encoding=\"UTF-8\"";
    SCHEMA_LOCATION = "dri/schema-location", Warning,
        asks: "The header of a Qualified Dublin Core record names its schemas.",
        source: "DRI QDC guidelines, XML Ingest",
        help: "add xsi:schemaLocation=\"http://www.loc.gov/marc.relators/ marcrel.xsd\" and xsi:noNamespaceSchemaLocation=\"http://dublincore.org/schemas/xmls/qdc/2008/02/11/qualifieddc.xsd\" to the root";
    RELATOR = "dri/relator", Warning,
        asks: "A relator element is one of those that DRI's schema has.",
        source: "DRI QDC guidelines, MARC Relator Terms",
        help: "use dc:contributor, or another relator";
    DC_ELEMENT = "dri/dc-element", Warning,
        asks: "A mandatory field is given in its dc: element, not only in a dcterms: twin or refinement.",
        source: "DRI QDC guidelines, Mandatory Elements",
        help: "use the dc: element; DRI's software does not count the others";
    LANGUAGE_TAG = "dri/language-tag-ignored", Info,
        asks: "xml:lang stands on an element that DRI shows by language.",
        source: "DRI QDC guidelines, Localised Metadata",
        help: "DRI uses xml:lang only on title, description, subject, coverage, spatial, temporal, source and rights";
}

/// The mandatory fields that have one `dc:` element each.
pub(crate) const MANDATORY: [(Field, &str); 5] = [
    (Field::Title, "title"),
    (Field::Creator, "creator"),
    (Field::Description, "description"),
    (Field::Rights, "rights"),
    (Field::Type, "type"),
];

const LOCALISED: [&str; 10] = [
    "title",
    "description",
    "subject",
    "temporal",
    "coverage",
    "spatial",
    "source",
    "rights",
    "accessRights",
    "dpc",
];

pub(crate) fn field_help(field: Field) -> Option<&'static str> {
    Some(match field {
        Field::Title => "add dc:title",
        Field::AlternativeTitle => "add dcterms:alternative if the resource has another name",
        Field::Creator => {
            "add dc:creator; if nobody is known, write Unknown, or null to leave it blank"
        }
        Field::Contributor => "add dc:contributor, or a relator element such as marcrel:pht",
        Field::Date => "add dc:date, dcterms:created or dcterms:issued; null leaves it blank",
        Field::Description => "add dc:description",
        Field::Rights => {
            "add dc:rights, saying who holds the rights and how the resource may be used"
        }
        Field::Type => "add dc:type, such as Text, StillImage or Sound",
        Field::Language => "add dc:language, such as gle or eng",
        Field::Subject => "add dc:subject or marcrel:dpc",
        Field::Place => "add dcterms:spatial or dc:coverage",
        Field::Period => "add dcterms:temporal or dc:coverage",
        Field::Relation => "add dc:relation, or a refinement such as dcterms:isPartOf",
        Field::Source => "add dc:source if the resource derives from another",
        _ => return None,
    })
}

pub(crate) fn check(document: &Document, record: &Record, findings: &mut Findings) {
    let root = document.root();
    if let Some(encoding) = document.xml.file().other_encoding {
        findings.add(
            &UTF8,
            root,
            format!("the file is encoded as {encoding}, but DRI needs UTF-8"),
        );
    }
    if document.xml.schema_files().is_empty()
        && root.attribute_in(XSI, "noNamespaceSchemaLocation").is_none()
    {
        findings.add(&SCHEMA_LOCATION, root, "the record names no schema");
    }
    for (field, name) in MANDATORY {
        if let Some(value) =
            record.listed(field).first().filter(|_| !document.has(Vocabulary::Elements, name))
        {
            findings
                .add(&DC_ELEMENT, value.origin(), format!("the {field} is not given as dc:{name}"))
                .about(field);
        }
    }
    for Statement { vocabulary, element } in
        document.statements().filter(|statement| statement.vocabulary.is_some())
    {
        let relator =
            Relator::from_code(element.name()).filter(|_| vocabulary == Some(Vocabulary::Relators));
        if let Some(relator) = relator.filter(|relator| !relator.is_accepted_in_qdc()) {
            findings
                .add(
                    &RELATOR,
                    element,
                    format!(
                        "DRI's schema has no element for the relator {relator} ({})",
                        relator.name_en()
                    ),
                )
                .about(Field::Contributor);
        }
        if element.attribute_in(XML, "lang").is_some() && !LOCALISED.contains(&element.name()) {
            findings.add(
                &LANGUAGE_TAG,
                element,
                format!("DRI makes no use of xml:lang on {element:?}"),
            );
        }
    }
}
