//! From MARC to the record: one line for each field, and the cataloguing lore in small helpers.

use dri_core::record::RelationKind::{
    HasFormat, HasPart, HasVersion, IsPartOf, IsReferencedBy, IsReplacedBy, Replaces,
};
use dri_core::record::{
    Agent, AgentKind, Date, Language, Place, Relation, RelationKind, ResourceType, Subject,
    SubjectKind, Text,
};
use dri_core::support::{clean, is_web_address};
use dri_core::value::DcmiType;
use dri_core::{Kind, Record, Standard};

use crate::dates;
use crate::document::{Document, VariableField};
use crate::isbd::{Joiner, prose};

/// Leader/06, its name in MARC 21, and the DCMI type that it implies.
pub(crate) const RECORD_TYPES: [(char, &str, DcmiType); 14] = [
    ('a', "Language material", DcmiType::Text),
    ('k', "Two-dimensional nonprojectable graphic", DcmiType::StillImage),
    ('g', "Projected medium", DcmiType::MovingImage),
    ('i', "Nonmusical sound recording", DcmiType::Sound),
    ('m', "Computer file", DcmiType::Software),
    ('r', "Three-dimensional artifact or naturally occurring object", DcmiType::PhysicalObject),
    ('p', "Mixed materials", DcmiType::Collection),
    ('c', "Notated music", DcmiType::Text),
    ('d', "Manuscript notated music", DcmiType::Text),
    ('e', "Cartographic material", DcmiType::StillImage),
    ('f', "Manuscript cartographic material", DcmiType::StillImage),
    ('j', "Musical sound recording", DcmiType::Sound),
    ('o', "Kit", DcmiType::Collection),
    ('t', "Manuscript language material", DcmiType::Text),
];

pub(crate) const LINKS: [(u16, RelationKind); 11] = [
    (773, IsPartOf),
    (774, HasPart),
    (775, HasVersion),
    (776, HasFormat),
    (780, Replaces),
    (785, IsReplacedBy),
    (760, IsPartOf),
    (762, HasPart),
    (765, RelationKind::IsVersionOf),
    (767, HasVersion),
    (510, IsReferencedBy),
];

/// The thesaurus that a subject's second indicator names.
pub(crate) const THESAURI: [(char, &str); 6] =
    [('0', "lcsh"), ('1', "lcshac"), ('2', "mesh"), ('3', "nal"), ('5', "cash"), ('6', "rvm")];

const NOTE_LABELS: [(u16, &str); 21] = [
    (250, "Edition"),
    (255, "Cartographic details"),
    (310, "Frequency"),
    (351, "Arrangement"),
    (362, "Dates of publication"),
    (502, "Dissertation"),
    (504, "Bibliography"),
    (505, "Contents"),
    (508, "Credits"),
    (511, "Performers"),
    (518, "Date and place of an event"),
    (521, "Audience"),
    (524, "Citation"),
    (533, "Reproduction"),
    (538, "System details"),
    (541, "Source of acquisition"),
    (545, "Biographical or historical note"),
    (546, "Language"),
    (555, "Finding aids"),
    (561, "Provenance"),
    (852, "Location"),
];

struct Mapper<'a> {
    record: Record,
    join: Joiner,
    has_main_entry: bool,
    physical: Vec<Text>,
    language_notes: Vec<VariableField<'a>>,
}

pub(crate) fn record(document: &Document) -> Record {
    let mut record = Record::new(Standard::Marc);
    record.origin = document.origin;
    if document.leader_at(6) == 'p' || document.leader_at(7) == 'c' {
        record.kind = Kind::Collection;
    }
    let has_main_entry = document
        .fields()
        .any(|field| matches!(field.read_as(), 100 | 110 | 111) && field.subfield('a').is_some());
    let join = Joiner { unpunctuated: document.leader_at(18) == 'n' };
    let mut mapper =
        Mapper { record, join, has_main_entry, physical: Vec::new(), language_notes: Vec::new() };
    if document.other_format().is_some() {
        // Its tags mean other things, so only its number and its heading are taken.
        document.numbered(&[1]).for_each(|field| mapper.field(field));
        let headings = document.fields().filter(|field| (100..200).contains(&field.number()));
        mapper
            .record
            .notes
            .extend(headings.filter_map(|field| labelled(field, join.words(field, ""), "Heading")));
    } else {
        mapper.coded_language(document);
        document.fields().for_each(|field| mapper.field(field));
        mapper.finish(document);
    }
    let mut record = mapper.record;
    let labelled_as = |label: &str| {
        record.identifiers.iter().find(|identifier| identifier.label.as_deref() == Some(label))
    };
    record.id = labelled_as("control number")
        .or(labelled_as("local"))
        .or(record.identifiers.first())
        .map(|identifier| identifier.value.clone());
    record.withhold_nulls();
    record
}

fn text(field: VariableField<'_>, words: String) -> Option<Text> {
    (!words.is_empty()).then(|| Text::new(words).at(field.origin()))
}

fn labelled(field: VariableField<'_>, words: String, label: &str) -> Option<Text> {
    text(field, words).map(|text| text.labelled(label))
}

/// A heading with the vocabulary and URI of its $2 or indicator, and its $0 or $1.
fn heading(field: VariableField<'_>, words: String) -> Option<Text> {
    let mut text = text(field, words)?;
    let thesaurus = THESAURI
        .iter()
        .find(|(code, _)| *code == field.indicators()[1] && (600..653).contains(&field.read_as()));
    text.authority =
        field.subfield('2').map(str::trim).or(thesaurus.map(|&(_, name)| name)).map(Into::into);
    text.uri = field
        .each('0')
        .chain(field.each('1'))
        .map(|link| link.trim().trim_start_matches("(uri)").trim())
        .find(|link| is_web_address(link))
        .map(Into::into);
    Some(text)
}

fn name_kind(field: VariableField<'_>) -> Option<AgentKind> {
    match (field.read_as() % 100, field.indicators()[0]) {
        (0, '3') => Some(AgentKind::Family),
        (0, _) => Some(AgentKind::Person),
        (10, _) => Some(AgentKind::Organisation),
        (11, _) => Some(AgentKind::Meeting),
        _ => None,
    }
}

/// What goes before a subfield of a name or subject heading; `None` leaves it out.
fn heading_separator(tag: u16, code: char) -> Option<&'static str> {
    match (tag % 100, code) {
        (_, 'v' | 'x' | 'y' | 'z') if (600..700).contains(&tag) => Some("--"),
        (11, 'e') | (10, 'b') | (_, 't') => Some(". "),
        (0, 'b') | (_, 'q') => Some(" "),
        (11, 'j') | (_, 'e' | 'h' | 'i' | 'u' | 'w' | 'x') => None,
        (_, 'a'..='z') => Some(", "),
        _ => None,
    }
}

impl<'a> Mapper<'a> {
    fn field(&mut self, field: VariableField<'a>) {
        let (record, join, tag) = (&mut self.record, self.join, field.read_as());
        let each = |code| field.each(code).filter_map(move |value| text(field, join.one(value)));
        let whole = || join.join(field.subfields(), |code| heading_separator(tag, code));
        let note = || prose(field, |code| code.is_alphabetic() || code == '3');
        match tag {
            1 => record.identifiers.extend(labelled(
                field,
                clean(field.data().unwrap_or_default()),
                "control number",
            )),
            10 | 20 | 22 | 24 | 35 | 86 => record.identifiers.extend(identifier(field)),
            41 => self.language_codes(field),
            100 | 110 | 111 | 700 | 710 | 711 | 720 => self.name(field),
            245 => {
                record.titles.extend(text(field, join.title(field)));
                record
                    .notes
                    .extend(each('c').map(|text| text.labelled("Statement of responsibility")));
                record.formats.extend(each('h'));
            }
            246 if field.subfield('i') == Some("Title:") => {
                record.titles.extend(text(field, join.title(field)))
            }
            130 | 210 | 222 | 240 | 242 | 243 | 246 | 247 | 730 | 740 => {
                record.alternative_titles.extend(text(field, join.title(field)))
            }
            260 | 264 => self.imprint(field),
            300 => {
                let extent = text(field, join.words(field, ""));
                self.physical.extend(extent.clone());
                record.extents.extend(extent);
            }
            336 | 380 => record.types.extend(
                field
                    .each('a')
                    .filter_map(|term| heading(field, join.one(term)))
                    .map(ResourceType::from),
            ),
            655 => record.types.extend(heading(field, whole()).map(ResourceType::from)),
            337 | 338 | 340 | 347 => record
                .formats
                .extend(text(field, join.words(field, if tag < 340 { "b" } else { "" }))),
            500 | 520 => record.descriptions.extend(text(field, note())),
            506 => record.rights.extend(labelled(field, note(), "Access")),
            540 => record.rights.extend(text(field, note())),
            542 if field.subfield('f').is_some() => {
                record.rights.extend(labelled(field, prose(field, |code| code == 'f'), "Copyright"))
            }
            534 | 786 => record.sources.extend(text(field, join.words(field, ""))),
            600 | 610 | 611 | 630 | 647 | 650 | 654 | 656..=658 | 690..=699 => {
                let kind = if tag == 630 {
                    Some(SubjectKind::Title)
                } else {
                    name_kind(field).filter(|_| tag < 630).map(Into::into)
                };
                record
                    .subjects
                    .extend(heading(field, whole()).map(|text| Subject::from(text).of_kind(kind)));
            }
            653 => record.subjects.extend(each('a').map(Subject::from)),
            648 => record.periods.extend(heading(field, whole()).map(Date::period)),
            651 => {
                let place =
                    join.join(field.subfields(), |code| matches!(code, 'a' | 'z').then_some("--"));
                record.subjects.extend(
                    Some(whole())
                        .filter(|whole| *whole != place)
                        .and_then(|whole| heading(field, whole))
                        .map(Subject::from),
                );
                record.places.extend(heading(field, place).map(Place::from));
            }
            662 | 751 | 752 => {
                let steps = join.join(field.subfields(), |code| {
                    (code.is_alphabetic() && code != 'e').then_some("--")
                });
                record.places.extend(heading(field, steps).map(Place::from));
            }
            440 | 490 | 800 | 810 | 811 | 830 => record.relations.extend(
                link(field, join.words(field, "wx"))
                    .map(|link| link.of_kind(Some(IsPartOf)).labelled("Series")),
            ),
            530 => record.relations.extend(
                link(field, join.words(field, "u")).map(|link| link.of_kind(Some(HasFormat))),
            ),
            510 | 760..=787 => {
                let kind = LINKS.iter().find(|&&(known, _)| known == tag).map(|&(_, kind)| kind);
                record.relations.extend(
                    link(field, join.words(field, "iouwxz")).map(|link| link.of_kind(kind)),
                );
            }
            856 if field.indicators()[1] == '2' => record.relations.extend(link(
                field,
                join.join(field.subfields(), |code| "3yz".contains(code).then_some(" ")),
            )),
            856 => record
                .assets
                .extend(field.each('u').filter_map(|address| text(field, clean(address)))),
            // Below these are coded data and class marks; above them, local and holdings data.
            100..=852 | 880 => {
                let label = NOTE_LABELS
                    .iter()
                    .find(|&&(known, _)| known == tag)
                    .map_or_else(|| format!("MARC {tag}"), |&(_, label)| label.into());
                record.notes.extend(text(field, note()).map(|note| note.labelled(label)));
                self.language_notes.extend((tag == 546).then_some(field));
            }
            _ => {}
        }
    }

    fn name(&mut self, field: VariableField<'_>) {
        let tag = field.read_as();
        // In a name and title, the name ends where the title starts.
        let name = self.join.join(field.subfields().take_while(|&(code, _)| code != 't'), |code| {
            heading_separator(tag, code)
        });
        let Some(mut agent) = heading(field, name).map(Agent::from) else { return };
        agent.kind = name_kind(field);
        let role_term = if agent.kind == Some(AgentKind::Meeting) { 'j' } else { 'e' };
        field
            .each(role_term)
            .chain(field.each('4'))
            .for_each(|role| agent.add_role(&self.join.one(role)));
        if field.subfield('t').is_some() {
            self.record.relations.extend(link(field, self.join.words(field, "eiwx")));
        }
        let is_creator = tag < 700
            || (tag != 720 && !self.has_main_entry)
            || agent.roles.iter().any(|role| role.as_str() == "cre");
        if is_creator { &mut self.record.creators } else { &mut self.record.contributors }
            .push(agent);
    }

    fn imprint(&mut self, field: VariableField<'_>) {
        let each = |code| {
            field.each(code).filter_map(|value| text(field, unbracketed(self.join.one(value))))
        };
        let is_unknown = |name: &str| {
            matches!(
                name.trim_matches(['[', ']']),
                "s.n." | "s.n" | "S.n." | "publisher not identified"
            )
        };
        self.record
            .publishers
            .extend(each('b').filter(|name| !is_unknown(&name.value)).map(Agent::from));
        self.record.notes.extend(each('a').map(|place| place.labelled("Place of origin")));
        if !field.is_twin() {
            dates::transcribed(field, &mut self.record.dates);
        }
    }

    fn add_language(&mut self, language: Language) {
        if language.code.is_none()
            || !self.record.languages.iter().any(|known| known.code == language.code)
        {
            self.record.languages.push(language);
        }
    }

    fn coded_language(&mut self, document: &Document) {
        if let Some((code, origin)) = document
            .fixed(35..38)
            .filter(|(code, _)| code.bytes().all(|byte| byte.is_ascii_alphabetic()))
        {
            self.add_language(Language::new(code).at(origin));
        }
    }

    /// Older records run their codes together: `gleeng`.
    fn language_codes(&mut self, field: VariableField<'_>) {
        for codes in field.each('a').chain(field.each('d')).map(str::trim) {
            let whole = Language::new(codes);
            let run_together = whole.code.is_none()
                && codes.len() % 3 == 0
                && codes.bytes().all(|byte| byte.is_ascii_lowercase());
            if run_together {
                (0..codes.len()).step_by(3).for_each(|at| {
                    self.add_language(Language::new(&codes[at..at + 3]).at(field.origin()))
                });
            } else {
                Language::list(Text::new(codes).at(field.origin()))
                    .into_iter()
                    .for_each(|language| self.add_language(language));
            }
        }
        self.record.notes.extend(
            field
                .each('h')
                .filter_map(|code| labelled(field, clean(code), "Language of the original")),
        );
    }

    fn finish(&mut self, document: &Document) {
        dates::merge(&mut self.record.dates, dates::coded(document));
        let record = &mut self.record;
        if let Some(&(_, label, dcmi)) = RECORD_TYPES
            .iter()
            .find(|(code, ..)| *code == document.leader_at(6))
            .filter(|(.., dcmi)| !record.types.iter().any(|kind| kind.value == dcmi.as_str()))
        {
            record
                .types
                .push(ResourceType::new(dcmi.as_str()).labelled(label).at(document.leader_origin));
        }
        // A 300 is the description only where there is no better one.
        if record.descriptions.is_empty() {
            record.descriptions = std::mem::take(&mut self.physical);
        }
        if let Some(&field) = self.language_notes.first().filter(|_| record.languages.is_empty()) {
            let words = self.join.one(field.subfield('a').unwrap_or_default());
            let names = ["In ", "Text in "]
                .iter()
                .find_map(|opening| words.strip_prefix(opening))
                .unwrap_or(&words);
            record.languages.extend(
                Language::list(Text::new(names).at(field.origin()))
                    .into_iter()
                    .filter(|language| language.code.is_some()),
            );
        }
    }
}

/// Drops a bracket whose partner is in another subfield.
fn unbracketed(text: String) -> String {
    if text.contains('[') == text.contains(']') { text } else { text.replace(['[', ']'], "") }
}

fn identifier(field: VariableField<'_>) -> Option<Text> {
    let label = match field.number() {
        10 => "lccn",
        20 => "isbn",
        22 => "issn",
        35 => "system number",
        86 => "government document",
        _ => field.subfield('2').map_or("other", str::trim),
    };
    labelled(field, clean(field.subfield('a')?).trim_end_matches([' ', ':', ';']).into(), label)
}

fn link(field: VariableField<'_>, words: String) -> Option<Relation> {
    let identifier = field.subfield('o').or(field.subfield('w')).map(clean);
    let uri = field.subfield('u').map(clean).filter(|uri| is_web_address(uri));
    let words =
        Some(words).filter(|words| !words.is_empty()).or(identifier.clone()).or(uri.clone())?;
    let mut relation = Relation::new(words).at(field.origin());
    relation.label =
        field.subfield('i').map(|label| clean(label).trim_end_matches([':', ' ']).into());
    (relation.identifier, relation.uri) = (identifier, uri.or(relation.uri));
    Some(relation)
}
