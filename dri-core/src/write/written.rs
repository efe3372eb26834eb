//! What a writer returns.

use std::borrow::Cow;

use crate::record::{Field, Level, Record, Relation, RelationKind, ResourceType, Standard, Text};
use crate::report::{Finding, Rule};
use crate::schema::Datatype;
use crate::text::{count, quoted};

crate::rules! {
    pub NOT_CARRIED = "write/not-carried", Warning,
        asks: "The target format has a place for every value of the record.",
        source: "Conversion",
        help: "convert to JSON, which carries everything, or deposit the record in its own standard";
    pub WITHHELD = "write/withheld", Info,
        asks: "Material marked as internal is left out of everything but JSON.",
        source: "Conversion",
        help: "to publish it, remove audience=\"internal\" from the finding aid";
    pub REPAIRED = "write/repaired", Info,
        asks: "A repair that needs no judgement was made in the deposit copy.",
        source: "Packing",
        help: "the source file is unchanged";
}

/// A record written in some format, with what had to be left out or changed on the way.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Written {
    /// A whole document, or nothing where the whole record is internal.
    pub text: String,
    /// Findings of the family `write`.
    pub findings: Vec<Finding>,
}

#[doc(hidden)]
impl Written {
    /// Writes the public part of a record, and notes what was withheld.
    pub fn of(record: &Record, write: impl FnOnce(&Record, &mut Self) -> String) -> Self {
        let mut written = Self::default();
        if record.internal {
            written.note(&WITHHELD, "an internal record was withheld");
            return written;
        }
        let mut public = record.clone();
        let removed = public.remove_internal_values();
        if removed > 0 {
            written.note(&WITHHELD, format!("{} withheld", count(removed, "internal value")));
        }
        stand_alone(&mut public);
        written.text = write(&public, &mut written);
        written
    }

    pub fn note(&mut self, rule: &'static Rule, message: impl Into<Cow<'static, str>>) {
        let finding = Finding::new(rule, message);
        if !self.findings.contains(&finding) {
            self.findings.push(finding);
        }
    }

    /// Notes that the target has no place for `what`, which belongs to the value `of`.
    pub fn lost(&mut self, field: Field, what: &str, of: &str) {
        let mut finding = Finding::new(&NOT_CARRIED, format!("no place for {what} {}", quoted(of)));
        finding.about(field);
        self.findings.push(finding);
    }

    /// Notes, once for each field, the qualifiers that the target has no place for. `carried`
    /// says whether it has one for the language tag, the vocabulary and the URI.
    pub fn lost_qualifiers(&mut self, record: &Record, carried: impl Fn(Field) -> [bool; 3]) {
        for &field in Field::ALL {
            let values = record.listed(field);
            for (index, what) in
                ["the language tag of", "the vocabulary of", "the URI of"].into_iter().enumerate()
            {
                let has_it = values
                    .iter()
                    .find(|value| value.qualifiers()[index].is_some_and(|it| it != value.value()));
                if let Some(value) = has_it.filter(|_| !carried(field)[index]) {
                    self.lost(field, what, value.value());
                }
            }
        }
    }

    /// Notes a level of description that nothing written shows.
    pub fn lost_level(&mut self, record: &Record) {
        if let Some(level) = record.level.filter(|level| {
            !record.types.iter().any(|kind| kind.value.eq_ignore_ascii_case(level.as_str()))
        }) {
            self.lost(Field::Level, "the level", level.as_str());
        }
    }
}

/// Puts into the lists what a record has only by its place: its id, its parent and its level.
fn stand_alone(record: &mut Record) {
    if let Some(id) = &record.id {
        let listed = record.identifiers.iter().position(|identifier| identifier.value == *id);
        let identifier = listed.map_or_else(|| Text::new(id), |at| record.identifiers.remove(at));
        record.identifiers.insert(0, identifier);
    }
    if let Some(parent) = record.parent.as_ref().filter(|&parent| {
        !record.relations.iter().any(|link| link.identifier.as_ref() == Some(parent))
    }) {
        record.relations.insert(0, Relation::to_record(RelationKind::IsPartOf, parent));
    }
    if record.types.is_empty() && (record.level.is_some() || record.standard == Standard::Ead) {
        let name = match record.level.filter(|&level| level != Level::Other) {
            Some(Level::Collection) | None => "Collection".into(),
            Some(level) => level.as_str()[..1].to_uppercase() + &level.as_str()[1..],
        };
        record.types.push(ResourceType::new(name));
    }
}

/// A language tag as `xml:lang` allows it, if it can be made so.
pub fn language_tag(tag: &Option<String>) -> Option<String> {
    tag.as_ref()
        .map(|tag| tag.replace('_', "-"))
        .filter(|tag| Datatype::Language.accepts(tag, false, false))
}

/// An address as the schemas' `anyURI` allows it.
pub fn schema_uri(uri: &str) -> Option<String> {
    let escaped = [uri.into(), uri.replace('[', "%5B").replace(']', "%5D")];
    escaped.into_iter().find(|uri| Datatype::Uri.accepts(uri, false, false))
}
