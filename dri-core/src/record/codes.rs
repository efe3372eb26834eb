//! The closed lists that a record uses.

use std::borrow::Cow;
use std::convert::Infallible;
use std::fmt;
use std::str::FromStr;

/// The standard that a record was read from.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Standard {
    /// Encoded Archival Description, written `ead`.
    Ead,
    /// Qualified Dublin Core, written `qdc`.
    Qdc,
    /// The Metadata Object Description Schema, written `mods`.
    Mods,
    /// MARC 21, written `marc`.
    Marc,
    /// A standard of the caller's own, under its name.
    Other(Cow<'static, str>),
}

impl Standard {
    /// The name as it is written in JSON.
    pub fn as_str(&self) -> &str {
        match self {
            Self::Ead => "ead",
            Self::Qdc => "qdc",
            Self::Mods => "mods",
            Self::Marc => "marc",
            Self::Other(name) => name,
        }
    }
}

impl FromStr for Standard {
    type Err = Infallible;

    fn from_str(name: &str) -> Result<Self, Infallible> {
        let known = [Self::Ead, Self::Qdc, Self::Mods, Self::Marc]
            .into_iter()
            .find(|known| known.as_str() == name);
        Ok(known.unwrap_or_else(|| Self::Other(name.to_owned().into())))
    }
}

impl fmt::Display for Standard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

stored_as_text!(Standard, { "type": "string" });

crate::code_list! {
    /// What a record becomes in DRI.
    Kind, "a kind of record" {
        Collection = "collection",
        Subcollection = "subcollection",
        Object = "object",
    }
}
stored_as_text!(Kind);

crate::code_list! {
    /// A level of archival description.
    Level, "a level of description" {
        Collection = "collection",
        Fonds = "fonds",
        RecordGroup = "recordgrp",
        Class = "class",
        Subfonds = "subfonds",
        Subgroup = "subgrp",
        Series = "series",
        Subseries = "subseries",
        File = "file",
        Item = "item",
        Other = "otherlevel",
    }
}
stored_as_text!(Level);

crate::code_list! {
    /// A part of a record that a finding or a requirement is about.
    Field, "a field" {
        Title = "title",
        AlternativeTitle = "alternative_title",
        Creator = "creator",
        Contributor = "contributor",
        Publisher = "publisher",
        Date = "date",
        Description = "description",
        Rights = "rights",
        Type = "type",
        Extent = "extent",
        Format = "format",
        Language = "language",
        Subject = "subject",
        Place = "place",
        Period = "period",
        Relation = "relation",
        Source = "source",
        Identifier = "identifier",
        Level = "level",
        Asset = "asset",
        Note = "note",
    }
}
stored_as_text!(Field);

crate::code_list! {
    /// What happened on a date.
    DateEvent, "an event" {
        Created = "created",
        Issued = "issued",
        Captured = "captured",
        Copyrighted = "copyrighted",
        Accumulated = "accumulated",
        Available = "available",
        Modified = "modified",
        Valid = "valid",
        Accepted = "accepted",
        Submitted = "submitted",
    }
}
stored_as_text!(DateEvent);

crate::code_list! {
    /// What a name is the name of.
    AgentKind, "a kind of name" {
        Person = "person",
        Family = "family",
        Organisation = "organisation",
        Meeting = "meeting",
    }
}
stored_as_text!(AgentKind);

crate::code_list! {
    /// What a subject is, where it is more than a topic.
    SubjectKind, "a kind of subject" {
        Person = "person",
        Family = "family",
        Organisation = "organisation",
        Meeting = "meeting",
        /// A name of unstated kind.
        Name = "name",
        /// The title of a work.
        Title = "title",
        /// Something shown in the resource.
        Depicted = "depicted",
    }
}
stored_as_text!(SubjectKind);

impl From<AgentKind> for SubjectKind {
    fn from(kind: AgentKind) -> Self {
        match kind {
            AgentKind::Person => Self::Person,
            AgentKind::Family => Self::Family,
            AgentKind::Organisation => Self::Organisation,
            AgentKind::Meeting => Self::Meeting,
        }
    }
}

crate::code_list! {
    /// How a resource stands to another, in the terms of Dublin Core.
    RelationKind, "a kind of relation" {
        IsPartOf = "isPartOf",
        HasPart = "hasPart",
        IsVersionOf = "isVersionOf",
        HasVersion = "hasVersion",
        IsFormatOf = "isFormatOf",
        HasFormat = "hasFormat",
        IsReferencedBy = "isReferencedBy",
        References = "references",
        /// The other resource came before this one.
        Replaces = "replaces",
        /// The other resource came after this one.
        IsReplacedBy = "isReplacedBy",
        Requires = "requires",
        IsRequiredBy = "isRequiredBy",
        ConformsTo = "conformsTo",
    }
}
stored_as_text!(RelationKind);
