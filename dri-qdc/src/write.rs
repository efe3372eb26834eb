//! From the record to Qualified Dublin Core and `oai_dc`.

use dri_core::record::{Agent, Date, DateEvent, SubjectKind, Text};
use dri_core::support::{
    XSI, XmlWriter, is_web_address, language_tag, schema_uri, searchable_form,
};
use dri_core::value::{DcmiType, PlaceUri};
use dri_core::{Field, Kind, Record, Written};

use crate::document::{ELEMENTS, OAI_DC, RELATOR_SCHEMA, RELATORS, ROOT_SCHEMA, TERMS};
use crate::map::{DATES, NOTES, VOCABULARIES};

/// Writes a record as Qualified Dublin Core with the header that DRI needs.
///
/// ```
/// use dri_core::record::Date;
/// use dri_core::{Record, Standard};
///
/// let mut record = Record::new(Standard::Ead);
/// record.dates.push(Date::new("circa 1935"));
/// assert!(dri_qdc::write(&record).text.contains("name=circa 1935; start=1930-01-01;"));
/// ```
pub fn write(record: &Record) -> Written {
    Written::of(record, |record, written| {
        Writer { xml: start_document(), qualified: true, written }.record(record)
    })
}

/// Writes a record as simple Dublin Core for OAI-PMH. Refinements become their plain elements.
pub fn write_oai_dc(record: &Record) -> Written {
    let location = format!("{OAI_DC} http://www.openarchives.org/OAI/2.0/oai_dc.xsd");
    let header = [
        ("xmlns:oai_dc", OAI_DC),
        ("xmlns:dc", ELEMENTS),
        ("xmlns:xsi", XSI),
        ("xsi:schemaLocation", &location),
    ];
    let xml = XmlWriter::new("oai_dc:dc", &header.map(|(name, value)| (name, Some(value))));
    Written::of(record, |record, written| Writer { xml, qualified: false, written }.record(record))
}

/// A writer with the root element open.
pub fn start_document() -> XmlWriter {
    let declarations = [
        ("xmlns:dc", ELEMENTS),
        ("xmlns:dcterms", TERMS),
        ("xmlns:marcrel", RELATORS),
        ("xmlns:xsi", XSI),
    ];
    let locations =
        [("xsi:schemaLocation", RELATOR_SCHEMA), ("xsi:noNamespaceSchemaLocation", ROOT_SCHEMA)];
    let header: Vec<_> = declarations
        .into_iter()
        .chain(locations)
        .map(|(name, value)| (name, Some(value)))
        .collect();
    XmlWriter::new("qualifieddc", &header)
}

struct Writer<'a> {
    xml: XmlWriter,
    qualified: bool,
    written: &'a mut Written,
}

impl Writer<'_> {
    /// `term` refines the element `dc:plain`. The schema forbids a language tag beside a scheme.
    fn put(
        &mut self,
        plain: &str,
        term: Option<&str>,
        scheme: Option<&str>,
        lang: &Option<String>,
        text: &str,
    ) {
        let name = term
            .filter(|_| self.qualified)
            .map_or_else(|| format!("dc:{plain}"), |term| format!("dcterms:{term}"));
        let lang = language_tag(lang);
        let scheme = scheme
            .filter(|&scheme| self.qualified && (lang.is_none() || !VOCABULARIES.contains(&scheme)))
            .map(|scheme| format!("dcterms:{scheme}"));
        self.xml.leaf(
            &name,
            &[
                ("xsi:type", scheme.as_deref()),
                ("xml:lang", lang.as_deref().filter(|_| scheme.is_none())),
            ],
            text,
        );
    }

    fn texts(&mut self, plain: &str, term: Option<&str>, values: &[Text]) {
        values.iter().for_each(|text| self.put(plain, term, None, &text.lang, &text.value));
    }

    fn link(&mut self, term: Option<&str>, uri: &str) {
        match schema_uri(uri).filter(|uri| is_web_address(uri)) {
            Some(address) => self.put("relation", term, Some("URI"), &None, &address),
            None => self.put("relation", term, None, &None, uri),
        }
    }

    fn record(mut self, record: &Record) -> String {
        self.texts("identifier", None, &record.identifiers);
        self.texts("title", None, &record.titles);
        self.texts("title", Some("alternative"), &record.alternative_titles);
        self.agents(record);
        self.dates(record);
        self.texts("description", None, &record.descriptions);
        self.texts("rights", None, &record.rights);
        self.types(record);
        self.texts("format", Some("extent"), &record.extents);
        self.texts("format", None, &record.formats);
        for language in &record.languages {
            self.put(
                "language",
                None,
                None,
                &None,
                language
                    .code
                    .filter(|code| code.as_str() != "mis")
                    .map_or(&language.value, |code| code.as_str()),
            );
        }
        self.subjects(record);
        self.relations(record);
        self.texts("source", None, &record.sources);
        for note in &record.notes {
            match NOTES
                .iter()
                .find(|(_, label)| self.qualified && note.label.as_deref() == Some(label))
            {
                Some((term, _)) => {
                    self.put("description", Some(term), None, &note.lang, &note.value)
                }
                None => self.put("description", None, None, &note.lang, &note.with_label()),
            }
        }
        self.written.lost_level(record);
        self.written.lost_qualifiers(record, |field| {
            [
                true,
                field == Field::Subject && self.qualified,
                matches!(field, Field::Place | Field::Relation | Field::Asset),
            ]
        });
        self.xml.finish(self.written)
    }

    fn agents(&mut self, record: &Record) {
        if record.withheld.contains(&Field::Creator) {
            self.put("creator", None, None, &None, "null");
        }
        for (field, agents) in [
            (Field::Creator, &record.creators),
            (Field::Contributor, &record.contributors),
            (Field::Publisher, &record.publishers),
        ] {
            agents.iter().for_each(|agent| self.agent(field, agent));
        }
    }

    fn agent(&mut self, field: Field, agent: &Agent) {
        let mut codes = Vec::new();
        for role in &agent.roles {
            match role.relator().filter(|relator| {
                self.qualified && relator.is_accepted_in_qdc() && relator.as_str() != "dpc"
            }) {
                _ if matches!(
                    (field, role.as_str()),
                    (Field::Creator, "cre")
                        | (Field::Contributor, "ctb")
                        | (Field::Publisher, "pbl")
                ) => {}
                Some(relator) => codes.push(relator),
                None => self.written.lost(field, &format!("the role {role} of"), &agent.value),
            }
        }
        if field != Field::Contributor || codes.is_empty() {
            self.put(field.as_str(), None, None, &agent.lang, &agent.value);
        }
        for code in codes {
            self.xml.leaf(&format!("marcrel:{code}"), &[], &agent.value);
        }
    }

    fn date(&mut self, plain: &str, term: Option<&str>, date: &Date) {
        let form = searchable_form(date, true).or_else(|| {
            date.range
                .filter(|_| date.value.parse().ok() != date.range)
                .map(|range| range.to_dcmi_period(&date.value))
        });
        let scheme = form.as_ref().filter(|form| form.contains('=')).map(|_| "Period");
        self.put(plain, term, scheme, &date.lang, form.as_ref().unwrap_or(&date.value));
    }

    fn dates(&mut self, record: &Record) {
        if record.withheld.contains(&Field::Date) {
            self.put("date", None, None, &None, "null");
        }
        let counts = |date: &Date| {
            matches!(
                date.event,
                None | Some(
                    DateEvent::Created
                        | DateEvent::Issued
                        | DateEvent::Captured
                        | DateEvent::Accumulated
                )
            )
        };
        let copyright_must_count = !record.dates.iter().any(counts);
        for date in &record.dates {
            let term = DATES.iter().find(|&&(_, event)| {
                Some(event) == date.event
                    && !(event == DateEvent::Copyrighted && copyright_must_count)
            });
            if let Some(event) = date.event.filter(|_| term.is_none() || !self.qualified) {
                self.written.lost(Field::Date, &format!("the event \"{event}\" of"), &date.value);
            }
            self.date("date", term.map(|&(term, _)| term), date);
        }
        record.periods.iter().for_each(|period| self.date("coverage", Some("temporal"), period));
    }

    /// DRI takes a record as a collection by the one word `Collection`.
    fn types(&mut self, record: &Record) {
        let collection = DcmiType::Collection.as_str();
        let terms = record
            .types
            .iter()
            .filter_map(|kind| kind.dcmi)
            .map(|term| -> &str { term.as_str() })
            .filter(|&term| term != collection);
        let mut written = Vec::new();
        for term in record
            .types
            .iter()
            .map(|kind| kind.value.as_str())
            .chain(terms)
            .chain((record.kind != Kind::Object).then_some(collection))
        {
            let term =
                if term == collection && record.kind == Kind::Object { "collection" } else { term };
            if !written.contains(&term) {
                self.put("type", None, None, &None, term);
                written.push(term);
            }
        }
    }

    fn subjects(&mut self, record: &Record) {
        for subject in &record.subjects {
            if subject.kind == Some(SubjectKind::Depicted) && self.qualified {
                self.xml.leaf(
                    "marcrel:dpc",
                    &[("xml:lang", language_tag(&subject.lang).as_deref())],
                    &subject.value,
                );
                continue;
            }
            let scheme = subject.authority.as_ref().and_then(|name| {
                VOCABULARIES.into_iter().find(|known| known.eq_ignore_ascii_case(name))
            });
            if subject.authority.is_some()
                && self.qualified
                && (scheme.is_none() || subject.lang.is_some())
            {
                self.written.lost(Field::Subject, "the vocabulary of", &subject.value);
            }
            self.put("subject", None, scheme, &subject.lang, &subject.value);
        }
        for place in &record.places {
            let uri = place.uri.as_ref().map(|uri| {
                uri.parse().map_or_else(|_| uri.clone(), |known: PlaceUri| known.to_string())
            });
            match place.to_dcmi() {
                Some(shape) => self.put(
                    "coverage",
                    Some("spatial"),
                    Some(if place.point.is_some() { "Point" } else { "Box" }),
                    &None,
                    &shape,
                ),
                None if place.uri.as_ref() == Some(&place.value) => {}
                None => self.put("coverage", Some("spatial"), None, &place.lang, &place.value),
            }
            uri.iter().for_each(|uri| self.put("coverage", Some("spatial"), None, &None, uri));
        }
    }

    fn relations(&mut self, record: &Record) {
        for relation in &record.relations {
            let term = relation.kind.map(|kind| kind.as_str());
            if relation.uri.as_ref() != Some(&relation.value) {
                self.put("relation", term, None, &relation.lang, &relation.value);
            }
            // DRI links two records when the text is the other's identifier.
            if let Some(identifier) =
                relation.identifier.as_ref().filter(|&identifier| *identifier != relation.value)
            {
                self.put("relation", term, None, &None, identifier);
            }
            relation.uri.iter().for_each(|uri| self.link(term, uri));
        }
        record.assets.iter().for_each(|asset| self.link(Some("hasFormat"), &asset.value));
    }
}
