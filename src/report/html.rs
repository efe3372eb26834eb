//! The report for an archivist: one HTML file that makes no requests.
//!
//! The totals are plain HTML. The findings are data in the page, drawn a few at a time by its
//! script, which is what keeps 50,000 records usable.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap};
use std::fmt::Write as _;
use std::io::{self, Write};

use dri_core::support::count;
use dri_core::{Entry, Field, Severity};
use serde::Serialize;

use super::summary::{Key, Summary, key};

/// How many findings are listed for one rule and field. The rest are counted.
const MOST_ERRORS: usize = 100_000;
const MOST_OTHERS: usize = 2_000;
const MOST_EXCERPTS: usize = 2_000;

const BARS: [Field; 14] = [
    Field::Title,
    Field::Creator,
    Field::Date,
    Field::Description,
    Field::Rights,
    Field::Type,
    Field::Identifier,
    Field::Language,
    Field::Subject,
    Field::Place,
    Field::Period,
    Field::Contributor,
    Field::Relation,
    Field::Source,
];

/// The record, the message, the help, the place, and the excerpt in three parts around its span.
#[derive(Debug, Serialize)]
struct Listed(usize, usize, usize, String, Vec<String>);

/// One self-contained HTML page: how many records are ready, how complete each field is, and the
/// findings by rule. Internal material is withheld.
///
/// ```
/// use dri_metadata::Reader;
/// use dri_metadata::report::HtmlReport;
///
/// let mut report = HtmlReport::new();
/// for entry in Reader::new().read_path("examples/records/harbour-board.xml")? {
///     report.add(entry?);
/// }
/// let mut page = Vec::new();
/// report.write(&mut page)?;
/// # Ok::<(), dri_metadata::Error>(())
/// ```
#[derive(Debug, Default)]
pub struct HtmlReport {
    summary: Summary,
    /// Each text once, with its number.
    texts: HashMap<String, usize>,
    /// The numbers of each listed record's file, title and id.
    records: Vec<[usize; 3]>,
    groups: BTreeMap<Key, Vec<Listed>>,
    withheld: usize,
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

impl HtmlReport {
    /// An empty report.
    pub fn new() -> Self {
        Self::default()
    }

    /// The counts so far.
    pub fn summary(&self) -> &Summary {
        &self.summary
    }

    fn number(&mut self, text: &str) -> usize {
        let next = self.texts.len();
        self.texts
            .get(text)
            .copied()
            .unwrap_or_else(|| *self.texts.entry(text.into()).or_insert(next))
    }

    /// Adds an entry.
    pub fn add(&mut self, mut entry: Entry) {
        self.summary.add(&entry);
        self.withheld += usize::from(entry.withhold_internal());
        let record_number = self.records.len();
        for finding in &entry.findings {
            let listed = self.groups.get(&key(finding)).map_or(0, Vec::len);
            // What was done to a record in packing is listed in full, as errors are.
            let is_account = matches!(finding.rule.family(), "write" | "deposit");
            if listed >= if finding.is_error() || is_account { MOST_ERRORS } else { MOST_OTHERS } {
                continue;
            }
            if self.records.len() == record_number {
                let record = entry.record.as_ref();
                let title = if record.is_some_and(|record| record.internal) {
                    Some("(internal, withheld)")
                } else {
                    record.and_then(|record| record.title())
                };
                let about = [
                    entry.file(),
                    title.unwrap_or_default(),
                    record.and_then(|record| record.id.as_deref()).unwrap_or_default(),
                ]
                .map(|text| self.number(text));
                self.records.push(about);
            }
            let excerpt = (listed < MOST_EXCERPTS && finding.location.line.is_some())
                .then(|| entry.excerpt(finding))
                .flatten();
            let parts = excerpt.iter().flat_map(|shown| {
                [
                    shown.text[..shown.span.start].trim_start(),
                    &shown.text[shown.span.clone()],
                    &shown.text[shown.span.end..],
                ]
            });
            let row = Listed(
                record_number,
                self.number(&finding.message),
                self.number(&finding.help),
                finding.location.to_string(),
                parts.map(Into::into).collect(),
            );
            self.groups.entry(key(finding)).or_default().push(row);
        }
    }

    fn overview(&self) -> String {
        let (summary, total) = (&self.summary, self.summary.records());
        let [errors, warnings] = [Severity::Error, Severity::Warning]
            .map(|severity| count(summary.count(severity), severity.as_str()));
        let mut html = format!(
            "<p class=\"headline\"><strong>{} of {}</strong> ready</p>\n<p>{errors} to mend, and {warnings} to consider.",
            summary.ready(),
            count(total, "record")
        );
        if self.withheld > 0 {
            _ = write!(
                html,
                " Internal material in {} is withheld from this report.",
                count(self.withheld, "record")
            );
        }
        html.push_str("</p>\n<h2>Fields</h2>\n<table>\n");
        for field in BARS {
            let with = summary.records_with(field);
            _ = writeln!(
                html,
                "<tr><th scope=\"row\">{field}</th><td><progress max=\"{}\" value=\"{with}\" aria-label=\"{field}\"></progress></td><td>{}%</td><td>{with}</td></tr>",
                total.max(1),
                with * 100 / total.max(1)
            );
        }
        html + "</table>"
    }

    /// Writes the page.
    ///
    /// # Errors
    /// If writing fails.
    pub fn write(&self, mut out: impl Write) -> io::Result<()> {
        let (mut groups, mut rows) = (String::new(), Vec::new());
        for tally in self.summary.tallies() {
            let (severity, id, field) =
                (tally.severity, escaped(tally.rule.id()), tally.field.map_or("", Field::as_str));
            _ = writeln!(
                groups,
                "<details class=\"{severity}\" data-count=\"{0}\"><summary><span class=\"severity\">{severity}</span> <code>{id}</code> <b>{field}</b> <span class=\"count\">{0}</span></summary><p class=\"asks\">{1}</p><ol></ol><p class=\"more\"></p></details>",
                tally.count,
                escaped(tally.rule.asks())
            );
            rows.push(
                self.groups
                    .get(&(Reverse(severity), tally.rule.id(), tally.field))
                    .map_or(&[][..], Vec::as_slice),
            );
        }
        let mut texts = vec![""; self.texts.len()];
        self.texts.iter().for_each(|(text, &number)| texts[number] = text);
        // Without < nothing in the data can end its element or open a comment.
        let data = serde_json::to_string(&(texts, &self.records, rows))?
            .replace('<', "\\u003c")
            .replace('>', "\\u003e")
            .replace('&', "\\u0026");
        let parts = [self.overview(), groups, data];
        let pieces = include_str!("report.html").split("<!--part-->");
        pieces
            .zip(parts.iter().map(String::as_str).chain([""]))
            .try_for_each(|(fixed, part)| write!(out, "{fixed}{part}"))?;
        out.flush()
    }
}
