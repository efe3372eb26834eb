//! From one unit's own elements to a record. What it inherits is added in `inherit`.

use std::collections::HashSet;

use dri_core::record::{
    Agent, AgentKind, Language, Place, Relation, RelationKind, ResourceType, Subject, SubjectKind,
    Text,
};
use dri_core::support::is_web_address;
use dri_core::value::Role;
use dri_core::xml::Element;
use dri_core::{Kind, Level, Record, Standard};

use crate::dates;
use crate::document::{Document, Unit, filled, is_component, is_internal};
use crate::isad::IsadElement;
use crate::prose::Layout::{Line, Prose};
use crate::prose::{Layout, has_own_words, is_mapped_apart, texts};

/// The labels of notes that are no element of ISAD(G).
const NOTE_LABELS: [(&str, &str); 12] = [
    ("repository", "Repository"),
    ("physloc", "Location"),
    ("materialspec", "Special material"),
    ("prefercite", "Citation"),
    ("fileplan", "File plan"),
    ("index", "Index"),
    ("legalstatus", "Legal status"),
    ("dimensions", "Dimensions"),
    ("physfacet", "Physical description"),
    ("head", "Heading"),
    ("runner", "Heading"),
    ("p", "Note"),
];

pub(crate) fn agent_kind(name: &str) -> Option<Option<AgentKind>> {
    match name {
        "persname" => Some(Some(AgentKind::Person)),
        "corpname" => Some(Some(AgentKind::Organisation)),
        "famname" => Some(Some(AgentKind::Family)),
        "name" => Some(None),
        _ => None,
    }
}

struct Mapper<'a> {
    document: &'a Document,
    record: Record,
}

pub(crate) fn own_record(unit: Unit<'_>) -> Record {
    let element = unit.element();
    let mut record = Record::new(Standard::Ead);
    (record.origin, record.level, record.internal) =
        (element.into(), unit.level(), unit.is_internal());
    record.kind = match record.level {
        _ if unit.is_whole() => Kind::Collection,
        Some(Level::Item) => Kind::Object,
        _ => Kind::Subcollection,
    };
    if let Some(name) = filled(element, "otherlevel")
        .or(filled(element, "level").filter(|_| record.level.is_none()))
    {
        record.notes.push(Text::new(name).at(element).labelled(IsadElement::Level.name()));
    }
    let mut mapper = Mapper { document: unit.document, record };
    mapper.sections(element, unit.is_internal());
    if let Some(header) = unit.document.header().filter(|_| unit.is_whole()) {
        mapper.header(header, unit.is_internal() || is_internal(header));
    }
    let mut record = mapper.record;
    // A name that is mentioned ten times is one subject.
    if record.subjects.len() > 1 {
        let mut seen = HashSet::new();
        record.subjects.retain(|subject| seen.insert((subject.value.clone(), subject.internal)));
    }
    if record.places.len() > 1 {
        let mut seen = HashSet::new();
        record
            .places
            .retain(|place| seen.insert((place.to_dcmi(), place.value.clone(), place.internal)));
    }
    record.withhold_nulls();
    record
}

/// A controlled term with its vocabulary and URI. One with no words may have a normal form.
fn terms(element: Element<'_>, internal: bool) -> impl Iterator<Item = Text> {
    let mut found = texts(element, Line, internal).peekable();
    let normal = filled(element, "normal")
        .filter(|_| found.peek().is_none())
        .map(|normal| marked(Text::new(normal).at(element), internal));
    found.chain(normal).map(move |mut text| {
        text.authority = filled(element, "source").map(Into::into);
        text.uri = filled(element, "authfilenumber")
            .or(filled(element, "identifier"))
            .filter(|number| is_web_address(number))
            .map(Into::into);
        text
    })
}

fn marked(mut text: Text, internal: bool) -> Text {
    text.internal = internal;
    text
}

/// Each element child, and whether it is internal.
fn children<'a>(parent: Element<'a>, internal: bool) -> impl Iterator<Item = (Element<'a>, bool)> {
    parent
        .children()
        .filter(|&child| !is_component(child))
        .map(move |child| (child, internal || is_internal(child)))
}

impl Mapper<'_> {
    fn note(&mut self, element: Element<'_>, layout: Layout, internal: bool, label: &str) {
        self.record.notes.extend(texts(element, layout, internal).map(|text| text.labelled(label)));
    }

    fn sections(&mut self, parent: Element<'_>, internal: bool) {
        for (element, internal) in children(parent, internal) {
            self.section(element, internal);
        }
    }

    fn section(&mut self, element: Element<'_>, internal: bool) {
        let (record, name) = (&mut self.record, element.name());
        match name {
            "did" | "descgrp" | "dsc" | "physdescset" | "daogrp" | "daoset" => {
                return self.sections(element, internal);
            }
            "head" if !element.parent().is_some_and(is_component) => return,
            "thead" | "eadheader" | "control" | "frontmatter" | "arc" | "resource" => return,
            "unittitle" => record.titles.extend(texts(element, Line, internal)),
            "unitid" => {
                record.identifiers.extend(texts(element, Line, internal).map(|mut text| {
                    text.label =
                        filled(element, "type").or(filled(element, "localtype")).map(Into::into);
                    text
                }))
            }
            "unitdate" | "unitdatestructured" => self.dates(element, internal),
            "origination" => return self.origination(element, internal),
            "physdesc" => self.physical(element, internal),
            "physdescstructured" => record.extents.extend(texts(element, Line, internal)),
            "langmaterial" => self.languages(element, internal),
            "scopecontent" | "abstract" | "daodesc" | "descriptivenote" => {
                record.descriptions.extend(texts(element, Prose, internal))
            }
            "userestrict" | "userrestrict" => record.rights.extend(texts(element, Prose, internal)),
            "originalsloc" => record.sources.extend(
                texts(element, Prose, internal)
                    .map(|text| text.labelled(IsadElement::Originals.name())),
            ),
            "relatedmaterial" | "separatedmaterial" | "relations" => {
                self.relations(element, None, internal)
            }
            "altformavail" => self.relations(element, Some(RelationKind::HasFormat), internal),
            "dao" | "daoloc" | "extptrloc" | "extrefloc" => return self.asset(element, internal),
            "controlaccess" => {}
            "container" => self.note(
                element,
                Line,
                internal,
                filled(element, "type").or(filled(element, "localtype")).unwrap_or("Container"),
            ),
            _ => {
                let label = IsadElement::of(name).map(IsadElement::name).or_else(|| {
                    NOTE_LABELS.iter().find(|(known, _)| *known == name).map(|&(_, label)| label)
                });
                self.note(element, Prose, internal, label.unwrap_or(name));
            }
        }
        if name != "repository" {
            self.inside(element, name, internal);
        }
    }

    /// Names, places and the like count wherever they stand in a section.
    fn inside(&mut self, parent: Element<'_>, section: &str, internal: bool) {
        for (element, internal) in children(parent, internal) {
            let (record, name) = (&mut self.record, element.name());
            let subjects =
                |kind| terms(element, internal).map(move |text| Subject::from(text).of_kind(kind));
            match (name, agent_kind(name)) {
                (_, Some(kind)) => record
                    .subjects
                    .extend(subjects(Some(kind.map_or(SubjectKind::Name, Into::into)))),
                ("subject" | "occupation" | "function", _) => {
                    record.subjects.extend(subjects(None))
                }
                ("title", _) if parent.name() == "controlaccess" => {
                    record.subjects.extend(subjects(Some(SubjectKind::Title)))
                }
                ("geogname", _) => record.places.extend(terms(element, internal).map(Place::from)),
                ("genreform", _) if matches!(section, "physdesc" | "controlaccess") => {
                    record.types.extend(terms(element, internal).map(ResourceType::from))
                }
                ("unitdate", _) if section == "unittitle" => self.dates(element, internal),
                ("origination" | "repository", _) => {}
                _ if is_mapped_apart(name, section) => self.section(element, internal),
                _ => self.inside(element, section, internal),
            }
        }
    }

    fn dates(&mut self, element: Element<'_>, internal: bool) {
        let record = &mut self.record;
        if element.name() == "unitdate" {
            let worded = texts(element, Line, internal).next();
            let Some(text) = worded.or_else(|| {
                Some(marked(Text::new(filled(element, "normal")?).at(element), internal))
            }) else {
                return;
            };
            let (date, is_period) = dates::unit_date(element, text);
            return if is_period { &mut record.periods } else { &mut record.dates }.push(date);
        }
        for part in
            element.descendants().filter(|part| matches!(part.name(), "datesingle" | "daterange"))
        {
            let (words, range) = dates::structured(part);
            let (mut date, is_period) = dates::unit_date(
                element,
                marked(Text::new(words).at(part), internal || is_internal(part)),
            );
            date.set_encoded(range);
            let list = if is_period { &mut record.periods } else { &mut record.dates };
            // EAD3 often has a date twice, once in words and once in parts.
            if !date.value.is_empty()
                && !list
                    .iter()
                    .take(16)
                    .any(|known| known.range.is_some() && known.range == date.range)
            {
                list.push(date);
            }
        }
    }

    fn origination(&mut self, origination: Element<'_>, internal: bool) {
        let label =
            filled(origination, "label").filter(|label| Role::new(label).relator().is_some());
        let mut named = false;
        for (element, internal) in children(origination, internal) {
            let Some(kind) = agent_kind(element.name()) else { continue };
            for mut agent in terms(element, internal).map(Agent::from) {
                (named, agent.kind) = (true, kind);
                agent.add_role(
                    filled(element, "role")
                        .or(filled(element, "relator"))
                        .or(label)
                        .unwrap_or_default(),
                );
                let contributes = agent.roles.iter().any(|role| role.as_str() == "ctb");
                if contributes { &mut self.record.contributors } else { &mut self.record.creators }
                    .push(agent);
            }
        }
        if !named {
            self.record.creators.extend(texts(origination, Line, internal).map(Agent::from));
        } else if has_own_words(origination) {
            self.note(origination, Line, internal, IsadElement::Creator.name());
        }
    }

    fn physical(&mut self, physdesc: Element<'_>, internal: bool) {
        let is_prose = has_own_words(physdesc);
        if is_prose && physdesc.child("extent").is_none() {
            return self.record.extents.extend(texts(physdesc, Line, internal));
        }
        for (element, internal) in children(physdesc, internal) {
            match element.name() {
                "extent" => {
                    self.record.extents.extend(texts(element, Line, internal).map(|mut text| {
                        if let Some(unit) = filled(element, "unit")
                            .filter(|_| !text.value.contains(char::is_alphabetic))
                        {
                            text.value.extend([" ", unit]);
                        }
                        text
                    }))
                }
                "dimensions" if !is_prose => self.note(element, Line, internal, "Dimensions"),
                "physfacet" | "date" if !is_prose => {
                    self.note(element, Line, internal, "Physical description")
                }
                _ => {}
            }
        }
        if is_prose {
            self.note(physdesc, Line, internal, "Physical description");
        }
    }

    fn languages(&mut self, langmaterial: Element<'_>, internal: bool) {
        let before = self.record.languages.len();
        let sets = children(langmaterial, internal).flat_map(|(child, internal)| {
            std::iter::once((child, internal)).chain(children(child, internal))
        });
        for (element, internal) in sets.filter(|(element, _)| element.name() == "language") {
            let code = filled(element, "langcode");
            let Some(text) = texts(element, Line, internal)
                .next()
                .or_else(|| Some(marked(Text::new(code?).at(element), internal)))
            else {
                continue;
            };
            match code.and_then(|code| Language::new(code).code) {
                Some(code) => {
                    let mut language = Language::from(text);
                    language.code = Some(code);
                    self.record.languages.push(language);
                }
                None => self.record.languages.extend(Language::list(text)),
            }
        }
        let marked_up = self.record.languages.len() > before;
        if marked_up && !has_own_words(langmaterial) {
            return;
        }
        for text in texts(langmaterial, Line, internal) {
            let listed = Language::list(text.clone());
            match !marked_up && listed.iter().all(|language| language.code.is_some()) {
                true => self.record.languages.extend(listed),
                false => self.record.notes.push(text.labelled(IsadElement::Language.name())),
            }
        }
    }

    fn links(&self, parent: Element<'_>, internal: bool, found: &mut Vec<Text>) {
        for (element, internal) in children(parent, internal) {
            if let Some(address) = self.document.address(element) {
                let mut link = marked(Text::new(address).at(element), internal);
                link.uri = Some(address.into());
                found.push(link);
            }
            self.links(element, internal, found);
        }
    }

    /// The prose is one relation, with its link if it has just one; more links are more relations.
    fn relations(&mut self, section: Element<'_>, kind: Option<RelationKind>, internal: bool) {
        let (mut prose, mut links): (Vec<Text>, _) =
            (texts(section, Prose, internal).collect(), Vec::new());
        self.links(section, internal, &mut links);
        if let ([text], [link]) = (&mut prose[..], &links[..])
            && text.internal == link.internal
        {
            text.uri = links.pop().and_then(|link| link.uri);
        }
        let label = IsadElement::of(section.name()).unwrap_or(IsadElement::RelatedMaterial).name();
        self.record.relations.extend(
            prose
                .into_iter()
                .chain(links)
                .map(|text| Relation::from(text.labelled(label)).of_kind(kind)),
        );
    }

    fn asset(&mut self, link: Element<'_>, internal: bool) {
        if let Some(address) = self.document.address(link) {
            let mut asset = marked(Text::new(address).at(link), internal);
            let words = ["title", "linktitle", "role", "linkrole"].iter().filter_map(|wanted| {
                link.attributes()
                    .find(|(_, name, value)| name == wanted && !value.trim().is_empty())
            });
            asset.label =
                Some(words.map(|(.., value)| value.trim()).collect::<Vec<_>>().join("; "))
                    .filter(|label| !label.is_empty());
            self.record.assets.push(asset);
        }
        self.sections(link, internal);
    }

    fn header(&mut self, parent: Element<'_>, internal: bool) {
        for (element, internal) in children(parent, internal) {
            match element.name() {
                "filedesc" | "titlestmt" | "publicationstmt" | "profiledesc" => {
                    self.header(element, internal)
                }
                "eadid" | "recordid" => {
                    self.note(element, Line, internal, "Finding aid identifier")
                }
                "titleproper" => {
                    let differs = |text: &Text| {
                        !self.record.titles.iter().any(|title| title.value == text.value)
                    };
                    self.record.alternative_titles.extend(
                        texts(element, Line, internal)
                            .filter(differs)
                            .map(|text| text.labelled("finding aid")),
                    );
                }
                "publisher" => {
                    self.record.publishers.extend(texts(element, Line, internal).map(Agent::from))
                }
                "author" => self.note(element, Line, internal, IsadElement::ArchivistsNote.name()),
                "descrules" | "conventiondeclaration" => {
                    self.note(element, Line, internal, IsadElement::Rules.name())
                }
                "creation" | "revisiondesc" | "maintenancehistory" => {
                    self.note(element, Line, internal, IsadElement::DateOfDescription.name())
                }
                _ => self.note(element, Line, internal, "About the finding aid"),
            }
        }
    }
}
