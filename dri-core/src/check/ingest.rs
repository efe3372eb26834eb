//! What DRI's software does with a file of any standard: its header, links and indexes.

use super::obligations::{name_of, noun};
use super::values::indexing_advice;
use crate::origin::Origin;
use crate::record::{Date, Field, Place, Record, Standard};
use crate::report::Findings;
use crate::text::{clean, is_null, is_web_address, quoted};
use crate::value::date::is_indexed_date;
use crate::value::{Gazetteer, GeometryError, LanguageCode};
use crate::xml::namespace::XSI;
use crate::xml::{Container, Document};

crate::rules! {
    pub NOT_XML = "ingest/not-xml", Error,
        asks: "The file is plain XML and its name ends in .xml.",
        source: "DRI's software, the pipeline",
        help: "dri pack writes each record as an XML file that DRI takes";
    WRAPPER = "ingest/wrapper", Error,
        asks: "The record is the root of its file, not inside a harvest or another wrapper.",
        source: "DRI's software, choosing the standard",
        help: "put each record in a file of its own; dri pack does this";
    NOT_FIRST = "ingest/not-first-record", Error,
        asks: "A file holds one record: of a collection file DRI keeps the first and drops the rest without a word.",
        source: "DRI's software, MODS and MARCXML",
        help: "put each record in a file of its own; dri pack does this";
    COMMENT_FIRST = "ingest/comment-before-record", Warning,
        asks: "No comment stands before the first record of a collection file, where DRI may take it for the record.",
        source: "DRI's software, MODS and MARCXML (inferred)",
        help: "remove the comment, or put the record in a file of its own";
    pub STANDARD = "ingest/standard", Error,
        asks: "The root element and the namespaces declared on it make DRI choose the right standard.",
        source: "DRI's software, choosing the standard",
        help: "declare the standard's own namespace on the root element, and no other standard's",
        covers(&["schema/namespace", "dri/ead3"]);
    pub PREFIX = "ingest/prefix", Error,
        asks: "Each namespace is bound on the root element to the prefix that DRI looks for.",
        source: "DRI's software, XSD validation",
        help: "use the prefix that the finding names";
    pub SCHEMA_LOCATION = "ingest/schema-location", Error,
        asks: "The file names its schema by the file name of the copy that DRI holds.",
        source: "DRI's software, XSD validation",
        help: "add the xsi:schemaLocation that the finding gives",
        covers(&["dri/schema-location"]);
    pub MISSING = "ingest/missing", Error,
        asks: "Every field that DRI's software demands is in an element that it reads.",
        source: "DRI's software, mandatory fields",
        help: "add the element that the finding names",
        covers(&["dri/missing", "dri/local-identifier", "dri/no-creating-role", "dri/dc-element", "dri/required-attribute", "dri/paragraph", "igad/missing"]);
    pub LINK = "ingest/link", Error,
        asks: "A value that DRI treats as a link is an http or https address with nothing around it.",
        source: "DRI's software, links",
        help: "give a whole http or https address, with no spaces or line breaks around it";
    pub DATE = "ingest/date-not-indexed", Warning,
        asks: "A date is where DRI looks for it, in a form that it indexes.",
        source: "DRI's software, dates",
        help: "write it as 1916, 1916-04-24 or 1914/1918",
        covers(&["dri/date-not-indexed", "dri/date-not-understood", "dri/date-does-not-exist", "dri/date-backwards", "dri/normal", "dri/required-attribute"]);
    pub LANGUAGE = "ingest/language-not-indexed", Warning,
        asks: "A language is where DRI looks for it, as an ISO 639 code or an English name.",
        source: "DRI's software, language",
        help: "use an ISO 639-2 code, such as gle or eng",
        covers(&["dri/language-not-indexed", "dri/language-not-understood"]);
    pub PLACE = "ingest/place-not-indexed", Warning,
        asks: "A place is where DRI looks for it, in a form that it can put on the map.",
        source: "DRI's software, places",
        help: "give a name, a Logainm address, or a DCMI Point in decimal degrees",
        covers(&["dri/coordinates", "dri/place-attribute"]);
    pub CREATOR = "ingest/creator-not-indexed", Warning,
        asks: "A creator is given so that DRI indexes it as one creator.",
        source: "DRI's software, mapping",
        help: "make the change that the finding gives",
        covers(&["dri/no-creating-role"]);
    pub NOT_MAPPED = "ingest/not-mapped", Warning,
        asks: "A value stands where DRI gives it the field that the guidelines promise.",
        source: "DRI's software, mapping",
        help: "the value is stored with the record; repeat it where the finding says if it must be searchable";
    pub DIFFERS = "ingest/differs", Info,
        asks: "DRI's software treats this otherwise than its guidelines suggest.",
        source: "DRI's software, mapping",
        help: "nothing need change if this is what you meant";
}

/// The namespaces by which DRI chooses a standard. The first that the root declares wins.
const CHOICE: [(Standard, &str); 4] = [
    (Standard::Qdc, "http://purl.org/dc/elements/1.1/"),
    (Standard::Mods, "http://www.loc.gov/mods/v3"),
    (Standard::Ead, "urn:isbn:1-931666-22-9"),
    (Standard::Marc, "http://www.loc.gov/MARC21/slim"),
];

/// What DRI expects at the top of a file of one standard.
#[derive(Debug)]
#[doc(hidden)]
pub struct Header {
    pub standard: Standard,
    pub namespace: &'static str,
    pub prefix: &'static str,
    /// Whether the namespace may be the default one instead.
    pub may_be_default: bool,
    /// The value of `xsi:schemaLocation` that works.
    pub schema_location: &'static str,
    /// The schema file that the location must name.
    pub schema_file: Option<&'static str>,
}

impl Header {
    /// Checks that DRI will see this record at all, and as the right standard. Returns whether
    /// the rest of the header is this record's to answer for.
    pub fn check_choice(&self, document: &Document, findings: &mut Findings) -> bool {
        let (root, file) = (document.root(), document.file());
        match document.container() {
            Container::Wrapper => {
                findings.add(
                    &WRAPPER,
                    root,
                    format!("the record is inside <{}>, which DRI does not open", file.root_name()),
                );
                return false;
            }
            Container::Collection { first: false, .. } => {
                findings.add(
                    &NOT_FIRST,
                    root,
                    "DRI would drop this record, because it is not the first in its file",
                );
                return false;
            }
            Container::Collection { after_comment: true, .. } => {
                findings.add(&COMMENT_FIRST, root, "a comment stands before the first record");
            }
            _ => {}
        }
        let mut rivals = CHOICE.iter().take_while(|(standard, _)| *standard != self.standard);
        let Some((standard, namespace)) =
            rivals.find(|(_, namespace)| file.root_prefixes(namespace).next().is_some())
        else {
            return true;
        };
        let message = format!(
            "DRI would read this file as {}, because its root declares {namespace}",
            standard.as_str().to_uppercase()
        );
        findings.add(&STANDARD, root, message).advise("remove that declaration from the root; declare it on the elements that use it, if any do");
        false
    }

    /// Checks the namespace, its prefix and the schema location.
    pub fn check_schema(&self, document: &Document, findings: &mut Findings) {
        let (root, file) = (document.root(), document.file());
        let Self { prefix, namespace, .. } = *self;
        let declare = || {
            format!(
                "put xmlns:{prefix}=\"{namespace}\" on the root, and the prefix {prefix}: on its elements"
            )
        };
        let bound: Vec<&str> = file.root_prefixes(namespace).collect();
        if bound.is_empty() {
            let message = format!(
                "the root element does not declare {namespace}, so DRI cannot tell the standard"
            );
            findings.add(&STANDARD, root, message).advise(declare());
        } else if !bound
            .iter()
            .any(|&bound| bound == prefix || (bound.is_empty() && self.may_be_default))
        {
            findings
                .add(&PREFIX, root, format!("DRI needs the prefix {prefix} for {namespace}"))
                .advise(declare());
        }
        let locate = || {
            format!(
                "put xmlns:xsi=\"{XSI}\" xsi:schemaLocation=\"{}\" on the root",
                self.schema_location
            )
        };
        let files = document.schema_files();
        if files.is_empty() {
            findings
                .add(
                    &SCHEMA_LOCATION,
                    root,
                    "there is no xsi:schemaLocation with a namespace and a location",
                )
                .advise(locate());
        } else if !file.root_prefixes(XSI).any(|prefix| prefix == "xsi") {
            findings
                .add(&PREFIX, root, "the root element does not declare the prefix xsi")
                .advise(locate());
        } else if let Some(wanted) = self.schema_file.filter(|wanted| !files.contains(wanted)) {
            let message = format!(
                "xsi:schemaLocation names {}, but DRI holds only {wanted}",
                quoted(&files.join(", "))
            );
            findings.add(&SCHEMA_LOCATION, root, message).advise(locate());
        }
    }
}

/// Reports a field that DRI's software would not find.
pub fn missing(record: &Record, field: Field, help: &'static str, findings: &mut Findings) {
    let noun = noun(field);
    let message = format!("{} has no {noun} where DRI's software looks for one", name_of(record));
    findings.add(&MISSING, record.origin, message).about(field).advise(help);
}

/// Checks a date by its text exactly as saved.
pub fn check_date(
    raw: &str,
    field: Field,
    standard: &Standard,
    at: impl Into<Origin>,
    findings: &mut Findings,
) {
    let text = clean(raw);
    if text.is_empty() || is_null(&text) || is_indexed_date(raw) {
        return;
    }
    let date = Date::new(&*text);
    if field == Field::Period
        && date.range.is_none()
        && !text.contains(|c: char| c.is_ascii_digit())
    {
        return;
    }
    let finding = findings
        .add(&DATE, at, format!("DRI will show {} but cannot search by it", quoted(&text)))
        .about(field);
    if is_indexed_date(&text) {
        finding.advise("remove the spaces and line breaks around the date");
    } else if date.range.is_some() {
        finding.advise(indexing_advice(&date, standard));
    }
}

/// Checks text that DRI looks up as a language.
pub fn check_language(text: &str, at: impl Into<Origin>, findings: &mut Findings) {
    let code = LanguageCode::named_by(text);
    if !text.is_empty() && !code.is_some_and(|code| code.is_indexed_as(text)) {
        let finding = findings
            .add(
                &LANGUAGE,
                at,
                format!("{} will not appear in DRI's list of languages", quoted(text)),
            )
            .about(Field::Language);
        if let Some(code) = code {
            finding.advise(format!("write {code}"));
        }
    }
}

/// Checks a place by its text exactly as saved.
pub fn check_place(raw: &str, at: impl Into<Origin>, findings: &mut Findings) {
    let text = clean(raw);
    let (place, scheme) = (Place::new(&*text), Place::dcmi_scheme(&text));
    let pairs = text.split(';').filter_map(|part| part.split_once('='));
    let projection = pairs
        .into_iter()
        .find(|(key, _)| key.trim() == "projection")
        .map(|(_, name)| name.trim().to_ascii_lowercase());
    let converted = projection.as_ref().is_none_or(|name| {
        name == "itm" || name == "ing" || name.contains("84") || name.contains("4326")
    });
    let (problem, help): (String, String) = match (place.gazetteer_uri(), place.remarks.fault) {
        (Some(uri), _) if uri.gazetteer() != Gazetteer::Logainm => (
            "is not looked up: DRI resolves only Logainm addresses".into(),
            "add the place's name or a DCMI Point beside it".into(),
        ),
        (Some(uri), _) if !raw.contains("data.logainm.ie") || !is_web_address(raw) => (
            "is not matched as a Logainm address".into(),
            format!("write exactly {uri} with nothing around it"),
        ),
        _ if scheme == Some("Box") && (projection.is_some() || text.contains("elevation")) => (
            "is lost: a projection or elevation makes DRI take a Box for a Point".into(),
            "give the limits in decimal degrees, without projection or elevation".into(),
        ),
        _ if scheme.is_some() && !converted => (
            "would be read as degrees: DRI converts only ITM and ING".into(),
            "write projection=ITM or projection=ING, or give decimal degrees".into(),
        ),
        (_, Some(fault)) if fault != GeometryError::GridsDisabled => {
            (format!("{fault}, so it will not be on the map"), PLACE.help().into())
        }
        _ => return,
    };
    findings
        .add(&PLACE, at, format!("{} {problem}", quoted(&text)))
        .about(Field::Place)
        .advise(help);
}
