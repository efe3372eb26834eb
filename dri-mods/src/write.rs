//! From the record to MODS 3.5.

use dri_core::record::{Agent, Date, DateEvent, Relation, SubjectKind, Text};
use dri_core::support::{
    Listed, XSI, XmlWriter, is_indexed_date, is_web_address, language_tag, schema_uri,
};
use dri_core::value::{Gazetteer, Role};
use dri_core::{Field, Kind, Record, Written};

use crate::dates::DATE_ELEMENTS;
use crate::document::{NAMESPACE, SCHEMA_LOCATION};
use crate::map::{RELATIONS, RESOURCE_TYPES};
use crate::names::NAME_TYPES;

type Attributes<'a> = &'a [(&'a str, Option<&'a str>)];

/// Writes a record as MODS 3.5 with the header that DRI needs.
///
/// ```
/// use dri_core::record::Agent;
/// use dri_core::{Record, Standard};
///
/// let mut record = Record::new(Standard::Qdc);
/// record.creators.push(Agent::new("Gill & Son"));
/// assert!(dri_mods::write(&record).text.contains("<mods:namePart>Gill &amp; Son</mods:namePart>"));
/// ```
pub fn write(record: &Record) -> Written {
    let header = [
        ("xmlns:mods", NAMESPACE),
        ("xmlns:xsi", XSI),
        ("xsi:schemaLocation", SCHEMA_LOCATION),
        ("version", "3.5"),
    ];
    let xml = XmlWriter::new("mods:mods", &header.map(|(name, value)| (name, Some(value))));
    Written::of(record, |record, written| Writer { xml, written }.record(record))
}

struct Writer<'a> {
    xml: XmlWriter,
    written: &'a mut Written,
}

impl Writer<'_> {
    fn open(&mut self, name: &str, attributes: Attributes<'_>) -> &mut Self {
        self.xml.open(&format!("mods:{name}"), attributes);
        self
    }

    fn leaf(&mut self, name: &str, attributes: Attributes<'_>, text: &str) -> &mut Self {
        self.xml.leaf(&format!("mods:{name}"), attributes, text);
        self
    }

    fn close(&mut self) -> &mut Self {
        self.xml.close();
        self
    }

    /// An element with the value's language tag and, if `authority`, its vocabulary and URI.
    fn tag(
        &mut self,
        name: &str,
        more: Attributes<'_>,
        value: &dyn Listed,
        authority: bool,
        text: Option<&str>,
    ) -> &mut Self {
        let [lang, vocabulary, uri] = value.qualifiers();
        let (lang, uri) =
            (language_tag(&lang.map(Into::into)), uri.filter(|_| authority).and_then(schema_uri));
        let attributes = [
            more,
            &[
                ("xml:lang", lang.as_deref()),
                ("authority", vocabulary.filter(|_| authority)),
                ("valueURI", uri.as_deref()),
            ],
        ]
        .concat();
        match text {
            Some(text) => self.leaf(name, &attributes, text),
            None => self.open(name, &attributes),
        }
    }

    fn prose(&mut self, name: &str, label_as: &str, values: &[Text]) {
        for text in values {
            self.tag(name, &[(label_as, text.label.as_deref())], text, false, Some(&text.value));
        }
    }

    fn record(mut self, record: &Record) -> String {
        for (index, identifier) in record.identifiers.iter().enumerate() {
            let kind = identifier
                .label
                .as_deref()
                .filter(|&kind| kind != "uri" || is_web_address(&identifier.value));
            if index == 0 && kind != Some("local") {
                self.leaf("identifier", &[("type", Some("local"))], &identifier.value);
            }
            if index > 0 || kind.is_some() {
                self.leaf("identifier", &[("type", kind)], &identifier.value);
            }
        }
        self.titles(record);
        self.names(record);
        self.types(record);
        self.origin(record);
        for language in &record.languages {
            self.open("language", &[]);
            if language.code.is_none_or(|code| code.as_str() != language.value) {
                self.leaf("languageTerm", &[("type", Some("text"))], &language.value);
            }
            if let Some(code) = language.code {
                self.leaf(
                    "languageTerm",
                    &[("type", Some("code")), ("authority", Some("iso639-2b"))],
                    code.as_str(),
                );
            }
            self.close();
        }
        if !record.extents.is_empty() || !record.formats.is_empty() {
            self.open("physicalDescription", &[]);
            record
                .formats
                .iter()
                .for_each(|format| _ = self.tag("form", &[], format, true, Some(&format.value)));
            record
                .extents
                .iter()
                .for_each(|extent| _ = self.tag("extent", &[], extent, false, Some(&extent.value)));
            self.close();
        }
        self.prose("abstract", "displayLabel", &record.descriptions);
        self.prose("note", "displayLabel", &record.notes);
        self.subjects(record);
        self.related(record);
        self.prose("accessCondition", "type", &record.rights);
        if record.identifiers.is_empty() && record.titles.is_empty() {
            // The schema allows no empty record.
            self.open("titleInfo", &[]).close();
        }
        self.written.lost_level(record);
        let has_authority = |field| {
            !matches!(
                field,
                Field::Description
                    | Field::Note
                    | Field::Rights
                    | Field::Extent
                    | Field::Publisher
                    | Field::Identifier
                    | Field::Date
            )
        };
        self.written
            .lost_qualifiers(record, |field| [true, has_authority(field), has_authority(field)]);
        self.xml.finish(self.written)
    }

    fn titles(&mut self, record: &Record) {
        for title in &record.titles {
            self.tag("titleInfo", &[], title, true, None).leaf("title", &[], &title.value).close();
        }
        for title in &record.alternative_titles {
            let kind = title
                .label
                .as_deref()
                .filter(|kind| ["abbreviated", "translated", "uniform"].contains(kind));
            self.tag("titleInfo", &[("type", kind.or(Some("alternative")))], title, true, None)
                .leaf("title", &[], &title.value)
                .close();
        }
    }

    fn role(&mut self, role: &Role) -> &mut Self {
        let coded = role.relator().is_some();
        let attributes = [
            ("type", Some(if coded { "code" } else { "text" })),
            ("authority", coded.then_some("marcrelator")),
        ];
        self.open("role", &[]).leaf("roleTerm", &attributes, role.as_str()).close()
    }

    /// DRI lists a name as a creator or contributor only by the codes `cre` and `ctb`.
    fn names(&mut self, record: &Record) {
        let null = record.withheld.contains(&Field::Creator).then(|| Agent::new("null"));
        let creators = null.iter().chain(&record.creators).map(|agent| (agent, "cre"));
        for (agent, code) in creators.chain(record.contributors.iter().map(|agent| (agent, "ctb")))
        {
            let kind = NAME_TYPES
                .iter()
                .find(|&&(_, kind)| Some(kind) == agent.kind)
                .map(|&(name, _)| name);
            self.tag("name", &[("type", kind)], agent, true, None).leaf(
                "namePart",
                &[],
                &agent.value,
            );
            let listed_as = Some(Role::new(code)).filter(|role| !agent.roles.contains(role));
            agent.roles.iter().chain(&listed_as).for_each(|role| _ = self.role(role));
            self.close();
        }
    }

    fn types(&mut self, record: &Record) {
        let mut collection = (record.kind != Kind::Object).then_some("yes");
        for kind in &record.types {
            match RESOURCE_TYPES.iter().any(|(term, _)| *term == kind.value) {
                true => {
                    self.leaf("typeOfResource", &[("collection", collection.take())], &kind.value)
                }
                false => self.tag("genre", &[], kind, true, Some(&kind.value)),
            };
        }
        if collection.is_some() {
            self.leaf("typeOfResource", &[("collection", collection)], "");
        }
    }

    /// The wording, and beside it the encoded twin that DRI searches by.
    fn date(&mut self, name: &str, kind: Option<&str>, date: &Date) {
        let range = date.search_range();
        let plain = range.map(|range| range.to_iso8601()).filter(|plain| is_indexed_date(plain));
        if plain.as_ref() != Some(&date.value) {
            self.leaf(name, &[("type", kind)], &date.value);
        }
        let Some(range) = range else { return };
        let marks = [
            (range.is_approximate(), "approximate"),
            (range.is_uncertain(), "questionable"),
            (range.is_inferred(), "inferred"),
        ];
        let qualifier = marks.into_iter().find(|&(set, _)| set).map(|(_, word)| word);
        let (start, end) = range.iso8601_ends();
        let parts = if plain.is_some() {
            [(None, plain), (None, None)]
        } else {
            [(Some("start"), start), (Some("end"), end)]
        };
        for (point, text) in parts.into_iter().filter_map(|(point, text)| Some((point, text?))) {
            self.leaf(
                name,
                &[
                    ("type", kind),
                    ("encoding", Some("iso8601")),
                    ("point", point),
                    ("qualifier", qualifier),
                ],
                &text,
            );
        }
    }

    fn origin(&mut self, record: &Record) {
        let withheld = record.withheld.contains(&Field::Date);
        if record.dates.is_empty() && record.publishers.is_empty() && !withheld {
            return;
        }
        self.open("originInfo", &[]);
        record.publishers.iter().for_each(|publisher| {
            _ = self.tag("publisher", &[], publisher, false, Some(&publisher.value))
        });
        if withheld {
            self.leaf("dateCreated", &[], "null");
        }
        // DRI does not count a copyright date, so where it is the only one it goes as another.
        let only_copyright = record.dates.iter().all(|date| {
            matches!(
                date.event,
                Some(DateEvent::Copyrighted | DateEvent::Modified | DateEvent::Valid)
            )
        });
        for date in &record.dates {
            let own = DATE_ELEMENTS.iter().find(|&&(_, event)| {
                event.is_some()
                    && event == date.event
                    && !(only_copyright && event == Some(DateEvent::Copyrighted))
            });
            match own {
                Some((name, _)) => self.date(name, None, date),
                None => self.date(
                    "dateOther",
                    date.event.map(DateEvent::as_str).or(date.label.as_deref()),
                    date,
                ),
            }
        }
        self.close();
    }

    fn subjects(&mut self, record: &Record) {
        for subject in &record.subjects {
            self.open("subject", &[]);
            let name_type = NAME_TYPES
                .iter()
                .find(|&&(_, kind)| Some(kind.into()) == subject.kind)
                .map(|&(name, _)| name);
            match subject.kind {
                None => self.tag("topic", &[], subject, true, Some(&subject.value)),
                Some(SubjectKind::Title) => self
                    .tag("titleInfo", &[], subject, true, None)
                    .leaf("title", &[], &subject.value)
                    .close(),
                Some(SubjectKind::Depicted) => self
                    .tag("name", &[], subject, true, None)
                    .leaf("namePart", &[], &subject.value)
                    .role(&Role::new("dpc"))
                    .close(),
                Some(_) => self
                    .tag("name", &[("type", name_type)], subject, true, None)
                    .leaf("namePart", &[], &subject.value)
                    .close(),
            }
            .close();
        }
        for place in &record.places {
            let mut place = place.clone();
            if let Some(uri) =
                place.gazetteer_uri().filter(|uri| uri.gazetteer() == Gazetteer::Logainm)
            {
                (place.authority, place.uri) =
                    (Some(uri.gazetteer().to_string()), Some(uri.to_string()));
            }
            self.open("subject", &[])
                .tag(
                    "geographic",
                    &[],
                    &place,
                    true,
                    Some(place.to_dcmi().as_ref().unwrap_or(&place.value)),
                )
                .close();
        }
        for period in &record.periods {
            self.open("subject", &[]).date("temporal", None, period);
            self.close();
        }
    }

    fn url(&mut self, field: Field, access: Option<&str>, uri: &str) {
        match schema_uri(uri).filter(|uri| field != Field::Asset || is_web_address(uri)) {
            Some(uri) => {
                _ = self.open("location", &[]).leaf("url", &[("access", access)], &uri).close()
            }
            None => self.written.lost(field, "the address", uri),
        }
    }

    fn related(&mut self, record: &Record) {
        let as_relation = |source: &Text| Relation::from(source.clone());
        let sources: Vec<Relation> = record.sources.iter().map(as_relation).collect();
        let kind_of = |relation: &Relation| {
            RELATIONS.iter().find(|&&(_, kind)| Some(kind) == relation.kind).map(|&(name, _)| name)
        };
        let related = record.relations.iter().map(|relation| (relation, kind_of(relation)));
        for (relation, kind) in
            related.chain(sources.iter().map(|source| (source, Some("original"))))
        {
            let label = relation
                .label
                .as_deref()
                .or(relation.kind.filter(|_| kind.is_none()).map(|kind| kind.as_str()));
            self.open("relatedItem", &[("type", kind), ("displayLabel", label)]);
            if ![&relation.identifier, &relation.uri]
                .iter()
                .any(|link| link.as_ref() == Some(&relation.value))
            {
                self.tag("titleInfo", &[], relation, false, None)
                    .leaf("title", &[], &relation.value)
                    .close();
            }
            relation.identifier.iter().for_each(|identifier| {
                _ = self.leaf("identifier", &[("type", Some("local"))], identifier)
            });
            relation.uri.iter().for_each(|uri| self.url(Field::Relation, None, uri));
            self.close();
        }
        record
            .assets
            .iter()
            .for_each(|asset| self.url(Field::Asset, Some("raw object"), &asset.value));
    }
}
