//! The record itself.

use serde::{Deserialize, Serialize};

use super::codes::{Field, Kind, Level, Standard};
use super::date::Date;
use super::language::Language;
use super::listed::Listed;
use super::place::Place;
use super::values::{Agent, Relation, ResourceType, Subject, Text};
use crate::origin::Origin;
use crate::text::is_null;

/// The version of Record JSON that is written, and the newest that is read.
const VERSION: u32 = 1;

fn known_version<'de, D: serde::Deserializer<'de>>(from: D) -> Result<u32, D::Error> {
    match u32::deserialize(from)? {
        VERSION => Ok(VERSION),
        other => Err(serde::de::Error::custom(format!(
            "version {other} of Record JSON is not known; this release reads version {VERSION}"
        ))),
    }
}

macro_rules! record {
    ($($(#[$doc:meta])* $field:ident => $list:ident: $type:ty,)*) => {
        /// What a record says, whichever standard it was written in.
        ///
        /// It serialises as Record JSON, which every later release can read.
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        #[cfg_attr(feature = "json-schema", derive(schemars::JsonSchema))]
        #[non_exhaustive]
        pub struct Record {
            /// The version of the format.
            #[serde(deserialize_with = "known_version")]
            #[cfg_attr(feature = "json-schema", schemars(range(min = 1, max = VERSION)))]
            version: u32,
            /// The standard that the record was read from.
            pub standard: Standard,
            /// What the record becomes in DRI.
            pub kind: Kind,
            /// The identifier that other records know this one by.
            #[serde(default, skip_serializing_if = "Option::is_none")]
            pub id: Option<String>,
            /// The id of the record above this one.
            #[serde(default, skip_serializing_if = "Option::is_none")]
            pub parent: Option<String>,
            /// The level of archival description.
            #[serde(default, skip_serializing_if = "Option::is_none")]
            pub level: Option<Level>,
            /// The whole record is not for the public.
            #[serde(default, skip_serializing_if = "std::ops::Not::not")]
            pub internal: bool,
            $(
                $(#[$doc])*
                #[serde(default, skip_serializing_if = "Vec::is_empty")]
                pub $list: Vec<$type>,
            )*
            /// The fields that the cataloguer left blank on purpose, with the word `null`.
            #[serde(default, skip_serializing_if = "Vec::is_empty")]
            pub withheld: Vec<Field>,
            /// Where the record starts, for findings about the whole of it.
            #[serde(skip)]
            pub origin: Origin,
        }

        impl Record {
            /// An object with no values.
            ///
            /// ```
            /// use dri_core::record::{Date, Text};
            /// use dri_core::{Field, Record, Standard};
            ///
            /// let mut record = Record::new(Standard::Qdc);
            /// record.titles.push(Text::new("Céibh an Spidéil"));
            /// record.dates.push(Date::new("[c 1932]"));
            /// assert_eq!(record.values(Field::Date), ["[c 1932]"]);
            /// assert!(record.dates[0].range.is_some_and(|range| range.is_approximate()));
            /// ```
            pub fn new(standard: Standard) -> Self {
                Self {
                    version: VERSION,
                    standard,
                    kind: Kind::Object,
                    id: None,
                    parent: None,
                    level: None,
                    internal: false,
                    $($list: Vec::new(),)*
                    withheld: Vec::new(),
                    origin: Origin::default(),
                }
            }

            /// Whether the field has a value.
            pub fn has(&self, field: Field) -> bool {
                match field {
                    $(Field::$field => !self.$list.is_empty(),)*
                    Field::Level => self.level.is_some(),
                }
            }

            #[doc(hidden)]
            pub fn listed(&self, field: Field) -> Vec<&dyn Listed> {
                match field {
                    $(Field::$field => self.$list.iter().map(|value| value as &dyn Listed).collect(),)*
                    Field::Level => Vec::new(),
                }
            }

            /// Removes the values that are not for the public, and says how many there were.
            pub(crate) fn remove_internal_values(&mut self) -> usize {
                if self.identifiers.iter().any(|id| id.internal && Some(&id.value) == self.id.as_ref()) {
                    self.id = self.identifiers.iter().find(|id| !id.internal).map(|id| id.value.clone());
                }
                0 $(+ self.$list.extract_if(.., |value| value.internal).count())*
            }
        }
    };
}

record! {
    /// The names of the resource.
    Title => titles: Text,
    /// Other names: translated, abbreviated, uniform.
    AlternativeTitle => alternative_titles: Text,
    /// Those who made it.
    Creator => creators: Agent,
    /// Others who had a part in it.
    Contributor => contributors: Agent,
    /// Those who made it available.
    Publisher => publishers: Agent,
    /// When it was made, published and so on.
    Date => dates: Date,
    /// Accounts of it.
    Description => descriptions: Text,
    /// Who owns it, and how it may be used.
    Rights => rights: Text,
    /// Its nature or genre.
    Type => types: ResourceType,
    /// Its size or length.
    Extent => extents: Text,
    /// Its medium or file format.
    Format => formats: Text,
    /// The languages that it is in.
    Language => languages: Language,
    /// The topics, people and works that it is about.
    Subject => subjects: Subject,
    /// The places that it is about.
    Place => places: Place,
    /// The times that it is about.
    Period => periods: Date,
    /// Other resources that it is connected with.
    Relation => relations: Relation,
    /// What it was derived from.
    Source => sources: Text,
    /// Its reference codes and numbers.
    Identifier => identifiers: Text,
    /// The addresses of its digital files.
    Asset => assets: Text,
    /// Descriptive text that has no list of its own, labelled by its origin.
    Note => notes: Text,
}

impl Record {
    /// The first title.
    pub fn title(&self) -> Option<&str> {
        self.titles.first().map(|title| title.value.as_str())
    }

    /// The text of each value of a field.
    pub fn values(&self, field: Field) -> Vec<&str> {
        match field {
            Field::Level => self.level.iter().map(|level| level.as_str()).collect(),
            _ => self.listed(field).into_iter().map(Listed::value).collect(),
        }
    }

    /// Moves each creator and date that is the word `null` to [`withheld`](Self::withheld).
    #[doc(hidden)]
    pub fn withhold_nulls(&mut self) {
        let creators = self.creators.extract_if(.., |creator| is_null(&creator.value)).count();
        let dates = self.dates.extract_if(.., |date| is_null(&date.value)).count();
        self.periods.retain(|period| !is_null(&period.value));
        let nulls = [(Field::Creator, creators), (Field::Date, dates)];
        self.withheld
            .extend(nulls.into_iter().filter(|&(_, count)| count > 0).map(|(field, _)| field));
    }

    /// The JSON Schema of Record JSON.
    #[cfg(feature = "json-schema")]
    pub fn json_schema() -> String {
        format!("{:#}\n", schemars::schema_for!(Record).as_value())
    }
}
