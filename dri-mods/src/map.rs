//! From MODS to the record. Only top-level elements describe the resource: what stands in
//! `relatedItem` or `subject` stays a relation or a subject.

use dri_core::record::{
    Agent, Date, Language, Place, Relation, RelationKind, ResourceType, Subject, SubjectKind, Text,
};
use dri_core::support::{XLINK, is_null};
use dri_core::value::{DcmiType, Role};
use dri_core::xml::Element;
use dri_core::{Kind, Record, Standard};

use crate::dates::{DATE_ELEMENTS, dates};
use crate::document::Document;
use crate::names::{name, qualified, title};

pub(crate) const RESOURCE_TYPES: [(&str, DcmiType); 11] = [
    ("text", DcmiType::Text),
    ("still image", DcmiType::StillImage),
    ("moving image", DcmiType::MovingImage),
    ("sound recording", DcmiType::Sound),
    ("sound recording-musical", DcmiType::Sound),
    ("sound recording-nonmusical", DcmiType::Sound),
    ("cartographic", DcmiType::StillImage),
    ("notated music", DcmiType::Text),
    ("three dimensional object", DcmiType::PhysicalObject),
    ("software, multimedia", DcmiType::Software),
    ("mixed material", DcmiType::Collection),
];

pub(crate) const RELATIONS: [(&str, RelationKind); 12] = [
    ("host", RelationKind::IsPartOf),
    ("series", RelationKind::IsPartOf),
    ("constituent", RelationKind::HasPart),
    ("otherVersion", RelationKind::HasVersion),
    ("otherVersion", RelationKind::IsVersionOf),
    ("otherFormat", RelationKind::HasFormat),
    ("otherFormat", RelationKind::IsFormatOf),
    ("preceding", RelationKind::Replaces),
    ("succeeding", RelationKind::IsReplacedBy),
    ("isReferencedBy", RelationKind::IsReferencedBy),
    ("references", RelationKind::References),
    ("reviewOf", RelationKind::References),
];

/// Whether two terms differ only in case, spacing and punctuation.
pub(crate) fn same_letters(a: &str, b: &str) -> bool {
    fn letters(text: &str) -> impl Iterator<Item = u8> {
        text.bytes().filter(u8::is_ascii_alphanumeric).map(|byte| byte.to_ascii_lowercase())
    }
    letters(a).eq(letters(b))
}

fn line(element: Element<'_>) -> Option<Text> {
    qualified(element, element.text())
}

/// Prose, or the address that stands for it, labelled as the cataloguer labelled it.
fn prose(element: Element<'_>, label: Option<&str>) -> Option<Text> {
    let (words, link) = (element.prose(), element.attribute_in(XLINK, "href").map(str::trim));
    let mut text = qualified(element, if words.is_empty() { link?.into() } else { words })?;
    text.uri = text.uri.or(link.map(Into::into));
    text.label =
        element.attribute("displayLabel").or(element.attribute("type")).or(label).map(Into::into);
    Some(text)
}

fn note(element: Element<'_>, label: &str) -> Option<Text> {
    line(element).map(|text| text.labelled(label))
}

pub(crate) fn record(document: &Document) -> Record {
    let root = document.root();
    let mut record = Record::new(Standard::Mods);
    record.origin = root.into();
    let (mut notes, mut dated, mut later_identifiers) = (Vec::new(), Vec::new(), Vec::new());
    for element in root.children() {
        match element.name() {
            "titleInfo" => add_title(&mut record, element),
            "name" => add_name(&mut record, element),
            "typeOfResource" => add_resource_type(&mut record, element),
            "genre" => record.types.extend(line(element).map(ResourceType::from)),
            "originInfo" => add_origin(&mut record, element, &mut dated),
            "language" => add_languages(&mut record, element),
            "physicalDescription" => add_physical(&mut record, element),
            "abstract" => record.descriptions.extend(prose(element, None)),
            "tableOfContents" => record.descriptions.extend(prose(element, Some("Contents"))),
            "targetAudience" => record.notes.extend(note(element, "Audience")),
            "note" => notes.extend(prose(element, None)),
            "subject" => add_subject(&mut record, element),
            "classification" => record.notes.extend(note(element, "Classification")),
            "relatedItem" => add_related(&mut record, element),
            "identifier" if element.attribute("invalid").is_some() => {
                record.notes.extend(note(element, "Invalid identifier"))
            }
            "identifier" => {
                record.identifiers.extend(line(element).map(|text| typed(text, element)))
            }
            "location" => add_location(&mut record, element, &mut later_identifiers),
            "accessCondition" => record.rights.extend(prose(element, None)),
            "part" => add_part(&mut record, element),
            "extension" => record.notes.extend(note(element, "Extension")),
            "recordInfo" => add_record_info(&mut record, element, &mut later_identifiers),
            _ => record.notes.extend(note(element, element.qualified_name())),
        }
    }
    add_dates(&mut record, &dated);
    if record.titles.is_empty() {
        record.titles = std::mem::take(&mut record.alternative_titles);
    }
    // A note is the description only where there is no better one.
    if record.descriptions.is_empty() {
        record.descriptions = notes;
    } else {
        record.notes.extend(
            notes
                .into_iter()
                .map(|note| if note.label.is_some() { note } else { note.labelled("Note") }),
        );
    }
    record.identifiers.append(&mut later_identifiers);
    let first = || {
        record
            .identifiers
            .iter()
            .find(|identifier| identifier.label.as_deref() != Some("url"))
            .map(|identifier| identifier.value.clone())
    };
    record.id = document.local_identifier().map(Element::text).or_else(first);
    record.withhold_nulls();
    record
}

fn typed(mut text: Text, element: Element<'_>) -> Text {
    text.label = element.attribute("type").map(Into::into);
    text
}

fn add_title(record: &mut Record, info: Element<'_>) {
    let Some(text) = title(info) else { return };
    match info.attribute("type") {
        _ if !info.children_named("title").any(Element::has_text) => {
            record.notes.push(text.labelled("Part of a title"))
        }
        Some(_) => record.alternative_titles.push(typed(text, info)),
        None if info.attribute("usage") == Some("primary") => record.titles.insert(0, text),
        None => record.titles.push(text),
    }
}

fn add_name(record: &mut Record, element: Element<'_>) {
    let Some(agent) = name(element) else { return };
    let has = |code: &str| agent.roles.iter().any(|role| role.as_str() == code);
    let creating = has("cre")
        || (!has("ctb")
            && agent.roles.iter().filter_map(Role::relator).any(|relator| relator.is_creating()));
    if agent.roles.is_empty()
        || creating
        || element.attribute("usage") == Some("primary")
        || is_null(&agent.value)
    {
        record.creators.push(agent);
    } else {
        record.contributors.push(agent);
    }
    let about_the_name = element
        .children()
        .filter(|child| matches!(child.name(), "affiliation" | "description" | "alternativeName"));
    record.notes.extend(about_the_name.filter_map(|child| note(child, "About a name")));
}

fn add_resource_type(record: &mut Record, element: Element<'_>) {
    if element.attribute("collection") == Some("yes") {
        record.kind = Kind::Collection;
    }
    let Some(mut kind) = line(element).map(ResourceType::from) else { return };
    kind.dcmi = RESOURCE_TYPES
        .iter()
        .find(|(term, _)| same_letters(term, &kind.value))
        .map(|&(_, dcmi)| dcmi)
        .or(kind.dcmi);
    record.types.push(kind);
}

fn add_origin<'a>(record: &mut Record, origin: Element<'a>, dated: &mut Vec<Element<'a>>) {
    for element in origin.children() {
        match element.name() {
            "publisher" => record.publishers.extend(line(element).map(Agent::from)),
            "agent" => record.publishers.extend(name(element)),
            "place" => record.notes.extend(element.children().filter_map(|term| {
                note(
                    term,
                    if term.attribute("type") == Some("code") {
                        "Code of the place of origin"
                    } else {
                        "Place of origin"
                    },
                )
            })),
            "displayDate" => record.notes.extend(note(element, "Date as displayed")),
            "edition" => record.notes.extend(note(element, "Edition")),
            "issuance" => record.notes.extend(note(element, "Issuance")),
            "frequency" => record.notes.extend(note(element, "Frequency")),
            name if DATE_ELEMENTS.iter().any(|(known, _)| *known == name) => dated.push(element),
            name => record.notes.extend(note(element, name)),
        }
    }
}

fn add_dates(record: &mut Record, dated: &[Element<'_>]) {
    for (name, event) in DATE_ELEMENTS
        .into_iter()
        .filter(|(name, _)| dated.iter().any(|element| element.name() == *name))
    {
        let elements: Vec<Element<'_>> =
            dated.iter().copied().filter(|element| element.name() == name).collect();
        record
            .dates
            .extend(dates(&elements, Date::from).into_iter().map(|date| date.of_event(event)));
    }
    record.dates.sort_by_key(|date| date.origin.offset());
}

/// The terms of one `language` are mostly a code and a name for the same thing.
fn add_languages(record: &mut Record, element: Element<'_>) {
    let mut found: Vec<Language> =
        element.children_named("languageTerm").filter_map(line).flat_map(Language::list).collect();
    if let [first, second] = &mut found[..]
        && first.code.is_some() != second.code.is_some()
    {
        if first.code.is_none() {
            first.code = second.code
        }
        found.truncate(1);
    }
    found.dedup_by(|later, earlier| later.code.is_some() && later.code == earlier.code);
    record.languages.extend(found);
    record
        .notes
        .extend(element.children_named("scriptTerm").filter_map(|term| note(term, "Script")));
}

fn add_physical(record: &mut Record, physical: Element<'_>) {
    for element in physical.children() {
        match element.name() {
            "extent" => {
                let unit = element
                    .attribute("unit")
                    .filter(|unit| element.has_text() && !element.raw_text().contains(unit));
                record.extents.extend(qualified(
                    element,
                    unit.map_or_else(
                        || element.text(),
                        |unit| format!("{} {unit}", element.text()),
                    ),
                ));
            }
            "form" | "internetMediaType" => record.formats.extend(line(element)),
            "note" => record.notes.extend(prose(element, Some("Physical description"))),
            "digitalOrigin" => record.notes.extend(note(element, "Digital origin")),
            "reformattingQuality" => record.notes.extend(note(element, "Reformatting quality")),
            name => record.notes.extend(note(element, name)),
        }
    }
}

fn add_subject(record: &mut Record, subject: Element<'_>) {
    let sole = subject.children().nth(1).is_none();
    let with_authority = |mut text: Text| {
        text.authority = text.authority.or_else(|| subject.attribute("authority").map(Into::into));
        text.uri =
            text.uri.or_else(|| subject.attribute("valueURI").filter(|_| sole).map(Into::into));
        text
    };
    let or_uri = |element: Element<'_>| {
        line(element)
            .or_else(|| qualified(element, element.attribute("valueURI")?.trim().into()))
            .map(with_authority)
    };
    for element in subject.children() {
        match element.name() {
            "geographic" => record.places.extend(or_uri(element).map(Place::from)),
            "geographicCode" => {
                record.places.extend(or_uri(element).map(|text| Place::from(text.labelled("code"))))
            }
            "hierarchicalGeographic" => {
                let steps: Vec<String> =
                    element.children().map(Element::text).filter(|step| !step.is_empty()).collect();
                record.places.extend(
                    qualified(element, steps.join("--")).map(with_authority).map(Place::from),
                );
            }
            "cartographics" => {
                record.places.extend(
                    element.children_named("coordinates").filter_map(line).map(Place::from),
                );
                record.notes.extend(
                    element
                        .children()
                        .filter(|part| part.name() != "coordinates")
                        .filter_map(|part| note(part, "Cartographic details")),
                );
            }
            "temporal" => {}
            "titleInfo" => {
                record.subjects.extend(title(element).map(|text| {
                    Subject::from(with_authority(text)).of_kind(Some(SubjectKind::Title))
                }))
            }
            "name" => record.subjects.extend(name(element).and_then(|agent| {
                let depicted = agent
                    .roles
                    .iter()
                    .any(|role| role.as_str() == "dpc")
                    .then_some(SubjectKind::Depicted);
                let kind = depicted.or(agent.kind.map(Into::into)).or(Some(SubjectKind::Name));
                Some(Subject::from(with_authority(qualified(element, agent.value)?)).of_kind(kind))
            })),
            _ => record.subjects.extend(or_uri(element).map(Subject::from)),
        }
    }
    if subject.children().next().is_none() {
        record.subjects.extend(or_uri(subject).map(Subject::from));
    }
    record
        .periods
        .extend(dates(&subject.children_named("temporal").collect::<Vec<_>>(), Date::period));
}

fn add_related(record: &mut Record, item: Element<'_>) {
    let first =
        |path: &str| item.select(path).into_iter().map(Element::text).find(|text| !text.is_empty());
    let local = item
        .children_named("identifier")
        .find(|identifier| identifier.attribute("type") == Some("local") && identifier.has_text());
    let identifier = local
        .map(Element::text)
        .or_else(|| first("identifier"))
        .or_else(|| first("recordInfo/recordIdentifier"));
    let uri = first("location/url")
        .or_else(|| item.attribute_in(XLINK, "href").map(|href| href.trim().to_owned()));
    let untyped_first =
        item.children_named("titleInfo").min_by_key(|info| info.attribute("type").is_some());
    let words = untyped_first
        .and_then(title)
        .map(|text| text.value)
        .or_else(|| identifier.clone())
        .or_else(|| uri.clone())
        .unwrap_or_else(|| item.text());
    let Some(mut text) = item.value(words) else { return };
    (text.uri, text.label) =
        (uri, item.attribute("displayLabel").or(item.attribute("otherType")).map(Into::into));
    match item.attribute("type") {
        Some("original") => record.sources.push(text),
        written => {
            let kind =
                RELATIONS.iter().find(|(known, _)| Some(*known) == written).map(|&(_, kind)| kind);
            let mut relation = Relation::from(text).of_kind(kind);
            relation.identifier = identifier;
            record.relations.push(relation);
        }
    }
}

fn add_location(record: &mut Record, location: Element<'_>, identifiers: &mut Vec<Text>) {
    for element in location.children() {
        match (element.name(), element.attribute("access")) {
            ("url", Some("raw object")) => record.assets.extend(line(element)),
            ("url", Some("preview")) => record.notes.extend(note(element, "Preview")),
            ("url", _) => identifiers.extend(note(element, "url")),
            ("physicalLocation", _) => {
                record.notes.extend(note(element, element.attribute("type").unwrap_or("Location")))
            }
            ("shelfLocator", _) => record.notes.extend(note(element, "Shelf mark")),
            _ => record.notes.extend(note(element, "Holdings")),
        }
    }
}

/// In IVRLA, `part` lists the records that make this one up.
fn add_part(record: &mut Record, part: Element<'_>) {
    let links = part.select("detail/number").into_iter().filter(|number| {
        matches!(number.attribute("type"), Some("partID" | "objectID")) && number.has_text()
    });
    record.relations.extend(
        links.map(|number| Relation::to_record(RelationKind::HasPart, &number.text()).at(number)),
    );
    record.notes.extend(note(part, "Part"));
}

fn add_record_info(record: &mut Record, info: Element<'_>, identifiers: &mut Vec<Text>) {
    for element in info.children() {
        match element.name() {
            "recordIdentifier" => identifiers.extend(note(element, "record")),
            "recordCreationDate" => record.notes.extend(note(element, "Record created")),
            "recordChangeDate" => record.notes.extend(note(element, "Record changed")),
            _ => record.notes.extend(note(element, "About the record")),
        }
    }
}
