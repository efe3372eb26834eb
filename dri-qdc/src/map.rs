//! From Dublin Core to the record.

use dri_core::record::{
    Agent, Date, DateEvent, Language, Place, Relation, RelationKind, Subject, SubjectKind, Text,
};
use dri_core::support::{XML, fold, is_web_address};
use dri_core::value::{DateError, DateRange, DcmiType};
use dri_core::xml::Element;
use dri_core::{Kind, Record, Standard};

use crate::document::{Document, Statement, Vocabulary};

const RDF: &str = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";

pub(crate) const DATES: [(&str, DateEvent); 8] = [
    ("created", DateEvent::Created),
    ("issued", DateEvent::Issued),
    ("dateCopyrighted", DateEvent::Copyrighted),
    ("available", DateEvent::Available),
    ("modified", DateEvent::Modified),
    ("valid", DateEvent::Valid),
    ("dateAccepted", DateEvent::Accepted),
    ("dateSubmitted", DateEvent::Submitted),
];

/// The terms that have no list in the record, with the label of their note.
pub(crate) const NOTES: [(&str, &str); 10] = [
    ("provenance", "Provenance"),
    ("rightsHolder", "Rights holder"),
    ("audience", "Audience"),
    ("mediator", "Mediator"),
    ("educationLevel", "Education level"),
    ("instructionalMethod", "Instructional method"),
    ("accrualMethod", "Accrual method"),
    ("accrualPeriodicity", "Accrual periodicity"),
    ("accrualPolicy", "Accrual policy"),
    ("bibliographicCitation", "Citation"),
];

/// The encoding schemes that name a vocabulary rather than a syntax.
pub(crate) const VOCABULARIES: [&str; 7] = ["LCSH", "MESH", "DDC", "LCC", "UDC", "TGN", "ISO3166"];

/// Words that make a named `dc:coverage` a time rather than a place.
const PERIOD_WORDS: [&str; 16] = [
    "century",
    "centuries",
    "age",
    "ages",
    "era",
    "period",
    "history",
    "war",
    "medieval",
    "mediaeval",
    "victorian",
    "haois",
    "aois",
    "re",
    "treimhse",
    "cogadh",
];

pub(crate) fn record(document: &Document) -> Record {
    let mut record = Record::new(Standard::Qdc);
    record.origin = document.root().into();
    let mut with_roles = Vec::new();
    for statement in document.statements() {
        let name = statement.element.name();
        for text in values(statement, document.root()) {
            match statement.vocabulary {
                Some(Vocabulary::Relators) if name == "dpc" => {
                    record.subjects.push(Subject::from(text).of_kind(Some(SubjectKind::Depicted)))
                }
                Some(Vocabulary::Relators) => with_roles.push((name, text)),
                Some(_) => add(&mut record, statement, text),
                None => record.notes.push(text.labelled(statement.element.qualified_name())),
            }
        }
    }
    for (role, text) in with_roles {
        // A relator element that repeats a creator's name only says what the creator did.
        if let Some(creator) =
            record.creators.iter_mut().take(100).find(|creator| creator.value == text.value)
        {
            creator.add_role(role);
        } else {
            let mut contributor = Agent::from(text);
            contributor.add_role(role);
            record.contributors.push(contributor);
        }
    }
    record.contributors.sort_by_key(|contributor| contributor.origin.offset());
    record.id = record.identifiers.first().map(|identifier| identifier.value.clone());
    if record.types.iter().any(|kind| kind.value == DcmiType::Collection.as_str()) {
        record.kind = Kind::Collection;
    }
    record.withhold_nulls();
    record
}

fn add(record: &mut Record, statement: Statement<'_>, text: Text) {
    match statement.element.name() {
        "title" => record.titles.push(text),
        "alternative" => record.alternative_titles.push(text),
        "creator" => record.creators.push(text.into()),
        "contributor" => record.contributors.push(text.into()),
        "publisher" => record.publishers.push(text.into()),
        "date" => record.dates.push(text.into()),
        "description" | "abstract" => record.descriptions.push(text),
        "tableOfContents" => record.descriptions.push(text.labelled("Contents")),
        "rights" => record.rights.push(text),
        "accessRights" => record.rights.push(text.labelled("Access")),
        "license" => record.rights.push(text.labelled("Licence")),
        "type" => record.types.push(text.into()),
        "extent" => record.extents.push(text),
        "format" | "medium" => record.formats.push(text),
        "language" => record.languages.extend(Language::list(text)),
        "subject" => record.subjects.push(text.into()),
        "spatial" => record.places.push(text.into()),
        "temporal" => record.periods.push(Date::period(text)),
        "coverage" if is_period(statement, &text.value) => record.periods.push(Date::period(text)),
        "coverage" => record.places.push(text.into()),
        "relation" => record.relations.push(text.into()),
        "source" => record.sources.push(text),
        "identifier" => record.identifiers.push(text),
        name => {
            if let Some(&(_, event)) = DATES.iter().find(|(term, _)| *term == name) {
                record.dates.push(Date::from(text).of_event(Some(event)));
            } else if let Some(kind) = RelationKind::from_code(name) {
                record.relations.push(Relation::from(text).of_kind(Some(kind)));
            } else {
                let label = NOTES.iter().find(|(term, _)| *term == name).map(|&(_, label)| label);
                record
                    .notes
                    .push(text.labelled(label.unwrap_or(statement.element.qualified_name())));
            }
        }
    }
}

/// One value, or in RDF one for each member of a list.
fn values(statement: Statement<'_>, root: Element<'_>) -> Vec<Text> {
    let element = statement.element;
    let is_prose = matches!(
        element.name(),
        "description" | "abstract" | "tableOfContents" | "rights" | "accessRights" | "provenance"
    );
    let read = |holder: Element<'_>| {
        let resource = holder.attribute_in(RDF, "resource").map(str::to_owned);
        let words = if is_prose { holder.prose() } else { holder.text() };
        let mut text = holder.value(if words.is_empty() { resource.clone()? } else { words })?;
        text.lang = text.lang.or_else(|| root.attribute_in(XML, "lang").map(Into::into));
        text.authority = statement
            .scheme()
            .filter(|scheme| VOCABULARIES.contains(scheme))
            .map(str::to_ascii_lowercase);
        text.uri = resource;
        Some(text)
    };
    let mut members = element
        .descendants()
        .filter(|inner| inner.name() == "li" && inner.namespace() == Some(RDF))
        .peekable();
    if members.peek().is_some() {
        members.filter_map(read).collect()
    } else {
        read(element).into_iter().collect()
    }
}

/// Whether a `dc:coverage` is a time.
pub(crate) fn is_period(statement: Statement<'_>, text: &str) -> bool {
    match statement.scheme() {
        Some(scheme) if scheme != "LCSH" => matches!(scheme, "Period" | "W3CDTF"),
        _ if Place::dcmi_scheme(text).is_some() || is_web_address(text) => false,
        _ => {
            text.parse::<DateRange>() != Err(DateError::NotUnderstood)
                || fold(text)
                    .split(|c: char| !c.is_alphabetic())
                    .any(|word| PERIOD_WORDS.contains(&word))
        }
    }
}
