//! From the record to MARCXML.

use dri_core::record::{Agent, AgentKind, Date, DateEvent, RelationKind, SubjectKind};
use dri_core::support::{Listed, NOT_CARRIED, XSI, XmlWriter, is_indexed_date};
use dri_core::value::{DcmiType, Precision, Role};
use dri_core::{Field, Kind, Record, Written};

use crate::document::{NAMESPACE, SCHEMA_LOCATION};
use crate::map::{LINKS, RECORD_TYPES, THESAURI};

/// Writes a record as MARCXML with the header that DRI needs.
///
/// This goes by the neutral record. To keep every field of a MARC record, use
/// [`Document::to_deposit`](crate::Document::to_deposit).
///
/// ```
/// use dri_core::record::Text;
/// use dri_core::{Record, Standard};
///
/// let mut record = Record::new(Standard::Qdc);
/// record.titles.push(Text::new("Tide tables"));
/// assert!(dri_marc::write(&record).text.contains(r#"<subfield code="a">Tide tables</subfield>"#));
/// ```
pub fn write(record: &Record) -> Written {
    Written::of(record, |record, written| Writer { fields: Vec::new(), written }.record(record))
}

pub(crate) fn start_document() -> XmlWriter {
    XmlWriter::new(
        "record",
        &[
            ("xmlns", Some(NAMESPACE)),
            ("xmlns:xsi", Some(XSI)),
            ("xsi:schemaLocation", Some(SCHEMA_LOCATION)),
        ],
    )
}

struct DataField {
    tag: u16,
    indicators: [char; 2],
    subfields: Vec<(char, String)>,
}

impl DataField {
    fn with(&mut self, code: char, text: Option<&str>) -> &mut Self {
        self.subfields.extend(text.map(|text| (code, text.into())));
        self
    }
}

struct Writer<'a> {
    fields: Vec<DataField>,
    written: &'a mut Written,
}

const BLANK: [char; 2] = [' ', ' '];

fn name_tag(kind: Option<AgentKind>) -> (u16, char) {
    match kind {
        Some(AgentKind::Organisation) => (10, '2'),
        Some(AgentKind::Meeting) => (11, '2'),
        Some(AgentKind::Family) => (0, '3'),
        _ => (0, '1'),
    }
}

/// 008/06-14 for the record's first date that it can hold.
fn coded_date(record: &Record) -> String {
    let coded = |date: &Date| {
        let range = date.search_range().filter(|_| {
            matches!(
                date.event,
                None | Some(DateEvent::Created | DateEvent::Issued | DateEvent::Accumulated)
            )
        })?;
        let start = range.start().filter(|day| day.year() > 0)?;
        Some(match range.end() {
            None => format!("m{:04}9999", start.year()),
            Some(end) if end == start && range.precision() == Precision::Day => {
                format!("e{:04}{:02}{:02}", start.year(), start.month(), start.day())
            }
            Some(end) if end.year() == start.year() => format!("s{:04}    ", start.year()),
            Some(end) => format!("m{:04}{:04}", start.year(), end.year()),
        })
    };
    record.dates.iter().find_map(coded).unwrap_or_else(|| "nuuuuuuuu".into())
}

impl Writer<'_> {
    fn add(&mut self, tag: u16, indicators: [char; 2], code: char, text: &str) -> &mut DataField {
        let index = self.fields.len();
        self.fields.push(DataField { tag, indicators, subfields: vec![(code, text.into())] });
        &mut self.fields[index]
    }

    /// A heading with its vocabulary and URI.
    fn heading(&mut self, tag: u16, first: char, value: &dyn Listed) {
        let [_, vocabulary, uri] = value.qualifiers();
        let thesaurus = THESAURI
            .iter()
            .find(|(_, name)| Some(*name) == vocabulary && tag != 655)
            .map(|&(code, _)| code);
        let second = thesaurus.unwrap_or(if vocabulary.is_some() { '7' } else { '4' });
        self.add(tag, [first, second], 'a', value.value())
            .with('2', vocabulary.filter(|_| second == '7'))
            .with('0', uri);
    }

    fn record(mut self, record: &Record) -> String {
        self.identifiers(record);
        self.names(record);
        self.description(record);
        self.dates(record);
        self.subjects(record);
        self.relations(record);
        self.written.lost_level(record);
        let is_heading = |field| {
            matches!(
                field,
                Field::Subject
                    | Field::Place
                    | Field::Period
                    | Field::Type
                    | Field::Creator
                    | Field::Contributor
            )
        };
        self.written.lost_qualifiers(record, |field| {
            [
                false,
                is_heading(field),
                is_heading(field) || matches!(field, Field::Asset | Field::Relation),
            ]
        });

        let mut xml = start_document();
        xml.leaf("leader", &[], &self.leader(record));
        record.id.iter().for_each(|id| _ = xml.leaf("controlfield", &[("tag", Some("001"))], id));
        let language = record
            .languages
            .iter()
            .find_map(|language| language.code)
            .map_or("   ", |code| code.as_str());
        xml.leaf(
            "controlfield",
            &[("tag", Some("008"))],
            &format!("      {}xx {}{language} d", coded_date(record), "|".repeat(17)),
        );
        self.fields.sort_by_key(|field| field.tag);
        for DataField { tag, indicators, subfields } in &self.fields {
            let [first, second] = indicators.map(String::from);
            xml.open(
                "datafield",
                &[
                    ("tag", Some(&format!("{tag:03}"))),
                    ("ind1", Some(&first)),
                    ("ind2", Some(&second)),
                ],
            );
            subfields.iter().for_each(|(code, text)| {
                _ = xml.leaf("subfield", &[("code", Some(&code.to_string()))], text)
            });
            xml.close();
        }
        xml.finish(self.written)
    }

    /// Position 18 says that no separators were added, so that none is trimmed on reading.
    fn leader(&mut self, record: &Record) -> String {
        let is_object = record.kind == Kind::Object;
        let code_of = |kind: &dri_core::record::ResourceType| {
            let dcmi = match kind.dcmi? {
                DcmiType::Image => DcmiType::StillImage,
                DcmiType::Dataset | DcmiType::InteractiveResource | DcmiType::Service => {
                    DcmiType::Software
                }
                other => other,
            };
            let by_label =
                RECORD_TYPES.iter().find(|(_, label, _)| kind.label.as_deref() == Some(label));
            by_label
                .or(RECORD_TYPES.iter().find(|&&(.., known)| known == dcmi))
                .map(|&(code, ..)| code)
                .filter(|&code| code != 'p' || !is_object)
        };
        let code = record.types.iter().rev().find_map(code_of).unwrap_or_else(|| {
            if is_object {
                self.written.note(&NOT_CARRIED, "no type gives a code for Leader/06, which must have one, so it says language material");
            }
            if is_object { 'a' } else { 'p' }
        });
        format!("00000n{code}{} a2200000 n 4500", if is_object { 'm' } else { 'c' })
    }

    /// DRI links records by the 024 marked local.
    fn identifiers(&mut self, record: &Record) {
        for (index, identifier) in record.identifiers.iter().enumerate() {
            match identifier.label.as_deref() {
                _ if index == 0 => {
                    self.add(24, ['7', ' '], 'a', &identifier.value).with('2', Some("local"))
                }
                Some("isbn") => self.add(20, BLANK, 'a', &identifier.value),
                Some("issn") => self.add(22, BLANK, 'a', &identifier.value),
                label => self
                    .add(24, [if label.is_some() { '7' } else { '8' }, ' '], 'a', &identifier.value)
                    .with('2', label),
            };
        }
        for language in &record.languages {
            match language.code {
                Some(code) => self.add(41, BLANK, 'a', code.as_str()),
                None => self.add(546, BLANK, 'a', &language.value),
            };
        }
    }

    /// One creator is the main entry. The rest, and a meeting, which DRI does not count there,
    /// are added entries with the role of creator.
    fn names(&mut self, record: &Record) {
        let null = record.withheld.contains(&Field::Creator).then(|| Agent::new("null"));
        let creators = null.iter().chain(&record.creators).map(|agent| (agent, true));
        for (index, (agent, is_creator)) in
            creators.chain(record.contributors.iter().map(|agent| (agent, false))).enumerate()
        {
            let (ending, first) = name_tag(agent.kind);
            let is_main = index == 0 && is_creator && agent.kind != Some(AgentKind::Meeting);
            let field =
                self.add(if is_main { 100 } else { 700 } + ending, [first, ' '], 'a', &agent.value);
            let as_creator = Some(Role::new("cre"))
                .filter(|role| is_creator && !is_main && !agent.roles.contains(role));
            for role in agent.roles.iter().chain(&as_creator) {
                field.with(
                    if role.relator().is_some() {
                        '4'
                    } else if ending == 11 {
                        'j'
                    } else {
                        'e'
                    },
                    Some(role.as_str()),
                );
            }
            field.with('0', agent.uri.as_deref()).with('2', agent.authority.as_deref());
        }
    }

    fn description(&mut self, record: &Record) {
        for (index, title) in record.titles.iter().enumerate() {
            match index {
                0 => self.add(245, ['0', '0'], 'a', &title.value),
                _ => self.add(246, ['3', ' '], 'i', "Title:").with('a', Some(&title.value)),
            };
        }
        let plain = [
            (246, ['3', ' '], Field::AlternativeTitle),
            (300, BLANK, Field::Extent),
            (340, BLANK, Field::Format),
            (520, BLANK, Field::Description),
            (534, BLANK, Field::Source),
        ];
        for (tag, indicators, field) in plain {
            record
                .values(field)
                .into_iter()
                .for_each(|text| _ = self.add(tag, indicators, 'a', text));
        }
        for rights in &record.rights {
            self.add(
                if rights.label.as_deref() == Some("Access") { 506 } else { 540 },
                BLANK,
                'a',
                &rights.value,
            );
        }
        record.notes.iter().for_each(|note| _ = self.add(590, BLANK, 'a', &note.with_label()));
        record
            .publishers
            .iter()
            .for_each(|publisher| _ = self.add(260, BLANK, 'b', &publisher.value));
        record.types.iter().for_each(|kind| self.heading(655, ' ', kind));
    }

    /// The wording, and in a second $c the ISO form that DRI searches by.
    fn dates(&mut self, record: &Record) {
        if record.withheld.contains(&Field::Date) {
            self.add(260, BLANK, 'c', "null");
        }
        for date in &record.dates {
            let (tag, second) = match date.event {
                Some(DateEvent::Created) => (264, '0'),
                Some(DateEvent::Issued) => (264, '1'),
                Some(DateEvent::Copyrighted) => (264, '4'),
                None => (260, ' '),
                Some(event @ (DateEvent::Captured | DateEvent::Accumulated)) => {
                    self.written.lost(
                        Field::Date,
                        &format!("the event \"{event}\" of"),
                        &date.value,
                    );
                    (264, '0')
                }
                Some(event) => {
                    self.add(590, BLANK, 'a', &format!("Date {event}: {}", date.value));
                    continue;
                }
            };
            let plain = date
                .search_range()
                .map(|range| range.to_iso8601())
                .filter(|plain| is_indexed_date(plain) && !is_indexed_date(&date.value));
            self.add(tag, [' ', second], 'c', &date.value).with('c', plain.as_deref());
        }
    }

    fn subjects(&mut self, record: &Record) {
        for subject in &record.subjects {
            let kinds =
                [AgentKind::Person, AgentKind::Family, AgentKind::Organisation, AgentKind::Meeting];
            match kinds
                .into_iter()
                .find(|&kind| Some(kind.into()) == subject.kind)
                .map(|kind| name_tag(Some(kind)))
            {
                Some((ending, first)) => self.heading(600 + ending, first, subject),
                None if subject.kind == Some(SubjectKind::Title) => self.heading(630, '0', subject),
                None => self.heading(650, ' ', subject),
            }
        }
        for place in &record.places {
            let mut place = place.clone();
            place.value = place.to_dcmi().unwrap_or(place.value);
            self.heading(651, ' ', &place);
        }
        for period in &record.periods {
            self.heading(648, ' ', period);
            if period.range.is_some()
                && period.range != Date::period(dri_core::record::Text::new(&*period.value)).range
            {
                self.written.lost(Field::Period, "the encoded days of", &period.value);
            }
        }
    }

    fn relations(&mut self, record: &Record) {
        for relation in &record.relations {
            let is_link = |link: &Option<String>| link.as_ref() == Some(&relation.value);
            if !is_link(&relation.uri) {
                let tag = LINKS
                    .iter()
                    .find(|&&(tag, kind)| Some(kind) == relation.kind && tag > 700)
                    .map_or(787, |&(tag, _)| tag);
                let label = relation
                    .label
                    .as_deref()
                    .or(relation.kind.filter(|_| tag == 787).map(RelationKind::as_str));
                let (code, rest) = if is_link(&relation.identifier) {
                    ('o', None)
                } else {
                    ('t', relation.identifier.as_deref())
                };
                self.add(
                    tag,
                    ['0', if matches!(tag, 780 | 785) { '0' } else { ' ' }],
                    code,
                    &relation.value,
                )
                .with('o', rest)
                .with('i', label);
            }
            relation.uri.iter().for_each(|uri| _ = self.add(856, ['4', '2'], 'u', uri));
        }
        record.assets.iter().for_each(|asset| _ = self.add(856, ['4', '0'], 'u', &asset.value));
    }
}
