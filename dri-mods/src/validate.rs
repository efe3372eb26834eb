//! The `dri` rules for MODS, beyond the shared obligations.

use dri_core::support::name_of;
use dri_core::{Field, Findings, Record};

use crate::document::Document;

dri_core::rules! {
    LOCAL_IDENTIFIER = "dri/local-identifier", Warning,
        asks: "A MODS record has an identifier of the type local.",
        source: "DRI's software, MODS",
        help: "add <identifier type=\"local\">; DRI's software refuses a MODS record without one";
    NO_CREATING_ROLE = "dri/no-creating-role", Warning,
        asks: "One of a MODS record's names is a creator, not only a contributor.",
        source: "DRI guidelines, Creator",
        help: "give the creator <role><roleTerm type=\"code\" authority=\"marcrelator\">cre</roleTerm></role>";
}

pub(crate) fn field_help(field: Field) -> Option<&'static str> {
    Some(match field {
        Field::Title => "add <titleInfo><title>…</title></titleInfo> at the top level",
        Field::Creator => {
            "add <name><namePart>…</namePart><role><roleTerm type=\"code\" authority=\"marcrelator\">cre</roleTerm></role></name>"
        }
        Field::Date => {
            "add <dateCreated>, <dateIssued>, <dateCaptured>, <dateOther> or <copyrightDate> in <originInfo>"
        }
        Field::Description => "add <abstract>, <note> or <tableOfContents>",
        Field::Rights => "add <accessCondition type=\"use and reproduction\">",
        Field::Type => "add <typeOfResource> or <genre>",
        Field::Language => "add <language><languageTerm type=\"code\">",
        Field::Subject => "add <subject><topic>",
        Field::Place => "add <subject><geographic>",
        Field::Period => "add <subject><temporal>",
        Field::Relation => "add <relatedItem>",
        Field::Source => "add <relatedItem type=\"original\"> if the resource derives from another",
        _ => return None,
    })
}

pub(crate) fn check(document: &Document, record: &Record, findings: &mut Findings) {
    if document.local_identifier().is_none() {
        findings
            .add(
                &LOCAL_IDENTIFIER,
                record.origin,
                format!("{} has no local identifier", name_of(record)),
            )
            .about(Field::Identifier);
    }
    if let Some(first) = record
        .contributors
        .first()
        .filter(|_| record.creators.is_empty() && !record.withheld.contains(&Field::Creator))
    {
        findings.settle(Field::Creator);
        findings
            .add(
                &NO_CREATING_ROLE,
                first.origin,
                format!("{} names contributors but no creator", name_of(record)),
            )
            .about(Field::Creator);
    }
}
