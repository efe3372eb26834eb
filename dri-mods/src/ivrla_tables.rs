//! Appendix V of IVRLA's guidelines: what each kind of record holds.

use dri_core::Field;

use crate::document::IvrlaKind;

/// A list of values, compared without case or spacing.
pub(crate) type Terms = &'static [&'static str];

/// What is asked of an element, or of each element at a path inside it.
#[derive(Clone, Copy)]
pub(crate) enum Ask {
    /// There is an element with text at this path.
    Has(&'static str),
    /// There is an element at this path whose attribute has this value.
    HasWith(&'static str, &'static str, &'static str),
    /// Each element at the path has the attribute, with one of the values.
    Attribute(&'static str, &'static str, Terms),
    /// If an element at the path has the attribute, it has one of the values.
    OptionalAttribute(&'static str, &'static str, Terms),
    /// The text of each element at the path is one of the values.
    Text(&'static str, Terms),
}

pub(crate) struct Row {
    pub(crate) element: &'static str,
    pub(crate) field: Field,
    pub(crate) least: usize,
    pub(crate) most: usize,
    /// Asked of each element. An empty path is the element itself.
    pub(crate) each: &'static [Ask],
    /// Asked of all the elements together.
    pub(crate) together: &'static [Ask],
}

use Ask::{Attribute, Has, HasWith, OptionalAttribute, Text};

const ANY: usize = usize::MAX;

const fn row(
    element: &'static str,
    field: Field,
    least: usize,
    most: usize,
    each: &'static [Ask],
) -> Row {
    Row { element, field, least, most, each, together: &[] }
}

pub(crate) const NAME_TYPES: Terms = &["personal", "corporate", "conference"];
const RESOURCE_TYPES: Terms = &[
    "text",
    "cartographic",
    "notated music",
    "sound recording",
    "sound recording-musical",
    "sound recording-nonmusical",
    "still image",
    "moving image",
    "three dimensional object",
    "software, multimedia",
    "mixed material",
];
const GENRES: Terms = &[
    "animation",
    "ballad sheet",
    "correspondence",
    "draft",
    "drawing",
    "ephemera",
    "film",
    "handbill",
    "interview",
    "journal article",
    "map",
    "monograph",
    "musical score",
    "narration",
    "negative",
    "newscutting",
    "notes",
    "painting",
    "pamphlet",
    "photograph",
    "plan",
    "postcard",
    "preprint",
    "print",
    "questionnaire",
    "slide",
    "speech",
    "thesis",
];
const ACCESS: Terms = &[
    "restricted_SHARC_access_policy",
    "restricted_LIBSC_access_policy",
    "restricted_SICSIFL_access_policy",
    "restricted_IVRLA_review_low risk",
    "restricted_IVRLA_review_high risk",
];

/// Codes as the guidelines print them, and the real ones.
pub(crate) const MISPRINTS: [(&str, &str); 5] =
    [("lcsch", "lcsh"), ("lcsb", "lcsh"), ("coll", "col"), ("snh", "sng"), ("typ", "tyg")];

const IDENTIFIER: Row =
    row("identifier", Field::Identifier, 1, 1, &[Has(""), Attribute("", "type", &["doi"])]);
const TITLE: Row = row(
    "titleInfo",
    Field::Title,
    1,
    1,
    &[Has("title"), OptionalAttribute("", "type", &["translated"])],
);
const PHYSICAL_NOTE: Ask = Attribute("note", "type", &["physicalDetails"]);
const PHYSICAL: Row =
    row("physicalDescription", Field::Extent, 1, 1, &[Has("extent"), PHYSICAL_NOTE]);
const ADMIN_NOTE: Row = row("note", Field::Note, 0, 1, &[Attribute("", "type", &["admin"])]);
const LOCATION: Row = Row {
    together: &[
        HasWith("physicalLocation", "type", "repository"),
        HasWith("physicalLocation", "type", "originalRef"),
    ],
    ..row(
        "location",
        Field::Source,
        1,
        ANY,
        &[OptionalAttribute("physicalLocation", "type", &["repository", "originalRef"])],
    )
};
const ABSTRACT: Row = row(
    "abstract",
    Field::Description,
    1,
    1,
    &[Has(""), Attribute("", "type", &["summary", "findingAid", "catalogue"])],
);
const RELATED: Row =
    row("relatedItem", Field::Relation, 0, ANY, &[HasWith("identifier", "type", "doi")]);

const OBJECT: &[Row] = &[
    IDENTIFIER,
    TITLE,
    row("typeOfResource", Field::Type, 1, 2, &[Text("", RESOURCE_TYPES)]),
    row("genre", Field::Type, 1, 1, &[Text("", GENRES)]),
    PHYSICAL,
    ADMIN_NOTE,
    LOCATION,
    row("recordInfo", Field::Note, 1, 1, &[HasWith("recordCreationDate", "encoding", "iso8601")]),
    row(
        "part",
        Field::Relation,
        1,
        ANY,
        &[
            HasWith("detail", "type", "part"),
            HasWith("detail/number", "type", "partID"),
            HasWith("detail/number", "type", "originalRef"),
            Has("detail/title"),
        ],
    ),
    row("language", Field::Language, 1, ANY, &[Has("languageTerm")]),
    row(
        "name",
        Field::Creator,
        1,
        ANY,
        &[
            Attribute("", "type", NAME_TYPES),
            Has("namePart"),
            HasWith("role/roleTerm", "type", "code"),
            HasWith("role/roleTerm", "authority", "marcrelator"),
        ],
    ),
    ABSTRACT,
    Row {
        together: &[Has("topic")],
        ..row(
            "subject",
            Field::Subject,
            1,
            ANY,
            &[
                Attribute("", "authority", &["lcsh", "lctgm", "local"]),
                Attribute("name", "type", NAME_TYPES),
                OptionalAttribute("temporal", "encoding", &["iso8601"]),
            ],
        )
    },
    row("originInfo", Field::Date, 1, 1, &[]),
    row("accessCondition", Field::Rights, 1, 1, &[Text("", ACCESS)]),
    RELATED,
];

const PART: &[Row] = &[
    IDENTIFIER,
    LOCATION,
    row("titleInfo", Field::Title, 1, 1, &[Has("title")]),
    row(
        "physicalDescription",
        Field::Extent,
        1,
        1,
        &[
            Has("extent"),
            Has("reformattingQuality"),
            Has("internetMediaType"),
            Has("digitalOrigin"),
            PHYSICAL_NOTE,
            Text("internetMediaType", &["image/tiff", "image/jpeg", "text/html", "audio/wav"]),
            Text("digitalOrigin", &["reformatted digital", "born digital"]),
        ],
    ),
    row("note", Field::Note, 1, ANY, &[Attribute("", "type", &["content", "admin"])]),
    row("name", Field::Creator, 0, ANY, &[Has("namePart")]),
];

const CONTAINER: &[Row] = &[
    IDENTIFIER,
    TITLE,
    PHYSICAL,
    ADMIN_NOTE,
    LOCATION,
    row(
        "part",
        Field::Relation,
        1,
        ANY,
        &[
            HasWith("detail", "type", "object"),
            HasWith("detail/number", "type", "objectID"),
            HasWith("detail/number", "type", "originalRef"),
        ],
    ),
    ABSTRACT,
    RELATED,
];

/// Appendix III: an entry of the authority file.
pub(crate) const AUTHORITY: &[Row] = &[
    row(
        "authority",
        Field::Creator,
        1,
        1,
        &[
            Has("name/namePart"),
            Attribute("name", "type", NAME_TYPES),
            Attribute("name", "authority", &["lcsh", "local"]),
        ],
    ),
    row(
        "variant",
        Field::Creator,
        0,
        ANY,
        &[
            Has("name/namePart"),
            Attribute("", "type", &["acronym", "abbreviation", "translation", "other"]),
        ],
    ),
];

pub(crate) fn table(kind: IvrlaKind) -> &'static [Row] {
    match kind {
        IvrlaKind::Object => OBJECT,
        IvrlaKind::Part => PART,
        IvrlaKind::Container => CONTAINER,
    }
}
