//! The formats that a record can be written in.

use std::fmt;
use std::str::FromStr;

use dri_core::value::UnknownTerm;
use dri_core::{Record, Written};

/// A format that any record can be written in.
///
/// ```
/// use dri_metadata::{Format, Reader};
///
/// for record in Reader::new().read_path("examples/records/tide-tables.xml")?.records() {
///     let written = Format::Qdc.write(&record?);
///     assert!(written.text.contains("<dc:title>"));
///     written.findings.iter().for_each(|lost| eprintln!("{lost}"));
/// }
/// # Ok::<(), dri_metadata::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// Record JSON on one line, written `json`. It alone carries everything.
    Json,
    /// Qualified Dublin Core, written `qdc`.
    #[cfg(feature = "qdc")]
    Qdc,
    /// Simple Dublin Core for OAI-PMH, written `oai-dc`.
    #[cfg(feature = "qdc")]
    OaiDc,
    /// MODS 3.5, written `mods`.
    #[cfg(feature = "mods")]
    Mods,
    /// MARCXML, written `marcxml`.
    #[cfg(feature = "marc")]
    Marcxml,
    /// A spreadsheet with a column for each Dublin Core value, written `csv`.
    #[cfg(feature = "csv")]
    Csv,
}

pub(crate) struct Traits {
    format: Format,
    name: &'static str,
    pub(crate) extension: &'static str,
    /// The start and end tags that hold several records in one document.
    pub(crate) collection: Option<(&'static str, &'static str)>,
    write: fn(&Record) -> Written,
}

const FORMATS: &[Traits] = &[
    Traits { format: Format::Json, name: "json", extension: "json", collection: None, write: json },
    #[cfg(feature = "qdc")]
    Traits {
        format: Format::Qdc,
        name: "qdc",
        extension: "xml",
        collection: Some(("<records>", "</records>")),
        write: dri_qdc::write,
    },
    #[cfg(feature = "qdc")]
    Traits {
        format: Format::OaiDc,
        name: "oai-dc",
        extension: "xml",
        collection: Some(("<records>", "</records>")),
        write: dri_qdc::write_oai_dc,
    },
    #[cfg(feature = "mods")]
    Traits {
        format: Format::Mods,
        name: "mods",
        extension: "xml",
        collection: Some((
            "<mods:modsCollection xmlns:mods=\"http://www.loc.gov/mods/v3\">",
            "</mods:modsCollection>",
        )),
        write: dri_mods::write,
    },
    #[cfg(feature = "marc")]
    Traits {
        format: Format::Marcxml,
        name: "marcxml",
        extension: "xml",
        collection: Some((
            "<collection xmlns=\"http://www.loc.gov/MARC21/slim\">",
            "</collection>",
        )),
        write: dri_marc::write,
    },
    #[cfg(feature = "csv")]
    Traits {
        format: Format::Csv,
        name: "csv",
        extension: "csv",
        collection: None,
        write: crate::table::write,
    },
];

fn json(record: &Record) -> Written {
    let mut written = Written::default();
    // A record has only text keys and finite numbers, so this cannot fail.
    written.text = serde_json::to_string(record).unwrap_or_default() + "\n";
    written
}

impl Format {
    pub(crate) fn traits(self) -> &'static Traits {
        FORMATS.iter().find(|traits| traits.format == self).unwrap_or(&FORMATS[0])
    }

    /// Writes one record as a document of its own. Internal material is withheld from all but
    /// JSON, and whatever is left out is reported.
    pub fn write(self, record: &Record) -> Written {
        (self.traits().write)(record)
    }
}

impl FromStr for Format {
    type Err = UnknownTerm;

    fn from_str(name: &str) -> Result<Self, UnknownTerm> {
        let found = FORMATS
            .iter()
            .find(|traits| traits.name.eq_ignore_ascii_case(name))
            .map(|traits| traits.format);
        found.ok_or_else(|| {
            UnknownTerm::new(
                name,
                "a format (json, qdc, oai-dc, mods, marcxml or csv)",
                FORMATS.iter().map(|traits| traits.name),
            )
        })
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.traits().name)
    }
}
